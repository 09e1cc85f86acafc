//! How fast a track forgets, and the choice of that from the data.

use super::filter::{Filter, Moment};
use super::lagged::{Lagged, in_blocks};
use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::limits;
use crate::model::Method;
use crate::numerics::matrix::{Matrix, add_product, block, product};
use crate::numerics::threads;
use crate::numerics::triangular::precision;

/// A fit with fewer frames than this for each unknown of an equation is mostly noise.
const FRAMES_PER_UNKNOWN: f64 = 5.0;
const FEWEST_FRAMES: f64 = 50.0;
const SHORTEST_TIME: f64 = 2.0;
/// A chosen time fits this often into a trial, so that the track can show a change even if little changes.
const TIMES_PER_TRIAL: f64 = 8.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Forgetting {
    /// In samples.
    pub(super) time: f64,
    /// The effective frames that a fit waits for.
    pub(super) frames_to_start: f64,
}

impl Forgetting {
    /// The time that was given, or else the one that predicts best.
    pub(super) fn new(lagged: &Lagged, time: Option<f64>, context: &Context) -> Result<Self> {
        limits::ensure_memory("the track", &[4, lagged.size(), lagged.size()])?;
        let Some(time) = time else { return choose(lagged, context) };
        ensure!(
            time.is_finite() && time > 1.0,
            InvalidArgument,
            "forgetting_time is {time}; it counts samples, and must be more than 1"
        );
        let least = time_for(lagged, 2.0 * unknowns(lagged));
        ensure!(
            time >= least,
            TooFewSamples,
            "a forgetting_time of {time} samples keeps too few frames for order {} with {} channels; \
             raise it to at least {}, lower the order, or set a ridge penalty",
            lagged.order(),
            lagged.channels(),
            least.ceil()
        );
        Ok(Self::of(lagged, time))
    }

    fn of(lagged: &Lagged, time: f64) -> Self {
        let half_of_steady = (time - 0.5) * lagged.frames_per_sample();
        // The recording as a whole may be worth less than either.
        let available = (0.5 * lagged.whole.observations as f64).max(unknowns(lagged));
        Self { time, frames_to_start: sound_frames(lagged).min(half_of_steady).min(available) }
    }

    /// The weight of a frame that is this many samples old.
    pub(super) fn weight(&self, age: usize) -> f64 {
        (1.0 - 1.0 / self.time).powf(age as f64)
    }
}

/// The frames that a fit cannot do without. A penalty stands in for those of the lags.
fn unknowns(lagged: &Lagged) -> f64 {
    (lagged.size() - if lagged.whole.ridge > 0.0 { lagged.lags() } else { 0 }) as f64
}

fn sound_frames(lagged: &Lagged) -> f64 {
    (FRAMES_PER_UNKNOWN * unknowns(lagged)).max(FEWEST_FRAMES)
}

/// The time at which a track comes to rest on this many effective frames.
fn time_for(lagged: &Lagged, frames: f64) -> f64 {
    0.5 * (frames / lagged.frames_per_sample() + 1.0)
}

/// Of times that double, the one whose fits best predict the samples that come next.
fn choose(lagged: &Lagged, context: &Context) -> Result<Forgetting> {
    let shortest = time_for(lagged, sound_frames(lagged)).max(SHORTEST_TIME).ceil();
    let longest = shortest.max(lagged.series.longest_trial() as f64 / TIMES_PER_TRIAL);
    let times: Vec<f64> = std::iter::successors(Some(shortest), |time| Some(2.0 * time))
        .take_while(|time| *time <= longest)
        .collect();
    if times.len() == 1 {
        return Ok(Forgetting::of(lagged, shortest));
    }
    let work = 2.0 * (times.len() * lagged.size().pow(2)) as f64 * lagged.whole.observations as f64;
    let stride = (0.5 * shortest).ceil() as usize;
    let losses = threads::map(context, times.iter(), work, |&time, context| {
        losses(lagged, Forgetting::of(lagged, time), stride, context)
    })?;
    let mut totals = vec![0.0; times.len()];
    for stretch in (0..losses[0].len()).filter(|&stretch| losses.iter().all(|own| own[stretch].is_finite())) {
        totals.iter_mut().zip(&losses).for_each(|(total, own)| *total += own[stretch]);
    }
    let best = (0..times.len()).rev().min_by(|&a, &b| totals[a].total_cmp(&totals[b])).unwrap_or(0);
    Ok(Forgetting::of(lagged, times[best]))
}

/// For each stretch of `stride` samples, how badly the fit before it predicts it; NaN without a fit.
///
/// The loss is the Gaussian likelihood's with a free variance for each stretch and channel, so that a
/// loud one counts no more than a quiet one.
fn losses(lagged: &Lagged, forgetting: Forgetting, stride: usize, context: &Context) -> Result<Vec<f64>> {
    let length = lagged.series.longest_trial();
    // What the other channels' errors leave of each one's, so that a shared error counts once.
    let apart = precision(&lagged.whole.residual());
    let mut filter = Filter::new(lagged, forgetting);
    let mut losses = limits::reserve("the errors of prediction", &[length / stride])?;
    for start in (stride..length).step_by(stride) {
        let (mut energies, mut count) = (vec![0.0; lagged.channels()], 0.0);
        if let Some(moment) = filter.advance_to(start - 1, context)? {
            match moment.fit(lagged, Method::Ols, context) {
                Ok(var) => {
                    in_blocks(lagged.frames(start..start + stride).map(|(frame, _)| frame), |frames| {
                        let errors = errors(lagged, &moment, &var.coefficients, frames);
                        for (energy, own) in energies.iter_mut().zip(product(&apart, &errors).row_iter()) {
                            *energy += own.norm_squared();
                        }
                        count += frames.len() as f64;
                        Ok(())
                    })?
                }
                Err(error) if error.status() == Status::Collinear => {}
                Err(error) => return Err(error),
            }
        }
        losses.push(energies.iter().map(|energy| count * (energy / count).ln()).sum());
    }
    Ok(losses)
}

fn errors(lagged: &Lagged, moment: &Moment, coefficients: &Matrix, frames: &[usize]) -> Matrix {
    let mut columns = lagged.columns(frames);
    let (first, size) = (usize::from(lagged.has_constant()), lagged.size());
    for column in columns.as_mut_slice().chunks_exact_mut(size) {
        column[first..].iter_mut().zip(&moment.mean).for_each(|(value, mean)| *value -= mean);
    }
    let present = first + lagged.lags();
    let mut errors = block(&columns, present..size, 0..frames.len());
    add_product(&mut errors, -1.0, coefficients, &block(&columns, first..present, 0..frames.len()));
    errors
}
