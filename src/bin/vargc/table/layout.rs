//! Where the samples start and end, and how many columns they have.

use super::cell::{is_number, is_text};
use super::header;
use super::reading::{Header, Reading};
use super::rows::{self, Line, Row};
use super::settings::{is_keyed, is_titles};
use super::shape::{Shape, commonest, note_skipped};
use super::text::{excerpt, sampled};

/// How the file itself is laid out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Upright,
    /// With a row for each channel.
    Turned,
    /// With a row for each value.
    Long,
}

pub(super) struct Layout<'a> {
    pub(super) separator: char,
    /// One for each column; empty where the file gives none.
    pub(super) names: Vec<String>,
    /// The samples.
    pub(super) rows: Vec<Row<'a>>,
    pub(super) form: Form,
}

/// A device that records in blocks writes its settings again above each.
fn remove_later_settings(
    rows: &mut Vec<Row>,
    titles: Option<&Row>,
    notes: &mut Vec<String>,
) -> Result<(), String> {
    let settings: Vec<Row> = rows.extract_if(.., |row| is_keyed(row)).collect();
    let differs = |row: &&Row| is_titles(row) && titles.is_some_and(|titles| titles.cells != row.cells);
    if let Some(row) = settings.iter().find(differs) {
        return Err(format!(
            "line {} starts a block of other channels; save each block as a file of its own",
            row.line.number
        ));
    }
    note_skipped(
        settings.iter().map(|row| row.line),
        "of settings among the samples (the rows around them count as consecutive)",
        notes,
    );
    Ok(())
}

impl<'a> Layout<'a> {
    pub(super) fn find(text: &'a str, reading: &Reading, notes: &mut Vec<String>) -> Result<Self, String> {
        let all = rows::lines(text);
        let is_content = |line: &Line| !line.text.trim().is_empty() && line.comment().is_none();
        let start = if let Header::Line(number) = reading.header { number } else { 0 };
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

        if rows.last().is_some_and(|row| row.line.number < reading.start) {
            return Err(format!("the file holds no samples from line {} on; check --start", reading.start));
        }

        let (names, first) = header::find(&all, &rows, &shape, reading, notes)?;
        let titles = rows.drain(..first).rfind(is_titles);
        remove_later_settings(&mut rows, titles.as_ref(), notes)?;
        let footer =
            rows.split_off(rows.iter().rposition(|row| !shape.is_footer(row)).map_or(0, |last| last + 1));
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

        let mut layout = Self { separator, names, rows, form: Form::Upright };
        layout.remove_remarks(notes);
        layout.check_widths()?;
        Ok(layout)
    }

    pub(super) fn column(&self, column: usize) -> String {
        let word = if self.form == Form::Turned { "row" } else { "column" };
        match self.names[column].as_str() {
            name if self.form == Form::Long => excerpt(name),
            "" => format!("{word} {}", column + 1),
            name => format!("{word} {} ({})", column + 1, excerpt(name)),
        }
    }

    /// What the file has for each sample.
    pub(super) fn line_word(&self) -> &'static str {
        if self.form == Form::Turned { "column" } else { "line" }
    }

    pub(super) fn line(&self, row: &Row) -> String {
        format!("{} {}", self.line_word(), row.line.number)
    }

    /// The column as a flag takes it, with no need of quotes.
    pub(super) fn argument(&self, column: usize) -> String {
        let name = &self.names[column];
        let is_word =
            name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        if is_word && !self.names[..column].contains(name) { name.clone() } else { (column + 1).to_string() }
    }

    pub(super) fn place(&self, row: &Row, column: usize) -> String {
        format!("{}, {}", self.line(row), self.column(column))
    }

    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    /// Devices write a comment or an event after the last cell of the row on which it falls.
    fn remove_remarks(&mut self, notes: &mut Vec<String>) {
        let width = self.names.len();
        let mut remarks = self.rows.iter_mut().filter_map(|row| {
            let first = row.cells.iter().skip(width).find(|cell| !cell.is_empty())?;
            let is_remark = first.starts_with('#') || is_text(first);
            is_remark.then(|| (row.line.number, row.cells.split_off(width).join(" ")))
        });
        if let Some((number, remark)) = remarks.next() {
            let others = match remarks.count() {
                0 => String::new(),
                count => format!(" and {count} more"),
            };
            notes.push(format!(
                "skipped the remark at the end of line {number}{others}: {}",
                excerpt(remark.trim())
            ));
        }
    }

    /// The further cure for a bad row that has no good one above it, and so may be a setting.
    pub(super) fn start_below(&self, bad: &Row) -> String {
        let figures =
            |row: &Row| row.cells.len().min(self.names.len()) - row.count(is_text).min(self.names.len());
        let usual = commonest(sampled(&self.rows).map(figures));
        let is_good = |row: &&Row| {
            figures(row) == usual && row.length() <= self.names.len() && row.count(is_number) > 0
        };
        match self.rows.iter().filter(is_good).map(|row| row.line.number).min() {
            Some(line) if line > bad.line.number && self.form == Form::Upright => {
                format!(", or give --start {line} if the samples start there")
            }
            _ => String::new(),
        }
    }

    fn check_widths(&self) -> Result<(), String> {
        let width = self.names.len();
        let Some(row) = self.rows.iter().find(|row| row.cells.len() < width || row.length() > width) else {
            return Ok(());
        };
        let count = if row.cells.len() < width { row.cells.len() } else { row.length() };
        let start = self.start_below(row);
        let cure = match self.separator {
            ',' if count > width => {
                "mend the line, and if the commas are also decimal marks, save the table with semicolons"
            }
            _ if count < width
                && self.rows.last().is_some_and(|last| last.line.number == row.line.number) =>
            {
                "the file may be cut short, so copy it again, or mend the line, and write NaN for a missing value"
            }
            _ => "mend the line, and write NaN for a missing value",
        };
        let cells = if count == 1 { "cell" } else { "cells" };
        let (number, text) = (row.line.number, excerpt(row.line.text));
        Err(format!("line {number} has {count} {cells} where the table has {width}: {text}; {cure}{start}"))
    }
}
