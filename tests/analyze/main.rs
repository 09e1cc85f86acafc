//! The table reader of the `vargc` command. tests/suites/analyze.sh runs the program itself.

mod accepted;
mod refused;
#[path = "../../src/bin/vargc/table/mod.rs"]
mod table;

use table::{Reading, Table};

const NAMES: [&str; 3] = ["RR", "SAP", "RESP"];
const ROWS: usize = 12;

/// Values that neither rise nor fall for long, and are exact in decimal.
fn frames() -> Vec<f64> {
    (0..3 * ROWS).map(|at| ((at * at * 7 + at * 3) % 23) as f64 - 9.25).collect()
}

/// A line for each row of [`frames`], from its number and its cells.
fn body(line: impl Fn(usize, &[String]) -> String) -> String {
    let cells: Vec<String> = frames().iter().map(f64::to_string).collect();
    cells.chunks(3).enumerate().map(|(row, cells)| line(row, cells) + "\n").collect()
}

fn plain(separator: &str) -> String {
    body(|_, cells| cells.join(separator))
}

fn csv() -> String {
    format!("RR,SAP,RESP\n{}", plain(","))
}

/// The text with a line put in, so that it has this number.
fn with_line(text: &str, number: usize, line: &str) -> String {
    let mut lines: Vec<&str> = text.lines().collect();
    lines.insert(number - 1, line);
    lines.join("\n")
}

/// The outcome, and the notes as one text.
fn read(bytes: impl AsRef<[u8]>, reading: &Reading) -> (Result<Table, String>, String) {
    let mut notes = Vec::new();
    (table::read(bytes.as_ref(), reading, &mut notes), notes.join("\n"))
}
