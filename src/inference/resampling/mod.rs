//! Surrogate tests and the bootstrap.

mod bootstrap;
mod cut_model;
mod driven;
mod exchange;
mod false_null;
mod iaaft;
mod local_test;
mod maximum;
mod observed;
mod rearrange;
mod replaced;
mod replicates;
mod surrogate;
mod surrogate_test;
mod tails;

pub use bootstrap::{Interval, bootstrap, bootstrap_draws};
pub use exchange::{ConditionTest, compare_conditions};
pub(crate) use local_test::QUANTILES;
pub use local_test::{LocalTest, LocalTestOptions, local_draws, local_test};
pub use maximum::Anywhere;
pub use replicates::ResampleOptions;
pub use surrogate::{Randomise, Scheme, surrogate};
pub use surrogate_test::{SurrogateTest, surrogate_draws, surrogate_test};
