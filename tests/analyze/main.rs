//! The readers of the `vargc` command, and its studies. tests/suites/analyze.sh runs its reports.

#[path = "../common/mod.rs"]
mod common;

mod accepted;
mod binary;
mod commands;
mod dated;
mod devices;
mod layouts;
mod refused;
#[path = "../../src/bin/vargc/table/mod.rs"]
#[allow(dead_code, unused_imports, reason = "the command uses the rest")]
mod table;
mod timing;
mod trials;

use table::{Reading, Table};

const NAMES: [&str; 3] = ["RR", "SAP", "RESP"];
const ROWS: usize = 12;
/// Enough for a calendar or a counter to go round.
const LONG: usize = 600;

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

/// Two signals for each of [`LONG`] rows.
fn signals(row: usize) -> [f64; 2] {
    [(row * row * 7 + row * 3) % 23, (row * row * 5 + row) % 31].map(|value| value as f64 - 9.25)
}

fn long_frames() -> Vec<f64> {
    (0..LONG).flat_map(signals).collect()
}

/// A table of `lead` and the two [`signals`], for these rows.
fn led_by(names: &str, rows: impl Iterator<Item = usize>, lead: impl Fn(usize) -> String) -> String {
    let line = |row| format!("{},{},{}\n", lead(row), signals(row)[0], signals(row)[1]);
    format!("{names},A,B\n{}", rows.map(line).collect::<String>())
}

/// Reads a table that must give the two [`signals`], and returns it with the notes.
#[track_caller]
fn read_long(text: &str, reading: &Reading) -> (Table, String) {
    let start: Vec<&str> = text.lines().take(10).collect();
    let (table, notes) = read(text, reading);
    let table = table.unwrap_or_else(|message| panic!("{message}, in {start:#?}"));
    assert_eq!(table.names, ["A", "B"], "with {notes:?}, in {start:#?}");
    assert!(table.frames == long_frames(), "other values, with {notes:?}, in {start:#?}");
    (table, notes)
}

/// Does what a message advises after "give".
#[track_caller]
fn advised(message: &str) -> Reading {
    let advice = message.split_once("give --").unwrap_or_else(|| panic!("no advice in {message:?}")).1;
    let mut words = advice.split_whitespace().map(str::to_owned);
    let mut reading = Reading::default();
    match words.next().unwrap().as_str() {
        "newest-first" => reading.newest_first = true,
        "trials" => reading.trials.extend(words.next()),
        "split-at" => reading.split_at.extend(words.next()),
        "drop" => reading.drop.extend(words.next()),
        "start" => reading.start = words.next().unwrap().parse().unwrap(),
        "gaps" => reading.gaps = vargc::Gaps::Split,
        other => panic!("--{other} is advised in {message:?}"),
    }
    reading
}
