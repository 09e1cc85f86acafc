//! What the user says about a file.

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
    /// The column of times that gives the rate, perhaps with `:UNIT`.
    pub(crate) time: Option<String>,
    /// The period, in rows, of a pattern whose phase the dates can give; 0 for none.
    pub(crate) season: usize,
    /// The name or number of a spreadsheet's sheet.
    pub(crate) sheet: Option<String>,
    pub(crate) channels_in_rows: bool,
    /// In a table in long form: the columns of the channels' names, of their values, and perhaps of the times.
    pub(crate) long: Option<String>,
    /// Lists of names, numbers, ranges and patterns.
    pub(crate) channels: Vec<String>,
    pub(crate) drop: Vec<String>,
    pub(crate) covariates: Vec<String>,
    pub(crate) trials: Vec<String>,
    pub(crate) split_at: Vec<String>,
}
