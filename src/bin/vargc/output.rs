//! Writing results and messages.

use std::io::{self, ErrorKind, Write};

use super::table::printable;

/// Unlike `eprintln!`, this does not panic on a closed pipe.
pub(crate) fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

/// A reader that has gone, as `head` does, is no failure.
pub(crate) fn written(outcome: io::Result<()>) -> Result<(), String> {
    match outcome {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write: {error}")),
        _ => Ok(()),
    }
}

pub(crate) fn print(text: &str) -> Result<(), String> {
    written(io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()))
}

/// A cell of CSV: quoted, and never a formula to a spreadsheet.
pub(crate) fn quoted(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", printable(text).replace('"', "\"\""))
}

/// A rate or a frequency to six digits, which is all that a person reads of one that was worked out.
pub(crate) fn rounded(value: f64) -> f64 {
    format!("{value:.5e}").parse().unwrap_or(value)
}
