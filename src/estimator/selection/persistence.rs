//! How far short records of persistent channels inflate a test of their link.
//!
//! For two channels with one root `a` near 1, the statistic's mean is too large by `2a (1 + 2a) / (1 - a²) / N`.
//! That is about `3 (D - 1) / N`, where `D` sums the products of their autocorrelations over all lags, as in
//! Bartlett's (1946) formula. It moves 5% to 6%, but doubles the far tail that decides among thousands of links.

use crate::context::Context;
use crate::error::Result;
use crate::estimator::subsets::Subset;
use crate::numerics::threads;
use crate::numerics::vector::dot;
use crate::series::{ByChannel, Series};

const MOST_LAGS: usize = 256;

pub(super) struct Persistence {
    /// Each channel's, from lag 1.
    autocorrelations: Vec<Vec<f64>>,
    frames: f64,
}

impl Persistence {
    pub(super) fn new(series: &Series, context: &Context) -> Result<Self> {
        let by_channel = ByChannel::new(series)?;
        let lags = MOST_LAGS.min(series.longest_trial() / 4);
        let work = (2 * lags) as f64 * series.values.len() as f64;
        let autocorrelations = threads::map(context, 0..series.channels(), work, |channel, _| {
            let values = by_channel.channel(channel);
            let at = |lag: usize| -> f64 {
                let runs = series.predictable(lag);
                runs.map(|run| dot(&values[run.start - lag..run.end - lag], &values[run])).sum()
            };
            let squares = at(0).max(f64::MIN_POSITIVE);
            Ok((1..=lags).map(|lag| at(lag) / squares).collect())
        })?;
        Ok(Self { autocorrelations, frames: series.usable_frames() as f64 })
    }

    /// The largest among a subset's links.
    pub(super) fn inflation(&self, subset: &Subset) -> f64 {
        let of = |channel: usize| &self.autocorrelations[subset.channels[channel]];
        let ends = subset.roles.iter().flat_map(|roles| {
            roles.targets.iter().flat_map(|&target| roles.sources.iter().map(move |&source| (target, source)))
        });
        let one_side = ends.map(|(target, source)| dot(of(target), of(source))).fold(0.0, f64::max);
        1.0 + 3.0 * 2.0 * one_side / self.frames
    }
}
