//! How an order is chosen.

use crate::choice::choices;
use crate::error::{Result, ensure};
use crate::limits::MAX_ORDER;

/// An information criterion.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Criterion {
    /// Akaike's.
    #[default]
    Aic = 0,
    /// Schwarz's Bayesian.
    Bic = 1,
    /// Hannan and Quinn's.
    Hqc = 2,
}

choices!(Criterion, "criterion": Aic "aic", Bic "bic", Hqc "hqc");

/// The orders to choose from, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OrderRange {
    /// The lowest; 0 by default.
    pub min: usize,
    /// The highest; 20 by default.
    pub max: usize,
}

impl Default for OrderRange {
    fn default() -> Self {
        Self { min: 0, max: 20 }
    }
}

impl OrderRange {
    pub(crate) fn check(&self) -> Result<()> {
        let Self { min, max } = *self;
        ensure!(min <= max, InvalidArgument, "min_order is {min}, above max_order, {max}; raise max_order");
        ensure!(
            max <= MAX_ORDER,
            TooLarge,
            "max_order is {max}, past the limit of {MAX_ORDER}; choose a lower one"
        );
        Ok(())
    }
}

/// The number of lags, or how to find it.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// This many lags.
    Fixed(usize),
    /// The order within the range that minimises the criterion.
    Best(Criterion, OrderRange),
}

impl Order {
    /// The largest order that this can come to.
    pub(crate) fn most_lags(self) -> usize {
        match self {
            Self::Fixed(order) => order,
            Self::Best(_, range) => range.max,
        }
    }
}

impl Default for Order {
    fn default() -> Self {
        Self::Best(Criterion::default(), OrderRange::default())
    }
}
