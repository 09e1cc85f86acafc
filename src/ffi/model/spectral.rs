//! Estimates cross-spectra, and makes models of them.

use libc::{c_double, size_t};

use super::ModelHandle;
use crate::error::check_length;
use crate::ffi::guard::guard_with;
use crate::ffi::pointers::{borrow, create, input};
use crate::ffi::{Options, ResultHandle};
use crate::{CrossSpectrum, Result, Series, SpectralModel, Status, cross_spectrum, limits};

/// The values with their real and imaginary parts side by side, and that array's shape.
pub(super) fn parts(spectrum: &CrossSpectrum) -> Result<([usize; 4], Vec<f64>)> {
    let shape = [2, spectrum.channels(), spectrum.channels(), spectrum.points()];
    let mut parts = limits::reserve("the cross-spectrum", &shape)?;
    parts.extend(spectrum.values().flat_map(|value| [value.re, value.im]));
    Ok((shape, parts))
}

/// Estimates the cross-spectrum: by Welch's method if that is the estimator, and else with Slepian tapers.
/// The result has `cross_spectrum`, laid out and scaled as by `vargc_model_cross_spectrum`, and `freqs`.
/// Options: estimator, segment, overlap, fft_length, bandwidth, tapers, convention.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_cross_spectrum(
    series: *const Series,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let spectrum = cross_spectrum(borrow("series", series)?, &options.fit(), context)?;
            let (shape, values) = parts(&spectrum)?;
            Ok(ResultHandle::default()
                .with("cross_spectrum", &shape, values)
                .with_list("freqs", spectrum.frequencies()))
        })
    })
}

/// A spectral model from a cross-spectrum [2, channel, channel, frequency], at evenly spaced frequencies from
/// 0 to Nyquist. Channels are factorised when a measure needs them, and a coarse grid is reported then.
/// Entry [i, j] is the mean of X_i times the conjugate of X_j; conjugate what SciPy's csd or Octave's cpsd give.
/// Options: as for `vargc_model_new`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_from_cross_spectrum(
    channels: size_t,
    frequencies: *const c_double,
    count: size_t,
    values: *const c_double,
    length: size_t,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, _| {
        limits::check_channels(channels)?;
        let needed = limits::count("the cross-spectrum", &[2, channels, channels, count])?;
        check_length("the cross-spectrum", length, needed)?;
        let frequencies = input("frequencies", frequencies, count)?;
        // A complex number is laid out as its two parts.
        let values = input("values", values, length)?.align_to().1;
        create(out, || Ok(SpectralModel::new(channels, frequencies, values, options.info())?.into()))
    })
}
