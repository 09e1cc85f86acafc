//! Surrogates and the bootstrap.

use libc::{c_double, size_t};

use super::guard::guard_with;
use super::pointers::{Output, borrow, create, input};
use super::{Options, ResultHandle};
use crate::{
    Context, FitOptions, Query, ResampleOptions, Result, Series, Status, Values, bootstrap, bootstrap_draws,
    surrogate, surrogate_draws, surrogate_test,
};

/// The draws that the caller brings, if any. Their length decides the number of replicates.
pub(super) unsafe fn joined_draws<'a>(
    draws: *const f64,
    length: usize,
    size: usize,
    options: &mut ResampleOptions,
) -> Result<Option<&'a [f64]>> {
    if draws.is_null() && length == 0 {
        return Ok(None);
    }
    options.replicates = length.div_ceil(size.max(1));
    input("draws", draws, length).map(Some)
}

type Summary = fn(
    &Series,
    &Query,
    &FitOptions,
    &ResampleOptions,
    Option<&[f64]>,
    &Context,
) -> Result<([Values; 3], usize)>;

unsafe fn summarise(
    summary: Summary,
    series: *const Series,
    query: *const Query,
    draws: (*const f64, usize),
    options: *const Options,
    outputs: [*mut f64; 3],
    length: usize,
    order: *mut usize,
) -> Status {
    guard_with(options, |options, context| {
        let (series, query, mut resample) =
            (borrow("series", series)?, borrow("query", query)?, options.resample);
        let shape = query.shape(series.channels())?;
        let outputs = outputs
            .into_iter()
            .map(|pointer| Output::optional("each output", pointer, length, &shape))
            .collect::<Result<Vec<_>>>()?;
        let (order, draws) =
            (Output::scalar("order", order)?, joined_draws(draws.0, draws.1, length, &mut resample)?);
        let (arrays, chosen) = summary(series, query, &options.fit(), &resample, draws, context)?;
        outputs.into_iter().zip(arrays).for_each(|(out, array)| out.write(array.values));
        order.write([chosen]);
        Ok(())
    })
}

type Draw = fn(&Series, &Query, &FitOptions, &ResampleOptions, &Context) -> Result<Vec<f64>>;

unsafe fn draw(
    draw: Draw,
    series: *const Series,
    query: *const Query,
    options: *const Options,
    draws: *mut f64,
    length: usize,
) -> Status {
    guard_with(options, |options, context| {
        let (series, query) = (borrow("series", series)?, borrow("query", query)?);
        options.resample.check()?;
        let [targets, sources, depth] = query.shape(series.channels())?;
        let out =
            Output::new("draws", draws, length, &[targets, sources, depth, options.resample.replicates])?;
        out.write(draw(series, query, &options.fit(), &options.resample, context)?);
        Ok(())
    })
}

/// One surrogate of every channel, about a mean of 0. Options: scheme, block_length, seed, first_replicate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_surrogate(
    series: *const Series,
    options: *const Options,
    out: *mut *mut Series,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || surrogate(borrow("series", series)?, &options.resample, context))
    })
}

/// Tests a measure against surrogates, each entry on its own and one-sided. The three arrays have the
/// query's shape, and any output may be NULL. A value above its threshold has a p-value of at most
/// alpha. `order` gets the order, which is chosen on the data and kept for the surrogates.
///
/// `draws` is NULL, or the joined results of `vargc_series_surrogate_draws`, which then stand in for
/// drawing here. Options: scheme, randomise, block_length, replicates, first_replicate, seed, alpha,
/// and those of a fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_surrogate_test(
    series: *const Series,
    query: *const Query,
    draws: *const c_double,
    draws_length: size_t,
    options: *const Options,
    observed: *mut c_double,
    p_value: *mut c_double,
    threshold: *mut c_double,
    length: size_t,
    order: *mut size_t,
) -> Status {
    let summary: Summary = |series, query, fit, options, draws, context| {
        surrogate_test(series, query, fit, options, draws, context)
            .map(|test| ([test.observed, test.p_value, test.threshold], test.order))
    };
    summarise(
        summary,
        series,
        query,
        (draws, draws_length),
        options,
        [observed, p_value, threshold],
        length,
        order,
    )
}

/// The same test as a result: `observed`, `p_value` and `threshold` in the query's shape, and `order`. With the
/// option anywhere it also has `p_anywhere` [target, source], one p-value for all the frequencies or bands of each
/// link by the maximum statistic, and `p_adjusted`, each one's p-value against that maximum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_surrogate_result(
    series: *const Series,
    query: *const Query,
    draws: *const c_double,
    draws_length: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let series = borrow("series", series)?;
            let query = borrow("query", query)?;
            let size = query.shape(series.channels())?.iter().product();
            let mut resample = options.resample;
            let draws = joined_draws(draws, draws_length, size, &mut resample)?;
            let test = surrogate_test(series, query, &options.fit(), &resample, draws, context)?;
            Ok(ResultHandle::default()
                .with_values("observed", test.observed)
                .with_values("p_value", test.p_value)
                .with_values("threshold", test.threshold)
                .with_number("order", test.order as f64)
                .with_anywhere(test.anywhere))
        })
    })
}

/// The measure on each surrogate, as [target, source, frequency, replicate].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_surrogate_draws(
    series: *const Series,
    query: *const Query,
    options: *const Options,
    draws: *mut c_double,
    length: size_t,
) -> Status {
    draw(surrogate_draws, series, query, options, draws, length)
}

/// Percentile intervals of coverage 1 - alpha by the residual bootstrap. The arguments are as for
/// `vargc_series_surrogate_test`, with `draws` from `vargc_series_bootstrap_draws`.
/// Options: replicates, first_replicate, seed, alpha, and those of a fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_bootstrap(
    series: *const Series,
    query: *const Query,
    draws: *const c_double,
    draws_length: size_t,
    options: *const Options,
    observed: *mut c_double,
    lower: *mut c_double,
    upper: *mut c_double,
    length: size_t,
    order: *mut size_t,
) -> Status {
    let summary: Summary = |series, query, fit, options, draws, context| {
        bootstrap(series, query, fit, options, draws, context)
            .map(|interval| ([interval.observed, interval.lower, interval.upper], interval.order))
    };
    summarise(summary, series, query, (draws, draws_length), options, [observed, lower, upper], length, order)
}

/// The measure on each bootstrap replicate, as [target, source, frequency, replicate].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_bootstrap_draws(
    series: *const Series,
    query: *const Query,
    options: *const Options,
    draws: *mut c_double,
    length: size_t,
) -> Status {
    draw(bootstrap_draws, series, query, options, draws, length)
}
