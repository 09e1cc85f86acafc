//! Each flag once: its name, its help, and what it sets.

use vargc::ffi::OptionKey;
use vargc::{Choice, Measure};

use super::arguments::Arguments;
use super::bands::NamedBand;
use super::flag_values::{
    choice, components, conditioning, decimal, header, order, positive, rate, real, whole,
};

const USAGE: &str = "\
Granger causality (GC), instantaneous causality and iGC between all channels of a recording.

usage: vargc                               a simulation of breathing, blood pressure and heart period
       vargc FILE --fs HZ [options]        a report on one recording; - is standard input
       vargc FOLDER --out FILE [options]   one table for a study; several files will do too

A recording is a text table, a spreadsheet, or an EDF or BDF file.
A LIST names columns by name, number or pattern: RR,SAP or 1-8,12 or 'EEG*'.
";
const INDENT: usize = 26;
const WIDTH: usize = 100;

type Setter = fn(&mut Arguments, &str) -> Result<(), String>;

pub(crate) struct Flag {
    pub(crate) name: &'static str,
    /// How the help shows its value; empty if it takes none.
    pub(crate) value: &'static str,
    /// Whether its help starts with that of the library's option of the same name.
    is_shared: bool,
    help: &'static str,
    pub(crate) set: Setter,
}

const fn own(name: &'static str, value: &'static str, help: &'static str, set: Setter) -> Flag {
    Flag { name, value, is_shared: false, help, set }
}

const fn shared(name: &'static str, value: &'static str, help: &'static str, set: Setter) -> Flag {
    Flag { is_shared: true, ..own(name, value, help, set) }
}

