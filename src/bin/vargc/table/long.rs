//! Tables in long form, where each row holds one value of one channel.

use std::borrow::Cow;
use std::collections::HashMap;

use super::cell::{is_missing, is_number};
use super::layout::{Form, Layout};
use super::rows::Row;
use super::selection::listed;
use super::text::{distinct_names, excerpt};

/// For each item, its number in order of first appearance.
fn numbered<T: std::hash::Hash + Eq>(items: impl Iterator<Item = T>) -> Vec<usize> {
    let mut known = HashMap::new();
    let number = |item| {
        let next = known.len();
        *known.entry(item).or_insert(next)
    };
    items.map(number).collect()
}

/// The row on which each number first appears.
fn first_rows(numbers: &[usize]) -> Vec<usize> {
    let mut firsts = Vec::new();
    for (row, &number) in numbers.iter().enumerate() {
        firsts.extend((number == firsts.len()).then_some(row));
    }
    firsts
}

/// Whether the column can tell samples apart, which a channel's unit and the number of a row cannot.
fn tells_samples(layout: &Layout, column: usize, channels: &[usize], firsts: &[usize]) -> bool {
    let cells: Vec<&str> = layout.cells(column).collect();
    let follows_channel = cells.iter().zip(channels).all(|(cell, &channel)| *cell == cells[firsts[channel]]);
    let counts_rows = |first: i64| cells.iter().zip(first..).all(|(cell, count)| cell.parse() == Ok(count));
    !follows_channel && !cells[0].parse().is_ok_and(counts_rows)
}

/// The samples in their order in time. Where the channels come one after another, a sample that the first of them
/// lacks is met late, and belongs after the one that precedes it in its own channel.
fn in_order(samples: &[usize], channels: &[usize], count: usize) -> Vec<usize> {
    if 2 * channels.windows(2).filter(|pair| pair[0] != pair[1]).count() > channels.len() {
        return (0..count).collect();
    }
    // A linked list, whose head is at `count`.
    let mut next: Vec<Option<usize>> = vec![None; count + 1];
    let (mut latest, mut met) = (HashMap::new(), 0);
    for (&sample, &channel) in samples.iter().zip(channels) {
        let before = latest.insert(channel, sample).unwrap_or(count);
        if sample == met {
            next[sample] = next[before].replace(sample);
            met += 1;
        }
    }
    std::iter::successors(next[count], |&sample| next[sample]).collect()
}

/// Without a time, the nth value of each channel is one sample.
fn by_position(channels: &[usize], count: usize) -> Result<Vec<usize>, String> {
    let mut seen = vec![0; count];
    let position = |&channel: &usize| {
        seen[channel] += 1;
        seen[channel] - 1
    };
    let samples = channels.iter().map(position).collect();
    match seen.iter().all(|own| *own == seen[0]) {
        true => Ok(samples),
        false => {
            Err("--long: the channels differ in length, and no column says which values belong together; \
                      add a column of times"
                .to_owned())
        }
    }
}

/// The table with a column for each channel, after the columns that tell the samples apart.
pub(super) fn widen<'a>(long: Layout<'a>, list: &str, notes: &mut Vec<String>) -> Result<Layout<'a>, String> {
    let named = listed("--long", &[list.to_owned()], &distinct_names(&long.names))?;
    let [name, value, ref given @ ..] = named[..] else {
        return Err(
            "--long takes two columns; give that of the names and that of the values, as in channel,value"
                .to_owned(),
        );
    };
    if let Some(row) =
        long.rows.iter().find(|row| !is_number(row.cell(value)) && !is_missing(row.cell(value)))
    {
        return Err(format!(
            "{}: {} is not a number; mend it, or check that --long gives the names first and the values second",
            long.place(row, value),
            excerpt(row.cell(value))
        ));
    }
    let channels = numbered(long.cells(name));
    let firsts = first_rows(&channels);
    let others = (0..long.names.len()).filter(|column| !named.contains(column));
    let (mut keys, unused): (Vec<usize>, Vec<usize>) =
        others.partition(|&column| given.is_empty() && tells_samples(&long, column, &channels, &firsts));
    keys.extend(given);
    notes.extend(
        unused
            .iter()
            .map(|&column| format!("{} is left out: it tells no samples apart", long.column(column))),
    );
    let samples = match keys.is_empty() {
        true => by_position(&channels, firsts.len())?,
        false => {
            numbered(long.rows.iter().map(|row| keys.iter().map(|&key| row.cell(key)).collect::<Vec<_>>()))
        }
    };
    let starts = first_rows(&samples);
    // This also keeps the wide table within a few times the size of the file.
    if firsts.len() > 1
        && (starts.len() == long.rows.len()
            || starts.len().saturating_mul(firsts.len()) > 20 * long.rows.len())
    {
        return Err(
            "--long: the channels hardly share a sample; name the columns of the times after those of the \
                    names and the values, as in channel,value,time, and put the channels on common times"
                .to_owned(),
        );
    }
    let mut sources: Vec<Option<&Row>> = vec![None; starts.len() * firsts.len()];
    for ((row, sample), channel) in long.rows.iter().zip(&samples).zip(&channels) {
        if let Some(earlier) = sources[sample * firsts.len() + channel].replace(row) {
            return Err(format!(
                "lines {} and {} both give {} for one sample; delete one, or add the column that tells them apart",
                earlier.line.number,
                row.line.number,
                excerpt(row.cell(name))
            ));
        }
    }
    let wide = |sample: usize| {
        let first = &long.rows[starts[sample]];
        let values = sources[sample * firsts.len()..][..firsts.len()].iter();
        let values = values.map(|row| row.map_or(Cow::from(""), |row| row.cells[value].clone()));
        Row {
            line: first.line,
            cells: keys.iter().map(|&key| first.cells[key].clone()).chain(values).collect(),
        }
    };
    let names = keys.iter().map(|&key| long.names[key].clone());
    Ok(Layout {
        separator: long.separator,
        names: names.chain(firsts.iter().map(|&row| long.rows[row].cell(name).to_owned())).collect(),
        rows: in_order(&samples, &channels, starts.len()).into_iter().map(wide).collect(),
        form: Form::Long,
    })
}
