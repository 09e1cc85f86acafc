//! Many recordings, to one table of values and one of quality.

mod files;
mod tables;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use vargc::{Context, ResampleOptions, Series, Study, StudyOptions};

use super::advice::{self, with_flags};
use super::arguments::Arguments;
use super::bands::{self, NamedBand};
use super::output::{tell, written};
use super::progress::Bar;
use super::{input, table};

fn load(
    path: &Path,
    arguments: &Arguments,
    notes: &mut Vec<String>,
    context: &Context,
) -> Result<(Series, StudyOptions), String> {
    let bytes = input::contents(path).map_err(|error| format!("cannot read it: {error}"))?;
    let table = table::read(&bytes, &arguments.reading, notes)?;
    notes.extend(input::rate_note(&table, arguments));
    let series = input::series(&table, &input::series_options(&table, arguments)?, context);
    let series = series.map_err(|error| advice::explain(&error, &table, arguments))?;
    let fs = series.labels().has_rate.then_some(series.labels().fs);
    let mut options = StudyOptions::default();
    options.measures.clone_from(&arguments.measures);
    options.bands = bands::for_rate(&arguments.bands, fs, &arguments.measures, notes)?
        .iter()
        .map(NamedBand::for_study)
        .collect();
    options.query = arguments.query(&arguments.links.among(&table)?, &table)?;
    options.test = arguments.test_options(arguments.test(), arguments.fit);
    options.interval =
        arguments.intervals.map(|replicates| ResampleOptions::new(replicates, arguments.seed.unwrap_or(0)));
    Ok((series, options))
}

/// `study.csv` has `study_quality.csv` beside it.
fn beside(out: &Path) -> PathBuf {
    let mut name = out.file_stem().unwrap_or_default().to_owned();
    name.push("_quality.csv");
    out.with_file_name(name)
}

/// Tells each message once, with the first file that has it.
fn tell_each<'a>(kind: &str, messages: impl Iterator<Item = (&'a PathBuf, &'a String)>) {
    let mut distinct: Vec<(&String, &PathBuf, usize)> = Vec::new();
    for (file, message) in messages {
        match distinct.iter_mut().find(|(told, ..)| *told == message) {
            Some((.., others)) => *others += 1,
            None => distinct.push((message, file, 0)),
        }
    }
    for (message, file, others) in distinct {
        let others = if others > 0 { format!(" (and {others} more)") } else { String::new() };
        tell(kind, &format!("{}{others}: {}", file.display(), with_flags(message)));
    }
}

fn tell_findings(study: &Study, files: &[PathBuf], notes: &[Vec<String>], has_quality_table: bool) {
    tell_each(
        "note",
        files.iter().zip(notes).flat_map(|(file, notes)| notes.iter().map(move |note| (file, note))),
    );
    let recordings = || files.iter().zip(&study.quality);
    if !has_quality_table {
        let findings =
            recordings().flat_map(|(file, own)| own.findings.iter().map(move |one| (file, &one.message)));
        tell_each("warning", findings);
    }
    tell_each("error", recordings().filter_map(|(file, own)| Some((file, own.failure.as_ref()?))));
}

fn write_to(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), String> {
    let mut file = BufWriter::new(
        File::create(path).map_err(|error| format!("cannot write {}: {error}", path.display()))?,
    );
    write(&mut file)
        .and_then(|()| file.flush())
        .map_err(|error| format!("cannot write {}: {error}", path.display()))
}

pub(crate) fn run(arguments: &Arguments) -> Result<(), String> {
    let quality = arguments.quality.clone().or(arguments.out.as_deref().map(beside));
    let files = files::find(&arguments.files)?;
    files::check_outputs(&files, arguments.out.as_deref(), quality.as_deref())?;
    let notes = vec![OnceLock::new(); files.len()];
    let load = |index: usize, context: &Context| {
        let mut own = Vec::new();
        let loaded = load(&files[index], arguments, &mut own, context);
        notes[index].get_or_init(|| own);
        loaded
    };
    let (study, warnings) = {
        let bar = Bar::new();
        let context = bar.context("analysing");
        (vargc::study(&files::names(&files), load, &context), context.take_warnings())
    };
    let study = study.map_err(|error| with_flags(error.message()))?;
    let notes: Vec<Vec<String>> = notes.into_iter().map(|own| own.into_inner().unwrap_or_default()).collect();
    tell_findings(&study, &files, &notes, quality.is_some());
    if study.rows.is_empty() {
        return Err("no recording gave a result, so nothing was written".to_owned());
    }
    let values = |out: &mut dyn Write| tables::values(&study, arguments.intervals.is_some(), out);
    match &arguments.out {
        Some(path) => write_to(path, values)?,
        None => {
            let mut out = BufWriter::new(io::stdout().lock());
            written(values(&mut out).and_then(|()| out.flush()))?;
        }
    }
    let place = match &quality {
        Some(path) => {
            write_to(path, |out| tables::quality(&study, &files, &notes, out))?;
            path.display().to_string()
        }
        None => "--quality FILE writes it".to_owned(),
    };
    warnings
        .iter()
        .for_each(|warning| tell("warning", &format!("{} ({place})", with_flags(&warning.message))));
    Ok(())
}
