//! Random models, and every call that takes one.

use nalgebra::DMatrix;
use vargc::ffi::*;
use vargc::{Choice, Status};

use super::Case;
use super::inputs::Record;
use crate::api::{Handle, text};

pub(super) type Model = Handle<ModelHandle>;

impl Case {
    pub(super) fn fit(&self, record: &Record) -> Option<Model> {
        let options = self.options(record.channels);
        self.create(vargc_model_free, |out| {
            call!(self, vargc_model_fit(self.pointer(record.handle.0), self.pointer(options.0), out))
        })
    }

    /// Dense, or with the exact zeros, repeated roots and long chains of a model written by hand.
    pub(super) fn coefficients(&self, channels: usize, slices: usize) -> Vec<f64> {
        let (kind, size) =
            (self.below(4), self.pick(&[0.0, 0.2, 0.5, 0.5, 1.0]) / ((channels * slices) as f64).sqrt());
        let (link, root) =
            (self.real(self.pick(&[1.0, 0.5, 30.0, 1e4])), self.pick(&[0.0, 0.5, -0.9, 0.9999, 1.0]));
        let entry = |(slot, noise): (usize, f64)| match (
            kind,
            (slot % channels).cmp(&(slot / channels % channels)),
        ) {
            (0, _) => self.pick(&[0.0, 0.0, 0.0, 0.0, 0.5, -0.5, 1.0, -1.0]),
            (1, std::cmp::Ordering::Greater) => link,
            (1, std::cmp::Ordering::Equal) if slot < channels * channels => root,
            (1, _) => 0.0,
            _ => size * noise,
        };
        self.spoilt(self.noise(channels * channels * slices).into_iter().enumerate().map(entry).collect())
    }

    pub(super) fn covariance(&self, channels: usize) -> Vec<f64> {
        let mixing =
            DMatrix::from_vec(channels, 1, self.noise(channels)) * self.pick(&[0.0, 1.0, 1.0, 1e3, 1e6]);
        let covariance =
            (&mixing * mixing.transpose() + DMatrix::identity(channels, channels)) * self.real(1.0);
        self.spoilt(covariance.data.into())
    }

    pub(super) fn given_model(&self, channels: usize) -> Option<Model> {
        let (order, options, square) =
            (self.pick(&[0, 1, 1, 2, 2, 3, 17]), self.options(channels), channels * channels);
        let (lagged, covariance) = (self.coefficients(channels, order), self.covariance(channels));
        let (n, p, options) =
            (self.or(channels, &[0, 1 << 32, usize::MAX]), self.size(order), self.pointer(options.0));
        let given = |values: &[f64]| (self.pointer(values.as_ptr()), self.count(values));
        self.create(vargc_model_free, |out| match self.below(4) {
            0 => {
                let lags: Vec<f64> =
                    covariance.iter().copied().chain(lagged.iter().map(|value| 0.3 * value)).collect();
                let (lags, length) = given(&lags);
                if self.chance(0.5) {
                    return call!(self, vargc_shortest_model(n, p, lags, length, options, out));
                }
                call!(self, vargc_model_from_autocovariances(n, p, lags, length, options, out))
            }
            1 => {
                let link = |slot: usize| {
                    if slot % channels > slot / channels { self.pick(&[0.0, 0.9, -30.0]) } else { 0.0 }
                };
                let links = self.spoilt((0..square).map(link).chain(lagged).collect());
                let variances: Vec<f64> = covariance.into_iter().step_by(channels + 1).collect();
                let (links, variances) = (given(&links), given(&variances));
                call!(
                    self,
                    vargc_model_from_extended(n, p, links.0, links.1, variances.0, variances.1, options, out)
                )
            }
            _ => {
                let (lagged, covariance) = (given(&lagged), given(&covariance));
                call!(
                    self,
                    vargc_model_new(n, p, lagged.0, lagged.1, covariance.0, covariance.1, options, out)
                )
            }
        })
    }

    pub(super) fn use_model(&self, handle: &Model, channels: usize) {
        let settings = self.options(channels);
        let (model, options) = (|| self.pointer(handle.0), || self.pointer(settings.0));
        call!(self, vargc_model_size(model(), self.integers(1), self.integers(1)));
        let name = unsafe { vargc_model_name(model(), self.size(self.below(channels))) };
        assert!(name.is_null() || text(name).len() < 20);
        call!(self, vargc_model_require_stable(model(), options()));
        let field = self.member(ModelField::ALL.len());
        self.sized(|n| call!(self, vargc_model_get(model(), field, options(), self.finite(n), n)));
        let (order, count) = ((0..channels).rev().collect::<Vec<_>>(), self.pick(&[0, channels]));
        self.sized(|n| {
            let (order, variances) = (self.pointer(order.as_ptr()), self.length(channels));
            call!(
                self,
                vargc_model_extended(
                    model(),
                    order,
                    count,
                    self.finite(n),
                    n,
                    self.finite(variances),
                    variances
                )
            )
        });
        let (lags, samples, trials) =
            (self.size(self.below(6)), self.size(1 + self.below(30)), self.size(1 + self.below(2)));
        self.sized(|n| call!(self, vargc_model_autocovariances(model(), lags, options(), self.finite(n), n)));
        self.sized(|n| {
            call!(self, vargc_model_simulate(model(), samples, trials, options(), self.finite(n), n))
        });
        let list = self.frequencies(3);
        let (frequencies, count) = (self.pointer(list.as_ptr()), self.count(&list));
        self.sized(|n| {
            call!(self, vargc_model_transfer(model(), frequencies, count, options(), self.finite(n), n))
        });
        self.sized(|n| {
            call!(self, vargc_model_cross_spectrum(model(), frequencies, count, options(), self.finite(n), n))
        });
        let innovations = self.spoilt(self.noise(channels * self.below(30)));
        let length = self.count(&innovations);
        call!(
            self,
            vargc_model_filter(
                model(),
                self.pointer(innovations.as_ptr()),
                options(),
                self.finite(length),
                length
            )
        );

        for _ in 0..3 {
            let question = self.question(channels, false);
            let query = || self.pointer(question.handle.0);
            self.sized(|n| {
                let width = self.length(question.width);
                let flags = if self.chance(0.3) { self.integers(width) } else { std::ptr::null_mut() };
                // A Granger spectrum is infinite where the target's own innovations cancel exactly.
                // So is a gain, and its mean over a band, where the target's own loop has a pole.
                let is_unbounded = question.is_spectrum || question.measure == vargc::Measure::Gain;
                let diagonal = self.diagonal(&question);
                let values = self.numbers(n, move |place, value| {
                    diagonal(place, value) || (is_unbounded && value == f64::INFINITY)
                });
                self.subject.replace(format!(" of {}", question.measure.name()));
                call!(self, vargc_model_measure(model(), query(), options(), values, n, flags, width))
            });
            self.sized(|n| {
                let square = self.length(channels * channels);
                call!(
                    self,
                    vargc_model_masked_fit(
                        model(),
                        query(),
                        options(),
                        self.finite(n),
                        n,
                        self.finite(square),
                        square
                    )
                )
            });
        }
        self.use_local_stream(handle, channels);
    }

