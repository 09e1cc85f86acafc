//! The calls that follow MVGC's conventions.

use vargc::ffi::*;

use super::Case;
use super::inputs::Record;

impl Case {
    pub(super) fn follow_conventions(&self, record: &Record) {
        let (channels, settings) = (record.channels, self.options(record.channels));
        let (series, options) = (|| self.pointer(record.handle.0), || self.pointer(settings.0));
        // An order that cannot be fitted is NaN.
        self.result(
            |out| call!(self, vargc_series_order_table(series(), options(), out)),
            |_, _, value| value.is_nan(),
        );
        let lags = self.size(self.below(8));
        self.finite_result(|out| call!(self, vargc_series_sample_moments(series(), lags, options(), out)));
        let [past, future, states] = [4, 4, 3].map(|end| self.size(self.below(end) + self.below(2)));
        self.finite_result(|out| {
            call!(self, vargc_series_subspace_fit(series(), past, future, states, options(), out))
        });

        let order = if self.chance(0.5) { self.shuffled(channels) } else { Vec::new() };
        let (sources, targets) = order.split_at(order.len() / 2);
        let targets = &targets[..targets.len().min(1 + self.below(3))];
        let [from, to] = [sources, targets].map(|set| (self.pointer(set.as_ptr()), self.count(set)));
        let covariance = if self.chance(0.3) { self.covariance(channels) } else { Vec::new() };
        let ((full, length), reduced) = (self.given(&covariance), self.size(self.below(4)));
        let is_whole = from.1 + to.1 == 0;
        self.result(
            |out| {
                call!(
                    self,
                    vargc_series_refit_test(
                        series(),
                        from.0,
                        from.1,
                        to.0,
                        to.1,
                        full,
                        length,
                        reduced,
                        options(),
                        out
                    )
                )
            },
            move |_, place, value| value.is_nan() && is_whole && place.is_multiple_of(channels + 1),
        );
    }

    pub(super) fn filter_system(&self, channels: usize) {
        let (states, options) = (self.below(5), self.options(channels));
        let arrays = [
            self.coefficients(states, 1),
            self.loadings(channels * states),
            self.covariance(channels + states),
        ];
        let [a, c, noise] = arrays.each_ref().map(|values| self.given(values));
        let (n, m, options) = (self.size(channels), self.size(states), self.pointer(options.0));
        self.finite_result(|out| {
            call!(self, vargc_innovations_form(n, m, a.0, a.1, c.0, c.1, noise.0, noise.1, options, out))
        });
    }

    pub(super) fn smooth_draws(&self) {
        let argument = |_| self.real(self.pick(&[0.0, 1.0, 0.05, 0.5, 1e-40, 1.0 - 1e-12]));
        let arguments: Vec<f64> = (0..1 + self.below(3)).map(argument).collect();
        let (count, step) =
            (arguments.len() * self.pick(&[0, 1, 2, 5, 60, 60]), self.pick(&[1e-9, 1e-9, 1.0, 10.0]));
        let draws =
            self.spoilt(self.noise(count).iter().map(|value| step * (value / step).round()).collect());
        let has_nan = draws.iter().chain(&arguments).any(|value| value.is_nan());
        let (low, high) = (self.real(self.pick(&[0.0, 0.2])), self.real(self.pick(&[0.2, 0.9, 1.0])));
        let ((draws, count), (arguments, length)) = (self.given(&draws), self.given(&arguments));
        let (function, options) = (self.member(4), self.options(1));
        let is_quantile = function >= vargc::Function::Quantile as i32;
        let values = self.numbers(length, move |_, value| if value.is_nan() { has_nan } else { is_quantile });
        call!(
            self,
            vargc_smoothed_distribution(
                function,
                draws,
                count,
                arguments,
                low,
                high,
                self.member(2),
                options.0,
                values,
                length
            )
        );
    }
}
