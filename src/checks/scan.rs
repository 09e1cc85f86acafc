//! One cheap pass over the samples, which predicts each channel from its own last two.

use std::ops::Range;

use crate::context::Context;
use crate::error::Result;
use crate::model::regression::OwnPast;
use crate::numerics::vector::vectorised;
use crate::series::Series;

/// Sums over the predictable frames, for each channel.
pub(super) struct Sums {
    /// Of the values.
    pub(super) plain: Vec<f64>,
    /// Of the values times their sample's number within its trial.
    pub(super) timed: Vec<f64>,
    /// Of the sizes of the errors.
    pub(super) sizes: Vec<f64>,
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
pub(super) struct Scan<'a, F> {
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
    pub(super) fn new(
        series: &'a Series,
        order: usize,
        own: &'a [OwnPast],
        bounds: Vec<f64>,
        look: F,
    ) -> Self {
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

    pub(super) fn run(mut self, runs: impl Iterator<Item = Range<usize>>, context: &Context) -> Result<Sums> {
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
