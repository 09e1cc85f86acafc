//! Analyses that are run by name, and the values that carry their arguments and results.

use std::ffi::CStr;
use std::ptr::{null, null_mut};

use vargc::ffi::*;

use super::Case;

const ANALYSES: [&CStr; 6] =
    [c"var_fit", c"granger_test", c"granger_pairs", c"granger_track", c"var_zero_lag", c"series_prepare"];
const OPTIONS: [&CStr; 7] = [c"order", c"fs", c"mains", c"memory", c"beats", c"detrend", c"freqs"];
const REAL: i32 = 0;
const DOUBLE: i32 = 0;

impl Case {
    pub(super) fn run_by_name(&self, channels: usize) {
        let shape = [self.pick(&[0, 5, 80, 80]), channels];
        let samples = self.spoilt(self.noise(shape[0] * channels));
        let Some(arguments) = self.create(vargc_value_free, |out| call!(self, vargc_value_new(out))) else {
            return;
        };
        let (list, mut x) = (|| self.pointer(arguments.0), null_mut());
        let (kind, precision) = (self.or(REAL, &[-1, 1, 3, 5, 99]), self.or(DOUBLE, &[-1, 99]));
        let (name, data) = (self.pointer(c"x".as_ptr()), self.pointer(samples.as_ptr()).cast());
        call!(self, vargc_value_add_numbers(list(), name, kind, data, precision, shape.as_ptr(), 2, &mut x));
        let names = [c"a", c"b", c"c", c"d", c"e", c"f"].map(CStr::as_ptr);
        let count = self.count(&names[..channels]);
        call!(self, vargc_value_set_axis(x, self.size(1), c"channel".as_ptr(), names.as_ptr(), count));
        let (name, number) = (self.pick(&OPTIONS).as_ptr(), self.real(self.pick(&[1.0, 2.0, 0.25])));
        let number = (&raw const number).cast();
        call!(self, vargc_value_add_numbers(list(), name, REAL, number, DOUBLE, null(), 0, null_mut()));
        let text = [self.pick(&[c"split", c"error", c""]).as_ptr()];
        call!(self, vargc_value_add_texts(list(), c"gaps".as_ptr(), text.as_ptr(), null(), 0, null_mut()));
        if self.chance(0.2) {
            call!(self, vargc_value_add_list(list(), self.pick(&OPTIONS).as_ptr(), null_mut()));
        }
        let name = self.or(self.pick(&ANALYSES).as_ptr(), &[c"absent".as_ptr(), null()]);
        let result = self.create(vargc_value_free, |out| match self.chance(0.5) {
            true => call!(self, vargc_run(name, list(), null(), out)),
            false => call!(self, vargc_run_into(name, list(), null(), null_mut(), 0, out)),
        });
        if let Some(result) = result {
            self.read_value(result.0);
            call!(self, vargc_value_add_copy(list(), null(), self.pointer(result.0), null_mut()));
        }
        if self.chance(0.1) {
            self.create(vargc_value_free, |out| call!(self, vargc_describe(out)));
        }
    }

    fn read_value(&self, value: *const Value) {
        let (mut name, mut labels) = (null(), null());
        let item = unsafe { vargc_value_item(self.pointer(value), self.size(self.below(4)), &mut name) };
        unsafe {
            assert_eq!(vargc_value_kind(item) == -1, item.is_null());
            assert!(item.is_null() || vargc_value_find(value, name) == item);
            assert_eq!(
                vargc_value_axis(item, vargc_value_rank(item), null_mut(), null_mut(), &mut labels),
                1
            );
            assert!(vargc_value_text(item, vargc_value_length(item)).is_null());
        }
        let length = self.length(unsafe { vargc_value_length(item) });
        call!(self, vargc_value_get(item, self.numbers(length, |_, _| true), length));
    }
}
