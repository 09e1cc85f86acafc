//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use vargc::{Direction, FitOptions, Method, Order, Reduction, SeriesOptions, TestOptions};

use super::bands::NamedBand;
use super::flags;
use super::links::Wanted;
use super::table::Reading;

#[derive(Default)]
pub(crate) struct Arguments {
    pub(crate) file: Option<PathBuf>,
    pub(crate) reading: Reading,
    pub(crate) series: SeriesOptions,
    pub(crate) fit: FitOptions,
    /// Only if the user named one.
    pub(crate) method: Option<Method>,
    pub(crate) max_order: Option<usize>,
    pub(crate) test: TestOptions,
    pub(crate) links: Wanted,
    pub(crate) pairwise: bool,
    pub(crate) components: Option<(Reduction, f64)>,
    pub(crate) direction: Direction,
    pub(crate) bands: Vec<NamedBand>,
    pub(crate) top: usize,
    pub(crate) csv: bool,
    /// The help or the version, to print in place of an analysis.
    pub(crate) answer: Option<String>,
}

impl Arguments {
    pub(crate) fn parse(mut words: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let mut arguments = Self { top: 20, ..Self::default() };
        while let Some(word) = words.next() {
            let Some(word) = word.to_str().filter(|word| word.starts_with('-') && *word != "-") else {
                if arguments.file.replace(word.clone().into()).is_some() {
                    return Err(format!("{word:?} is a second file; give one, and the rate as --fs HZ"));
                }
                continue;
            };
            let (name, attached) =
                word.split_once('=').map_or((word, None), |(name, value)| (name, Some(value)));
            arguments
                .set(name, attached, &mut words)
                .map_err(|message| format!("{name}: {message}; see --help"))?;
            if arguments.answer.is_some() {
                return Ok(arguments);
            }
        }
        arguments.settle()
    }

    fn set(
        &mut self,
        name: &str,
        attached: Option<&str>,
        words: &mut impl Iterator<Item = OsString>,
    ) -> Result<(), String> {
        // The library spells its options with underscores.
        let name = if name == "-h" { "--help".to_owned() } else { name.replace('_', "-") };
        let flag = flags::find(&name).ok_or("no such option")?;
        let value = match (flag.value.is_empty(), attached) {
            (true, None) => String::new(),
            (true, Some(_)) => return Err("it takes no value".to_owned()),
            (false, Some(value)) => value.to_owned(),
            (false, None) => words.next().ok_or("a value must follow")?.to_string_lossy().into_owned(),
        };
        (flag.set)(self, &value)
    }

    pub(crate) fn has_ridge(&self) -> bool {
        self.fit.choose_ridge || self.fit.ridge > 0.0
    }

    /// Applies the options that depend on others.
    fn settle(mut self) -> Result<Self, String> {
        if let Some(max) = self.max_order {
            let Order::Best(_, range) = &mut self.fit.order else {
                return Err("--max-order has no use when --order is a number; give one of them".to_owned());
            };
            range.max = max;
        }
        if self.file.is_none() {
            if self.reading.fs.is_some() {
                return Err("--fs is the rate of a file, and none is named; give FILE too".to_owned());
            }
            self.reading.fs = Some(1.0);
        }
        if self.reading.fs.is_none() && !self.bands.is_empty() {
            return Err("--band needs the sampling rate; give --fs HZ".to_owned());
        }
        self.links.check()?;
        if self.components.is_some() && self.links.regions.is_empty() {
            return Err("--components reduces regions, and none is named; give --region NAME=LIST for each"
                .to_owned());
        }
        self.fit.method = self.method.unwrap_or_default();
        self.series.gaps = self.reading.gaps;
        self.reading.may_be_wide = self.fit.pair_fits || self.has_ridge() || self.components.is_some();
        Ok(self)
    }
}
