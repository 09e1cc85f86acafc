//! A measure at every sample, from a VAR that forgets.

use super::filter::{Filter, Moment};
use super::forgetting::Forgetting;
use super::lagged::Lagged;
use crate::context::Context;
use crate::error::{Error, Result, Status, ensure, error};
use crate::estimator::reduce;
use crate::limits;
use crate::measures::{Query, write_values};
use crate::model::{FitOptions, Method, Model, ModelInfo};
use crate::numerics::threads;
use crate::series::Series;
use crate::warning::{Detail, Relay, Warning, WarningKind};

/// The regressions that wait to be measured hold about this many numbers at most.
const WAITING_VALUES: usize = 1 << 20;
const MOST_WAITING: usize = 1024;

/// How a track adapts, and where it is read.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrackOptions {
    /// In samples: the weight of the past falls by `1 - 1 / forgetting_time` with each. By default it is
    /// the time that predicts the data best.
    pub forgetting_time: Option<f64>,
    /// The samples from one value to the next; 1 by default. The fit uses every sample regardless.
    pub step: usize,
}

impl Default for TrackOptions {
    fn default() -> Self {
        Self { forgetting_time: None, step: 1 }
    }
}

/// A measure as it changes in time. Value `k` is that at sample `k * step`, and rests on the samples up
/// to that one. The first values are NaN, until enough samples have come.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Track {
    /// Targets, sources, frequencies or bands, and times.
    pub shape: [usize; 4],
    /// Column-major.
    pub values: Vec<f64>,
    /// The number of lags.
    pub order: usize,
    /// The time that was given or chosen, in samples.
    pub forgetting_time: f64,
}

/// Follows a measure through the trials of a series, or through one long record.
///
/// Each sample has its own fit, to that sample and those before it in all trials, with weights that fall
/// exponentially into the past. A measure that needs a stable model is NaN where the fit is unstable;
/// with [`Method::Lwr`] it never is.
pub fn track(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &TrackOptions,
    context: &Context,
) -> Result<Track> {
    options.check()?;
    query.checked_shape(series.channels(), series.labels())?;
    let (series, query) = context.stage(0.0, 0.0, || reduce(series, query, context))?;
    let lagged = context.stage(0.0, 0.1, || Lagged::new(&series, fit, context))?;
    let forgetting =
        context.stage(0.1, 0.3, || Forgetting::new(&lagged, options.forgetting_time, context))?;
    context.stage(0.3, 1.0, || follow(&lagged, &query, fit.method, forgetting, options.step, context))
}

impl TrackOptions {
    pub(super) fn check(&self) -> Result<()> {
        ensure!(self.step > 0, InvalidArgument, "a step of 0 samples is not possible; make it at least 1");
        Ok(())
    }
}

pub(super) fn follow(
    lagged: &Lagged,
    query: &Query,
    method: Method,
    forgetting: Forgetting,
    step: usize,
    context: &Context,
) -> Result<Track> {
    let labels = lagged.series.labels();
    let [targets, sources, depth] = query.checked_shape(lagged.channels(), labels)?;
    query.warn_of_rate(labels, context);
    let query = &Query { hertz: Some(false), is_momentary: true, ..query.clone() };
    let (width, times) = (targets * sources * depth, lagged.series.longest_trial().div_ceil(step));
    let shape = [targets, sources, depth, times];
    let mut values = limits::zeros("the track (a larger step makes it smaller)", &shape)?;
    let waiting = (WAITING_VALUES / lagged.size().pow(2)).clamp(2, MOST_WAITING);
    let work = 1e5 + (lagged.size().pow(2) * lagged.channels() + 50 * lagged.size() * width) as f64;

    let mut filter = Filter::new(lagged, forgetting);
    let mut outcomes = Outcomes::default();
    for (batch, values) in values.chunks_mut(waiting * width).enumerate() {
        let indices = batch * waiting..times.min((batch + 1) * waiting);
        let done = [indices.start, indices.end].map(|index| index as f64 / times as f64);
        let advance = |index: usize| filter.advance_to(index * step, context);
        let moments =
            context.stage(done[0], done[0], || indices.clone().map(advance).collect::<Result<Vec<_>>>())?;
        let tasks = moments.iter().zip(values.chunks_exact_mut(width));
        let run = |(moment, out): (&Option<Moment>, &mut [f64]), context: &Context| {
            let outcome = moment.as_ref().map(|moment| measure(lagged, moment, query, method, out, context));
            match outcome {
                Some(Err(error)) if matches!(error.status(), Status::Cancelled | Status::TooLarge) => {
                    return Err(error);
                }
                Some(Ok(())) => {}
                _ => out.fill(f64::NAN),
            }
            Ok((outcome, context.take_warnings()))
        };
        let work = work * moments.len() as f64;
        let measured = context.stage(done[0], done[1], || threads::map(context, tasks, work, run))?;
        for (index, (outcome, warnings)) in indices.zip(measured) {
            outcomes.add(lagged, index * step, outcome, warnings);
        }
    }
    outcomes.finish(context)?;
    Ok(Track { shape, values, order: lagged.order(), forgetting_time: forgetting.time })
}

fn measure(
    lagged: &Lagged,
    moment: &Moment,
    query: &Query,
    method: Method,
    out: &mut [f64],
    context: &Context,
) -> Result<()> {
    let info = ModelInfo { labels: lagged.series.labels().clone(), ..ModelInfo::default() };
    let model = Model::from_scaled(moment.fit(lagged, method, context)?, &lagged.series.spread, info)?;
    write_values(&model, query, out, None, context)
}

/// What became of the moments: each kind of warning once, and an error only if none gave a value.
#[derive(Default)]
struct Outcomes {
    relay: Relay,
    has_value: bool,
    first_failure: Option<Error>,
}

impl Outcomes {
    fn add(
        &mut self,
        lagged: &Lagged,
        sample: usize,
        outcome: Option<Result<()>>,
        mut warnings: Vec<Warning>,
    ) {
        let place = || format!("sample {}", lagged.series.labels().number(sample));
        match outcome {
            Some(Ok(())) => self.has_value = true,
            Some(Err(error)) => {
                warnings.push(Warning::new(WarningKind::PartFailed, error.to_string()));
                self.first_failure.get_or_insert_with(|| error.within(&place()));
            }
            None => {}
        }
        warnings.into_iter().for_each(|warning| self.relay.add(warning.with(Detail::Sample, sample), place));
    }

    fn finish(self, context: &Context) -> Result<()> {
        if !self.has_value {
            return Err(self.first_failure.unwrap_or_else(|| {
                error!(
                    TooFewSamples,
                    "the track ends before it has samples enough for a value; \
                     lower the order or the step, or give more data"
                )
            }));
        }
        self.relay.finish().for_each(|warning| context.raise(warning));
        Ok(())
    }
}
