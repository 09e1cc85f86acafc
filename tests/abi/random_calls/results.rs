//! Reads every array of a result, and holds it to the same rules as a buffer.

use std::ffi::CString;
use std::ptr::{null, null_mut};

use vargc::Status;
use vargc::ffi::*;

use super::case::{Case, explains_nan};
use crate::api::{outcome, text};

impl Case {
    /// `allowed` says what an array may hold besides finite numbers, by its name, the place and the value.
    pub(super) fn result(
        &self,
        make: impl FnOnce(*mut *mut ResultHandle) -> Status,
        allowed: impl Fn(&str, usize, f64) -> bool + Copy + 'static,
    ) {
        let Some(result) = self.create(vargc_result_free, make) else { return };
        let (maker, explained) = (self.last_call(), explains_nan());
        let count = unsafe { vargc_result_count(result.0) };
        assert!(count > 0 && unsafe { vargc_result_count(null()) } == 0);
        let (index, shape) = (self.size(self.below(count)), self.integers(VARGC_RESULT_RANK));
        let (name, rank, is_index) = (self.integers(1), self.integers(1), self.integers(1));
        call!(self, vargc_result_describe(self.pointer(result.0), index, name, shape, rank, is_index));
        for index in 0..count {
            let (mut name, mut shape) = (null(), [0; VARGC_RESULT_RANK]);
            outcome(unsafe {
                vargc_result_describe(result.0, index, &mut name, shape.as_mut_ptr(), null_mut(), null_mut())
            })
            .unwrap();
            let (name, length) = (text(name), self.length(shape.iter().product()));
            let asked = if self.misbehaves() { self.word() } else { CString::new(name.as_str()).unwrap() };
            self.subject.replace(format!(" of {name} from {maker}"));
            let values = self.numbers(length, move |place, value| {
                (explained && value.is_nan()) || allowed(&name, place, value)
            });
            call!(
                self,
                vargc_result_get(self.pointer(result.0), self.pointer(asked.as_ptr()), values, length)
            );
        }
    }

    pub(super) fn finite_result(&self, make: impl FnOnce(*mut *mut ResultHandle) -> Status) {
        self.result(make, |_, _, _| false);
    }
}
