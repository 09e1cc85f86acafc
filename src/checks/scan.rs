//! One cheap pass over the samples, which predicts each channel from its own last two.

use std::ops::Range;

use crate::context::Context;
use crate::error::Result;
use crate::model::regression::{Fitted, OwnPast};
use crate::numerics::vector::vectorised;
use crate::series::Series;

/// The mean size of a normal variable, in standard deviations.
const MEAN_SIZE: f64 = 0.797_884_560_802_865_4;
/// The standard error of that share, as a fraction of it, from one sample.
const MEAN_SIZE_ERROR: f64 = 0.267;

/// Sums over the predictable frames, for each channel.
pub(super) struct Sums {
    /// Of the values.
    pub(super) plain: Vec<f64>,
    /// Of the values times their sample's number within its trial.
    pub(super) timed: Vec<f64>,
    /// Of the sizes of the errors.
    sizes: Vec<f64>,
}

pub(super) struct Screened {
    pub(super) sums: Sums,
    /// Frames near which there may be an outlier.
    pub(super) suspects: Vec<usize>,
}

const LANES: usize = 8;
/// The vectors that pass through one set of registers before their largest error is looked at.
const ROWS: usize = 16;

/// Eight neighbours in a row of whole frames. Each lane stays with one channel.
#[derive(Clone, Copy, Default)]
struct Lanes {
    weights: [[f64; LANES]; 2],
    bounds: [f64; LANES],
    plain: [f64; LANES],
    timed: [f64; LANES],
    sizes: [f64; LANES],
}

impl Lanes {
    /// Takes in `rows` vectors that lie `width` apart, and says whether any error is past its bound.
    /// The first is at time `start`, and each is `step` later.
    #[inline(always)]
    fn take(&mut self, lagged: [&[f64]; 3], width: usize, rows: usize, start: f64, step: f64) -> bool {
        let [mut plain, mut nested, mut sizes, mut largest] = [[0.0f64; LANES]; 4];
        for row in 0..rows {
            let vector = |lag: usize| &lagged[lag][row * width..][..LANES];
            let (present, first, second) = (vector(0), vector(1), vector(2));
            for lane in 0..LANES {
                let guess = self.weights[0][lane] * first[lane] + self.weights[1][lane] * second[lane];
                let size = (present[lane] - guess).abs();
                plain[lane] += present[lane];
                nested[lane] += plain[lane];
                sizes[lane] += size;
                largest[lane] = if size > largest[lane] { size } else { largest[lane] };
            }
        }
        // The sum of the running sums weighs each value by its distance from the end.
        let end = start + step * rows as f64;
        let mut is_past = false;
        for lane in 0..LANES {
            self.plain[lane] += plain[lane];
            self.timed[lane] += end * plain[lane] - step * nested[lane];
            self.sizes[lane] += sizes[lane];
            is_past |= largest[lane] > self.bounds[lane];
        }
        is_past
    }
}

/// The pass itself. It shows each error that is past its channel's bound to `look`, with its channel
/// and frame, and takes a new bound from that.
struct Scan<'a, F> {
    series: &'a Series,
    own: &'a [OwnPast],
    /// How far back the two lags lie in memory.
    reach: [usize; 2],
    bounds: Vec<f64>,
    lanes: Vec<Lanes>,
    sums: Sums,
    look: F,
}

impl<'a, F: FnMut(usize, usize, f64) -> f64> Scan<'a, F> {
    fn new(series: &'a Series, order: usize, own: &'a [OwnPast], bounds: Vec<f64>, look: F) -> Self {
        let channels = series.channels();
        let vectors = channels >> channels.trailing_zeros().min(LANES.trailing_zeros());
        let mut lanes = vec![Lanes::default(); vectors];
        for (index, channel) in (0..vectors * LANES).zip((0..channels).cycle()) {
            let (lanes, lane) = (&mut lanes[index / LANES], index % LANES);
            [lanes.weights[0][lane], lanes.weights[1][lane]] = own[channel].weights;
            lanes.bounds[lane] = bounds[channel];
        }
        let zeros = || vec![0.0; channels];
        let sums = Sums { plain: zeros(), timed: zeros(), sizes: zeros() };
        Self { series, own, reach: [1, 2].map(|lag| order.min(lag) * channels), bounds, lanes, sums, look }
    }

