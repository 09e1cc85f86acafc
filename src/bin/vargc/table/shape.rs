//! What the rows of samples look like, against which the other rows are judged.

use std::collections::BTreeMap;

use super::calendar::is_stamp;
use super::cell::{is_blank, is_missing, is_number, is_prose, is_text};
use super::rows::{Line, Row};
use super::settings::is_setting;
use super::text::{excerpt, sampled};

/// What most rows look like.
pub(super) struct Shape {
    pub(super) separator: char,
    /// Without the empty cells that trailing separators make.
    pub(super) width: usize,
    /// With them.
    pub(super) padded_width: usize,
    /// The columns that hold numbers.
    pub(super) numeric: Vec<usize>,
    /// Whether the first column holds numbers or dates.
    is_led_by_figures: bool,
}

pub(super) fn commonest(counts: impl Iterator<Item = usize>) -> usize {
    let mut tally = BTreeMap::new();
    counts.for_each(|count| *tally.entry(count).or_insert(0usize) += 1);
    tally.into_iter().max_by_key(|&(_, times)| times).map_or(0, |(count, _)| count)
}

impl Shape {
    pub(super) fn of(rows: &[Row], separator: char) -> Self {
        let typical: Vec<&Row> =
            sampled(rows).filter(|row| row.count(is_number) > 0 && !is_setting(row)).collect();
        let width = commonest(typical.iter().map(|row| row.length()));
        let mostly = |holds: fn(&str) -> bool, column: usize| {
            2 * typical.iter().filter(|row| holds(row.cell(column))).count() > typical.len()
        };
        let numeric = (0..width).filter(|&column| mostly(is_number, column)).collect();
        let padded_width = commonest(typical.iter().map(|row| row.cells.len())).max(width);
        Self { separator, width, padded_width, numeric, is_led_by_figures: !mostly(is_text, 0) }
    }

    /// Whether the row has a number, or a mark for a missing one, wherever numbers belong.
    pub(super) fn is_sample(&self, row: &Row) -> bool {
        let cells = || self.numeric.iter().map(|&column| row.cell(column));
        row.cells.len() >= self.width
            && cells().all(|cell| is_number(cell) || is_missing(cell))
            && !cells().all(is_blank)
            && !is_setting(row)
    }

    /// Whether a row at the end is a closing remark, such as the source of the table.
    pub(super) fn is_footer(&self, row: &Row) -> bool {
        let is_short = row.length() == 1 || (row.length() < self.width && self.is_led_by_figures);
        row.length() == 0
            || (is_short && is_prose(row.cell(0)) && (row.length() == 1 || !is_stamp(row.cell(0))))
            || (is_text(row.cell(0)) && (is_short || (self.is_led_by_figures && row.count(is_number) == 0)))
    }
}

pub(super) fn note_skipped<'a>(lines: impl Iterator<Item = Line<'a>>, place: &str, notes: &mut Vec<String>) {
    let lines: Vec<Line> = lines.collect();
    notes.extend(lines.first().map(|first| {
        let (number, text) = (first.number, excerpt(first.text));
        match lines.len() {
            1 => format!("skipped line {number}, {place}: {text}"),
            count => format!("skipped {count} lines {place}, the first being line {number}: {text}"),
        }
    }));
}
