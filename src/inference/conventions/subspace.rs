//! Subspace identification with its workings.

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::model::{Canonical, StateCurves};
use crate::numerics::matrix::{Matrix, block, product};
use crate::series::Series;

/// The model `z(t+1) = A z(t) + K e(t)`, `x(t) = C z(t) + e(t)`. Every matrix is column-major, and is
/// empty if no states were asked for.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SubspaceFit {
    /// The canonical correlations of the past and the future, descending.
    pub correlations: Vec<f64>,
    /// The singular value criterion (Bauer 2001) as MVGC2 has it, from 0 states on.
    pub criterion: Vec<f64>,
    /// `A`
    pub transition: Vec<f64>,
    /// `C`
    pub observation: Vec<f64>,
    /// `K`
    pub gain: Vec<f64>,
    /// The covariance of `e`.
    pub covariance: Vec<f64>,
    /// `e` as `[channel, frame]`, for the frames that have a whole past.
    pub innovations: Vec<f64>,
    /// `z` as `[state, frame]`, for those frames and one more in each trial. The variance of each state
    /// is its canonical correlation.
    pub states: Vec<f64>,
}

/// Fits this many states to `past` frames before each moment and `future` frames from it on. The model
/// is not checked: it may be unstable.
pub fn subspace_fit(
    series: &Series,
    past: usize,
    future: usize,
    states: usize,
    context: &Context,
) -> Result<SubspaceFit> {
    let channels = series.channels();
    ensure!(
        past.min(future) > 0 && past.max(future) <= limits::MAX_ORDER,
        InvalidArgument,
        "the horizons are {past} and {future}; each must lie between 1 and {}",
        limits::MAX_ORDER
    );
    let most = channels * past.min(future);
    ensure!(
        states <= most,
        InvalidArgument,
        "these horizons give at most {most} states, not {states}; lengthen them, or ask for fewer"
    );
    let canonical = context.stage(0.0, 0.7, || Canonical::new(series, past, future, context))?;
    let curves = StateCurves::new(&canonical, channels);
    let (correlations, criterion) = (curves.correlations().to_vec(), curves.curve());
    let mut fit = SubspaceFit { correlations, criterion, ..SubspaceFit::default() };
    if states == 0 {
        return Ok(fit);
    }

    let variates = canonical.weights(states, context)?;
    let (form, _) = context.stage(0.7, 1.0, || canonical.form(series, &variates, context))?;
    let size: Vec<f64> =
        fit.correlations.iter().map(|correlation| correlation.max(f64::EPSILON).sqrt()).collect();
    let spread = &series.spread;
    let scaled = |matrix: &Matrix, by: &dyn Fn(usize, usize) -> f64| {
        matrix.map_with_location(|row, column, value| value * by(row, column))
    };
    let weights = scaled(&variates, &|state, lagged| size[state] / spread[lagged % channels]);
    let observation = scaled(&form.observation, &|channel, state| spread[channel] / size[state]);
    trace_states(series, &weights, &observation, &mut fit, context)?;
    [fit.transition, fit.observation, fit.gain, fit.covariance] = [
        scaled(&form.transition, &|row, column| size[row] / size[column]),
        observation,
        scaled(&form.gain, &|state, channel| size[state] / spread[channel]),
        scaled(&form.covariance, &|row, column| spread[row] * spread[column]),
    ]
    .map(|matrix| matrix.as_slice().to_vec());
    Ok(fit)
}

/// Each state is `weights` times the frames before it, latest first.
fn trace_states(
    series: &Series,
    weights: &Matrix,
    observation: &Matrix,
    fit: &mut SubspaceFit,
    context: &Context,
) -> Result<()> {
    const STRIP: usize = 256;
    let (channels, states) = observation.shape();
    let (past, level) = (weights.ncols() / channels, series.level());
    let sample = |channel: usize, frame: usize| series.frame(frame)[channel] + level[channel];
    fit.innovations = limits::reserve("the innovations", &[channels, series.observations(past)])?;
    fit.states = limits::reserve("the states", &[states, series.observations(past - 1)])?;
    for run in series.predictable(past) {
        for first in (run.start..=run.end).step_by(STRIP) {
            let count = STRIP.min(run.end + 1 - first);
            let history = Matrix::from_fn(weights.ncols(), count, |row, at| {
                sample(row % channels, first + at - 1 - row / channels)
            });
            let strip = product(weights, &history);
            let observed = count.min(run.end - first);
            let present = Matrix::from_fn(channels, observed, |channel, at| sample(channel, first + at));
            fit.innovations
                .extend((present - product(observation, &block(&strip, 0..states, 0..observed))).iter());
            fit.states.extend(strip.iter());
            context.check()?;
        }
    }
    Ok(())
}
