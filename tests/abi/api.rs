//! The C ABI as a C program uses it. Every helper checks that a refusal leaves its outputs untouched.

use std::ffi::{CStr, CString, c_char};
use std::ptr::{null, null_mut};

use vargc::ffi::*;
use vargc::{Choice, Query, Series, Status, WarningKind};

use crate::common;

/// What a buffer holds until the library writes to it.
pub(crate) const UNTOUCHED: f64 = -7.25e77;

#[derive(Debug)]
pub(crate) struct Refusal {
    pub(crate) status: Status,
    pub(crate) message: String,
}

pub(crate) type Outcome<T> = Result<T, Refusal>;

pub(crate) fn text(pointer: *const c_char) -> String {
    assert!(!pointer.is_null());
    unsafe { CStr::from_ptr(pointer) }.to_str().unwrap().to_owned()
}

pub(crate) fn outcome(status: Status) -> Outcome<()> {
    let message = text(vargc_error_message());
    assert_eq!(message.is_empty(), status == Status::Ok, "{status:?} came with the message {message:?}");
    if status == Status::Ok { Ok(()) } else { Err(Refusal { status, message }) }
}

#[track_caller]
pub(crate) fn assert_refused<T>(outcome: Outcome<T>, status: Status, fragments: &[&str]) {
    let Err(refusal) = outcome else { panic!("the call succeeded instead of giving {status:?}") };
    assert_eq!(refusal.status, status, "{}", refusal.message);
    for fragment in fragments {
        assert!(refusal.message.contains(fragment), "{fragment:?} is not in {:?}", refusal.message);
    }
}

/// The warnings of the last call.
pub(crate) fn warnings() -> Vec<(WarningKind, String)> {
    let kind = |index| WarningKind::from_number(vargc_warning_kind(index).into()).unwrap();
    (0..vargc_warning_count()).map(|index| (kind(index), text(vargc_warning_message(index)))).collect()
}

#[track_caller]
pub(crate) fn assert_warned(kind: WarningKind, fragments: &[&str]) {
    let warnings = warnings();
    let has_all = |message: &str| fragments.iter().all(|fragment| message.contains(fragment));
    let found = warnings.iter().any(|warning| warning.0 == kind && has_all(&warning.1));
    assert!(found, "no {kind:?} with {fragments:?} in {warnings:?}");
}

#[track_caller]
pub(crate) fn assert_quiet() {
    assert_eq!(warnings(), []);
}

pub(crate) struct Handle<T>(pub(crate) *mut T, unsafe extern "C" fn(*mut T));

impl<T> Drop for Handle<T> {
    fn drop(&mut self) {
        unsafe { self.1(self.0) }
    }
}

pub(crate) fn create<T>(
    free: unsafe extern "C" fn(*mut T),
    call: impl FnOnce(*mut *mut T) -> Status,
) -> Outcome<Handle<T>> {
    let mut pointer = std::ptr::dangling_mut();
    let result = outcome(call(&mut pointer));
    assert_eq!(pointer == std::ptr::dangling_mut(), result.is_err());
    result.map(|()| Handle(pointer, free))
}

/// Calls with a buffer of this length.
pub(crate) fn fill_exactly(length: usize, call: impl FnOnce(*mut f64, usize) -> Status) -> Outcome<Vec<f64>> {
    let mut values = vec![UNTOUCHED; length];
    let result = outcome(call(values.as_mut_ptr(), length));
    match &result {
        Ok(()) => assert!(!values.contains(&UNTOUCHED), "the buffer was not filled"),
        // Work that is stopped halfway may have written its first part.
        Err(Refusal { status: Status::Cancelled, .. }) => {}
        Err(refusal) => assert!(values.iter().all(|value| *value == UNTOUCHED), "written after {refusal:?}"),
    }
    result.map(|()| values)
}

/// Asks for the length, and then calls with a buffer of it.
pub(crate) fn fill(mut call: impl FnMut(*mut f64, usize) -> Status) -> Outcome<Vec<f64>> {
    match call(null_mut(), 0) {
        Status::BufferLength => fill_exactly(vargc_needed_length(), call),
        status => outcome(status).map(|()| Vec::new()),
    }
}

pub(crate) fn choice(kind: &str, name: &str) -> Outcome<i32> {
    let (kind, name, mut number) = (CString::new(kind).unwrap(), CString::new(name).unwrap(), -1);
    outcome(unsafe { vargc_choice_number(kind.as_ptr(), name.as_ptr(), &mut number) }).map(|()| number)
}

