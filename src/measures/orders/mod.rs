//! Zero-lag orders: what is known of them, and how much a measure depends on them.

mod classes;
mod dependence;
mod known;
mod range;

pub(super) use dependence::warn_if_it_matters;
pub use known::KnownOrder;
pub(crate) use known::Precedence;
pub use range::RangeOverOrders;
