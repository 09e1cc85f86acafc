//! The result handle: named arrays, for calls whose outputs are several or of a size not known before.

use std::ffi::CString;

use libc::{c_char, c_double, size_t};

use super::guard::{c_string, guard};
use super::pointers::{Output, borrow, release, text};
use crate::error::error;
use crate::{Anywhere, Status, Values};

/// The most dimensions that an array of a `vargc_result` has.
pub const VARGC_RESULT_RANK: usize = 4;

struct Array {
    name: CString,
    shape: Vec<usize>,
    values: Vec<f64>,
    is_index: bool,
}

/// Named arrays of doubles. Later releases may add arrays, so look them up by name.
#[derive(Default)]
pub struct ResultHandle {
    arrays: Vec<Array>,
}

impl ResultHandle {
    /// Adds a column-major array.
    pub(super) fn with(mut self, name: &str, shape: &[usize], values: Vec<f64>) -> Self {
        assert!(shape.len() <= VARGC_RESULT_RANK && shape.iter().product::<usize>() == values.len());
        self.arrays.push(Array { name: c_string(name), shape: shape.to_vec(), values, is_index: false });
        self
    }

    pub(super) fn with_number(self, name: &str, value: f64) -> Self {
        self.with(name, &[], vec![value])
    }

    pub(super) fn with_list(self, name: &str, values: Vec<f64>) -> Self {
        self.with(name, &[values.len()], values)
    }

    pub(super) fn with_values(self, name: &str, values: Values) -> Self {
        self.with(name, &values.shape, values.values)
    }

    /// Adds values that have one entry for each link, as `[target, source]`.
    pub(super) fn with_links(self, name: &str, values: Values) -> Self {
        self.with(name, &values.shape[..2], values.values)
    }

    pub(super) fn with_anywhere(self, anywhere: Option<Anywhere>) -> Self {
        let Some(Anywhere { p_value, adjusted }) = anywhere else { return self };
        self.with_links("p_anywhere", p_value).with_values("p_adjusted", adjusted)
    }

    /// Adds an array of positions counted from 0, with NaN for none.
    pub(super) fn with_indices(self, name: &str, shape: &[usize], values: Vec<f64>) -> Self {
        let mut result = self.with(name, shape, values);
        if let Some(added) = result.arrays.last_mut() {
            added.is_index = true;
        }
        result
    }
}

/// Frees a result. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_result_free(result: *mut ResultHandle) {
    release(result);
}

/// The number of arrays in a result; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_result_count(result: *const ResultHandle) -> size_t {
    borrow("result", result).map_or(0, |result| result.arrays.len())
}

/// Describes an array: its name, which lasts as long as the result; VARGC_RESULT_RANK dimensions, of which
/// those past its rank are 1; its rank, 0 for one number; and whether it holds positions counted from 0.
/// Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_result_describe(
    result: *const ResultHandle,
    index: size_t,
    name: *mut *const c_char,
    shape: *mut size_t,
    rank: *mut size_t,
    is_index: *mut i32,
) -> Status {
    guard(|| {
        let arrays = &borrow("result", result)?.arrays;
        let array = arrays.get(index).ok_or_else(|| {
            error!(
                InvalidArgument,
                "the result has {} arrays; ask for one below that, not {index}",
                arrays.len()
            )
        })?;
        let name = Output::scalar("name", name)?;
        let shape = Output::optional("shape", shape, VARGC_RESULT_RANK, &[VARGC_RESULT_RANK])?;
        let rank = Output::scalar("rank", rank)?;
        let is_index = Output::scalar("is_index", is_index)?;
        name.write([array.name.as_ptr()]);
        shape.write(array.shape.iter().copied().chain(std::iter::repeat(1)));
        rank.write([array.shape.len()]);
        is_index.write([array.is_index.into()]);
        Ok(())
    })
}

/// Copies out the array of this name, column-major. The error lists the known names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_result_get(
    result: *const ResultHandle,
    name: *const c_char,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let arrays = &borrow("result", result)?.arrays;
        let name = text("name", name)?;
        let array =
            arrays.iter().find(|array| array.name.as_bytes() == name.as_bytes()).ok_or_else(|| {
                let known: Vec<_> = arrays.iter().map(|array| array.name.to_string_lossy()).collect();
                error!(InvalidArgument, "the result has no array {name:?}; choose from {}", known.join(", "))
            })?;
        Output::new("values", values, length, &array.shape)?.write(array.values.iter().copied());
        Ok(())
    })
}
