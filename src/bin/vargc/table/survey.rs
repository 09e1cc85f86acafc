//! Finds the columns that hold signals, and checks the order of the rows against the others.

use std::collections::BTreeSet;

use super::calendar::is_season;
use super::cell::{is_missing, is_text, number};
use super::clock::{Clock, Weight};
use super::content::{Content, content};
use super::layout::{Form, Layout};
use super::reading::Reading;
use super::selection::Selection;
use super::text::excerpt;
use super::vocabulary::Meaning;

pub(super) struct Survey<'a> {
    layout: &'a Layout<'a>,
    selection: &'a Selection,
    starts: &'a [usize],
    /// One for each column.
    contents: Vec<Content>,
}

impl<'a> Survey<'a> {
    pub(super) fn new(layout: &'a Layout, selection: &'a Selection, starts: &'a [usize]) -> Self {
        let of = |column| match selection.asked && selection.channels.contains(&column) {
            true => Content::Signal { only_rises: false },
            false => content(layout, column, starts),
        };
        Self { layout, selection, starts, contents: (0..layout.names.len()).map(of).collect() }
    }

    pub(super) fn clock(&self, column: usize) -> Option<&Clock> {
        match &self.contents[column] {
            Content::Clock(clock) => Some(clock),
            _ => None,
        }
    }

    /// The clock of a column of numbers as the signals' decimal mark reads it, if that mark can. Only the size of its
    /// steps, which a rate needs, depends on whether 1,234 holds thousands.
    pub(super) fn clock_by_mark(&self, column: usize, mark: char) -> Option<Clock> {
        let read = |cell: &str| number(cell, mark).or(is_missing(cell).then_some(f64::NAN));
        let values: Vec<f64> = self.layout.cells(column).map(read).collect::<Option<_>>()?;
        Clock::of_numbers(&values, Meaning::Time, true, self.starts)
    }

    /// The clocks that are heard: all but those that were left aside and may be mere counts.
    pub(super) fn clocks(&self) -> impl Iterator<Item = (usize, &Clock)> {
        let clocks = (0..self.contents.len()).filter_map(|column| Some((column, self.clock(column)?)));
        clocks.filter(|(column, clock)| match clock.weight {
            _ if self.selection.channels.contains(column) || self.selection.split_at.contains(column) => true,
            Weight::Count => false,
            Weight::Time => !self.selection.dropped.contains(column),
            Weight::Date => true,
        })
    }

    pub(super) fn only_rises(&self, column: usize) -> bool {
        matches!(self.contents[column], Content::Signal { only_rises: true })
    }

    /// The flag that would read the table in long form, if a column's names take turns beside one of values.
    pub(super) fn long_form(&self, values: usize) -> Option<String> {
        let is_names = |column: &usize| {
            let names = self.layout.cells(*column).collect::<BTreeSet<_>>().len();
            matches!(self.contents[*column], Content::Text)
                && (2..=self.layout.rows.len() / 3).contains(&names)
        };
        let last = (0..self.contents.len()).rfind(is_names).filter(|_| self.layout.form == Form::Upright)?;
        // A channel's unit follows its name, and changes with it.
        let names =
            (0..=last).find(|column| is_names(column) && self.changes(*column).eq(self.changes(last)))?;
        Some(format!("--long {},{}", self.layout.argument(names), self.layout.argument(values)))
    }

    fn meaning(&self, column: usize) -> Meaning {
        Meaning::of(&self.layout.names[column])
    }

    /// The rows, within trials, on which the column takes another value.
    fn changes(&self, column: usize) -> impl Iterator<Item = usize> {
        let cell = move |row: usize| self.layout.rows[row].cell(column);
        let differs = move |&row: &usize| cell(row) != cell(row - 1) && !is_missing(cell(row));
        (1..self.layout.rows.len()).filter(differs).filter(|row| self.starts.binary_search(row).is_err())
    }

    /// Whether the column changes only where the clock starts again.
    fn follows(&self, column: usize, restarts: &[usize]) -> bool {
        self.changes(column).next().is_some()
            && self.changes(column).all(|row| restarts.binary_search(&row).is_ok())
    }

    /// The columns that stay the same between the restarts of a clock.
    fn markers(&self, restarts: &[usize]) -> Vec<usize> {
        (0..self.contents.len()).filter(|&column| self.follows(column, restarts)).collect()
    }

