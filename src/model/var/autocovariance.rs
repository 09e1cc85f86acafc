//! Autocovariances `E[x(t) x(t-k)']`: of a model, of a series, and the model that has them.

use super::{Model, ModelInfo, Var, positive_root, rescale_covariances, standardise, whittle};
use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure, error};
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::lyapunov;
use crate::numerics::matrix::{Matrix, add_outer, block, companion, largest, product, symmetrised};
use crate::series::Series;

const MOST_STEPS: usize = 2_000_000;

impl Var {
    /// Lags 0 to `order - 1` side by side, which is the top of the state's covariance.
    fn first_autocovariances(
        &self,
        radius: impl FnOnce() -> Result<f64>,
        context: &Context,
    ) -> Result<Matrix> {
        let (channels, size) = self.coefficients.shape();
        // Doubling costs about as much as this many steps of the sum, which for a long state is a lot.
        let as_costly = 10 * self.order() * self.order();
        if size > 200
            && let Some(sum) = self.sum_responses(as_costly.min(MOST_STEPS), context)?
        {
            return Ok(sum);
        }
        limits::ensure_memory("the autocovariances", &[8, size, size])?;
        let noise = self.covariance.clone().resize(size, size, 0.0);
        if let Some(state) = lyapunov::solve(&companion(&self.coefficients), &noise, context)? {
            return Ok(block(&state, 0..channels, 0..size));
        }
        // Unlike doubling, the sum stays accurate on filtered data.
        let affordable = (1e12 / (channels * channels * size) as f64) as usize;
        let steps = affordable.clamp(10_000, MOST_STEPS);
        let is_hopeless = radius()?.powf(steps as f64) > 1e-10;
        self.sum_responses(if is_hopeless { 0 } else { steps }, context)?.ok_or_else(|| error!(NoConvergence, "the autocovariances did not converge: the model is too nearly unstable; use unfiltered data, detrend, or lower the order"))
    }

    /// The same as a sum over the impulse response, if that dies out within `steps` steps.
    fn sum_responses(&self, steps: usize, context: &Context) -> Result<Option<Matrix>> {
        let (channels, size) = self.coefficients.shape();
        let mut response = positive_root(self.covariance.clone())?.resize_vertically(size, 0.0);
        let mut sum = Matrix::zeros(channels, size);
        for _ in 0..steps {
            add_outer(&mut sum, 1.0, &block(&response, 0..channels, 0..channels), &response);
            if largest(&response) < 1e-10 {
                return Ok(Some(sum));
            }
            response = self.advance(&response);
            context.check()?;
        }
        Ok(None)
    }

    /// The lag that follows the last `order` of these.
    fn next_autocovariance(&self, earlier: &[Matrix]) -> Matrix {
        let channels = self.channels();
        let past = Matrix::from_fn(self.coefficients.ncols(), channels, |row, column| {
            earlier[earlier.len() - 1 - row / channels][(row % channels, column)]
        });
        product(&self.coefficients, &past)
    }
}

impl Model {
    /// Lags 0 to `lags`, in the units of `self.unit`. The model must be stable.
    pub(crate) fn unit_autocovariances(&self, lags: usize, context: &Context) -> Result<Vec<Matrix>> {
        let channels = self.channels();
        limits::ensure_memory("the autocovariances", &[channels * channels + 8, lags.saturating_add(1)])?;
        let mut known = match self.autocovariances.get() {
            Some(known) => known.clone(),
            None if self.order() == 0 => vec![self.unit.covariance.clone()],
            None => {
                let first = self.unit.first_autocovariances(|| self.spectral_radius(context), context)?;
                let mut known: Vec<Matrix> = (0..self.order())
                    .map(|lag| block(&first, 0..channels, lag * channels..(lag + 1) * channels))
                    .collect();
                known[0] = symmetrised(known[0].clone());
                self.autocovariances.get_or_init(|| known).clone()
            }
        };
        while known.len() <= lags {
            known.push(self.unit.next_autocovariance(&known));
            context.check()?;
        }
        known.truncate(lags + 1);
        Ok(known)
    }

    /// The autocovariances at lags 0 to `lags`, as `[channel, lagged channel, lag]`.
    pub fn autocovariances(&self, lags: usize, context: &Context) -> Result<Vec<f64>> {
        let mut out = limits::reserve(
            "the autocovariances",
            &[self.channels(), self.channels(), lags.saturating_add(1)],
        )?;
        self.ready(context)?;
        self.unit_autocovariances(lags, context)?
            .iter()
            .for_each(|lag| out.extend_from_slice(lag.as_slice()));
        rescale_covariances(&mut out, &self.scale);
        Ok(out)
    }

    /// The model of order `lags` that has these autocovariances at lags 0 to `lags`.
    pub fn from_autocovariances(
        channels: usize,
        lags: usize,
        autocovariances: &[f64],
        info: ModelInfo,
        context: &Context,
    ) -> Result<Self> {
        limits::check_model_size(channels, lags)?;
        check_length("the autocovariances", autocovariances.len(), channels * channels * (lags + 1))?;
        check_finite("the autocovariances", autocovariances)?;
        info.check(channels)?;
        limits::ensure_memory("the model", &[8, autocovariances.len()])?;
        let mut sequence: Vec<Matrix> = autocovariances
            .chunks_exact(channels * channels)
            .map(|lag| Matrix::from_column_slice(channels, channels, lag))
            .collect();
        let (scale, correlation) = standardise("the autocovariance at lag 0", &sequence[0], &info.labels)?;
        let reciprocal: Vec<f64> = scale.iter().map(|scale| 1.0 / scale).collect();
        sequence.iter_mut().for_each(|lag| rescale_covariances(lag.as_mut_slice(), &reciprocal));
        sequence[0] = correlation;
        Self::from_scaled(whittle(&sequence, context)?, &scale, info)
    }
}

impl Series {
    /// The sample autocovariances at lags 0 to `lags`, as `[channel, lagged channel, lag]`. Each lag
    /// is divided by its own number of products less one.
    pub fn autocovariances(&self, lags: usize, context: &Context) -> Result<Vec<f64>> {
        let channels = self.channels();
        ensure!(
            self.observations(lags) > 1,
            TooFewSamples,
            "lag {lags} needs at least {} unbroken samples; ask for fewer lags",
            lags.saturating_add(2)
        );
        let mut out = limits::zeros("the autocovariances", &[channels, channels, lags + 1])?;
        let mut prepared = Vec::new();
        if self.keeps_mean() {
            prepared = limits::zeros("the samples", &[self.values.len()])?;
            self.samples_into(&mut prepared)?;
        }
        let values = if self.keeps_mean() { &prepared } else { &self.values };
        for (lag, out) in out.chunks_exact_mut(channels * channels).enumerate() {
            let factor = 1.0 / (self.observations(lag) - 1) as f64;
            for run in self.predictable(lag) {
                let (present, past) =
                    (&values[run.start * channels..], &values[(run.start - lag) * channels..]);
                Product {
                    rows: channels,
                    columns: channels,
                    depth: run.len(),
                    factor,
                    left: Columns::new(present, channels),
                    right: View::by_rows(past, channels),
                }
                .add_to(out, channels);
            }
            context.report((lag + 1) as f64 / (lags + 1) as f64)?;
        }
        Ok(out)
    }
}
