//! The model handle.

mod spectral;
mod state_space;

use std::ffi::CString;

use libc::{c_char, c_double, size_t};
pub use spectral::*;
pub use state_space::*;

use super::Options;
use super::guard::{c_string, guard, guard_with};
use super::pointers::{Output, borrow, borrow_mut, create, input, per_channel, release};
use crate::choice::choices;
use crate::error::{ensure, error};
use crate::limits;
use crate::{AnyModel, Choice, Complex64, Context, Model, Result, Series, Status};

/// A VAR, a state-space model or a factorised spectrum. It never changes, so threads may share it.
pub struct ModelHandle {
    model: AnyModel,
    names: Vec<CString>,
}

impl<M: Into<AnyModel>> From<M> for ModelHandle {
    fn from(model: M) -> Self {
        let model = model.into();
        Self { names: model.info().labels.names.iter().map(|name| c_string(name)).collect(), model }
    }
}

pub(super) unsafe fn borrow_any<'a>(model: *const ModelHandle) -> Result<&'a AnyModel> {
    Ok(&borrow("model", model)?.model)
}

/// For calls that only a VAR serves.
pub(super) unsafe fn borrow_model<'a>(model: *const ModelHandle) -> Result<&'a Model> {
    borrow_any(model)?.var("this call")
}

/// What `vargc_model_get` can read. A field that a kind of model lacks is `unsupported`. A stored model holds
/// its names and all that it has but the radii and the likelihood; a spectral one leaves out the covariance too.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelField {
    /// Of a VAR: [target, source, lag].
    Coefficients = 0,
    /// The covariance of the innovations, [channel, channel]. A spectral model factorises all its channels for it,
    /// which can fail.
    Covariance = 1,
    /// One per channel; of length 0 if the model has none.
    Mean = 2,
    /// The sampling rate.
    Fs = 3,
    /// The number of frames that the fit predicted; 0 if the model was not fitted.
    Observations = 4,
    /// The ridge penalty of the fit.
    Ridge = 5,
    /// The model's own zero-lag order, counted from 0; of length 0 if it has none.
    ZeroLagOrder = 6,
    /// The largest modulus of the roots. The model is stable if it is below 1.
    SpectralRadius = 7,
    /// The Gaussian log likelihood of the fit.
    LogLikelihood = 8,
    /// A `vargc_model_kind`.
    Kind = 9,
    /// A whole number that tells the data of the fit from any other; 0 if it is not known.
    Fingerprint = 10,
    /// The effects of the fit's covariates, [channel, term]: the covariates, the season's dummies and then the
    /// constant. Of length 0 if it had none.
    CovariateEffects = 11,
    /// 1 if the sampling rate was given, and 0 if it is only the default.
    HasRate = 12,
    /// Of a state-space model: A, [state, state].
    Transition = 13,
    /// Of a state-space model: C, [channel, state].
    Observation = 14,
    /// Of a state-space model: K, [state, channel].
    Gain = 15,
    /// Of a state-space model: the spectral radius of A - K C. It is minimum phase if that is below 1.
    ZeroRadius = 16,
    /// Of a spectral model: the frequencies of its grid.
    Freqs = 17,
    /// Of a spectral model: [2, channel, channel, frequency] on its grid.
    CrossSpectrum = 18,
}

choices!(ModelField, "model_field": Coefficients "coefficients", Covariance "covariance", Mean "mean", Fs "fs",
    Observations "observations", Ridge "ridge", ZeroLagOrder "zero_lag_order", SpectralRadius "spectral_radius", LogLikelihood "log_likelihood",
    Kind "kind", Fingerprint "fingerprint", CovariateEffects "covariate_effects", HasRate "has_rate",
    Transition "transition", Observation "observation", Gain "gain", ZeroRadius "zero_radius", Freqs "freqs",
    CrossSpectrum "cross_spectrum");

/// Fits a model. An unstable one is returned, and can be inspected, but has no measures.
/// Options: the groups order, regression, fit and estimator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_fit(
    series: *const Series,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || Ok(AnyModel::fit(borrow("series", series)?, &options.fit(), context)?.into()))
    })
}

/// A model from coefficients [target, source, order] and a covariance [channel, channel].
/// Options, as for the next two: names, fs, index_base, mean, observations, ridge, zero-lag order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_new(
    channels: size_t,
    order: size_t,
    coefficients: *const c_double,
    coefficients_length: size_t,
    covariance: *const c_double,
    covariance_length: size_t,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, _| {
        let (coefficients, covariance) = (
            input("coefficients", coefficients, coefficients_length)?,
            input("covariance", covariance, covariance_length)?,
        );
        create(out, || Ok(Model::new(channels, order, coefficients, covariance, options.info())?.into()))
    })
}