    fn check_direction(&self, reading: &Reading) -> Result<(), String> {
        for (column, clock) in self.clocks().filter(|(_, clock)| clock.runs_backward()) {
            // Row numbers keep their old order when a table is sorted by date.
            let overrules = |(_, other): (usize, &Clock)| match clock.weight {
                _ if !other.runs_forward() => false,
                Weight::Count => other.weight > Weight::Count,
                _ => other.weight >= clock.weight && other.restarts().is_empty(),
            };
            if !self.clocks().any(overrules) {
                let cure = match reading.newest_first {
                    true => "leave out --newest-first, and sort the rows oldest first if they are not",
                    false => "sort the rows oldest first, or give --newest-first",
                };
                let label = self.layout.column(column);
                return Err(format!("{label} runs backward, which would reverse every direction; {cure}"));
            }
        }
        Ok(())
    }

    /// A column whose values take turns while the clock stands still, as the firms of a panel do.
    fn panel_members(&self) -> Option<usize> {
        let rows = self.layout.rows.len();
        (0..self.contents.len()).find(|&column| {
            let is_text =
                matches!(self.contents[column], Content::Text) && !self.layout.cells(column).all(is_season);
            (is_text || self.meaning(column) == Meaning::Label)
                && 10 * self.changes(column).count() >= 9 * rows
                && 4 * self.layout.cells(column).collect::<BTreeSet<_>>().len() <= rows
        })
    }

    /// What the clock says against the rows being one record, evenly spaced at this rate.
    fn objection(&self, column: usize, clock: &Clock, fs: Option<f64>) -> Option<String> {
        let layout = self.layout;
        let line = |row: usize| layout.line(&layout.rows[row]);
        let restarts = clock.restarts();
        let markers = self.markers(&restarts);
        let is_calendar = |marker: &usize| self.clock(*marker).is_some_and(|coarser| coarser.is_calendar);
        let marker =
            markers.iter().copied().find(|&marker| self.changes(marker).eq(restarts.iter().copied()));
        // The month starts again with each year, and that is no break.
        let is_field =
            clock.weight == Weight::Count && (clock.is_calendar || markers.iter().any(is_calendar));
        if is_field && !marker.is_some_and(|marker| self.labels_trials(marker)) {
            return None;
        }
        if !clock.runs_forward() {
            let row = *restarts.first().filter(|_| !clock.runs_backward())?;
            return Some(format!(
                "is out of order at {}, but the rows are analysed as they stand; sort them oldest first",
                line(row)
            ));
        }
        if let Some(members) =
            self.panel_members().filter(|_| clock.repeats() && clock.weight > Weight::Count)
        {
            return Some(format!(
                "repeats for each value of {}, but the rows are analysed as consecutive; give --trials {} to take each apart",
                layout.column(members),
                layout.argument(members)
            ));
        }
        if let Some(&row) = restarts.first() {
            let cure = match marker {
                Some(marker) => self.trials_flag(marker),
                None => format!("--split-at {}", layout.argument(column)),
            };
            return Some(format!(
                "starts again at {}, but the rows are analysed as consecutive; give {cure} to make each stretch a trial",
                line(row)
            ));
        }
        if let Some(&row) = clock.breaks().first() {
            return Some(format!(
                "jumps at {}, but the rows are analysed as consecutive; to break the record there, give --split-at {}",
                line(row),
                layout.argument(column)
            ));
        }
        let is_time = self.meaning(column) == Meaning::Time && !clock.is_stamped && !clock.is_calendar;
        let fs = fs.filter(|_| is_time)?;
        let rate = clock.other_rate(fs)?;
        Some(format!("implies a rate of {rate:.4} Hz if it is in seconds, but --fs is {fs}"))
    }

    /// The flag that adds this column to those that label the trials.
    fn trials_flag(&self, column: usize) -> String {
        let columns = self.selection.trials.iter().chain([&column]);
        format!(
            "--trials {}",
            columns.map(|&column| self.layout.argument(column)).collect::<Vec<_>>().join(",")
        )
    }

    /// Whether the column is named like a label of trials, and keeps its value over stretches of rows.
    fn labels_trials(&self, column: usize) -> bool {
        let most = self.layout.rows.len() / 3;
        self.meaning(column) == Meaning::Label && (1..=most).contains(&self.changes(column).count())
    }

