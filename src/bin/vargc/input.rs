//! From a file to a table, and from that to the library's series.

use std::collections::BTreeSet;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use vargc::{Context, Covariates, Labels, Series, SeriesOptions, Trial};

use super::arguments::Arguments;
use super::output::rounded;
use super::table::{Rate, Table};

pub(crate) fn contents(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match path.to_str() {
        Some("-") => io::stdin().read_to_end(&mut bytes)?,
        _ => std::fs::File::open(path)?.read_to_end(&mut bytes)?,
    };
    Ok(bytes)
}

/// The rate that the file gives, unless the user does.
pub(crate) fn own_rate<'a>(table: &'a Table, arguments: &Arguments) -> Option<&'a Rate> {
    table.rate.as_ref().filter(|_| arguments.reading.fs.is_none() && arguments.beats.is_none())
}

/// Says so if the rate was worked out from a column that the user did not name.
pub(crate) fn rate_note(table: &Table, arguments: &Arguments) -> Option<String> {
    let Rate { hertz, inference } =
        own_rate(table, arguments).filter(|_| arguments.reading.time.is_none())?;
    // The files of a study share a note only if it is the same for all.
    let value = if arguments.is_study { String::new() } else { format!(": {} Hz", rounded(*hertz)) };
    Some(format!("{}{value}; if that is wrong, give --fs HZ or --time COLUMN:UNIT", inference.as_ref()?))
}

/// The library counts a season from the start of each trial. Where the dates count otherwise, each of their
/// seasons but the first becomes a covariate instead.
fn follow_dates(options: &mut SeriesOptions, table: &Table) {
    let Some(seasons) = &table.seasons else { return };
    let period = options.season;
    let first = seasons.iter().take(period).copied().collect::<Vec<_>>();
    let agrees = |rows: &Range<usize>| {
        seasons[rows.clone()].iter().zip(first.iter().cycle()).all(|(own, due)| own == due)
    };
    if table.trials.iter().all(agrees) {
        return;
    }
    options.season = 0;
    for season in seasons.iter().collect::<BTreeSet<_>>().into_iter().skip(1) {
        options.covariates.values.extend(seasons.iter().map(|own| f64::from(own == season)));
        options.covariates.count += 1;
    }
}

pub(crate) fn series_options(table: &Table, arguments: &Arguments) -> Result<SeriesOptions, String> {
    let mut options = arguments.series.clone();
    let fs = arguments.reading.fs.or(own_rate(table, arguments).map(|rate| rate.hertz));
    options.labels = Labels::new(&table.names, fs.unwrap_or(1.0));
    (options.labels.has_rate, options.labels.index_base) = (fs.is_some(), 1);
    options.covariates =
        Covariates { values: table.covariates.clone(), count: table.covariates.len() / table.samples() };
    follow_dates(&mut options, table);
    if let Some(list) = &arguments.beats {
        let [channel] = table.channels("--beats", std::slice::from_ref(list))?[..] else {
            return Err("--beats names several columns; give the one that holds the intervals".to_owned());
        };
        options.beats = Some(channel);
    }
    Ok(options)
}

pub(crate) fn series(table: &Table, options: &SeriesOptions, context: &Context) -> vargc::Result<Series> {
    let channels = table.names.len();
    let frames = |rows: &Range<usize>| &table.frames[rows.start * channels..rows.end * channels];
    let trials: Vec<_> = table.trials.iter().map(|rows| Trial::frames(frames(rows), channels)).collect();
    Series::new(&trials, channels, options, context)
}
