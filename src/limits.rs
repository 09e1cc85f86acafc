//! Size limits, checked before allocating so that the host is never aborted.

use std::cell::Cell;

use crate::error::{Error, Result, ensure, error};

pub(crate) const MAX_CHANNELS: usize = 2048;
pub(crate) const MAX_ORDER: usize = 10_000;
/// The most unknowns in one linear system, such as channels x (order + 1).
pub(crate) const MAX_UNKNOWNS: usize = 32_768;
pub(crate) const MAX_REPLICATES: usize = 10_000_000;
/// The most numbers in one array.
const MAX_VALUES: u64 = 1 << 33;
/// The bytes that stay free after each large request, for the small allocations that cannot report failure.
const HEADROOM: usize = 4 << 20;
/// Requests of fewer bytes live on that headroom.
const SMALL: usize = 32 << 10;
/// A new thread takes a stack and room to work. With glibc it also maps 128 MB to make a heap of its own, and
/// without that heap each of its allocations costs a page, from memory that the other threads cannot lend it.
const THREAD_ROOM: usize = if cfg!(all(unix, target_env = "gnu")) { 160 << 20 } else { 32 << 20 };

thread_local! {
    /// How many threads are doing the same kind of work as this one, and may all want a workspace at once.
    pub(crate) static SHARERS: Cell<usize> = const { Cell::new(1) };
}

/// Asks the allocator for the bytes, and gives them back untouched.
fn has_room(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_granted = probe.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(probe);
    is_granted
}

/// Whether a request that was just granted has left the headroom free.
fn leaves_headroom(bytes: usize) -> bool {
    bytes < SMALL || has_room(HEADROOM * SHARERS.get())
}

/// Checks that many small results have not used up the headroom.
pub(crate) fn ensure_headroom(what: &str) -> Result<()> {
    if leaves_headroom(SMALL) { Ok(()) } else { Err(out_of_memory(what, HEADROOM)) }
}

/// How many of these further threads there is memory for.
pub(crate) fn affordable_threads(mut wanted: usize) -> usize {
    while wanted > 0 && !has_room(wanted.saturating_mul(THREAD_ROOM)) {
        wanted /= 2;
    }
    wanted
}

/// The number of elements of an array with these dimensions.
pub(crate) fn count(what: &str, dimensions: &[usize]) -> Result<usize> {
    let product = dimensions.iter().try_fold(1usize, |product, &size| product.checked_mul(size));
    let fits = |&values: &usize| values as u64 <= MAX_VALUES && values <= isize::MAX as usize / 16;
    product.filter(fits).ok_or_else(|| {
        let sizes: Vec<_> = dimensions.iter().map(usize::to_string).collect();
        let sizes = sizes.join(" x ");
        error!(TooLarge, "{what} would hold {sizes} numbers, past the limit of {MAX_VALUES}; check the sizes, or split the job")
    })
}

fn out_of_memory(what: &str, bytes: usize) -> Error {
    let megabytes = bytes.div_ceil(1_000_000);
    error!(TooLarge, "not enough memory for {what} ({megabytes} MB); free some, or split the job")
}

/// An empty vector with room for an array of these dimensions.
pub(crate) fn reserve<T>(what: &str, dimensions: &[usize]) -> Result<Vec<T>> {
    let length = count(what, dimensions)?;
    let mut values = Vec::new();
    let bytes = length.saturating_mul(size_of::<T>());
    if values.try_reserve_exact(length).is_ok() && leaves_headroom(bytes) {
        return Ok(values);
    }
    // The message needs memory too.
    drop(values);
    Err(out_of_memory(what, bytes))
}

pub(crate) fn zeros(what: &str, dimensions: &[usize]) -> Result<Vec<f64>> {
    let mut values = reserve(what, dimensions)?;
    values.resize(dimensions.iter().product(), 0.0);
    Ok(values)
}

pub(crate) fn copied<T: Clone>(what: &str, values: &[T]) -> Result<Vec<T>> {
    let mut copy = reserve(what, &[values.len()])?;
    copy.extend_from_slice(values);
    Ok(copy)
}

/// Appends to a list whose length the data decide.
pub(crate) fn push<T>(what: &str, values: &mut Vec<T>, value: T) -> Result<()> {
    let bytes = 2 * size_of_val(&values[..]);
    if values.len() == values.capacity() && !(values.try_reserve(1).is_ok() && leaves_headroom(bytes)) {
        return Err(out_of_memory(what, bytes));
    }
    values.push(value);
    Ok(())
}

/// Checks that there is room for a workspace, in each thread that may want one, because matrices allocate infallibly.
pub(crate) fn ensure_memory(what: &str, dimensions: &[usize]) -> Result<()> {
    let bytes = count(what, dimensions)? * size_of::<f64>();
    if bytes >= SMALL && !has_room((bytes + HEADROOM).saturating_mul(SHARERS.get())) {
        return Err(out_of_memory(what, bytes.saturating_mul(SHARERS.get())));
    }
    Ok(())
}

pub(crate) fn check_channels(channels: usize) -> Result<()> {
    ensure!(channels > 0, InvalidArgument, "there are no channels; give at least one");
    ensure!(
        channels <= MAX_CHANNELS,
        TooLarge,
        "{channels} channels are past the limit of {MAX_CHANNELS}; analyse a subset, or transpose the array if these are samples"
    );
    Ok(())
}

pub(crate) fn check_model_size(channels: usize, order: usize) -> Result<()> {
    check_channels(channels)?;
    ensure!(
        order <= MAX_ORDER,
        TooLarge,
        "order {order} is past the limit of {MAX_ORDER}; choose a lower one"
    );
    ensure!(
        channels * (order + 1) <= MAX_UNKNOWNS,
        TooLarge,
        "{channels} channels at order {order} are past the limit of {MAX_UNKNOWNS} for channels x (order + 1); lower the order, or analyse fewer channels"
    );
    Ok(())
}
