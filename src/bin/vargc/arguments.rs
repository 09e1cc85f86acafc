//! What the command line asks for.

use std::path::{Path, PathBuf};

use vargc::{
    Correction, Direction, FitOptions, Given, Measure, Method, Order, Property, Query, Reduction,
    SeriesOptions, Test, TestOptions,
};

use super::bands::NamedBand;
use super::links::{Links, Wanted};
use super::table::{Reading, Table};

/// What is an `Option` here has a default that depends on the other arguments.
#[derive(Default)]
pub(crate) struct Arguments {
    /// Files, folders and patterns.
    pub(crate) files: Vec<PathBuf>,
    /// Whether the result is the table of a study.
    pub(crate) is_study: bool,
    pub(crate) reading: Reading,
    pub(crate) series: SeriesOptions,
    /// The column of heartbeat intervals.
    pub(crate) beats: Option<String>,
    pub(crate) fit: FitOptions,
    pub(crate) method: Option<Method>,
    pub(crate) max_order: Option<usize>,
    /// Its fit and its choice of test are not set.
    pub(crate) test: TestOptions,
    pub(crate) chosen_test: Option<Test>,
    pub(crate) correction: Option<Correction>,
    pub(crate) measures: Vec<Measure>,
    pub(crate) zero_lag_order: Vec<String>,
    pub(crate) links: Wanted,
    pub(crate) pairwise: bool,
    pub(crate) conditioning: Option<Given>,
    pub(crate) components: Option<(Reduction, f64)>,
    pub(crate) direction: Direction,
    pub(crate) bands: Vec<NamedBand>,
    pub(crate) top: Option<usize>,
    pub(crate) csv: bool,
    pub(crate) out: Option<PathBuf>,
    pub(crate) quality: Option<PathBuf>,
    /// The number of replicates of a study's bootstrap intervals.
    pub(crate) intervals: Option<usize>,
    pub(crate) seed: Option<u64>,
    /// The help or the version, to print in place of an analysis.
    pub(crate) answer: Option<String>,
}

/// Whether it stands for several files. The shells of Windows leave a pattern to the program.
pub(crate) fn is_pattern(path: &Path) -> bool {
    !path.exists() && path.to_str().is_some_and(|path| path.contains(['*', '?', '[']))
}

fn refuse(is_wrong: bool, message: &str) -> Result<(), String> {
    if is_wrong { Err(message.to_owned()) } else { Ok(()) }
}

impl Arguments {
    pub(crate) fn has_ridge(&self) -> bool {
        self.fit.choose_ridge || self.fit.ridge > 0.0
    }

    /// The test that gives the p-values. A study has the guarded one by default.
    pub(crate) fn test(&self) -> Test {
        self.chosen_test.unwrap_or(if self.is_study { Test::Guarded } else { Test::F })
    }

    pub(crate) fn test_options(&self, test: Test, fit: FitOptions) -> TestOptions {
        let mut options = self.test;
        (options.test, options.fit) = (test, fit);
        options.memory = options.memory.filter(|_| test == Test::Guarded);
        options
    }

    /// The query of these links, with every setting but the measure and the bands.
    pub(crate) fn query(&self, links: &Links, table: &Table) -> Result<Query, String> {
        let mut query = links.query.clone().direction(self.direction);
        query.components = self.components;
        query.given = self.conditioning.clone().unwrap_or_default();
        query.zero_lag_order = table.channels("--zero-lag-order", &self.zero_lag_order)?;
        Ok(query)
    }

    /// Applies the options that depend on others, and refuses those that would have no effect.
    pub(crate) fn settle(mut self) -> Result<Self, String> {
        if let Some(max) = self.max_order {
            let Order::Best(_, range) = &mut self.fit.order else {
                return Err("--max-order has no use when --order is a number; give one of them".to_owned());
            };
            range.max = max;
        }
        self.settle_files()?;
        self.settle_measures()?;
        self.check_rate()?;
        self.check_output()?;
        self.links.check()?;
        refuse(
            self.components.is_some() && self.links.regions.is_empty(),
            "--components reduces regions, and none is named; give --region NAME=LIST for each",
        )?;
        if self.pairwise {
            let none = Given::Only(Vec::new());
            refuse(
                self.conditioning.replace(none.clone()).is_some_and(|given| given != none),
                "--pairwise is --conditioning none; give one of them",
            )?;
        }
        self.pairwise = matches!(self.conditioning, Some(Given::Only(_)));
        if self.files.is_empty() && self.beats.is_none() {
            self.reading.fs = Some(1.0);
        }
        self.fit.method = self.method.unwrap_or_default();
        self.series.gaps = self.reading.gaps;
        self.series.pair_fits = self.fit.pair_fits;
        self.reading.season = self.series.season;
        if self.beats.is_some() {
            // The library then leaves out missing values as it does bad beats.
            self.reading.gaps = vargc::Gaps::Split;
        }
        self.reading.may_be_wide = self.fit.pair_fits
            || self.has_ridge()
            || self.components.is_some()
            || self.conditioning == Some(Given::Selected);
        Ok(self)
    }

    fn settle_files(&mut self) -> Result<(), String> {
        let is_number =
            |file: &&PathBuf| file.to_str().is_some_and(|word| word.parse::<f64>().is_ok()) && !file.exists();
        if let Some(word) = self.files.iter().skip(1).find(is_number) {
            return Err(format!("{word:?} is no file; give the rate as --fs HZ"));
        }
        self.is_study = self.files.len() > 1
            || self.files.iter().any(|file| file.is_dir() || is_pattern(file))
            || self.out.is_some()
            || self.quality.is_some();
        refuse(self.is_study && self.files.is_empty(), "a study needs recordings; give files or a folder too")
    }

    fn settle_measures(&mut self) -> Result<(), String> {
        if self.measures.is_empty() {
            self.measures.push(Measure::Gc);
            // Instantaneous causality cancels in a net value, and leaves iGC the same as GC.
            if !matches!(self.direction, Direction::Net | Direction::NetDifference) {
                self.measures.extend([Measure::Instantaneous, Measure::Igc]);
            }
        }
        refuse(
            !self.zero_lag_order.is_empty()
                && !self.measures.iter().any(|own| own.has(Property::ZeroLagOrder)),
            "none of the measures takes --zero-lag-order; leave it out, or give --measures extended or gain",
        )?;
        let has_guarded =
            self.test() == Test::Guarded || !(self.is_study || self.csv || self.test() == Test::None);
        refuse(
            self.test.memory.is_some() && !has_guarded,
            "--memory belongs to the guarded test; give --test guarded",
        )
    }

    fn check_rate(&self) -> Result<(), String> {
        let ways = [self.reading.fs.is_some(), self.reading.time.is_some(), self.beats.is_some()];
        refuse(
            ways.iter().filter(|is_given| **is_given).count() > 1,
            "the rate is given in more than one way; keep one of --fs, --time and --beats",
        )?;
        refuse(
            self.files.is_empty() && ways[0],
            "--fs is the rate of a file, and none is named; give FILE too",
        )
    }

    fn check_output(&self) -> Result<(), String> {
        refuse(
            self.seed.is_some() && self.intervals.is_none(),
            "--seed belongs to --intervals; give that too",
        )?;
        if self.is_study {
            return refuse(
                self.top.is_some() || self.correction.is_some(),
                "the table of a study has every link and raw p-values; leave out --top and --correction",
            );
        }
        refuse(
            self.intervals.is_some() || self.measures.iter().any(|measure| !measure.has(Property::Links)),
            "intervals, and measures of no link such as power, stand only in the table of a study; give --out FILE",
        )
    }
}
