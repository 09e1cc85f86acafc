//! One measure from many fits: of sliding windows, or of the recordings of a cohort.

use super::prelude::*;
use super::track::{AGAINST, AGAINST_USED, BASELINE, BASELINE_USED, P_VALUE, THRESHOLD};
use crate::analyses::channels::Channels;
use crate::analyses::shares::Spread;
use crate::error::{Error, Status};
use crate::inference::{Cohort, Windows, measure_windows};
use crate::limits;
use crate::tracking::test_windows;

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "granger_windows",
        tier: Tier::Everyday,
        help: "Any measure in sliding windows\n\n\
            Treats each window as if it were the whole recording, and takes it from every trial that has it. \
            A window that fails is NaN, and the rest go on.",
        needs: "x window",
        leads: "step measure from to given freqs bands",
        takes: "start_time against baseline replicates alpha seed @any_fit @query @domain",
        inputs: &[
            field("window", "count", "The samples in a window."),
            field(
                "step",
                "count",
                "The samples from the start of one window to the next; by default a window's.",
            ),
            AGAINST,
            BASELINE,
        ],
        gives: "=values times first last orders statuses statistic p_value threshold against baseline alpha seed \
            freqs edges about",
        outputs: &[
            field("times", "array", "The time of each window's centre."),
            field("first", "array", "The first sample of each window."),
            field("last", "array", "The last sample of each window."),
            AGAINST_USED,
            BASELINE_USED,
            P_VALUE,
            THRESHOLD,
        ],
        run: granger_windows,
    },
    Analysis {
        name: "granger_cohort",
        help: "One measure of many recordings, as an array\n\n\
            Fits and measures each recording with its own length, rate and order. The options of a fit may have a \
            value for each recording. One that fails is NaN, and the rest go on. For a table with tests, use \
            granger_study.",
        needs: "recordings",
        leads: "measure from to given freqs bands",
        takes: "@any_fit @query @domain @spread",
        gives: "=values orders statuses observations freqs edges about",
        outputs: &[field("observations", "array", "The usable samples of each recording.")],
        run: granger_cohort,
        ..Analysis::BLANK
    },
];

/// Adds the order of each fit, or NaN, and how each ended.
fn with_outcomes(result: Value, axis: &Axis, orders: &[Result<usize>]) -> Value {
    let statuses =
        orders.iter().map(|order| order.as_ref().map_or_else(Error::status, |_| Status::Ok).name());
    let orders = orders.iter().map(|order| order.as_ref().map_or(f64::NAN, |&order| order as f64));
    result
        .with("orders", Value::array([axis.clone()], orders.collect()).of(Kind::Count))
        .with("statuses", Value::texts(statuses).along([axis.clone()]))
}

fn granger_windows(call: &Call, context: &Context) -> Result<Value> {
    let length = call.count("window")?;
    let step = call.read("step", Argument::count)?.unwrap_or(length);
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Refused, context)?;
    let (query, fit, windows) = (&question.query, recording.settings.fit(), Windows { length, step });
    let (batch, test) = match call.against(&recording, &series)? {
        None => (measure_windows(&series, query, &fit, windows, context)?, None),
        Some(against) => {
            let resample = &recording.settings.resample;
            let (batch, test) = test_windows(&series, query, &fit, windows, &against, resample, context)?;
            (batch, Some((against, test)))
        }
    };
    let starts = || (0..batch.orders.len()).map(|window| window * step);
    let axis = recording.times("window", starts().map(|start| start as f64 + (length - 1) as f64 / 2.0));
    let axes: Vec<Axis> = question.axes().into_iter().chain([axis.clone()]).collect();
    let result = Value::record()
        .with("values", Value::array(axes.clone(), batch.values))
        .with("times", axis.labels.as_deref().cloned())
        .with("first", Value::indices(starts(), call.first()))
        .with("last", Value::indices(starts().map(|start| start + length - 1), call.first()));
    let result = with_outcomes(result, &axis, &batch.orders);
    Ok(question.describe(call.with_event_test(result, &recording, &axes, test)))
}

/// The first recording with names speaks for the cohort.
fn common_channels(call: &Call, names: &[String]) -> Result<Channels> {
    let mut common = call.recording_among(0, names)?.channels;
    for index in 1..names.len() {
        let own = call.recording_among(index, names)?;
        if common.labels.names.is_empty() && !own.channels.labels.names.is_empty() {
            common = own.channels;
        }
    }
    let count = if common.labels.names.is_empty() { common.count() } else { common.labels.names.len() };
    Ok(Channels { time_unit: common.time_unit, ..Channels::new(&common.labels, count)? })
}

fn granger_cohort(call: &Call, context: &Context) -> Result<Value> {
    let names = call.recording_names()?;
    let channels = common_channels(call, &names)?;
    let cohort = Cohort::new(channels.count(), &channels.labels)?.with_names(&names);
    let mut question = call.question(&channels, Alone::Refused)?;
    question.has_pair_fits = call.flag("pair_fits") == Ok(true);
    let query = &question.query;
    query.check(channels.count(), &channels.labels)?;
    let shape = query.filled_shape(channels.count())?;
    let mut values = limits::reserve("the result", &[shape[0], shape[1], shape[2], names.len()])?;
    let spread = call.each_recording(context, |_, mut recording, context| {
        let own = &mut recording.settings.series.labels.names;
        if own.is_empty() && recording.samples.channels() == channels.count() {
            own.clone_from(&channels.labels.names);
        }
        let series = cohort.admit(recording.series(context)?)?;
        let mut values = limits::zeros("the result", &shape)?;
        let order = Cohort::measure_one(&series, query, &recording.settings.fit(), &mut values, context)?;
        Ok(Value::record()
            .with("values", Value::reals(values))
            .with("order", Value::count(order))
            .with("observations", Value::count(series.usable_frames()))
            .with("has_rate", Value::flag(series.labels().has_rate)))
    })?;
    let outcomes = match spread {
        Spread::Share(share) => return Ok(share),
        Spread::All(outcomes) => outcomes,
    };
    let (mut orders, mut observations, mut relayed) = (Vec::new(), Vec::new(), Vec::new());
    for outcome in outcomes {
        let end = values.len() + shape.iter().product::<usize>();
        let field = |name| outcome.field(name);
        if outcome.result.is_ok() {
            values.extend_from_slice(&field("values")?.numbers()?);
            question.channels.labels.has_rate |= field("has_rate")?.flag()?;
        }
        values.resize(end, f64::NAN);
        orders.push(field("order").and_then(Argument::count));
        observations.push(field("observations").and_then(Argument::number).unwrap_or(f64::NAN));
        relayed.push((outcome.result.err(), outcome.warnings));
    }
    cohort.relay(relayed, context);
    let axis = call.recording_axis(&names);
    let result = Value::record()
        .with("values", Value::array(question.axes().into_iter().chain([axis.clone()]), values));
    let observations = Value::array([axis.clone()], observations).of(Kind::Count);
    Ok(question.describe(with_outcomes(result, &axis, &orders).with("observations", observations)))
}
