//! Tells the names from the titles and units above the samples, and from a damaged first sample.

use super::cell::{is_integer, is_missing, is_number, is_number_like};
use super::reading::{Header, Reading};
use super::rows::{Line, Row};
use super::settings::{is_keyed, is_sample_count, is_setting, is_titles};
use super::shape::{Shape, note_skipped};
use super::text::{excerpt, sampled};
use super::vocabulary::{is_among, words};

const UNITS: &str = "s sec seconds ms msec min hz bpm v mv uv µv μv volts microvolts t ft mmhg kpa cmh2o l ml \
                     l/s l/min % au a.u. a.u n.u. nu mm cm m g °c unit units double float int";

/// Columns at the end that may be named and yet be empty in nearly every row.
const REMARKS: &str =
    "comment comments annotation annotations event events marker markers note notes remark remarks";

fn is_units(row: &Row) -> bool {
    let is_unit = |cell: &str| {
        let cell = cell.to_lowercase();
        !cell.is_empty()
            && (cell.starts_with(['(', '['])
                || !cell.contains(char::is_alphanumeric)
                || UNITS.split(' ').any(|unit| unit == cell))
    };
    2 * row.count(is_unit) >= row.count(|cell| !cell.is_empty())
}

/// R writes no name above its row names, which are text or rising whole numbers.
fn has_row_names(samples: &[Row], shape: &Shape) -> bool {
    let numbers: Option<Vec<i64>> = samples.iter().map(|row| row.cell(0).parse().ok()).collect();
    let only_first_is_quoted =
        |row: &Row| row.line.text.starts_with('"') && row.line.text.matches('"').count() == 2;
    !shape.numeric.contains(&0)
        || numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b))
        || sampled(samples).all(only_first_is_quoted)
}

/// The row as one name for each column, if it has as many.
fn names_in(row: &Row, samples: &[Row], shape: &Shape) -> Option<Vec<String>> {
    let mut names: Vec<String> = row.cells.iter().map(|cell| cell.replace('\n', " ")).collect();
    if shape.separator == ' ' && names.len() > shape.width {
        // Names with spaces in them stand further apart.
        let apart = row.line.text.split('\t').flat_map(|part| part.split("  ")).map(str::trim);
        names = apart.filter(|name| !name.is_empty()).map(str::to_owned).collect();
    }
    let is_spare = |name: &String| words(name).iter().all(|word| is_among(word, REMARKS));
    while names.len() > shape.width && names.last().is_some_and(is_spare) {
        names.pop();
    }
    if is_titles(row) && names.len() <= shape.width + 1 {
        // The key stands above the time, if the device wrote one, and the date if it wrote that too.
        names.remove(0);
        let leading = if names.len() + 1 == shape.width { "time" } else { "" };
        names.splice(..0, vec![leading.to_owned(); shape.width - names.len()]);
    }
    if names.len() + 1 == shape.width && has_row_names(samples, shape) {
        names.insert(0, String::new());
    }
    (shape.width..=shape.padded_width).contains(&names.len()).then_some(names)
}

/// Whether the numbers in the row run 0, 1, 2 or 1, 2, 3, as when channels are numbered.
fn counts_columns(row: &Row) -> bool {
    let numbers: Vec<_> = row.cells.iter().filter(|cell| is_number(cell)).collect();
    let counts_from =
        |first: usize| numbers.iter().zip(first..).all(|(cell, count)| **cell == count.to_string());
    numbers.len() > 1 && (counts_from(0) || counts_from(1))
}

/// Whether the row may be a sample with something wrong in it.
fn is_damaged_sample(row: &Row) -> bool {
    let filled = row.count(|cell| !cell.is_empty());
    let numbers = row.count(is_number);
    let is_numeric = numbers > 0 && 2 * numbers >= filled;
    !is_setting(row) && (is_numeric || (filled > 1 && row.count(is_number_like) == filled))
}

/// The last row of text that names most columns, passing over units, settings and rows with a number.
fn search<'r, 'a>(
    above: &'r [Row<'a>],
    samples: &[Row],
    shape: &Shape,
) -> Option<(&'r Row<'a>, Vec<String>)> {
    let named = |row: &'r Row<'a>| {
        let names = names_in(row, samples, shape)?;
        let is_name = |column: &&usize| !is_missing(&names[**column]) && !is_number(&names[**column]);
        let count = shape.numeric.iter().filter(is_name).count();
        let is_names = 2 * count > shape.numeric.len() && !is_damaged_sample(row);
        (is_names || is_titles(row)).then_some((row, names))
    };
    let candidates = || above.iter().rev().filter_map(named);
    let is_plain = |row: &Row| !is_units(row) && !is_setting(row) && row.count(is_number) == 0;
    // A row that says one thing of all its columns, such as their type or range, does not name them.
    let tells_apart = |row: &Row, names: &[String]| {
        let last = names.last().map_or("", String::as_str);
        let is_alike = row.count(|cell| cell == last) > (row.length() / 2).max(1);
        !is_alike && 2 * row.count(is_number_like) < row.length()
    };
    candidates()
        .find(|(row, _)| is_titles(row))
        .or_else(|| candidates().find(|(row, names)| is_plain(row) && tells_apart(row, names)))
        .or_else(|| candidates().find(|(row, _)| is_plain(row)))
        .or_else(|| candidates().next_back())
}

fn mismatch(row: &Row, shape: &Shape) -> String {
    let (number, count, width) = (row.line.number, row.length(), shape.width);
    let commas = match shape.separator {
        ',' if count < width => {
            "if commas are also decimal marks, save the table with semicolons, and otherwise "
        }
        _ => "",
    };
    format!(
        "line {number} has {count} names, but the samples have {width} cells; {commas}name each column, or give --header none if the line is a title"
    )
}

