//! Live signals. A stream changes, so one thread uses it at a time.

use libc::{c_double, size_t};

use super::guard::{guard, guard_with};
use super::model::borrow_model;
use super::pointers::{Output, borrow, borrow_mut, create, release};
use super::{ModelHandle, Options, Precision, RawTrial};
use crate::{Choice, LocalStream, Query, Result, Sample, Status, Stream};

/// A stream that remembers the last `window` frames. Options: those of a series and of a fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_stream_new(
    channels: size_t,
    window: size_t,
    options: *const Options,
    out: *mut *mut Stream,
) -> Status {
    guard_with(options, |options, _| {
        create(out, || Stream::new(channels, window, &options.series, &options.fit()))
    })
}

/// Frees a stream. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_stream_free(stream: *mut Stream) {
    release(stream);
}

/// Takes a block of frames without allocating. After an error, none of the block was taken.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_stream_push(
    stream: *mut Stream,
    block: *const RawTrial,
    precision: i32,
) -> Status {
    guard(|| {
        let (stream, block) = (borrow_mut("stream", stream)?, borrow("block", block)?);
        match Precision::from_number(precision.into())? {
            Precision::Double => stream.push(&block.borrow::<f64>(stream.channels())?),
            Precision::Float => stream.push(&block.borrow::<f32>(stream.channels())?),
        }
    })
}

/// The number of channels, and of frames pushed so far. Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_stream_size(
    stream: *const Stream,
    channels: *mut size_t,
    frames: *mut u64,
) -> Status {
    guard(|| {
        let (stream, channels, frames) = (
            borrow("stream", stream)?,
            Output::scalar("channels", channels)?,
            Output::scalar("frames", frames)?,
        );
        channels.write([stream.channels()]);
        frames.write([stream.frames()]);
        Ok(())
    })
}

/// Fits the current window, or all frames so far if it is not yet full: exactly the batch fit. Of the
/// options only threads and progress count here.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_stream_model(
    stream: *const Stream,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |_, context| create(out, || Ok(borrow("stream", stream)?.model(context)?.into())))
}

/// A stream of local GC for the query's link under a fixed model, which need not outlive it. Frames are
/// centred on the model's mean, or with a forgetting time on their own running mean. Options: history, gaps,
/// forgetting_time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_local_stream_new(
    model: *const ModelHandle,
    query: *const Query,
    options: *const Options,
    out: *mut *mut LocalStream,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let stream = LocalStream::new(
                borrow_model(model)?,
                borrow("query", query)?,
                options.history,
                options.series.gaps,
                context,
            )?;
            match options.forgetting_time {
                Some(time) => stream.with_baseline(time),
                None => Ok(stream),
            }
        })
    })
}

/// Frees a local stream. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_local_stream_free(stream: *mut LocalStream) {
    release(stream);
}

unsafe fn push_local<T: Sample>(stream: &mut LocalStream, block: &RawTrial, out: Output<f64>) -> Result<()> {
    let block = block.borrow::<T>(stream.channels())?;
    stream.check(&block)?;
    stream.run(&block, out.slice());
    Ok(())
}

/// Writes a value for each frame of the block, without allocating; NaN until `order` frames have been
/// seen. After an error, none of the block was taken.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_local_stream_push(
    stream: *mut LocalStream,
    block: *const RawTrial,
    precision: i32,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let (stream, block) = (borrow_mut("stream", stream)?, borrow("block", block)?);
        let out = Output::new("values", values, length, &[block.samples])?;
        match Precision::from_number(precision.into())? {
            Precision::Double => push_local::<f64>(stream, block, out),
            Precision::Float => push_local::<f32>(stream, block, out),
        }
    })
}

/// Forgets the past, as at the start of a trial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_local_stream_reset(stream: *mut LocalStream) -> Status {
    guard(|| borrow_mut("stream", stream).map(LocalStream::reset))
}

/// The number of channels, and the GC that the values average to. Either output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_local_stream_info(
    stream: *const LocalStream,
    channels: *mut size_t,
    gc: *mut c_double,
) -> Status {
    guard(|| {
        let (stream, channels, gc) =
            (borrow("stream", stream)?, Output::scalar("channels", channels)?, Output::scalar("gc", gc)?);
        channels.write([stream.channels()]);
        gc.write([stream.gc()]);
        Ok(())
    })
}
