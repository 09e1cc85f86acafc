//! Every call that takes a series, or plain arrays.

use std::ptr::null;

use vargc::ffi::*;

use super::Case;
use super::inputs::Record;

/// No random options choose a higher order than this.
const HIGHEST_ORDER: usize = 25;

fn infinite(_: usize, value: f64) -> bool {
    value.is_infinite()
}

impl Case {
    pub(super) fn use_record(&self, record: &Record) {
        let (channels, frames, settings) =
            (record.channels, record.runs.len(), self.options(record.channels));
        let (series, options) = (|| self.pointer(record.handle.0), || self.pointer(settings.0));
        call!(self, vargc_series_size(series(), self.integers(1), self.integers(1)));
        self.sized(|n| {
            call!(self, vargc_series_samples(series(), self.numbers(n, record.unpredictable(0, channels)), n))
        });
        let (lags, best) = (self.size(self.below(8)), self.length(3));
        self.sized(|n| {
            call!(self, vargc_series_autocovariances(series(), lags, options(), self.finite(n), n))
        });
        self.sized(|n| {
            let curves = self.numbers(n, move |place, value| value.is_nan() && place % (n / 4) > 0);
            call!(self, vargc_series_select_order(series(), options(), curves, n, self.integers(best), best))
        });
        self.create(vargc_series_free, |out| call!(self, vargc_series_surrogate(series(), options(), out)));

        let (order, width) = (self.below(4), self.length(channels));
        let residuals =
            self.spoilt(self.noise(channels * record.runs.iter().filter(|&&run| run > order).count()));
        let (data, length) = (self.pointer(residuals.as_ptr()), self.count(&residuals));
        let [statistic, p_value, share] = [(); 3].map(|()| self.finite(width));
        // MVGC's adjustment can leave no degrees of freedom, and then has no value.
        let (adjusted, consistency, order) =
            (self.numbers(width, |_, value| value.is_nan()), self.finite(1), self.size(order));
        call!(
            self,
            vargc_series_score_residuals(
                series(),
                data,
                length,
                order,
                statistic,
                p_value,
                share,
                adjusted,
                width,
                consistency
            )
        );

        for question in [self.question(channels, true), self.question(channels, false)] {
            let (query, diagonal) = (|| self.pointer(question.handle.0), self.diagonal(&question));
            self.sized(|n| {
                let [statistic, p_value, df1] = [(); 3].map(|()| self.numbers(n, diagonal));
                let df2 =
                    self.numbers(n, move |place, value| diagonal(place, value) || value == f64::INFINITY);
                call!(
                    self,
                    vargc_series_test(
                        series(),
                        query(),
                        options(),
                        statistic,
                        p_value,
                        df1,
                        df2,
                        n,
                        self.integers(1)
                    )
                )
            });
            self.result(
                |out| call!(self, vargc_series_test_result(series(), query(), options(), out)),
                move |name, place, value| diagonal(place, value) || (name == "df2" && value == f64::INFINITY),
            );
            let (window, step, mut count) =
                (self.size(self.below(frames)), self.size(10 + self.below(60)), 0);
            call!(self, vargc_series_count_windows(series(), window, step, self.pointer(&raw mut count)));
            self.sized(|n| {
                let (values, count) = (self.numbers(n, diagonal), self.length(count));
                let (orders, statuses) = (self.integers(count), self.integers(count));
                call!(
                    self,
                    vargc_series_measure_windows(
                        series(),
                        query(),
                        window,
                        step,
                        options(),
                        values,
                        n,
                        orders,
                        statuses,
                        count
                    )
                )
            });
            self.sized(|n| {
                let (targets, local) = (self.length(question.targets), |n| {
                    self.numbers(n, record.unpredictable(HIGHEST_ORDER, 1))
                });
                let (all, gc, orders) = (n * targets, self.finite(targets), self.integers(targets));
                call!(
                    self,
                    vargc_series_local_map(
                        series(),
                        query(),
                        options(),
                        local(all),
                        all,
                        local(n),
                        n,
                        gc,
                        orders,
                        targets
                    )
                )
            });
        }
    }

    /// Mostly none; or draws of this size that the caller brings.
    fn draws(&self, size: usize) -> Option<Vec<f64>> {
        self.chance(0.2).then(|| self.spoilt(self.noise(size * self.below(5))))
    }

