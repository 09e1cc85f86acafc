//! Some unbroken pieces of each channel, and their spectra, in which lines and filters are looked for.

use std::f64::consts::TAU;
use std::ops::Range;

use num_complex::Complex64;

use crate::context::Context;
use crate::error::Result;
use crate::model::regression::Fitted;
use crate::numerics::fourier::Transform;

/// At 160 Hz such a piece resolves 0.08 Hz, and mains hum seldom wanders further within it.
const LONGEST_PIECE: usize = 2048;
/// A shorter piece has too few frequencies to tell a line from its neighbours.
const SHORTEST_PIECE: usize = 32;
/// The samples of all channels together, which keeps the cost to a few percent of a large test's...
const SAMPLES: usize = 1 << 16;
/// ...within these numbers of frames.
const FRAMES: (usize, usize) = (1024, 8192);
/// So many frames show a filter, where lines are not looked for.
const FEW_FRAMES: usize = 512;

/// One channel's pieces.
pub(super) struct Excerpt {
    /// The pieces one after another, each less its mean.
    values: Vec<f64>,
    pieces: Vec<Range<usize>>,
    /// The summed periodograms under Hann's taper, from 0 to Nyquist.
    pub(super) power: Vec<f64>,
}

impl Excerpt {
    pub(super) fn pieces(&self) -> impl ExactSizeIterator<Item = &[f64]> {
        self.pieces.iter().map(|piece| &self.values[piece.clone()])
    }

    pub(super) fn longest(&self) -> usize {
        self.pieces.iter().map(Range::len).max().unwrap_or(0)
    }

    /// The points of the spectrum in one cycle per sample.
    pub(super) fn points(&self) -> f64 {
        2.0 * (self.power.len() - 1) as f64
    }
}

/// `exp(2 pi i frequency t)` from time 0 on.
pub(super) fn wave(frequency: f64) -> impl Iterator<Item = Complex64> {
    let step = Complex64::cis(TAU * frequency);
    std::iter::successors(Some(Complex64::ONE), move |last| Some(last * step))
}

impl Fitted<'_> {
    /// Evenly spaced pieces of the predictable frames. None is less than half as long as the longest.
    fn pieces(&self, budget: usize) -> Vec<Range<usize>> {
        let runs = || self.series.predictable(self.factor.order);
        let longest = runs().map(|run| run.len()).max().unwrap_or(0).min(LONGEST_PIECE).min(budget);
        let all = || {
            let pieces = runs().flat_map(|run| {
                run.clone().step_by(longest.max(1)).map(move |start| start..run.end.min(start + longest))
            });
            pieces.filter(|piece| piece.len() >= SHORTEST_PIECE.max(longest / 2))
        };
        let step = all().count().div_ceil(budget / longest.max(1));
        all().step_by(step.max(1)).collect()
    }

    /// An excerpt of each channel, or none if the record is too short. What covariates account for is no
    /// fault, so with them it is of the residuals.
    pub(super) fn excerpts(&self, is_for_lines: bool, context: &Context) -> Result<Vec<Excerpt>> {
        let budget =
            if is_for_lines { (SAMPLES / self.family).clamp(FRAMES.0, FRAMES.1) } else { FEW_FRAMES };
        let (series, runs) = (self.series, self.pieces(budget));
        let Some(longest) = runs.iter().map(Range::len).max() else { return Ok(Vec::new()) };
        let mut count = 0;
        let mut place = |run: &Range<usize>| {
            count += run.len();
            count - run.len()..count
        };
        let pieces: Vec<_> = runs.iter().map(&mut place).collect();
        let hann = |run: &Range<usize>| wave(1.0 / run.len() as f64).take(run.len()).map(|at| 1.0 - at.re);
        let taper: Vec<f64> = runs.iter().flat_map(hann).collect();
        let residuals = series.covariates().map(|_| self.residuals().table(&runs, context)).transpose()?;
        let mut transform = Transform::short(longest.next_power_of_two());
        let of_channel = |channel: usize| {
            let mut values = Vec::with_capacity(count);
            match &residuals {
                Some(table) => values.extend_from_slice(table.column(channel).as_slice()),
                None => {
                    let scale = 1.0 / series.spread[channel];
                    for run in &runs {
                        values.extend(run.clone().map(|frame| scale * series.frame(frame)[channel]));
                    }
                }
            }
            let mut power = vec![0.0; transform.spectrum.len()];
            for piece in &pieces {
                let (values, taper) = (&mut values[piece.clone()], &taper[piece.clone()]);
                let mean = values.iter().sum::<f64>() / piece.len() as f64;
                transform.lags[piece.len()..].fill(0.0);
                for ((out, value), weight) in transform.lags.iter_mut().zip(values).zip(taper) {
                    *value -= mean;
                    *out = *value * weight;
                }
                transform.forward();
                power.iter_mut().zip(&transform.spectrum).for_each(|(sum, term)| *sum += term.norm_sqr());
            }
            context.check()?;
            Ok(Excerpt { values, pieces: pieces.clone(), power })
        };
        (0..series.channels()).map(of_channel).collect()
    }
}

pub(super) fn median(values: &[f64]) -> f64 {
    *values.to_vec().select_nth_unstable_by(values.len() / 2, f64::total_cmp).1
}
