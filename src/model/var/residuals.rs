//! One-step prediction errors.

use std::ops::Range;

use super::{Model, Var};
use crate::context::Context;
use crate::error::{Result, check_length, ensure, error};
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer};
use crate::numerics::vector::add_scaled;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

const CHUNK: usize = 256;

/// Turns the stored values of a series into residuals, in the units of a model.
pub(crate) struct Whitener {
    /// Multiplies lags p to 0 as they lie in memory.
    taps: Matrix,
    /// The residual of the offset between the series' mean and the model's, less any constant.
    bias: Vec<f64>,
    /// Multiplies the stored covariates.
    effects: Matrix,
}

impl Whitener {
    /// `var` is in units of `scale`, and sees the stored values plus `offset`.
    pub(crate) fn new(var: &Var, scale: &[f64], offset: &[f64]) -> Self {
        let channels = var.channels();
        let lags = var.coefficients.ncols();
        let mut taps = (-var.oldest_first()).resize_horizontally(lags + channels, 0.0);
        (0..channels).for_each(|channel| taps[(channel, lags + channel)] = 1.0);
        let mut bias = vec![0.0; channels];
        for (index, column) in taps.as_mut_slice().chunks_exact_mut(channels).enumerate() {
            column.iter_mut().for_each(|tap| *tap /= scale[index % channels]);
            add_scaled(&mut bias, offset[index % channels], column);
        }
        Self { taps, bias, effects: Matrix::zeros(channels, 0) }
    }

    /// Also subtracts the effects of the covariates, whose last column is a constant.
    pub(crate) fn less(mut self, effects: Matrix) -> Self {
        let count = effects.ncols() - 1;
        add_scaled(&mut self.bias, -1.0, effects.column(count).as_slice());
        Self { effects: effects.remove_column(count), ..self }
    }

    fn order(&self) -> usize {
        self.taps.ncols() / self.taps.nrows() - 1
    }

    /// The residual of one sample, in a series without covariates.
    pub(crate) fn one(&self, series: &Series, channel: usize, frame: usize) -> f64 {
        let window = &series.values[(frame - self.order()) * series.channels()..];
        let taps = self.taps.as_slice()[channel..].iter().step_by(series.channels());
        self.bias[channel] + taps.zip(window).map(|(tap, value)| tap * value).sum::<f64>()
    }

    /// The residuals that frames would have if `window` held them and their past.
    pub(crate) fn of_window(&self, series: &Series, window: &[f64], frames: Range<usize>) -> Matrix {
        let (rows, columns) = (series.channels(), frames.len());
        let mut residuals = Matrix::from_vec(rows, columns, self.bias.repeat(columns));
        let mut add = |factor: f64, left: &Matrix, right: View| {
            Product {
                rows,
                columns,
                depth: left.ncols(),
                factor,
                left: Columns::new(left.as_slice(), rows),
                right,
            }
            .add_to(residuals.as_mut_slice(), rows);
        };
        add(1.0, &self.taps, View::by_columns(window, rows));
        if let Some(covariates) = series.covariates() {
            let count = covariates.channels();
            add(-1.0, &self.effects, View::by_columns(&covariates.values[frames.start * count..], count));
        }
        residuals
    }

    /// A column for each of some predictable frames in a row.
    pub(crate) fn of_frames(&self, series: &Series, frames: Range<usize>) -> Matrix {
        self.of_window(series, &series.values[(frames.start - self.order()) * series.channels()..], frames)
    }

    /// Passes the residuals of each run of predictable frames to `take`, a few at a time.
    pub(crate) fn run(
        &self,
        series: &Series,
        context: &Context,
        take: impl FnMut(Range<usize>, &Matrix),
    ) -> Result<()> {
        self.run_over(series, series.predictable(self.order()), context, take)
    }

    /// The same for some of the runs, or parts of them.
    pub(crate) fn run_over(
        &self,
        series: &Series,
        runs: impl Iterator<Item = Range<usize>>,
        context: &Context,
        mut take: impl FnMut(Range<usize>, &Matrix),
    ) -> Result<()> {
        for run in runs {
            for first in run.clone().step_by(CHUNK) {
                let end = run.end.min(first + CHUNK);
                take(first..end, &self.of_frames(series, first..end));
                context.report(end as f64 / series.frames() as f64)?;
            }
        }
        Ok(())
    }

