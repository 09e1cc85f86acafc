//! What a model carries beside its matrices.

use std::borrow::Cow;

use super::refusals::check_ridge;
use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::series::{Labels, Series};

/// What a model carries beside its coefficients and covariance.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ModelInfo {
    /// Channel names and sampling rate.
    pub labels: Labels,
    /// The mean of the process. If it is empty, data given to the model are centred on their own.
    pub mean: Vec<f64>,
    /// The number of frames that the fit predicted; 0 if the model was not fitted.
    pub observations: usize,
    /// The ridge penalty of the fit.
    pub ridge: f64,
    /// The zero-lag order to use when a query names none. If it is empty, the order of the channels.
    pub zero_lag_order: Vec<usize>,
    /// A whole number below 2^53 that tells the data of the fit from any other; 0 if it is not known.
    pub fingerprint: u64,
    /// The effects of the covariates of the fit, as column-major `[channel, covariate]`: the user's
    /// covariates, the seasons from the second on, and last the constant. They add to the equation of the
    /// samples less `mean`. It is empty if there were no covariates and no intercept.
    pub covariate_effects: Vec<f64>,
    /// The frames that the fit left out as outliers, in ascending order and counted through all trials.
    /// They stay gaps whenever the model meets the data that `fingerprint` names.
    pub left_out: Vec<usize>,
}

impl ModelInfo {
    /// Notes the frames of the series as it was given that the fitted one lacks.
    pub(super) fn leaving_out(mut self, given: &Series, kept: &Series) -> Result<Self> {
        if kept.usable_frames() < given.usable_frames() {
            for frame in
                given.segments.iter().cloned().flatten().filter(|&frame| kept.frame(frame)[0].is_nan())
            {
                limits::push("the outliers", &mut self.left_out, frame)?;
            }
        }
        Ok(self)
    }

    /// The series as the fit saw it, if it is the fitted one. Any other comes back as it is.
    pub(crate) fn as_fitted<'a>(&self, series: &'a Series) -> Result<Cow<'a, Series>> {
        let is_within = self.left_out.last().is_some_and(|&last| last < series.frames());
        if is_within && self.fingerprint == series.fingerprint() {
            return series.without(&self.left_out).map(Cow::Owned);
        }
        Ok(Cow::Borrowed(series))
    }

    pub(super) fn check(&self, channels: usize) -> Result<()> {
        self.labels.check(channels)?;
        check_finite("the mean", &self.mean)?;
        if !self.mean.is_empty() {
            check_length("the mean", self.mean.len(), channels)?;
        }
        if !self.zero_lag_order.is_empty() {
            self.labels.check_zero_lag_order(&self.zero_lag_order, channels)?;
        }
        check_finite("the covariates' effects", &self.covariate_effects)?;
        ensure!(
            self.covariate_effects.len().is_multiple_of(channels),
            InvalidArgument,
            "the covariates' effects are {} numbers; give a row for each of the {channels} channels",
            self.covariate_effects.len()
        );
        ensure!(
            self.left_out.is_sorted_by(|one, next| one < next),
            InvalidArgument,
            "the frames that were left out do not ascend; give each once, in order"
        );
        check_ridge(self.ridge)
    }
}
