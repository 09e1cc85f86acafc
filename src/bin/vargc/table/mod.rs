//! Reads a table of samples as people save one. What is skipped gets a note, and what could be read
//! in two ways gets an error.

mod calendar;
mod cell;
mod clock;
mod columns;
mod content;
mod decimal;
mod edf;
mod encoding;
mod header;
mod layout;
mod long;
mod reading;
mod rows;
mod samples;
mod selection;
mod settings;
mod shape;
mod spreadsheet;
mod survey;
mod text;
mod timing;
mod trials;
mod turned;
mod vocabulary;

use layout::Layout;
pub(crate) use reading::{Header, Reading};
pub(crate) use samples::{Rate, Table};
pub(crate) use text::printable;

/// The kind of file is told by its first bytes, never by its name.
pub(crate) fn read(bytes: &[u8], reading: &Reading, notes: &mut Vec<String>) -> Result<Table, String> {
    let text = match spreadsheet::is_spreadsheet(bytes) {
        true => spreadsheet::text(bytes, reading, notes)?,
        false if reading.sheet.is_some() => {
            return Err("the file is no spreadsheet, so it has no sheets; leave out --sheet".to_owned());
        }
        false if edf::is_edf(bytes) => return edf::read(bytes, reading, notes),
        false => encoding::decode(bytes, notes)?,
    };
    let layout = match &reading.long {
        _ if reading.channels_in_rows => turned::layout(&text, reading, notes)?,
        Some(columns) => long::widen(Layout::find(&text, reading, notes)?, columns, notes)?,
        None => {
            turned::check_upright(&text, reading)?;
            Layout::find(&text, reading, notes)?
        }
    };
    columns::signals(layout, reading, notes)
}