#[rustfmt::skip]
const SECTIONS: [(&str, &[Flag]); 7] = [
    ("Reading", &[
        own("--fs", "HZ", "The sampling rate. Default: that of the file's header or of its column of times.",
            |all, value| put(&mut all.reading.fs, rate(value).map(Some))),
        own("--time", "COLUMN[:UNIT]", "Takes the rate from this column of times, in s (default), ms, us, ns or min.",
            |all, value| put(&mut all.reading.time, Ok(Some(value.to_owned())))),
        own("--channels", "LIST", "Only these columns.", |all, value| add(&mut all.reading.channels, value)),
        own("--drop", "LIST", "All columns but these.", |all, value| add(&mut all.reading.drop, value)),
        own("--header", "LINE|none", "The line that holds the names. Default: found.",
            |all, value| put(&mut all.reading.header, header(value))),
        own("--start", "LINE", "The line of the first sample. Default: found.",
            |all, value| put(&mut all.reading.start, whole(value))),
        own("--decimal", "point|comma", "The decimal mark. Default: found.",
            |all, value| put(&mut all.reading.decimal, decimal(value).map(Some))),
        own("--gaps", "error|split", "At an empty or NaN cell, stop (default) or split the record.",
            |all, value| put(&mut all.reading.gaps, choice(value))),
        own("--newest-first", "", "The rows run backward in time.",
            |all, _| put(&mut all.reading.newest_first, Ok(true))),
        own("--trials", "LIST", "The columns that label trials, or the members of a panel.",
            |all, value| add(&mut all.reading.trials, value)),
        own("--split-at", "LIST", "Starts a trial wherever this time or count jumps or starts again.",
            |all, value| add(&mut all.reading.split_at, value)),
        own("--sheet", "NAME|N", "The sheet of a spreadsheet. Default: the first with numbers.",
            |all, value| put(&mut all.reading.sheet, Ok(Some(value.to_owned())))),
        own("--channels-in-rows", "", "Each row is a channel, and each column a sample.",
            |all, _| put(&mut all.reading.channels_in_rows, Ok(true))),
        own("--long", "NAME,VALUE", "Each row holds one value of one channel, in these two columns. The columns \
            that tell the samples apart may follow.", |all, value| put(&mut all.reading.long, Ok(Some(value.to_owned())))),
    ]),
    ("Preparing", &[
        own("--beats", "COLUMN", "The heartbeat intervals. They give the rate, and ectopic beats, missed beats and \
            missing values are left out.", |all, value| put(&mut all.beats, Ok(Some(value.to_owned())))),
        own("--beat-unit", "UNIT", "The unit of those intervals. Default: found from their size.",
            |all, value| put(&mut all.series.beat_unit, choice(value))),
        own("--mains", "HZ", "Removes the hum of the power line, at 50 or 60 Hz, with its harmonics.",
            |all, value| put(&mut all.series.mains, rate(value))),
        shared("--demean", "WHICH", "One of overall (default), trial, ensemble and none.",
            |all, value| put(&mut all.series.demean, choice(value))),
        shared("--detrend", "DEGREE", "", |all, value| put(&mut all.series.detrend, whole(value))),
        shared("--difference", "N", "", |all, value| put(&mut all.series.difference, whole(value))),
        shared("--season", "N", "", |all, value| put(&mut all.series.season, whole(value))),
        own("--covariates", "LIST", "Columns that may drive the channels, such as a stimulus or head motion.",
            |all, value| add(&mut all.reading.covariates, value)),
    ]),
    ("Fitting", &[
        shared("--order", "N|aic|bic|hqc", "Default: aic.", |all, value| put(&mut all.fit.order, order(value))),
        shared("--max-order", "N", "Default: 20.", |all, value| put(&mut all.max_order, whole(value).map(Some))),
        shared("--method", "ols|lwr", "Default: ols.", |all, value| put(&mut all.method, choice(value).map(Some))),
        shared("--ridge", "X|cv", "It leaves no p-values.", ridge),
        shared("--outliers", "WHAT", "One of warn (default), gaps and ignore.",
            |all, value| put(&mut all.fit.outliers, choice(value))),
        shared("--outlier-limit", "X", "", |all, value| put(&mut all.fit.outlier_limit, real(value).map(Some))),
        shared("--trial-bias", "WHAT", "One of correct (default) and keep.",
            |all, value| put(&mut all.fit.trial_bias, choice(value))),
        own("--pair-fits", "", "Fits each pair on its own, which needs far fewer samples than one fit of all.",
            |all, _| put(&mut all.fit.pair_fits, Ok(true))),
    ]),
    ("Testing", &[
        own("--test", "NAME", "One of guarded, f, lr, f_trace, wald, robust and none. Default: guarded for a study, \
            and f for one recording, whose report shows both.", |all, value| put(&mut all.chosen_test, choice(value).map(Some))),
        own("--memory", "N", "The samples over which the guarded test follows drift. Default: by the length.",
            |all, value| put(&mut all.test.memory, real(value).map(Some))),
        own("--correction", "NAME", "How the p-values of one recording are adjusted: fdr (default), fdr_dependent, \
            holm, sidak, bonferroni, or none for raw ones.", |all, value| put(&mut all.correction, choice(value).map(Some))),
        own("--intercept", "", "Gives the regressions of the tests a constant.",
            |all, _| put(&mut all.test.intercept, Ok(true))),
        shared("--extra-lags", "N", "", |all, value| put(&mut all.test.extra_lags, whole(value))),
    ]),
    ("Links", &[
        own("--measures", "NAME,...", "Default: gc,instantaneous,igc. Others are extended, gain, phase, pdc, dtf, \
            coherence and more.", measures),
        own("--zero-lag-order", "LIST", "All channels, each acting within a sample on those after it, for extended \
            and gain. Default: that of the columns.", |all, value| add(&mut all.zero_lag_order, value)),
        own("--conditioning", "WHICH", "What a link is conditioned on: all other channels (default), none, or a few \
            that are selected from the data.", |all, value| put(&mut all.conditioning, conditioning(value).map(Some))),
        own("--pairwise", "", "Does not condition a pair on the other channels, in one fit of them all.",
            |all, _| put(&mut all.pairwise, Ok(true))),
        own("--from", "LIST", "Only the links from these channels.", |all, value| add(&mut all.links.from, value)),
        own("--to", "LIST", "Only the links to these channels.", |all, value| add(&mut all.links.to, value)),
        own("--links", "FROM:TO,...", "Only these links.", |all, value| add(&mut all.links.listed, value)),
        own("--region", "NAME=LIST", "A group of channels. Give two or more, for the links between them.",
            |all, value| add(&mut all.links.regions, value)),
        own("--components", "N|X|rank", "Reduces each region to its N leading principal components, to those \
            that hold the share X of its variance, or to its rank.",
            |all, value| put(&mut all.components, components(value).map(Some))),
        own("--direction", "WHICH", "One of forward (default); reversed, in time; net, less the opposite link; \
            and net_difference, net less reversed net, which mixing alone leaves at 0.",
            |all, value| put(&mut all.direction, choice(&value.replace('-', "_")))),
    ]),
    ("Studies", &[
        own("--out", "FILE", "Writes the table of a study here, and its table of quality beside it. Default: the \
            table goes to standard output.", |all, value| put(&mut all.out, Ok(Some(value.into())))),
        own("--quality", "FILE", "Writes the table of quality here.", |all, value| put(&mut all.quality, Ok(Some(value.into())))),
        own("--intervals", "N", "Adds 95% intervals from N bootstrap replicates.",
            |all, value| put(&mut all.intervals, whole(value).map(Some))),
        own("--seed", "N", "The seed of those replicates. Default: 0.",
            |all, value| put(&mut all.seed, whole(value).map(|seed| Some(seed as u64)))),
    ]),
    ("Reporting", &[
        own("--band", "NAME|LOW:HIGH", "vlf, lf, hf, delta, theta, alpha, beta, gamma, or edges in Hz; may \
            repeat. Default: lf and hf up to --fs 20, and the EEG bands above.", bands),
        own("--top", "N|all", "Shows the N links with the largest GC. Default: 20.",
            |all, value| put(&mut all.top, if value == "all" { Ok(usize::MAX) } else { positive(value, "all") }.map(Some))),
        own("--csv", "", "Every link at full precision, as CSV, in place of the report.",
            |all, _| put(&mut all.csv, Ok(true))),
        own("--version", "", "The version.",
            |all, _| put(&mut all.answer, Ok(Some(format!("vargc {}\n", env!("CARGO_PKG_VERSION")))))),
        own("--help", "", "This text; also -h.", |all, _| put(&mut all.answer, Ok(Some(help())))),
    ]),
];

