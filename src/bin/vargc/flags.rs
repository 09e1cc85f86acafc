//! Each flag once: its name, its help, and what it sets.

use vargc::ffi::OptionKey;
use vargc::{Choice, Criterion, Order, OrderRange, Reduction};

use super::arguments::Arguments;
use super::bands::NamedBand;
use super::table::Header;

const USAGE: &str = "\
Granger causality (GC), instantaneous causality and iGC between all channels of a recording.

usage: vargc                          a simulation of breathing, blood pressure and heart period
       vargc FILE --fs HZ [options]   a text table, one row a sample; - is standard input

A LIST names columns, by name or number: RR,SAP or 1-8,12.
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
const SECTIONS: [(&str, &[Flag]); 6] = [
    ("Reading", &[
        own("--fs", "HZ", "The sampling rate; for beat-to-beat series, 1 / mean RR in seconds.",
            |all, value| put(&mut all.reading.fs, rate(value).map(Some))),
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
    ]),
    ("Preparing", &[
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
        shared("--test", "NAME", "One of f (default), lr, f_trace, wald and robust.",
            |all, value| put(&mut all.test.test, choice(value))),
        own("--intercept", "", "Gives the regressions of the tests a constant.",
            |all, _| put(&mut all.test.intercept, Ok(true))),
        shared("--extra-lags", "N", "", |all, value| put(&mut all.test.extra_lags, whole(value))),
    ]),
    ("Links", &[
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
    ("Reporting", &[
        own("--band", "NAME|LOW:HIGH", "vlf, lf, hf, delta, theta, alpha, beta, gamma, or edges in Hz; may \
            repeat. Default: lf and hf up to --fs 20, and the EEG bands above.", bands),
        own("--top", "N|all", "Shows the N links with the largest GC. Default: 20.",
            |all, value| put(&mut all.top, if value == "all" { Ok(usize::MAX) } else { positive(value, "all") })),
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

fn whole(value: &str) -> Result<usize, String> {
    value.parse().map_err(|_| format!("{value:?} is not a whole number"))
}

fn positive(value: &str, otherwise: &str) -> Result<usize, String> {
    let number = value.parse().ok().filter(|&number| number > 0);
    number.ok_or_else(|| format!("{value:?} is neither a number from 1 nor {otherwise:?}"))
}

fn real(value: &str) -> Result<f64, String> {
    value.parse().map_err(|_| format!("{value:?} is not a number"))
}

fn rate(value: &str) -> Result<f64, String> {
    let rate = value.parse().ok().filter(|rate: &f64| rate.is_normal() && *rate > 0.0);
    rate.ok_or_else(|| format!("{value:?} is not a positive number such as 250 or 1.15"))
}

fn choice<T: Choice>(value: &str) -> Result<T, String> {
    T::from_name(value).map_err(|error| error.to_string())
}

fn header(value: &str) -> Result<Header, String> {
    if value == "none" { Ok(Header::None) } else { positive(value, "none").map(Header::Line) }
}

fn decimal(value: &str) -> Result<char, String> {
    match value {
        "point" | "." => Ok('.'),
        "comma" | "," => Ok(','),
        other => Err(format!("{other:?} is neither point nor comma")),
    }
}

fn order(value: &str) -> Result<Order, String> {
    let best = || Some(Order::Best(Criterion::from_name(value).ok()?, OrderRange::default()));
    let order = value.parse().ok().map(Order::Fixed).or_else(best);
    order.ok_or_else(|| format!("{value:?} is neither a whole number nor aic, bic or hqc"))
}

fn ridge(arguments: &mut Arguments, value: &str) -> Result<(), String> {
    arguments.fit.choose_ridge = value.eq_ignore_ascii_case("cv");
    let penalty = if arguments.fit.choose_ridge { Ok(0.0) } else { real(value) };
    put(&mut arguments.fit.ridge, penalty.map_err(|_| format!("{value:?} is neither a number nor \"cv\"")))
}

fn components(value: &str) -> Result<(Reduction, f64), String> {
    match real(value) {
        _ if value == "rank" => Ok((Reduction::Rank, 0.0)),
        Ok(share) if share > 0.0 && share < 1.0 => Ok((Reduction::Variance, share)),
        Ok(count) if count >= 1.0 && count.fract() == 0.0 => Ok((Reduction::Count, count)),
        _ => Err(format!("{value:?} is not a number from 1, a share below 1, or \"rank\"")),
    }
}

fn bands(arguments: &mut Arguments, value: &str) -> Result<(), String> {
    for band in value.split(',') {
        arguments.bands.push(NamedBand::parse(band.trim())?);
    }
    Ok(())
}
