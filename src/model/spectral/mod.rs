//! Non-parametric models (Dhamala et al. 2008): a cross-spectrum, estimated or given, and its factors.

mod estimate;
mod factor;
mod grid;
mod segments;
mod wilson;

use std::sync::{Arc, OnceLock};

use num_complex::Complex64;

pub use estimate::cross_spectrum;
pub(crate) use factor::{Factor, Whitening};
pub use grid::CrossSpectrum;
use segments::Segments;

use super::{FitOptions, ModelInfo, SpectralOptions, rescale_covariances};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::fourier::{Plans, Transform};
use crate::series::Series;

/// An autocorrelation below this is rounding.
const NO_CORRELATION: f64 = 1e-13;

/// A process known by its cross-spectrum. It never changes, so threads may share it.
///
/// Channels are factorised when a measure needs them, so pairs work where the whole matrix is singular.
#[derive(Clone)]
pub struct SpectralModel {
    spectrum: Arc<CrossSpectrum>,
    info: ModelInfo,
    /// The standard deviations of the channels, in units of which all work is done.
    pub(crate) scale: Vec<f64>,
    /// The number of segments times tapers, if it is known.
    estimates: Option<usize>,
    /// The options that give the same segments on any series.
    pub(crate) settled: SpectralOptions,
    pub(crate) plans: Arc<Plans>,
    whole: OnceLock<Arc<Factor>>,
    finite_lags: OnceLock<bool>,
}

impl std::fmt::Debug for SpectralModel {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("SpectralModel");
        fields.field("spectrum", &self.spectrum).field("info", &self.info).finish_non_exhaustive()
    }
}

impl SpectralModel {
    /// A model from column-major `[channel, channel, frequency]`, at evenly spaced frequencies from 0 to
    /// Nyquist. Granger measures do not depend on its scale.
    ///
    /// Entry `[i, j]` is the mean of `X_i conj(X_j)`, as in MVGC and FieldTrip. SciPy's `csd(x_i, x_j)` gives the
    /// conjugate, which would reverse time and with it every link.
    pub fn new(channels: usize, frequencies: &[f64], values: &[Complex64], info: ModelInfo) -> Result<Self> {
        Self::from_spectrum(CrossSpectrum::new(channels, frequencies, values, &info.labels)?, info)
    }

    /// Estimates the cross-spectrum as [`cross_spectrum`] does.
    pub fn fit(series: &Series, options: &FitOptions, context: &Context) -> Result<Self> {
        let (given, series) = (series, &context.stage(0.0, 0.2, || super::screen(series, options, context))?);
        let segments = Segments::new(series, options)?;
        segments.warn_of_unused(series, context);
        let plans = Arc::default();
        let spectrum = context.stage(0.2, 1.0, || estimate::estimate(series, &segments, &plans, context))?;
        let model =
            Self::from_spectrum(spectrum, super::info_of_fit(given, options, segments.frames_used(series)))?;
        Ok(Self { estimates: Some(segments.estimates(series)), settled: segments.options(), plans, ..model })
    }

    fn from_spectrum(spectrum: CrossSpectrum, info: ModelInfo) -> Result<Self> {
        let channels = spectrum.channels;
        info.check(channels)?;
        let scale: Vec<f64> =
            (0..channels).map(|channel| spectrum.covariance(channel, channel).sqrt()).collect();
        let silent: Vec<usize> = (0..channels).filter(|&channel| scale[channel] < 1e-100).collect();
        ensure!(
            silent.is_empty(),
            ConstantChannel,
            "there is no power at any frequency in {}; drop constant channels",
            info.labels.channels(&silent)
        );
        let (settled, plans, whole, finite_lags) = Default::default();
        Ok(Self {
            spectrum: Arc::new(spectrum),
            info,
            scale,
            estimates: None,
            settled,
            plans,
            whole,
            finite_lags,
        })
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.spectrum.channels
    }

    /// The cross-spectrum on its grid.
    pub fn spectrum(&self) -> &CrossSpectrum {
        &self.spectrum
    }

