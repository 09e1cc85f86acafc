//! Local Granger causality: a value for each sample.

use std::ops::Range;

use super::prelude::*;
use crate::analyses::recording::Recording;
use crate::estimator::local_map;
use crate::inference::{LocalTestOptions, QUANTILES, ResampleOptions, local_draws, local_test};
use crate::limits;
use crate::measures::{Given, local_gc};
use crate::model::Model;

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "granger_local",
        tier: Tier::Everyday,
        help: "Granger causality sample by sample\n\n\
            The contribution of each sample to the GC of a link (Stramaglia et al. 2021). It is negative where the \
            source's past misleads. The first samples of each trial, and those after a gap, are NaN.",
        needs: "model",
        leads: "x from to given history",
        takes: "scale start_time @recording",
        gives: "=values gc times trial_lengths fs about",
        outputs: OUTPUTS,
        run: granger_local,
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_local_map",
        help: "Local GC from the sources to each target in turn\n\n\
            Each target gets a fit of just itself, the sources and any channels that are given. By default all \
            other channels are targets.",
        needs: "x from",
        leads: "to given history",
        takes: "scale start_time @var",
        gives: "values average gc orders times trial_lengths fs about",
        outputs: OUTPUTS,
        run: granger_local_map,
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_local_test",
        help: "Test local GC against surrogates\n\n\
            Gives a threshold for the GC, bounds for its local values, and thresholds for their mean and standard \
            deviation within windows (Stramaglia et al. 2021).",
        needs: "x from",
        leads: "to given windows history map",
        takes: "scale start_time @var @replicates @random @surrogate @draws @spread",
        inputs: &[field(
            "windows",
            "ranges",
            "The first and the last sample of each window, which is pooled over the trials.",
        )],
        gives: "observed p_value threshold lower upper local gc windows replicates alpha seed draws times \
            trial_lengths fs about",
        outputs: OUTPUTS,
        run: granger_local_test,
        ..Analysis::BLANK
    },
];

const OUTPUTS: &[Field] = &[
    field("values", "samples", "The local values, laid out as the samples are."),
    field("average", "samples", "Their mean over the targets."),
    field("local", "samples", "The local values of the data."),
    field("gc", "array", "What the local values average to under the model."),
    field("times", "array", "The time of each sample of the longest trial."),
    field("trial_lengths", "array", "The samples in each trial."),
    field("windows", "array", "The first and the last sample of each window."),
];

/// The question, which must be of one link.
pub(super) fn one_link(question: Question) -> Result<Question> {
    ensure!(question.query.link.is_some(), InvalidArgument, "local GC is of one link; give both from and to");
    Ok(question)
}

/// The local values of one link, laid out as the samples are.
fn along_samples(recording: &Recording, question: &Question, values: Vec<f64>) -> Result<Value> {
    recording.samples.like(&question.link_axes()[0], values)
}

fn describe(result: Value, recording: &Recording, question: &Question, is_map: bool) -> Value {
    let lengths = recording.samples.lengths();
    let times = recording
        .times("sample", (0..lengths.iter().copied().max().unwrap_or(0)).map(|sample| sample as f64));
    let mut question = question.clone();
    if is_map && question.query.given == Given::Rest {
        question.query.given = Given::Only(Vec::new());
    }
    let result = result
        .with("times", times.labels.as_deref().cloned())
        .with("trial_lengths", Value::reals(lengths.into_iter().map(|length| length as f64).collect()))
        .with("fs", Value::real(recording.channels.labels.fs));
    question.describe(result)
}

fn granger_local(call: &Call, context: &Context) -> Result<Value> {
    let (stored, mut recording) = call.model_and_samples()?;
    let question = one_link(call.question(&stored.channels, Alone::Refused)?)?;
    let series = recording.series(context)?;
    let local = local_gc(
        stored.model.var("local GC")?,
        &series,
        &question.query,
        recording.settings.history,
        context,
    )?;
    let result = Value::record()
        .with("values", along_samples(&recording, &question, local.values)?)
        .with("gc", Value::real(local.gc));
    Ok(describe(result, &recording, &question, false))
}

