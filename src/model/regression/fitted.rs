//! A regression with its residuals at hand.

use std::cell::OnceCell;
use std::ops::Range;

use super::gram;
use super::lag_factor::LagFactor;
use super::own_past::OwnPast;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::{Var, Whitener};
use crate::numerics::matrix::Matrix;
use crate::series::Series;

/// A regression under examination.
pub(crate) struct Fitted<'a> {
    pub(crate) series: &'a Series,
    pub(crate) factor: &'a LagFactor,
    /// The channels that are checked in all, and share the false alarms.
    pub(crate) family: usize,
    /// The root mean square of each channel's residuals, in units of its spread.
    pub(crate) deviations: Vec<f64>,
    /// Clean data seldom need the coefficients.
    model: OnceCell<(Var, Whitener)>,
}

impl<'a> Fitted<'a> {
    pub(crate) fn new(series: &'a Series, factor: &'a LagFactor, family: usize) -> Self {
        let (lags, count) = (factor.lags(), factor.observations as f64);
        let deviation = |channel: usize| {
            (factor.lower.view((lags + channel, lags), (1, channel + 1)).norm_squared() / count).sqrt()
        };
        let deviations = (0..factor.channels).map(deviation).collect();
        Self { series, factor, family, deviations, model: OnceCell::new() }
    }

    pub(crate) fn residuals(&self) -> Residuals<'_> {
        let (series, factor) = (self.series, self.factor);
        let (var, whitener) = self.model.get_or_init(|| {
            let var = factor.least_squares();
            let whitener = Whitener::of_fit(series, factor, &var);
            (var, whitener)
        });
        Residuals { series, var, whitener, scale: &series.spread, own: &factor.own }
    }

    /// The degrees of freedom of the residuals. A penalty spends fewer than it has coefficients.
    pub(crate) fn freedom(&self) -> f64 {
        let count = self.series.independent_observations(self.factor.order) as f64;
        let left = count - (self.factor.lags() + self.factor.fixed_terms()) as f64;
        if self.factor.ridge > 0.0 { left.max(0.25 * count) } else { left }
    }
}

/// The residuals of a series under some coefficients, in units of `scale`.
pub(crate) struct Residuals<'a> {
    pub(crate) series: &'a Series,
    pub(crate) var: &'a Var,
    pub(crate) whitener: &'a Whitener,
    pub(crate) scale: &'a [f64],
    /// It may be empty.
    pub(crate) own: &'a [OwnPast],
}

impl Residuals<'_> {
    /// All predictable frames if there are at most `most`, and else evenly spaced stretches of them.
    pub(crate) fn excerpt(&self, most: usize, stretch: usize) -> Vec<Range<usize>> {
        let (series, order) = (self.series, self.var.order());
        if series.observations(order) <= most {
            return series.predictable(order).collect();
        }
        let mut runs = Vec::new();
        for share in gram::shares(series, order, most / stretch) {
            let mut room = stretch;
            for run in share {
                let taken = run.len().min(room);
                runs.extend((taken > 0).then_some(run.start..run.start + taken));
                room -= taken;
            }
        }
        runs
    }

    /// A row for each frame, and a column for each channel.
    pub(crate) fn table(&self, runs: &[Range<usize>], context: &Context) -> Result<Matrix> {
        let (channels, count) = (self.series.channels(), runs.iter().map(Range::len).sum());
        limits::ensure_memory("the residuals", &[2, channels, count])?;
        let mut values = Vec::with_capacity(channels * count);
        self.whitener.run_over(self.series, runs.iter().cloned(), context, |_, residuals| {
            values.extend_from_slice(residuals.as_slice());
        })?;
        Ok(Matrix::from_vec(channels, count, values).transpose())
    }
}

impl Whitener {
    /// For a regression's own series, in units of its spread.
    pub(crate) fn of_fit(series: &Series, factor: &LagFactor, var: &Var) -> Self {
        if !factor.has_constant {
            return Self::new(var, &series.spread, &series.level());
        }
        Self::new(var, &series.spread, &vec![0.0; series.channels()]).less(factor.effects(series, var))
    }
}
