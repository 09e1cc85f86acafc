//! The two tables of a study as CSV. Columns may only ever be added at the end.

use std::io::{self, Write};
use std::path::PathBuf;

use vargc::{Choice, Study};

use super::super::advice::with_flags;
use super::super::output::quoted;

pub(super) const VALUES_START: &str = "recording,source,target,measure,band,value,debiased,p_value";
pub(super) const QUALITY_START: &str = "recording,file,channels,fs,samples,used,predicted,left_out";

/// An empty cell stands for a number that there is not.
fn number(value: Option<f64>) -> String {
    value.filter(|value| !value.is_nan()).map_or(String::new(), |value| format!("{value:?}"))
}

pub(super) fn values(study: &Study, has_intervals: bool, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "{VALUES_START},floor,low,high,order,samples{}",
        if has_intervals { ",lower,upper" } else { "" }
    )?;
    for row in &study.rows {
        let quality = &study.quality[row.recording];
        let mut cells = [&*quality.recording, &row.source, &row.target].map(quoted).to_vec();
        cells.extend([row.measure.name().to_owned(), quoted(&row.band)]);
        let numbers = [row.value, row.debiased, row.p_value, row.floor, row.edges.low, row.edges.high];
        cells.extend(numbers.map(Some).map(number));
        cells.extend([row.order, quality.predicted].map(|count| count.to_string()));
        cells.extend([row.lower, row.upper].map(Some).map(number).into_iter().filter(|_| has_intervals));
        writeln!(out, "{}", cells.join(","))?;
    }
    Ok(())
}

pub(super) fn quality(
    study: &Study,
    files: &[PathBuf],
    notes: &[Vec<String>],
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{QUALITY_START},order,whiteness,findings,failure,messages,notes")?;
    for ((own, file), notes) in study.quality.iter().zip(files).zip(notes) {
        let kinds: Vec<&str> = own.findings.iter().map(|finding| finding.kind.name()).collect();
        let messages: Vec<String> = own.findings.iter().map(|finding| with_flags(&finding.message)).collect();
        let cells = [
            quoted(&own.recording),
            quoted(&file.display().to_string()),
            own.channels.len().to_string(),
            number(own.fs),
            own.samples.to_string(),
            own.used.to_string(),
            own.predicted.to_string(),
            quoted(&own.left_out_text(1)),
            own.order.map_or(String::new(), |order| order.to_string()),
            number(own.whiteness),
            quoted(&kinds.join(" ")),
            quoted(&with_flags(own.failure.as_deref().unwrap_or(""))),
            quoted(&messages.join(" | ")),
            quoted(&notes.join(" | ")),
        ];
        writeln!(out, "{}", cells.join(","))?;
    }
    Ok(())
}
