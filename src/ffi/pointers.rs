//! Turns the caller's pointers into references, after every check that can be made.

use std::borrow::Cow;
use std::ffi::CStr;

use libc::c_char;

use crate::error::{Result, check_length, ensure};
use crate::limits;

fn check<T>(what: &str, pointer: *const T) -> Result<()> {
    ensure!(!pointer.is_null(), NullPointer, "{what} is NULL; pass a valid pointer");
    ensure!(pointer.is_aligned(), NullPointer, "{what} is not aligned for its type; pass a valid pointer");
    Ok(())
}

pub(super) unsafe fn borrow<'a, T>(what: &str, pointer: *const T) -> Result<&'a T> {
    check(what, pointer).map(|()| &*pointer)
}

pub(super) unsafe fn borrow_mut<'a, T>(what: &str, pointer: *mut T) -> Result<&'a mut T> {
    check(what, pointer).map(|()| &mut *pointer)
}

/// An empty array may be NULL.
pub(super) unsafe fn input<'a, T>(what: &str, pointer: *const T, length: usize) -> Result<&'a [T]> {
    if limits::count(what, &[length])? == 0 {
        return Ok(&[]);
    }
    check(what, pointer).map(|()| std::slice::from_raw_parts(pointer, length))
}

pub(super) unsafe fn text<'a>(what: &str, pointer: *const c_char) -> Result<Cow<'a, str>> {
    check(what, pointer).map(|()| CStr::from_ptr(pointer).to_string_lossy())
}

/// A buffer of the right length, not yet written.
pub(super) struct Output<T> {
    pointer: *mut T,
    length: usize,
}

impl<T: Copy> Output<T> {
    /// The length comes first, so that NULL and 0 ask for it.
    pub(super) fn new(what: &str, pointer: *mut T, length: usize, dimensions: &[usize]) -> Result<Self> {
        let output = Self::optional(what, pointer, length, dimensions)?;
        if length > 0 {
            check(what, pointer)?;
        }
        Ok(output)
    }

    /// NULL means that the caller does not want it.
    pub(super) fn optional(what: &str, pointer: *mut T, length: usize, dimensions: &[usize]) -> Result<Self> {
        check_length(what, length, limits::count(what, dimensions)?)?;
        if !pointer.is_null() {
            check(what, pointer)?;
        }
        Ok(Self { pointer, length: if pointer.is_null() { 0 } else { length } })
    }

    /// An optional buffer with a length of its own, which is ignored for NULL.
    pub(super) fn if_wanted(
        what: &str,
        pointer: *mut T,
        length: usize,
        dimensions: &[usize],
    ) -> Result<Self> {
        if pointer.is_null() {
            Ok(Self { pointer, length: 0 })
        } else {
            Self::optional(what, pointer, length, dimensions)
        }
    }

    /// An optional single value.
    pub(super) fn scalar(what: &str, pointer: *mut T) -> Result<Self> {
        Self::optional(what, pointer, 1, &[1])
    }

    pub(super) fn is_wanted(&self) -> bool {
        self.length > 0
    }

    pub(super) unsafe fn write(self, values: impl IntoIterator<Item = T>) {
        values
            .into_iter()
            .take(self.length)
            .enumerate()
            .for_each(|(index, value)| self.pointer.add(index).write(value));
    }
}

impl Output<f64> {
    /// The buffer as a slice. It is cleared first, because a reference may not point to memory that was
    /// never written; so make every check before this.
    pub(super) unsafe fn slice<'a>(self) -> &'a mut [f64] {
        if self.length == 0 {
            return &mut [];
        }
        self.pointer.write_bytes(0, self.length);
        std::slice::from_raw_parts_mut(self.pointer, self.length)
    }
}

/// Hands a new handle to the caller. After a failure, `out` is untouched.
pub(super) unsafe fn create<T>(out: *mut *mut T, make: impl FnOnce() -> Result<T>) -> Result<()> {
    check("the place for the new handle", out)?;
    out.write(Box::into_raw(Box::new(make()?)));
    Ok(())
}

pub(super) unsafe fn release<T>(handle: *mut T) {
    if !handle.is_null() {
        drop(Box::from_raw(handle));
    }
}

/// A list with an entry per channel, or fewer.
pub(super) unsafe fn per_channel<'a, T>(what: &str, values: *const T, count: usize) -> Result<&'a [T]> {
    limits::check_channels(count.max(1)).map_err(|error| error.within(what))?;
    input(what, values, count)
}
