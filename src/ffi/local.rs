//! Local GC, and its test.

use libc::{c_double, size_t};

use super::guard::guard_with;
use super::model::borrow_model;
use super::pointers::{Output, borrow, input};
use super::resample::joined_draws;
use super::{ModelHandle, Options};
use crate::inference::QUANTILES;
use crate::limits;
use crate::{LocalTestOptions, Query, Result, Series, Status, local_draws, local_gc, local_map, local_test};

/// The quantiles that end each draw of `vargc_series_local_draws`.
pub const VARGC_LOCAL_QUANTILES: usize = 500;
const _: () = assert!(VARGC_LOCAL_QUANTILES == QUANTILES);

/// Local GC of the query's link on any series: a value per frame, trial after trial. The first `order`
/// frames of each trial and after each gap are NaN. `gc`, which may be NULL, gets what the values
/// average to under the model. Options: history.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_local(
    model: *const ModelHandle,
    series: *const Series,
    query: *const Query,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
    gc: *mut c_double,
) -> Status {
    guard_with(options, |options, context| {
        let (model, series, query) =
            (borrow_model(model)?, borrow("series", series)?, borrow("query", query)?);
        let (values, gc) =
            (Output::new("values", values, length, &[series.frames()])?, Output::scalar("gc", gc)?);
        let local = local_gc(model, series, query, options.history, context)?;
        values.write(local.values);
        gc.write([local.gc]);
        Ok(())
    })
}

/// Local GC from the query's sources to each of its targets, each from a fit of just those channels
/// and any that the query names as given. `values` is [frame, target], `average` their mean at each
/// frame, and `gc` and `orders` have an entry per target. All but `average` may be NULL.
/// Options: history, and those of a fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_local_map(
    series: *const Series,
    query: *const Query,
    options: *const Options,
    values: *mut c_double,
    values_length: size_t,
    average: *mut c_double,
    average_length: size_t,
    gc: *mut c_double,
    orders: *mut size_t,
    target_count: size_t,
) -> Status {
    guard_with(options, |options, context| {
        let (series, query) = (borrow("series", series)?, borrow("query", query)?);
        let shape = [series.frames(), query.local_roles(series.channels(), series.labels())?.targets.len()];
        let (values, average) = (
            Output::if_wanted("values", values, values_length, &shape)?,
            Output::new("average", average, average_length, &shape[..1])?,
        );
        let (gc, orders) = (
            Output::if_wanted("gc", gc, target_count, &shape[1..])?,
            Output::if_wanted("orders", orders, target_count, &shape[1..])?,
        );
        let map = local_map(series, query, &options.fit(), options.history, context)?;
        values.write(map.values);
        average.write(map.average);
        gc.write(map.gc);
        orders.write(map.orders);
        Ok(())
    })
}

unsafe fn test_options(options: &Options, edges: *const usize, count: usize) -> Result<LocalTestOptions> {
    let mut windows = limits::reserve("the windows", &[count])?;
    windows.extend(input("windows", edges, 2 * count)?.chunks_exact(2).map(|edges| edges[0]..edges[1]));
    Ok(LocalTestOptions {
        fit: options.fit(),
        resample: options.resample,
        history: options.history,
        map: options.map,
        windows,
    })
}

/// Tests local GC against surrogates. `windows` holds, for each in turn, its first sample and the one
/// past its last; each is pooled over the trials.
///
/// `observed`, `p_value` and `threshold` have 1 + 2 * window_count entries: the GC, then the mean and
/// the standard deviation within each window. `lower` and `upper` get the quantiles of the surrogates'
/// local values at alpha / 2 and 1 - alpha / 2. Any output may be NULL. `draws` is NULL, or the joined
/// results of `vargc_series_local_draws`. Options: history, map, and those of a surrogate test.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_local_test(
    series: *const Series,
    query: *const Query,
    windows: *const size_t,
    window_count: size_t,
    draws: *const c_double,
    draws_length: size_t,
    options: *const Options,
    observed: *mut c_double,
    p_value: *mut c_double,
    threshold: *mut c_double,
    length: size_t,
    lower: *mut c_double,
    upper: *mut c_double,
) -> Status {
    guard_with(options, |options, context| {
        let (series, query, mut options) = (
            borrow("series", series)?,
            borrow("query", query)?,
            test_options(options, windows, window_count)?,
        );
        let output =
            |what: &str, pointer: *mut f64| Output::optional(what, pointer, length, &[options.statistics()]);
        let (observed, p_value, threshold) =
            (output("observed", observed)?, output("p_value", p_value)?, output("threshold", threshold)?);
        let (lower, upper) = (Output::scalar("lower", lower)?, Output::scalar("upper", upper)?);
        let draws = joined_draws(draws, draws_length, length + QUANTILES, &mut options.resample)?;
        let test = local_test(series, query, &options, draws, context)?;
        observed.write(test.observed);
        p_value.write(test.p_value);
        threshold.write(test.threshold);
        lower.write([test.bounds[0]]);
        upper.write([test.bounds[1]]);
        Ok(())
    })
}

/// The draws of a local test as [1 + 2 * window_count + VARGC_LOCAL_QUANTILES, replicate]: each
/// surrogate's statistics, then evenly spaced quantiles of its local values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_local_draws(
    series: *const Series,
    query: *const Query,
    windows: *const size_t,
    window_count: size_t,
    options: *const Options,
    draws: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |options, context| {
        let (series, query, options) = (
            borrow("series", series)?,
            borrow("query", query)?,
            test_options(options, windows, window_count)?,
        );
        options.resample.check()?;
        let out = Output::new(
            "draws",
            draws,
            length,
            &[options.statistics() + QUANTILES, options.resample.replicates],
        )?;
        out.write(local_draws(series, query, &options, context)?);
        Ok(())
    })
}
