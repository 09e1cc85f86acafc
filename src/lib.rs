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

pub use checks::Drift;
pub use choice::Choice;
pub use context::Context;
pub use error::{Error, Result, Status};
pub use estimator::{Estimate, LocalMap, estimate, local_map};
pub use inference::{
    Anywhere, Batch, Cluster, ClusterOptions, Clusters, Cohort, Comparison, ConditionTest, Correction,
    Design, DiagnoseOptions, Distribution, FitSize, Function, GeneralForm, GroupComparison, InnovationsForm,
    Interval, LocalTest, LocalTestOptions, Moments, OrderTable, PairedTest, Quality, Randomise, RefitOptions,
    Refits, Report, ResampleOptions, Scheme, Scores, Smoothing, Stationarity, StationarityOptions,
    StationarityTest, Study, StudyOptions, StudyRow, SubspaceFit, SurrogateTest, Test, TestOptions,
    TestResult, Tests, Trend, UnpairedTest, Windows, ZeroLag, ZeroLagOptions, adjust, bootstrap,
    bootstrap_draws, check_balance, clusters_against_zero, compare, compare_clusters, compare_conditions,
    compare_unpaired, diagnose, diagnose_with, empirical_distribution, local_draws, local_test,
    measure_windows, order_table, refit_test, sample_moments, score_residuals, shortest_model,
    smoothed_distribution, stationarity_test, study, subspace_fit, surrogate, surrogate_draws,
    surrogate_test, test, zero_lag,
};
pub use measures::{
    AnyModel, Band, BandPreset, BandSummary, Direction, Domain, Given, Group, History, KnownOrder, Link,
    Local, LocalStream, MaskedFit, Measure, ModelKind, Property, Query, RangeOverOrders, Reduction, Scale,
    Solver, Values, local_gc, masked_fit, measure, measure_into, sampled_band,
};
pub use model::{
    CoefficientCovariance, Convention, Criterion, CrossSpectrum, Estimator, Extended, FitOptions, Forecast,
    Method, Model, ModelInfo, Order, OrderCurves, OrderRange, Outlier, Outliers, SimulateOptions,
    SpectralModel, SpectralOptions, StateCurves, StateSpace, StateSpaceOptions, Stream, TrialBias,
    coefficient_covariance, cross_spectrum, select_order, select_states,
};
pub use monitor::{ChannelState, Monitor, MonitorOptions};
pub use num_complex::Complex64;
pub use series::{
    BeatUnit, Covariates, Demean, Gaps, Labels, LeftOut, Omission, Sample, Series, SeriesOptions, Trial,
};
pub use tracking::{Against, EventTest, Track, TrackOptions, test_track, test_windows, track};
pub use warning::{Detail, Warning, WarningKind};