    pub(crate) fn cross_products(&self, series: &Series, context: &Context) -> Result<Matrix> {
        let mut products = Matrix::zeros(series.channels(), series.channels());
        self.run(series, context, |_, residuals| add_outer(&mut products, 1.0, residuals, residuals))?;
        Ok(products)
    }
}

impl Model {
    /// Checks that the model can be applied to a series, covariates and all, and prepares for that.
    pub(crate) fn whitener(&self, series: &Series, context: &Context) -> Result<Whitener> {
        let whitener = Whitener::new(&self.unit, &self.scale, &self.checked_offset(series, context)?);
        self.check_covariates(series)?;
        let Some(mut effects) = self.effects_on(series) else { return Ok(whitener) };
        effects.row_iter_mut().zip(&self.scale).for_each(|(mut row, scale)| row /= *scale);
        Ok(whitener.less(effects))
    }

    /// Checks that the model's lags alone can be applied to a series, and gives the series' mean less
    /// the model's. A series with covariates goes through [`Self::without_covariates`] first.
    pub(crate) fn offset_of(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        ensure!(
            series.covariate_count() == 0,
            Unsupported,
            "covariates and seasons cannot be used here; regress them out beforehand"
        );
        self.checked_offset(series, context)
    }

    pub(crate) fn checked_offset(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        let (channels, order, labels) = (self.channels(), self.order(), self.labels());
        ensure!(
            series.channels() == channels,
            InvalidArgument,
            "the data have {} channels and the model {channels}; \
             give the channels that the model describes, and check that the array is not transposed",
            series.channels()
        );
        if let Some((theirs, ours)) =
            series.labels().names.iter().zip(&labels.names).find(|(theirs, ours)| theirs != ours)
        {
            return Err(error!(
                InvalidArgument,
                "the data have channel {theirs:?} where the model has {ours:?}; \
                 give the model's channels in the model's order"
            ));
        }
        ensure!(
            series.observations(order) > 0,
            TooFewSamples,
            "order {order} needs at least {} unbroken samples, but no trial has as many; give longer data",
            order + 1
        );
        // A rate of 1 is the default, and says nothing.
        let (theirs, ours) = (series.labels().fs, labels.fs);
        if theirs != 1.0 && ours != 1.0 && (theirs / ours - 1.0).abs() > 0.01 {
            let message = format!(
                "the data are sampled at {theirs} and the model at {ours}, so its lags span another time; \
                 resample the data, or fit a model to them"
            );
            context.warn(WarningKind::DataMismatch, message);
        }
        let offset: Vec<f64> = if self.info.mean.is_empty() || !series.is_only_centred() {
            series.level()
        } else {
            series.mean.iter().zip(&self.info.mean).map(|(data, model)| data - model).collect()
        };
        for (channel, offset) in offset.iter().enumerate() {
            labels.check_size(channel, offset.hypot(series.spread[channel]) / self.scale[channel])?;
        }
        let far: Vec<usize> = (0..channels)
            .filter(|&channel| offset[channel].abs() > 3.0 * series.spread[channel].max(self.scale[channel]))
            .collect();
        if !far.is_empty() && !series.keeps_mean() {
            let message = format!(
                "the mean of {} is far from the model's, which is the one subtracted; \
                 set demean to \"trial\" to centre these data on their own",
                labels.channels(&far)
            );
            let warning = Warning::new(WarningKind::DataMismatch, message).with(Detail::Count, far.len());
            context.raise(warning.with(Detail::Channel, labels.origin(far[0])));
        }
        Ok(offset)
    }

    /// Writes the residuals of any series as `[channel, frame]`, aligned with its samples. The first
    /// `order` frames of each trial and after each gap are NaN. In the fitted data, the outliers that
    /// the fit left out are gaps.
    pub fn residuals_into(&self, series: &Series, out: &mut [f64], context: &Context) -> Result<()> {
        let series = &*self.info.as_fitted(series)?;
        let whitener = self.whitener(series, context)?;
        check_length("the residuals", out.len(), series.values.len())?;
        out.fill(f64::NAN);
        whitener.run(series, context, |frames, residuals| {
            let scaled = residuals.iter().zip(self.scale.iter().cycle());
            out[frames.start * self.channels()..]
                .iter_mut()
                .zip(scaled)
                .for_each(|(out, (value, scale))| *out = value * scale);
        })
    }

    /// As [`Self::residuals_into`], in a new vector.
    pub fn residuals(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        let mut out = limits::zeros("the residuals", &[series.values.len()])?;
        self.residuals_into(series, &mut out, context)?;
        Ok(out)
    }
}
