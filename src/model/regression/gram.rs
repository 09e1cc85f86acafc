//! The cross-products of a recording with its own lags.
//!
//! Rows and columns are a constant, lags 1 to p, then lag 0. The matrix is block Toeplitz but for the
//! frames at the ends of each segment, so only its last block row takes a pass over the samples.

use std::ops::Range;

use crate::context::Context;
use crate::error::Result;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer};
use crate::numerics::threads;
use crate::numerics::vector::{add_scaled, dot, vectorised};
use crate::series::Series;

const WORK_PER_SHARE: f64 = 3e7;
const MOST_SHARES: usize = 32;

/// Splits the predictable frames into equal shares. The split, and so the rounding, depends on the
/// data alone and not on the number of threads.
pub(crate) fn shares(series: &Series, order: usize, count: usize) -> Vec<Vec<Range<usize>>> {
    let size = series.observations(order).div_ceil(count);
    let (mut shares, mut room) = (Vec::<Vec<Range<usize>>>::new(), 0);
    for mut run in series.predictable(order) {
        while !run.is_empty() {
            if room == 0 {
                shares.push(Vec::new());
                room = size;
            }
            let (taken, last) = (run.len().min(room), shares.len() - 1);
            shares[last].push(run.start..run.start + taken);
            (run.start, room) = (run.start + taken, room - taken);
        }
    }
    shares
}

/// Where the channels of a lag start.
pub(crate) fn offset(lag: usize, order: usize, channels: usize) -> usize {
    1 + channels * if lag == 0 { order } else { lag - 1 }
}

/// The frames that a regression of some order predicts, and the values at their lags.
#[derive(Clone, Copy)]
struct Lagged<'a> {
    series: &'a Series,
    order: usize,
    /// Whether each value is the step from the sample before, which takes up one of the lags.
    is_differenced: bool,
}

impl Lagged<'_> {
    fn lags(&self) -> usize {
        self.order - usize::from(self.is_differenced)
    }

    fn values<'b>(&'b self, frames: Range<usize>, buffer: &'b mut Vec<f64>) -> &'b [f64] {
        let channels = self.series.channels();
        let values = &self.series.values[frames.start * channels..frames.end * channels];
        if !self.is_differenced {
            return values;
        }
        let before = &self.series.values[(frames.start - 1) * channels..];
        buffer.clear();
        buffer.extend(values.iter().zip(before).map(|(value, before)| value - before));
        buffer
    }
}

/// The lower triangle, in units of each channel's spread.
pub(crate) fn gram(series: &Series, order: usize, context: &Context) -> Result<Matrix> {
    Ok(completed(series, order, leading_products(series, order, context)?))
}

/// The same from what [`leading_products`] gave.
pub(crate) fn completed(series: &Series, order: usize, leading: (Matrix, Vec<f64>)) -> Matrix {
    filled_in(Lagged { series, order, is_differenced: false }, leading)
}

/// The same over the same frames for the steps between samples, of which there is one lag fewer.
pub(crate) fn gram_of_steps(series: &Series, order: usize, context: &Context) -> Result<Matrix> {
    let lagged = Lagged { series, order, is_differenced: true };
    Ok(filled_in(lagged, summed_products(lagged, context)?))
}

fn filled_in(lagged: Lagged, (products, mut sums): (Matrix, Vec<f64>)) -> Matrix {
    let series = lagged.series;
    let order = lagged.lags();
    let channels = series.channels();
    let (edge_products, edge_sums) = edge_terms(lagged);
    let size = 1 + channels * (order + 1);
    let mut gram = Matrix::zeros(size, size);
    let scale: Vec<f64> = series.spread.iter().map(|spread| 1.0 / spread).collect();
    let at = |lag: usize| offset(lag, order, channels);
    let mut current = vec![0.0; channels * channels];
    for distance in 0..=order {
        // current[i, j] sums channel i at lag `near + distance` times channel j at lag `near`.
        for (column, current) in current.chunks_exact_mut(channels).enumerate() {
            current.copy_from_slice(
                &products.as_slice()[column * (size - 1) + (order - distance) * channels..][..channels],
            );
        }
        for near in 0..=order - distance {
            let far = near + distance;
            for (column, current) in current.chunks_exact_mut(channels).enumerate() {
                if near > 0 {
                    let start = ((near - 1) * channels + column) * order * channels + (far - 1) * channels;
                    add_scaled(current, 1.0, &edge_products.as_slice()[start..]);
                }
                let scaled = current.iter().zip(&scale).map(|(value, factor)| value * factor * scale[column]);
                if near > 0 || far == 0 {
                    gram.as_mut_slice()[(at(near) + column) * size + at(far)..]
                        .iter_mut()
                        .zip(scaled)
                        .for_each(|(out, value)| *out = value);
                } else {
                    scaled.enumerate().for_each(|(row, value)| gram[(at(0) + column, at(far) + row)] = value);
                }
            }
        }
    }
    gram[(0, 0)] = series.observations(lagged.order) as f64;
    for lag in 0..=order {
        if lag > 0 {
            add_scaled(&mut sums, 1.0, &edge_sums[(lag - 1) * channels..]);
        }
        (0..channels).for_each(|channel| gram[(at(lag) + channel, 0)] = sums[channel] * scale[channel]);
    }
    gram
}

