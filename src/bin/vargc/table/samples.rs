//! The samples that a file gave.

use std::ops::Range;

use super::selection::listed_among;
use super::text::excerpt;

/// A sampling rate that the file itself gives.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rate {
    pub(crate) hertz: f64,
    /// How it follows from a column of times; none if a header states it.
    pub(crate) inference: Option<String>,
}

#[derive(Debug, Default)]
pub(crate) struct Table {
    /// Distinct and printable.
    pub(crate) names: Vec<String>,
    /// Row after row. Gaps are NaN.
    pub(crate) frames: Vec<f64>,
    /// Column after column.
    pub(crate) covariates: Vec<f64>,
    /// Ranges of rows.
    pub(crate) trials: Vec<Range<usize>>,
    /// The line of the file that holds each row, or its column if the channels are in rows. A binary file has none.
    pub(crate) lines: Vec<usize>,
    /// Which of the two words those numbers go with.
    pub(crate) line_word: &'static str,
    /// Whether a channel rises on every row, as a price index does.
    pub(crate) has_rising_channel: bool,
    pub(crate) rate: Option<Rate>,
    /// The season of each row by its date, if one was asked for and the dates tell it.
    pub(crate) seasons: Option<Vec<usize>>,
    /// The name of each column of the file.
    pub(super) headings: Vec<String>,
    /// The column of each channel.
    pub(super) columns: Vec<usize>,
}

impl Table {
    pub(crate) fn samples(&self) -> usize {
        self.frames.len() / self.names.len()
    }

    /// The channels in the columns that these lists name.
    pub(crate) fn channels(&self, flag: &str, lists: &[String]) -> Result<Vec<usize>, String> {
        let channel = |column: usize| {
            self.columns.iter().position(|&kept| kept == column).ok_or_else(|| {
                let (number, name) = (column + 1, excerpt(&self.headings[column]));
                format!("{flag}: column {number} ({name}) is not among the channels; leave it out, or name it in --channels")
            })
        };
        let columns = listed_among(flag, lists, &self.headings, |column| self.columns.contains(&column))?;
        columns.into_iter().map(channel).collect()
    }

    /// Makes a gap of each row that lacks a covariate, which is then never used.
    pub(super) fn blank_rows_without_covariates(&mut self) {
        let (rows, channels) = (self.samples(), self.names.len());
        for (at, covariate) in
            self.covariates.iter_mut().enumerate().filter(|(_, covariate)| covariate.is_nan())
        {
            self.frames[at % rows * channels..][..channels].fill(f64::NAN);
            *covariate = 0.0;
        }
    }
}
