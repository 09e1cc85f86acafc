//! What a single cell holds.

use std::borrow::Cow;

use super::calendar::is_stamp;

const MISSING: [&str; 22] = [
    "na", "nan", "-nan", "nat", "n/a", "n.a.", "n.a", "(na)", "<na>", "#n/a", "#n/a n/a", "#nv", "nd",
    "n.d.", "null", "none", "missing", "?", ":", "inf", "+inf", "-inf",
];
const CURRENCIES: [char; 4] = ['$', '€', '£', '¥'];

/// Nothing but dashes, which may also be a rule under the names.
pub(super) fn is_blank(cell: &str) -> bool {
    cell.chars().all(|c| matches!(c, '-' | '–' | '—'))
}

pub(super) fn is_missing(cell: &str) -> bool {
    // Stata and SAS tell kinds of missing value apart by a letter.
    let is_dotted = matches!(cell.as_bytes(), [b'.', b'a'..=b'z' | b'A'..=b'Z' | b'_']);
    is_blank(cell)
        || is_dotted
        || cell.chars().all(|c| matches!(c, '.' | '…'))
        || MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// Whether the digits are in threes, as in `12,345,678`.
pub(super) fn is_grouped(digits: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let mut groups = digits.trim_start_matches(['+', '-', '−']).split(is_mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let first = groups.next().unwrap_or("");
    let leads = (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0');
    leads && first.len() < digits.len() && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The cell without its sign of a currency or of per cent.
pub(super) fn bare(cell: &str) -> Cow<'_, str> {
    match cell.strip_suffix('%') {
        Some(share) => share.trim_end().into(),
        None if cell.contains(CURRENCIES) => {
            let (sign, amount) = cell.strip_prefix('-').map_or(("", cell), |amount| ("-", amount));
            let digits = amount.strip_prefix(CURRENCIES).or_else(|| amount.strip_suffix(CURRENCIES));
            format!("{sign}{}", digits.unwrap_or(amount).trim()).into()
        }
        None => cell.into(),
    }
}

/// A finite number with this decimal mark. As in a spreadsheet, `5%` is 0.05 and `(1.5)` is negative.
pub(super) fn number(cell: &str, decimal: char) -> Option<f64> {
    // Without a decimal mark, `(1)` is more likely the number of a column or of a footnote.
    if let Some(debit) = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        let is_amount = debit.contains(decimal) && !debit.contains(['(', '-']);
        return is_amount.then(|| number(debit, decimal)).flatten().map(|value| -value);
    }
    let value = figure(&bare(cell), decimal)?;
    Some(if cell.ends_with('%') { value / 100.0 } else { value })
}

/// Digits, perhaps with their thousands set apart.
fn figure(cell: &str, decimal: char) -> Option<f64> {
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

/// A date, a period or a time of day, though perhaps in a spelling that cannot be read.
pub(super) fn is_date(cell: &str) -> bool {
    if is_number(cell) {
        return false;
    }
    let parts = cell.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()).count();
    let is_dated = parts >= 3 && ['-', '/', '.', ' '].iter().any(|&mark| cell.matches(mark).count() >= 2);
    let digits = cell.bytes().filter(u8::is_ascii_digit).count();
    (digits >= 3 && (cell.contains(':') || is_dated)) || is_stamp(cell)
}

/// A number, or an attempt at one such as `12 ms` or `<0.5`.
pub(super) fn is_number_like(cell: &str) -> bool {
    let start = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
    start.starts_with(|c: char| c.is_ascii_digit()) && !is_date(cell)
}

/// Several words, whatever numbers stand among them.
pub(super) fn is_prose(cell: &str) -> bool {
    cell.split_whitespace().filter(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 1).count() > 1
}

/// Neither a number, a date nor the mark of a missing one.
pub(super) fn is_text(cell: &str) -> bool {
    !is_missing(cell) && !is_number_like(cell) && !is_date(cell)
}
