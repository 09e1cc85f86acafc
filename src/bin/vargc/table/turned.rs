//! Tables with a row for each channel and a column for each sample.

use std::borrow::Cow;

use super::calendar::is_stamp;
use super::cell::{is_missing, is_number, is_text};
use super::layout::{Form, Layout};
use super::reading::{Header, Reading};
use super::rows::{self, Line, Row};
use super::shape::{commonest, note_skipped};

/// A row of times across the table stands within this many lines of its top.
const TOP_LINES: usize = 40;
/// Fewer years or dates in a row may be the names of channels.
const FEWEST_TIMES: usize = 4;

fn content(text: &str) -> Vec<Line<'_>> {
    rows::lines(text)
        .into_iter()
        .filter(|line| !line.text.trim().is_empty() && line.comment().is_none())
        .collect()
}

/// Whether most of the row is a run of years, or of dates.
fn runs_through_time(row: &Row) -> bool {
    let year = |cell: &str| cell.get(..4)?.parse::<u32>().ok().filter(|year| (1500..=2200).contains(year));
    let is_year = |cell: &&Cow<str>| cell.len() == 4 || cell.get(4..5) == Some(" ");
    let years: Vec<u32> = row.cells.iter().filter(is_year).filter_map(|cell| year(cell)).collect();
    let steps_evenly = |step: u32| years.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == step);
    let years = if [1, 5, 10].into_iter().any(steps_evenly) { years.len() } else { 0 };
    let times = years.max(row.count(|cell| !is_number(cell) && is_stamp(cell)));
    times >= FEWEST_TIMES && 2 * times > row.length()
}

/// Refuses a table whose heading runs through time, unless the user has named its columns as channels.
pub(super) fn check_upright(text: &str, reading: &Reading) -> Result<(), String> {
    let top = text.match_indices('\n').nth(TOP_LINES).map_or(text, |(end, _)| &text[..end]);
    let lines = content(top);
    let Some(separator) = rows::separator(&lines).filter(|_| reading.channels.is_empty()) else {
        return Ok(());
    };
    let rows: Vec<Row> = lines.iter().map(|line| line.split(separator)).collect();
    let across: Vec<usize> = (0..rows.len()).filter(|&at| runs_through_time(&rows[at])).collect();
    let is_led_by_text = |row: &Row| is_text(row.cell(0)) && row.count(is_number) > 0;
    match across[..] {
        [at] if 2 * rows[at + 1..].iter().filter(|row| is_led_by_text(row)).count() > rows.len() - at - 1 => {
            Err(format!(
                "line {} runs through years or dates, so the channels are in rows; give --channels-in-rows \
             (or, if those columns are the channels, name them in --channels)",
                rows[at].line.number
            ))
        }
        _ => Ok(()),
    }
}

/// How many columns at the left hold names and codes.
fn label_columns(rows: &[Row]) -> usize {
    let heads_numbers = 2 * rows[0].count(is_number) > rows[0].length();
    let is_label = |column: &usize| {
        let texts = rows.iter().filter(|row| is_text(row.cell(*column))).count();
        // Above channels that go by number stands a word, or nothing.
        let is_corner = *column == 0 && heads_numbers && !is_number(rows[0].cell(0));
        2 * texts > rows.len() || is_corner
    };
    (0..rows[0].length()).take_while(is_label).count()
}

/// The table turned round. Each sample's "line" is its column in the file.
pub(super) fn layout<'a>(
    text: &'a str,
    reading: &Reading,
    notes: &mut Vec<String>,
) -> Result<Layout<'a>, String> {
    if reading.header != Header::Find || reading.long.is_some() {
        return Err("with --channels-in-rows the names are the first cell of each row; leave out --header and --long, \
                    and give --start LINE to pass over titles"
            .to_owned());
    }
    let lines: Vec<Line> = content(text).into_iter().filter(|line| line.number >= reading.start).collect();
    let separator =
        rows::separator(&lines).ok_or("no line holds numbers in two or more columns; check the file")?;
    let all = lines.iter().map(|line| line.split(separator));
    let all: Vec<Row> = all.filter(|row| row.length() > 0).collect();
    let usual = commonest(all.iter().filter(|row| row.count(is_number) > 1).map(|row| row.cells.len()));
    let is_title = |row: &Row| row.count(is_number) <= 1 && 2 * row.length() <= usual;
    let (titles, channels): (Vec<Row>, Vec<Row>) = all.into_iter().partition(is_title);
    note_skipped(titles.iter().map(|row| row.line), "with too few values for a channel", notes);
    if channels.is_empty() {
        return Err("the file holds no samples".to_owned());
    }
    if let Some(row) = channels.iter().find(|row| row.length() > usual || row.cells.len() + 1 < usual) {
        return Err(format!(
            "line {} has {} cells where the table has {usual}; mend the line, and write NaN for a missing value",
            row.line.number,
            row.cells.len()
        ));
    }
    let labels = label_columns(&channels);
    // The times across the top often go on past the last value.
    let has_values = |column: &usize| channels[1..].iter().any(|row| !is_missing(row.cell(*column)));
    let first = (labels..usual).find(has_values).ok_or("the file holds no samples")?;
    let last = (labels..usual).rfind(has_values).unwrap_or(first);
    if let empty @ 1.. =
        (labels..first).chain(last + 1..usual).filter(|&at| !channels[0].cell(at).is_empty()).count()
    {
        notes.push(format!("skipped {empty} of the first and last columns, which hold no values"));
    }
    let sample = |column: usize| Row {
        line: Line { number: column + 1, text: "" },
        cells: channels.iter().map(|row| row.cells.get(column).cloned().unwrap_or_default()).collect(),
    };
    Ok(Layout {
        separator,
        names: channels
            .iter()
            .map(|row| if labels > 0 { row.cell(0).to_owned() } else { String::new() })
            .collect(),
        rows: (first..=last).map(sample).collect(),
        form: Form::Turned,
    })
}
