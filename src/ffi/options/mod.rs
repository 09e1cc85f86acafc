//! The options handle. One holds every setting, and each call reads those that concern it.

mod value;

use libc::{c_double, c_void};
use value::Setting;
pub(super) use value::Value;

use crate::choice::choices;
use crate::{
    Choice, ClusterOptions, Context, Criterion, FitOptions, History, ModelInfo, Order, OrderRange,
    ResampleOptions, Result, SeriesOptions, SimulateOptions, TestOptions,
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
            pub(super) fn description(self) -> [&'static str; 4] {
                match self {
                    $(Self::$member => [
                        concat!($type, "\0"),
                        concat!($default, "\0"),
                        concat!($group, "\0"),
                        concat!($($help,)+ "\0").trim_start(),
                    ]),+
                }
            }

            fn apply(self, $options: &mut Options, $value: &Setting) -> Result<()> {
                match self {
                    $(Self::$member => $effect),+
                }
                Ok(())
            }
        }
    };
}

include!("table.rs");

/// Receives the fraction done, on the calling thread only. Returning anything but 0 cancels the call.
/// It must return: it may not throw, or jump out.
pub type ProgressCallback = Option<unsafe extern "C" fn(fraction: c_double, user_data: *mut c_void) -> i32>;

/// Settings for any call. NULL stands for the defaults.
#[derive(Default)]
pub struct Options {
    threads: usize,
    pub(super) progress: Option<(ProgressCallback, *mut c_void)>,
    pub(super) series: SeriesOptions,
    fit: FitOptions,
    order: Option<usize>,
    criterion: Criterion,
    pub(super) range: OrderRange,
    pub(super) info: ModelInfo,
    pub(super) resample: ResampleOptions,
    burn_in: Option<usize>,
    test: TestOptions,
    pub(super) clusters: ClusterOptions,
    /// What a stored model says of its rate, whenever the rate itself was set.
    pub(super) had_rate: Option<bool>,
    pub(super) history: History,
    pub(super) map: bool,
    pub(super) whiteness_lags: Option<usize>,
}

impl OptionKey {
    /// A sentence or two on what the option does.
    pub fn help(self) -> &'static str {
        let [.., help] = self.description();
        help.trim_end_matches('\0')
    }
}

impl Options {
    pub(super) fn set(&mut self, key: OptionKey, value: Value) -> Result<()> {
        key.apply(self, &Setting { name: key.name(), value })
    }

    fn set_rate(&mut self, fs: f64) {
        self.series.labels.fs = fs;
        self.series.labels.has_rate = true;
    }

    fn set_order(&mut self, setting: &Setting) -> Result<()> {
        match setting.value {
            Value::Text(_) => self.choose_order(setting.choice()?),
            _ => self.order = Some(setting.count()?),
        }
        Ok(())
    }

    fn choose_order(&mut self, criterion: Criterion) {
        self.criterion = criterion;
        self.order = None;
    }

    fn set_ridge(&mut self, setting: &Setting) -> Result<()> {
        let is_chosen = matches!(setting.value, Value::Text(text) if text.eq_ignore_ascii_case("cv"));
        self.fit.ridge = if is_chosen { 0.0 } else { setting.real()? };
        self.fit.choose_ridge = is_chosen;
        Ok(())
    }

    pub(super) fn tests(&self) -> TestOptions {
        TestOptions { fit: self.fit(), anywhere: self.resample.anywhere, ..self.test }
    }

    pub(super) fn context(&self) -> Context<'static> {
        let context = Context::new().with_threads(self.threads);
        match self.progress {
            // SAFETY: whoever set the callback vouches for it and for its data.
            Some((Some(callback), data)) => {
                context.with_progress(move |fraction| unsafe { callback(fraction, data) } == 0)
            }
            _ => context,
        }
    }

    pub(super) fn fit(&self) -> FitOptions {
        FitOptions {
            order: self.order.map_or(Order::Best(self.criterion, self.range), Order::Fixed),
            ..self.fit
        }
    }

    pub(super) fn info(&self) -> ModelInfo {
        let mut labels = self.series.labels.clone();
        labels.has_rate = self.had_rate.unwrap_or(labels.has_rate);
        ModelInfo { labels, ridge: self.fit.ridge, ..self.info.clone() }
    }

    pub(super) fn simulate(&self) -> SimulateOptions {
        SimulateOptions {
            seed: self.resample.seed,
            first_replicate: self.resample.first_replicate,
            burn_in: self.burn_in,
        }
    }
}

#[test]
fn the_stated_defaults_are_the_real_ones() {
    let state = |options: &Options| {
        let SeriesOptions { demean, detrend, gaps, difference, season, labels, .. } = &options.series;
        let series = (demean, detrend, gaps, difference, season, labels.fs, labels.index_base);
        let rest = (options.threads, options.range, options.info.observations, options.history, options.map);
        format!("{series:?} {rest:?} {:?} {:?} {:?}", options.tests(), options.resample, options.clusters)
    };
    for &key in OptionKey::ALL {
        let default = key.description()[1].trim_end_matches('\0');
        let mut options = Options::default();
        if !default.is_empty() {
            options.set(key, default.parse().map_or(Value::Text(default), Value::Real)).unwrap();
        }
        assert_eq!(state(&options), state(&Options::default()), "{}", key.name());
    }
}
