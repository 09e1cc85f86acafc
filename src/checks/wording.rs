//! What the messages of the checks have in common.

use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// A warning about these channels, if there are any. `message` is given their names.
pub(super) fn warning_of(
    kind: WarningKind,
    channels: &[usize],
    series: &Series,
    message: impl FnOnce(&str) -> String,
) -> Option<Warning> {
    let (first, labels) = (*channels.first()?, series.labels());
    let warning = Warning::new(kind, message(&labels.channels(channels)));
    Some(warning.with(Detail::Channel, labels.origin(first)).with(Detail::Count, channels.len()))
}

/// One channel's warning, made to stand for others that have the same kind of fault.
pub(super) fn also_in(mut warning: Warning, others: &[usize], series: &Series) -> Warning {
    if others.is_empty() {
        return warning;
    }
    warning.message += &format!(" (likewise in {})", series.labels().channels(others));
    // The count of outliers is of places, and that of the other faults is of channels.
    if warning.kind == WarningKind::Outliers {
        warning
    } else {
        warning.with(Detail::Count, 1 + others.len())
    }
}

/// A frequency in cycles per sample, to so many digits and in hertz if the rate is known.
pub(super) fn frequency(cycles: f64, digits: i32, series: &Series) -> String {
    let labels = series.labels();
    let value = cycles * labels.fs;
    let decimals = (digits - 1 - value.log10().floor() as i32).max(0) as usize;
    let unit = if has_rate(series) { "Hz" } else { "cycles per sample" };
    format!("{value:.decimals$} {unit}")
}

/// A rate of 1 is the default, and says nothing.
pub(super) fn has_rate(series: &Series) -> bool {
    series.labels().has_rate || series.labels().fs != 1.0
}
