//! The recordings that files, folders and patterns stand for, and their names.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::super::arguments::is_pattern;
use super::super::output::tell;
use super::tables::{QUALITY_START, VALUES_START};

const EXTENSIONS: [&str; 11] =
    ["csv", "tsv", "txt", "dat", "edf", "bdf", "xlsx", "xlsm", "xlsb", "xls", "ods"];

/// Sorts `record2` before `record10`.
fn natural_key(path: &Path) -> Vec<(usize, Vec<u8>)> {
    let name = path.to_string_lossy().to_lowercase();
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec())).collect()
}

/// Neither hidden, nor the lock that a spreadsheet program keeps beside an open file.
fn is_visible(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    path.is_file() && !name.starts_with('.') && !name.starts_with("~$")
}

fn is_own_table(path: &Path) -> bool {
    let mut start = Vec::new();
    // A pipe can be read only once.
    let is_read = path.is_file()
        && std::fs::File::open(path).and_then(|file| file.take(100).read_to_end(&mut start)).is_ok();
    is_read && [VALUES_START, QUALITY_START].iter().any(|own| start.starts_with(own.as_bytes()))
}

fn in_folder(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let unread = |error| format!("cannot read {}: {error}", folder.display());
    let entries =
        std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut entries: Vec<PathBuf> = entries.map_err(unread)?;
    entries.retain(|path| is_visible(path) || path.is_dir());
    let is_recording = |path: &PathBuf| {
        path.is_file()
            && path
                .extension()
                .is_some_and(|own| EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
    };
    let (found, others): (Vec<PathBuf>, Vec<PathBuf>) = entries.into_iter().partition(is_recording);
    let kinds = EXTENSIONS.join(", ");
    if found.is_empty() {
        return Err(format!(
            "{} holds no file that ends in one of {kinds}; name the files",
            folder.display()
        ));
    }
    if let Some(first) = others.iter().min() {
        let more = if others.len() > 1 { format!(" (and {} more)", others.len() - 1) } else { String::new() };
        tell(
            "note",
            &format!("{}{more}: skipped, as it is no file that ends in one of {kinds}", first.display()),
        );
    }
    Ok(found)
}

fn fitting(pattern: &Path) -> Result<Vec<PathBuf>, String> {
    let paths = glob::glob(&pattern.to_string_lossy()).into_iter().flatten().flatten();
    let found: Vec<PathBuf> = paths.filter(|path| is_visible(path)).collect();
    if found.is_empty() {
        Err(format!("no file fits {}; check the pattern", pattern.display()))
    } else {
        Ok(found)
    }
}

/// Each file once. The tables of an earlier run are no recordings.
pub(super) fn find(given: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    for path in given {
        let mut found = match path {
            _ if path.is_dir() => in_folder(path)?,
            _ if is_pattern(path) => fitting(path)?,
            _ => vec![path.clone()],
        };
        found.sort_by_cached_key(|path| (natural_key(path), path.clone()));
        for file in found {
            if is_own_table(&file) {
                tell("note", &format!("{}: skipped, as it is the table of a study", file.display()));
            } else if seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())) {
                files.push(file);
            } else {
                tell("note", &format!("{}: it is named twice, and analysed once", file.display()));
            }
        }
    }
    Ok(files)
}

/// Refuses, before any work, to write over a recording or where there is no folder.
pub(super) fn check_outputs(
    files: &[PathBuf],
    out: Option<&Path>,
    quality: Option<&Path>,
) -> Result<(), String> {
    if out.is_some() && out == quality {
        return Err("--out and --quality are the same file; give each its own".to_owned());
    }
    for path in out.into_iter().chain(quality) {
        let place = path.canonicalize().ok();
        if place.is_some() && files.iter().any(|file| file.canonicalize().ok() == place) {
            return Err(format!(
                "{} is one of the recordings, so it is not written over; choose another name",
                path.display()
            ));
        }
        if path.is_dir()
            || path.parent().is_some_and(|folder| !folder.as_os_str().is_empty() && !folder.is_dir())
        {
            return Err(format!(
                "cannot write {}; give the name of a file in a folder that exists",
                path.display()
            ));
        }
    }
    Ok(())
}

/// The files' names without their endings, or their whole paths if those would not tell them apart.
pub(super) fn names(files: &[PathBuf]) -> Vec<String> {
    let stems: Vec<String> = files
        .iter()
        .map(|file| file.file_stem().unwrap_or_default().to_string_lossy().into_owned())
        .collect();
    match stems.iter().collect::<HashSet<_>>().len() == stems.len() {
        true => stems,
        false => files.iter().map(|file| file.display().to_string()).collect(),
    }
}
