//! The query handle, and the measures of a model.

use libc::{c_char, c_double, size_t};

use super::guard::{guard, guard_with};
use super::model::{borrow_any, borrow_model};
use super::pointers::{Output, borrow, borrow_mut, create, input, per_channel, release, text};
use super::{ModelHandle, Options, ResultHandle};
use crate::error::check_length;
use crate::limits;
use crate::measures::Solved;
use crate::{
    Band, BandSummary, Choice, Direction, Domain, Given, Group, Link, Measure, Query, Reduction, Result,
    Scale, Series, Solver, Status, estimate, masked_fit,
};

unsafe fn change(query: *mut Query, edit: impl FnOnce(&mut Query) -> Result<()>) -> Status {
    guard(|| edit(borrow_mut("query", query)?))
}

/// A query for a `vargc_measure`: all pairs, given the rest, in time. It is checked when it is used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_new(measure: i32, out: *mut *mut Query) -> Status {
    guard(|| create(out, || Ok(Query::new(Measure::from_number(measure.into())?))))
}

/// Frees a query. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_free(query: *mut Query) {
    release(query);
}

/// Asks for the influence of one group of sources on one group of targets, in place of all pairs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_link(
    query: *mut Query,
    sources: *const size_t,
    source_count: size_t,
    targets: *const size_t,
    target_count: size_t,
) -> Status {
    change(query, |query| {
        let (sources, targets) = (
            per_channel("sources", sources, source_count)?.to_vec(),
            per_channel("targets", targets, target_count)?.to_vec(),
        );
        query.link = Some(Link { sources, targets });
        Ok(())
    })
}

/// Asks for `count` links, each from one channel to one, in place of all pairs. The result is
/// [link, 1, frequency or band].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_pairs(
    query: *mut Query,
    sources: *const size_t,
    targets: *const size_t,
    count: size_t,
) -> Status {
    change(query, |query| {
        limits::ensure_memory("the pairs", &[16, count])?;
        let pairs = input("sources", sources, count)?.iter().zip(input("targets", targets, count)?);
        let link = |(&source, &target)| Link { sources: vec![source], targets: vec![target] };
        query.pairs = Some(pairs.map(link).collect());
        Ok(())
    })
}

/// Asks for all pairs of `count` groups, in place of all pairs of channels. `channels` lists the groups one
/// after another, and `sizes` how many each has. `names`, for messages, may be NULL. The result is
/// [target group, source group, frequency or band], and the rest of the channels include those in no group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_groups(
    query: *mut Query,
    channels: *const size_t,
    channel_count: size_t,
    sizes: *const size_t,
    names: *const *const c_char,
    count: size_t,
) -> Status {
    change(query, |query| {
        let sizes = per_channel("sizes", sizes, count)?;
        let total = sizes.iter().fold(0usize, |total, &size| total.saturating_add(size));
        check_length("the channels", channel_count, total)?;
        let mut channels = per_channel("channels", channels, channel_count)?.iter().copied();
        let names = if names.is_null() { &[] } else { per_channel("names", names, count)? };
        let mut groups = Vec::new();
        for (index, &size) in sizes.iter().enumerate() {
            let name = names.get(index).map(|&name| text("a name", name)).transpose()?.unwrap_or_default();
            groups.push(Group { name: name.into_owned(), channels: channels.by_ref().take(size).collect() });
        }
        query.groups = Some(groups);
        Ok(())
    })
}

/// Reduces each group to its leading principal components by a `vargc_reduction`, whose number or share
/// is `amount`. It needs the samples, so a model refuses it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_components(
    query: *mut Query,
    reduction: i32,
    amount: c_double,
) -> Status {
    change(query, |query| {
        Reduction::from_number(reduction.into()).map(|reduction| query.components = Some((reduction, amount)))
    })
}

/// Sets the `vargc_direction`: the measure of the time-reversed process, or a net value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_direction(query: *mut Query, direction: i32) -> Status {
    change(query, |query| {
        Direction::from_number(direction.into()).map(|direction| query.direction = direction)
    })
}

/// Says whether the bands are in hertz (1), as named ones are, or in whatever unit the rate has (0). Bands
/// in hertz raise a warning if no rate was given. By default they are if one has the edges of a `vargc_band`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_hertz(query: *mut Query, hertz: i32) -> Status {
    change(query, |query| {
        query.hertz = Some(hertz != 0);
        Ok(())
    })
}

/// Conditions on these channels alone; a count of 0 gives the pairwise measure. For all pairs, each
/// pair leaves itself out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_given(
    query: *mut Query,
    given: *const size_t,
    count: size_t,
) -> Status {
    change(query, |query| {
        per_channel("given", given, count).map(|given| query.given = Given::Only(given.to_vec()))
    })
}

/// Asks for the spectrum at these frequencies, from 0 to half the sampling rate and in any order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_frequencies(
    query: *mut Query,
    frequencies: *const c_double,
    count: size_t,
) -> Status {
    change(query, |query| {
        query.domain = Domain::Frequencies(limits::copied(
            "the frequencies",
            input("frequencies", frequencies, count)?,
        )?);
        Ok(())
    })
}

