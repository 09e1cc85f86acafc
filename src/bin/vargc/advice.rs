//! Words the library's advice in this program's flags, so that it can be followed as it stands.

use vargc::{Detail, Error, Status, Warning, WarningKind};

use super::arguments::Arguments;
use super::flags;
use super::table::Table;

/// Cures that the library gives in other words than `set NAME to VALUE`.
const PHRASES: [(&str, &str); 8] = [
    ("raise max_order", "raise --max-order"),
    ("by \"lwr\"", "with --method lwr"),
    ("the method \"ols\"", "--method ols"),
    ("set a ridge penalty", "give --ridge cv and --order N"),
    ("give the order as a number", "give --order N"),
    ("detrend or difference the data", "give --detrend 1 or --difference 1"),
    ("consider detrending or differencing", "consider --detrend 1 or --difference 1"),
    (", or use a surrogate test", ""),
];
const PAIR_FITS: &str = " (--pair-fits fits each pair on its own)";

/// The length of the text in quotes at the start, with its quotes.
fn quoted_length(text: &str) -> Option<usize> {
    let mut characters = text.strip_prefix('"')?.char_indices();
    while let Some((at, character)) = characters.next() {
        match character {
            '"' => return Some(at + 2),
            '\\' => drop(characters.next()),
            _ => {}
        }
    }
    None
}

/// `set NAME to VALUE` at the start as a flag, and the text after it.
fn setting(text: &str) -> Option<(String, &str)> {
    let text = text.strip_prefix("set ")?;
    let (name, text) = text.strip_prefix("the option ").unwrap_or(text).split_once(" to ")?;
    let flag = flags::find(&format!("--{}", name.replace('_', "-")))?;
    let length = quoted_length(text).or_else(|| text.find([' ', ',', ';', ')'])).unwrap_or(text.len());
    let (value, rest) = text.split_at(length);
    let value = if flag.value.is_empty() { "" } else { value.trim_matches('"') };
    Some((format!("give {} {value}", flag.name).trim_end().to_owned(), rest))
}

pub(crate) fn with_flags(mut text: &str) -> String {
    let mut worded = String::new();
    while let Some(first) = text.chars().next() {
        let phrase = |&(old, new): &(&str, &str)| Some((new.to_owned(), text.strip_prefix(old)?));
        // What else is in quotes is the name of a channel.
        let (kept, rest) = text.split_at(quoted_length(text).unwrap_or(first.len_utf8()));
        let (piece, rest) =
            PHRASES.iter().find_map(phrase).or_else(|| setting(text)).unwrap_or((kept.to_owned(), rest));
        worded += &piece;
        text = rest;
    }
    worded
}

fn could_fit_pairs(table: &Table, arguments: &Arguments) -> bool {
    table.names.len() > 2 && !arguments.fit.pair_fits
}

/// The library's message, and the flag that carries out its cure.
pub(crate) fn explain(error: &Error, table: &Table, arguments: &Arguments) -> String {
    let message = with_flags(error.message());
    let flag = match error.status() {
        Status::TooFewSamples | Status::Transposed | Status::TooLarge
            if could_fit_pairs(table, arguments) && !message.contains("--pair-fits") =>
        {
            PAIR_FITS
        }
        Status::Collinear if arguments.pairwise && could_fit_pairs(table, arguments) => {
            " (--drop leaves a channel out, and --pair-fits fits each pair on its own)"
        }
        Status::ConstantChannel | Status::Collinear | Status::Deterministic => {
            " (--drop leaves a channel out)"
        }
        _ => "",
    };
    message + flag
}

/// The same for a warning, with the line of the file that it concerns.
pub(crate) fn caution(warning: &Warning, table: &Table, arguments: &Arguments) -> String {
    let line = || {
        let rows = table.trials.get(warning.number(Detail::Trial).unwrap_or(0))?;
        table.lines.get(rows.clone())?.get(warning.number(Detail::Sample)?)
    };
    let more = match warning.kind {
        WarningKind::Outliers => {
            line().map(|line| format!(" (that sample is on {} {line})", table.line_word))
        }
        WarningKind::RankLoss => Some(" (--drop leaves a channel out)".to_owned()),
        WarningKind::OrderCapped if arguments.pairwise && could_fit_pairs(table, arguments) => {
            Some(PAIR_FITS.to_owned())
        }
        _ => None,
    };
    with_flags(&warning.message) + &more.unwrap_or_default()
}
