//! The named measures for every pair given the rest: one small filter per source serves all targets.

use super::polynomial::{Ratios, Source};
use super::reduced::Reduced;
use crate::context::Context;
use crate::error::Result;
use crate::measures::{Measure, Prepared, Query, Spectrum};
use crate::model::{Model, positive_root, unit_triangular};
use crate::numerics::matrix::{Matrix, complement, positions, product};
use crate::numerics::threads;
use crate::numerics::triangular::precision;
use crate::numerics::vector::not_negative;

/// What the innovations of each pair share beyond what the other channels explain.
struct Partial {
    precision: Matrix,
}

impl Partial {
    fn squared_correlation(&self, a: usize, b: usize) -> f64 {
        self.precision[(a, b)].powi(2) / (self.precision[(a, a)] * self.precision[(b, b)])
    }

    fn instantaneous(&self, a: usize, b: usize) -> f64 {
        -(-self.squared_correlation(a, b)).ln_1p()
    }

    fn covariance(&self, a: usize, b: usize) -> f64 {
        -self.precision[(a, b)]
            / (self.precision[(a, a)] * self.precision[(b, b)] * (1.0 - self.squared_correlation(a, b)))
    }
}

pub(crate) fn prepare(model: &Model, query: &Query, spectral: bool, context: &Context) -> Result<Prepared> {
    let (channels, var, measure) = (model.channels(), &model.unit, query.measure);
    let mut time = vec![f64::NAN; channels * channels];
    if channels == 1 {
        return Ok(Prepared { time, spectrum: None });
    }
    let has_zero_lag = matches!(measure, Measure::Instantaneous | Measure::Igc);
    let partial = if has_zero_lag {
        Some(Partial { precision: precision(&positive_root(var.covariance.clone())?) })
    } else {
        None
    };
    let order = model.zero_lag_order(&query.zero_lag_order)?;
    let extended =
        if measure == Measure::Extended { Some(unit_triangular(&var.covariance, &order)?) } else { None };
    let spectral = spectral && measure != Measure::Instantaneous && model.order() > 0;

    let work = channels as f64 * Reduced::work(var, channels - 1);
    let sources = threads::map(
        context,
        time.chunks_exact_mut(channels).enumerate(),
        work,
        |(source, time), context| {
            let targets = complement(channels, &[source]);
            for &target in &targets {
                time[target] = partial.as_ref().map_or(0.0, |partial| partial.instantaneous(target, source));
            }
            if measure == Measure::Instantaneous {
                return Ok(None);
            }
            let reduced = Reduced::new(model, targets.clone(), context)?;
            let without = extended
                .as_ref()
                .map(|_| unit_triangular(&reduced.covariance, &positions(&order, &targets)))
                .transpose()?;
            for (row, &target) in targets.iter().enumerate() {
                let ratio = match (&without, &extended) {
                    (Some(without), Some(with)) => without.variances[row] / with.variances[target],
                    _ => reduced.covariance[(row, row)] / var.covariance[(target, target)],
                };
                time[target] += not_negative(ratio.ln());
            }
            if !spectral {
                return Ok(None);
            }
            let observation = reduced.observation(var);
            let output = without
                .map_or_else(|| observation.clone(), |without| product(&without.unmixing, &observation));
            // The innovations have unit variance, so their covariance is their regression on each target.
            let mut noise = extended.as_ref().map_or(&var.covariance, |with| &with.mixing).clone();
            if let Some(partial) = &partial {
                targets
                    .iter()
                    .for_each(|&target| noise[(source, target)] -= partial.covariance(target, source));
            }
            let input = reduced.drive(&noise).transpose().remove_row(source);
            Ok(Some(Source::new(reduced.error_transition(var), input, output)))
        },
    )?;
    let spectrum = spectral
        .then(|| Box::new(Ratios::new(sources.into_iter().flatten().collect(), &time)) as Box<dyn Spectrum>);
    Ok(Prepared { time, spectrum })
}
