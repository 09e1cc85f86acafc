//! The effects of covariates in a model.

use std::borrow::Cow;

use super::{Model, Recursion};
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::matrix::Matrix;
use crate::numerics::vector::{add_scaled, dot};
use crate::series::Series;

impl Model {
    /// How many covariates the model was fitted with, the season's dummies included.
    pub(crate) fn covariate_count(&self) -> usize {
        (self.info.covariate_effects.len() / self.channels()).saturating_sub(1)
    }

    pub(super) fn check_covariates(&self, series: &Series) -> Result<()> {
        let (ours, theirs) = (self.covariate_count(), series.covariate_count());
        ensure!(
            ours == theirs,
            InvalidArgument,
            "the model was fitted with {ours} covariates and seasonal dummies, and the data have {theirs}; \
             give the covariates and the season of the fit"
        );
        Ok(())
    }

    /// The effects of the stored covariates of a series, then the constant, in the user's units.
    pub(super) fn effects_on(&self, series: &Series) -> Option<Matrix> {
        let effects = &self.info.covariate_effects;
        if effects.is_empty() {
            return None;
        }
        let count = self.covariate_count();
        let mut effects = Matrix::from_column_slice(self.channels(), count + 1, effects);
        let centre = series.covariates().map(Series::centre_removed).unwrap_or_default();
        for mut row in effects.row_iter_mut() {
            row[count] += dot(row.clone_owned().as_slice(), &[&centre[..], &[0.0]].concat());
        }
        Some(effects)
    }

    /// Adds what the covariates and the constant put into each predictable frame of `values`, which is
    /// laid out like the series. Innovations then become the input of the model's recursion.
    pub(crate) fn add_covariate_input(&self, series: &Series, values: &mut [f64]) -> Result<()> {
        self.check_covariates(series)?;
        let Some(effects) = self.effects_on(series) else { return Ok(()) };
        let channels = self.channels();
        for frame in series.predictable(self.order()).flatten() {
            let covariates = series.covariates().map_or(&[][..], |covariates| covariates.frame(frame));
            let out = &mut values[frame * channels..][..channels];
            for (effect, &value) in
                effects.as_slice().chunks_exact(channels).zip(covariates.iter().chain([&1.0]))
            {
                add_scaled(out, value, effect);
            }
        }
        Ok(())
    }

    /// The series less the model's response to its covariates, and without them. Its residuals under
    /// the model's lags alone are those of the series. The model must be stable.
    pub(crate) fn without_covariates<'a>(&self, series: &'a Series) -> Result<Cow<'a, Series>> {
        self.check_covariates(series)?;
        if self.info.covariate_effects.is_empty() {
            return Ok(Cow::Borrowed(series));
        }
        let (channels, order) = (self.channels(), self.order());
        let mut response = limits::zeros("the covariates' effect", &[series.values.len()])?;
        self.add_covariate_input(series, &mut response)?;
        let recursion = Recursion::new(self);
        for run in series.predictable(order) {
            recursion.run(&mut response[(run.start - order) * channels..run.end * channels]);
        }
        let mut plain = series.duplicate()?;
        add_scaled(&mut plain.values, -1.0, &response);
        plain.drop_covariates();
        Ok(Cow::Owned(plain))
    }
}