/// The model of order `lags` that has the autocovariances E[x(t) x(t-k)'], given as
/// [channel, channel, lags + 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_from_autocovariances(
    channels: size_t,
    lags: size_t,
    autocovariances: *const c_double,
    length: size_t,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, context| {
        let autocovariances = input("autocovariances", autocovariances, length)?;
        create(out, || {
            Ok(Model::from_autocovariances(channels, lags, autocovariances, options.info(), context)?.into())
        })
    })
}

/// A model from an extended one: B_0 to B_order as [target, source, order + 1], and the variances of
/// its independent innovations. The model keeps a zero-lag order that B_0 follows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_from_extended(
    channels: size_t,
    order: size_t,
    coefficients: *const c_double,
    coefficients_length: size_t,
    variances: *const c_double,
    variances_length: size_t,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, _| {
        let (coefficients, variances) = (
            input("coefficients", coefficients, coefficients_length)?,
            input("variances", variances, variances_length)?,
        );
        create(out, || {
            Ok(Model::from_extended(channels, order, coefficients, variances, options.info())?.into())
        })
    })
}

/// The model of the same process with time running backward (Haufe et al. 2013), of the same kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_reversed(
    model: *const ModelHandle,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |_, context| create(out, || Ok(borrow_any(model)?.reversed(context)?.into())))
}

/// Sets a `vargc_model_field` of a model made from stored values, as `vargc_model_get` gave it: the
/// fingerprint, the covariates' effects or has_rate. The others have options and setters of their own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_model_field(
    options: *mut Options,
    field: i32,
    values: *const c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let options = borrow_mut("options", options)?;
        let field = ModelField::from_number(field.into())?;
        let values = input("values", values, length)?;
        let whole_below = |limit: f64| {
            let is_valid = matches!(values, [value] if value.fract() == 0.0 && (0.0..limit).contains(value));
            ensure!(
                is_valid,
                InvalidArgument,
                "the stored {} is damaged; make the model again",
                field.name()
            );
            Ok(values[0] as u64)
        };
        match field {
            ModelField::Fingerprint => options.info.fingerprint = whole_below(2f64.powi(53))?,
            ModelField::HasRate => options.had_rate = Some(whole_below(2.0)? == 1),
            ModelField::CovariateEffects => {
                options.info.covariate_effects = limits::copied("the effects", values)?
            }
            _ => {
                return Err(error!(
                    InvalidArgument,
                    "{} is not set this way; use its own setter",
                    field.name()
                ));
            }
        }
        Ok(())
    })
}

/// Frees a model. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_free(model: *mut ModelHandle) {
    release(model);
}

/// The number of channels, and the lags of a VAR, the states of a state-space model or 0 for a spectral one.
/// Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_size(
    model: *const ModelHandle,
    channels: *mut size_t,
    order: *mut size_t,
) -> Status {
    guard(|| {
        let (model, channels, order) =
            (borrow_any(model)?, Output::scalar("channels", channels)?, Output::scalar("order", order)?);
        channels.write([model.channels()]);
        order.write([model.order()]);
        Ok(())
    })
}

/// The name of a channel, which lasts as long as the model; NULL if it has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_name(model: *const ModelHandle, channel: size_t) -> *const c_char {
    borrow("model", model)
        .ok()
        .and_then(|handle| handle.names.get(channel))
        .map_or(std::ptr::null(), |name| name.as_ptr())
}

/// Reads a `vargc_model_field`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_get(
    model: *const ModelHandle,
    field: i32,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let model = borrow_any(model)?;
        let write = |field: &[f64]| {
            Output::new("values", values, length, &[field.len()]).map(|out| out.write(field.iter().copied()))
        };
        let field = ModelField::from_number(field.into())?;
        let lacking = || {
            let (kind, field) = (model.kind().name(), field.name());
            error!(Unsupported, "a model of the kind {kind:?} has no {field}; read its kind first")
        };
        let state_space = || if let AnyModel::StateSpace(model) = model { Ok(model) } else { Err(lacking()) };
        let spectrum =
            || if let AnyModel::Spectral(model) = model { Ok(model.spectrum()) } else { Err(lacking()) };
        match field {
            ModelField::Coefficients => write(model.var("").map_err(|_| lacking())?.coefficients()),
            ModelField::Covariance => write(&model.covariance(context)?),
            ModelField::Mean => write(&model.info().mean),
            ModelField::Fs => write(&[model.info().labels.fs]),
            ModelField::Observations => write(&[model.info().observations as f64]),
            ModelField::Ridge => write(&[model.info().ridge]),
            ModelField::ZeroLagOrder => {
                write(&model.info().zero_lag_order.iter().map(|&channel| channel as f64).collect::<Vec<_>>())
            }
            ModelField::SpectralRadius => write(&[model.spectral_radius(context)?]),
            ModelField::LogLikelihood => write(&[model.var("the likelihood")?.log_likelihood()?]),
            ModelField::Kind => write(&[model.kind().number().into()]),
            ModelField::Fingerprint => write(&[model.info().fingerprint as f64]),
            ModelField::CovariateEffects => write(&model.info().covariate_effects),
            ModelField::HasRate => write(&[model.info().labels.has_rate.into()]),
            ModelField::Transition => write(state_space()?.transition()),
            ModelField::Observation => write(state_space()?.observation()),
            ModelField::Gain => write(state_space()?.gain()),
            ModelField::ZeroRadius => write(&[state_space()?.zero_radius(context)?]),
            ModelField::Freqs => write(&spectrum()?.frequencies()),
            ModelField::CrossSpectrum => write(&spectral::parts(spectrum()?)?.1),
        }
    })
}

