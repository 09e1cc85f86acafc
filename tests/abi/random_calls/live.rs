//! The live monitor.

use std::ptr::null;

use vargc::ffi::*;

use super::Case;
use crate::api;

impl Case {
    pub(super) fn use_monitor(&self, channels: usize) {
        let options = if self.misbehaves() { self.options(channels) } else { api::options("") };
        self.set(&options, OptionKey::Order, 1 + self.below(3));
        let (stated, window) = (self.or(channels, &[0, usize::MAX]), self.size(60 + self.below(150)));
        let question = self.question(channels, false);
        let plain = api::query("gc");
        let query = self.or(plain.0.cast_const(), &[question.handle.0.cast_const(), null()]);
        let Some(monitor) = self.create(vargc_monitor_free, |out| {
            call!(self, vargc_monitor_new(stated, window, query, self.pointer(options.0), out))
        }) else {
            return;
        };
        let own = || self.pointer(monitor.0);
        call!(self, vargc_monitor_size(own(), self.integers(1), self.integers(1)));
        let samples = self.samples(channels, 1 + self.below(4));
        for block in &samples.trials {
            call!(self, vargc_monitor_push(own(), self.pointer(block), samples.precision));
            match self.below(6) {
                0 => call!(self, vargc_monitor_gap(own(), self.size(3) as u64)),
                1 => call!(self, vargc_monitor_mask(own(), self.size(0), self.member(2))),
                2 => call!(self, vargc_monitor_reset(own())),
                _ => continue,
            };
        }
        let length = self.length(channels * channels);
        // A faulty channel, or too few frames, gives NaN.
        let readings = || self.numbers(length, |_, value| value.is_nan());
        call!(self, vargc_monitor_read(own(), readings(), readings(), length, self.integers(1)));
        let length = self.length(channels);
        call!(self, vargc_monitor_states(own(), self.integers(length), length));
    }
}
