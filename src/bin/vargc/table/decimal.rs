//! Finds the decimal mark of the file. A cell such as `1,234` never decides it.

use super::cell::{bare, is_grouped, is_integer, number};
use super::layout::Layout;
use super::text::excerpt;

/// Whether the cell is one number under a decimal point and another under a decimal comma.
fn is_ambiguous(cell: &str) -> bool {
    let is_mark = |c: char| c == '.' || c == ',';
    cell.matches(is_mark).count() == 1 && is_grouped(&bare(cell), is_mark)
}

pub(super) fn find(layout: &Layout, columns: &[usize]) -> Result<char, String> {
    let cells = || {
        layout.rows.iter().flat_map(|row| columns.iter().map(move |&column| (row, column, row.cell(column))))
    };
    let votes = |mark: char, other: char| {
        let decides = |cell: &str| {
            cell.contains(['.', ',']) && number(cell, other).is_none() && number(cell, mark).is_some()
        };
        cells().filter(|(.., cell)| decides(cell)).count()
    };
    if layout.separator == ',' && !cells().any(|(.., cell)| cell.contains(',')) {
        return Ok('.');
    }
    let (points, commas) = (votes('.', ','), votes(',', '.'));
    let mut ambiguous = cells().filter(|(.., cell)| is_ambiguous(cell)).peekable();
    let undecided = points + commas == 0;
    let has_comma = ambiguous.peek().is_some_and(|(.., cell)| cell.contains(','));
    let mark = if commas > points || (undecided && has_comma) { ',' } else { '.' };
    // If all cells of a column are ambiguous, the choice only scales it, which changes no measure.
    let is_mixed = |column: &usize| layout.rows.iter().any(|row| is_integer(&bare(row.cell(*column))));
    let mixed: Vec<usize> = columns.iter().copied().filter(|column| undecided && is_mixed(column)).collect();
    match ambiguous.find(|(_, column, cell)| !cell.contains(mark) || mixed.contains(column)) {
        Some((row, column, cell)) => Err(format!(
            "{}: {} may have a decimal mark or a thousands separator; give --decimal point or --decimal comma",
            layout.place(row, column),
            excerpt(cell)
        )),
        None => Ok(mark),
    }
}
