//! Covariates in a regression, and their effects in a model.

use std::borrow::Cow;

use super::factor::{LagFactor, lagged_frames};
use super::{Model, Recursion, Var, gram};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block, product};
use crate::numerics::triangular::divide;
use crate::numerics::vector::{add_scaled, dot};
use crate::series::Series;

/// A standardised covariate with less variance than this, given those before it, adds nothing.
const LEAST_VARIANCE: f64 = 1e-11;

/// One over each covariate's spread, and 0 for a constant.
pub(super) fn scales(covariates: &Series) -> Vec<f64> {
    let scale = |(spread, mean): (&f64, &f64)| {
        if *spread > 4.0 * f64::EPSILON * mean.abs() { 1.0 / spread } else { 0.0 }
    };
    covariates.spread.iter().zip(&covariates.mean).map(scale).collect()
}

/// The cross-products of the covariates with themselves, and then with the columns of [`gram::gram`].
pub(super) fn cross_products(
    series: &Series,
    covariates: &Series,
    order: usize,
    context: &Context,
) -> Result<Matrix> {
    const CHUNK: usize = 256;
    let (channels, count) = (series.channels(), covariates.channels());
    let mut products = Matrix::zeros(count, count + 1 + channels * (order + 1));
    for run in series.predictable(order) {
        for first in run.clone().step_by(CHUNK) {
            let present = &covariates.values[first * count..];
            let mut add = |start: usize, columns: usize, right: View| {
                let left = Columns::new(present, count);
                Product { rows: count, columns, depth: CHUNK.min(run.end - first), factor: 1.0, left, right }
                    .add_to(&mut products.as_mut_slice()[start * count..], count);
            };
            add(0, count, View::by_rows(present, count));
            add(count, 1, View::ONES);
            for lag in 0..=order {
                let lagged = View::by_rows(&series.values[(first - lag) * channels..], channels);
                add(count + gram::offset(lag, order, channels), channels, lagged);
            }
            context.check()?;
        }
    }
    let own = scales(covariates);
    let of_channels = series.spread.iter().map(|spread| 1.0 / spread).cycle();
    let all = own.iter().copied().chain([1.0]).chain(of_channels);
    for (column, scale) in products.as_mut_slice().chunks_exact_mut(count).zip(all) {
        column.iter_mut().zip(&own).for_each(|(value, own)| *value *= own * scale);
    }
    Ok(products)
}

/// The covariates that are neither constant nor a combination of those before them. As in R's `lm`,
/// the others are left out, which changes no residual.
pub(super) fn independent(products: &Matrix, observations: f64, context: &Context) -> Result<Vec<usize>> {
    let count = products.nrows();
    let sums = products.column(count);
    let mut centred = block(products, 0..count, 0..count) - sums * sums.transpose() / observations;
    let mut kept = Vec::new();
    for index in 0..count {
        let (done, rest) = centred.as_mut_slice().split_at_mut((index + 1) * count);
        let pivot = &done[index * count..];
        if pivot[index] > LEAST_VARIANCE * observations {
            for (later, column) in (index + 1..).zip(rest.chunks_exact_mut(count)) {
                add_scaled(&mut column[later..], -pivot[later] / pivot[index], &pivot[later..]);
            }
            kept.push(index);
        }
        context.check()?;
    }
    Ok(kept)
}

/// The lower triangle of the cross-products, with the kept covariates put first.
pub(super) fn bordered(gram: &Matrix, products: &Matrix, kept: &[usize]) -> Matrix {
    let (border, size) = (kept.len(), kept.len() + gram.nrows());
    Matrix::from_fn(size, size, |row, column| match (row.checked_sub(border), column.checked_sub(border)) {
        (Some(row), Some(column)) => gram[(row, column)],
        (Some(row), None) => products[(kept[column], products.nrows() + row)],
        (None, None) => products[(kept[column], kept[row])],
        (None, Some(_)) => 0.0,
    })
}

/// A column for each frame: the kept covariates, a constant, lags 1 to `order`, then lag 0.
pub(super) fn design(series: &Series, kept: &[usize], frames: &[usize], order: usize) -> Matrix {
    let lagged = lagged_frames(series, frames, order, true);
    let Some(covariates) = series.covariates() else { return lagged };
    let mut design = lagged.insert_rows(0, kept.len(), 0.0);
    for (mut column, &frame) in design.column_iter_mut().zip(frames) {
        for (out, &index) in column.iter_mut().zip(kept) {
            *out = covariates.frame(frame)[index] / covariates.spread[index];
        }
    }
    design
}

