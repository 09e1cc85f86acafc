//! Summaries of arrays that the caller already holds: residuals, sampled spectra and draws.

use libc::{c_double, size_t};

use super::guard::guard;
use super::pointers::{Output, borrow, input};
use crate::{
    Band, BandSummary, Choice, Function, Series, Status, empirical_distribution, sampled_band,
    score_residuals,
};

/// Scores [channel, observation] residuals, which leave out the first `order` frames of each trial, in
/// the conventions under which MVGC reports whiteness, R-squared and consistency. The arrays have an
/// entry per channel, and any output may be NULL. Otherwise prefer `vargc_model_diagnose`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_score_residuals(
    series: *const Series,
    residuals: *const c_double,
    residuals_length: size_t,
    order: size_t,
    durbin_watson: *mut c_double,
    durbin_watson_p: *mut c_double,
    r_squared: *mut c_double,
    adjusted_r_squared: *mut c_double,
    channels: size_t,
    consistency: *mut c_double,
) -> Status {
    guard(|| {
        let (series, consistency) = (borrow("series", series)?, Output::scalar("consistency", consistency)?);
        let output = |pointer: *mut f64| {
            Output::optional("each array of scores", pointer, channels, &[series.channels()])
        };
        let outputs = [
            output(durbin_watson)?,
            output(durbin_watson_p)?,
            output(r_squared)?,
            output(adjusted_r_squared)?,
        ];
        let scores = score_residuals(series, input("residuals", residuals, residuals_length)?, order)?;
        consistency.write([scores.consistency]);
        let arrays =
            [scores.durbin_watson, scores.durbin_watson_p, scores.r_squared, scores.adjusted_r_squared];
        outputs.into_iter().zip(arrays).for_each(|(out, array)| out.write(array));
        Ok(())
    })
}

/// A `vargc_summary` over a band of an [entry, frequency] spectrum known at `count` ascending
/// frequencies, joined by straight lines. Integrals over bands that tile the frequencies add up to the
/// mean. Where there is a model, `vargc_query_set_bands` is exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_sampled_band(
    spectrum: *const c_double,
    spectrum_length: size_t,
    frequencies: *const c_double,
    count: size_t,
    low: c_double,
    high: c_double,
    summary: i32,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let (spectrum, frequencies) =
            (input("spectrum", spectrum, spectrum_length)?, input("frequencies", frequencies, count)?);
        let summaries = sampled_band(
            spectrum,
            frequencies,
            Band { low, high },
            BandSummary::from_number(summary.into())?,
        )?;
        Output::new("values", values, length, &[summaries.len()])?.write(summaries);
        Ok(())
    })
}

/// Evaluates a `vargc_function` of each entry's draws, [entry, replicate], at that entry's argument. The
/// distribution joins the midpoints of the empirical steps by straight lines, and is 0 and 1 beyond the
/// draws. An entry with NaN gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_empirical_distribution(
    function: i32,
    draws: *const c_double,
    draws_length: size_t,
    arguments: *const c_double,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let (function, out) =
            (Function::from_number(function.into())?, Output::new("values", values, length, &[length])?);
        out.write(empirical_distribution(
            function,
            input("draws", draws, draws_length)?,
            input("arguments", arguments, length)?,
        )?);
        Ok(())
    })
}
