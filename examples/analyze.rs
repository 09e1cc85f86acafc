//! The `vargc` command, for a checkout: `cargo run --release --example analyze`. See docs/analyze.md.

#[path = "../src/bin/vargc/main.rs"]
mod command;

fn main() -> std::process::ExitCode {
    command::main()
}
