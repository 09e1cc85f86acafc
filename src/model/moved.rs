//! Fits of a series in which one channel has been moved in time, each sample with its own past.
//!
//! Only that channel's cross-products with the others change, and those are Toeplitz but for the ends of
//! the moved stretches. So a fit takes a pass of one channel's width, and no surrogate is ever laid out.

use super::factor::CROSS_PRODUCT_CONDITION;
use super::{Model, ModelInfo, Var, gram, positive_root};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block, outer};
use crate::numerics::triangular::{cholesky, condition, divide};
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
        let lags = channels * self.order;
        let mut gram = self.gram.clone();
        let at = |lag: usize, channel: usize| gram::offset(lag, self.order, channels) - 1 + channel;
        for (own_lag, products) in self.products(series, moved, stretches).column_iter().enumerate() {
            for (row, product) in products.iter().enumerate().filter(|(row, _)| row % channels != moved) {
                let own = at(own_lag, moved);
                let other = at(self.order - row / channels, row % channels);
                let scale = series.spread[moved] * series.spread[row % channels];
                gram[(own.max(other), own.min(other))] = product / scale;
            }
        }
        let lower = positive_root(gram)?;
        let present = lags..lags + channels;
        let residual = block(&lower, present.clone(), present.clone());
        let var = Var {
            coefficients: divide(block(&lower, present, 0..lags), &lower),
            covariance: outer(&residual, &residual) / (series.observations(self.order) - 1) as f64,
        };
        Model::from_scaled(
            var,
            &series.spread,
            ModelInfo { labels: series.labels().clone(), ..ModelInfo::default() },
        )
    }

    /// A column for each lag of the moved channel from 0, and a row for lags p to 0 of all channels.
    fn products(&self, series: &Series, moved: usize, stretches: &[Stretch]) -> Matrix {
        let order = self.order;
        let channels = series.channels();
        let lags = channels * order;
        let rows = lags + channels;
        let own = &self.channels.as_slice()[moved * series.frames()..];
        let from = |frame: usize| Columns::new(&series.values[frame * channels..], channels);
        let mut products = Matrix::zeros(rows, order + 1);
        // These two have a column for each of the moved channel's lags, oldest first.
        let mut with_present = Matrix::zeros(channels, order + 1);
        let mut edges = Matrix::zeros(lags, order);
        for &Stretch { place, origin, length: depth } in stretches {
            let right = View::by_columns(&own[origin..], 1);
            Product { rows, columns: 1, depth, factor: 1.0, left: from(place - order), right }
                .add_to(products.as_mut_slice(), rows);
            let right = View::by_columns(&own[origin - order..], 1);
            Product { rows: channels, columns: order + 1, depth, factor: 1.0, left: from(place), right }
                .add_to(with_present.as_mut_slice(), channels);
            // One more lag of both gains the frame before a stretch, and loses its last.
            for (end, factor) in [(0, 1.0), (depth, -1.0)] {
                let right = View::by_columns(&own[origin + end - order..], 1);
                Product {
                    rows: lags,
                    columns: order,
                    depth: 1,
                    factor,
                    left: from(place + end - order),
                    right,
                }
                .add_to(edges.as_mut_slice(), lags);
            }
        }
        for lag in 1..=order {
            let (earlier, later) = products.as_mut_slice().split_at_mut(lag * rows);
            later[..lags].copy_from_slice(&earlier[earlier.len() - lags..]);
            add_scaled(&mut later[..lags], 1.0, &edges.as_slice()[(order - lag) * lags..]);
            later[lags..rows]
                .copy_from_slice(&with_present.as_slice()[(order - lag) * channels..][..channels]);
        }
        products
    }
}
