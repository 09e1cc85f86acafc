//! The series handle, and samples as they cross the ABI.

use libc::{c_double, c_void, size_t};

use super::Options;
use super::guard::{guard, guard_with};
use super::pointers::{Output, borrow, create, input, release};
use crate::choice::choices;
use crate::error::{ensure, error};
use crate::limits;
use crate::{Choice, Criterion, FitOptions, Order, Result, Sample, Series, Status, Trial, select_order};

/// The type of the samples.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// `double`
    Double = 0,
    /// `float`
    Float = 1,
}

choices!(Precision, "precision": Double "double", Float "float");

/// One unbroken recording in the caller's memory. Sample `t` of channel `c` is
/// `data[c * channel_stride + t * sample_stride]`. This layout is fixed for good.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct RawTrial {
    /// Doubles or floats.
    pub data: *const c_void,
    /// The number of samples of each channel.
    pub samples: size_t,
    /// In elements: 1 for interleaved frames, `samples` for whole channels one after another.
    pub channel_stride: size_t,
    /// In elements: the number of channels for interleaved frames, 1 for whole channels.
    pub sample_stride: size_t,
}

impl RawTrial {
    pub(super) unsafe fn borrow<'a, T: Sample>(&self, channels: usize) -> Result<Trial<'a, T>> {
        let Self { data, samples, channel_stride, sample_stride } = *self;
        let span = Trial::<T>::span(channels, samples, channel_stride, sample_stride)
            .ok_or_else(|| error!(TooLarge, "{samples} samples of {channels} channels at these strides overflow the address space; check the sizes, and count strides in elements"))?;
        Ok(Trial::strided(
            input("the data of a trial", data.cast(), span)?,
            samples,
            channel_stride,
            sample_stride,
        ))
    }
}

pub(super) unsafe fn borrow_trials<'a, T: Sample>(
    trials: *const RawTrial,
    count: usize,
    channels: usize,
) -> Result<Vec<Trial<'a, T>>> {
    ensure!(
        count <= 100_000_000,
        TooLarge,
        "{count} trials are past the limit of 100000000; check the count"
    );
    limits::ensure_memory("the trials", &[16, count])?;
    input("trials", trials, count)?.iter().map(|trial| trial.borrow(channels)).collect()
}

/// Checks, copies and prepares `count` trials, which may differ in length. `precision` is a
/// `vargc_precision`. Options: names, fs, index_base, demean, detrend, gaps, difference, season, covariates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_new(
    trials: *const RawTrial,
    count: size_t,
    channels: size_t,
    precision: i32,
    options: *const Options,
    out: *mut *mut Series,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || match Precision::from_number(precision.into())? {
            Precision::Double => Series::new(
                &borrow_trials::<f64>(trials, count, channels)?,
                channels,
                &options.series,
                context,
            ),
            Precision::Float => Series::new(
                &borrow_trials::<f32>(trials, count, channels)?,
                channels,
                &options.series,
                context,
            ),
        })
    })
}

/// Frees a series. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_free(series: *mut Series) {
    release(series);
}

/// The number of channels, and of frames in all trials together. Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_size(
    series: *const Series,
    channels: *mut size_t,
    frames: *mut size_t,
) -> Status {
    guard(|| {
        let (series, channels, frames) = (
            borrow("series", series)?,
            Output::scalar("channels", channels)?,
            Output::scalar("frames", frames)?,
        );
        channels.write([series.channels()]);
        frames.write([series.frames()]);
        Ok(())
    })
}

/// The prepared samples as [channel, frame], trial after trial. Gaps are NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_samples(
    series: *const Series,
    samples: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let series = borrow("series", series)?;
        series.samples_into(
            Output::new("samples", samples, length, &[series.channels(), series.frames()])?.slice(),
        )
    })
}

/// The sample autocovariances E[x(t) x(t-k)'] as [channel, channel, lags + 1]. Each lag is divided by
/// its own number of products less one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_autocovariances(
    series: *const Series,
    lags: size_t,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let series = borrow("series", series)?;
        let out = Output::new(
            "values",
            values,
            length,
            &[series.channels(), series.channels(), lags.saturating_add(1)],
        )?;
        out.write(series.autocovariances(lags, context)?);
        Ok(())
    })
}

/// Evaluates the order criteria. `curves` is [max_order + 1, 4]: from order 0, AIC, BIC, HQC and the log
/// determinant of the residual covariance, with NaN past the highest order that the data support.
/// `best` receives the three best orders, and may be NULL. Options: method, min_order, max_order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_select_order(
    series: *const Series,
    options: *const Options,
    curves: *mut c_double,
    length: size_t,
    best: *mut size_t,
    best_length: size_t,
) -> Status {
    guard_with(options, |options, context| {
        const CRITERIA: [Criterion; 3] = [Criterion::Aic, Criterion::Bic, Criterion::Hqc];
        let (series, range) = (borrow("series", series)?, options.range);
        // The criteria are for plain least squares, so a penalty is refused as it is for a fit.
        FitOptions { order: Order::Best(Criterion::Aic, range), ..options.fit() }.check()?;
        let (out, best) = (
            Output::new("curves", curves, length, &[range.max + 1, 4])?,
            Output::if_wanted("best", best, best_length, &[3])?,
        );
        let curves = select_order(series, range, options.fit().method, context)?;
        let columns = CRITERIA
            .iter()
            .map(|&criterion| curves.curve(criterion))
            .chain([curves.log_determinants().to_vec()]);
        out.write(
            columns
                .flat_map(|column| column.into_iter().chain(std::iter::repeat(f64::NAN)).take(range.max + 1)),
        );
        best.write(CRITERIA.map(|criterion| curves.best(criterion)));
        Ok(())
    })
}
