//! The model behind a long sequence of autocovariances.

use crate::context::Context;
use crate::error::{Result, Status, check_finite, check_length, error};
use crate::limits;
use crate::model::{Model, ModelInfo};
use crate::numerics::matrix::{Matrix, add_product};
use crate::warning::WarningKind;

/// A later lag that the model misses by less than this, as a correlation, counts as explained.
const MISMATCH: f64 = 1e-9;
/// A standardised coefficient below this is rounding.
const NEGLIGIBLE: f64 = 1e-11;
/// A larger [`rounding_error`] shows in the digits that are reported.
const LARGEST_ERROR: f64 = 1e-6;
const LOST_IN_ROUNDING: &str = "if they come from a model of filtered data, rounding has lost that model, so take \
                                the measure from the model itself";

/// As [`Model::from_autocovariances`], less the trailing coefficients that are only rounding errors.
/// A sequence may run to thousands of lags where a few explain it, and a measure's cost grows quickly
/// with the order.
pub fn shortest_model(
    channels: usize,
    lags: usize,
    autocovariances: &[f64],
    info: ModelInfo,
    context: &Context,
) -> Result<Model> {
    limits::check_channels(channels)?;
    let length = limits::count("the autocovariances", &[channels, channels, lags.saturating_add(1)])?;
    check_length("the autocovariances", autocovariances.len(), length)?;
    check_finite("the autocovariances", autocovariances)?;
    let square = channels * channels;
    let solve = |order: usize| {
        let leading = &autocovariances[..square * (order + 1)];
        Model::from_autocovariances(channels, order, leading, info.clone(), context).map_err(|failure| {
            match failure.status() {
                Status::NotPositiveDefinite if order > 0 => {
                    error!(NotPositiveDefinite, "{}; {LOST_IN_ROUNDING}", failure.message())
                }
                _ => failure,
            }
        })
    };
    let mut order = 8;
    while 2 * order < lags && !explains(&solve(order)?, autocovariances, context)? {
        order *= 2;
    }
    // Where coefficients die away rather than stop, twice the lags square what is left over.
    let model = solve(lags.min(2 * order))?;
    if rounding_error(&model) > LARGEST_ERROR {
        context.warn(
            WarningKind::Accuracy,
            format!("these autocovariances fix their model to few digits; {LOST_IN_ROUNDING}"),
        );
    }
    let matters = |lag: &[f64]| lag.iter().any(|value| value.abs() > NEGLIGIBLE);
    let last = model.unit.coefficients.as_slice().chunks_exact(square).rposition(matters);
    let order = last.map_or(0, |last| last + 1);
    let coefficients = &model.coefficients()[..square * order];
    Model::new(channels, order, coefficients, model.covariance(), info)
}

/// About how far rounding the autocovariances moves an innovation's variance, as a share of it.
fn rounding_error(model: &Model) -> f64 {
    let rows = model.unit.coefficients.row_iter().enumerate();
    rows.map(|(row, taps)| f64::EPSILON * (1.0 + taps.norm_squared()) / model.unit.covariance[(row, row)])
        .fold(0.0, f64::max)
}

/// Whether the model also predicts the lags that it was not made from.
fn explains(model: &Model, autocovariances: &[f64], context: &Context) -> Result<bool> {
    let (channels, order) = (model.channels(), model.order());
    let square = channels * channels;
    let later = autocovariances.len() / square - order - 1;
    limits::ensure_memory("the autocovariances", &[2, square, later])?;
    let from_lag = |lag: usize| {
        Matrix::from_column_slice(
            channels,
            channels * later,
            &autocovariances[lag * square..][..square * later],
        )
    };
    let mut mismatch = from_lag(order + 1);
    for (index, taps) in model.coefficients().chunks_exact(square).enumerate() {
        let taps = Matrix::from_column_slice(channels, channels, taps);
        add_product(&mut mismatch, -1.0, &taps, &from_lag(order - index));
        context.check()?;
    }
    Ok(mismatch.column_iter().enumerate().all(|(index, column)| {
        let allowed = MISMATCH * autocovariances[index % channels * (channels + 1)].sqrt();
        column.iter().zip(&model.scale).all(|(miss, spread)| miss.abs() <= allowed * spread)
    }))
}
