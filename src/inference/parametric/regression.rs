//! The regression of some channels on their lags, from which any source can be dropped.

use super::robust::{Frames, Sandwich, Sets};
use super::{Design, TestOptions};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::measures::{Link, Measure, Roles};
use crate::model::trial_bias::{self, Correction};
use crate::model::{LagFactor, Model, ModelInfo};
use crate::numerics::householder::triangularise;
use crate::numerics::matrix::{Matrix, block, outer, product, select};
use crate::numerics::triangular::{divide, divide_transposed, inverse};
use crate::series::Series;

pub(super) struct Regression<'a> {
    series: &'a Series,
    factor: LagFactor,
    explained: Matrix,
    pub(super) residual: Matrix,
    /// The inverse of the lags' factor.
    dual: Matrix,
    /// The lags that are tested; any others are only fitted.
    pub(super) order: usize,
    /// The independent observations, which may be fewer than the frames in the factor.
    observations: usize,
    /// The regressors beside the lags that are tested.
    pub(super) others: usize,
    correction: Option<Correction<'a>>,
    sandwich: Option<Sandwich>,
}

/// What dropping some sources' lags takes from the regression.
pub(super) struct Loss {
    /// An orthonormal basis of what only those lags explain, in the basis of the lags' factor.
    directions: Matrix,
    /// The factor of their block of the inverse cross-products.
    pub(super) root: Matrix,
    /// What each channel's residual gains along each direction. Times `root'`, it is their coefficients.
    pub(super) gained: Matrix,
}

impl<'a> Regression<'a> {
    /// `factor` includes the extra lags.
    pub(super) fn new(
        series: &'a Series,
        mut factor: LagFactor,
        options: &TestOptions,
        context: &Context,
    ) -> Result<Self> {
        let correction = trial_bias::correct_regression(series, &mut factor, &options.fit, context)?;
        // The count of independent observations leaves out the first trial's polynomial.
        let constants =
            if correction.is_some() { series.terms_removed() } else { usize::from(factor.has_constant) };
        let covariates = factor.fixed_terms() - usize::from(factor.has_constant);
        let observations = series.independent_observations(factor.order);
        ensure!(
            observations > factor.lags() + factor.channels + covariates + constants.saturating_sub(1),
            TooFewSamples,
            "removing means and trends leaves {observations} degrees of freedom, too few for a test at \
             order {}; lower the order, or use more data",
            factor.order
        );
        Ok(Self {
            series,
            explained: factor.explained(),
            residual: factor.residual(),
            dual: inverse(&block(&factor.lower, 0..factor.lags(), 0..factor.lags())),
            order: factor.order - options.extra_lags,
            observations,
            others: constants + covariates + options.extra_lags * factor.channels,
            correction,
            sandwich: None,
            factor,
        })
    }

    /// Finds what the robust covariances of these links need. Their sources ascend.
    pub(super) fn make_robust(&mut self, links: &[Link], measure: Measure, context: &Context) -> Result<()> {
        let (mut targets, mut sources) = (Sets::default(), Sets::default());
        for link in links.iter().filter(|_| measure != Measure::Instantaneous && self.order > 0) {
            let picked = |channel: usize, column: usize| f64::from(link.targets[column] == channel);
            let picks = || Matrix::from_fn(self.channels(), link.targets.len(), picked);
            targets.add(&link.targets, || divide_transposed(picks(), &self.residual_of(&link.targets)))?;
            sources.add(&link.sources, || self.loss(&link.sources).directions)?;
        }
        self.sandwich =
            Some(Sandwich::new(self.frames(), [targets, sources], measure != Measure::Gc, context)?);
        Ok(())
    }

