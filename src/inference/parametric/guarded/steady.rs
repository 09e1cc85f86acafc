//! The cross-products of the rows where the filter is steady, which depend on little but the difference of lags.

use std::ops::Range;

use super::frames::{Frames, Kind};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer};
use crate::numerics::threads;

/// The products of two lags are a step from those before, which saves nothing on fewer rows for each lag.
const ROWS_PER_LAG: usize = 8;

/// The runs of blocks in which each row's filtered lags are those of the row before, moved on by one.
pub(super) fn runs(frames: &Frames, blocks: &[Range<usize>]) -> Vec<Range<usize>> {
    let depth = frames.lags + frames.own_lags;
    let is_steady = |block: &Range<usize>| {
        let (Some(first), last) =
            (block.start.checked_sub(depth), block.end.saturating_add(frames.terms.horizon))
        else {
            return false;
        };
        let trial = &frames.trials[frames.trials.partition_point(|trial| trial.end <= first)];
        last < trial.end && frames.rows[last] - frames.rows[first] == last - first
    };
    let (mut runs, mut first) = (Vec::new(), 0);
    for run in blocks.chunk_by(|a, b| is_steady(a) == is_steady(b)) {
        let rows = run[run.len() - 1].end - run[0].start;
        runs.extend((is_steady(&run[0]) && rows > ROWS_PER_LAG * depth).then_some(first..first + run.len()));
        first += run.len();
    }
    runs
}

/// The products of each lag of the instruments with each lag of the filtered samples.
pub(super) struct Steady {
    /// For each lag of the instruments from 1, and within that of the samples from 0.
    products: Vec<Matrix>,
    channels: usize,
    depth: usize,
}

impl Steady {
    /// `runs` are ranges of rows.
    pub(super) fn new(frames: &Frames, runs: &[Range<usize>], context: &Context) -> Result<Self> {
        let (channels, depth) = (frames.series.channels(), frames.lags + frames.own_lags);
        limits::ensure_memory("the guarded test", &[channels + 4, channels, depth + 1, depth + 1])?;
        let mut filtered = limits::reserve("the guarded test", &[channels, frames.count()])?;
        for frame in &frames.rows {
            filtered.extend_from_slice(&frames.channels(Kind::Samples)[frame * channels..][..channels]);
        }
        frames.ahead.apply_to_all(&mut filtered, channels);
        // Both from the row so many before a steady one, or before the end of a run.
        let instruments = |row: usize, lag: usize| {
            &frames.channels(Kind::Instruments)[(frames.rows[row] - lag) * channels..]
        };
        let samples = |row: usize, lag: usize| &filtered[(row - lag) * channels..];
        let firsts: Vec<(usize, usize)> =
            (0..=depth).map(|lag| (1, lag)).chain((2..=depth).map(|lag| (lag, 0))).collect();
        let work = 2.0 * (firsts.len() * channels * channels) as f64 * frames.count() as f64;
        let diagonals =
            threads::map(context, firsts.iter(), work, |&(of_instruments, of_samples), context| {
                let mut sum = Matrix::zeros(channels, channels);
                for run in runs {
                    let left = Columns::new(instruments(run.start, of_instruments), channels);
                    let right = View::by_rows(samples(run.start, of_samples), channels);
                    Product { rows: channels, columns: channels, depth: run.len(), factor: 1.0, left, right }
                        .add_to(sum.as_mut_slice(), channels);
                    context.check()?;
                }
                let mut diagonal = vec![sum.clone()];
                for step in 1..=depth - of_instruments.max(of_samples) {
                    for (row, sign) in runs.iter().flat_map(|run| [(run.start, 1.0), (run.end, -1.0)]) {
                        let frame =
                            |values: &[f64]| Matrix::from_column_slice(channels, 1, &values[..channels]);
                        let left = frame(instruments(row, of_instruments + step));
                        add_outer(&mut sum, sign, &left, &frame(samples(row, of_samples + step)));
                    }
                    diagonal.push(sum.clone());
                }
                Ok(diagonal)
            })?;
        let mut products = vec![Matrix::default(); depth * (depth + 1)];
        for ((of_instruments, of_samples), diagonal) in firsts.into_iter().zip(diagonals) {
            for (step, sum) in diagonal.into_iter().enumerate() {
                products[(of_instruments + step - 1) * (depth + 1) + of_samples + step] = sum;
            }
        }
        Ok(Self { products, channels, depth })
    }

    /// Adds the products of the instruments and the samples at these offsets.
    pub(super) fn add_to(&self, out: &mut Matrix, rows: &[usize], columns: &[usize]) {
        let place =
            |offset: &usize| ((offset - 1) / self.channels, self.channels - 1 - (offset - 1) % self.channels);
        let rows: Vec<(usize, usize)> = rows.iter().map(place).collect();
        for (mut out, (of_samples, column)) in out.column_iter_mut().zip(columns.iter().map(place)) {
            for (out, (lag, row)) in out.iter_mut().zip(&rows) {
                *out += self.products[(lag - 1) * (self.depth + 1) + of_samples][(*row, column)];
            }
        }
    }
}
