//! The troubleshooting page quotes messages as the source has them.

use std::fs;
use std::path::Path;

use vargc::{Choice, Status, WarningKind};

const PAGE: &str = include_str!("../../docs/troubleshooting.md");

fn source(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { source(path) } else { fs::read_to_string(path).unwrap() };
    fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

#[test]
fn every_quoted_fragment_is_in_the_source() {
    let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).replace("\\\"", "\"");
    // A long message goes on after a backslash, on the next line.
    let source: String = source.split("\\\n").map(str::trim_start).collect();
    // Messages are the code spans of each table's first column, with an ellipsis for what varies.
    let cells = PAGE.lines().filter(|line| line.starts_with("| `")).filter_map(|line| line.split('|').nth(1));
    let messages = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2));
    let fragments: Vec<&str> = messages.flat_map(|message| message.split('…')).map(str::trim).collect();
    assert!(fragments.len() > 100, "only {} fragments were found", fragments.len());
    let stale: Vec<_> = fragments.iter().filter(|fragment| !source.contains(*fragment)).collect();
    assert!(stale.is_empty(), "docs/troubleshooting.md quotes what no message says: {stale:?}");
}

#[test]
fn every_status_and_warning_has_its_place() {
    let statuses = Status::ALL.iter().filter(|status| **status != Status::Ok).map(|status| status.name());
    for name in statuses.chain(WarningKind::ALL.iter().map(|kind| kind.name())) {
        assert!(PAGE.contains(&format!("`{name}`")), "docs/troubleshooting.md leaves out {name}");
    }
}
