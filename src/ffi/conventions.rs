//! Statistics as the MVGC toolbox defines them, for results that must be comparable with its own.

use libc::{c_double, size_t};

use super::guard::guard_with;
use super::pointers::{Output, borrow, create, input};
use super::{ModelHandle, Options, ResultHandle};
use crate::{
    Choice, Function, GeneralForm, Link, RefitOptions, Series, Smoothing, Status, order_table, refit_test,
    sample_moments, shortest_model, smoothed_distribution, subspace_fit,
};

/// MVGC's order criteria. The result has, for orders 0 to max_order and with NaN where one cannot be
/// fitted: observations, counted (the frames that MVGC counts), log_determinant, log_likelihood (per
/// counted frame), aic (corrected for small samples), bic, and the p_value of the last lag. Under LWR,
/// partial_correlations is [channel, channel, order from 1]. Options: max_order, method, convention.
/// Otherwise prefer `vargc_series_select_order`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_order_table(
    series: *const Series,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        let (series, fit) = (borrow("series", series)?, options.fit());
        create(out, || {
            let table = order_table(series, options.range.max, fit.method, fit.convention, context)?;
            let channels = series.channels();
            let shape = [channels, channels, table.partial_correlations.len() / (channels * channels)];
            Ok(ResultHandle::default()
                .with_list("observations", table.observations)
                .with_list("counted", table.counted)
                .with_list("log_determinant", table.log_determinant)
                .with_list("log_likelihood", table.log_likelihood)
                .with_list("aic", table.aic)
                .with_list("bic", table.bic)
                .with_list("p_value", table.p_value)
                .with("partial_correlations", &shape, table.partial_correlations))
        })
    })
}

/// Tests a link, given all other channels, by a separate fit without its sources, as MVGC does. With no
/// sources and no targets it tests all pairs. `covariance` is that of the full fit's residuals, or empty
/// to make that fit too. `reduced_order` is the order without the sources, or 0 for the same. The result
/// has log_ratio (of determinants), trace_ratio (less one), and their lr_p_value and f_p_value, each
/// [target, source] or one number. Options: the order or criterion, method, convention. Otherwise prefer
/// `vargc_series_test`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_refit_test(
    series: *const Series,
    sources: *const size_t,
    source_count: size_t,
    targets: *const size_t,
    target_count: size_t,
    covariance: *const c_double,
    covariance_length: size_t,
    reduced_order: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        let series = borrow("series", series)?;
        let link = Link {
            sources: crate::limits::copied("the sources", input("sources", sources, source_count)?)?,
            targets: crate::limits::copied("the targets", input("targets", targets, target_count)?)?,
        };
        let covariance = input("covariance", covariance, covariance_length)?;
        let comparison = RefitOptions {
            fit: options.fit(),
            link: (source_count > 0 || target_count > 0).then_some(link),
            covariance: crate::limits::copied("the covariance", covariance)?,
            reduced_order: (reduced_order > 0).then_some(reduced_order),
        };
        let shape = if comparison.link.is_some() { vec![] } else { vec![series.channels(); 2] };
        create(out, || {
            let refits = refit_test(series, &comparison, context)?;
            Ok(ResultHandle::default()
                .with("log_ratio", &shape, refits.log_ratio)
                .with("trace_ratio", &shape, refits.trace_ratio)
                .with("lr_p_value", &shape, refits.lr_p_value)
                .with("f_p_value", &shape, refits.f_p_value))
        })
    })
}

/// How far samples, such as residuals, are from white and from Gaussian. The result has portmanteau, the
/// Ljung-Box statistic up to each of `lags` lags; and Mardia's skewness, excess kurtosis and jarque_bera
/// per frame, each as it is and then less its bias. To judge a model, prefer `vargc_model_diagnose`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_sample_moments(
    series: *const Series,
    lags: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |_, context| {
        let series = borrow("series", series)?;
        create(out, || {
            let moments = sample_moments(series, lags, context)?;
            Ok(ResultHandle::default()
                .with_list("portmanteau", moments.portmanteau)
                .with_list("skewness", moments.skewness.to_vec())
                .with_list("kurtosis", moments.kurtosis.to_vec())
                .with_list("jarque_bera", moments.jarque_bera.to_vec()))
        })
    })
}

