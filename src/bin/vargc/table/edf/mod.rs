//! EDF, EDF+ and BDF files. Their signals are the columns, in the physical units of the header.

mod header;

use vargc::Gaps;

use super::reading::{Header, Reading};
use super::samples::{Rate, Table};
use super::shape::commonest;
use super::text::{distinct_names, excerpt};
use header::{BDF, EDF, File, Signal};

/// Fewer equal samples than this, in every channel at once, may be chance.
const FEWEST_PADDED: usize = 8;

pub(super) fn is_edf(bytes: &[u8]) -> bool {
    // A text table may start with a padded 0 too, but it soon ends a line.
    bytes.starts_with(BDF)
        || (bytes.starts_with(EDF) && !bytes.iter().take(256).any(|byte| b"\r\n".contains(byte)))
}

impl Signal {
    fn is_annotations(&self) -> bool {
        matches!(self.label.as_str(), "EDF Annotations" | "BDF Annotations")
    }
}

impl File<'_> {
    fn rate(&self, column: usize) -> f64 {
        self.signals[column].samples as f64 / self.duration
    }

    fn values(&self, column: usize) -> impl Iterator<Item = f64> {
        let (signal, width) = (&self.signals[column], self.width);
        let stored =
            self.records.iter().flat_map(move |record| record[signal.bytes.clone()].chunks_exact(width));
        stored.map(move |bytes| {
            // The sample fills the upper bytes, so that shifting it down keeps its sign.
            let mut word = [0; 4];
            word[4 - width..].copy_from_slice(bytes);
            signal.zero + signal.step * f64::from(i32::from_le_bytes(word) >> (8 * (4 - width)))
        })
    }

    /// The records before which time has passed. Each starts its annotations with its own time.
    fn pauses(&self, rate: f64) -> Result<Vec<usize>, String> {
        if !self.has_pauses {
            return Ok(Vec::new());
        }
        let annotations = self.signals.iter().find(|signal| signal.is_annotations());
        let onset = |record: &&[u8]| -> Option<f64> {
            let time = record[annotations?.bytes.clone()].split(|&byte| byte == 0x14).next()?;
            std::str::from_utf8(time).ok()?.parse().ok()
        };
        let onsets: Vec<f64> = self.records.iter().map(onset).collect::<Option<_>>().ok_or(
            "the file is damaged: it is marked as having pauses, but a record lacks its time; export it again",
        )?;
        let is_late =
            |&record: &usize| (onsets[record] - onsets[record - 1] - self.duration).abs() > 0.5 / rate;
        Ok((1..onsets.len()).filter(is_late).collect())
    }

    /// Without the columns that hold events, and those at a rate other than that of most.
    fn usual_signals(&self, mut columns: Vec<usize>, notes: &mut Vec<String>) -> Vec<usize> {
        let mut leave_out = |columns: &mut Vec<usize>, reason: &str, holds: &dyn Fn(&Signal) -> bool| {
            let lost = columns.extract_if(.., |column| holds(&self.signals[*column]));
            let names: Vec<String> = lost.map(|column| excerpt(&self.signals[column].label)).collect();
            notes.extend((!names.is_empty()).then(|| format!("left out {}: {reason}", names.join(", "))));
        };
        let is_status =
            |signal: &Signal| ["status", "trigger"].iter().any(|own| signal.label.eq_ignore_ascii_case(own));
        leave_out(&mut columns, "it holds events; --channels can name it as a signal", &is_status);
        let usual = commonest(columns.iter().map(|&column| self.signals[column].samples));
        let reason = format!(
            "the rate is not {} Hz, like that of most signals; --channels can name signals of one rate",
            usual as f64 / self.duration
        );
        leave_out(&mut columns, &reason, &|signal| signal.samples != usual);
        columns
    }

    fn check_signals(&self, columns: &[usize]) -> Result<(), String> {
        let name = |column: usize| excerpt(&self.signals[column].label);
        for &column in columns {
            let signal = &self.signals[column];
            if signal.is_annotations() || signal.samples == 0 || !signal.step.is_normal() {
                return Err(format!(
                    "signal {} has no samples, or an empty range; leave it out with --drop",
                    name(column)
                ));
            }
            if signal.samples != self.signals[columns[0]].samples {
                let [first, other] =
                    [columns[0], column].map(|own| format!("{} at {} Hz", name(own), self.rate(own)));
                return Err(format!(
                    "the signals differ in rate, with {first} and {other}; give --channels of one rate"
                ));
            }
        }
        Ok(())
    }
}

