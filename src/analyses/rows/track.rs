//! Links that change in time.

use std::ops::Range;

use super::prelude::*;
use crate::analyses::recording::Recording;
use crate::series::Series;
use crate::tracking::{Against, EventTest, TrackOptions, test_track, track};

/// A time that falls short of a sample by less than this share of a step is that sample's.
const ROUNDING: f64 = 1e-6;

pub(super) const AGAINST: Field = field(
    "against",
    "text",
    "Adds a test, for ten trials or more: \"baseline\" asks whether each link has changed, and \"mismatched\" \
     whether it is there. The evoked response is then removed first.",
);
pub(super) const BASELINE: Field = field(
    "baseline",
    "reals",
    "The times at which the baseline starts and before which it ends. By default it is all before time 0.",
);
pub(super) const P_VALUE: Field = field(
    "p_value",
    "array",
    "With a test, p-values that are corrected over all links, frequencies and times.",
);
pub(super) const THRESHOLD: Field =
    field("threshold", "real", "The statistic above which a p-value is at most alpha.");
pub(super) const AGAINST_USED: Field = field("against", "text", "What the links were tested against.");
pub(super) const BASELINE_USED: Field =
    field("baseline", "array", "The times of the first and the last sample of the baseline.");

pub(super) const ROWS: &[Analysis] = &[Analysis {
    name: "granger_track",
    tier: Tier::Everyday,
    help: "Any measure, sample by sample\n\n\
        Follows the links through trials around an event, or through one long record, with a VAR that forgets. Each \
        value rests on its own sample and those before it, so the first values are NaN, and a change shows about \
        one forgetting time late.\n\n\
        Where the fit is unstable, the measures that need stability are NaN. With the method \"lwr\" it never is.",
    needs: "x",
    leads: "order measure from to given freqs bands",
    takes: "forgetting_time step start_time against baseline replicates alpha seed @var @query @domain",
    inputs: &[
        field(
            "forgetting_time",
            "real",
            "The samples over which the weight of the past falls to about a third. By default it is the time that \
             predicts the data best.",
        ),
        field("step", "count", "The samples from one value to the next. The fit uses them all.").or("1"),
        AGAINST,
        BASELINE,
    ],
    gives: "=values times order forgetting_time statistic p_value threshold against baseline alpha seed freqs edges about",
    outputs: &[
        field("times", "array", "The time of each value."),
        field("forgetting_time", "real", "The forgetting time that was given or chosen, in samples."),
        AGAINST_USED,
        BASELINE_USED,
        P_VALUE,
        THRESHOLD,
    ],
    run: granger_track,
}];

fn granger_track(call: &Call, context: &Context) -> Result<Value> {
    let options = TrackOptions {
        forgetting_time: call.read("forgetting_time", Argument::number)?,
        step: call.count("step")?,
    };
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Seed, context)?;
    let (query, fit, resample) = (&question.query, recording.settings.fit(), recording.settings.resample);
    let (found, test) = match call.against(&recording, &series)? {
        None => (track(&series, query, &fit, &options, context)?, None),
        Some(against) => {
            let (found, test) = test_track(&series, query, &fit, &options, &against, &resample, context)?;
            (found, Some((against, test)))
        }
    };
    let times = recording.times("time", (0..found.shape[3]).map(|index| (index * options.step) as f64));
    let axes: Vec<Axis> = question.axes().into_iter().chain([times.clone()]).collect();
    let result = Value::record()
        .with("values", Value::array(axes.clone(), found.values))
        .with("times", times.labels.as_deref().cloned())
        .with("order", Value::count(found.order))
        .with("forgetting_time", Value::real(found.forgetting_time));
    Ok(question.describe(call.with_event_test(result, &recording, &axes, test)))
}

impl Call<'_> {
    /// The test in time that is asked for, if any. A baseline implies its own.
    pub(super) fn against(&self, recording: &Recording, series: &Series) -> Result<Option<Against>> {
        let name = self.read("against", Argument::text)?.or(self.has("baseline").then_some("baseline"));
        match name.map(str::to_ascii_lowercase).as_deref() {
            None => match ["replicates", "alpha"].into_iter().find(|name| self.has(name)) {
                Some(name) => {
                    Err(error!(InvalidArgument, "{name} applies to a test; give the option against too"))
                }
                None => Ok(None),
            },
            Some("baseline") => Ok(Some(Against::Baseline(self.baseline(recording, series)?))),
            Some("mismatched") if self.has("baseline") => Err(error!(
                InvalidArgument,
                "a test against mismatched trials takes no baseline; leave it out"
            )),
            Some("mismatched") => Ok(Some(Against::Mismatched)),
            Some(_) => Err(self.need("against")?.must_be("\"baseline\" or \"mismatched\"")),
        }
    }

    fn baseline(&self, recording: &Recording, series: &Series) -> Result<Range<usize>> {
        let (first, fs, length) = (recording.start_time, series.labels().fs, series.longest_trial() as f64);
        let (start, end) = match self.get("baseline") {
            None => (first, 0.0),
            Some(given) => match given.numbers()?[..] {
                [start, end] => (start, end),
                _ => return Err(given.must_be("two times, its start and its end")),
            },
        };
        let [from, to] = [start, end].map(|time| ((time - first) * fs - ROUNDING).ceil());
        ensure!(
            0.0 <= from && from < to && to <= length,
            InvalidArgument,
            "the baseline from {start} to {end} is no part of the trials, which run from {first} to {}; \
             set start_time to the time of their first sample, and baseline to two times within them",
            first + length / fs
        );
        Ok(from as usize..to as usize)
    }

    /// Adds the outputs of a test in time, whose arrays have these axes.
    pub(super) fn with_event_test(
        &self,
        result: Value,
        recording: &Recording,
        axes: &[Axis],
        test: Option<(Against, EventTest)>,
    ) -> Value {
        let Some((against, test)) = test else { return result };
        let (name, baseline) = match against {
            Against::Baseline(samples) => {
                let ends = [samples.start as f64, (samples.end - 1) as f64];
                ("baseline", recording.times("", ends.into_iter()).labels.as_deref().cloned())
            }
            Against::Mismatched => ("mismatched", None),
        };
        let result = result
            .with("statistic", Value::array(axes.to_vec(), test.statistic))
            .with("p_value", Value::array(axes.to_vec(), test.p_value))
            .with("threshold", Value::real(test.threshold))
            .with("against", Value::text(name))
            .with("baseline", baseline);
        self.with_seed(result, &recording.settings.resample)
    }
}
