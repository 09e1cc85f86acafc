//! What a monitor is asked for, and the sizes that follow from it.

use crate::error::{Result, ensure, error};
use crate::limits;
use crate::measures::{BandSummary, Domain, Measure, Query, Scale};
use crate::series::{Labels, SeriesOptions};

/// A weight has fallen below 1% after so many forgetting times, and its frame is dropped.
const FORGOTTEN: f64 = 5.0;
/// The forward mean is cut off after so many memories.
const HORIZON: f64 = 3.0;
/// How far a line of the mains may stray, in hertz.
const WANDER: f64 = 0.1;
const MOST_SIDEBANDS: f64 = 8.0;
const LONGEST: usize = 100_000_000;

/// The settings of a [`Monitor`](super::Monitor). Give the order, and a window or a forgetting time.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct MonitorOptions {
    /// Channel names and sampling rate.
    pub labels: Labels,
    /// The number of lags.
    pub order: usize,
    /// The number of latest frames that count, all alike.
    pub window: Option<usize>,
    /// In place of a window: weights fall by `1 - 1 / forgetting_time` a sample, and end after five such times.
    pub forgetting_time: Option<f64>,
    /// The frequency of the power line in hertz, whose hum is fitted with its harmonics; 0 for none.
    pub mains: f64,
    /// What is slower than about so many samples counts as drift, and makes no link. By default it is half
    /// the square root of the window, and at least 10.
    pub memory: Option<f64>,
    /// A sample of this size or more, of either sign, is clipped, and its channel is railed.
    pub rail: Option<f64>,
}

/// A band in cycles per sample, and what takes its mean to the query's scale and summary.
#[derive(Clone, Copy)]
pub(super) struct Range {
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) factor: f64,
}

/// The regression's columns are the covariates; each channel's `order - 1` lagged steps; and a column for each
/// channel's instrument, then for its level, then for its present step.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub(super) channels: usize,
    pub(super) order: usize,
    /// A constant, and a cosine and a sine for each tone.
    pub(super) covariates: usize,
}

impl Layout {
    pub(super) fn steps(self, channel: usize) -> usize {
        self.covariates + channel * (self.order - 1)
    }

    pub(super) fn instruments(self) -> usize {
        self.steps(self.channels)
    }

    pub(super) fn targets(self) -> usize {
        self.instruments() + 2 * self.channels
    }

    pub(super) fn size(self) -> usize {
        self.targets() + self.channels
    }

    /// The fewest frames that give a reading with so many channels in use.
    pub(super) fn fewest_frames(self, channels: usize) -> usize {
        self.covariates + (channels + 2) * self.order + channels + 30
    }
}

pub(super) struct Design {
    pub(super) layout: Layout,
    pub(super) window: usize,
    /// What is left of a weight after a frame.
    pub(super) fading: f64,
    /// The same for the means that stand for drift.
    pub(super) decay: f64,
    /// How many later frames a row needs.
    pub(super) horizon: usize,
    /// The frequencies that make up the hum, in cycles per sample.
    pub(super) tones: Vec<f64>,
    pub(super) rail: f64,
    pub(super) bands: Vec<Range>,
    pub(super) is_in_time: bool,
}

impl Design {
    pub(super) fn new(channels: usize, query: &Query, options: &MonitorOptions) -> Result<Self> {
        let &MonitorOptions { order, .. } = options;
        limits::check_model_size(channels, order)?;
        options.labels.check(channels)?;
        ensure!(channels > 1, InvalidArgument, "a monitor shows links between channels; give at least two");
        ensure!(order > 0, InvalidArgument, "a monitor does not choose its order; set order to 1 or more");
        let (window, fading, worth) = options.weights()?;
        let memory = options.memory.unwrap_or((0.5 * worth.sqrt()).max(10.0));
        ensure!(
            (2.0..=worth.max(10.0)).contains(&memory),
            InvalidArgument,
            "memory is {memory}; it counts samples, and must lie between 2 and {}",
            worth.max(10.0)
        );
        let rail = options.rail.unwrap_or(f64::INFINITY);
        ensure!(rail > 0.0, InvalidArgument, "rail is {rail}; give the positive size at which samples clip");
        let tones = options.tones(window)?;
        let layout = Layout { channels, order, covariates: 1 + 2 * tones.len() };
        let fewest = layout.fewest_frames(channels);
        ensure!(
            worth >= fewest as f64,
            TooFewSamples,
            "{channels} channels at order {order} need a window of at least {fewest} frames, or a forgetting_time of {}; lengthen it, or lower the order",
            (0.51 * fewest as f64).ceil()
        );
        Ok(Self {
            layout,
            window,
            fading,
            decay: 1.0 - 1.0 / memory,
            horizon: (HORIZON * memory).ceil() as usize,
            tones,
            rail,
            bands: bands(query, &options.labels)?,
            is_in_time: query.domain == Domain::Time,
        })
    }

