//! The live monitor. It changes, also when it is read, so one thread uses it at a time.

use libc::{c_double, size_t};

use super::guard::{guard, guard_with};
use super::pointers::{Output, borrow, borrow_mut, create, release};
use super::{Options, Precision, RawTrial};
use crate::error::ensure;
use crate::{
    Choice, FitOptions, Monitor, MonitorOptions, Order, Query, Result, SeriesOptions, Status, TestOptions,
};

/// A monitor prepares, fits and tests in its own way, so it refuses the options that ask for another.
fn settings(options: &Options, window: usize) -> Result<MonitorOptions> {
    let (SeriesOptions { labels, mains, .. }, tests) = (options.series.clone(), options.tests());
    let series = SeriesOptions { labels: labels.clone(), mains, ..Default::default() };
    let fit = FitOptions { order: tests.fit.order, ..Default::default() };
    let is_plain = format!("{:?}", options.series) == format!("{series:?}");
    ensure!(
        is_plain && tests == TestOptions { fit, memory: tests.memory, ..Default::default() },
        Unsupported,
        "a monitor has its own preparation, fit and test; set only order, fs, names, forgetting_time, mains, memory and rail"
    );
    Ok(MonitorOptions {
        labels,
        order: if let Order::Fixed(order) = fit.order { order } else { 0 },
        window: (window > 0).then_some(window),
        forgetting_time: options.forgetting_time,
        mains,
        memory: tests.memory,
        rail: options.rail,
    })
}

/// A monitor of GC between all channels, in time or in the query's bands, over the last `window` frames. For a
/// forgetting time in its place, give a window of 0. Once it is made, no call on it that succeeds allocates, takes
/// a lock or starts a thread. Options: order, which must be given; fs, forgetting_time, mains, memory, rail.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_new(
    channels: size_t,
    window: size_t,
    query: *const Query,
    options: *const Options,
    out: *mut *mut Monitor,
) -> Status {
    guard_with(options, |options, _| {
        create(out, || Monitor::new(channels, borrow("query", query)?, &settings(options, window)?))
    })
}

/// Frees a monitor. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_free(monitor: *mut Monitor) {
    release(monitor);
}

/// The number of channels, and of bands, which is 1 in time. Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_size(
    monitor: *const Monitor,
    channels: *mut size_t,
    bands: *mut size_t,
) -> Status {
    guard(|| {
        let (monitor, channels, bands) = (
            borrow("monitor", monitor)?,
            Output::scalar("channels", channels)?,
            Output::scalar("bands", bands)?,
        );
        channels.write([monitor.channels()]);
        bands.write([monitor.bands()]);
        Ok(())
    })
}

/// Takes a block of frames. No sample is an error: NaN in every channel is a gap, and in some of them a fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_push(
    monitor: *mut Monitor,
    block: *const RawTrial,
    precision: i32,
) -> Status {
    guard(|| {
        let (monitor, block) = (borrow_mut("monitor", monitor)?, borrow("block", block)?);
        match Precision::from_number(precision.into())? {
            Precision::Double => monitor.push(&block.borrow::<f64>(monitor.channels())?),
            Precision::Float => monitor.push(&block.borrow::<f32>(monitor.channels())?),
        }
    })
}

/// Writes the values and their p-values, each as [target, source, band] of `length` numbers, and the number of
/// frames that they rest on. The last two may be NULL. The diagonal is NaN, and so are the links of a channel whose
/// state is not good; while there are too few frames, all are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_read(
    monitor: *mut Monitor,
    values: *mut c_double,
    p_values: *mut c_double,
    length: size_t,
    frames: *mut size_t,
) -> Status {
    guard(|| {
        let monitor = borrow_mut("monitor", monitor)?;
        let shape = [monitor.channels(), monitor.channels(), monitor.bands()];
        let values = Output::new("values", values, length, &shape)?;
        let p_values = Output::optional("p_values", p_values, length, &shape)?;
        let frames = Output::scalar("frames", frames)?;
        frames.write([monitor.read(values.slice(), p_values.is_wanted().then(|| p_values.slice()))?]);
        Ok(())
    })
}

/// Writes each channel's `vargc_channel_state` in the last reading.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_states(
    monitor: *const Monitor,
    states: *mut i32,
    length: size_t,
) -> Status {
    guard(|| {
        let monitor = borrow("monitor", monitor)?;
        let states = Output::new("states", states, length, &[monitor.channels()])?;
        states.write(monitor.states().iter().map(|state| state.number()));
        Ok(())
    })
}

/// Leaves a channel out, or with 0 lets it in again. It is back when its masked samples have left the window.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_mask(
    monitor: *mut Monitor,
    channel: size_t,
    is_masked: i32,
) -> Status {
    guard(|| borrow_mut("monitor", monitor)?.mask(channel, is_masked != 0))
}

/// Says that the next frame does not follow the last, and how many were lost between them: 0 if unknown.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_gap(monitor: *mut Monitor, frames: u64) -> Status {
    guard(|| borrow_mut("monitor", monitor).map(|monitor| monitor.gap(frames)))
}

/// Forgets every frame and every fault. The caller's masks stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_monitor_reset(monitor: *mut Monitor) -> Status {
    guard(|| borrow_mut("monitor", monitor).map(Monitor::reset))
}