    /// Why the column is no signal, if it is not.
    fn reason(&self, column: usize, labels: &[usize]) -> Option<String> {
        let example = || excerpt(self.layout.cells(column).find(|cell| !is_missing(cell)).unwrap_or(""));
        let escape = "; --channels can name it as a signal";
        Some(match &self.contents[column] {
            Content::Nothing => "it holds no values".to_owned(),
            Content::Text => format!("it holds text, such as {}", example()),
            Content::Dates | Content::Clock(Clock { is_stamped: true, .. }) => {
                format!("it holds dates or times, such as {}", example())
            }
            Content::Clock(Clock { modulus: Some(modulus), .. }) => {
                format!("it is a counter that wraps at {modulus}{escape}")
            }
            Content::Clock(clock) if clock.runs_backward() => format!("it counts down like an index{escape}"),
            Content::Clock(_) => format!("it counts up like a time or an index{escape}"),
            Content::Signal { .. } if !self.selection.asked && labels.contains(&column) => {
                format!("it labels stretches of rows{escape}")
            }
            Content::Signal { .. } => return None,
        })
    }

    /// Text where a time belongs marks a row that is no sample, such as a setting or a yearly mean.
    fn check_times(&self, notes: &mut Vec<String>) -> Result<(), String> {
        for (column, _) in self.clocks() {
            let worded = self.layout.rows.iter().filter(|row| is_text(row.cell(column)));
            let Some(row) = worded.min_by_key(|row| row.line.number) else { continue };
            let fault =
                format!("{}: {} is no time", self.layout.place(row, column), excerpt(row.cell(column)));
            match self.layout.start_below(row).as_str() {
                "" => notes.push(format!(
                    "{fault}, but its row is taken as a sample; delete the line if it is none"
                )),
                start => return Err(format!("{fault}; mend it{start}")),
            }
        }
        Ok(())
    }

    /// The columns that say which trial, or which member of a panel, a row belongs to.
    fn labels(&self) -> Vec<usize> {
        let forward = self.clocks().filter(|(_, clock)| clock.runs_forward());
        let mut labels: Vec<usize> = forward.flat_map(|(_, clock)| self.markers(&clock.restarts())).collect();
        labels.extend(self.panel_members());
        let is_label = |&column: &usize| {
            // A firm's number or size is the same throughout its trial.
            let may_be_fixed = self.starts.len() > 1 || self.meaning(column) == Meaning::Label;
            self.labels_trials(column) || (may_be_fixed && self.changes(column).next().is_none())
        };
        labels.extend((0..self.contents.len()).filter(is_label));
        labels
    }

    /// What speaks against the rows being one record.
    fn objections(&self, labels: &[usize], fs: Option<f64>) -> Vec<String> {
        let layout = self.layout;
        let clocks =
            self.clocks().filter(|(column, clock)| clock.weight > Weight::Count || !labels.contains(column));
        let objection = |(column, clock)| {
            Some(format!("{} {}", layout.column(column), self.objection(column, clock, fs)?))
        };
        let mut objections: Vec<String> = clocks.filter_map(objection).collect();
        let is_unused = |column: &usize| !self.selection.asked && self.labels_trials(*column);
        let unused = self.selection.channels.iter().copied().filter(is_unused);
        if let Some(column) = unused.max_by_key(|&column| self.changes(column).count())
            && !objections.iter().any(|objection| objection.contains("--trials"))
        {
            let (label, flag) = (layout.column(column), self.trials_flag(column));
            objections.push(format!(
                "lags reach across the changes of {label}; give {flag} to make each stretch a trial"
            ));
        }
        objections
    }

    /// The columns of signals. The notes say what the others hold, and what is amiss in the order of the rows.
    pub(super) fn signals(&self, reading: &Reading, notes: &mut Vec<String>) -> Result<Vec<usize>, String> {
        self.check_direction(reading)?;
        self.check_times(notes)?;
        let layout = self.layout;
        let labels = self.labels();
        let mut signals = Vec::new();
        for &column in &self.selection.channels {
            let label = layout.column(column);
            let is_padding = || layout.names[column].is_empty() && layout.cells(column).all(str::is_empty);
            match self.reason(column, &labels) {
                Some(_) if is_padding() => {}
                Some(reason) => notes.push(format!("{label} is left out: {reason}")),
                None => signals.push(column),
            }
            if self.only_rises(column) {
                notes.push(format!(
                    "{label} only rises, but unevenly, and is kept as a signal; if it is a time, give --drop {}",
                    layout.argument(column)
                ));
            }
        }
        notes.extend(self.objections(&labels, reading.fs));
        Ok(signals)
    }
}
