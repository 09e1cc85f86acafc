//! Fits of a series in which one channel has been moved in time, each sample with its own past.
//!
//! Only that channel's cross-products with the others change, and those are Toeplitz but for the ends of
//! the moved stretches. So a fit takes a pass of one channel's width, and no surrogate is ever laid out.

use std::ops::Range;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::regression::{CROSS_PRODUCT_CONDITION, gram};
use crate::model::{Model, ModelInfo, Var, positive_root};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block};
use crate::numerics::triangular::{cholesky, condition};
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// Frames from `place` on, in which the moved channel has its samples from `origin` on.
#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    pub(crate) place: usize,
    pub(crate) origin: usize,
    pub(crate) length: usize,
}

pub(crate) struct MovedFits {
    order: usize,
    /// The lower triangle of the data's own cross-products: lags 1 to p, then lag 0, in units of the spread.
    gram: Matrix,
    /// A column for each channel.
    channels: Matrix,
}

impl MovedFits {
    /// None if the series needs a more careful fit than cross-products give.
    pub(crate) fn new(series: &Series, order: usize, context: &Context) -> Result<Option<Self>> {
        if order == 0 || series.keeps_mean() || series.covariate_count() > 0 {
            return Ok(None);
        }
        let whole = gram::gram(series, order, context)?;
        let gram = block(&whole, 1..whole.nrows(), 1..whole.nrows());
        // Moving a channel only loosens its ties to the rest, so the data's condition bounds every other.
        if !cholesky(whole).is_some_and(|factor| condition(&factor) <= CROSS_PRODUCT_CONDITION) {
            return Ok(None);
        }
        limits::ensure_memory("a surrogate", &[series.values.len()])?;
        let channels = Matrix::from_row_slice(series.frames(), series.channels(), &series.values);
        Ok(Some(Self { order, gram, channels }))
    }

    /// The least-squares model. The stretches must cover the predictable frames, as places and as origins.
    pub(crate) fn model(&self, series: &Series, moved: usize, stretches: &[Stretch]) -> Result<Model> {
        let channels = series.channels();
        let mut gram = self.gram.clone();
        let at = |lag: usize, channel: usize| gram::offset(lag, self.order, channels) - 1 + channel;
        for (own_lag, products) in self.products(series, moved, stretches)?.column_iter().enumerate() {
            for (row, product) in products.iter().enumerate().filter(|(row, _)| row % channels != moved) {
                let own = at(own_lag, moved);
                let other = at(self.order - row / channels, row % channels);
                let scale = series.spread[moved] * series.spread[row % channels];
                gram[(own.max(other), own.min(other))] = product / scale;
            }
        }
        let var = Var::least_squares(&positive_root(gram)?, channels, series.observations(self.order));
        Model::from_scaled(
            var,
            &series.spread,
            ModelInfo { labels: series.labels().clone(), ..ModelInfo::default() },
        )
    }

    /// A column for each lag of the moved channel from 0, and a row for lags p to 0 of all channels.
    fn products(&self, series: &Series, moved: usize, stretches: &[Stretch]) -> Result<Matrix> {
        let order = self.order;
        let channels = series.channels();
        let lags = channels * order;
        let rows = lags + channels;
        let own = &self.channels.as_slice()[moved * series.frames()..];
        let add = |out: &mut Matrix, frames: Range<usize>, weights: &[f64]| {
            let left = Columns::new(&series.values[frames.start * channels..], channels);
            let right = View::by_columns(weights, 1);
            Product { rows: channels, columns: order + 1, depth: frames.len(), factor: 1.0, left, right }
                .add_to(out.as_mut_slice(), channels);
        };
        // A column for each of the moved channel's lags, oldest first.
        let mut with_present = Matrix::zeros(channels, order + 1);
        // Its lag 0, and zeros wherever no frame is predicted.
        let mut placed = limits::zeros("a surrogate", &[series.frames() + order])?;
        for &Stretch { place, origin, length } in stretches {
            add(&mut with_present, place..place + length, &own[origin - order..]);
            placed[place..place + length].copy_from_slice(&own[origin..origin + length]);
        }
        let mut with_past = Matrix::zeros(channels, order + 1);
        for run in series.predictable(order) {
            add(&mut with_past, run.start - order..run.end, &placed[run.start - order..]);
        }
        let edges = self.edges(series, own, stretches);
        let mut products = Matrix::zeros(rows, order + 1);
        let oldest_first = with_past.as_slice().rchunks_exact(channels).flatten();
        products.iter_mut().zip(oldest_first).for_each(|(out, product)| *out = *product);
        for lag in 1..=order {
            let (earlier, later) = products.as_mut_slice().split_at_mut(lag * rows);
            later[..lags].copy_from_slice(&earlier[earlier.len() - lags..]);
            add_scaled(&mut later[..lags], 1.0, &edges.as_slice()[(order - lag) * lags..]);
            later[lags..rows]
                .copy_from_slice(&with_present.as_slice()[(order - lag) * channels..][..channels]);
        }
        Ok(products)
    }

    /// One more lag of both gains the frame before each stretch, and loses its last. There is a row for
    /// lags p to 1 of all channels, and a column for the same lags of the moved one.
    fn edges(&self, series: &Series, own: &[f64], stretches: &[Stretch]) -> Matrix {
        const STRETCHES_PER_BATCH: usize = 16;
        let (order, channels) = (self.order, series.channels());
        let lags = channels * order;
        let mut edges = Matrix::zeros(lags, order);
        let (mut frames, mut weights) = (Vec::new(), Vec::new());
        for stretches in stretches.chunks(STRETCHES_PER_BATCH) {
            let mut last_join = None;
            for &Stretch { place, origin, length } in stretches {
                for (end, sign) in [(0, 1.0), (length, -1.0)] {
                    // Where one stretch ends and the next begins, the frames are the same.
                    if last_join.replace(place + end) != Some(place + end) {
                        frames.extend_from_slice(&series.values[(place + end - order) * channels..][..lags]);
                        weights.resize(weights.len() + order, 0.0);
                    }
                    let latest = weights.len() - order;
                    add_scaled(&mut weights[latest..], sign, &own[origin + end - order..]);
                }
            }
            let (left, right) = (Columns::new(&frames, lags), View::by_rows(&weights, order));
            Product { rows: lags, columns: order, depth: weights.len() / order, factor: 1.0, left, right }
                .add_to(edges.as_mut_slice(), lags);
            frames.clear();
            weights.clear();
        }
        edges
    }
}
