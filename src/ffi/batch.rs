//! Cohorts and sliding windows.

use libc::{c_double, size_t};

use super::guard::{guard, guard_with};
use super::pointers::{Output, borrow, borrow_mut, create, release};
use super::series::borrow_trials;
use super::{Options, Precision, RawTrial};
use crate::{Batch, Choice, Cohort, Query, Result, Series, Status, Windows, measure_windows};

/// The caller's arrays for one measure from many fits.
struct Outputs {
    values: (*mut f64, usize),
    orders: *mut usize,
    statuses: *mut i32,
    count: usize,
}

impl Outputs {
    unsafe fn fill(
        self,
        [targets, sources, depth]: [usize; 3],
        count: usize,
        run: impl FnOnce() -> Result<Batch>,
    ) -> Result<()> {
        let values = Output::new("values", self.values.0, self.values.1, &[targets, sources, depth, count])?;
        let orders = Output::if_wanted("orders", self.orders, self.count, &[count])?;
        let statuses = Output::if_wanted("statuses", self.statuses, self.count, &[count])?;
        let batch = run()?;
        values.write(batch.values);
        orders.write(batch.orders.iter().map(|order| *order.as_ref().unwrap_or(&0)));
        statuses.write(
            batch
                .orders
                .iter()
                .map(|order| order.as_ref().map_or_else(|error| error.status(), |_| Status::Ok).number()),
        );
        Ok(())
    }
}

/// An empty cohort of recordings of the same channels. Options: names, index_base.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_cohort_new(
    channels: size_t,
    options: *const Options,
    out: *mut *mut Cohort,
) -> Status {
    guard_with(options, |options, _| create(out, || Cohort::new(channels, &options.series.labels)))
}

/// Frees a cohort. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_cohort_free(cohort: *mut Cohort) {
    release(cohort);
}

/// Copies in a recording, given as for `vargc_series_new`. What is wrong with its samples is kept, and
/// reported by `vargc_cohort_measure`. Options: this recording's own, for a series and for a fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_cohort_add(
    cohort: *mut Cohort,
    trials: *const RawTrial,
    count: size_t,
    channels: size_t,
    precision: i32,
    options: *const Options,
) -> Status {
    guard_with(options, |options, _| {
        let cohort = borrow_mut("cohort", cohort)?;
        match Precision::from_number(precision.into())? {
            Precision::Double => cohort.add(
                &borrow_trials::<f64>(trials, count, channels)?,
                channels,
                &options.series,
                &options.fit(),
            ),
            Precision::Float => cohort.add(
                &borrow_trials::<f32>(trials, count, channels)?,
                channels,
                &options.series,
                &options.fit(),
            ),
        }
        Ok(())
    })
}

/// The number of channels and of recordings. Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_cohort_size(
    cohort: *const Cohort,
    channels: *mut size_t,
    recordings: *mut size_t,
) -> Status {
    guard(|| {
        let (cohort, channels, recordings) = (
            borrow("cohort", cohort)?,
            Output::scalar("channels", channels)?,
            Output::scalar("recordings", recordings)?,
        );
        channels.write([cohort.channels()]);
        recordings.write([cohort.recordings()]);
        Ok(())
    })
}

/// Fits and measures every recording, as [target, source, frequency or band, recording]. `orders` and
/// `statuses` have an entry per recording, and may be NULL. One that fails is NaN, with order 0, its
/// `vargc_status` and a VARGC_WARNING_PART_FAILED of its own that reads "recording N: cause"; the call
/// still succeeds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_cohort_measure(
    cohort: *const Cohort,
    query: *const Query,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
    orders: *mut size_t,
    statuses: *mut i32,
    count: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let (cohort, query) = (borrow("cohort", cohort)?, borrow("query", query)?);
        Outputs { values: (values, length), orders, statuses, count }.fill(
            query.shape(cohort.channels())?,
            cohort.recordings(),
            || cohort.measure(query, context),
        )
    })
}

/// How many windows of `window` samples, `step` apart, fit into the longest trial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_count_windows(
    series: *const Series,
    window: size_t,
    step: size_t,
    count: *mut size_t,
) -> Status {
    guard(|| {
        Output::new("count", count, 1, &[1])?
            .write([Windows { length: window, step }.count(borrow("series", series)?)?]);
        Ok(())
    })
}

/// Prepares, fits and measures each window as if it were the whole record. Window k holds `window`
/// samples from sample k * step of every trial that has them. The outputs are as for a cohort, but one
/// warning covers all failed windows, and the call fails if all do. Options: those of a fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_measure_windows(
    series: *const Series,
    query: *const Query,
    window: size_t,
    step: size_t,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
    orders: *mut size_t,
    statuses: *mut i32,
    count: size_t,
) -> Status {
    guard_with(options, |options, context| {
        let (series, query, windows) =
            (borrow("series", series)?, borrow("query", query)?, Windows { length: window, step });
        let run = || measure_windows(series, query, &options.fit(), windows, context);
        Outputs { values: (values, length), orders, statuses, count }.fill(
            query.shape(series.channels())?,
            windows.count(series)?,
            run,
        )
    })
}
