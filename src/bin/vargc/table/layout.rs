//! Where the samples start and end, and how many columns they have.

use std::collections::BTreeMap;

use super::cell::{is_date, is_missing, is_number, is_number_like};
use super::rows::{self, Line, Row, sampled};
use super::{Header, excerpt, header};

/// What most rows look like.
pub(super) struct Shape {
    pub(super) separator: char,
    /// Without the empty cells that trailing separators make.
    pub(super) width: usize,
    /// With them.
    pub(super) padded_width: usize,
    /// The columns that hold numbers.
    pub(super) numeric: Vec<usize>,
}

pub(super) struct Layout<'a> {
    pub(super) separator: char,
    /// One for each column; empty where the file gives none.
    pub(super) names: Vec<String>,
    /// The samples.
    pub(super) rows: Vec<Row<'a>>,
}

fn commonest(counts: impl Iterator<Item = usize>) -> usize {
    let mut tally = BTreeMap::new();
    counts.for_each(|count| *tally.entry(count).or_insert(0usize) += 1);
    tally.into_iter().max_by_key(|&(_, times)| times).map_or(0, |(count, _)| count)
}

impl Shape {
    fn of(rows: &[Row], separator: char) -> Self {
        let typical: Vec<&Row> = sampled(rows).filter(|row| row.count(is_number) > 0).collect();
        let width = commonest(typical.iter().map(|row| row.length()));
        let is_numeric = |column: &usize| {
            2 * typical.iter().filter(|row| is_number(row.cell(*column))).count() > typical.len()
        };
        let padded_width = commonest(typical.iter().map(|row| row.cells.len())).max(width);
        Self { separator, width, padded_width, numeric: (0..width).filter(is_numeric).collect() }
    }

    /// Whether the row has a number, or a mark for a missing one, wherever numbers belong.
    pub(super) fn is_sample(&self, row: &Row) -> bool {
        let cells = || self.numeric.iter().map(|&column| row.cell(column));
        row.cells.len() >= self.width
            && cells().all(|cell| is_number(cell) || is_missing(cell))
            && cells().any(|cell| !cell.is_empty())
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

impl<'a> Layout<'a> {
    pub(super) fn find(text: &'a str, header: Header, notes: &mut Vec<String>) -> Result<Self, String> {
        let all = rows::lines(text);
        let is_content = |line: &Line| !line.text.trim().is_empty() && line.comment().is_none();
        let start = if let Header::Line(number) = header { number } else { 0 };
        let content: Vec<Line> =
            all.iter().copied().filter(|line| line.number > start && is_content(line)).collect();
        if content.is_empty() {
            let below =
                if start > 0 { format!(" below line {start}; check --header") } else { String::new() };
            return Err(format!("the file holds no samples{below}"));
        }
        let separator = rows::separator(&content).ok_or(
            "no line holds numbers in two or more columns; give each sample a row and each channel a column, separated by commas, semicolons, tabs or spaces",
        )?;
        let mut rows: Vec<Row> = content.iter().map(|line| line.split(separator)).collect();
        let shape = Shape::of(&rows, separator);

        let (names, first) = header::find(&all, &rows, &shape, header, notes)?;
        rows.drain(..first);
        let is_footer = |row: &Row| match row.length() {
            0 => true,
            1 => !is_number_like(row.cell(0)) && !is_date(row.cell(0)) && !is_missing(row.cell(0)),
            _ => false,
        };
        let footer = rows.split_off(rows.iter().rposition(|row| !is_footer(row)).map_or(0, |last| last + 1));
        note_skipped(
            footer.iter().filter(|row| row.length() > 0).map(|row| row.line),
            "below the samples",
            notes,
        );
        let (Some(top), Some(bottom)) = (rows.first(), rows.last()) else {
            return Err("the file holds no samples".to_owned());
        };

        let span = top.line.number..bottom.line.number;
        let holds_numbers = |comment: Line| 2 * comment.split(separator).count(is_number) > shape.width;
        let is_hidden_row =
            |line: &Line| !span.contains(&line.number) && line.comment().is_some_and(holds_numbers);
        note_skipped(all.iter().copied().filter(is_hidden_row), "commented out", notes);

        // A line of tabs alone is a row of empty cells.
        let inside = || all.iter().filter(|line| span.contains(&line.number));
        let is_empty_row =
            |line: &Line| separator == '\t' && line.text.contains('\t') && line.text.trim().is_empty();
        let skipped = inside().filter(|line| !is_content(line) && !is_empty_row(line)).copied();
        note_skipped(skipped, "among the samples (the rows around it count as consecutive)", notes);
        let empty: Vec<Row> =
            inside().filter(|line| is_empty_row(line)).map(|line| line.split('\t')).collect();
        rows.extend(empty);
        rows.sort_by_key(|row| row.line.number);

        let layout = Self { separator, names, rows };
        layout.check_widths()?;
        Ok(layout)
    }

    fn check_widths(&self) -> Result<(), String> {
        let width = self.names.len();
        let Some(row) = self.rows.iter().find(|row| row.cells.len() < width || row.length() > width) else {
            return Ok(());
        };
        let count = if row.cells.len() < width { row.cells.len() } else { row.length() };
        let cure = match self.separator {
            ',' if count > width => {
                "mend the line, and if the commas are also decimal marks, save the table with semicolons"
            }
            _ => "mend the line, and write NaN for a missing value",
        };
        let cells = if count == 1 { "cell" } else { "cells" };
        let (number, text) = (row.line.number, excerpt(row.line.text));
        Err(format!("line {number} has {count} {cells} where the table has {width}: {text}; {cure}"))
    }
}
