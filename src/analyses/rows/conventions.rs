//! Figures as the MVGC toolbox defines them, for results that must be comparable with its own.

use super::prelude::*;
use crate::analyses::samples::{Form, Samples};
use crate::inference::{
    GeneralForm, RefitOptions, order_table, refit_test, sample_moments, score_residuals, subspace_fit,
};
use crate::limits;

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "order_table",
        tier: Tier::Mvgc,
        help: "MVGC's order criteria\n\nEach runs from order 0. For other work, use var_order.",
        needs: "x",
        leads: "max_order method convention",
        takes: "@recording",
        gives: "observations counted log_determinant log_likelihood aic bic p_value partial_correlations",
        outputs: &[
            field("observations", "array", "The samples that were predicted."),
            field("counted", "array", "Those that MVGC counts."),
            field("log_determinant", "array", "The log determinant of the residuals' covariance."),
            field("log_likelihood", "array", "The log likelihood of each counted sample."),
            field("aic", "array", "Akaike's criterion, corrected for small samples."),
            field("bic", "array", "Schwarz's criterion."),
            field("partial_correlations", "array", "Under LWR, the partial correlations from order 1."),
        ],
        run: tabulate_orders,
        ..Analysis::BLANK
    },
    Analysis {
        name: "refit_test",
        tier: Tier::Mvgc,
        help: "Test a link by a separate fit without its sources\n\nAs MVGC does. For other work, use granger_test.",
        needs: "x",
        leads: "from to covariance reduced_order order method convention",
        takes: "@order @recording",
        inputs: &[
            field(
                "covariance",
                "array",
                "That of the full fit's residuals; by default that fit is made too.",
            ),
            field("reduced_order", "count", "The order without the sources; 0 is the same as with them.")
                .or("0"),
        ],
        gives: "log_ratio trace_ratio lr_p_value f_p_value",
        outputs: &[
            field("log_ratio", "array", "The log ratio of the determinants."),
            field("trace_ratio", "array", "The ratio of the traces, less one."),
            field("lr_p_value", "array", "The p-value of the first."),
            field("f_p_value", "array", "The p-value of the second."),
        ],
        run: compare_fits,
    },
    Analysis {
        name: "sample_moments",
        tier: Tier::Mvgc,
        help: "How far samples are from white and from Gaussian\n\nMardia's figures come as they are, and less their bias.",
        needs: "x lags",
        takes: "@recording -covariates -season",
        inputs: &[field("lags", "count", "The highest lag.")],
        gives: "portmanteau skewness kurtosis jarque_bera",
        outputs: &[
            field("portmanteau", "array", "The Ljung-Box statistic up to each lag."),
            field("skewness", "array", "Mardia's skewness."),
            field("kurtosis", "array", "Mardia's excess kurtosis."),
            field("jarque_bera", "array", "The Jarque-Bera statistic of each sample."),
        ],
        run: |call, context| {
            let moments =
                sample_moments(&call.recording("x")?.series(context)?, call.count("lags")?, context)?;
            Ok(Value::record()
                .with("portmanteau", Value::reals(moments.portmanteau))
                .with("skewness", Value::reals(moments.skewness.to_vec()))
                .with("kurtosis", Value::reals(moments.kurtosis.to_vec()))
                .with("jarque_bera", Value::reals(moments.jarque_bera.to_vec())))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "score_residuals",
        tier: Tier::Mvgc,
        help: "Score residuals as MVGC does\n\nFor other work, use var_diagnose.",
        needs: "x residuals order",
        takes: "@recording",
        inputs: &[
            field("residuals", "samples", "The residuals. The first of each trial are left out, or NaN."),
            field("order", "count", "The order of the model that gave them."),
        ],
        gives: "r_squared adjusted_r_squared durbin_watson durbin_watson_p consistency",
        run: score,
        ..Analysis::BLANK
    },
    Analysis {
        name: "innovations_form",
        tier: Tier::Mvgc,
        help: "The steady Kalman filter of a system\n\nThe system is z(t+1) = A z(t) + w(t) and x(t) = C z(t) + v(t).",
        needs: "transition observation noise",
        inputs: &[
            field("transition", "array", "A, as [state, state]."),
            field("observation", "array", "C, as [channel, state]."),
            field("noise", "array", "The covariance of v and w together, with v first."),
        ],
        gives: "gain covariance state_error",
        outputs: &[
            field("gain", "array", "The Kalman gain, as [state, channel]."),
            field("state_error", "array", "The solution of the Riccati equation."),
        ],
        run: solve_riccati,
        ..Analysis::BLANK
    },
    Analysis {
        name: "subspace_fit",
        tier: Tier::Mvgc,
        help: "Subspace identification with its workings\n\nAs in MVGC2, with no checks. For other work, use ss_fit.",
        needs: "x past future",
        leads: "states",
        takes: "@recording",
        inputs: &[
            field("past", "count", "The samples before each moment that are correlated."),
            field("future", "count", "Those from it on."),
            field("states", "count", "The size of the state; 0 fits no model.").or("0"),
        ],
        gives: "correlations criterion transition observation gain covariance innovations states",
        outputs: &[
            field("correlations", "array", "The canonical correlations."),
            field("criterion", "array", "The criterion, from 0 states on."),
            field("transition", "array", "A, as [state, state]."),
            field("observation", "array", "C, as [channel, state]."),
            field("gain", "array", "K, as [state, channel]."),
            field("innovations", "samples", "The innovations of the samples that have a whole past."),
            field("states", "samples", "The states, with one more in each trial."),
        ],
        run: identify,
    },
];