/// Options from settings such as `order=3 method=lwr names=A,B`.
pub(crate) fn try_options(settings: &str) -> Outcome<Handle<Options>> {
    let options = create(vargc_options_free, |out| unsafe { vargc_options_new(out) })?;
    for (key, value) in settings.split_whitespace().map(|setting| setting.split_once('=').unwrap()) {
        let words: Vec<_> = value.split(',').map(|word| CString::new(word).unwrap()).collect();
        let words: Vec<_> = words.iter().map(|word| word.as_ptr()).collect();
        outcome(match value.parse() {
            _ if key == "names" => unsafe { vargc_options_set_names(options.0, words.as_ptr(), words.len()) },
            Ok(number) => unsafe { vargc_options_set_real(options.0, choice("option", key)?, number) },
            Err(_) => unsafe { vargc_options_set_text(options.0, choice("option", key)?, words[0]) },
        })?;
    }
    Ok(options)
}

pub(crate) fn options(settings: &str) -> Handle<Options> {
    try_options(settings).unwrap()
}

pub(crate) fn interleaved<T>(frames: &[T], channels: usize) -> RawTrial {
    let (data, samples) = (frames.as_ptr().cast(), frames.len() / channels);
    RawTrial { data, samples, channel_stride: 1, sample_stride: channels }
}

pub(crate) fn raw_series(
    trials: &[RawTrial],
    channels: usize,
    precision: Precision,
    options: &Handle<Options>,
) -> Outcome<Handle<Series>> {
    create(vargc_series_free, |out| unsafe {
        vargc_series_new(trials.as_ptr(), trials.len(), channels, precision as i32, options.0, out)
    })
}

pub(crate) fn trials(trials: &[&[f64]], channels: usize, settings: &str) -> Outcome<Handle<Series>> {
    let trials: Vec<_> = trials.iter().map(|frames| interleaved(frames, channels)).collect();
    raw_series(&trials, channels, Precision::Double, &options(settings))
}

pub(crate) fn series(frames: &[f64], channels: usize, settings: &str) -> Handle<Series> {
    trials(&[frames], channels, settings).unwrap()
}

pub(crate) fn fit(frames: &[f64], channels: usize, settings: &str) -> Outcome<Handle<ModelHandle>> {
    trials(&[frames], channels, settings)?.fit(settings)
}

pub(crate) fn model(
    coefficients: &[f64],
    covariance: &[f64],
    settings: &str,
) -> Outcome<Handle<ModelHandle>> {
    let (a, sigma, options) = (coefficients, covariance, options(settings));
    let (channels, order) = (sigma.len().isqrt(), a.len() / sigma.len());
    create(vargc_model_free, |out| unsafe {
        vargc_model_new(channels, order, a.as_ptr(), a.len(), sigma.as_ptr(), sigma.len(), options.0, out)
    })
}

pub(crate) fn copy_of(original: &vargc::Model) -> Handle<ModelHandle> {
    model(original.coefficients(), original.covariance(), "").unwrap()
}

pub(crate) fn query(measure: &str) -> Handle<Query> {
    let measure = choice("measure", measure).unwrap();
    create(vargc_query_free, |out| unsafe { vargc_query_new(measure, out) }).unwrap()
}

impl Handle<Query> {
    fn set(self, call: impl FnOnce(*mut Query) -> Status) -> Self {
        outcome(call(self.0)).unwrap();
        self
    }

    pub(crate) fn link(self, from: &[usize], to: &[usize]) -> Self {
        self.set(|query| unsafe {
            vargc_query_set_link(query, from.as_ptr(), from.len(), to.as_ptr(), to.len())
        })
    }

    pub(crate) fn given(self, given: &[usize]) -> Self {
        self.set(|query| unsafe { vargc_query_set_given(query, given.as_ptr(), given.len()) })
    }

    pub(crate) fn frequencies(self, list: &[f64]) -> Self {
        self.set(|query| unsafe { vargc_query_set_frequencies(query, list.as_ptr(), list.len()) })
    }

    pub(crate) fn band(self, low: f64, high: f64) -> Self {
        self.set(|query| unsafe { vargc_query_set_bands(query, [low, high].as_ptr(), 1, 0) })
    }

    pub(crate) fn direction(self, direction: vargc::Direction) -> Self {
        self.set(|query| unsafe { vargc_query_set_direction(query, direction as i32) })
    }

    pub(crate) fn pairs(self, from: &[usize], to: &[usize]) -> Self {
        self.set(|query| unsafe { vargc_query_set_pairs(query, from.as_ptr(), to.as_ptr(), from.len()) })
    }

    pub(crate) fn groups(self, groups: &[&[usize]]) -> Self {
        let (all, sizes): (_, Vec<_>) = (groups.concat(), groups.iter().map(|group| group.len()).collect());
        self.set(|query| unsafe {
            vargc_query_set_groups(query, all.as_ptr(), all.len(), sizes.as_ptr(), null(), sizes.len())
        })
    }

