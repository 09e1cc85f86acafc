//! What a column holds.

use super::calendar::Timeline;
use super::cell::{any_number, is_date, is_missing, is_number, is_number_like, number};
use super::clock::Clock;
use super::layout::Layout;
use super::text::sampled;
use super::vocabulary::Meaning;

pub(super) enum Content {
    Nothing,
    Text,
    /// In a spelling that cannot be read.
    Dates,
    Clock(Clock),
    Signal {
        only_rises: bool,
    },
}

/// `starts` are the rows on which trials start.
pub(super) fn content(layout: &Layout, column: usize, starts: &[usize]) -> Content {
    let cells: Vec<&str> = layout.cells(column).collect();
    let filled: Vec<&str> = cells.iter().copied().filter(|cell| !is_missing(cell)).collect();
    let mostly = |holds: fn(&str) -> bool| {
        2 * sampled(&filled).filter(|cell| holds(cell)).count() >= sampled(&filled).count()
    };
    if filled.is_empty() {
        return Content::Nothing;
    }
    // Numbers such as 197001 are dates only if all of them can be, and are in order.
    let is_orderly = |timeline: &Timeline| {
        let (unread, against) = timeline.disorder();
        unread <= 2 * (cells.len() - filled.len()) && 5 * against < cells.len()
    };
    match Timeline::read(&cells).filter(|timeline| !mostly(is_number) || is_orderly(timeline)) {
        Some(timeline) => return Content::Clock(Clock::of_dates(timeline, starts)),
        None if mostly(is_number_like) => {}
        None if mostly(is_date) => return Content::Dates,
        None => return Content::Text,
    }
    // Read under either mark, since a time may be written otherwise than the signals.
    let mark = if filled.iter().all(|cell| number(cell, '.').is_some()) { '.' } else { ',' };
    let read = |cell: &&str| number(cell, mark).or_else(|| any_number(cell)).unwrap_or(f64::NAN);
    let values: Vec<f64> = cells.iter().map(read).collect();
    match Clock::of_numbers(&values, Meaning::of(&layout.names[column]), column == 0, starts) {
        Some(clock) => Content::Clock(clock),
        None => Content::Signal { only_rises: values.len() > 8 && values.is_sorted_by(|a, b| a < b) },
    }
}