pub(crate) fn find(name: &str) -> Option<&'static Flag> {
    SECTIONS.iter().flat_map(|(_, flags)| *flags).find(|flag| flag.name == name)
}

impl Flag {
    fn help(&self) -> String {
        let option = OptionKey::from_name(&self.name[2..].replace('-', "_")).ok().filter(|_| self.is_shared);
        let mut lines = vec![format!("{:<1$}", format!("  {} {}", self.name, self.value), INDENT - 1)];
        for word in option.map_or("", OptionKey::help).split_whitespace().chain(self.help.split_whitespace())
        {
            match lines.last_mut().filter(|line| line.len() + word.len() < WIDTH) {
                Some(line) => *line += &format!(" {word}"),
                None => lines.push(format!("{:INDENT$}{word}", "")),
            }
        }
        lines.join("\n") + "\n"
    }
}

fn help() -> String {
    let section = |(title, flags): &(&str, &[Flag])| {
        format!("\n{title}\n{}", flags.iter().map(Flag::help).collect::<String>())
    };
    USAGE.to_owned() + &SECTIONS.iter().map(section).collect::<String>()
}

fn put<T>(place: &mut T, value: Result<T, String>) -> Result<(), String> {
    *place = value?;
    Ok(())
}

fn add(lists: &mut Vec<String>, list: &str) -> Result<(), String> {
    lists.push(list.to_owned());
    Ok(())
}

fn ridge(arguments: &mut Arguments, value: &str) -> Result<(), String> {
    arguments.fit.choose_ridge = value.eq_ignore_ascii_case("cv");
    let penalty = if arguments.fit.choose_ridge { Ok(0.0) } else { real(value) };
    put(&mut arguments.fit.ridge, penalty.map_err(|_| format!("{value:?} is neither a number nor \"cv\"")))
}

fn measures(arguments: &mut Arguments, value: &str) -> Result<(), String> {
    for name in value.split(',') {
        let measure: Measure = choice(name.trim())?;
        if measure == Measure::Cut || arguments.measures.contains(&measure) {
            return Err(format!(
                "{} is listed twice, or is not a measure that the command has",
                measure.name()
            ));
        }
        arguments.measures.push(measure);
    }
    Ok(())
}

fn bands(arguments: &mut Arguments, value: &str) -> Result<(), String> {
    for band in value.split(',') {
        arguments.bands.push(NamedBand::parse(band.trim())?);
    }
    Ok(())
}
