//! The rows in which a device describes its channels, such as LabChart's `Range=` or BIOPAC's counts.

use super::rows::Row;
use super::vocabulary::{is_among, words};

const SETTINGS: &str = "unit units range gain offset resolution interval sampling samplerate fs calibration";
const TITLES: &str = "title titles name names label labels";

/// Whether the row starts with a key such as `Interval=`.
pub(super) fn is_keyed(row: &Row) -> bool {
    row.cell(0).ends_with('=') && row.cell(0).starts_with(char::is_alphabetic)
}

pub(super) fn is_setting(row: &Row) -> bool {
    let key = row.cell(0);
    let is_worded = key.starts_with(char::is_alphabetic) && !key.contains(|c: char| c.is_ascii_digit());
    let is_known = || matches!(&words(key)[..], [first] | [first, _] if is_among(first, SETTINGS));
    is_keyed(row) || (is_worded && (key.ends_with(':') || is_known()))
}

/// Whether it is the setting that names the channels.
pub(super) fn is_titles(row: &Row) -> bool {
    let key = row.cell(0);
    let is_about_channels = |word: &String| word.starts_with("channel") || word.starts_with("signal");
    let is_title = |word: &String| is_among(word, TITLES);
    key.ends_with(['=', ':'])
        && row.length() > 2
        && words(key).iter().all(|word| is_title(word) || is_about_channels(word))
        && !words(key).is_empty()
}

/// Whether the row gives, for each channel, the number of rows that follow it.
pub(super) fn is_sample_count(row: &Row, rows: &[Row]) -> bool {
    let below = rows.len() - rows.partition_point(|other| other.line.number <= row.line.number);
    let filled = row.count(|cell| !cell.is_empty());
    filled > 1 && row.count(|cell| cell.parse() == Ok(below)) == filled
}