    pub(crate) fn components(self, reduction: vargc::Reduction, amount: f64) -> Self {
        self.set(|query| unsafe { vargc_query_set_components(query, reduction as i32, amount) })
    }

    pub(crate) fn masked(self, lags: usize) -> Self {
        self.set(|query| unsafe { vargc_query_set_solver(query, vargc::Solver::Masked as i32) })
            .set(|query| unsafe { vargc_query_set_lags(query, lags) })
    }
}

impl Handle<Series> {
    pub(crate) fn fit_with(&self, options: &Handle<Options>) -> Outcome<Handle<ModelHandle>> {
        create(vargc_model_free, |out| unsafe { vargc_model_fit(self.0, options.0, out) })
    }

    pub(crate) fn fit(&self, settings: &str) -> Outcome<Handle<ModelHandle>> {
        self.fit_with(&options(settings))
    }

    /// Fits and measures in one call, whose warnings can then be read.
    pub(crate) fn estimate(&self, query: &Handle<Query>, settings: &str) -> Outcome<Handle<ResultHandle>> {
        let options = options(settings);
        create(vargc_result_free, |out| unsafe { vargc_series_measure(self.0, query.0, options.0, out) })
    }

    pub(crate) fn samples(&self) -> Vec<f64> {
        fill(|out, length| unsafe { vargc_series_samples(self.0, out, length) }).unwrap()
    }

    /// The statistic, the p-value and the two degrees of freedom of one link.
    pub(crate) fn test(&self, link: &Handle<Query>, settings: &str) -> Outcome<Vec<f64>> {
        let options = options(settings);
        fill_exactly(4, |out, _| unsafe {
            vargc_series_test(
                self.0,
                link.0,
                options.0,
                out,
                out.add(1),
                out.add(2),
                out.add(3),
                1,
                null_mut(),
            )
        })
    }
}

impl Handle<ResultHandle> {
    pub(crate) fn get(&self, name: &str) -> Vec<f64> {
        let name = CString::new(name).unwrap();
        fill(|out, length| unsafe { vargc_result_get(self.0, name.as_ptr(), out, length) }).unwrap()
    }
}

impl Handle<ModelHandle> {
    pub(crate) fn get(&self, field: &str) -> Vec<f64> {
        let field = choice("model_field", field).unwrap();
        fill(|out, length| unsafe { vargc_model_get(self.0, field, null(), out, length) }).unwrap()
    }

    /// The coefficients, then the covariance.
    pub(crate) fn parameters(&self) -> Vec<f64> {
        [self.get("coefficients"), self.get("covariance")].concat()
    }

    pub(crate) fn order(&self) -> usize {
        let mut order = usize::MAX;
        outcome(unsafe { vargc_model_size(self.0, null_mut(), &mut order) }).unwrap();
        order
    }

    pub(crate) fn try_measure(&self, query: &Handle<Query>) -> Outcome<Vec<f64>> {
        fill(|out, length| unsafe {
            vargc_model_measure(self.0, query.0, null(), out, length, null_mut(), 0)
        })
    }

    #[track_caller]
    pub(crate) fn measure(&self, query: &Handle<Query>) -> Vec<f64> {
        self.try_measure(query).unwrap()
    }

    /// The local values, and what they average to under the model.
    pub(crate) fn local(
        &self,
        series: &Handle<Series>,
        link: &Handle<Query>,
        settings: &str,
    ) -> Outcome<(Vec<f64>, f64)> {
        let (options, mut gc) = (options(settings), UNTOUCHED);
        let values = fill(|out, length| unsafe {
            vargc_model_local(self.0, series.0, link.0, options.0, out, length, &mut gc)
        });
        values.map(|values| (values, gc))
    }
}

/// Interleaved frames of the three-channel cardiovascular model.
pub(crate) fn cardio(samples: usize, seed: u64) -> Vec<f64> {
    common::simulate(&common::models::cardio().unwrap(), samples, seed)
}

/// The frames with one more channel, made from each frame and its number.
pub(crate) fn with_channel(
    frames: &[f64],
    channels: usize,
    extra: impl Fn(usize, &[f64]) -> f64,
) -> Vec<f64> {
    let widen = |(time, frame): (usize, &[f64])| [frame, &[extra(time, frame)]].concat();
    frames.chunks(channels).enumerate().flat_map(widen).collect()
}

/// The mean of the values that are not NaN.
pub(crate) fn mean(values: &[f64]) -> f64 {
    let present = || values.iter().filter(|value| !value.is_nan());
    present().sum::<f64>() / present().count() as f64
}