fn matrix(rows: usize, columns: usize, values: Vec<f64>) -> Value {
    Value::array([Axis::new("", rows), Axis::new("", columns)], values)
}

fn tabulate_orders(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, fit) = (recording.series(context)?, recording.settings.fit());
    let table = order_table(&series, recording.settings.range.max, fit.method, fit.convention, context)?;
    let channels = series.channels();
    let shape = [channels, channels, table.partial_correlations.len() / (channels * channels)];
    Ok(Value::record()
        .with("observations", Value::reals(table.observations))
        .with("counted", Value::reals(table.counted))
        .with("log_determinant", Value::reals(table.log_determinant))
        .with("log_likelihood", Value::reals(table.log_likelihood))
        .with("aic", Value::reals(table.aic))
        .with("bic", Value::reals(table.bic))
        .with("p_value", Value::reals(table.p_value))
        .with(
            "partial_correlations",
            Value::array(shape.map(|length| Axis::new("", length)), table.partial_correlations),
        ))
}

fn compare_fits(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Refused, context)?;
    let options = RefitOptions {
        fit: recording.settings.fit(),
        link: question.query.link.clone(),
        covariance: call.read("covariance", |given| question.channels.matched(given, 2))?.unwrap_or_default(),
        reduced_order: Some(call.count("reduced_order")?).filter(|&order| order > 0),
    };
    let refits = refit_test(&series, &options, context)?;
    let array =
        |values| Value::array(question.link_axes().into_iter().filter(|_| options.link.is_none()), values);
    Ok(Value::record()
        .with("log_ratio", array(refits.log_ratio))
        .with("trace_ratio", array(refits.trace_ratio))
        .with("lr_p_value", array(refits.lr_p_value))
        .with("f_p_value", array(refits.f_p_value)))
}

fn score(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let series = recording.series(context)?;
    let given = Samples::new(call.need("residuals")?, call.layout, call.first())?;
    given.check_channels(&recording.channels, "the samples'")?;
    let (frames, mut residuals) =
        (given.interleaved()?, limits::reserve("the residuals", &[series.values.len()])?);
    residuals.extend(
        frames
            .chunks_exact(series.channels())
            .filter(|frame| !frame.iter().all(|value| value.is_nan()))
            .flatten(),
    );
    let scores = score_residuals(&series, &residuals, call.count("order")?)?;
    let each = |values| Value::array([recording.channels.axis("channel")], values);
    Ok(Value::record()
        .with("r_squared", each(scores.r_squared))
        .with("adjusted_r_squared", each(scores.adjusted_r_squared))
        .with("durbin_watson", each(scores.durbin_watson))
        .with("durbin_watson_p", each(scores.durbin_watson_p))
        .with("consistency", Value::real(scores.consistency)))
}

fn solve_riccati(call: &Call, context: &Context) -> Result<Value> {
    let [transition, observation, noise] =
        [call.need("transition")?, call.need("observation")?, call.need("noise")?];
    let (channels, states) = (observation.extent(0), transition.extent(0));
    let [transition, observation, noise] =
        [&transition.numbers()?, &observation.numbers()?, &noise.numbers()?];
    let form = GeneralForm { channels, states, transition, observation, noise }.innovations_form(context)?;
    Ok(Value::record()
        .with("gain", matrix(states, channels, form.gain))
        .with("covariance", matrix(channels, channels, form.covariance))
        .with("state_error", matrix(states, states, form.state_error)))
}

fn identify(call: &Call, context: &Context) -> Result<Value> {
    let (series, states) = (call.recording("x")?.series(context)?, call.count("states")?);
    let (fit, channels) = (
        subspace_fit(&series, call.count("past")?, call.count("future")?, states, context)?,
        series.channels(),
    );
    let result = Value::record()
        .with("correlations", Value::reals(fit.correlations))
        .with("criterion", Value::reals(fit.criterion));
    if states == 0 {
        return Ok(result);
    }
    let frames = |rows: usize, values: Vec<f64>| {
        call.layout.frames(Form::Matrix, &Axis::new("", rows), &[values.len() / rows], values)
    };
    Ok(result
        .with("transition", matrix(states, states, fit.transition))
        .with("observation", matrix(channels, states, fit.observation))
        .with("gain", matrix(states, channels, fit.gain))
        .with("covariance", matrix(channels, channels, fit.covariance))
        .with("innovations", frames(channels, fit.innovations)?)
        .with("states", frames(states, fit.states)?))
}
