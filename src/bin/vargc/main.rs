//! The `vargc` command: from a recording to a report, or from many to the table of a study.
//!
//! examples/analyze.rs includes this file as a module, so paths here start from `super` and never from `crate`.

mod advice;
mod arguments;
mod bands;
mod command_line;
mod flag_values;
mod flags;
mod input;
mod links;
mod output;
mod progress;
mod simulation;
mod single;
mod study;
mod table;

use std::process::ExitCode;

use output::{print, tell};

pub(crate) fn main() -> ExitCode {
    let arguments = match command_line::parse(std::env::args_os().skip(1)) {
        Ok(arguments) => arguments,
        Err(message) => {
            tell("error", &message);
            return ExitCode::from(2);
        }
    };
    let outcome = match &arguments.answer {
        Some(answer) => print(answer),
        None if arguments.is_study => study::run(&arguments),
        None => single::run(&arguments),
    };
    outcome.inspect_err(|message| tell("error", message)).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
