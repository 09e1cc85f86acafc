//! The diagnostic report handle.

use std::ffi::CString;

use libc::{c_char, c_double, size_t};

use super::guard::{c_string, guard, guard_with};
use super::model::borrow_model;
use super::pointers::{Output, borrow, create, release};
use super::{ModelHandle, Options};
use crate::choice::choices;
use crate::{Choice, DiagnoseOptions, FitOptions, Outlier, Report, Series, Status, diagnose_with};

/// The checks of a model against a series.
pub struct ReportHandle {
    report: Report,
    text: CString,
}

/// What `vargc_report_get` can read. Under a ridge penalty, which invalidates them, p-values are NaN.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReportField {
    /// The model is stable if this is below 1.
    SpectralRadius = 0,
    /// An estimate of the condition number of the standardised samples and their lags.
    Condition = 1,
    /// For each channel, the share of its variance that the model predicts.
    RSquared = 2,
    /// The same, adjusted for the number of coefficients.
    AdjustedRSquared = 3,
    /// For each channel, the Durbin-Watson statistic of its residuals.
    DurbinWatson = 4,
    /// For each channel, its two-sided normal p-value.
    DurbinWatsonP = 5,
    /// The test that the residuals are white: statistic, degrees of freedom and p-value.
    Portmanteau = 6,
    /// The highest lag in that test and in the consistency.
    Lags = 7,
    /// How closely the model's correlations match the data's, up to 1; NaN if it is unstable.
    Consistency = 8,
    /// The residuals' correlations at lag 0, [channel, channel].
    ZeroLagCorrelation = 9,
    /// Their p-values, [channel, channel], with NaN on the diagonal.
    ZeroLagP = 10,
    /// The test that all of them are zero: statistic, degrees of freedom and p-value.
    ZeroLag = 11,
    /// For each sample that lies far from its prediction, its channel, from 0. The length may be 0.
    OutlierChannel = 12,
    /// For each of those, its sample within the trial, from 0.
    OutlierSample = 13,
    /// For each of those, its trial, from 0.
    OutlierTrial = 14,
    /// For each of those, the error in robust standard deviations, with its sign.
    OutlierSize = 15,
    /// For each channel, the p-value of a test that the variance of its residuals stays the same. It
    /// holds under a ridge penalty too.
    VarianceP = 16,
    /// The number of channels less the combinations that hold only rounding errors; NaN if the data are
    /// degenerate or too few.
    Rank = 17,
    /// For each channel, 0 if it returns to its mean, 1 for a trend, and 2 for a unit root or a steep trend.
    Drift = 18,
}

choices!(ReportField, "report_field": SpectralRadius "spectral_radius", Condition "condition", RSquared "r_squared",
    AdjustedRSquared "adjusted_r_squared", DurbinWatson "durbin_watson", DurbinWatsonP "durbin_watson_p",
    Portmanteau "portmanteau", Lags "lags", Consistency "consistency", ZeroLagCorrelation "zero_lag_correlation",
    ZeroLagP "zero_lag_p", ZeroLag "zero_lag", OutlierChannel "outlier_channel", OutlierSample "outlier_sample",
    OutlierTrial "outlier_trial", OutlierSize "outlier_size", VarianceP "variance_p", Rank "rank", Drift "drift");

/// Checks a model against the series that it was fitted to, or against new data. Options: whiteness_lags,
/// outlier_limit, and outliers, whose "gaps" leaves them out of the other checks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_diagnose(
    model: *const ModelHandle,
    series: *const Series,
    options: *const Options,
    out: *mut *mut ReportHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let FitOptions { outliers, outlier_limit, .. } = options.fit();
            let options = DiagnoseOptions { lags: options.whiteness_lags, outliers, outlier_limit };
            let report = diagnose_with(borrow_model(model)?, borrow("series", series)?, &options, context)?;
            Ok(ReportHandle { text: c_string(&report.to_string()), report })
        })
    })
}

/// Frees a report. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_report_free(report: *mut ReportHandle) {
    release(report);
}

/// Reads a `vargc_report_field`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_report_get(
    report: *const ReportHandle,
    field: i32,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let report = &borrow("report", report)?.report;
        let of_outliers = |part: fn(&Outlier) -> f64| report.outliers.iter().map(part).collect::<Vec<_>>();
        let field: &[f64] = match ReportField::from_number(field.into())? {
            ReportField::SpectralRadius => &[report.spectral_radius],
            ReportField::Condition => &[report.condition],
            ReportField::RSquared => &report.r_squared,
            ReportField::AdjustedRSquared => &report.adjusted_r_squared,
            ReportField::DurbinWatson => &report.durbin_watson,
            ReportField::DurbinWatsonP => &report.durbin_watson_p,
            ReportField::Portmanteau => {
                &[report.portmanteau.statistic, report.portmanteau.df, report.portmanteau.p_value]
            }
            ReportField::Lags => &[report.lags as f64],
            ReportField::Consistency => &[report.consistency],
            ReportField::ZeroLagCorrelation => &report.zero_lag_correlation,
            ReportField::ZeroLagP => &report.zero_lag_p,
            ReportField::ZeroLag => &[report.zero_lag.statistic, report.zero_lag.df, report.zero_lag.p_value],
            ReportField::OutlierChannel => &of_outliers(|outlier| outlier.channel as f64),
            ReportField::OutlierSample => &of_outliers(|outlier| outlier.sample as f64),
            ReportField::OutlierTrial => &of_outliers(|outlier| outlier.trial as f64),
            ReportField::OutlierSize => &of_outliers(|outlier| outlier.size),
            ReportField::VarianceP => &report.variance_p,
            ReportField::Rank => &[report.rank.map_or(f64::NAN, |rank| rank as f64)],
            ReportField::Drift => {
                &report.drift.iter().map(|&drift| f64::from(drift as i32)).collect::<Vec<_>>()
            }
        };
        Output::new("values", values, length, &[field.len()])?.write(field.iter().copied());
        Ok(())
    })
}

/// The findings in words, each with what to do. The text lasts as long as the report; NULL for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_report_text(report: *const ReportHandle) -> *const c_char {
    borrow("report", report).map_or(std::ptr::null(), |report| report.text.as_ptr())
}