/// The products of lags p to 0, as they lie in memory, with lag 0; and the sums of lag 0.
pub(crate) fn leading_products(
    series: &Series,
    order: usize,
    context: &Context,
) -> Result<(Matrix, Vec<f64>)> {
    match known_products(series, order) {
        Some(known) => Ok(known),
        None => summed_products(Lagged { series, order, is_differenced: false }, context),
    }
}

fn summed_products(lagged: Lagged, context: &Context) -> Result<(Matrix, Vec<f64>)> {
    const CHUNK: usize = 256;
    let Lagged { series, order, .. } = lagged;
    let channels = series.channels();
    let rows = channels * (lagged.lags() + 1);
    let work = 2.0 * (rows.max(16) * channels) as f64 * series.observations(order) as f64;
    let affordable = ((1 << 23) / (rows * channels)).clamp(2, MOST_SHARES);
    let count = ((work / WORK_PER_SHARE) as usize).clamp(1, affordable);
    let shares = shares(series, order, if count > 1 { count.next_multiple_of(2) } else { 1 });
    crate::limits::ensure_memory("the cross-products", &[shares.len(), rows, channels])?;
    let parts = threads::map(context, shares.into_iter(), work / 4.0, |share, context| {
        let mut products = Matrix::zeros(rows, channels);
        // Several frames side by side fill the vectors when there are few channels.
        let mut sums = vec![0.0; channels * (64 / channels).max(1)];
        let mut buffer = Vec::new();
        for run in share {
            for first in run.clone().step_by(CHUNK) {
                let depth = CHUNK.min(run.end - first);
                let past = lagged.values(first - lagged.lags()..first + depth, &mut buffer);
                let present = &past[rows - channels..];
                if channels > 1 {
                    let (left, right) = (Columns::new(past, channels), View::by_rows(present, channels));
                    Product { rows, columns: channels, depth, factor: 1.0, left, right }
                        .add_to(products.as_mut_slice(), rows);
                }
                vectorised(
                    #[inline(always)]
                    || {
                        // In a product of one column, each sum would wait for the one before.
                        if channels == 1 {
                            for (product, past) in products.as_mut_slice().iter_mut().zip(past.windows(depth))
                            {
                                *product += dot(past, present);
                            }
                        }
                        for frames in present.chunks(sums.len()) {
                            add_scaled(&mut sums, 1.0, frames);
                        }
                    },
                );
                context.check()?;
            }
        }
        Ok((products, sums))
    })?;
    let (mut products, mut sums) = (Matrix::zeros(rows, channels), vec![0.0; channels]);
    for (part_products, part_sums) in parts {
        products += part_products;
        part_sums.chunks_exact(channels).for_each(|part| add_scaled(&mut sums, 1.0, part));
    }
    Ok((products, sums))
}

/// What one more lag gains at the start of each segment, less what it loses at the end.
fn edge_terms(lagged: Lagged) -> (Matrix, Vec<f64>) {
    let channels = lagged.series.channels();
    let size = channels * lagged.lags();
    let (mut products, mut sums) = (Matrix::zeros(size, size), vec![0.0; size]);
    let runs: Vec<_> = lagged.series.predictable(lagged.order).collect();
    let mut buffer = Vec::new();
    for runs in runs.chunks(32) {
        let mut frames = Vec::with_capacity(2 * size * runs.len());
        for end in runs.iter().flat_map(|run| [run.start, run.end]) {
            let before = lagged.values(end - lagged.lags()..end, &mut buffer);
            before.rchunks_exact(channels).for_each(|frame| frames.extend_from_slice(frame));
        }
        let frames = Matrix::from_vec(size, 2 * runs.len(), frames);
        let mut signed = frames.clone();
        signed.column_iter_mut().skip(1).step_by(2).for_each(|mut lost| lost.neg_mut());
        add_outer(&mut products, 1.0, &signed, &frames);
        signed.as_slice().chunks_exact(size.max(1)).for_each(|column| add_scaled(&mut sums, 1.0, column));
    }
    (products, sums)
}

/// Whether a spike at the end of a segment dwarfs a lag that it was subtracted from.
pub(crate) fn has_edge_cancellation(gram: &Matrix, channels: usize) -> bool {
    (1..=channels).any(|first| {
        let energies = || (first..gram.nrows()).step_by(channels).map(|index| gram[(index, index)]);
        energies().fold(f64::INFINITY, f64::min) < 1e-3 * energies().fold(0.0, f64::max)
    })
}

/// What `leading_products` would give, if the series came with it and has not changed since.
fn known_products(series: &Series, order: usize) -> Option<(Matrix, Vec<f64>)> {
    let known = series.known_products.as_ref()?;
    if known.order < order
        || known.spread != series.spread
        || known.observations != series.observations(known.order)
    {
        return None;
    }
    let channels = series.channels();
    let rows = channels * (order + 1);
    let mut products = known.products.rows(known.products.nrows() - rows, rows).into_owned();
    let mut sums = known.sums.clone();
    // Fewer lags let in the early frames of each segment.
    for segment in &series.segments {
        for frame in segment.start + order..segment.end.min(segment.start + known.order) {
            let past = &series.values[(frame - order) * channels..];
            for (column, &value) in products.as_mut_slice().chunks_exact_mut(rows).zip(series.frame(frame)) {
                add_scaled(column, value, past);
            }
            add_scaled(&mut sums, 1.0, series.frame(frame));
        }
    }
    Some((products, sums))
}