fn granger_local_map(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Map, context)?;
    let map =
        local_map(&series, &question.query, &recording.settings.fit(), recording.settings.history, context)?;
    let targets = question.query.link.iter().flat_map(|link| &link.targets);
    let axis =
        Axis::named("target", &targets.map(|&target| &question.channels.names[target]).collect::<Vec<_>>());
    let mut values = limits::reserve("the result", &[map.values.len()])?;
    values.extend((0..series.frames()).flat_map(|frame| map.values[frame..].iter().step_by(series.frames())));
    let result = Value::record()
        .with("values", recording.samples.like(&axis, values)?)
        .with("average", along_samples(&recording, &question, map.average)?)
        .with("gc", Value::array([axis.clone()], map.gc))
        .with("orders", Value::counts(map.orders).along([axis]));
    Ok(describe(result, &recording, &question, true))
}

/// From one pair, the rows of a matrix, or a list of pairs.
fn read_windows(given: Argument, name: &str, first: usize) -> Result<Vec<(String, Range<usize>)>> {
    if given.value.is_list() {
        let windows = given.items().map(|(name, item)| read_windows(item, name, first));
        return Ok(windows.collect::<Result<Vec<_>>>()?.concat());
    }
    let (ends, names) = (given.numbers()?, given.names(0).filter(|_| given.rank() == 2));
    let (starts, lasts) = ends.split_at(ends.len() / 2);
    let is_valid = |(start, last): (&f64, &f64)| {
        start.fract() == 0.0 && last.fract() == 0.0 && (first as f64..=*last).contains(start)
    };
    ensure!(
        (matches!(ends.len(), 0 | 2) || given.extent(1) == 2) && starts.iter().zip(lasts).all(is_valid),
        InvalidArgument,
        "each window must be its first and its last sample, as whole numbers from {first}; give a row for each"
    );
    let window = |(index, (&start, &last)): (usize, (&f64, &f64))| {
        let name = names.as_ref().map_or(name, |names| &names[index]);
        let name = if name.is_empty() { format!("{start}-{last}") } else { name.to_owned() };
        (name, start as usize - first..(last as usize - first).saturating_add(1))
    };
    Ok(starts.iter().zip(lasts).enumerate().map(window).collect())
}

fn granger_local_test(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let is_map = recording.settings.map;
    let (series, question) =
        recording.ask(call, if is_map { Alone::Map } else { Alone::Refused }, context)?;
    let windows = call.read("windows", |given| read_windows(given, "", call.first()))?.unwrap_or_default();
    let (names, windows): (Vec<String>, Vec<Range<usize>>) = windows.into_iter().unzip();
    let (query, fit, history) = (&question.query, recording.settings.fit(), recording.settings.history);
    let options = |resample: &ResampleOptions| LocalTestOptions {
        fit,
        resample: *resample,
        history,
        map: is_map,
        windows: windows.clone(),
    };
    let of_windows = names.iter().flat_map(|name| [format!("{name} mean"), format!("{name} sd")]);
    let axis =
        Axis::named("statistic", &std::iter::once("gc".to_owned()).chain(of_windows).collect::<Vec<_>>());
    let draw = |resample: &ResampleOptions| local_draws(&series, query, &options(resample), context);
    let one_draw = vec![Axis::new("statistic", axis.length + QUANTILES)];
    let result = call.resample(recording.settings.resample, one_draw, context, draw, |resample, draws| {
        let test = local_test(&series, query, &options(resample), draws, context)?;
        // The test has raised the warnings of this fit.
        let (local, gc) = context.quietly(|| match is_map {
            true => local_map(&series, query, &fit, history, context).map(|map| (map.average, map.gc)),
            false => local_gc(&Model::fit(&series, &fit, context)?, &series, query, history, context)
                .map(|local| (local.values, vec![local.gc])),
        })?;
        let ends =
            windows.iter().map(|window| window.start).chain(windows.iter().map(|window| window.end - 1));
        let ends = Value::indices(ends, call.first()).of(Kind::Real);
        Ok(Value::record()
            .with("observed", Value::array([axis.clone()], test.observed))
            .with("p_value", Value::array([axis.clone()], test.p_value))
            .with("threshold", Value::array([axis.clone()], test.threshold))
            .with("lower", Value::real(test.bounds[0]))
            .with("upper", Value::real(test.bounds[1]))
            .with("local", along_samples(&recording, &question, local)?)
            .with("gc", Value::reals(gc))
            .with("windows", ends.along([Axis::named("", &names), Axis::named("", &["first", "last"])])))
    })?;
    Ok(if call.has("share") { result } else { describe(result, &recording, &question, is_map) })
}
