//! What a model says about who drives whom: in time, at frequencies, over bands and sample by sample.

mod any_model;
mod band;
mod checks;
mod connectivity;
mod evaluate;
mod filters;
mod forms;
mod general;
mod information;
mod links;
mod measure;
mod orders;
mod prepared;
mod process;
mod query;
mod sampled;
mod values;
pub(crate) mod var;

pub use any_model::{AnyModel, ModelKind};
pub use band::{Band, BandPreset, BandSummary};
pub(crate) use evaluate::{Solved, values_of, write_values};
pub use evaluate::{measure, measure_into};
pub(crate) use links::{Links, Roles};
pub use measure::{Measure, Property};
pub(crate) use orders::Precedence;
pub use orders::{KnownOrder, RangeOverOrders};
pub(crate) use prepared::{Prepared, Spectrum};
pub(crate) use process::{Innovations, Process};
pub use query::{Direction, Domain, Given, Group, Link, Query, Reduction, Scale, Solver};
pub use sampled::sampled_band;
pub use values::Values;
pub use var::local::{History, Local, LocalStream, local_gc};
pub use var::masked::{MaskedFit, masked_fit};
