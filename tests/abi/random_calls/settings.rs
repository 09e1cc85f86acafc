//! Random options and names.

use std::ffi::{CString, c_void};
use std::ptr::null;

use vargc::ffi::*;
use vargc::{Choice, Status};

use super::case::{Case, cancel_if_stalled};
use crate::api::{self, Handle, text};

const WORDS: [&[u8]; 10] =
    [b"measure", b"option", b"status", b"igc", b"LWR", b"split", b"cv", b"", b"%s%n{}\n", b"\xff\xfe"];

unsafe extern "C" fn cancel_early(fraction: f64, _: *mut c_void) -> i32 {
    i32::from(fraction > 0.05)
}

impl Case {
    pub(super) fn word(&self) -> CString {
        CString::new(self.pick(&WORDS)).unwrap()
    }

    pub(super) fn shuffled(&self, channels: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..channels).collect();
        (1..channels).for_each(|end| order.swap(end, self.below(end + 1)));
        if self.misbehaves() {
            order[self.below(channels)] = self.pick(&[0, channels, usize::MAX]);
        }
        order
    }

    fn note(&self, key: i32, value: f64, status: Status) {
        if status == Status::Ok {
            self.settings.borrow_mut().push((OptionKey::ALL[key as usize], value));
        }
    }

    pub(super) fn set(&self, options: &Handle<Options>, key: OptionKey, value: usize) {
        let status = call!(self, vargc_options_set_int(options.0, key as i32, value as i64));
        self.note(key as i32, value as f64, status);
    }

    /// Sets each option with its chance, to a value below its end.
    fn set_some(&self, options: &Handle<Options>, usual: &[(OptionKey, f64, usize)]) {
        let is_set = |chance: f64| self.chance(chance) && (!self.is_calm || self.chance(chance.sqrt()));
        for &(key, _, end) in usual.iter().filter(|(_, chance, _)| is_set(*chance)) {
            self.set(options, key, self.below(end));
        }
    }

    fn set_real(&self, options: &Handle<Options>, key: OptionKey, chance: f64, values: &[f64]) {
        if self.chance(chance) || self.misbehaves() {
            let value = self.real(self.pick(values));
            call!(self, vargc_options_set_real(self.pointer(options.0), key as i32, value));
        }
    }

    /// An estimator with settings of its own, since those of another are refused.
    pub(super) fn set_estimator(&self, options: &Handle<Options>, estimator: vargc::Estimator) {
        use OptionKey::*;
        self.set(options, Estimator, estimator as usize);
        match estimator {
            vargc::Estimator::StateSpace => self.set_some(options, &[(States, 0.4, 5), (Horizon, 0.5, 6)]),
            vargc::Estimator::Multitaper => {
                self.set_some(options, &[(Tapers, 0.2, 6), (Segment, 0.5, 48), (FftLength, 0.1, 300)]);
                self.set_real(options, Bandwidth, 0.3, &[0.5, 2.0, 4.0, 9.5]);
            }
            vargc::Estimator::Welch => {
                self.set_some(options, &[(Segment, 0.7, 32), (FftLength, 0.1, 300)]);
                self.set_real(options, Overlap, 0.3, &[0.0, 0.5, 0.999]);
            }
            _ => {}
        }
    }

    fn set_nonsense(&self, options: &Handle<Options>) {
        let (target, key) = (self.pointer(options.0), self.member(OptionKey::ALL.len()));
        match self.below(3) {
            0 => {
                let value = self.pick(&[-1, 0, 21, 10_001, 1 << 40, i64::MAX, i64::MIN]);
                self.note(key, value as f64, call!(self, vargc_options_set_int(target, key, value)));
            }
            1 => {
                let value = self.special();
                self.note(key, value, call!(self, vargc_options_set_real(target, key, value)));
            }
            _ => {
                let key = self.pick(&[key, OptionKey::Method as i32, OptionKey::Gaps as i32]);
                let word = self.word();
                call!(self, vargc_options_set_text(target, key, self.pointer(word.as_ptr())));
            }
        }
    }

    fn set_stored_field(&self, options: &Handle<Options>, channels: usize) {
        let (field, length) = self.pick(&[
            (ModelField::Fingerprint, 1),
            (ModelField::HasRate, 1),
            (ModelField::CovariateEffects, 2 * channels),
        ]);
        let values = self.spoilt(vec![self.pick(&[0.0, 1.0]); length]);
        let (field, data) = (self.or(field as i32, &[-1, 0, 99]), self.pointer(values.as_ptr()));
        call!(self, vargc_options_set_model_field(self.pointer(options.0), field, data, self.count(&values)));
    }

    /// The value that this option was last given, or 0.
    pub(super) fn latest(&self, key: OptionKey) -> f64 {
        self.settings.borrow().iter().rfind(|setting| setting.0 == key).map_or(0.0, |setting| setting.1)
    }

    pub(super) fn options(&self, channels: usize) -> Handle<Options> {
        use OptionKey::*;
        let made = self.create(vargc_options_free, |out| call!(self, vargc_options_new(out)));
        let options = made.unwrap_or_else(|| api::options(""));
        let target = || self.pointer(options.0);
        self.set(&options, MaxOrder, 6);
        self.set(&options, Difference, 0);
        call!(self, vargc_options_set_text(options.0, Criterion as i32, c"AIC".as_ptr()));
        #[rustfmt::skip]
        self.set_some(&options, &[
            (Threads, 0.5, 4), (IndexBase, 0.3, 2), (Demean, 0.3, 4), (Detrend, 0.2, 4), (Gaps, 0.5, 2),
            (Method, 0.3, 2), (Criterion, 0.3, 3), (Order, 0.7, 5), (MinOrder, 0.1, 4), (MaxOrder, 0.1, 25),
            (Observations, 0.2, 200), (Seed, 0.9, 1000), (FirstReplicate, 0.2, 1000), (Scheme, 0.8, 5),
            (Randomise, 0.3, 2), (BlockLength, 0.03, 30), (Test, 0.5, 5), (Intercept, 0.3, 2),
            (History, 0.5, 2), (Map, 0.3, 2), (BurnIn, 0.5, 50), (WhitenessLags, 0.2, 12),
            (Difference, 0.15, 3), (Season, 0.1, 6), (Outliers, 0.4, 3), (TrialBias, 0.2, 2),
            (Convention, 0.15, 3), (ExtraLags, 0.2, 3), (PairFits, 0.3, 2), (Anywhere, 0.3, 2), (Paired, 0.8, 2),
        ]);
        if self.chance(0.3) {
            self.set_estimator(&options, self.pick(vargc::Estimator::ALL));
        }
        self.set_real(&options, Fs, 0.1, &[1.0, 2.0, 250.0]);
        self.set_real(&options, Ridge, 0.1, &[1e-12, 0.1, 1e6]);
        self.set_real(&options, Alpha, 0.1, &[1e-9, 0.3, 0.999]);
        self.set_real(&options, OutlierLimit, 0.2, &[2.0, 3.0, 50.0]);
        self.set_real(&options, ClusterAlpha, 0.5, &[1e-9, 0.3, 0.999]);
        if self.chance(0.03) {
            call!(self, vargc_options_set_text(options.0, Ridge as i32, c"cv".as_ptr()));
        }
        if self.chance(0.1) {
            self.set_stored_field(&options, channels);
        }
        while self.misbehaves() {
            self.set_nonsense(&options);
        }
        // Nonsense may have asked for thousands, which a refused number would leave in place.
        self.set(&options, Replicates, 3);
        self.set(&options, Replicates, self.size(1 + self.below(6)));
        if self.chance(0.2) {
            let name = |channel: usize| {
                if self.misbehaves() {
                    self.word()
                } else {
                    CString::new(format!("\u{e9}{channel}")).unwrap()
                }
            };
            let names: Vec<CString> = (0..channels).map(name).collect();
            let names: Vec<_> = names.iter().map(|name| self.pointer(name.as_ptr()).cast_const()).collect();
            call!(self, vargc_options_set_names(target(), self.pointer(names.as_ptr()), self.count(&names)));
            let (mean, order) = (self.spoilt(self.noise(channels)), self.shuffled(channels));
            call!(self, vargc_options_set_mean(target(), self.pointer(mean.as_ptr()), self.count(&mean)));
            call!(
                self,
                vargc_options_set_zero_lag_order(target(), self.pointer(order.as_ptr()), self.count(&order))
            );
        }
        let (callback, case) = (self.hurried.then_some(cancel_if_stalled as _), std::ptr::from_ref(self));
        call!(self, vargc_options_set_progress(options.0, callback, case.cast_mut().cast()));
        if self.misbehaves() {
            call!(self, vargc_options_set_progress(target(), Some(cancel_early), std::ptr::null_mut()));
        }
        options
    }

    pub(super) fn use_names(&self) {
        let (kind, name) = (self.word(), self.word());
        call!(
            self,
            vargc_choice_number(self.pointer(kind.as_ptr()), self.pointer(name.as_ptr()), self.integers(1))
        );
        let (count, number) = (vargc_warning_count(), self.member(20));
        assert_eq!((vargc_warning_kind(self.size(1).max(count)), vargc_warning_message(count)), (0, null()));
        assert_eq!((vargc_warning_cause(count), vargc_warning_number(count, self.member(6))), (null(), -1));
        let is_warning = vargc::WarningKind::from_number(number.into()).is_ok();
        assert!(vargc_warning_repeats(number) <= i32::from(is_warning));
        let is_measure = vargc::Measure::from_number(number.into()).is_ok();
        assert_eq!(vargc_measure_properties(number) != 0, is_measure);
        assert_eq!(!vargc_measure_help(number).is_null(), is_measure);
        let (option, aspect) = (self.member(OptionKey::ALL.len()), self.member(4));
        let is_described = OptionKey::from_number(option.into()).is_ok() && (0..4).contains(&aspect);
        assert_eq!(!vargc_option_describe(option, aspect).is_null(), is_described);
        let name = unsafe { vargc_choice_name(self.pointer(kind.as_ptr()), number) };
        if !name.is_null() {
            assert_eq!(api::choice(kind.to_str().unwrap(), &text(name)).unwrap(), number);
        }
        call!(self, vargc_band_edges(self.member(8), self.finite(1), self.finite(1)));
        assert_eq!(
            (text(vargc_version()), vargc_abi_version()),
            (env!("CARGO_PKG_VERSION").to_owned(), VARGC_ABI_VERSION)
        );
    }
}
