//! Random samples in random layouts, and the handles that take them in.

use std::ffi::c_void;
use std::rc::Rc;

use vargc::ffi::*;
use vargc::{Series, Status};

use super::Case;
use crate::api::Handle;

/// Trials in the caller's memory.
pub(super) struct Samples {
    pub(super) trials: Vec<RawTrial>,
    pub(super) precision: i32,
    /// For each frame, how many unbroken frames end with it.
    pub(super) runs: Vec<usize>,
    _storage: Vec<(Vec<f64>, Vec<f32>)>,
}

pub(super) struct Record {
    pub(super) handle: Handle<Series>,
    pub(super) channels: usize,
    pub(super) trials: usize,
    pub(super) covariates: usize,
    pub(super) runs: Rc<[usize]>,
}

impl Record {
    /// Allows NaN in frames of `width` values that have no more than `order` frames up to them.
    pub(super) fn unpredictable(&self, order: usize, width: usize) -> impl Fn(usize, f64) -> bool + use<> {
        let runs = self.runs.clone();
        move |place, value| value.is_nan() && runs[place / width % runs.len()] <= order
    }
}

impl Case {
    pub(super) fn spoilt(&self, mut values: Vec<f64>) -> Vec<f64> {
        while !values.is_empty() && self.misbehaves() {
            let place = self.below(values.len());
            values[place] = self.special();
        }
        values
    }

    /// Interleaved frames, in which each channel has its own kind of trouble.
    fn frames(&self, channels: usize, samples: usize) -> Vec<f64> {
        let mut frames = self.noise(channels * samples);
        for channel in 0..channels {
            let (kind, root) = (
                self.below(if self.is_calm { 800 } else { 80 }),
                self.pick(&[0.0, 0.5, 0.5, -0.8, 0.9, 0.9, 1.0, 1.02]),
            );
            let (other, size) = (self.below(channels), self.special());
            for time in 0..samples {
                let past = |channel: usize, lag: usize| {
                    time.checked_sub(lag).map_or(0.0, |time| frames[time * channels + channel])
                };
                let (noise, usual) =
                    (past(channel, 0), past(channel, 0) + root * past(channel, 1) + 0.3 * past(0, 2));
                frames[time * channels + channel] = match kind {
                    0 => size,
                    1 => past(other, 0) + 1e-5 * noise * root,
                    2 => past(other, 1) + 1e-5 * noise * root,
                    3 => (0.3 * time as f64).sin() + 1e-6 * noise * root,
                    4 => f64::from(noise > 1.8),
                    5 => usual.round(),
                    6 => time as f64 + root * noise,
                    7 if time == samples / 2 => size,
                    8 if noise > 1.5 => f64::NAN,
                    9 if time > samples / 3 => 0.0,
                    10..14 => {
                        noise + 3.6 * past(channel, 1) - 4.86 * past(channel, 2) + 2.916 * past(channel, 3)
                            - 0.6561 * past(channel, 4)
                    }
                    _ => usual,
                };
            }
        }
        for channel in 0..channels {
            let (gain, offset) =
                (self.real(self.pick(&[1.0, 1.0, 1e-13, 1e6])), self.real(self.pick(&[0.0, 0.0, 3.0, 1e6])));
            frames
                .iter_mut()
                .skip(channel)
                .step_by(channels)
                .for_each(|value| *value = gain * (*value + offset));
        }
        self.spoilt(frames)
    }

    pub(super) fn samples(&self, channels: usize, count: usize) -> Samples {
        let length = || match self.below(4) {
            0 if !self.is_calm => self.below(8),
            1 if !self.is_calm => self.below(40),
            _ => 40 + self.below(100),
        };
        let (alike, common, single) = (self.chance(0.5), length(), self.chance(0.2));
        let lengths: Vec<usize> = (0..count).map(|_| if alike { common } else { length() }).collect();
        let mut all = self.frames(channels, lengths.iter().sum());
        let (mut trials, mut runs, mut storage) = (Vec::new(), Vec::new(), Vec::new());
        for samples in lengths {
            let frames: Vec<f64> = all.drain(..channels * samples).collect();
            let layout = self.pick(&[(1, channels), (samples, 1), (2, 2 * channels + 1), (samples + 3, 1)]);
            let (channel_stride, sample_stride) = self.or(layout, &[(0, 1), (1, 0), (1, 1), (0, 0)]);
            let place = |channel: usize, time: usize| channel * channel_stride + time * sample_stride;
            let mut doubles = vec![f64::NAN; place(channels, samples) + 1];
            frames
                .iter()
                .enumerate()
                .for_each(|(index, value)| doubles[place(index % channels, index / channels)] = *value);
            let floats: Vec<f32> = doubles.iter().map(|&value| value as f32).collect();
            let is_finite =
                |place: usize| if single { floats[place].is_finite() } else { doubles[place].is_finite() };
            runs.extend((0..samples).scan(0, |run, time| {
                *run =
                    if (0..channels).all(|channel| is_finite(place(channel, time))) { *run + 1 } else { 0 };
                Some(*run)
            }));
            let data: *const c_void = if single { floats.as_ptr().cast() } else { doubles.as_ptr().cast() };
            // A stride that overflows is refused before anything is read, if it is used at all.
            let sample_stride =
                if samples > 1 { self.or(sample_stride, &[usize::MAX, 1 << 60]) } else { sample_stride };
            trials.push(RawTrial { data: self.pointer(data), samples, channel_stride, sample_stride });
            storage.push((doubles, floats));
        }
        Samples { trials, precision: self.or(single.into(), &[-1, 2]), runs, _storage: storage }
    }

