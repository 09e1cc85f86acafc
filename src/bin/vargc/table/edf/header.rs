//! The header of an EDF file (Kemp et al. 1992), of EDF+ (Kemp and Olivan 2003), or of BioSemi's 24-bit BDF.

use std::ops::Range;

use super::super::text::excerpt;

/// The bytes of the header's first part, and of each signal's part.
const BLOCK: usize = 256;
pub(super) const EDF: &[u8] = b"0       ";
pub(super) const BDF: &[u8] = b"\xffBIOSEMI";

pub(super) struct Signal {
    pub(super) label: String,
    /// In each record.
    pub(super) samples: usize,
    /// Where they lie in a record.
    pub(super) bytes: Range<usize>,
    /// The physical value is `step` times the stored one, plus `zero`.
    pub(super) step: f64,
    pub(super) zero: f64,
}

pub(super) struct File<'a> {
    pub(super) signals: Vec<Signal>,
    /// The bytes of a sample.
    pub(super) width: usize,
    /// The seconds of a record.
    pub(super) duration: f64,
    /// Whether time may pass between records.
    pub(super) has_pauses: bool,
    pub(super) records: Vec<&'a [u8]>,
}

fn text(field: &[u8]) -> String {
    field.iter().map(|&byte| char::from(byte)).collect::<String>().trim_matches([' ', '\0']).to_owned()
}

fn damaged(what: &str, field: &[u8]) -> String {
    format!("the header is damaged: {what} is {}; export the recording again", excerpt(&text(field)))
}

fn number(what: &str, field: &[u8]) -> Result<f64, String> {
    // Some writers follow their locale.
    text(field)
        .replace(',', ".")
        .parse()
        .ok()
        .filter(|value: &f64| value.is_finite())
        .ok_or_else(|| damaged(what, field))
}

fn count(what: &str, field: &[u8]) -> Result<usize, String> {
    text(field).parse().map_err(|_| damaged(what, field))
}

fn cut(part: &str, length: usize, needed: u128) -> String {
    format!("the file is cut short: it has {length} bytes, and its {part} {needed}; copy or export it again")
}

fn signals(header: &[u8], width: usize) -> Result<Vec<Signal>, String> {
    let all = header.len() / BLOCK;
    let mut signals: Vec<Signal> = Vec::new();
    for index in 0..all {
        // Each field stands for all signals in turn.
        let field = |before: usize, length: usize| &header[before * all + index * length..][..length];
        let label = text(field(0, 16));
        let of = |what: &str| format!("the {what} of signal {}", excerpt(&label));
        let samples = count(&of("number of samples"), field(216, 8))?;
        let physical = |before| number(&of("physical range"), field(before, 8));
        let digital = |before| number(&of("digital range"), field(before, 8));
        let (low, digital_low) = (physical(104)?, digital(120)?);
        let step = (physical(112)? - low) / (digital(128)? - digital_low);
        let start = signals.last().map_or(0, |last| last.bytes.end);
        let end = samples.checked_mul(width).and_then(|length| length.checked_add(start));
        let bytes = start..end.ok_or_else(|| damaged(&of("number of samples"), field(216, 8)))?;
        signals.push(Signal { label, samples, bytes, step, zero: low - step * digital_low });
    }
    Ok(signals)
}

impl<'a> File<'a> {
    pub(super) fn parse(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Self, String> {
        let first =
            bytes.get(..BLOCK).ok_or_else(|| cut("header needs at least", bytes.len(), BLOCK as u128))?;
        let start = BLOCK * (1 + count("the number of signals", &first[252..])?);
        if count("its own length", &first[184..192])? != start {
            return Err(damaged(&format!("its own length should be {start}, but"), &first[184..192]));
        }
        let header =
            bytes.get(BLOCK..start).ok_or_else(|| cut("header needs", bytes.len(), start as u128))?;
        let width = if bytes.starts_with(BDF) { 3 } else { 2 };
        let signals = signals(header, width)?;
        let length = signals.last().map_or(0, |last| last.bytes.end);
        let duration = number("the duration of a record", &first[244..252])?;
        if length == 0 || duration <= 0.0 {
            return Err(
                "the file holds no signals, or only annotations; give the file of the recording".to_owned()
            );
        }
        let present = (bytes.len() - start) / length;
        let records = match text(&first[236..244]).as_str() {
            // The recorder stopped before it could write the number.
            "-1" => present,
            _ => count("the number of records", &first[236..244])?,
        };
        if records > present {
            let needed = start as u128 + records as u128 * length as u128;
            return Err(cut(&format!("{records} records need"), bytes.len(), needed));
        }
        if records == 0 {
            return Err("the file holds no samples".to_owned());
        }
        // Bytes to spare mean a wrong count of samples, which would mix the signals, unless they are whole records.
        match bytes.len() - start - records * length {
            0 => {}
            spare if spare % length == 0 || text(&first[236..244]) == "-1" => {
                notes.push(format!("skipped {spare} bytes after the last of the {records} records"));
            }
            spare => {
                return Err(format!(
                    "the file is damaged: it is {spare} bytes longer than its header says; copy or export it again"
                ));
            }
        }
        let has_pauses = matches!(&first[192..197], b"EDF+D" | b"BDF+D");
        let records = bytes[start..].chunks_exact(length).take(records).collect();
        Ok(Self { signals, width, duration, has_pauses, records })
    }
}
