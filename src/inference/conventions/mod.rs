//! Statistics as the MVGC toolbox (Barnett and Seth 2014) defines them, for results that must be
//! comparable with its own.

mod draws;
mod innovations;
mod moments;
mod orders;
mod refits;
mod shortest;
mod smoothed;
mod stationarity;
mod subspace;

pub use innovations::{GeneralForm, InnovationsForm};
pub use moments::{Moments, sample_moments};
pub use orders::{OrderTable, order_table};
pub use refits::{RefitOptions, Refits, refit_test};
pub use shortest::shortest_model;
pub use smoothed::{Smoothing, smoothed_distribution};
pub use stationarity::{Stationarity, StationarityOptions, StationarityTest, Trend, stationarity_test};
pub use subspace::{SubspaceFit, subspace_fit};