    /// How many consecutive steps one row of the regression reads.
    pub(super) fn reach(&self) -> usize {
        self.layout.order + self.horizon
    }

    /// How long a frame stays in use.
    pub(super) fn span(&self) -> u64 {
        (self.window + self.reach()) as u64
    }
}

impl MonitorOptions {
    /// The frames kept, what a frame leaves of a weight, and how many equal frames they are worth.
    fn weights(&self) -> Result<(usize, f64, f64)> {
        let (window, fading, worth) = match (self.window, self.forgetting_time) {
            (Some(window), None) => (window, 1.0, window as f64),
            (None, Some(time)) => {
                ensure!(
                    time >= 2.0,
                    InvalidArgument,
                    "forgetting_time is {time}; it counts samples, so give 2 or more"
                );
                let left = (-FORGOTTEN).exp();
                (
                    (FORGOTTEN * time).ceil() as usize,
                    1.0 - 1.0 / time,
                    (2.0 * time - 1.0) * (1.0 - left) / (1.0 + left),
                )
            }
            _ => {
                return Err(error!(
                    InvalidArgument,
                    "a monitor needs a window or a forgetting_time; give exactly one"
                ));
            }
        };
        ensure!(
            window <= LONGEST,
            TooLarge,
            "the monitor would keep {window} frames, past the limit of {LONGEST}; shorten the window or the forgetting_time"
        );
        Ok((window, fading, worth))
    }

    /// Tones half a cycle a window apart can follow a line whose size and frequency wander.
    fn tones(&self, window: usize) -> Result<Vec<f64>> {
        let series = SeriesOptions { labels: self.labels.clone(), mains: self.mains, ..Default::default() };
        series.check_mains()?;
        let spacing = 0.5 / window as f64;
        let sidebands = (WANDER / self.labels.fs / spacing + 1.0).clamp(2.0, MOST_SIDEBANDS) as i32;
        let around = |line: f64| (-sidebands..=sidebands).map(move |step| line + f64::from(step) * spacing);
        Ok(series.mains_lines().into_iter().flat_map(around).collect())
    }
}

fn bands(query: &Query, labels: &Labels) -> Result<Vec<Range>> {
    let plain = Query { domain: query.domain.clone(), scale: query.scale, ..Query::new(Measure::Gc) };
    ensure!(
        *query == plain,
        Unsupported,
        "a monitor gives the measure \"gc\" for all pairs, given the rest; set only bands and a scale in its query"
    );
    let unit = if query.scale == Scale::Nats { 0.5 } else { 1.0 };
    let (bands, summary) = match &query.domain {
        Domain::Time => return Ok(vec![Range { low: 0.0, high: 0.5, factor: unit }]),
        Domain::Bands(bands, summary) => (bands, *summary),
        Domain::Frequencies(_) => {
            return Err(error!(
                Unsupported,
                "a monitor has no single frequencies; give narrow bands instead"
            ));
        }
    };
    ensure!(!bands.is_empty(), InvalidArgument, "the list of bands is empty; give at least one");
    let mut ranges = limits::reserve("the bands", &[bands.len()])?;
    for band in bands {
        let (low, high) = band.cycles(labels)?;
        let share = if summary == BandSummary::Integral { 2.0 * (high - low) } else { 1.0 };
        ranges.push(Range { low, high, factor: unit * share });
    }
    Ok(ranges)
}
