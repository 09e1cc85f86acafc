//! What a single cell holds.

use std::borrow::Cow;

const MISSING: [&str; 13] =
    ["", "na", "nan", "-nan", "n/a", "#n/a", "<na>", "null", "none", "?", "inf", "+inf", "-inf"];

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// Whether the digits are in threes, as in `12,345,678`.
pub(super) fn is_grouped(digits: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let mut groups = digits.trim_start_matches(['+', '-', '−']).split(is_mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let first = groups.next().unwrap_or("");
    let leads = (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0');
    leads && first.len() < digits.len() && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// A finite number with this decimal mark, and perhaps with its thousands set apart.
pub(super) fn number(cell: &str, decimal: char) -> Option<f64> {
    let is_plain = |c: char| c.is_ascii_digit() || matches!(c, '+' | '-' | 'e' | 'E');
    let mut text = Cow::from(cell);
    if !cell.chars().all(|c| is_plain(c) || (c == '.' && decimal == '.')) {
        let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
        let is_mark =
            |c: char| matches!(c, '.' | ',' | '\'' | '’' | '\u{a0}' | '\u{202f}' | '\u{2009}' | ' ');
        if whole.contains(is_mark) && !is_grouped(whole, is_mark) {
            return None;
        }
        let plain = whole.replace(is_mark, "") + &fraction.replacen(decimal, ".", 1);
        // Fortran writes D for the exponent.
        text = plain.replace('−', "-").replace("D+", "e+").replace("D-", "e-").into();
    }
    text.parse().ok().filter(|value: &f64| value.is_finite())
}

/// A number under either decimal mark.
pub(super) fn any_number(cell: &str) -> Option<f64> {
    number(cell, '.').or_else(|| number(cell, ','))
}

pub(super) fn is_number(cell: &str) -> bool {
    any_number(cell).is_some()
}

pub(super) fn is_integer(cell: &str) -> bool {
    cell.parse::<i64>().is_ok()
}

/// A date or a time of day, in any of the usual spellings.
pub(super) fn is_date(cell: &str) -> bool {
    let parts = cell.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()).count();
    let is_dated = parts >= 3 && ['-', '/', '.', ' '].iter().any(|&mark| cell.matches(mark).count() >= 2);
    let digits = cell.bytes().filter(u8::is_ascii_digit).count();
    digits >= 3 && (cell.contains(':') || is_dated) && !is_number(cell)
}

/// A number, or an attempt at one such as `12 ms` or `<0.5`.
pub(super) fn is_number_like(cell: &str) -> bool {
    let start = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
    start.starts_with(|c: char| c.is_ascii_digit()) && !is_date(cell)
}