    fn check(&mut self, index: usize, channel: usize) -> f64 {
        let (values, [first, second]) = (&self.series.values, self.own[channel].weights);
        let guess = first * values[index - self.reach[0]] + second * values[index - self.reach[1]];
        let size = (values[index] - guess).abs();
        if size > self.bounds[channel] {
            self.bounds[channel] = (self.look)(channel, index / self.series.channels(), size);
        }
        size
    }

    /// Goes back over a block that held a large error.
    #[cold]
    fn revisit(&mut self, vector: usize, first: usize, rows: usize) {
        let (channels, width) = (self.series.channels(), self.lanes.len() * LANES);
        for lane in 0..LANES {
            let channel = (vector * LANES + lane) % channels;
            for row in 0..rows {
                self.check(first + row * width + lane, channel);
            }
            self.lanes[vector].bounds[lane] = self.bounds[channel];
        }
    }

    /// Takes in frames, of which the first is sample `sample` of its trial.
    #[inline(always)]
    fn take(&mut self, frames: Range<usize>, sample: usize) {
        let (values, channels) = (&self.series.values, self.series.channels());
        let width = self.lanes.len() * LANES;
        let step = width / channels;
        let rows = frames.len() / step;
        for row in (0..rows).step_by(ROWS) {
            let (count, start) = (ROWS.min(rows - row), (sample + row * step) as f64);
            for vector in 0..self.lanes.len() {
                let first = frames.start * channels + row * width + vector * LANES;
                let lagged = [0, self.reach[0], self.reach[1]].map(|back| &values[first - back..]);
                if self.lanes[vector].take(lagged, width, count, start, step as f64) {
                    self.revisit(vector, first, count);
                }
            }
        }
        for offset in rows * step..frames.len() {
            for channel in 0..channels {
                let index = (frames.start + offset) * channels + channel;
                self.sums.sizes[channel] += self.check(index, channel);
                self.sums.plain[channel] += values[index];
                self.sums.timed[channel] += values[index] * (sample + offset) as f64;
            }
        }
    }

    fn run(mut self, runs: impl Iterator<Item = Range<usize>>, context: &Context) -> Result<Sums> {
        let channels = self.series.channels();
        let chunk = ((1 << 20) / channels).next_multiple_of(LANES * ROWS);
        for run in runs {
            let sample = self.series.place(run.start).1;
            for first in run.clone().step_by(chunk) {
                vectorised(
                    #[inline(always)]
                    || self.take(first..run.end.min(first + chunk), sample + first - run.start),
                );
                context.check()?;
            }
        }
        let places = (0..).flat_map(|frame| (0..channels).map(move |channel| (frame, channel)));
        for (index, (frame, channel)) in (0..self.lanes.len() * LANES).zip(places) {
            let (lanes, lane) = (&self.lanes[index / LANES], index % LANES);
            self.sums.plain[channel] += lanes.plain[lane];
            self.sums.timed[channel] += lanes.timed[lane] + f64::from(frame) * lanes.plain[lane];
            self.sums.sizes[channel] += lanes.sizes[lane];
        }
        Ok(self.sums)
    }
}

/// The sums alone, over any frames.
pub(super) fn sums(
    series: &Series,
    runs: impl Iterator<Item = Range<usize>>,
    context: &Context,
) -> Result<Sums> {
    let own = vec![OwnPast::default(); series.channels()];
    Scan::new(series, 0, &own, vec![f64::INFINITY; own.len()], |_, _, size| size).run(runs, context)
}

