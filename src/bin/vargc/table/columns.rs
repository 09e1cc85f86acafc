//! Turns the columns that hold signals into numbers, and leaves the others out with a note.

use vargc::Gaps;

use super::cell::{any_number, is_date, is_missing, is_number, is_number_like, number};
use super::clock::Clock;
use super::layout::Layout;
use super::rows::Row;
use super::{Reading, Table, decimal, excerpt, printable};

const SUMMARIES: [&str; 7] = ["total", "totals", "sum", "mean", "average", "sd", "std"];
const BACKWARD: &str = "runs backward, which would reverse every direction; sort the rows oldest first";

impl Layout<'_> {
    fn column(&self, column: usize) -> String {
        match self.names[column].as_str() {
            "" => format!("column {}", column + 1),
            name => format!("column {} ({})", column + 1, excerpt(name)),
        }
    }

    pub(super) fn place(&self, row: &Row, column: usize) -> String {
        format!("line {}, {}", row.line.number, self.column(column))
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    fn distinct_names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for (column, name) in self.names.iter().enumerate() {
            let mut name = if name.is_empty() { format!("col{}", column + 1) } else { printable(name) };
            while names.contains(&name) {
                name += &format!("#{}", column + 1);
            }
            names.push(name);
        }
        names
    }

    /// Whether the column holds a signal. If not, the notes say what it holds.
    fn is_signal(&self, column: usize, fs: Option<f64>, notes: &mut Vec<String>) -> Result<bool, String> {
        let label = self.column(column);
        let filled: Vec<&str> = self.cells(column).filter(|cell| !is_missing(cell)).collect();
        let mostly =
            |holds: fn(&str) -> bool| 2 * filled.iter().filter(|cell| holds(cell)).count() >= filled.len();
        if filled.is_empty() {
            let is_padding = self.names[column].is_empty() && self.cells(column).all(str::is_empty);
            notes.extend((!is_padding).then(|| format!("{label} is left out: it holds no values")));
            return Ok(false);
        }
        if !mostly(is_number_like) {
            let starts_with_year = |cell: &&str| cell.find('-') == Some(4);
            let dates = mostly(is_date);
            if dates
                && filled.iter().all(starts_with_year)
                && filled.is_sorted_by(|a, b| a >= b)
                && filled.first() != filled.last()
            {
                return Err(format!("{label} {BACKWARD}"));
            }
            let kind = if dates { "dates or times" } else { "text" };
            notes.push(format!("{label} is left out: it holds {kind}, such as {}", excerpt(filled[0])));
            return Ok(false);
        }
        // Read under either mark, since a time may be written otherwise than the signals.
        let mark = if filled.iter().all(|cell| number(cell, '.').is_some()) { '.' } else { ',' };
        let read = |cell| number(cell, mark).or_else(|| any_number(cell)).unwrap_or(f64::NAN);
        let clock =
            Clock::new(&self.names[column], &self.cells(column).map(read).collect::<Vec<_>>(), &self.rows);
        if clock.runs_backward() {
            return Err(format!("{label} {BACKWARD}"));
        }
        if !clock.runs_forward() {
            return Ok(true);
        }
        notes.push(format!(
            "{label} is left out: it counts up like a time or an index; --channels can name it as a signal"
        ));
        notes.extend(clock.objection(fs).map(|objection| format!("{label} {objection}")));
        Ok(false)
    }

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
            _ if 2 * row.count(is_number_like) <= row.length() => {
                format!(
                    "is not a number; mend it, or give --header {} if this line names the columns",
                    row.line.number
                )
            }
            _ => "is not a number; mend it, write NaN if it is missing, or --drop the column".to_owned(),
        };
        Err(format!("{}: {} {fault}", self.place(row, column), excerpt(cell)))
    }
}

pub(super) fn signals(layout: &Layout, reading: &Reading, notes: &mut Vec<String>) -> Result<Table, String> {
    let (rows, width) = (layout.rows.len(), layout.names.len());
    if rows < width && reading.channels.is_empty() {
        return Err(format!(
            "there are {width} columns but only {rows} rows; give each sample a row and each channel a column"
        ));
    }
    layout.check_for_summary()?;
    let names = layout.distinct_names();
    let (chosen, asked) = reading.choose(&names)?;
    let mut columns = Vec::new();
    for column in chosen {
        if asked || layout.is_signal(column, reading.fs, notes)? {
            columns.push(column);
        }
    }
    if columns.len() < 2 {
        return Err(format!("causality needs two or more columns of signals, not {}", columns.len()));
    }
    for &column in columns.iter().filter(|&&column| !layout.names[column].is_empty()) {
        if names[column] != printable(&layout.names[column]) {
            notes.push(format!("{} repeats a name, and is called {}", layout.column(column), names[column]));
        }
    }
    let mark = reading.decimal.map_or_else(|| decimal::find(layout, &columns), Ok)?;
    let cells = layout.rows.iter().flat_map(|row| columns.iter().map(move |&column| (row, column)));
    let frames =
        cells.map(|(row, column)| layout.value(row, column, mark, reading.gaps)).collect::<Result<_, _>>()?;
    Ok(Table { names: columns.iter().map(|&column| names[column].clone()).collect(), frames })
}