impl LagFactor {
    /// The least-squares effects that go with these coefficients, as `[channel, covariate]` and then
    /// the constant. They take the stored covariates to the stored values, in units of their spread.
    pub(super) fn effects(&self, series: &Series, var: &Var) -> Matrix {
        let (fixed, lags) = (self.leading.ncols(), self.lags());
        let rows = |start: usize, count: usize| block(&self.leading, start..start + count, 0..fixed);
        let unexplained = rows(fixed + lags, self.channels) - product(&var.coefficients, &rows(fixed, lags));
        let weights = divide(unexplained, &self.leading);
        let count = series.covariate_count();
        let mut effects = Matrix::zeros(self.channels, count + 1);
        effects.set_column(count, &weights.column(fixed - 1));
        if let Some(covariates) = series.covariates() {
            for (weights, &index) in weights.column_iter().zip(&self.kept) {
                effects.set_column(index, &(weights / covariates.spread[index]));
            }
        }
        effects
    }

    /// The same in the user's units, as a model stores them; nothing if there are no covariates.
    pub(super) fn covariate_effects(&self, series: &Series, var: &Var) -> Vec<f64> {
        let Some(covariates) = series.covariates() else { return Vec::new() };
        let mut effects = self.effects(series, var);
        let level: Vec<f64> = series.level().iter().zip(&series.spread).map(|(a, b)| a / b).collect();
        let centre = covariates.centre_removed();
        for (channel, mut row) in effects.row_iter_mut().enumerate() {
            let weights = var.coefficients.row(channel);
            let carried: f64 = weights.iter().zip(level.iter().cycle()).map(|(a, b)| a * b).sum();
            let shift: f64 = row.iter().zip(&centre).map(|(effect, centre)| effect * centre).sum();
            row[centre.len()] += level[channel] - carried - shift;
            row *= series.spread[channel];
        }
        effects.data.into()
    }
}

impl Model {
    /// How many covariates the model was fitted with, the season's dummies included.
    pub(crate) fn covariate_count(&self) -> usize {
        (self.info.covariate_effects.len() / self.channels()).saturating_sub(1)
    }

    pub(super) fn check_covariates(&self, series: &Series) -> Result<()> {
        let (ours, theirs) = (self.covariate_count(), series.covariate_count());
        ensure!(
            ours == theirs,
            InvalidArgument,
            "the model was fitted with {ours} covariates and seasonal dummies, and the data have {theirs}; \
             give the covariates and the season of the fit"
        );
        Ok(())
    }

    /// The effects of the stored covariates of a series, then the constant, in the user's units.
    pub(super) fn effects_on(&self, series: &Series) -> Option<Matrix> {
        let effects = &self.info.covariate_effects;
        if effects.is_empty() {
            return None;
        }
        let count = self.covariate_count();
        let mut effects = Matrix::from_column_slice(self.channels(), count + 1, effects);
        let centre = series.covariates().map(Series::centre_removed).unwrap_or_default();
        for mut row in effects.row_iter_mut() {
            row[count] += dot(row.clone_owned().as_slice(), &[&centre[..], &[0.0]].concat());
        }
        Some(effects)
    }

    /// Adds what the covariates and the constant put into each predictable frame of `values`, which is
    /// laid out like the series. Innovations then become the input of the model's recursion.
    pub(crate) fn add_covariate_input(&self, series: &Series, values: &mut [f64]) -> Result<()> {
        self.check_covariates(series)?;
        let Some(effects) = self.effects_on(series) else { return Ok(()) };
        let channels = self.channels();
        for frame in series.predictable(self.order()).flatten() {
            let covariates = series.covariates().map_or(&[][..], |covariates| covariates.frame(frame));
            let out = &mut values[frame * channels..][..channels];
            for (effect, &value) in
                effects.as_slice().chunks_exact(channels).zip(covariates.iter().chain([&1.0]))
            {
                add_scaled(out, value, effect);
            }
        }
        Ok(())
    }

    /// The series less the model's response to its covariates, and without them. Its residuals under
    /// the model's lags alone are those of the series. The model must be stable.
    pub(crate) fn without_covariates<'a>(&self, series: &'a Series) -> Result<Cow<'a, Series>> {
        self.check_covariates(series)?;
        if self.info.covariate_effects.is_empty() {
            return Ok(Cow::Borrowed(series));
        }
        let (channels, order) = (self.channels(), self.order());
        let mut response = limits::zeros("the covariates' effect", &[series.values.len()])?;
        self.add_covariate_input(series, &mut response)?;
        let recursion = Recursion::new(self);
        for run in series.predictable(order) {
            recursion.run(&mut response[(run.start - order) * channels..run.end * channels]);
        }
        let mut plain = series.duplicate()?;
        add_scaled(&mut plain.values, -1.0, &response);
        plain.drop_covariates();
        Ok(Cow::Owned(plain))
    }
}
