//! The guarded test, which holds under drift, steps, spikes, hum and too low an order.
//!
//! The data are left as they are, and the regression's instruments are filtered: each is a sample less
//! its forecast from the past (Kostakis, Magdalinos and Stamatogiannis 2015). The equations lose their
//! forecast from the future (Arellano and Bover 1995). So nothing that the forecasts follow can be a link.

mod deviations;
mod equations;
mod forecast;
mod frames;
mod scores;
mod steady;
mod sums;
mod zero_lag;

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use equations::{Equations, Fit};
use forecast::Terms;
use frames::Frames;
use scores::{Pair, Scores};
use zero_lag::ZeroLag;

use super::TestOptions;
use super::outcome::Outcome;
use super::standard::{standardise, whiten};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::measures::{Link, Measure};
use crate::numerics::matrix::{Matrix, outer, product, sandwich};
use crate::numerics::threads;
use crate::numerics::triangular::inverse;
use crate::series::Series;

/// The default memory is never shorter, in samples.
const SHORTEST_DEFAULT: f64 = 10.0;
/// The forecast of a higher polynomial from a short memory is mostly noise.
const HIGHEST_DEGREE: usize = 3;
/// Taking the smaller of two statistics is cautious enough to pay for so many regressors. Each further one
/// costs a degree of freedom.
const FREE_REGRESSORS: usize = 16;
/// The share of the second covariance that keeps the first regular when few frames carry it.
const REGULARITY: f64 = 1e-9;

/// The memory of the test of a series, in samples.
pub(super) fn memory(series: &Series, options: &TestOptions) -> f64 {
    let length = series.frames() as f64 / series.trials.len() as f64;
    // The cube root keeps both the share of the spectrum that is lost and the leak of a slow wave small.
    options.memory.unwrap_or((2.0 * length.cbrt()).max(SHORTEST_DEFAULT) * (degree(series) + 1) as f64)
}

/// The frequency below which the instruments lose half their power or more, in the unit of the rate.
pub(super) fn blind_below(series: &Series, memory: f64) -> f64 {
    series.labels().fs * (degree(series) + 1) as f64 / (TAU * memory)
}

/// A trend that is fitted to each trial takes in some of its future. That adds up over many trials, unless
/// the forecasts follow such trends too.
fn degree(series: &Series) -> usize {
    if series.trials.len() > 1 { series.options.detrend } else { 0 }
}

/// A sum over frames whose mean is 0 if there is no link.
pub(super) struct Score {
    /// `[target, coefficient]`
    value: Matrix,
    /// Of that, read by columns: one that follows the residuals' size, and one that takes it as constant.
    /// The test trusts whichever gives the smaller statistic.
    covariances: [Matrix; 2],
    /// What takes a target's row to the products of its residuals with the sources' instruments.
    basis: Matrix,
}

impl Score {
    /// Allows for residuals that keep only this share of the errors' variance.
    fn allow_for(mut self, share: f64) -> Self {
        let [first, second] = &mut self.covariances;
        first.zip_apply(second, |first, second| *first = (*first + REGULARITY * second) / share);
        *second /= share;
        self
    }

    fn statistic(&self) -> Result<f64> {
        let [first, second] = self.covariances.clone().map(|covariance| whiten(&self.value, covariance));
        Ok(first?.norm_squared().min(second?.norm_squared()))
    }

    /// Under each covariance, effects that are standard normal if there is no link. They lie as near as
    /// they can to those of least squares, whose factors for the targets and the sources are given.
    pub(super) fn effects(&self, of_targets: &Matrix, of_sources: &Matrix) -> Result<Vec<Matrix>> {
        let (left, right) = (inverse(of_targets), product(&of_sources.transpose(), &self.basis));
        let value = outer(&product(&left, &self.value), &right);
        let both = right.kronecker(&left);
        self.covariances.iter().map(|covariance| standardise(&value, sandwich(&both, covariance))).collect()
    }
}

/// The guarded regressions of one series.
pub(super) struct Guarded<'a> {
    series: &'a Series,
    terms: Terms,
    order: usize,
    extra_lags: usize,
    is_general: bool,
}