    /// These never get NULL options, whose thousand replicates would take most of the test's time.
    pub(super) fn resample(&self, record: &Record) {
        let (settings, question) = (self.options(record.channels), self.question(record.channels, false));
        let (series, query, options) =
            (|| self.pointer(record.handle.0), || self.pointer(question.handle.0), settings.0);
        let lend = |draws: &Option<Vec<f64>>| {
            draws.as_ref().map_or((null(), 0), |draws| (draws.as_ptr(), self.count(draws)))
        };
        let diagonal = self.diagonal(&question);
        let bound = move |place: usize, value: f64| diagonal(place, value) || value.is_infinite();
        self.sized(|n| {
            call!(
                self,
                vargc_series_surrogate_draws(series(), query(), options, self.numbers(n, diagonal), n)
            )
        });
        self.sized(|n| {
            call!(
                self,
                vargc_series_bootstrap_draws(series(), query(), options, self.numbers(n, diagonal), n)
            )
        });
        self.sized(|n| {
            let draws = self.draws(n);
            let ((draws, length), [observed, p_value]) =
                (lend(&draws), [(); 2].map(|()| self.numbers(n, diagonal)));
            let (threshold, order) = (self.numbers(n, bound), self.integers(1));
            call!(
                self,
                vargc_series_surrogate_test(
                    series(),
                    query(),
                    draws,
                    length,
                    options,
                    observed,
                    p_value,
                    threshold,
                    n,
                    order
                )
            )
        });
        let draws = self.draws(question.width);
        let (draws, length) = lend(&draws);
        self.result(
            |out| call!(self, vargc_series_surrogate_result(series(), query(), draws, length, options, out)),
            move |name, place, value| diagonal(place, value) || (name == "threshold" && value.is_infinite()),
        );
        self.sized(|n| {
            let (draws, observed) = (self.draws(n), self.numbers(n, diagonal));
            let ((draws, length), [lower, upper]) = (lend(&draws), [(); 2].map(|()| self.numbers(n, bound)));
            call!(
                self,
                vargc_series_bootstrap(
                    series(),
                    query(),
                    draws,
                    length,
                    options,
                    observed,
                    lower,
                    upper,
                    n,
                    self.integers(1)
                )
            )
        });

        let link = self.question(record.channels, true);
        let edges: Vec<usize> = (0..self.below(3))
            .flat_map(|_| [self.size(self.below(20)), self.size(20 + self.below(30))])
            .collect();
        let (query, windows, count) =
            (|| self.pointer(link.handle.0), self.pointer(edges.as_ptr()), edges.len() / 2);
        self.sized(|n| {
            call!(
                self,
                vargc_series_local_draws(series(), query(), windows, count, options, self.finite(n), n)
            )
        });
        self.sized(|n| {
            let draws = self.draws(n + VARGC_LOCAL_QUANTILES);
            let ((draws, length), observed, p_value) = (lend(&draws), self.finite(n), self.finite(n));
            let [threshold, lower, upper] = [n, 1, 1].map(|length| self.numbers(length, infinite));
            call!(
                self,
                vargc_series_local_test(
                    series(),
                    query(),
                    windows,
                    count,
                    draws,
                    length,
                    options,
                    observed,
                    p_value,
                    threshold,
                    n,
                    lower,
                    upper
                )
            )
        });
    }

    pub(super) fn use_arrays(&self) {
        let settings = self.options(1);
        let (options, data) = (|| self.pointer(settings.0), |values: &[f64]| self.pointer(values.as_ptr()));
        let argument = |_| self.real(self.pick(&[0.0, 1.0, 0.05, 0.5, 1e-40, 1.0 - 1e-12, f64::NAN]));
        let arguments: Vec<f64> = (0..1 + self.below(3)).map(argument).collect();
        let length = self.count(&arguments);
        let values =
            |also: bool| {
                let arguments = arguments.clone();
                self.numbers(length, move |place, value| {
                    if value.is_nan() { also || arguments[place].is_nan() } else { value > 0.0 }
                })
            };
        let df = || self.real(self.pick(&[0.01, 1.0, 2.0, 30.0, 1e5]));
        let (df2, shift) =
            (self.pick(&[df(), f64::INFINITY]), || self.real(self.pick(&[0.0, 0.0, 0.01, 3.0])));
        call!(
            self,
            vargc_distribution(
                self.member(4),
                df(),
                df2,
                shift(),
                data(&arguments),
                options(),
                values(false),
                length
            )
        );
        let [order, targets, sources, given] = [(); 4].map(|()| self.size(1 + self.below(4)));
        let (function, observations) = (self.member(4), self.size(self.below(200)));
        call!(
            self,
            vargc_gc_distribution(
                function,
                observations,
                order,
                targets,
                sources,
                given,
                shift(),
                data(&arguments),
                options(),
                values(false),
                length
            )
        );
        call!(self, vargc_adjust(self.member(6), data(&arguments), values(false), length));

        let size = arguments.len() * self.pick(&[0, 1, 2, 5, 60]);
        let table = || {
            self.spoilt(
                self.noise(size).into_iter().map(|value| self.pick(&[value, value.round()])).collect(),
            )
        };
        let (first, second) = (table(), table());
        let has_nan = first.iter().chain(&second).any(|value| value.is_nan());
        call!(
            self,
            vargc_empirical_distribution(
                self.member(4),
                data(&first),
                self.count(&first),
                data(&arguments),
                values(has_nan),
                length
            )
        );
        let [statistic, p_value, effect] =
            [(); 3].map(|()| self.numbers(length, move |_, value| has_nan || value.is_infinite()));
        call!(
            self,
            vargc_compare(
                self.member(3),
                data(&first),
                data(&second),
                self.count(&first),
                options(),
                statistic,
                p_value,
                effect,
                self.integers(length),
                length
            )
        );

        let (count, has_huge) = (size / arguments.len(), first.iter().any(|value| value.abs() > 1e300));
        let grid = self.spoilt((0..count).map(|index| index as f64 / (count - 1).max(1) as f64).collect());
        let (low, high, means) = (
            self.real(self.pick(&[0.0, 0.3])),
            self.real(self.pick(&[0.31, 1.0])),
            self.numbers(length, move |_, _| has_nan || has_huge),
        );
        call!(
            self,
            vargc_sampled_band(
                data(&first),
                self.count(&first),
                data(&grid),
                self.count(&grid),
                low,
                high,
                self.member(2),
                means,
                length
            )
        );
    }
}
