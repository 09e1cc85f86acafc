//! One recording, to a report or to CSV.

mod analysis;
mod csv;
mod legend;
mod report;
mod results;
mod session;

use super::arguments::Arguments;
use super::output::{print, tell};
use super::table::{self, Table};
use super::{advice, bands, input, simulation};
use results::Analysis;
use session::Session;

fn load(arguments: &Arguments, notes: &mut Vec<String>) -> Result<Table, String> {
    let Some(path) = arguments.files.first() else {
        let text = simulation::table().map_err(|error| error.to_string())?;
        return table::read(text.as_bytes(), &arguments.reading, notes);
    };
    let bytes = input::contents(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    table::read(&bytes, &arguments.reading, notes).map_err(|message| format!("{}: {message}", path.display()))
}

fn analyse(table: &Table, arguments: &Arguments, session: &mut Session) -> Result<Analysis, String> {
    let explain = |error| advice::explain(&error, table, arguments);
    let links = arguments.links.among(table)?;
    let query = arguments.query(&links, table)?;
    let options = input::series_options(table, arguments)?;
    let series =
        session.step("preparing", |context| input::series(table, &options, context)).map_err(explain)?;
    let mut fs = series.labels().has_rate.then_some(series.labels().fs);
    match input::rate_note(table, arguments) {
        // Scripts count on the columns of the CSV, so a rate that nobody asked for adds none.
        Some(_) if arguments.csv && arguments.bands.is_empty() && options.mains == 0.0 => fs = None,
        note => session.notes.extend(note),
    }
    let mut bands = bands::for_rate(&arguments.bands, fs, &arguments.measures, &mut session.notes)?;
    bands::keep_below_nyquist(&mut bands, series.labels().fs, &mut session.notes);
    let asked = analysis::Asked { links, query, bands, fs, is_in_levels: table.has_rising_channel };
    analysis::run(&series, asked, arguments, session).map_err(explain)
}

pub(crate) fn run(arguments: &Arguments) -> Result<(), String> {
    let file = arguments.files.first().filter(|path| path.as_os_str() != "-");
    let file = file.map_or(String::new(), |path| format!(" [{}]", path.display()));
    let mut notes = Vec::new();
    let table = load(arguments, &mut notes);
    notes.iter().for_each(|note| tell("note", &format!("{note}{file}")));
    let (table, mut session) = (table?, Session::new());
    let analysis = analyse(&table, arguments, &mut session);
    let (notes, warnings) = session.finish();
    notes.iter().for_each(|note| tell("note", &(advice::with_flags(note) + &file)));
    let outcome = match analysis {
        Ok(analysis) if arguments.csv => print(&csv::write(&analysis, arguments)),
        Ok(analysis) => print(&report::write(&analysis, &table, arguments)),
        Err(message) => Err(message + &file),
    };
    // After the report, where they are seen.
    warnings
        .iter()
        .for_each(|warning| tell("warning", &(advice::caution(warning, &table, arguments) + &file)));
    outcome
}