impl<'a> Guarded<'a> {
    pub(super) fn new(series: &'a Series, order: usize, options: &TestOptions) -> Result<Self> {
        let degree = degree(series);
        ensure!(
            degree <= HIGHEST_DEGREE,
            Unsupported,
            "the guarded test takes trials less a trend of degree {HIGHEST_DEGREE} at most, not {degree}; \
             set detrend to 0, since the test needs no detrending"
        );
        let terms = Terms::new(memory(series, options), degree, &series.mains_lines());
        Ok(Self {
            series,
            terms,
            order,
            extra_lags: options.extra_lags,
            is_general: options.fit.general_route,
        })
    }

    fn frames(&self, links: &[Link], context: &Context) -> Result<Frames<'_>> {
        let targets = links.iter().map(|link| link.targets.len()).max().unwrap_or(1);
        let mut frames =
            Frames::new(self.series, &self.terms, self.order + self.extra_lags, targets, context)?;
        frames.is_general = self.is_general;
        Ok(frames)
    }

    /// The share of the errors' variance that is left after so many regressors.
    fn share(frames: &Frames, regressors: usize) -> f64 {
        let spent = regressors.saturating_sub(FREE_REGRESSORS) as f64 / frames.count() as f64;
        (frames.series.independent_share() - spent) / frames.series.inflation
    }

    /// Tests each link, whose sources ascend.
    pub(super) fn in_time(
        &self,
        links: &[Link],
        measure: Measure,
        context: &Context,
    ) -> Result<Vec<Outcome>> {
        let frames = self.frames(links, context)?;
        let split = if measure == Measure::Instantaneous { 0.0 } else { 0.7 };
        let lagged = match measure {
            Measure::Instantaneous => Vec::new(),
            _ => context.stage(0.0, split, || self.of_lags(&frames, links, context))?,
        };
        let zero_lag =
            (measure != Measure::Gc).then(|| context.stage(split, split, || ZeroLag::new(&frames, context)));
        let zero_lag = zero_lag.transpose()?;
        let work =
            links.len() as f64 * (2e3 + zero_lag.as_ref().map_or(0.0, |_| 30.0 * frames.count() as f64));
        let test = |(index, link): (usize, &Link), _: &Context| {
            let given = self.series.channels() - link.targets.len() - link.sources.len();
            let share = Self::share(&frames, frames.shared() + frames.own_lags + given);
            let present = zero_lag.as_ref().map(|zero_lag| zero_lag.score(link)).transpose()?;
            let present = present.map(|score| score.allow_for(share));
            let scores = || lagged.get(index).into_iter().chain(&present);
            let statistic = scores().map(Score::statistic).sum::<Result<f64>>()?;
            let count: usize = scores().map(|score| score.value.len()).sum();
            Ok(Outcome::in_time(statistic, count as f64, f64::INFINITY, self.order))
        };
        context.stage(split, 1.0, || threads::map(context, links.iter().enumerate(), work, test))
    }

    /// The scores of the links' lags; none at order 0.
    pub(super) fn scores(&self, links: &[Link], context: &Context) -> Result<Vec<Score>> {
        self.of_lags(&self.frames(links, context)?, links, context)
    }

    fn of_lags(&self, frames: &Frames, links: &[Link], context: &Context) -> Result<Vec<Score>> {
        if self.order == 0 || links.is_empty() {
            return Ok(Vec::new());
        }
        let (mut tested, mut targets) = (Vec::new(), Vec::new());
        let (mut source_places, mut target_places) = (BTreeMap::new(), BTreeMap::new());
        let mut pairs = Vec::with_capacity(links.len());
        for link in links {
            let sources = source_places.entry(&link.sources).or_insert_with(|| {
                let (first, of_lag) =
                    (tested.len(), |lag| link.sources.iter().map(move |&source| frames.column(source, lag)));
                tested.extend((1..=self.order).flat_map(of_lag));
                first..tested.len()
            });
            let group = *target_places.entry(&link.targets).or_insert_with(|| {
                targets.push(link.targets.clone());
                targets.len() - 1
            });
            pairs.push(Pair { sources: sources.clone(), group });
        }
        let equations =
            context.stage(0.0, 0.3, || Equations::new(frames, &targets, Fit::Instrumental, context))?;
        let scores =
            context.stage(0.3, 1.0, || Scores::new(&equations, &tested, &pairs, context)?.find(context))?;
        let allow = |(score, pair): (Score, &Pair)| {
            let others = frames.shared() - pair.sources.len() + equations.groups[pair.group].own.len();
            score.allow_for(Self::share(frames, others))
        };
        Ok(scores.into_iter().zip(&pairs).map(allow).collect())
    }
}
