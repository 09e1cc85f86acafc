//! The figures in the docs on mains hum and on selected conditioning.
//!
//! `cargo run --release --example preparation -- [hum] [ecog] [selection]`

#[path = "../../tests/common/mod.rs"]
mod common;
mod hum;
mod selection;
#[path = "../../tests/preparation/signals.rs"]
mod signals;

/// The records behind each figure: 300, or `RECORDS` in the environment.
fn records() -> u64 {
    std::env::var("RECORDS").ok().and_then(|count| count.parse().ok()).unwrap_or(300)
}

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let tables: [(&str, fn()); 3] =
        [("hum", hum::simulated), ("ecog", hum::ecog), ("selection", selection::simulated)];
    for (name, print) in tables {
        if wanted.is_empty() || wanted.iter().any(|one| one == name) {
            print();
        }
    }
}
