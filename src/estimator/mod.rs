//! From a series and a query to values: by one fit of all channels or a fit for each link, of any kind.
//!
//! Surrogates, the bootstrap, windows and cohorts go through [`Plan`], and know no way of estimating.

mod components;
mod division;
mod local_map;
mod moved_source;
mod plan;
mod screened;
mod selection;
mod subsets;

pub(crate) use components::reduce;
pub(crate) use division::{Division, cleaned};
pub(crate) use local_map::map_with_orders;
pub use local_map::{LocalMap, local_map};
pub(crate) use moved_source::MovedSource;
pub(crate) use plan::Plan;
pub use plan::{Estimate, estimate};
pub(crate) use subsets::{Subset, for_each_subset};
