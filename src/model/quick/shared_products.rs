//! The cross-products of all channels with their lags, from which any subset's are read.

use crate::context::Context;
use crate::error::Result;
use crate::model::regression::gram::{completed, leading_products};
use crate::numerics::matrix::{Matrix, select};
use crate::series::{KnownProducts, Series};

pub(crate) struct SharedProducts(KnownProducts);

impl SharedProducts {
    /// Up to `lags` lags, or as many as a pair could be fitted with. None if no frame has them.
    pub(crate) fn new(series: &Series, lags: usize, context: &Context) -> Result<Option<Self>> {
        let order = lags.min(series.longest_trial().saturating_sub(1));
        let observations = series.observations(order);
        if observations == 0 {
            return Ok(None);
        }
        let (products, sums) = leading_products(series, order, context)?;
        Ok(Some(Self(KnownProducts { order, observations, spread: series.spread.clone(), products, sums })))
    }

    /// Those of all lags with each other, for the series that they came from.
    pub(super) fn gram(&self, series: &Series) -> Matrix {
        completed(series, self.0.order, (self.0.products.clone(), self.0.sums.clone()))
    }

    pub(crate) fn of(&self, channels: &[usize]) -> KnownProducts {
        let KnownProducts { order, observations, ref spread, ref products, ref sums } = self.0;
        let pick = |values: &[f64]| channels.iter().map(|&channel| values[channel]).collect();
        let rows: Vec<usize> = (0..=order)
            .flat_map(|block| channels.iter().map(move |channel| block * sums.len() + channel))
            .collect();
        KnownProducts {
            order,
            observations,
            spread: pick(spread),
            products: select(products, &rows, channels),
            sums: pick(sums),
        }
    }
}
