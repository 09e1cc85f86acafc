//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use vargc::{Choice, Criterion, FitOptions, Gaps, Method, Order, OrderRange};

use super::bands::NamedBand;
use super::table::{Header, Reading};

pub(crate) const HELP: &str = "\
Granger causality (GC), instantaneous causality and iGC between all channels of a recording.

usage: vargc                          a simulation of breathing, blood pressure and heart period
       vargc FILE --fs HZ [options]   a text table, one row a sample; - is standard input

Reading
  --fs HZ               the sampling rate; for beat-to-beat series, 1 / mean RR in seconds
  --channels LIST       only these columns, by name or number: RR,SAP or 1-8,12
  --drop LIST           all columns but these
  --header LINE|none    the line that holds the names (default: found)
  --decimal point|comma the decimal mark (default: found)
  --gaps error|split    at an empty or NaN cell, stop (default) or split the record
  --start LINE          the line of the first sample (default: found)
  --newest-first        the rows run backward in time
  --trials LIST         the columns that label trials, or the members of a panel
  --split-at COLUMN     start a trial wherever this time or count jumps or starts again
Fitting
  --order N|aic|bic|hqc the number of lags, or the criterion that picks it (default: aic)
  --max-order N         the highest order tried (default: 20)
  --method ols|lwr      least squares (default), or a lattice whose models are always stable
  --detrend DEGREE      remove a polynomial first; 1 is a straight line
Reporting
  --band NAME|LOW:HIGH  vlf, lf, hf, delta, theta, alpha, beta, gamma, or edges in Hz; may repeat
                        (default: lf and hf up to --fs 20, the EEG bands above)
  --pairwise            do not condition a pair on the other channels
  --top N|all           show the N links with the largest GC (default: 20)
  --csv                 every link at full precision, as CSV, in place of the report
  -h, --help            this text
";

#[derive(Default)]
pub(crate) struct Arguments {
    pub(crate) file: Option<PathBuf>,
    pub(crate) reading: Reading,
    pub(crate) fit: FitOptions,
    pub(crate) detrend: usize,
    pub(crate) bands: Vec<NamedBand>,
    pub(crate) pairwise: bool,
    pub(crate) top: usize,
    pub(crate) csv: bool,
    pub(crate) help: bool,
    max_order: Option<usize>,
}

fn whole(value: &str) -> Result<usize, String> {
    value.parse().map_err(|_| format!("{value:?} is not a whole number"))
}

fn positive(value: &str, otherwise: &str) -> Result<usize, String> {
    let number = value.parse().ok().filter(|&number| number > 0);
    number.ok_or_else(|| format!("{value:?} is neither a number from 1 nor {otherwise:?}"))
}

fn rate(value: &str) -> Result<f64, String> {
    let rate = value.parse().ok().filter(|rate: &f64| rate.is_normal() && *rate > 0.0);
    rate.ok_or_else(|| format!("{value:?} is not a positive number such as 250 or 1.15"))
}

fn choice<T: Choice>(value: &str) -> Result<T, String> {
    T::from_name(value).map_err(|error| error.to_string())
}

fn order(value: &str) -> Result<Order, String> {
    let best = || Some(Order::Best(Criterion::from_name(value).ok()?, OrderRange::default()));
    let order = value.parse().ok().map(Order::Fixed).or_else(best);
    order.ok_or_else(|| format!("{value:?} is neither a whole number nor aic, bic or hqc"))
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
            match word {
                "-h" | "--help" => return Ok(Self { help: true, ..arguments }),
                "--pairwise" => arguments.pairwise = true,
                "--newest-first" => arguments.reading.newest_first = true,
                "--csv" => arguments.csv = true,
                _ => {
                    let (flag, attached) = word.split_once('=').map_or((word, None), |(a, b)| (a, Some(b)));
                    let value = || {
                        let next = || Some(words.next()?.to_string_lossy().into_owned());
                        attached.map(str::to_owned).or_else(next).ok_or("a value must follow")
                    };
                    arguments.set(flag, value).map_err(|message| format!("{flag}: {message}; see --help"))?;
                }
            }
        }
        arguments.settle()
    }

    fn set(
        &mut self,
        flag: &str,
        value: impl FnOnce() -> Result<String, &'static str>,
    ) -> Result<(), String> {
        match flag {
            "--fs" => self.reading.fs = Some(rate(&value()?)?),
            "--channels" => self.reading.channels.push(value()?),
            "--drop" => self.reading.drop.push(value()?),
            "--trials" => self.reading.trials.push(value()?),
            "--split-at" => self.reading.split_at.push(value()?),
            "--start" => self.reading.start = whole(&value()?)?,
            "--gaps" => self.reading.gaps = choice::<Gaps>(&value()?)?,
            "--header" => {
                self.reading.header = match value()?.as_str() {
                    "none" => Header::None,
                    line => Header::Line(positive(line, "none")?),
                }
            }
            "--decimal" => {
                self.reading.decimal = match value()?.as_str() {
                    "point" | "." => Some('.'),
                    "comma" | "," => Some(','),
                    other => return Err(format!("{other:?} is neither point nor comma")),
                }
            }
            "--order" => self.fit.order = order(&value()?)?,
            "--max-order" => self.max_order = Some(whole(&value()?)?),
            "--method" => self.fit.method = choice::<Method>(&value()?)?,
            "--detrend" => self.detrend = whole(&value()?)?,
            "--band" => {
                for band in value()?.split(',') {
                    self.bands.push(NamedBand::parse(band.trim())?);
                }
            }
            "--top" => {
                self.top = match value()?.as_str() {
                    "all" => usize::MAX,
                    count => positive(count, "all")?,
                }
            }
            _ => return Err("no such option".to_owned()),
        }
        Ok(())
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
        Ok(self)
    }
}
