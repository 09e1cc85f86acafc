//! A checked recording at one order, read sample by sample across its trials.

use std::borrow::Cow;
use std::ops::Range;

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::model::regression::exogenous::lagged_frames;
use crate::model::{Convention, Estimator, FitOptions, LagFactor, Purpose, TrialBias};
use crate::numerics::matrix::Matrix;
use crate::series::Series;

/// Frames are gathered so many at a time, which bounds their memory.
pub(super) const FRAMES_PER_BLOCK: usize = 128;

pub(super) struct Lagged<'a> {
    /// The data, less any outliers that were left out.
    pub(super) series: Cow<'a, Series>,
    /// The regression on the whole recording, which settled the order and the penalty.
    pub(super) whole: LagFactor,
}

impl<'a> Lagged<'a> {
    /// Checks the data as a fit of the whole recording does.
    pub(super) fn new(series: &'a Series, fit: &FitOptions, context: &Context) -> Result<Self> {
        fit.check()?;
        ensure!(
            fit.convention == Convention::Vargc,
            Unsupported,
            "MVGC has no tracks and no tests in time whose conventions could be followed; leave out convention"
        );
        ensure!(
            fit.estimator == Estimator::Var && !fit.pair_fits,
            Unsupported,
            "tracks, and tests of tracks and windows, need one VAR of all the channels; \
             set estimator to \"var\", leave pair_fits off, and give only the channels wanted"
        );
        ensure!(
            series.covariate_count() == 0,
            Unsupported,
            "tracks, and tests of tracks and windows, take no covariates or season; give them as channels"
        );
        ensure!(
            series.trials.len() == 1 || series.terms_removed() == 0 || fit.trial_bias == TrialBias::Keep,
            Unsupported,
            "removing each trial's own mean or trend biases a fit, and a track cannot correct that; \
             leave detrend off and set demean to \"ensemble\", or set trial_bias to \"keep\" to accept the bias"
        );
        let examined =
            fit.regress(series, Purpose { intercept: fit.intercept, ..Purpose::default() }, context)?;
        Ok(Self { series: examined.series, whole: examined.factor })
    }

    pub(super) fn order(&self) -> usize {
        self.whole.order
    }

    pub(super) fn channels(&self) -> usize {
        self.series.channels()
    }

    /// The coefficients in each channel's equation.
    pub(super) fn lags(&self) -> usize {
        self.whole.lags()
    }

    /// Whether each fit has a constant of its own, which follows a moving baseline.
    pub(super) fn has_constant(&self) -> bool {
        self.whole.has_constant || !self.series.keeps_mean()
    }

    /// The length of a frame's column: any constant, lags 1 to the order, and lag 0.
    pub(super) fn size(&self) -> usize {
        usize::from(self.has_constant()) + self.lags() + self.channels()
    }

    /// The frames that a sample has on average, over all trials.
    pub(super) fn frames_per_sample(&self) -> f64 {
        self.whole.observations as f64 / (self.series.longest_trial() - self.order()) as f64
    }

    /// The frames at these samples of a trial that have all their lags.
    pub(super) fn frames_of(&self, trial: usize, samples: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let Range { start, end } = self.series.trials[trial];
        let (from, to) = (start + samples.start, end.min(start + samples.end));
        let segments = &self.series.segments;
        let first = segments.partition_point(|segment| segment.end <= from);
        segments[first..]
            .iter()
            .take_while(move |segment| segment.start < to)
            .flat_map(move |segment| from.max(segment.start + self.order())..to.min(segment.end))
    }

    /// The same of every trial, each with its sample.
    pub(super) fn frames(&self, samples: Range<usize>) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.series.trials.iter().enumerate().flat_map(move |(index, trial)| {
            self.frames_of(index, samples.clone()).map(move |frame| (frame, frame - trial.start))
        })
    }

    /// A column for each frame, in units of each channel's spread.
    pub(super) fn columns(&self, frames: &[usize]) -> Matrix {
        lagged_frames(&self.series, frames, self.order(), self.has_constant())
    }
}

/// Hands the items to `take`, a block at a time.
pub(super) fn in_blocks<T>(
    mut items: impl Iterator<Item = T>,
    mut take: impl FnMut(&[T]) -> Result<()>,
) -> Result<()> {
    loop {
        let block: Vec<T> = items.by_ref().take(FRAMES_PER_BLOCK).collect();
        if block.is_empty() {
            return Ok(());
        }
        take(&block)?;
    }
}

/// How much some weighted frames are worth.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Weights {
    pub(super) sum: f64,
    squares: f64,
}

impl Weights {
    pub(super) fn add(&mut self, weight: f64) {
        self.sum += weight;
        self.squares += weight * weight;
    }

    pub(super) fn join(&mut self, other: Self) {
        self.sum += other.sum;
        self.squares += other.squares;
    }

    pub(super) fn fade(&mut self, factor: f64) {
        self.sum *= factor;
        self.squares *= factor * factor;
    }

    /// The number of frames of equal weight that would give as precise a fit.
    pub(super) fn effective_frames(&self) -> f64 {
        if self.squares > 0.0 { self.sum * self.sum / self.squares } else { 0.0 }
    }
}
