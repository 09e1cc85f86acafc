//! Reads a table of samples as people save one. What is skipped gets a note, and what could be read
//! in two ways gets an error.

mod calendar;
mod cell;
mod clock;
mod columns;
mod decimal;
mod encoding;
mod header;
mod layout;
mod rows;
mod selection;
mod settings;
mod survey;
mod trials;
mod vocabulary;

use std::ops::Range;

use vargc::Gaps;

/// Which line names the columns.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Header {
    #[default]
    Find,
    None,
    /// Counted from 1.
    Line(usize),
}

/// What the user says about the file.
#[derive(Default)]
pub(crate) struct Reading {
    pub(crate) header: Header,
    /// No sample stands above this line.
    pub(crate) start: usize,
    pub(crate) newest_first: bool,
    /// Whether the analysis can take more channels than samples.
    pub(crate) may_be_wide: bool,
    pub(crate) decimal: Option<char>,
    pub(crate) gaps: Gaps,
    pub(crate) fs: Option<f64>,
    /// Lists of names, numbers and ranges.
    pub(crate) channels: Vec<String>,
    pub(crate) drop: Vec<String>,
    pub(crate) covariates: Vec<String>,
    pub(crate) trials: Vec<String>,
    pub(crate) split_at: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct Table {
    /// Distinct and printable.
    pub(crate) names: Vec<String>,
    /// Row after row. Gaps are NaN.
    pub(crate) frames: Vec<f64>,
    /// Column after column.
    pub(crate) covariates: Vec<f64>,
    /// Ranges of rows.
    pub(crate) trials: Vec<Range<usize>>,
    /// The line of the file that holds each row.
    pub(crate) lines: Vec<usize>,
    /// Whether a channel rises on every row, as a price index does.
    pub(crate) has_rising_channel: bool,
    /// The name of each column of the file.
    headings: Vec<String>,
    /// The column of each channel.
    columns: Vec<usize>,
}

pub(crate) fn read(bytes: &[u8], reading: &Reading, notes: &mut Vec<String>) -> Result<Table, String> {
    let text = encoding::decode(bytes, notes)?;
    let layout = layout::Layout::find(&text, reading, notes)?;
    columns::signals(layout, reading, notes)
}

/// Escapes the characters that would steer a terminal or reorder a line.
pub(crate) fn printable(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if steers(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// A piece of the file for a message.
fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("\"{}{}\"", printable(&start), if start.len() < text.len() { "..." } else { "" })
}