/// Refuses a table without names whose commas may be decimal marks as well.
fn check_commas(title: Option<&Row>, samples: &[Row], shape: &Shape) -> Result<(), String> {
    let is_whole = |row: &Row| row.count(is_integer) == row.length();
    if shape.separator != ',' || !sampled(samples).all(is_whole) {
        return Ok(());
    }
    let is_fraction = |cell: &str| cell.len() > 1 && cell.starts_with('0');
    let padded = samples.iter().find(|row| row.cells.iter().skip(1).any(|cell| is_fraction(cell)));
    let one_named_column =
        title.is_some() && shape.width == 2 && samples.iter().all(|row| !row.cell(1).starts_with('-'));
    match padded.or(samples.first().filter(|_| one_named_column)) {
        Some(Row { line, .. }) => Err(format!(
            "the commas in line {}, {}, may be decimal marks; if so, save two or more columns with semicolons between them, and if not, give --header none",
            line.number,
            excerpt(line.text)
        )),
        None => Ok(()),
    }
}

/// Channel numbers in place of names, or names in the last comment, as NumPy writes them.
fn unusual<'a>(
    all: &[Line<'a>],
    rows: &[Row<'a>],
    first: usize,
    shape: &Shape,
) -> Result<Option<(Line<'a>, Vec<String>)>, String> {
    let numbered = (first.saturating_sub(1)..=first).find(|&at| rows.get(at).is_some_and(counts_columns));
    if let Some(at) = numbered {
        let (row, below) = (&rows[at], &rows[at + 1..]);
        let number = row.line.number;
        if row.count(is_number) == row.length()
            && sampled(below).all(|row| row.count(is_integer) == row.count(is_number))
        {
            return Err(format!(
                "line {number} may number the channels or be the first sample; give --header {number} or --header none"
            ));
        }
        return Ok(names_in(row, below, shape).map(|names| (row.line, names)));
    }
    let last =
        all.iter().rev().find(|line| line.number < rows[first].line.number && !line.text.trim().is_empty());
    let Some(comment) = last.and_then(Line::comment) else { return Ok(None) };
    let splits = [shape.separator, ',', ' '].map(|separator| comment.split(separator));
    let is_names = |row: &&Row| row.count(is_number) == 0 && row.length() == shape.width;
    Ok(splits.iter().find(is_names).and_then(|row| names_in(row, rows, shape)).map(|names| (comment, names)))
}

/// A name for each column, empty if there is none, and the place in `rows` of the first sample.
pub(super) fn find(
    all: &[Line],
    rows: &[Row],
    shape: &Shape,
    reading: &Reading,
    notes: &mut Vec<String>,
) -> Result<(Vec<String>, usize), String> {
    let header = reading.header;
    let may_be_sample = |row: &Row| row.line.number >= reading.start && !is_sample_count(row, rows);
    let sample = rows.iter().position(|row| may_be_sample(row) && shape.is_sample(row)).unwrap_or(0);
    let (above, samples) = rows.split_at(sample);
    let mut found = None;
    if let Header::Line(number) = header {
        let line = all.iter().find(|line| line.number == number);
        let line = line.ok_or_else(|| format!("no row starts on line {number}; check --header"))?;
        let mut row = line.comment().unwrap_or(*line).split(shape.separator);
        let above = all.iter().take_while(|line| line.number < number);
        if is_keyed(&row)
            && !is_titles(&row)
            && let Some(titles) = above.map(|line| line.split(shape.separator)).find(is_titles)
        {
            notes.push(format!(
                "line {number} is a setting, so the names are those of line {}",
                titles.line.number
            ));
            row = titles;
        }
        found = Some((number, names_in(&row, samples, shape).ok_or_else(|| mismatch(&row, shape))?));
    } else if header == Header::Find {
        if let Some((row, names)) = search(above, samples, shape) {
            found = Some((row.line.number, names));
        } else if let Some((Line { number, text }, names)) = unusual(all, rows, sample, shape)? {
            notes.push(format!(
                "line {number} is taken for the names: {}; if it is not, give --header none",
                excerpt(text.trim())
            ));
            found = Some((number, names));
        } else {
            let title =
                above.iter().rfind(|row| row.length() > 0 && !is_damaged_sample(row) && !is_setting(row));
            let is_list = |row: &&Row| row.count(|cell| !cell.is_empty()) > 1 && row.length() != shape.width;
            if let Some(row) = title.filter(is_list).filter(|_| shape.separator != ' ') {
                return Err(mismatch(row, shape));
            }
            check_commas(title, samples, shape)?;
        }
    }

    // Below the names, whatever holds a number is a sample, and must pass as one.
    let names_line = found.as_ref().map(|(number, _)| *number);
    let starts = |row: &Row| match names_line {
        _ if !may_be_sample(row) || is_setting(row) => false,
        Some(number) if row.line.number <= number => false,
        // Ranges such as "2.000 V" may stand below the names.
        Some(_) if row.count(is_number) == 0 => shape.is_sample(row),
        Some(_) => shape.is_sample(row) || is_damaged_sample(row) || !is_units(row),
        None => shape.is_sample(row) || is_damaged_sample(row),
    };
    let first = rows.iter().position(starts).unwrap_or(rows.len());
    let skipped = rows[..first].iter().filter(|row| row.length() > 0 && Some(row.line.number) != names_line);
    note_skipped(skipped.map(|row| row.line), "above the samples", notes);
    Ok((found.map_or_else(|| vec![String::new(); shape.width], |(_, names)| names), first))
}
