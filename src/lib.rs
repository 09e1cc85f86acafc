//! Granger causality with instantaneous effects, in time and frequency.
//!
//! Samples become a [`Series`], a series is fitted by a [`Model`], and a [`Query`] asks the model for a
//! [`measure`]. Results are indexed `[target, source, frequency]`, and channels count from 0.
//!
//! ```
//! use vargc::{Context, FitOptions, Measure, Model, ModelInfo, Query, Series, SimulateOptions, Trial};
//!
//! let context = Context::new();
//! // Channel 1 drives channel 0.
//! let truth = Model::new(2, 1, &[0.2, 0.0, 0.4, 0.0], &[0.8, 0.0, 0.0, 1.0], ModelInfo::default())?;
//! let samples = truth.simulate(20_000, &SimulateOptions::seed(1), &context)?;
//!
//! let series = Series::new(&[Trial::frames(&samples, 2)], 2, &Default::default(), &context)?;
//! let model = Model::fit(&series, &FitOptions::default(), &context)?;
//! let gc = vargc::measure(&model, &Query::new(Measure::Gc), &context)?;
//! assert!((gc.at(0, 1, 0) - 1.2f64.ln()).abs() < 0.02);
//! # Ok::<(), vargc::Error>(())
//! ```

#![deny(unsafe_code)]

mod analyses;
mod checks;
mod choice;
mod context;
mod error;
mod estimator;
#[doc(hidden)]
#[allow(unsafe_code)]
pub mod ffi;
mod inference;
mod limits;
mod measures;
mod model;
mod monitor;
mod numerics;
mod series;
mod tracking;
mod warning;

pub use checks::*;
pub use choice::Choice;
pub use context::Context;
pub use error::{Error, Result, Status};
pub use estimator::*;
pub use inference::*;
pub use measures::*;
pub use model::*;
pub use monitor::*;
pub use num_complex::Complex64;
pub use series::*;
pub use tracking::*;
pub use warning::{Detail, Warning, WarningKind};
