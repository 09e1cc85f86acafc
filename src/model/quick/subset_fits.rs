//! Fits of a few channels read straight from the cross-products of all, with no series of their own.

use super::shared_products::SharedProducts;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::regression::{CROSS_PRODUCT_CONDITION, degeneracy, gram, trial_bias};
use crate::model::{FitOptions, Method, Model, ModelInfo, Order, Var};
use crate::numerics::matrix::{Matrix, select};
use crate::numerics::triangular::cholesky;
use crate::series::Series;

/// More lagged channels than this would take much memory, and each subset then has its own cross-products.
const MOST_LAGGED: usize = 2048;
/// Samples that were rounded by more than this share of their spread may be collinear but for that.
const COARSEST_ROUNDING: f64 = 1e-5;

pub(crate) struct SubsetFits<'a> {
    series: &'a Series,
    order: usize,
    gram: Matrix,
}

impl<'a> SubsetFits<'a> {
    /// None unless these options come to plain least squares, of which there is nothing to say.
    pub(crate) fn new(
        series: &'a Series,
        shared: &SharedProducts,
        fit: &FitOptions,
        context: &Context,
    ) -> Result<Option<Self>> {
        let Order::Fixed(order @ 1..) = fit.order else { return Ok(None) };
        let size = series.channels().saturating_mul(order.saturating_add(1));
        let is_fine = |(rounding, spread): (&f64, &f64)| *rounding < COARSEST_ROUNDING * spread;
        let is_plain = fit.is_refit
            && !fit.general_route
            && !fit.intercept
            && fit.method == Method::Ols
            && !fit.is_penalised()
            && size <= MOST_LAGGED
            && !series.keeps_mean()
            && series.covariate_count() == 0
            && series.trials.iter().chain(&series.segments).all(|frames| frames.len() > order)
            && series.rounding.iter().zip(&series.spread).all(is_fine)
            && degeneracy::check_constant(series, order).is_ok()
            && trial_bias::is_absent(series, fit, context)?;
        if !is_plain {
            return Ok(None);
        }
        limits::ensure_memory("the cross-products", &[2, size, size])?;
        let gram = shared.gram(series);
        Ok((!gram::has_edge_cancellation(&gram, series.channels())).then_some(Self { series, order, gram }))
    }

    /// The model of these channels, which ascend. None if it needs other options, or a more careful fit.
    pub(crate) fn model(&self, channels: &[usize], fit: &FitOptions) -> Option<Model> {
        let (series, order) = (self.series, self.order);
        let observations = series.observations(order);
        if fit.order != Order::Fixed(order) || observations <= channels.len() * (order + 1) {
            return None;
        }
        let starts = (1..=order).chain([0]).map(|lag| gram::offset(lag, order, series.channels()));
        let lagged: Vec<usize> =
            starts.flat_map(|start| channels.iter().map(move |channel| start + channel)).collect();
        let products = select(&self.gram, &lagged, &lagged);
        // The trace bounds the largest eigenvalue, so this bounds the condition number.
        let floor = products.trace() / CROSS_PRODUCT_CONDITION.powi(2);
        cholesky(&products - Matrix::from_diagonal_element(lagged.len(), lagged.len(), floor))?;
        let lower = cholesky(products)?;
        let mut var = Var::least_squares(&lower, channels.len(), observations);
        fit.allow_for_ensemble(series, &mut var);
        let spread: Vec<f64> = channels.iter().map(|&channel| series.spread[channel]).collect();
        let info =
            ModelInfo { labels: series.labels().select(channels), observations, ..ModelInfo::default() };
        Model::from_scaled(var, &spread, info).ok()
    }
}
