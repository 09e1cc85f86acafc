//! The `vargc` command: from a table of samples to GC, instantaneous causality and iGC.
//!
//! It uses no crate but the library. examples/analyze.rs includes this file as a module, so paths here
//! start from `super` and never from `crate`.

mod advice;
mod analysis;
mod arguments;
mod bands;
mod csv;
mod flags;
mod links;
mod progress;
mod report;
mod session;
mod simulation;
mod table;

use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use analysis::Analysis;
use arguments::Arguments;
use session::Session;
use table::Table;

/// Unlike `eprintln!`, this does not panic on a closed pipe.
fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", table::printable(message));
}

fn contents(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = match path.to_str() {
        Some("-") => io::stdin().read_to_end(&mut bytes),
        _ => std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
    };
    read.map(|_| bytes).map_err(|error| format!("cannot read {}: {error}", path.display()))
}

fn load(arguments: &Arguments) -> Result<Table, String> {
    let (bytes, place) = match &arguments.file {
        Some(path) => (contents(path)?, format!("{}: ", path.display())),
        None => (simulation::table().map_err(|error| error.to_string())?.into_bytes(), String::new()),
    };
    let mut notes = Vec::new();
    let table = table::read(&bytes, &arguments.reading, &mut notes);
    notes.iter().for_each(|note| tell("note", note));
    table.map_err(|message| place + &message)
}

fn run(arguments: &Arguments) -> Result<(), String> {
    let table = load(arguments)?;
    let links = arguments.links.among(&table)?;
    let mut session = Session::new();
    let bands = bands::for_rate(&arguments.bands, arguments.reading.fs, &mut session.notes);
    let analysis = Analysis::new(&table, links, bands, arguments, &mut session);
    let (notes, warnings) = session.finish();
    notes.iter().for_each(|note| tell("note", &advice::with_flags(note)));
    let outcome = match analysis {
        Ok(analysis) if arguments.csv => print(&csv::write(&analysis)),
        Ok(analysis) => print(&report::write(&analysis, &table, arguments)),
        Err(error) => Err(advice::explain(&error, &table, arguments)),
    };
    // After the report, where they are seen.
    warnings.iter().for_each(|warning| tell("warning", &advice::caution(warning, &table, arguments)));
    outcome
}

fn print(text: &str) -> Result<(), String> {
    match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write: {error}")),
        _ => Ok(()),
    }
}

pub(crate) fn main() -> ExitCode {
    let arguments = match Arguments::parse(std::env::args_os().skip(1)) {
        Ok(arguments) => arguments,
        Err(message) => {
            tell("error", &message);
            return ExitCode::from(2);
        }
    };
    let outcome = arguments.answer.as_deref().map_or_else(|| run(&arguments), print);
    outcome.inspect_err(|message| tell("error", message)).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
