//! The figures in the docs on mains hum and on selected conditioning.
//!
//! `cargo run --release --example preparation -- [hum] [ecog] [selection]`

#[allow(dead_code)]
#[path = "../../tests/common/mod.rs"]
mod common;
mod hum;
#[path = "../../tests/preparation/signals.rs"]
mod signals;

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let tables: [(&str, fn()); 2] = [("hum", hum::simulated), ("ecog", hum::ecog)];
    for (name, print) in tables {
        if wanted.is_empty() || wanted.iter().any(|one| one == name) {
            print();
        }
    }
}
