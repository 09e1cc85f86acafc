//! State-space, spectral and reversed models, and estimates that need no model in between.

use std::f64::consts::TAU;

use vargc::ffi::*;
use vargc::{Complex64, Estimator};

use super::Case;
use super::inputs::Record;
use super::models::Model;

impl Case {
    /// An input and its stated length.
    pub(super) fn given(&self, values: &[f64]) -> (*const f64, usize) {
        (self.pointer(values.as_ptr()), self.count(values))
    }

    /// A matrix that links the states with the channels.
    pub(super) fn loadings(&self, length: usize) -> Vec<f64> {
        let size = self.real(self.pick(&[0.0, 0.1, 0.3, 0.3, 1.0, 1e4]));
        self.spoilt(self.noise(length).into_iter().map(|value| size * value).collect())
    }

    pub(super) fn given_state_space(&self, channels: usize) -> Option<Model> {
        let (states, options) = (self.pick(&[0, 1, 2, 2, 3, 9]), self.options(channels));
        let arrays = [
            self.coefficients(states, 1),
            self.loadings(channels * states),
            self.loadings(channels * states),
            self.covariance(channels),
        ];
        let [a, c, k, v] = arrays.each_ref().map(|values| self.given(values));
        let (n, m, options) = (self.size(channels), self.size(states), self.pointer(options.0));
        self.create(vargc_model_free, |out| {
            call!(
                self,
                vargc_model_from_state_space(n, m, a.0, a.1, c.0, c.1, k.0, k.1, v.0, v.1, options, out)
            )
        })
    }

    /// The spectrum of a moving average, which may vanish at some frequency.
    pub(super) fn given_spectrum(&self, channels: usize) -> Option<Model> {
        let (count, options) = (self.pick(&[1, 2, 3, 8, 33, 33, 64]), self.options(channels));
        let grid: Vec<f64> = (0..count).map(|index| 0.5 * index as f64 / (count - 1).max(1) as f64).collect();
        let (lagged, gain) = (self.coefficients(channels, 1), self.real(1.0));
        let mut values = Vec::new();
        for frequency in &grid {
            let delay = Complex64::cis(-TAU * frequency);
            let factor = |row: usize, column: usize| {
                f64::from(row == column) + lagged[row + channels * column] * delay
            };
            for slot in 0..channels * channels {
                let product = |inner| factor(slot % channels, inner) * factor(slot / channels, inner).conj();
                let entry = gain * (0..channels).map(product).sum::<Complex64>();
                values.extend([entry.re, entry.im]);
            }
        }
        let (grid, values) = (self.spoilt(grid), self.spoilt(values));
        let ((grid, count), (values, length)) = (self.given(&grid), self.given(&values));
        let (channels, options) = (self.size(channels), self.pointer(options.0));
        self.create(vargc_model_free, |out| {
            call!(self, vargc_model_from_cross_spectrum(channels, grid, count, values, length, options, out))
        })
    }

    /// Now and then, the same process in another form or running backward.
    pub(super) fn derived(&self, model: &Model) -> Option<Model> {
        let model = self.pointer(model.0);
        match self.below(8) {
            0 => self.create(vargc_model_free, |out| call!(self, vargc_model_to_state_space(model, out))),
            1 => {
                let options = self.options(1);
                self.create(vargc_model_free, |out| {
                    call!(self, vargc_model_reversed(model, self.pointer(options.0), out))
                })
            }
            _ => None,
        }
    }

    pub(super) fn estimate(&self, record: &Record) {
        let series = || self.pointer(record.handle.0);
        for _ in 0..2 {
            let (options, question) = (self.options(record.channels), self.question(record.channels, false));
            let (query, options) = (self.pointer(question.handle.0), self.pointer(options.0));
            let (diagonal, on_diagonal) = (self.diagonal(&question), question.on_diagonal());
            self.result(
                |out| call!(self, vargc_series_measure(series(), query, options, out)),
                move |name, place, value| {
                    if name == "orders" { on_diagonal(place, value) } else { diagonal(place, value) }
                },
            );
        }
        let settings = self.options(record.channels);
        let options = || self.pointer(settings.0);
        self.finite_result(|out| call!(self, vargc_series_coefficient_covariance(series(), options(), out)));
        self.set_estimator(
            &settings,
            self.pick(&[Estimator::StateSpace, Estimator::Multitaper, Estimator::Welch]),
        );
        self.finite_result(|out| call!(self, vargc_series_select_states(series(), options(), out)));
        self.finite_result(|out| call!(self, vargc_series_cross_spectrum(series(), options(), out)));
    }
}
