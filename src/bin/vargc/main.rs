//! The `vargc` command: from a table of samples to GC, instantaneous causality and iGC.
//!
//! It uses no crate but the library. examples/analyze.rs includes this file as a module, so paths here
//! start from `super` and never from `crate`.

mod analysis;
mod arguments;
mod bands;
mod output;
mod progress;
mod simulation;
mod table;

use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use analysis::{Analysis, Session};
use arguments::Arguments;
use table::Table;
use vargc::Warning;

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

fn run(arguments: &Arguments, warnings: &mut Vec<Warning>) -> Result<String, String> {
    let table = load(arguments)?;
    let mut notes = Vec::new();
    let bands = bands::for_rate(&arguments.bands, arguments.reading.fs, &mut notes);
    notes.iter().for_each(|note| tell("note", note));
    let analysis =
        Analysis::new(&table, bands, arguments, &mut Session::new(warnings)).map_err(analysis::explain)?;
    Ok(if arguments.csv { output::csv(&analysis) } else { output::report(&analysis, arguments) })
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
    let mut warnings = Vec::new();
    let text = if arguments.help { Ok(arguments::HELP.to_owned()) } else { run(&arguments, &mut warnings) };
    let outcome = text.and_then(|text| print(&text));
    for warning in warnings {
        tell("warning", &analysis::with_flags(&warning.message));
    }
    outcome.inspect_err(|message| tell("error", message)).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
