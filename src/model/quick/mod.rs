//! Quick routes to many related fits. Each gives what the general route would, or declines.

mod moved_fits;
mod shared_products;
mod subset_fits;

pub(crate) use moved_fits::{MovedFits, Stretch};
pub(crate) use shared_products::SharedProducts;
pub(crate) use subset_fits::SubsetFits;
