//! Tests in time: of nested regressions, and Wald's.

use super::Test;
use super::outcome::Outcome;
use super::regression::Regression;
use super::standard::whiten;
use crate::context::Context;
use crate::error::Result;
use crate::measures::{Measure, Roles};
use crate::numerics::householder::{absorb, triangularise};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::inverse;
use crate::numerics::vector::not_negative;

pub(super) struct InTime<'a> {
    regression: &'a Regression<'a>,
    measure: Measure,
    test: Test,
    /// The root of the residuals' precision, if the zero-lag link is tested.
    precision_root: Option<Matrix>,
}

impl<'a> InTime<'a> {
    pub(super) fn new(regression: &'a Regression<'a>, measure: Measure, test: Test) -> Self {
        let precision_root = (measure != Measure::Gc).then(|| inverse(&regression.residual).transpose());
        Self { regression, measure, test, precision_root }
    }

    /// Tests links that share their sources.
    pub(super) fn test(&self, links: &[Roles], context: &Context) -> Result<Vec<Outcome>> {
        let regression = self.regression;
        let loss = (self.measure != Measure::Instantaneous).then(|| regression.loss(&links[0].sources));
        if self.test.is_wald() {
            let lagged = loss.map(|loss| regression.effects(&loss, links, whiten)).transpose()?;
            let test_one =
                |(index, roles)| self.wald(lagged.as_ref().map(|lagged| &lagged[index]), roles, context);
            return links.iter().enumerate().map(test_one).collect();
        }
        let test_one = |roles: &Roles| {
            let lagged = loss.as_ref().map_or(0.0, |loss| self.lagged_ratio(&roles.targets, &loss.gained));
            let zero_lag = self.precision_root.as_ref().map_or(0.0, |root| zero_lag_ratio(roles, root));
            let design = regression.design(roles);
            let law = design.law(self.measure, self.test, regression.others);
            let is_mixed = (self.measure, self.test) == (Measure::Igc, Test::F);
            let weight = if is_mixed { design.zero_lag_weight(regression.others) } else { 1.0 };
            self.outcome(law.statistic(lagged + weight * zero_lag), law.df1, law.df2)
        };
        Ok(links.iter().map(test_one).collect())
    }

    fn outcome(&self, statistic: f64, df1: f64, df2: f64) -> Outcome {
        Outcome::in_time(statistic, df1, df2, self.regression.order)
    }

    fn wald(&self, lagged: Option<&Matrix>, roles: &Roles, context: &Context) -> Result<Outcome> {
        let zero_lag = match &self.precision_root {
            Some(root) => self.regression.zero_lag_effects(roles, root, context)?,
            None => None,
        };
        let effects = || lagged.into_iter().chain(&zero_lag);
        let count: usize = effects().map(Matrix::len).sum();
        let statistic = effects().map(Matrix::norm_squared).sum::<f64>() / count.max(1) as f64;
        // Lütkepohl's degrees of freedom, which vars and statsmodels use, are those of all the equations.
        let equations = if self.test == Test::Wald { self.regression.channels() } else { 1 };
        Ok(self.outcome(statistic, count as f64, equations as f64 * self.regression.free()))
    }

    fn lagged_ratio(&self, targets: &[usize], gained: &Matrix) -> f64 {
        if self.test == Test::FTrace || targets.len() == 1 {
            let spread = self.regression.spread();
            let energy = |matrix: &Matrix| {
                targets
                    .iter()
                    .map(|&target| (spread[target] * matrix.row(target).norm()).powi(2))
                    .sum::<f64>()
            };
            return (energy(gained) / energy(&self.regression.residual)).ln_1p();
        }
        let full = self.regression.residual_of(targets);
        let mut reduced = full.clone();
        absorb(&mut reduced, gained.select_rows(targets));
        (0..targets.len()).map(|index| 2.0 * (reduced[(index, index)] / full[(index, index)]).ln()).sum()
    }
}

fn zero_lag_ratio(roles: &Roles, precision_root: &Matrix) -> f64 {
    // The rows of the inverse factor give the covariance of both groups given the rest.
    let volume = |channels: &[usize]| {
        let root = triangularise(precision_root.select_rows(channels));
        root.diagonal().iter().map(|pivot| 2.0 * pivot.ln()).sum::<f64>()
    };
    let together = volume(&[&roles.targets[..], &roles.sources].concat());
    not_negative(volume(&roles.targets) + volume(&roles.sources) - together)
}
