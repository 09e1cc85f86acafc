//! What follows from a model of any kind alone: its spectra, its autocovariances and its samples.

use num_complex::Complex64;

use super::AnyModel;
use crate::context::Context;
use crate::error::{Error, Result, check_length, error};
use crate::limits;
use crate::measures::Innovations;
use crate::model::SimulateOptions;
use crate::numerics::complex::{delay, sandwich};
use crate::numerics::threads;
use crate::series::Series;

fn needs_a_recursion(purpose: &str) -> Error {
    error!(
        Unsupported,
        "a spectral model has no recursion in time, so it cannot {purpose}; fit a VAR or a state-space model"
    )
}

impl AnyModel {
    /// The covariance of the innovations. For a spectral model it takes the factor of all channels.
    pub fn covariance(&self, context: &Context) -> Result<Vec<f64>> {
        match self {
            Self::Var(model) => Ok(model.covariance().to_vec()),
            Self::StateSpace(model) => Ok(model.covariance().to_vec()),
            Self::Spectral(model) => model.covariance(context),
        }
    }

    /// The largest modulus of the poles. The model is stable if it is below 1.
    pub fn spectral_radius(&self, context: &Context) -> Result<f64> {
        match self {
            Self::Var(model) => model.spectral_radius(context),
            Self::StateSpace(model) => model.spectral_radius(context),
            Self::Spectral(_) => Err(needs_a_recursion("have a spectral radius")),
        }
    }

    /// The autocovariances `E[x(t) x(t-k)']` as column-major `[channel, channel, lags + 1]`.
    pub fn autocovariances(&self, lags: usize, context: &Context) -> Result<Vec<f64>> {
        match self {
            Self::Var(model) => model.autocovariances(lags, context),
            Self::StateSpace(model) => model.autocovariances(lags, context),
            Self::Spectral(model) => model.autocovariances(lags, context),
        }
    }

    /// Writes Gaussian trials as `[channel, sample, trial]`.
    pub fn simulate_into(
        &self,
        samples: usize,
        trials: usize,
        options: &SimulateOptions,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        match self {
            Self::Var(model) => model.simulate_into(samples, trials, options, out, context),
            Self::StateSpace(model) => model.simulate_into(samples, trials, options, out, context),
            Self::Spectral(_) => Err(needs_a_recursion("be simulated")),
        }
    }

    /// Drives the model from rest with the caller's innovations, given as interleaved frames.
    pub fn filter(&self, innovations: &[f64], context: &Context) -> Result<Vec<f64>> {
        match self {
            Self::Var(model) => model.filter(innovations, context),
            Self::StateSpace(model) => model.filter(innovations, context),
            Self::Spectral(_) => Err(needs_a_recursion("filter innovations")),
        }
    }

    /// Writes the residuals of any series as `[channel, frame]`, aligned with its samples.
    pub fn residuals_into(&self, series: &Series, out: &mut [f64], context: &Context) -> Result<()> {
        match self {
            Self::Var(model) => model.residuals_into(series, out, context),
            Self::StateSpace(model) => model.residuals_into(series, out, context),
            Self::Spectral(_) => Err(needs_a_recursion("give residuals")),
        }
    }

    /// Writes the response `H` of the channels to the innovations as `[target, source, frequency]`.
    pub fn transfer_into(&self, frequencies: &[f64], out: &mut [Complex64], context: &Context) -> Result<()> {
        match self {
            Self::Var(model) => model.transfer_into(frequencies, out, context),
            _ => self.write_response(frequencies, out, -1, |whole, delay| whole.transfer(delay), context),
        }
    }

    /// Writes `H Sigma H*` as `[channel, channel, frequency]`. Its real part averages to the covariance.
    pub fn cross_spectrum_into(
        &self,
        frequencies: &[f64],
        out: &mut [Complex64],
        context: &Context,
    ) -> Result<()> {
        let at = |whole: &dyn Innovations, delay| sandwich(&whole.transfer(delay), whole.covariance());
        match self {
            Self::Var(model) => model.cross_spectrum_into(frequencies, out, context),
            _ => self.write_response(frequencies, out, 1, at, context),
        }
    }

    /// All that can stop [`Self::simulate_into`], for a caller that must know before it clears its buffer.
    pub(crate) fn check_simulation(
        &self,
        samples: usize,
        trials: usize,
        options: &SimulateOptions,
        context: &Context,
    ) -> Result<()> {
        options.check(samples, trials)?;
        match self {
            Self::Var(model) => model.ready(context)?,
            Self::StateSpace(model) => model.require_stationary(context)?,
            Self::Spectral(_) => return Err(needs_a_recursion("be simulated")),
        }
        // The default burn-in follows from the roots, and finding them can fail.
        if options.burn_in.is_none() {
            self.spectral_radius(context)?;
        }
        Ok(())
    }

    /// The same for [`Self::residuals_into`].
    pub(crate) fn check_residuals(&self, series: &Series, context: &Context) -> Result<()> {
        match self {
            Self::Var(model) => model.whitener(series, context).map(drop),
            Self::StateSpace(model) => model.offset_of(series, context).map(drop),
            Self::Spectral(_) => Err(needs_a_recursion("give residuals")),
        }
    }

    /// The same for the transfer function and the cross-spectrum.
    pub(crate) fn check_spectra(&self, frequencies: &[f64], context: &Context) -> Result<()> {
        self.process().labels().all_cycles(frequencies)?;
        match self {
            Self::Spectral(model) => model.covariance(context).map(drop),
            _ => self.process().ready(context),
        }
    }

    /// An entry's unit is that of its row times that of its column to the power `column_power`.
    fn write_response(
        &self,
        frequencies: &[f64],
        out: &mut [Complex64],
        column_power: i32,
        at: fn(&dyn Innovations, Complex64) -> Vec<Complex64>,
        context: &Context,
    ) -> Result<()> {
        let (process, channels) = (self.process(), self.channels());
        let cycles = process.labels().all_cycles(frequencies)?;
        check_length(
            "the spectrum",
            out.len(),
            limits::count("the spectrum", &[channels, channels, cycles.len()])?,
        )?;
        process.ready(context)?;
        let whole = process.innovations((0..channels).collect(), context)?;
        let scale = process.scale();
        let units =
            || scale.iter().flat_map(|column| scale.iter().map(|row| row * column.powi(column_power)));
        let work = whole.work_per_frequency() * cycles.len() as f64;
        threads::map(
            context,
            out.chunks_exact_mut(channels * channels).zip(cycles),
            work,
            |(out, frequency), _| {
                let values = at(&*whole, delay(frequency)).into_iter().zip(units());
                out.iter_mut().zip(values).for_each(|(out, (value, unit))| *out = value * unit);
                Ok(())
            },
        )?;
        Ok(())
    }
}
