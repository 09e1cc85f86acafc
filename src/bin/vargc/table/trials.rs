//! Cuts the rows into trials, by columns that label them or by the breaks in a clock.

use std::collections::HashMap;

use super::cell::is_missing;
use super::content::{Content, content};
use super::layout::Layout;
use super::selection::Selection;
use super::vocabulary::Meaning;

/// For each row, the number of its label, in order of appearance. An empty cell continues the one above.
fn labels(layout: &Layout, columns: &[usize]) -> Vec<usize> {
    let mut known = HashMap::new();
    let mut label = vec![""; columns.len()];
    let mut numbers = Vec::new();
    for row in &layout.rows {
        for (part, &column) in label.iter_mut().zip(columns) {
            // NA is also Namibia.
            let cell = row.cell(column);
            let is_gap = cell.is_empty() || row.count(is_missing) == row.cells.len();
            *part = if is_gap { part } else { cell };
        }
        let next = known.len();
        numbers.push(*known.entry(label.clone()).or_insert(next));
    }
    numbers
}

fn changes(labels: &[usize]) -> Vec<usize> {
    (0..labels.len()).filter(|&row| row == 0 || labels[row] != labels[row - 1]).collect()
}

/// A run of rows with one label is a trial. If the labels take turns, as in a panel sorted by date, the
/// rows of each are first brought together.
fn by_labels(layout: &mut Layout, columns: &[usize]) -> Result<Vec<usize>, String> {
    let mut labels = labels(layout, columns);
    let is_scattered = |labels: &[usize]| 2 * changes(labels).len() > labels.len();
    if is_scattered(&labels) {
        let mut rows: Vec<_> = labels.into_iter().zip(layout.rows.drain(..)).collect();
        rows.sort_by_key(|(label, _)| *label);
        (labels, layout.rows) = rows.into_iter().unzip();
        let is_clock = |column: &&usize| {
            matches!(Meaning::of(&layout.names[**column]), Meaning::Time | Meaning::Year | Meaning::Count)
        };
        if let Some(&column) =
            columns.iter().find(is_clock).or(columns.first().filter(|_| is_scattered(&labels)))
        {
            return Err(format!(
                "--trials: {} changes from row to row, so it labels no trials; if it is a time or a count \
                 that starts again with each, give --split-at {} in its place",
                layout.column(column),
                layout.argument(column)
            ));
        }
    }
    Ok(changes(&labels))
}

/// The rows on which trials start. It may reorder the rows.
pub(super) fn arrange(
    layout: &mut Layout,
    selection: &Selection,
    notes: &mut Vec<String>,
) -> Result<Vec<usize>, String> {
    let mut starts =
        if selection.trials.is_empty() { vec![0] } else { by_labels(layout, &selection.trials)? };
    for &column in &selection.split_at {
        match content(layout, column, &starts) {
            // The survey refuses it.
            Content::Clock(clock) if clock.runs_backward() => {}
            Content::Clock(clock) if clock.breaks().is_empty() => {
                notes.push(format!("--split-at splits nothing: {} has no break", layout.column(column)));
            }
            Content::Clock(clock) => starts.extend(clock.breaks()),
            _ => {
                return Err(format!(
                    "--split-at: {} holds no times or counts; if it labels the trials, give --trials {} in its place",
                    layout.column(column),
                    layout.argument(column)
                ));
            }
        }
        starts.sort_unstable();
    }
    Ok(starts)
}
