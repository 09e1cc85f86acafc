//! Removes the mean across trials.
//!
//! The plain mean of the trials that are present jumps whenever one of them starts or ends a gap. Those
//! jumps would enter every trial of every channel at the same samples, and show as links. So it is the
//! trials' innovations that are averaged, and the mean is built up from them. Without gaps that is the same.

use super::Series;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::vector::add_scaled;

/// The most lags that predict a channel from its own past.
const LAGS: usize = 8;

impl Series {
    pub(super) fn remove_ensemble_mean(&mut self, context: &Context) -> Result<()> {
        let (channels, length) = (self.channels, self.trials[0].len());
        let alike = self.trials.len() > 1 && self.trials.iter().all(|trial| trial.len() == length);
        ensure!(
            alike,
            InvalidArgument,
            "the mean across trials needs two or more trials of equal length; \
             cut them to one length, or set demean to \"trial\""
        );
        remove_plain_mean(&mut self.values, channels, length);
        if !self.gaps_differ_by_trial() {
            return Ok(());
        }
        for channel in 0..channels {
            let mut own = limits::reserve("the samples", &[self.frames()])?;
            own.extend(self.values.iter().skip(channel).step_by(channels));
            remove_jumps(&mut own, length)?;
            self.values.iter_mut().skip(channel).step_by(channels).zip(own).for_each(|(out, own)| *out = own);
            context.check()?;
        }
        Ok(())
    }

    /// For trials of one length.
    pub(super) fn gaps_differ_by_trial(&self) -> bool {
        let is_gap = |frame: usize| self.frame(frame)[0].is_nan();
        let length = self.trials[0].len();
        self.usable_frames() < self.frames()
            && (length..self.frames()).any(|frame| is_gap(frame) != is_gap(frame - length))
    }
}

fn remove_plain_mean(values: &mut [f64], channels: usize, length: usize) {
    let mut sum = vec![0.0; channels];
    for sample in 0..length {
        sum.fill(0.0);
        let mut count = 0.0;
        for trial in values.chunks_exact(length * channels) {
            if !trial[sample * channels].is_nan() {
                add_scaled(&mut sum, 1.0, &trial[sample * channels..]);
                count += 1.0;
            }
        }
        for trial in values.chunks_exact_mut(length * channels) {
            add_scaled(&mut trial[sample * channels..], -1.0 / count, &sum);
        }
    }
}

/// For one channel: shifts all trials at each sample, so that their innovations average to zero.
fn remove_jumps(values: &mut [f64], length: usize) -> Result<()> {
    let filters = error_filters(values, length)?;
    for sample in 0..length {
        let mean_error = |filter: &Vec<f64>| {
            let error =
                |trial: &[f64]| filter.iter().zip(trial[..=sample].iter().rev()).map(|(a, x)| a * x).sum();
            let errors = values.chunks_exact(length).map(error).filter(|error: &f64| !error.is_nan());
            errors.fold((0.0, 0usize), |(sum, count), error| (sum + error, count + 1))
        };
        // The longest filter for which most of the trials that are present have a past.
        let present = mean_error(&filters[0]).1;
        let mut errors = filters.iter().take(sample + 1).rev().map(mean_error);
        if let Some((sum, count)) = errors.find(|(_, count)| 2 * count > present) {
            values.iter_mut().skip(sample).step_by(length).for_each(|value| *value -= sum / count as f64);
        }
    }
    Ok(())
}

/// The prediction-error filters of each order, by Burg's method, which keeps them stable. Its errors are
/// centred across the trials at each step, so that whatever the trials share plays no part.
fn error_filters(values: &[f64], length: usize) -> Result<Vec<Vec<f64>>> {
    let mut forward = limits::copied("the samples", values)?;
    let mut backward = limits::copied("the samples", values)?;
    let mut filters = vec![vec![1.0]];
    for order in 1..=LAGS.min(length / 4) {
        for trial in backward.chunks_exact_mut(length) {
            trial.rotate_right(1);
            trial[0] = f64::NAN;
        }
        for (ahead, behind) in forward.iter_mut().zip(&mut backward) {
            if ahead.is_nan() || behind.is_nan() {
                (*ahead, *behind) = (f64::NAN, f64::NAN);
            }
        }
        remove_plain_mean(&mut forward, 1, length);
        remove_plain_mean(&mut backward, 1, length);
        let pairs = forward.iter().zip(&backward).filter(|(ahead, _)| !ahead.is_nan());
        let (product, squares) = pairs.fold((0.0, 0.0), |(product, squares), (ahead, behind)| {
            (product + ahead * behind, squares + ahead * ahead + behind * behind)
        });
        let reflection = if squares > 0.0 { -2.0 * product / squares } else { 0.0 };
        for (ahead, behind) in forward.iter_mut().zip(&mut backward) {
            (*ahead, *behind) = (*ahead + reflection * *behind, *behind + reflection * *ahead);
        }
        let last = |lag: usize| filters[order - 1].get(lag).copied().unwrap_or(0.0);
        filters.push((0..=order).map(|lag| last(lag) + reflection * last(order - lag)).collect());
    }
    Ok(filters)
}
