//! Warnings: a numbered kind, a message, and the numbers that the message speaks of.

use crate::choice::choices;

/// What a warning is about. The numbers are fixed for good.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningKind {
    /// Trials or stretches no longer than the order gave nothing to the fit.
    ShortTrial = 1,
    /// The record was split at NaN or Inf.
    Gaps = 2,
    /// Order selection could not try the whole range.
    OrderCapped = 3,
    /// The best order lies on the edge of the range.
    OrderAtEdge = 4,
    /// The lagged samples are nearly collinear.
    IllConditioned = 5,
    /// The model is stable, but only just.
    NearUnitRoot = 6,
    /// Some spectra average to less than their time value.
    SpectrumMean = 7,
    /// The data do not match the mean or the rate of the model.
    DataMismatch = 8,
    /// There are too few replicates for the significance level.
    FewReplicates = 9,
    /// Some replicates could not be fitted and were drawn again.
    Redrawn = 10,
    /// A recording of a cohort, or a window, gave no result.
    PartFailed = 11,
    /// An integral over a band stopped short of full accuracy.
    Accuracy = 12,
    /// A paired comparison left out pairs, or had too few.
    MissingPairs = 13,
    /// Some residuals are far larger than the rest, as after an ectopic beat or a blink.
    Outliers = 14,
    /// Means or trends removed from short trials bias the fit.
    TrialBias = 15,
    /// The channels are linearly dependent but for rounding.
    RankLoss = 16,
    /// A channel drifts, or has a unit root.
    NonStationary = 17,
    /// The variance of the residuals changes in time.
    ChangingVariance = 18,
    /// The surrogates lack something that the data have, link or no link.
    FalseNull = 19,
    /// A solver stopped at too few lags.
    Truncated = 20,
    /// A band in hertz met data whose sampling rate was never given.
    NoRate = 21,
    /// A spectrum is known at too few frequencies to resolve it.
    CoarseGrid = 22,
    /// Channels share a narrow line, such as mains hum or a daily cycle.
    SharedLine = 23,
    /// The trials share an evoked response.
    Evoked = 24,
    /// The residuals are far from white.
    NotWhite = 25,
    /// A filter has cut the spectrum.
    Filtered = 26,
    /// There are too many regressors for the samples.
    ManyRegressors = 27,
    /// A result depends on a zero-lag order that was never given.
    ZeroLagOrder = 28,
    /// A record has too few good heartbeats.
    FewBeats = 29,
    /// Compared groups differ in length or order enough to bias the comparison.
    UnequalGroups = 30,
    /// Some recordings of a study have findings, which its table of quality lists.
    Findings = 31,
}

choices!(WarningKind, "warning":
    ShortTrial "short_trial", Gaps "gaps", OrderCapped "order_capped",
    OrderAtEdge "order_at_edge", IllConditioned "ill_conditioned",
    NearUnitRoot "near_unit_root", SpectrumMean "spectrum_mean",
    DataMismatch "data_mismatch", FewReplicates "few_replicates", Redrawn "redrawn",
    PartFailed "part_failed", Accuracy "accuracy", MissingPairs "missing_pairs",
    Outliers "outliers", TrialBias "trial_bias", RankLoss "rank_loss", NonStationary "non_stationary",
    ChangingVariance "changing_variance", FalseNull "false_null", Truncated "truncated",
    NoRate "no_rate", CoarseGrid "coarse_grid", SharedLine "shared_line", Evoked "evoked",
    NotWhite "not_white", Filtered "filtered", ManyRegressors "many_regressors", ZeroLagOrder "zero_lag_order",
    FewBeats "few_beats", UnequalGroups "unequal_groups", Findings "findings");

impl WarningKind {
    /// Whether a call may raise it several times, as for each criterion or each recording.
    pub(crate) fn may_repeat(self) -> bool {
        self as i32 <= Self::MissingPairs as i32
    }
}

/// A number that a warning may carry. All but the count are indices, from 0.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// The first channel, or the worst, that it concerns.
    Channel = 0,
    /// The sample, within its trial.
    Sample = 1,
    /// The trial.
    Trial = 2,
    /// The recording of a cohort.
    Recording = 3,
    /// The sliding window.
    Window = 4,
    /// How many there were: frames, trials, outliers, pairs or draws.
    Count = 5,
}

choices!(Detail, "detail": Channel "channel", Sample "sample", Trial "trial", Recording "recording",
    Window "window", Count "count");

/// Something to know about a result.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// What it is about.
    pub kind: WarningKind,
    /// The cause, and what to do.
    pub message: String,
    numbers: [Option<usize>; 6],
    /// The length of the part of the message that names a recording or a window, or gives a count.
    prefix: usize,
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, message: String) -> Self {
        Self { kind, message, numbers: [None; 6], prefix: 0 }
    }

    pub(crate) fn with(mut self, detail: Detail, number: usize) -> Self {
        self.numbers[detail as usize] = Some(number);
        self
    }

    /// Says which part of a larger job it came from.
    pub(crate) fn within(self, place: &str) -> Self {
        self.after(&format!("{place}: "))
    }

    /// Starts the message with how many there were.
    pub(crate) fn counted(self, count: usize) -> Self {
        self.with(Detail::Count, count).after(&format!("{count} "))
    }

    pub(crate) fn after(self, prefix: &str) -> Self {
        Self { prefix: self.prefix + prefix.len(), message: format!("{prefix}{}", self.message), ..self }
    }

    /// Gives it this channel, unless it names one itself.
    pub(crate) fn or_channel(mut self, channel: usize) -> Self {
        self.numbers[Detail::Channel as usize].get_or_insert(channel);
        self
    }

    /// One of its numbers, if it has that one.
    pub fn number(&self, detail: Detail) -> Option<usize> {
        self.numbers[detail as usize]
    }

    /// What comes before the cause.
    pub(crate) fn place(&self) -> &str {
        self.message.get(..self.prefix).unwrap_or_default()
    }

    /// The message without a prefix such as "recording 3:".
    pub fn cause(&self) -> &str {
        self.message.get(self.prefix..).unwrap_or(&self.message)
    }
}

/// Gathers the warnings of the parts of a larger job: each kind once, with its first place.
#[derive(Default)]
pub(crate) struct Relay {
    /// The first of each kind, its place, and how many more there were.
    kinds: Vec<(Warning, String, usize)>,
}

impl Relay {
    pub(crate) fn add(&mut self, warning: Warning, place: impl FnOnce() -> String) {
        match self.kinds.iter_mut().find(|(first, ..)| first.kind == warning.kind) {
            Some((_, _, repeats)) => *repeats += 1,
            None => self.kinds.push((warning, place(), 0)),
        }
    }

    pub(crate) fn finish(self) -> impl Iterator<Item = Warning> {
        self.kinds.into_iter().map(|(mut warning, place, repeats)| {
            if warning.kind == WarningKind::PartFailed {
                warning = warning.with(Detail::Count, repeats + 1);
            }
            match repeats {
                0 => warning.within(&place),
                _ => warning.within(&format!("{place} (and {repeats} more like it)")),
            }
        })
    }
}
