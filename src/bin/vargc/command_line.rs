//! From the words of the command line to the arguments.

use std::ffi::OsString;

use lexopt::{Arg, Parser};

use super::arguments::Arguments;
use super::flags;

fn set(arguments: &mut Arguments, name: &str, parser: &mut Parser) -> Result<(), String> {
    // The library spells its options with underscores.
    let flag = flags::find(&name.replace('_', "-")).ok_or("no such option")?;
    let value = match flag.value {
        "" if parser.optional_value().is_some() => return Err("it takes no value".to_owned()),
        "" => OsString::new(),
        _ => parser.value().map_err(|_| "a value must follow")?,
    };
    (flag.set)(arguments, &value.to_string_lossy())
}

pub(crate) fn parse(words: impl Iterator<Item = OsString>) -> Result<Arguments, String> {
    let (mut arguments, mut parser) = (Arguments::default(), Parser::from_args(words));
    while let Some(word) = parser.next().map_err(|error| format!("{error}; see --help"))? {
        let name = match word {
            Arg::Value(file) => {
                arguments.files.push(file.into());
                continue;
            }
            Arg::Short('h') => "--help".to_owned(),
            Arg::Short(letter) => format!("-{letter}"),
            Arg::Long(name) => format!("--{name}"),
        };
        set(&mut arguments, &name, &mut parser)
            .map_err(|message| format!("{name}: {message}; see --help"))?;
        if arguments.answer.is_some() {
            return Ok(arguments);
        }
    }
    arguments.settle()
}