/// As `vargc_model_from_autocovariances`, less the trailing coefficients that are only rounding errors.
/// So it suits a sequence of thousands of lags that a few explain.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_shortest_model(
    channels: size_t,
    lags: size_t,
    autocovariances: *const c_double,
    length: size_t,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, context| {
        let autocovariances = input("autocovariances", autocovariances, length)?;
        create(out, || Ok(shortest_model(channels, lags, autocovariances, options.info(), context)?.into()))
    })
}

/// The steady Kalman filter of z(t+1) = A z(t) + w(t), x(t) = C z(t) + v(t). `transition` is A,
/// `observation` is C as [channel, state], and `noise` is the covariance of v and w together, v first.
/// The result has gain, [state, channel]; the covariance of the innovations; and state_error, which
/// solves the Riccati equation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_innovations_form(
    channels: size_t,
    states: size_t,
    transition: *const c_double,
    transition_length: size_t,
    observation: *const c_double,
    observation_length: size_t,
    noise: *const c_double,
    noise_length: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |_, context| {
        let system = GeneralForm {
            channels,
            states,
            transition: input("transition", transition, transition_length)?,
            observation: input("observation", observation, observation_length)?,
            noise: input("noise", noise, noise_length)?,
        };
        create(out, || {
            let form = system.innovations_form(context)?;
            Ok(ResultHandle::default()
                .with("gain", &[states, channels], form.gain)
                .with("covariance", &[channels, channels], form.covariance)
                .with("state_error", &[states, states], form.state_error))
        })
    })
}

/// As `vargc_empirical_distribution`, with generalised Pareto tails below the probability `lower_tail`
/// and above `upper_tail` (0 and 1 for none), and between them a Gaussian kernel if `smooth` is not 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_smoothed_distribution(
    function: i32,
    draws: *const c_double,
    draws_length: size_t,
    arguments: *const c_double,
    lower_tail: c_double,
    upper_tail: c_double,
    smooth: i32,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let function = Function::from_number(function.into())?;
        let out = Output::new("values", values, length, &[length])?;
        let (draws, arguments) =
            (input("draws", draws, draws_length)?, input("arguments", arguments, length)?);
        let smoothing = Smoothing { tails: [lower_tail, upper_tail], kernel: smooth != 0 };
        out.write(smoothed_distribution(function, draws, arguments, smoothing, context)?);
        Ok(())
    })
}

/// Subspace identification from `past` frames before each moment and `future` frames from it on, with
/// its workings and no checks of the model, as in MVGC2. The result has the canonical correlations, and
/// the criterion from 0 states on. Unless `states` is 0, it also has transition, observation, gain and
/// covariance; innovations, [channel, frame], for the frames that have a whole past; and states,
/// [state, frame], with one more frame in each trial. Otherwise prefer `vargc_model_fit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_subspace_fit(
    series: *const Series,
    past: size_t,
    future: size_t,
    states: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |_, context| {
        let series = borrow("series", series)?;
        create(out, || {
            let (fit, channels) = (subspace_fit(series, past, future, states, context)?, series.channels());
            let result = ResultHandle::default()
                .with_list("correlations", fit.correlations)
                .with_list("criterion", fit.criterion);
            if states == 0 {
                return Ok(result);
            }
            Ok(result
                .with("transition", &[states, states], fit.transition)
                .with("observation", &[channels, states], fit.observation)
                .with("gain", &[states, channels], fit.gain)
                .with("covariance", &[channels, channels], fit.covariance)
                .with("innovations", &[channels, fit.innovations.len() / channels], fit.innovations)
                .with("states", &[states, fit.states.len() / states], fit.states))
        })
    })
}