    /// Names, rate, mean and the facts of the estimate.
    pub fn info(&self) -> &ModelInfo {
        &self.info
    }

    /// The covariance of the innovations. It takes the factor of all channels.
    pub fn covariance(&self, context: &Context) -> Result<Vec<f64>> {
        let all: Vec<usize> = (0..self.channels()).collect();
        let mut covariance = self.factor(&all, context)?.covariance.as_slice().to_vec();
        rescale_covariances(&mut covariance, &self.scale);
        Ok(covariance)
    }

    /// The autocovariances `E[x(t) x(t-k)']` as column-major `[channel, channel, lags + 1]`.
    pub fn autocovariances(&self, lags: usize, context: &Context) -> Result<Vec<f64>> {
        let (channels, length) = (self.channels(), self.spectrum.length);
        let held = length.div_ceil(2);
        ensure!(
            lags < held || self.has_finite_lags(context)?,
            InvalidArgument,
            "the grid of the cross-spectrum holds only lags below {held}; ask for fewer, or give more frequencies"
        );
        let mut values = limits::zeros("the autocovariances", &[channels, channels, lags.saturating_add(1)])?;
        self.for_each_entry(context, |row, column, correlations| {
            for (lag, matrix) in values.chunks_exact_mut(channels * channels).take(held).enumerate() {
                matrix[row + channels * column] = correlations[lag];
                matrix[column + channels * row] = correlations[(length - lag) % length];
            }
        })?;
        rescale_covariances(&mut values, &self.scale);
        Ok(values)
    }

    /// The model of the same process with time reversed, whose spectrum is the conjugate.
    pub fn reversed(&self) -> Result<Self> {
        let mut values = limits::copied("the cross-spectrum", &self.spectrum.values)?;
        values.iter_mut().for_each(|value| *value = value.conj());
        let spectrum = Arc::new(CrossSpectrum { values, ..*self.spectrum });
        Ok(Self { spectrum, whole: OnceLock::new(), ..self.clone() })
    }

    /// The innovations of these channels, which are ascending.
    pub(crate) fn factor(&self, kept: &[usize], context: &Context) -> Result<Arc<Factor>> {
        let is_whole = kept.len() == self.channels();
        let factor = match self.whole.get().filter(|_| is_whole) {
            Some(factor) => factor.clone(),
            None => Arc::new(self.factorise(kept, context)?),
        };
        if is_whole {
            self.whole.get_or_init(|| factor.clone());
        }
        factor.warn_if_coarse(context);
        Ok(factor)
    }

    /// Puts an entry of the lower triangle into a transform of the grid's length, in units of the scale.
    fn load(&self, row: usize, column: usize, transform: &mut Transform) {
        let unit = 1.0 / (self.scale[row] * self.scale[column]);
        let entry = self.spectrum.entry(row, column);
        transform.spectrum.iter_mut().zip(entry).for_each(|(out, value)| *out = value * unit);
    }

    /// Passes each entry of the lower triangle to `take`, as correlations around the circle of lags.
    fn for_each_entry(&self, context: &Context, mut take: impl FnMut(usize, usize, &[f64])) -> Result<()> {
        let mut transform = Transform::new(self.spectrum.length, &self.plans)?;
        for row in 0..self.channels() {
            for column in 0..=row {
                self.load(row, column, &mut transform);
                transform.inverse();
                take(row, column, &transform.lags);
            }
            context.check()?;
        }
        Ok(())
    }

    /// Whether the autocovariances end within the grid, as those of well padded segments do. Then the
    /// spectrum is known between its frequencies too.
    fn has_finite_lags(&self, context: &Context) -> Result<bool> {
        if let Some(known) = self.finite_lags.get() {
            return Ok(*known);
        }
        let (middle, mut finite) = (self.spectrum.length / 2, true);
        let margin = (middle / 8).max(1);
        self.for_each_entry(context, |_, _, correlations| {
            finite &= correlations[middle - margin..=middle + margin]
                .iter()
                .all(|value| value.abs() < NO_CORRELATION);
        })?;
        Ok(*self.finite_lags.get_or_init(|| finite))
    }
}
