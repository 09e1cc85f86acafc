//! Chooses the order. Each order is fitted to every frame that it can predict, as in MVGC.

use super::lag_factor::{LagFactor, MANY_CHANNELS, check_size};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::model::refusals::check_method;
use crate::model::{Convention, Criterion, Method, OrderRange, positive_root};
use crate::numerics::triangular::log_determinant;
use crate::series::Series;
use crate::warning::WarningKind;

/// The criteria at every order from 0 to the highest that was tried.
#[derive(Clone, Debug, PartialEq)]
pub struct OrderCurves {
    range: OrderRange,
    channels: usize,
    /// The constant and the covariates of each equation.
    fixed_terms: usize,
    observations: Vec<usize>,
    /// The share of them that is independent: removing the mean across trials costs one trial.
    independent: f64,
    log_determinants: Vec<f64>,
}

impl OrderCurves {
    /// The highest order tried, which is below the range's if the data are too short.
    pub fn highest(&self) -> usize {
        self.observations.len() - 1
    }

    /// `log det` of the maximum-likelihood residual covariance, at each order.
    pub fn log_determinants(&self) -> &[f64] {
        &self.log_determinants
    }

    /// The log determinant plus the criterion's penalty per observation, at each order.
    pub fn curve(&self, criterion: Criterion) -> Vec<f64> {
        let at = |order: usize| {
            let count = self.observations[order] as f64 * self.independent;
            let cost = match criterion {
                Criterion::Aic => 2.0,
                Criterion::Bic => count.ln(),
                Criterion::Hqc => 2.0 * count.ln().ln(),
            };
            self.log_determinants[order]
                + cost * ((order * self.channels + self.fixed_terms) * self.channels) as f64 / count
        };
        (0..=self.highest()).map(at).collect()
    }

    /// The order within the range at which the criterion is least.
    pub fn best(&self, criterion: Criterion) -> usize {
        let curve = self.curve(criterion);
        (self.range.min..=self.highest())
            .min_by(|&a, &b| curve[a].total_cmp(&curve[b]))
            .unwrap_or(self.range.min)
    }

    pub(super) fn warn_of_range(&self, criteria: &[Criterion], context: &Context) {
        let (OrderRange { min, max }, highest) = (self.range, self.highest());
        if highest < max {
            let is_blind = criteria.iter().any(|&criterion| self.best(criterion) == 0) && self.channels > 2;
            let cure = if is_blind {
                format!("; order 0 shows no lagged link, so {MANY_CHANNELS}")
            } else {
                String::new()
            };
            let message = format!(
                "orders were tried only up to {highest}, not {max}, \
                 because {} samples of {} channels support no more{cure}",
                self.observations[0], self.channels
            );
            context.warn(WarningKind::OrderCapped, message);
        }
        for &criterion in criteria.iter().filter(|_| min < highest) {
            let (best, name) = (self.best(criterion), criterion.name().to_uppercase());
            let cure = match best {
                _ if best == max => "raise max_order, or downsample",
                _ if best == highest => "use more data or fewer channels",
                _ if best == min && min > 0 => "lower min_order",
                _ => continue,
            };
            let message = format!(
                "{name} is least at order {best}, on the edge of the range tried, \
                 so a better order may lie beyond; {cure}"
            );
            context.warn(WarningKind::OrderAtEdge, message);
        }
    }
}

/// Evaluates every criterion over a range of orders, from one pass over the samples.
pub fn select_order(
    series: &Series,
    range: OrderRange,
    method: Method,
    context: &Context,
) -> Result<OrderCurves> {
    let curves = curves(series, range, method, context)?;
    curves.warn_of_range(Criterion::ALL, context);
    Ok(curves)
}

fn highest_supported(series: &Series, range: OrderRange) -> Result<usize> {
    let channels = series.channels();
    // Closer to as many unknowns as observations, AIC falls without limit.
    let needed = |order: usize| (3 * (channels * (order + 1) + series.covariate_count())).div_ceil(2);
    let is_supported = |order: &usize| needed(*order) <= series.observations(*order);
    let highest = (range.min + 1..=range.max).take_while(is_supported).last().unwrap_or(range.min);
    if channels > series.frames() {
        check_size(series, highest, 0.0)?;
    }
    ensure!(
        highest > 0 || range.max == 0,
        TooFewSamples,
        "no lag can be fitted: choosing the order of {channels} channels needs at least {} samples \
         beyond the first of each trial, but there are {}; use fewer channels or more data, {MANY_CHANNELS}",
        needed(1),
        series.observations(1)
    );
    Ok(highest)
}

pub(super) fn curves(
    series: &Series,
    range: OrderRange,
    method: Method,
    context: &Context,
) -> Result<OrderCurves> {
    range.check()?;
    check_method(series, method)?;
    let channels = series.channels();
    let highest = highest_supported(series, range)?;
    let mut factor = context.stage(0.0, 0.8, || LagFactor::new(series, highest, 0.0, false, context))?;
    let mut log_determinants = vec![0.0; highest + 1];
    context.stage(0.8, 1.0, || -> Result<()> {
        if method == Method::Lwr {
            for (out, products) in log_determinants
                .iter_mut()
                .zip(factor.lattice(series, Convention::Vargc, context)?.residual_products)
            {
                *out = log_determinant(&positive_root(products)?);
            }
            return Ok(());
        }
        loop {
            log_determinants[factor.order] = log_determinant(&factor.residual());
            if factor.order == 0 {
                return Ok(());
            }
            factor.step_down(series);
            context.report(1.0 - factor.order as f64 / highest as f64)?;
        }
    })?;
    let observations: Vec<usize> = (0..=highest).map(|order| series.observations(order)).collect();
    let log_scale: f64 = series.spread.iter().map(|spread| 2.0 * spread.ln()).sum();
    for (value, &count) in log_determinants.iter_mut().zip(&observations) {
        *value += log_scale - channels as f64 * (count as f64).ln();
    }
    let independent = series.independent_share();
    Ok(OrderCurves {
        range,
        channels,
        fixed_terms: factor.fixed_terms(),
        observations,
        independent,
        log_determinants,
    })
}