impl Fitted<'_> {
    /// With a limit in standard deviations, also finds the frames that may be past it.
    pub(super) fn screen(&self, limit: Option<f64>, context: &Context) -> Result<Screened> {
        let (series, factor) = (self.series, self.factor);
        let runs = series.predictable(factor.order);
        // A channel's own past says little if covariates drive it, so all residuals are then looked at.
        let Some(limit) = limit.filter(|_| series.covariate_count() == 0) else {
            return Ok(Screened { sums: sums(series, runs, context)?, suspects: Vec::new() });
        };
        // An outlier adds to the very deviation that it is measured by.
        let gate = 0.9 * limit / (1.0 + limit * limit / factor.observations as f64).sqrt();
        let bound = |channel: usize| {
            let (own, full) = (factor.own[channel].deviation, self.deviations[channel]);
            let from_others = (own * own - full * full).abs().sqrt();
            series.spread[channel] * (gate * full - 2.0 * from_others).max(0.65 * gate * own)
        };
        let mut bounds: Vec<f64> = (0..factor.channels).map(bound).collect();
        let mut worst = vec![(gate, None); factor.channels];
        let first_bounds = bounds.clone();
        let look = |channel: usize, frame: usize, size: f64| {
            let residual =
                self.residuals().whitener.one(series, channel, frame).abs() / self.deviations[channel];
            if residual > worst[channel].0 {
                worst[channel] = (residual, Some(frame));
            }
            // Only the worst is wanted, so a record full of outliers costs no more than a clean one.
            bounds[channel] = bounds[channel].max(0.8 * size);
            bounds[channel]
        };
        let sums = Scan::new(series, factor.order, &factor.own, first_bounds, look).run(runs, context)?;
        let mut suspects: Vec<usize> = worst.into_iter().filter_map(|(_, frame)| frame).collect();
        if suspects.is_empty() {
            suspects.extend(self.masked_suspect(&sums));
        }
        suspects.extend(self.leading_suspect(gate));
        Ok(Screened { sums, suspects })
    }

    /// Many outliers raise the deviation until none stands out, but they raise the mean size far less.
    fn masked_suspect(&self, sums: &Sums) -> Option<usize> {
        let (series, factor) = (self.series, self.factor);
        let count = factor.observations as f64;
        let share = |channel: usize| {
            sums.sizes[channel] / (count * MEAN_SIZE * factor.own[channel].deviation * series.spread[channel])
        };
        let channel = (0..factor.channels).min_by(|&one, &other| share(one).total_cmp(&share(other)))?;
        if share(channel) > 0.97f64.min(1.0 - 3.0 * MEAN_SIZE_ERROR / count.sqrt()) {
            return None;
        }
        let [first, second] = factor.own[channel].weights;
        let size = |frame: &usize| {
            let at = |lag: usize| series.frame(frame - lag.min(factor.order))[channel];
            (at(0) - first * at(1) - second * at(2)).abs().to_bits()
        };
        series.predictable(factor.order).flatten().max_by_key(size)
    }

    /// The first frames of a segment have no residual, yet an artefact in them bends the fit most.
    fn leading_suspect(&self, gate: f64) -> Option<usize> {
        let (series, factor) = (self.series, self.factor);
        let oddness = |frame: usize| {
            let size = |(channel, (own, spread)): (usize, (&OwnPast, &f64))| {
                own.backward_error(series, channel, frame).abs() / (own.deviation * spread)
            };
            factor.own.iter().zip(&series.spread).enumerate().map(size).fold(0.0, f64::max)
        };
        let worst = |run: Range<usize>| {
            let leading = run.start - factor.order..run.start.min(run.end.saturating_sub(2));
            (leading.map(oddness).fold(0.0, f64::max), run.start)
        };
        // A huge one moves the mean, and so makes the others look odd too.
        let odd = series.predictable(factor.order).map(worst).filter(|(size, _)| *size > gate);
        odd.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, frame)| frame)
    }
}
