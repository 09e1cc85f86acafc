//! What a model predicts: the samples that it has seen, and those to come.

use super::{Model, Recursion, positive_root};
use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::numerics::matrix::block;
use crate::numerics::vector::add_scaled;
use crate::series::{Series, season_dummies};
use crate::warning::WarningKind;

/// The samples that follow each trial, as a model expects them.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Forecast {
    /// `[channel, step, trial]`
    pub values: Vec<f64>,
    /// `[channel, step]`. They come from the innovations alone, and take the coefficients as known.
    pub standard_errors: Vec<f64>,
}

impl Model {
    /// The one-step predictions as `[channel, frame]`, with NaN where the residuals have it.
    ///
    /// With the residuals they add up to the samples. So they include the overall mean, but are those
    /// of the differences, or lack the trends or the trials' means, if the series was prepared so.
    pub fn fitted(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        let series = &*self.info.as_fitted(series)?;
        let mut values = self.residuals(series, context)?;
        let centre = series.centre_removed();
        for ((out, value), centre) in values.iter_mut().zip(&series.values).zip(centre.iter().cycle()) {
            *out = value - *out + centre;
        }
        Ok(values)
    }

    /// Continues each trial by `steps` samples, in the terms of [`Self::fitted`].
    ///
    /// A season goes on by itself. Other covariates need their future values, as column-major
    /// `[step, covariate]` with the steps of one trial after those of another.
    pub fn forecast(
        &self,
        series: &Series,
        steps: usize,
        covariates: &[f64],
        context: &Context,
    ) -> Result<Forecast> {
        let offset = self.checked_offset(series, context)?;
        self.check_forecast(series, steps, covariates)?;
        warn_of_units(series, context);
        let (channels, order) = (self.channels(), self.order());
        let mut values = limits::reserve("the forecast", &[channels, steps, series.trials.len()])?;
        let mut frames = limits::reserve("the forecast", &[channels, order + steps])?;
        let shift: Vec<f64> = series.centre_removed().iter().zip(&offset).map(|(a, b)| a - b).collect();
        let recursion = Recursion::new(self);
        for (index, trial) in series.trials.iter().enumerate() {
            let past = &series.values[(trial.end - order.min(trial.len())) * channels..trial.end * channels];
            ensure!(
                trial.len() >= order && !past.iter().any(|value| value.is_nan()),
                TooFewSamples,
                "a forecast starts from the last {order} samples, which trial {} lacks; \
                 end it before its last gap, or drop it",
                series.labels().number(index)
            );
            frames.clear();
            frames.extend(past.iter().zip(offset.iter().cycle()).map(|(value, offset)| value + offset));
            for step in 0..steps {
                let start = frames.len();
                frames.resize(start + channels, 0.0);
                let given = covariates
                    .iter()
                    .copied()
                    .skip(index * steps + step)
                    .step_by(steps * series.trials.len());
                let regressors =
                    given.chain(season_dummies(series.options.season, trial.len() + step)).chain([1.0]);
                for (effect, value) in self.info.covariate_effects.chunks_exact(channels).zip(regressors) {
                    add_scaled(&mut frames[start..], value, effect);
                }
                recursion.run(&mut frames[start - order * channels..]);
                context.check()?;
            }
            let future = frames[order * channels..].iter();
            values.extend(future.zip(shift.iter().cycle()).map(|(value, shift)| value + shift));
        }
        let standard_errors = self.forecast_errors(steps, context)?;
        ensure!(
            values.iter().chain(&standard_errors).all(|value| value.is_finite()),
            Unstable,
            "the forecast overflows within {steps} steps, because the model is unstable; \
             ask for fewer, or difference the data"
        );
        Ok(Forecast { values, standard_errors })
    }

    fn check_forecast(&self, series: &Series, steps: usize, covariates: &[f64]) -> Result<()> {
        ensure!(steps > 0, InvalidArgument, "a forecast of 0 steps is nothing; ask for at least one");
        self.check_covariates(series)?;
        ensure!(
            series.covariate_count() == 0 || series.is_only_centred(),
            Unsupported,
            "the covariates lost their trends or means along with the channels, so their future is not known; \
             remove only the overall mean, and give time as a covariate"
        );
        let count = series.options.covariates.count;
        ensure!(
            count == 0 || !covariates.is_empty(),
            InvalidArgument,
            "a forecast needs the future values of the {count} covariates; \
             give a row for each step, trial after trial"
        );
        let needed = limits::count("the future covariates", &[steps, series.trials.len(), count])?;
        check_length("the future covariates", covariates.len(), needed)?;
        check_finite("the future covariates", covariates)
    }

    /// Each step adds the variance of the response to one more innovation.
    fn forecast_errors(&self, steps: usize, context: &Context) -> Result<Vec<f64>> {
        let channels = self.channels();
        let mut errors = limits::reserve("the forecast", &[channels, steps])?;
        let root = positive_root(self.unit.covariance.clone())?;
        let mut response = root.resize_vertically(channels * self.order().max(1), 0.0);
        let mut variances = vec![0.0; channels];
        for _ in 0..steps {
            for (variance, row) in
                variances.iter_mut().zip(block(&response, 0..channels, 0..channels).row_iter())
            {
                *variance += row.norm_squared();
            }
            errors.extend(variances.iter().zip(&self.scale).map(|(variance, scale)| variance.sqrt() * scale));
            if self.order() > 0 {
                response = self.unit.advance(&response);
            } else {
                response.fill(0.0);
            }
            context.check()?;
        }
        Ok(errors)
    }
}

/// A series does not keep the trends and levels that it lost, so a forecast cannot give them back.
fn warn_of_units(series: &Series, context: &Context) {
    let (what, option) = match (series.options.difference, series.options.detrend) {
        (0, 0) => return,
        (0, _) => ("deviations from the trend", "detrend"),
        _ => ("differences", "difference"),
    };
    let message = format!(
        "the forecast is of the {what}, not of the samples themselves; \
         for those, set {option} to 0 and set intercept to 1"
    );
    context.warn(WarningKind::DataMismatch, message);
}
