//! The prediction of some targets, sample by sample, from some of the channels.

use super::finite_past::FinitePast;
use crate::context::Context;
use crate::error::Result;
use crate::measures::var::reduced::Reduced;
use crate::model::{Model, positive_root};
use crate::numerics::matrix::{Matrix, positions, select};
use crate::numerics::triangular::{inverse, log_determinant};
use crate::numerics::vector::{add_scaled, dot};

/// The prediction error of the targets from some of the channels.
#[derive(Clone, Debug)]
pub(super) struct Predictor {
    rule: Rule,
    targets: Vec<usize>,
    /// The inverse of the errors' Cholesky factor.
    whitening: Matrix,
    pub(super) log_volume: f64,
    errors: Vec<f64>,
}

#[derive(Clone, Debug)]
enum Rule {
    /// A column of weights per target, on the latest frames.
    Lags(Matrix),
    /// The full model's errors, plus what is not known of the hidden lags.
    Filter { kept: Vec<usize>, hidden: Vec<usize>, links: Matrix, gain: Matrix, unknown: Vec<f64> },
}

impl Predictor {
    pub(super) fn new(
        model: &Model,
        kept: Vec<usize>,
        targets: &[usize],
        has_finite_past: bool,
        context: &Context,
    ) -> Result<Self> {
        let (var, rows) = (&model.unit, positions(targets, &kept));
        let (rule, root) = if has_finite_past && kept.len() < var.channels() {
            let FinitePast { weights, root } = FinitePast::new(model, &kept, targets, context)?;
            let mut taps = Matrix::zeros(var.coefficients.ncols(), targets.len());
            for (column, lagged) in var.lagged(&kept).into_iter().enumerate() {
                taps.set_row(lagged, &weights.column(column).transpose());
            }
            (Rule::Lags(taps), root)
        } else {
            let Reduced { kept, hidden, gain, covariance, .. } = Reduced::new(model, kept, context)?;
            let links = var.links(&(0..var.channels()).collect::<Vec<_>>(), &hidden).transpose();
            let root = positive_root(select(&covariance, &rows, &rows))?;
            (Rule::Filter { kept, hidden, links, unknown: vec![0.0; gain.nrows()], gain }, root)
        };
        Ok(Self {
            rule,
            targets: targets.to_vec(),
            whitening: inverse(&root),
            log_volume: log_determinant(&root),
            errors: vec![0.0; var.channels()],
        })
    }

    /// The filter starts as if the hidden channels had been seen until now.
    pub(super) fn restart(&mut self) {
        if let Rule::Filter { unknown, .. } = &mut self.rule {
            unknown.fill(0.0);
        }
    }

    /// Minus twice the log density of the targets, but for a constant.
    #[inline(always)]
    pub(super) fn surprise(&mut self, frame: &[f64], past: &[f64], residuals: &[f64]) -> f64 {
        let errors = &mut self.errors;
        match &mut self.rule {
            Rule::Lags(taps) => {
                for (column, &target) in self.targets.iter().enumerate() {
                    errors[target] =
                        frame[target] - dot(&taps.as_slice()[column * past.len()..][..past.len()], past);
                }
            }
            Rule::Filter { kept, hidden, links, gain, unknown } => {
                errors.copy_from_slice(residuals);
                let states = unknown.len();
                if states > 0 {
                    errors
                        .iter_mut()
                        .zip(links.as_slice().chunks_exact(states))
                        .for_each(|(error, links)| *error += dot(links, unknown));
                    unknown.copy_within(..states - hidden.len(), hidden.len());
                    unknown.iter_mut().zip(&*hidden).for_each(|(state, &channel)| *state = errors[channel]);
                    kept.iter()
                        .zip(gain.as_slice().chunks_exact(states))
                        .for_each(|(&channel, gain)| add_scaled(unknown, -errors[channel], gain));
                }
            }
        }
        let whitened = |row: usize| {
            (0..=row).map(|column| self.whitening[(row, column)] * errors[self.targets[column]]).sum::<f64>()
        };
        self.log_volume + (0..self.targets.len()).map(|row| whitened(row).powi(2)).sum::<f64>()
    }
}