/// Asks for a value per band. `edges` holds the lower and the upper edge of each of `count` bands in
/// turn, and `summary` is a `vargc_summary`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_bands(
    query: *mut Query,
    edges: *const c_double,
    count: size_t,
    summary: i32,
) -> Status {
    change(query, |query| {
        let (summary, mut bands) =
            (BandSummary::from_number(summary.into())?, limits::reserve("the bands", &[count])?);
        bands.extend(
            input("edges", edges, 2 * count)?
                .chunks_exact(2)
                .map(|edges| Band { low: edges[0], high: edges[1] }),
        );
        query.domain = Domain::Bands(bands, summary);
        Ok(())
    })
}

/// Lists all channels so that each may depend at lag 0 on those before it. It is for the extended
/// measure, iPDC, extended PDC, gain, phase and the masked solver, and an error elsewhere.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_zero_lag_order(
    query: *mut Query,
    order: *const size_t,
    count: size_t,
) -> Status {
    change(query, |query| {
        per_channel("order", order, count).map(|order| query.zero_lag_order = order.to_vec())
    })
}

/// Sets the `vargc_scale` of a Granger measure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_scale(query: *mut Query, scale: i32) -> Status {
    change(query, |query| Scale::from_number(scale.into()).map(|scale| query.scale = scale))
}

/// Sets the `vargc_solver` of a Granger measure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_solver(query: *mut Query, solver: i32) -> Status {
    change(query, |query| Solver::from_number(solver.into()).map(|solver| query.solver = solver))
}

/// Sets the lags of the masked and GLS solvers; by default 100, or four times the order if that is more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_lags(query: *mut Query, lags: size_t) -> Status {
    change(query, |query| {
        query.lags = Some(lags);
        Ok(())
    })
}

/// For VARGC_MEASURE_CUT, marks the couplings to cut with anything but 0, as [target, source, lag] from
/// lag 0. The last slice also stands for all later lags.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_set_cut(query: *mut Query, cut: *const u8, length: size_t) -> Status {
    change(query, |query| {
        let mut marks = limits::reserve("the cut", &[length])?;
        marks.extend(input("cut", cut, length)?.iter().map(|&mark| mark != 0));
        query.cut = marks;
        Ok(())
    })
}

/// The three dimensions [target, source, frequency or band] of the result for this many channels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_query_shape(
    query: *const Query,
    channels: size_t,
    shape: *mut size_t,
    length: size_t,
) -> Status {
    guard(|| {
        Output::new("shape", shape, length, &[3])?.write(borrow("query", query)?.shape(channels)?);
        Ok(())
    })
}

/// Computes a measure, in the query's shape. A Granger measure of a channel with itself is NaN.
///
/// `flags`, [target, source], may be NULL. Otherwise it gets 1 for each pair whose spectrum averages to
/// less than its time value, and such a spectrum raises a warning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_measure(
    model: *const ModelHandle,
    query: *const Query,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
    flags: *mut u8,
    flags_length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let process = borrow_any(model)?.process();
        let query = borrow("query", query)?;
        let shape = query.checked_shape(process.channels(), process.labels())?;
        let values = Output::new("values", values, length, &shape)?;
        let flags = Output::if_wanted("flags", flags, flags_length, &shape[..2])?;
        let solved = Solved::new(process, query, flags.is_wanted(), context)?;
        solved.write(values.slice(), context)?;
        flags.write(solved.flags.iter().copied().map(u8::from));
        Ok(())
    })
}

/// Fits a series, as a whole or link by link, and measures it. The result holds `values`, in the query's shape,
/// and `orders` [target, source]: the lags or the states of each link's model. With pair fits, a pair whose
/// model is unstable is NaN and raises a warning. Options: the groups order, regression, fit and estimator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_measure(
    series: *const Series,
    query: *const Query,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let estimate =
                estimate(borrow("series", series)?, borrow("query", query)?, &options.fit(), context)?;
            let [rows, columns, _] = estimate.orders.shape;
            let result = ResultHandle::default().with_values("values", estimate.values);
            Ok(result.with("orders", &[rows, columns], estimate.orders.values))
        })
    })
}

/// The model refitted under the cut of a VARGC_MEASURE_CUT query: B_0 to B_lags as
/// [target, source, lags + 1], and its residual covariance, which is diagonal unless the solver is GLS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_masked_fit(
    model: *const ModelHandle,
    query: *const Query,
    options: *const Options,
    coefficients: *mut c_double,
    coefficients_length: size_t,
    covariance: *mut c_double,
    covariance_length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let (model, query) = (borrow_model(model)?, borrow("query", query)?);
        let shape = [model.channels(), model.channels(), query.masked_lags(model)? + 1];
        let coefficients = Output::new("coefficients", coefficients, coefficients_length, &shape)?;
        let covariance = Output::new("covariance", covariance, covariance_length, &shape[..2])?;
        let fit = masked_fit(model, query, context)?;
        coefficients.write(fit.coefficients);
        covariance.write(fit.covariance);
        Ok(())
    })
}
