//! A sheet of a workbook as text, so that it is read by the same rules as a CSV file.

use std::io::Cursor;

use calamine::{Data, ExcelDateTime, Range, Reader};

use super::reading::Reading;
use super::text::excerpt;

/// How zip archives (xlsx, xlsb, ods) and compound files (xls) start.
const STARTS: [&[u8]; 2] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"];

pub(super) fn is_spreadsheet(bytes: &[u8]) -> bool {
    STARTS.iter().any(|start| bytes.starts_with(start))
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!(
        "the file is a spreadsheet or an archive that is cut short, damaged or locked ({cause}); open it and save it again, or export it as CSV"
    )
}

fn stamp(moment: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let time = format!("{hour:02}:{minute:02}:{second:02}.{milli:03}");
    match moment.as_f64() {
        ..1.0 => time,
        days if moment.is_duration() => (days * 86_400.0).to_string(),
        days if days.fract() == 0.0 => format!("{year}-{month:02}-{day:02}"),
        _ => format!("{year}-{month:02}-{day:02} {time}"),
    }
}

fn cell(data: &Data, decimal: char) -> String {
    match data {
        Data::Float(number) => {
            let digits = number.to_string();
            // A fourth decimal shows that 1.234 holds no thousands.
            let may_be_grouped = digits.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
            digits.replace('.', &decimal.to_string()) + if may_be_grouped { "0" } else { "" }
        }
        Data::DateTime(moment) => stamp(moment),
        Data::Bool(is_true) => u8::from(*is_true).to_string(),
        other => other.to_string().replace(['\t', '\n', '\r'], " ").replace('"', "'"),
    }
}

fn sheet(bytes: &[u8], wanted: Option<&str>, notes: &mut Vec<String>) -> Result<Range<Data>, String> {
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    let names = book.sheet_names();
    let all = || names.iter().map(|name| excerpt(name)).collect::<Vec<_>>().join(", ");
    if let Some(wanted) = wanted {
        let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
        let name = names.iter().find(|name| name.eq_ignore_ascii_case(wanted)).or_else(by_number);
        let name = name.ok_or_else(|| {
            format!("--sheet: there is no sheet {}; choose from {}", excerpt(wanted), all())
        })?;
        return book.worksheet_range(name).map_err(damaged);
    }
    for name in &names {
        let range = book.worksheet_range(name).map_err(damaged)?;
        if range.used_cells().any(|(.., data)| matches!(data, Data::Float(_) | Data::Int(_)))
            || names.len() == 1
        {
            if names.len() > 1 {
                notes.push(format!(
                    "the first sheet with numbers, {}, is read; --sheet chooses from {}",
                    excerpt(name),
                    all()
                ));
            }
            return Ok(range);
        }
    }
    Err(format!("no sheet holds numbers; if they are stored as text, give --sheet with one of {}", all()))
}

/// Each line has the number of its row in the sheet.
pub(super) fn text(bytes: &[u8], reading: &Reading, notes: &mut Vec<String>) -> Result<String, String> {
    let range = sheet(bytes, reading.sheet.as_deref(), notes)?;
    let mut text = "\n".repeat(range.start().map_or(0, |(row, _)| row as usize));
    for row in range.rows() {
        let cells: Vec<String> = row.iter().map(|data| cell(data, reading.decimal.unwrap_or('.'))).collect();
        text += &(cells.join("\t") + "\n");
    }
    Ok(text)
}
