//! Turns the columns that hold signals and covariates into numbers.

use vargc::Gaps;

use super::cell::{is_missing, is_number, is_number_like, number};
use super::layout::{Form, Layout};
use super::reading::Reading;
use super::rows::Row;
use super::samples::Table;
use super::survey::Survey;
use super::text::{distinct_names, excerpt, printable};
use super::{decimal, timing, trials};

const SUMMARIES: [&str; 7] = ["total", "totals", "sum", "mean", "average", "sd", "std"];

impl Layout<'_> {
    /// A total below the samples has a number in every column, and gives itself away by its label.
    fn check_for_summary(&self) -> Result<(), String> {
        let is_label =
            |cell: &str| SUMMARIES.iter().any(|label| label.eq_ignore_ascii_case(cell.trim_end_matches(':')));
        let is_summary = |row: &&Row| row.count(is_label) > 0 && row.count(is_number) > 0;
        match self.rows.last().filter(is_summary).filter(|_| !is_summary(&&self.rows[0])) {
            Some(Row { line, .. }) => Err(format!(
                "line {} is a summary, not a sample: {}; delete it",
                line.number,
                excerpt(line.text)
            )),
            None => Ok(()),
        }
    }

    fn value(&self, row: &Row, column: usize, mark: char, gaps: Gaps) -> Result<f64, String> {
        let cell = row.cell(column);
        if let Some(value) = number(cell, mark) {
            return Ok(value);
        }
        let fault = match cell {
            _ if is_missing(cell) && gaps == Gaps::Split => return Ok(f64::NAN),
            _ if is_missing(cell) => {
                "is a missing value; fill it in, or give --gaps split to break the record there".to_owned()
            }
            _ if is_number(cell) => {
                format!("does not have the decimal mark of the rest, '{mark}'; use one mark throughout")
            }
            _ if cell == self.names[column] => {
                "repeats the name above; delete the line, or write NaN in each cell and give --gaps split to break the record there".to_owned()
            }
            _ if 2 * row.count(is_number_like) <= row.length() || !self.start_below(row).is_empty() => {
                format!("is not a number; mend it, or write NaN if it is missing{}", self.start_below(row))
            }
            _ => "is not a number; mend it, write NaN if it is missing, or --drop the column".to_owned(),
        };
        Err(format!("{}: {} {fault}", self.place(row, column), excerpt(cell)))
    }
}

pub(super) fn signals(
    mut layout: Layout,
    reading: &Reading,
    notes: &mut Vec<String>,
) -> Result<Table, String> {
    let (rows, width) = (layout.rows.len(), layout.names.len());
    if rows < width && reading.channels.is_empty() && !reading.may_be_wide {
        return Err(match layout.form == Form::Turned {
            true => format!(
                "there are {width} rows but only {rows} samples in each; choose a few rows with --channels, \
                 or leave out --channels-in-rows if each channel is a column"
            ),
            false => format!(
                "there are {width} columns but only {rows} rows; give --channels-in-rows if each channel is a row, \
                 or --pair-fits if there are that many channels"
            ),
        });
    }
    layout.check_for_summary()?;
    if reading.newest_first {
        layout.rows.reverse();
    }
    let names = distinct_names(&layout.names);
    let selection = reading.choose(&names)?;
    let starts = trials::arrange(&mut layout, &selection, notes)?;
    let survey = Survey::new(&layout, &selection, &starts);
    let columns = survey.signals(reading, notes)?;
    let has_rising_channel = columns.iter().any(|&column| survey.only_rises(column));
    if columns.len() < 2 {
        let long = columns.first().and_then(|&values| survey.long_form(values));
        let cure = long.map(|flag| format!("; if each row holds one value of one channel, give {flag}"));
        let (count, cure) = (columns.len(), cure.unwrap_or_default());
        return Err(format!("causality needs two or more columns of signals, not {count}{cure}"));
    }
    for &column in columns.iter().filter(|&&column| !layout.names[column].is_empty()) {
        if names[column] != printable(&layout.names[column]) {
            notes.push(format!("{} repeats a name, and is called {}", layout.column(column), names[column]));
        }
    }
    let numeric = [&columns[..], &selection.covariates].concat();
    let mark = reading.decimal.map_or_else(|| decimal::find(&layout, &numeric), Ok)?;
    let value = |(row, column)| layout.value(row, column, mark, reading.gaps);
    let by_row = layout.rows.iter().flat_map(|row| columns.iter().map(move |&column| (row, column)));
    let by_column =
        selection.covariates.iter().flat_map(|&column| layout.rows.iter().map(move |row| (row, column)));
    let frames: Vec<f64> = by_row.map(value).collect::<Result<_, _>>()?;
    let covariates: Vec<f64> = by_column.map(value).collect::<Result<_, _>>()?;
    let ends = starts.iter().skip(1).chain([&rows]);
    let mut table = Table {
        names: columns.iter().map(|&column| names[column].clone()).collect(),
        frames,
        covariates,
        trials: starts.iter().zip(ends).map(|(&start, &end)| start..end).collect(),
        lines: layout.rows.iter().map(|row| row.line.number).collect(),
        line_word: layout.line_word(),
        has_rising_channel,
        rate: timing::rate(&layout, &survey, &names, mark, reading)?,
        seasons: timing::seasons(&layout, &survey, reading.season),
        headings: names,
        columns,
    };
    table.blank_rows_without_covariates();
    Ok(table)
}
