//! One-step prediction errors.

use std::ops::Range;

use super::{Model, Var};
use crate::context::Context;
use crate::error::{Result, check_length, ensure};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer};
use crate::series::Series;
use crate::warning::WarningKind;

const CHUNK: usize = 256;

/// Turns the stored values of a series into residuals, in the units of a model.
pub(crate) struct Whitener {
    /// Multiplies lags p to 0 as they lie in memory.
    taps: Matrix,
    /// The residual of the offset between the series' mean and the model's.
    bias: Vec<f64>,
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
            crate::numerics::vector::add_scaled(&mut bias, offset[index % channels], column);
        }
        Self { taps, bias }
    }

    /// Passes the residuals of each run of predictable frames to `take`, a few at a time.
    pub(crate) fn run(
        &self,
        series: &Series,
        context: &Context,
        mut take: impl FnMut(Range<usize>, &Matrix),
    ) -> Result<()> {
        let (channels, depth) = self.taps.shape();
        let order = depth / channels - 1;
        for run in series.predictable(order) {
            for first in run.clone().step_by(CHUNK) {
                let columns = CHUNK.min(run.end - first);
                let mut residuals = Matrix::from_vec(channels, columns, self.bias.repeat(columns));
                let right = View::by_columns(&series.values[(first - order) * channels..], channels);
                Product {
                    rows: channels,
                    columns,
                    depth,
                    factor: 1.0,
                    left: Columns::new(self.taps.as_slice(), channels),
                    right,
                }
                .add_to(residuals.as_mut_slice(), channels);
                take(first..first + columns, &residuals);
                context.report((first + columns) as f64 / series.frames() as f64)?;
            }
        }
        Ok(())
    }
}

/// The residuals' cross-products under a fit in units of the series' spread.
pub(super) fn cross_products(series: &Series, var: &Var, context: &Context) -> Result<Matrix> {
    let mut products = Matrix::zeros(series.channels(), series.channels());
    Whitener::new(var, &series.spread, &series.level())
        .run(series, context, |_, residuals| add_outer(&mut products, 1.0, residuals, residuals))?;
    Ok(products)
}

impl Model {
    /// Checks that the model can be applied to a series, and gives the series' mean less the model's.
    pub(crate) fn offset_of(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        let (channels, order, labels) = (self.channels(), self.order(), self.labels());
        ensure!(
            series.channels() == channels,
            InvalidArgument,
            "the data have {} channels and the model {channels}; give the channels that the model describes, and check that the array is not transposed",
            series.channels()
        );
        if let Some((theirs, ours)) =
            series.labels().names.iter().zip(&labels.names).find(|(theirs, ours)| theirs != ours)
        {
            return Err(crate::error::error!(
                InvalidArgument,
                "the data have channel {theirs:?} where the model has {ours:?}; give the model's channels in the model's order"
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
            context.warn(WarningKind::DataMismatch, format!("the data are sampled at {theirs} and the model at {ours}, so its lags span another time; resample the data, or fit a model to them"));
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
            context.warn(WarningKind::DataMismatch, format!("the mean of {} is far from the model's, which is the one subtracted; set demean to \"trial\" to centre these data on their own", labels.channels(&far)));
        }
        Ok(offset)
    }

    /// Writes the residuals of any series as `[channel, frame]`, aligned with its samples. The first
    /// `order` frames of each trial and after each gap are NaN.
    pub fn residuals_into(&self, series: &Series, out: &mut [f64], context: &Context) -> Result<()> {
        let offset = self.offset_of(series, context)?;
        check_length("the residuals", out.len(), series.values.len())?;
        out.fill(f64::NAN);
        Whitener::new(&self.unit, &self.scale, &offset).run(series, context, |frames, residuals| {
            let scaled = residuals.iter().zip(self.scale.iter().cycle());
            out[frames.start * self.channels()..]
                .iter_mut()
                .zip(scaled)
                .for_each(|(out, (value, scale))| *out = value * scale);
        })
    }

    /// As [`Self::residuals_into`], in a new vector.
    pub fn residuals(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        let mut out = crate::limits::zeros("the residuals", &[series.values.len()])?;
        self.residuals_into(series, &mut out, context)?;
        Ok(out)
    }
}