    fn use_local_stream(&self, model: &Model, channels: usize) {
        let (question, options, order) =
            (self.question(channels, true), self.options(channels), model.order());
        let made = self.create(vargc_local_stream_free, |out| {
            call!(
                self,
                vargc_local_stream_new(
                    self.pointer(model.0),
                    self.pointer(question.handle.0),
                    self.pointer(options.0),
                    out
                )
            )
        });
        let Some(handle) = made else { return };
        let stream = || self.pointer(handle.0);
        call!(self, vargc_local_stream_info(stream(), self.integers(1), self.finite(1)));
        for _ in 0..2 {
            let samples = self.samples(channels, 1);
            self.sized(|n| {
                let runs = samples.runs.clone();
                let values = self.numbers(n, move |frame, value| value.is_nan() && runs[frame] <= order);
                call!(
                    self,
                    vargc_local_stream_push(
                        stream(),
                        self.pointer(samples.trials.as_ptr()),
                        samples.precision,
                        values,
                        n
                    )
                )
            });
            if self.chance(0.5) {
                call!(self, vargc_local_stream_reset(stream()));
            }
        }
    }

    pub(super) fn apply_model(&self, handle: &Model, record: &Record) {
        let (channels, order) = (record.channels, handle.order());
        // What a fit left out as outliers stays out.
        let gaps = (OptionKey::Outliers, f64::from(vargc::Outliers::Gaps as i32));
        let may_leave_out = self.settings.borrow().contains(&gaps);
        let absent = |width: usize| {
            let unpredictable = record.unpredictable(order, width);
            move |place: usize, value: f64| unpredictable(place, value) || (may_leave_out && value.is_nan())
        };
        let (settings, question) = (self.options(channels), self.question(channels, true));
        let (model, series, options) =
            (|| self.pointer(handle.0), || self.pointer(record.handle.0), || self.pointer(settings.0));
        self.sized(|n| {
            call!(
                self,
                vargc_model_residuals(model(), series(), options(), self.numbers(n, absent(channels)), n)
            )
        });
        self.sized(|n| {
            let fitted = self.numbers(n, absent(channels));
            call!(self, vargc_model_fitted(model(), series(), options(), fitted, n))
        });
        let steps = self.pick(&[1, 3, 40]);
        let future = self.spoilt(self.noise(steps * record.trials * record.covariates));
        let (data, length, steps) = (self.pointer(future.as_ptr()), self.count(&future), self.size(steps));
        self.finite_result(|out| {
            call!(self, vargc_model_forecast(model(), series(), steps, data, length, options(), out))
        });
        self.sized(|n| {
            let (query, values) = (self.pointer(question.handle.0), self.numbers(n, absent(1)));
            call!(self, vargc_model_local(model(), series(), query, options(), values, n, self.finite(1)))
        });

        let made = self.create(vargc_report_free, |out| {
            call!(self, vargc_model_diagnose(model(), series(), options(), out))
        });
        let Some(report) = made else { return };
        let words = text(unsafe { vargc_report_text(report.0) });
        assert!(unsafe { vargc_report_text(std::ptr::null()) }.is_null());
        let penalised = handle.get("ridge")[0] > 0.0;
        let unstable = unsafe { vargc_model_require_stable(handle.0, std::ptr::null()) } == Status::Unstable;
        assert_eq!(unstable, words.contains("unstable"), "{words}");
        for &field in ReportField::ALL {
            let allowed = move |place: usize, value: f64| match field {
                ReportField::Condition => value == f64::INFINITY,
                ReportField::Consistency => unstable && value.is_nan(),
                ReportField::ZeroLagP => value.is_nan() && (penalised || place.is_multiple_of(channels + 1)),
                ReportField::DurbinWatsonP => penalised && value.is_nan(),
                ReportField::Portmanteau | ReportField::ZeroLag => penalised && value.is_nan() && place == 2,
                ReportField::Rank => value.is_nan(),
                _ => false,
            };
            self.sized(|n| {
                call!(
                    self,
                    vargc_report_get(
                        self.pointer(report.0),
                        self.or(field as i32, &[-1, 99]),
                        self.numbers(n, allowed),
                        n
                    )
                )
            });
        }
    }
}