    fn frames(&self) -> Frames<'_> {
        let within = self.correction.as_ref().map(|correction| &correction.within);
        Frames { series: self.series, factor: &self.factor, within }
    }

    pub(super) fn channels(&self) -> usize {
        self.factor.channels
    }

    pub(super) fn spread(&self) -> &[f64] {
        &self.series.spread
    }

    /// The degrees of freedom of each channel's residual.
    pub(super) fn free(&self) -> f64 {
        (self.observations - self.order * self.channels() - self.others) as f64
    }

    /// About how many operations it takes to drop one source.
    pub(super) fn work(&self) -> f64 {
        let frames = self.sandwich.as_ref().map_or(0, Sandwich::frames_of_zero_lag);
        (10 * self.channels()) as f64 * (self.factor.lags() * self.order + 4 * frames) as f64
    }

    pub(super) fn design(&self, roles: &Roles) -> Design {
        Design {
            observations: self.observations,
            order: self.order,
            targets: roles.targets.len(),
            sources: roles.sources.len(),
            given: roles.given.len(),
        }
    }

    /// The fitted model, in units of each channel's spread, with the unbiased covariance. Its roots are
    /// scaled by `damping`.
    pub(super) fn model(&self, damping: f64) -> Result<Model> {
        let mut coefficients = divide(self.explained.clone(), &self.factor.lower);
        for (index, mut column) in coefficients.column_iter_mut().enumerate() {
            column *= damping.powi(1 + (index / self.channels()) as i32);
        }
        let covariance = outer(&self.residual, &self.residual) / self.free();
        let info = ModelInfo { labels: self.series.labels().clone(), ..ModelInfo::default() };
        Model::new(self.channels(), self.factor.order, coefficients.as_slice(), covariance.as_slice(), info)
    }

    /// The factor of the residual cross-products of these channels.
    pub(super) fn residual_of(&self, channels: &[usize]) -> Matrix {
        triangularise(self.residual.select_rows(channels))
    }

    /// Its columns go lag by lag, with the sources in the order given.
    pub(super) fn loss(&self, sources: &[usize]) -> Loss {
        let of_lag = |lag: usize| sources.iter().map(move |source| lag * self.channels() + source);
        let columns: Vec<usize> = (0..self.order).flat_map(of_lag).collect();
        let duals = select(&self.dual, &(0..self.factor.lags()).collect::<Vec<_>>(), &columns);
        let root = triangularise(duals.transpose());
        let directions = divide_transposed(duals, &root);
        let mut gained = product(&self.explained, &directions);
        if let Some(correction) = &self.correction {
            // Shrinking along the correction leaves the variance of a regression that needed none.
            let added = product(&correction.uncertainty, &directions);
            for (mut gained, added) in gained.row_iter_mut().zip(added.row_iter()) {
                let stretch = (1.0 + added.norm_squared()).sqrt();
                let along = gained.dot(&added);
                gained -= added * (along / (stretch * (1.0 + stretch)));
            }
        }
        Loss { directions, root, gained }
    }

    /// For each link, a row of effects for each target. With no link they are uncorrelated, and have unit
    /// variance but for the error in the residuals' own.
    pub(super) fn effects(
        &self,
        loss: &Loss,
        links: &[Roles],
        standardise: fn(&Matrix, Matrix) -> Result<Matrix>,
    ) -> Result<Vec<Matrix>> {
        let of_link = |roles: &Roles| {
            let root = self.residual_of(&roles.targets) / self.free().sqrt();
            let effects =
                divide_transposed(loss.gained.select_rows(&roles.targets).transpose(), &root).transpose();
            let Some(sandwich) = self.sandwich.as_ref().filter(|_| self.order > 0) else {
                return Ok(effects);
            };
            // Removing the mean across trials lowers the residuals, and makes the trials depend on each other.
            standardise(&effects, sandwich.of_lags(roles, self.free()) / self.series.independent_share())
        };
        links.iter().map(of_link).collect()
    }

    /// The same for the zero-lag link, if the test is robust.
    pub(super) fn zero_lag_effects(
        &self,
        roles: &Roles,
        precision_root: &Matrix,
        context: &Context,
    ) -> Result<Option<Matrix>> {
        let share = (self.free() - roles.given.len() as f64) / self.factor.observations as f64;
        self.sandwich
            .as_ref()
            .map(|sandwich| sandwich.zero_lag_effects(roles, precision_root, share, context))
            .transpose()
    }
}
