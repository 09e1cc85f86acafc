//! Every setting that is one number or one name. Each analysis reads those that concern it.

mod scalar;

pub(crate) use scalar::Scalar;
use scalar::Setting;

use super::argument::Argument;
use super::channels::Channels;
use crate::choice::choices;
use crate::{
    Choice, ClusterOptions, Criterion, FitOptions, History, ModelInfo, Order, OrderRange, ResampleOptions,
    Result, SeriesOptions, SimulateOptions, TestOptions,
};

macro_rules! options {
    (|$options:ident, $value:ident| $($(#[doc = $help:literal])+ $member:ident = $number:literal,
        $name:literal, $type:literal, $default:literal, $group:literal => $effect:expr;)+) => {
        /// A setting of `vargc_options`.
        #[repr(i32)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum OptionKey {
            $($(#[doc = $help])+ $member = $number),+
        }

        choices!(OptionKey, "option": $($member $name),+);

        impl OptionKey {
            /// Its type, default, group and help, each ending in a zero byte.
            pub(crate) fn description(self) -> [&'static str; 4] {
                match self {
                    $(Self::$member => [
                        concat!($type, "\0"),
                        concat!($default, "\0"),
                        concat!($group, "\0"),
                        concat!($($help,)+ "\0").trim_start(),
                    ]),+
                }
            }

            fn apply(self, $options: &mut Settings, $value: &Setting) -> Result<()> {
                match self {
                    $(Self::$member => $effect),+
                }
                Ok(())
            }
        }
    };
}

include!("table.rs");

/// The value of every option.
#[derive(Clone, Default)]
pub struct Settings {
    pub(crate) threads: usize,
    pub(crate) series: SeriesOptions,
    pub(crate) fit: FitOptions,
    order: Option<usize>,
    criterion: Criterion,
    pub(crate) range: OrderRange,
    pub(crate) info: ModelInfo,
    pub(crate) resample: ResampleOptions,
    burn_in: Option<usize>,
    test: TestOptions,
    pub(crate) clusters: ClusterOptions,
    /// What a stored model says of its rate, whenever the rate itself was set.
    pub(crate) had_rate: Option<bool>,
    pub(crate) history: History,
    pub(crate) map: bool,
    pub(crate) whiteness_lags: Option<usize>,
    pub(crate) forgetting_time: Option<f64>,
    pub(crate) rail: Option<f64>,
}

impl OptionKey {
    /// A sentence or two on what the option does.
    pub fn help(self) -> &'static str {
        let [.., help] = self.description();
        help.trim_end_matches('\0')
    }
}

impl Settings {
    pub(crate) fn set(&mut self, key: OptionKey, value: Scalar) -> Result<()> {
        key.apply(self, &Setting { name: key.name(), value })
    }

    /// Sets an option from an argument of an analysis.
    pub(super) fn read(&mut self, key: OptionKey, argument: Argument) -> Result<()> {
        let kind = key.description()[0].trim_end_matches('\0');
        let takes_numbers =
            kind.split(" or ").any(|kind| matches!(kind, "count" | "integer" | "real" | "switch"));
        let value = match argument.text() {
            // A double would lose the low bits of a large seed, so it may come as its digits.
            Ok(text) if kind == "integer" => {
                text.parse::<i128>().map_or(Scalar::Text(text), |seed| Scalar::Integer(seed as i64))
            }
            Ok(text) => Scalar::Text(text),
            // The members of an enumeration are numbered from 0, which would mislead where all else counts from 1.
            Err(error) if !takes_numbers => return Err(error),
            Err(_) => Scalar::Real(argument.number()?),
        };
        self.set(key, value)
    }

    /// The same where the option may name one of these channels.
    pub(super) fn read_among(
        &mut self,
        key: OptionKey,
        argument: Argument,
        channels: &Channels,
    ) -> Result<()> {
        match key.description()[0] {
            "channel\0" => self.set(key, Scalar::Integer(channels.find_one(argument)? as i64)),
            _ => self.read(key, argument),
        }
    }

    pub(super) fn set_pair_fits(&mut self, pair_fits: bool) {
        (self.fit.pair_fits, self.series.pair_fits) = (pair_fits, pair_fits);
    }

    fn set_rate(&mut self, fs: f64) {
        self.series.labels.fs = fs;
        self.series.labels.has_rate = true;
    }

    fn set_order(&mut self, setting: &Setting) -> Result<()> {
        match setting.value {
            Scalar::Text(_) => self.choose_order(setting.choice()?),
            _ => self.order = Some(setting.count()?),
        }
        Ok(())
    }

    fn choose_order(&mut self, criterion: Criterion) {
        self.criterion = criterion;
        self.order = None;
    }

    fn set_ridge(&mut self, setting: &Setting) -> Result<()> {
        let is_chosen = matches!(setting.value, Scalar::Text(text) if text.eq_ignore_ascii_case("cv"));
        self.fit.ridge = if is_chosen { 0.0 } else { setting.real()? };
        self.fit.choose_ridge = is_chosen;
        Ok(())
    }

    pub(crate) fn tests(&self) -> TestOptions {
        TestOptions { fit: self.fit(), anywhere: self.resample.anywhere, ..self.test }
    }

    pub(crate) fn fit(&self) -> FitOptions {
        FitOptions {
            order: self.order.map_or(Order::Best(self.criterion, self.range), Order::Fixed),
            ..self.fit
        }
    }

    pub(crate) fn info(&self) -> ModelInfo {
        let mut labels = self.series.labels.clone();
        labels.has_rate = self.had_rate.unwrap_or(labels.has_rate);
        ModelInfo { labels, ridge: self.fit.ridge, ..self.info.clone() }
    }

    pub(crate) fn simulate(&self) -> SimulateOptions {
        SimulateOptions {
            seed: self.resample.seed,
            first_replicate: self.resample.first_replicate,
            burn_in: self.burn_in,
        }
    }
}

#[test]
fn the_stated_defaults_are_the_real_ones() {
    let state = |options: &Settings| {
        let SeriesOptions { demean, detrend, gaps, difference, season, labels, mains, beat_unit, .. } =
            &options.series;
        let series =
            (demean, detrend, gaps, difference, season, mains, beat_unit, labels.fs, labels.index_base);
        let rest = (options.threads, options.range, options.info.observations, options.history, options.map);
        format!("{series:?} {rest:?} {:?} {:?} {:?}", options.tests(), options.resample, options.clusters)
    };
    for &key in OptionKey::ALL {
        let default = key.description()[1].trim_end_matches('\0');
        let mut options = Settings::default();
        if !default.is_empty() {
            options.set(key, default.parse().map_or(Scalar::Text(default), Scalar::Real)).unwrap();
        }
        assert_eq!(state(&options), state(&Settings::default()), "{}", key.name());
    }
}
