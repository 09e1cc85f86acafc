//! A model beside samples: its checks, residuals and forecasts, and how well its coefficients are known.

use super::prelude::*;
use crate::analyses::covariates;
use crate::analyses::samples::Form;
use crate::inference::{DiagnoseOptions, TestResult, diagnose_with};
use crate::limits;
use crate::model::{FitOptions, coefficient_covariance};

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "var_diagnose",
        tier: Tier::Everyday,
        help: "Check a model against data\n\n\
            Checks stability, conditioning, rank, drift and outliers, and the residuals' whiteness, variance and \
            correlation. Its text says what to do about each finding.",
        needs: "model",
        leads: "x whiteness_lags",
        takes: "@diagnose outliers outlier_limit @recording",
        gives: "spectral_radius condition r_squared adjusted_r_squared durbin_watson durbin_watson_p portmanteau lags \
            consistency zero_lag_correlation zero_lag_p zero_lag outlier_channel outlier_sample outlier_trial \
            outlier_size variance_p rank drift text",
        outputs: &[
            field("spectral_radius", "real", "The model is stable if this is below 1."),
            field("condition", "real", "The condition number of the standardised samples and their lags."),
            field("portmanteau", "list", "The test that the residuals are white."),
            field("lags", "real", "The highest lag in that test."),
            field("zero_lag_correlation", "array", "The residuals' correlations at lag 0."),
            field("zero_lag_p", "array", "Their p-values."),
            field("zero_lag", "list", "The test that all of them are zero."),
            field(
                "outlier_channel",
                "array",
                "The channel of each sample that lies far from its prediction.",
            ),
            field("outlier_sample", "array", "Its sample, within its trial."),
            field("outlier_trial", "array", "Its trial."),
            field("outlier_size", "array", "Its error in robust standard deviations."),
            field("variance_p", "array", "For each channel, the p-value of a constant variance."),
            field("rank", "real", "The number of channels that hold more than rounding errors."),
            field("drift", "array", "For each channel, 0 for none, 1 for a trend and 2 for a unit root."),
            field("text", "text", "The findings in words."),
        ],
        run: var_diagnose,
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_residuals",
        help: "The errors of a model's predictions\n\n\
            They are NaN for the first samples of each trial, after each gap, and where the fit left samples out.",
        needs: "model",
        leads: "x",
        takes: "@recording",
        gives: "=samples fs names",
        run: |call, context| {
            let (stored, mut recording) = call.model_and_samples()?;
            let series = recording.series(context)?;
            let mut residuals = limits::zeros("the residuals", &[series.channels(), series.frames()])?;
            stored.model.residuals_into(&series, &mut residuals, context)?;
            recording.samples.result(&recording.channels, residuals)
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_fitted",
        help: "A model's predictions, one sample ahead\n\n\
            They include the overall mean. If the samples were differenced or detrended, so are they.",
        needs: "model",
        leads: "x",
        takes: "@recording",
        gives: "=samples fs names",
        run: |call, context| {
            let (stored, mut recording) = call.model_and_samples()?;
            let fitted = stored.model.var("prediction")?.fitted(&recording.series(context)?, context)?;
            recording.samples.result(&recording.channels, fitted)
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_forecast",
        help: "Continue each trial\n\nThe standard errors take the coefficients as known.",
        needs: "model",
        leads: "x steps future_covariates",
        takes: "@recording",
        inputs: &[
            field("steps", "count", "The number of samples to add.").or("10"),
            field(
                "future_covariates",
                "samples",
                "The covariates at those samples. A season goes on by itself.",
            ),
        ],
        gives: "values standard_errors",
        outputs: &[
            field("values", "samples", "The forecast, laid out as the samples are."),
            field("standard_errors", "samples", "Its standard error at each step."),
        ],
        run: var_forecast,
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_vcov",
        help: "The covariance of the coefficients\n\n\
            Of a least-squares fit. It is the Kronecker product of the lags' precision and the residuals' covariance.",
        needs: "x",
        leads: "order",
        takes: "@least_squares -trial_bias intercept",
        gives: "coefficients standard_errors residual_covariance lag_precision df order",
        outputs: &[
            field("standard_errors", "array", "The coefficients' standard errors."),
            field(
                "residual_covariance",
                "array",
                "The residuals' cross-products over their degrees of freedom.",
            ),
            field("lag_precision", "array", "The inverse of the lags' cross-products."),
            field("df", "real", "The residual degrees of freedom."),
            field("order", "real", "The number of lags."),
        ],
        run: var_vcov,
        ..Analysis::BLANK
    },
];