/// Fails if the model is unstable or not minimum phase, and warns if it is nearly unstable.
/// For a VAR it is far quicker than the spectral radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_require_stable(
    model: *const ModelHandle,
    options: *const Options,
) -> Status {
    guard_with(options, |_, context| borrow_any(model)?.process().ready(context))
}

/// The extended model in a zero-lag order, or in the model's own if the count is 0: B_0 to B_order as
/// [target, source, order + 1], and a variance per channel.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_extended(
    model: *const ModelHandle,
    zero_lag_order: *const size_t,
    count: size_t,
    coefficients: *mut c_double,
    coefficients_length: size_t,
    variances: *mut c_double,
    variances_length: size_t,
) -> Status {
    guard(|| {
        let model = borrow_any(model)?.var("the extended model")?;
        let coefficients = Output::new(
            "coefficients",
            coefficients,
            coefficients_length,
            &[model.channels(), model.channels(), model.order() + 1],
        )?;
        let variances = Output::new("variances", variances, variances_length, &[model.channels()])?;
        let extended = model.extended(per_channel("zero_lag_order", zero_lag_order, count)?)?;
        coefficients.write(extended.coefficients);
        variances.write(extended.variances);
        Ok(())
    })
}

/// The residuals of any series as [channel, frame], aligned with its samples. The first `order` frames
/// of each trial and after each gap are NaN; a state-space model starts them from a state of zero instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_residuals(
    model: *const ModelHandle,
    series: *const Series,
    options: *const Options,
    residuals: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let (model, series) = (borrow_any(model)?, borrow("series", series)?);
        let out = Output::new("residuals", residuals, length, &[series.channels(), series.frames()])?;
        model.check_residuals(series, context)?;
        model.residuals_into(series, out.slice(), context)
    })
}

/// The autocovariances E[x(t) x(t-k)'] as [channel, channel, lags + 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_autocovariances(
    model: *const ModelHandle,
    lags: size_t,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let model = borrow_any(model)?;
        let out = Output::new(
            "values",
            values,
            length,
            &[model.channels(), model.channels(), lags.saturating_add(1)],
        )?;
        out.write(model.autocovariances(lags, context)?);
        Ok(())
    })
}

type Spectrum = fn(&AnyModel, &[f64], &mut [Complex64], &Context) -> Result<()>;

unsafe fn complex_spectrum(
    spectrum: Spectrum,
    model: *const ModelHandle,
    frequencies: *const f64,
    count: usize,
    options: *const Options,
    values: *mut f64,
    length: usize,
) -> Status {
    guard_with(options, |_, context| {
        let model = borrow_any(model)?;
        let out = Output::new("values", values, length, &[2, model.channels(), model.channels(), count])?;
        let frequencies = input("frequencies", frequencies, count)?;
        model.check_spectra(frequencies, context)?;
        // A complex number is laid out as its two parts.
        spectrum(model, frequencies, out.slice().align_to_mut().1, context)
    })
}

/// The transfer function as [2, target, source, frequency]: real and imaginary parts side by side.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_transfer(
    model: *const ModelHandle,
    frequencies: *const c_double,
    count: size_t,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    complex_spectrum(AnyModel::transfer_into, model, frequencies, count, options, values, length)
}

/// The cross-spectrum H Sigma H*, laid out as the transfer function is. Its real part averages to the
/// covariance of the process; times 2 / fs it is a one-sided density.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_cross_spectrum(
    model: *const ModelHandle,
    frequencies: *const c_double,
    count: size_t,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    complex_spectrum(AnyModel::cross_spectrum_into, model, frequencies, count, options, values, length)
}

/// Gaussian trials as [channel, sample, trial]. Options: seed, first_replicate, burn_in.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_simulate(
    model: *const ModelHandle,
    samples: size_t,
    trials: size_t,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |options, context| {
        let model = borrow_any(model)?;
        let out = Output::new("values", values, length, &[model.channels(), samples, trials])?;
        model.check_simulation(samples, trials, &options.simulate(), context)?;
        model.simulate_into(samples, trials, &options.simulate(), out.slice(), context)
    })
}

/// Drives the model from rest with the caller's innovations. Both arrays are [channel, sample], and
/// may be the same one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_filter(
    model: *const ModelHandle,
    innovations: *const c_double,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let (model, out) = (borrow_any(model)?, Output::new("values", values, length, &[length])?);
        out.write(model.filter(input("innovations", innovations, length)?, context)?);
        Ok(())
    })
}