fn check_flags(reading: &Reading) -> Result<(), String> {
    let of_tables = [
        ("--header", reading.header != Header::Find),
        ("--start", reading.start > 0),
        ("--decimal", reading.decimal.is_some()),
        ("--newest-first", reading.newest_first),
        ("--time", reading.time.is_some()),
        ("--channels-in-rows", reading.channels_in_rows),
        ("--long", reading.long.is_some()),
        ("--trials", !reading.trials.is_empty()),
        ("--split-at", !reading.split_at.is_empty()),
    ];
    match of_tables.iter().find(|(_, is_given)| *is_given) {
        Some((flag, _)) => Err(format!("{flag} is for tables, and this is an EDF or BDF file; leave it out")),
        None => Ok(()),
    }
}

/// A recorder fills up its last record with a constant, which would be a step that all channels share.
fn treat_padding(table: &mut Table, gaps: Gaps, notes: &mut Vec<String>) {
    let channels = table.names.len();
    let last = &table.frames[table.frames.len() - channels..];
    let padded = table.frames.rchunks_exact(channels).take_while(|frame| *frame == last).count();
    if (FEWEST_PADDED..table.samples()).contains(&padded) {
        let cure =
            if gaps == Gaps::Split { "they are left out" } else { "give --gaps split to leave them out" };
        notes.push(format!("the last {padded} samples are constant in every channel, as padding is; {cure}"));
        if gaps == Gaps::Split {
            table.frames.iter_mut().rev().take(padded * channels).for_each(|value| *value = f64::NAN);
        }
    }
}

pub(super) fn read(bytes: &[u8], reading: &Reading, notes: &mut Vec<String>) -> Result<Table, String> {
    check_flags(reading)?;
    let file = File::parse(bytes, notes)?;
    let headings =
        distinct_names(&file.signals.iter().map(|signal| signal.label.clone()).collect::<Vec<_>>());
    let selection = reading.choose(&headings)?;
    let mut columns = selection.channels;
    columns.retain(|&column| !file.signals[column].is_annotations());
    if !selection.asked {
        columns = file.usual_signals(columns, notes);
    }
    if columns.len() < 2 {
        return Err(format!("causality needs two or more signals of one rate, not {}", columns.len()));
    }
    file.check_signals(&[&columns[..], &selection.covariates].concat())?;
    let (hertz, per_record) = (file.rate(columns[0]), file.signals[columns[0]].samples);
    if let Some(fs) = reading.fs.filter(|fs| (fs / hertz - 1.0).abs() > 1e-6) {
        return Err(format!("the header gives a rate of {hertz} Hz, but --fs is {fs}; leave out --fs"));
    }
    let samples = per_record * file.records.len();
    let mut frames = Vec::new();
    frames
        .try_reserve_exact(samples * columns.len())
        .map_err(|_| "there is not enough memory for the samples; give fewer --channels")?;
    frames.resize(samples * columns.len(), 0.0);
    for (channel, &column) in columns.iter().enumerate() {
        frames[channel..]
            .iter_mut()
            .step_by(columns.len())
            .zip(file.values(column))
            .for_each(|(out, value)| *out = value);
    }
    let pauses = file.pauses(hertz)?;
    notes.extend(
        (!pauses.is_empty()).then(|| "the recording has pauses, and each stretch is a trial".to_owned()),
    );
    let edges: Vec<usize> = [0].into_iter().chain(pauses).chain([file.records.len()]).collect();
    let mut table = Table {
        names: columns.iter().map(|&column| headings[column].clone()).collect(),
        frames,
        covariates: selection.covariates.iter().flat_map(|&column| file.values(column)).collect(),
        trials: edges.windows(2).map(|pair| pair[0] * per_record..pair[1] * per_record).collect(),
        rate: Some(Rate { hertz, inference: None }),
        headings,
        columns,
        ..Table::default()
    };
    treat_padding(&mut table, reading.gaps, notes);
    Ok(table)
}