fn var_diagnose(call: &Call, context: &Context) -> Result<Value> {
    let (stored, mut recording) = call.model_and_samples()?;
    let FitOptions { outliers, outlier_limit, .. } = recording.settings.fit();
    let options = DiagnoseOptions { lags: recording.settings.whiteness_lags, outliers, outlier_limit };
    let report =
        diagnose_with(stored.model.var("this check")?, &recording.series(context)?, &options, context)?;
    let (channel, text) = (recording.channels.axis("channel"), report.to_string());
    let each = |values: Vec<f64>| Value::array([channel.clone()], values);
    let square = |values: Vec<f64>| Value::array([channel.clone(), channel.clone()], values);
    let test = |test: TestResult| {
        let result =
            Value::record().with("statistic", Value::real(test.statistic)).with("df", Value::real(test.df));
        result.with("p_value", Value::real(test.p_value))
    };
    let places =
        |part: fn(&crate::Outlier) -> usize| Value::indices(report.outliers.iter().map(part), call.first());
    Ok(Value::record()
        .with("spectral_radius", Value::real(report.spectral_radius))
        .with("condition", Value::real(report.condition))
        .with("r_squared", each(report.r_squared))
        .with("adjusted_r_squared", each(report.adjusted_r_squared))
        .with("durbin_watson", each(report.durbin_watson))
        .with("durbin_watson_p", each(report.durbin_watson_p))
        .with("portmanteau", test(report.portmanteau))
        .with("lags", Value::real(report.lags as f64))
        .with("consistency", Value::real(report.consistency))
        .with("zero_lag_correlation", square(report.zero_lag_correlation))
        .with("zero_lag_p", square(report.zero_lag_p))
        .with("zero_lag", test(report.zero_lag))
        .with("outlier_channel", places(|outlier| outlier.channel))
        .with("outlier_sample", places(|outlier| outlier.sample))
        .with("outlier_trial", places(|outlier| outlier.trial))
        .with("outlier_size", Value::reals(report.outliers.iter().map(|outlier| outlier.size).collect()))
        .with("variance_p", each(report.variance_p))
        .with("rank", Value::real(report.rank.map_or(f64::NAN, |rank| rank as f64)))
        .with("drift", each(report.drift.iter().map(|&drift| f64::from(drift as i32)).collect()))
        .with("text", Value::text(&text)))
}

fn var_forecast(call: &Call, context: &Context) -> Result<Value> {
    let (stored, mut recording) = call.model_and_samples()?;
    let (series, steps) = (recording.series(context)?, call.count("steps")?);
    let lengths = vec![steps; series.trials.len()];
    limits::count("the forecast", &[steps, lengths.len()])?;
    let future = call
        .read("future_covariates", |given| covariates::read(given, call.layout, &lengths))
        .map_err(|error| error.within(&format!("a forecast of {steps} steps")))?;
    let forecast = stored.model.var("a forecast")?.forecast(
        &series,
        steps,
        &future.unwrap_or_default().values,
        context,
    )?;
    let channel = stored.channels.axis("channel");
    Ok(Value::record()
        .with("values", call.layout.frames(recording.samples.form, &channel, &lengths, forecast.values)?)
        .with(
            "standard_errors",
            call.layout.frames(Form::Matrix, &channel, &[steps], forecast.standard_errors)?,
        ))
}

fn var_vcov(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, options) = (recording.series(context)?, recording.settings.tests());
    let found = coefficient_covariance(&series, &options.fit, options.intercept, context)?;
    let channels = &recording.channels;
    let lagged =
        |values: Vec<f64>| Value::array(channels.lagged(["target", "source"], 1, found.order), values);
    let square = |axis: Axis, values: Vec<f64>| Value::array([axis.clone(), axis], values);
    let regressors =
        (1..=found.order).flat_map(|lag| channels.names.iter().map(move |name| format!("{name}.l{lag}")));
    Ok(Value::record()
        .with("coefficients", lagged(found.coefficients))
        .with("standard_errors", lagged(found.standard_errors))
        .with("residual_covariance", square(channels.axis(""), found.residual_covariance))
        .with("lag_precision", square(Axis::named("", &regressors.collect::<Vec<_>>()), found.lag_precision))
        .with("df", Value::real(found.df as f64))
        .with("order", Value::real(found.order as f64)))
}