    /// Mostly none. Gives their number, and breaks the runs of frames where one is missing.
    fn set_covariates(&self, options: &Handle<Options>, runs: &mut [usize]) -> usize {
        if !self.chance(0.12) {
            return 0;
        }
        let (count, frames) = (1 + self.below(2), runs.len());
        let values = self.frames(1, frames * count);
        let (data, rows) = (self.pointer(values.as_ptr()), self.or(frames, &[0, frames / 2, usize::MAX]));
        if call!(self, vargc_options_set_covariates(self.pointer(options.0), data, rows, count)) != Status::Ok
        {
            return 0;
        }
        let mut unbroken = 0;
        for (frame, run) in runs.iter_mut().enumerate() {
            let is_known = values[frame..].iter().step_by(frames).all(|value| value.is_finite());
            unbroken = if is_known { unbroken + 1 } else { 0 };
            *run = unbroken.min(*run);
        }
        count
    }

    pub(super) fn record(&self, channels: usize) -> Option<Record> {
        self.record_with(channels, self.pick(&[1, 1, 1, 2, 5]), &self.options(channels))
    }

    /// The options must be the last that were made.
    pub(super) fn record_with(
        &self,
        channels: usize,
        count: usize,
        options: &Handle<Options>,
    ) -> Option<Record> {
        let mut samples = self.samples(channels, self.or(count, &[0]));
        let covariates = self.set_covariates(options, &mut samples.runs);
        let differences = self.latest(OptionKey::Difference) as usize;
        samples.runs.iter_mut().for_each(|run| *run = run.saturating_sub(differences));
        let (trials, stated) = (&samples.trials, self.or(channels, &[0, 1 << 50, usize::MAX]));
        let handle = self.create(vargc_series_free, |out| {
            call!(
                self,
                vargc_series_new(
                    self.pointer(trials.as_ptr()),
                    trials.len(),
                    stated,
                    samples.precision,
                    self.pointer(options.0),
                    out
                )
            )
        })?;
        Some(Record { handle, channels, trials: trials.len(), covariates, runs: samples.runs.into() })
    }

    pub(super) fn use_cohort(&self, channels: usize) {
        let (options, question) = (self.options(channels), self.question(channels, false));
        let stated = self.or(channels, &[0, usize::MAX]);
        let Some(cohort) = self.create(vargc_cohort_free, |out| {
            call!(self, vargc_cohort_new(stated, self.pointer(options.0), out))
        }) else {
            return;
        };
        let mut count = 0;
        for _ in 0..self.below(4) {
            let own = self.or(channels, &[1, channels + 1]);
            let (samples, options) = (self.samples(own, 1), self.options(own));
            let trials = self.pointer(samples.trials.as_ptr());
            let status = call!(
                self,
                vargc_cohort_add(
                    self.pointer(cohort.0),
                    trials,
                    1,
                    own,
                    samples.precision,
                    self.pointer(options.0)
                )
            );
            count += usize::from(status == Status::Ok);
        }
        call!(self, vargc_cohort_size(self.pointer(cohort.0), self.integers(1), self.integers(1)));
        self.sized(|length| {
            let (values, count, query) = (
                self.numbers(length, self.diagonal(&question)),
                self.length(count),
                self.pointer(question.handle.0),
            );
            call!(
                self,
                vargc_cohort_measure(
                    self.pointer(cohort.0),
                    query,
                    options.0,
                    values,
                    length,
                    self.integers(count),
                    self.integers(count),
                    count
                )
            )
        });
    }

    pub(super) fn use_stream(&self, channels: usize) {
        let (options, window) = (self.options(channels), self.size(self.below(150)));
        let stated = self.or(channels, &[0, usize::MAX]);
        let Some(stream) = self.create(vargc_stream_free, |out| {
            call!(self, vargc_stream_new(stated, window, self.pointer(options.0), out))
        }) else {
            return;
        };
        let samples = self.samples(channels, self.below(4));
        for block in &samples.trials {
            call!(self, vargc_stream_push(self.pointer(stream.0), self.pointer(block), samples.precision));
        }
        call!(self, vargc_stream_size(self.pointer(stream.0), self.integers(1), self.integers(1)));
        self.create(vargc_model_free, |out| {
            call!(self, vargc_stream_model(self.pointer(stream.0), self.pointer(options.0), out))
        });
    }
}
