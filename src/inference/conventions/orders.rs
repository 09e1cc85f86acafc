//! Order criteria on MVGC's scales, at every order that the samples can fit at all.

use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::inference::Distribution;
use crate::limits;
use crate::model::{Convention, LagFactor, Method, OrderRange, select_order};
use crate::numerics::triangular::{cholesky, log_determinant};
use crate::series::Series;
use crate::warning::WarningKind;

/// Each array has an entry for every order from 0, which is NaN where that order cannot be fitted.
/// Prefer [`select_order`] unless the figures must be comparable with MVGC's.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OrderTable {
    /// The frames that each order predicts.
    pub observations: Vec<f64>,
    /// The frames that MVGC counts: under LWR, one fewer in each trial.
    pub counted: Vec<f64>,
    /// `log det` of the residuals' cross-products over `observations`.
    pub log_determinant: Vec<f64>,
    /// The log likelihood per counted frame, without its constant.
    pub log_likelihood: Vec<f64>,
    /// MVGC1's AIC, with the correction of Hurvich and Tsai (1989). From release 1.1 the channels are
    /// standardised first.
    pub aic: Vec<f64>,
    /// MVGC1's BIC, on the same scale.
    pub bic: Vec<f64>,
    /// MVGC2's p-value for the last lag, by the F form of the likelihood-ratio test.
    pub p_value: Vec<f64>,
    /// Under LWR the partial correlations, as `[channel, channel, order]` from order 1; else empty.
    pub partial_correlations: Vec<f64>,
}

/// The criteria at orders 0 to `highest`.
pub fn order_table(
    series: &Series,
    highest: usize,
    method: Method,
    convention: Convention,
    context: &Context,
) -> Result<OrderTable> {
    OrderRange { min: 0, max: highest }.check()?;
    let fits = fit_as_far_as_possible(series, highest, method, convention, context)?;
    let reached = fits.log_products.len() - 1;
    if reached < highest {
        context.warn(
            WarningKind::OrderCapped,
            format!(
                "orders were tried only up to {reached}, not {highest}, because {} samples of {} \
                 channels support no more",
                series.observations(0),
                series.channels()
            ),
        );
    }
    let channels = series.channels() as f64;
    let user_units: f64 = series.spread.iter().map(|spread| 2.0 * spread.ln()).sum();
    let frames = series.observations(0) as f64;
    let criterion_units =
        if convention == Convention::MvgcFirst { user_units } else { channels * (1.0 - 1.0 / frames).ln() };

    let mut table = OrderTable { partial_correlations: fits.partial_correlations, ..OrderTable::default() };
    let mut previous_misfit = f64::NAN;
    for order in 0..=highest {
        let observations = series.observations(order) as f64;
        let counted = series.observations(order + usize::from(method == Method::Lwr && order > 0)) as f64;
        let (lags, parameters) = (channels * order as f64, channels * channels * order as f64);
        let log_products = fits.log_products.get(order).copied().unwrap_or(f64::NAN);
        let log_determinant = log_products + user_units - channels * observations.ln();
        // With no frames to spare, a criterion falls without limit.
        let per_frame = |divisor: f64| {
            if counted > lags + channels { log_products - channels * divisor.ln() } else { f64::NAN }
        };
        let deviance = counted * (per_frame(counted - 1.0) + criterion_units);
        let spare = counted - parameters - 1.0;
        let gain = (previous_misfit - observations * log_determinant) / (channels * channels);
        previous_misfit = observations * log_determinant;

        table.observations.push(observations);
        table.counted.push(counted);
        table.log_determinant.push(log_determinant);
        table.log_likelihood.push(-0.5 * (per_frame(counted) + user_units));
        table.aic.push(if spare > 0.0 { deviance + 2.0 * parameters * counted / spare } else { f64::NAN });
        table.bic.push(deviance + parameters * counted.ln());
        table.p_value.push(Distribution::p_value(channels * channels, observations - lags - 1.0, gain));
    }
    Ok(table)
}

struct Fits {
    /// `log det` of the residuals' cross-products at each order from 0, in units of the spread.
    log_products: Vec<f64>,
    partial_correlations: Vec<f64>,
}

/// An order that cannot be fitted must not cost the orders below it.
fn fit_as_far_as_possible(
    series: &Series,
    highest: usize,
    method: Method,
    convention: Convention,
    context: &Context,
) -> Result<Fits> {
    let attempt = |order: usize| {
        // What the fit of the top order warns of need not hold at the order chosen.
        context.apart(|| fit_up_to(series, order, method, convention, context)).0
    };
    let is_past_the_data = |status: Status| {
        matches!(status, Status::TooFewSamples | Status::Deterministic | Status::NotPositiveDefinite)
    };
    let has_frames = |order: &usize| series.observations(*order) > series.channels() * (order + 1);
    let mut failing = (1..=highest).take_while(has_frames).last().unwrap_or(0);
    match attempt(failing) {
        Err(error) if is_past_the_data(error.status()) => {}
        outcome => return outcome,
    }
    let (mut working, mut fits) = (0, attempt(0)?);
    while failing > working + 1 {
        let middle = working.midpoint(failing);
        match attempt(middle) {
            Ok(found) => (working, fits) = (middle, found),
            Err(error) if is_past_the_data(error.status()) => failing = middle,
            Err(error) => return Err(error),
        }
    }
    Ok(fits)
}

fn fit_up_to(
    series: &Series,
    order: usize,
    method: Method,
    convention: Convention,
    context: &Context,
) -> Result<Fits> {
    let channels = series.channels();
    if method == Method::Ols {
        // A range of one order lifts the cap on short records, which MVGC does not have.
        let curves = select_order(series, OrderRange { min: order, max: order }, method, context)?;
        let user_units: f64 = series.spread.iter().map(|spread| 2.0 * spread.ln()).sum();
        let as_products = |(order, value): (usize, &f64)| {
            value - user_units + channels as f64 * (series.observations(order) as f64).ln()
        };
        let log_products = curves.log_determinants().iter().enumerate().map(as_products).collect();
        return Ok(Fits { log_products, partial_correlations: Vec::new() });
    }
    // MVGC 1.0 judges each order by the errors that it hands to the next stage.
    let looks_ahead = convention == Convention::MvgcFirst;
    let factor = LagFactor::new(series, order + usize::from(looks_ahead), 0.0, false, context)?;
    limits::ensure_memory("the lattice", &[4, channels, channels, order + 2])?;
    let lattice = factor.lattice(series, convention, context)?;
    let products = if looks_ahead { lattice.entering_products } else { lattice.residual_products };
    let log_products: Vec<f64> = products
        .into_iter()
        .map(|products| cholesky(products).map_or(f64::NAN, |root| log_determinant(&root)))
        .collect();
    ensure!(
        log_products.iter().all(|value| value.is_finite()),
        Deterministic,
        "some combination of channels is predicted without error; lower the order, or use more or unfiltered data"
    );
    let partial_correlations = lattice.reflections.iter().take(order).flatten().copied().collect();
    Ok(Fits { log_products, partial_correlations })
}
