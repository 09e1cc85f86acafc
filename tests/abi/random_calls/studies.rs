//! Comparisons of two conditions, and of two groups of subjects.

use vargc::ffi::*;

use super::Case;

impl Case {
    pub(super) fn compare_conditions(&self, channels: usize) {
        let options = self.options(channels);
        let Some(first) = self.record_with(channels, 1 + self.below(4), &options) else { return };
        let other = self.or(channels, &[1, channels + 1]);
        let Some(second) = self.record_with(other, 2 + self.below(3), &options) else { return };
        let question = self.question(channels, false);
        let [first, second] = [&first, &second].map(|record| self.pointer(record.handle.0));
        let (query, diagonal) = (self.pointer(question.handle.0), self.diagonal(&question));
        self.result(
            |out| call!(self, vargc_series_compare(first, second, query, options.0, out)),
            move |_, place, value| diagonal(place, value),
        );
    }

    pub(super) fn compare_groups(&self) {
        let (options, shape) = (self.options(1), [(); 3].map(|()| 1 + self.below(3)));
        let entries = shape.iter().product();
        let (subjects, step) = (|| self.pick(&[0, 1, 2, 3, 7, 55]), self.pick(&[1e-9, 1e-9, 1.0, 10.0]));
        let table = |subjects: usize| {
            self.spoilt(
                self.noise(entries * subjects).iter().map(|value| step * (value / step).round()).collect(),
            )
        };
        let count = subjects();
        let (first, second) = (table(count), table(self.pick(&[count, count, subjects()])));
        let has_nan = first.iter().chain(&second).any(|value| value.is_nan());
        let (a, b, test) = (self.given(&first), self.given(&second), self.member(2));
        let is_ranked = test == vargc::UnpairedTest::MannWhitney as i32;
        self.result(
            |out| {
                call!(
                    self,
                    vargc_compare_unpaired(test, a.0, a.1, b.0, b.1, self.size(entries), options.0, out)
                )
            },
            move |name, _, value| match name {
                "statistic" | "effect" if value.is_infinite() => !is_ranked,
                "df" if is_ranked => value.is_nan(),
                _ => has_nan && value.is_nan(),
            },
        );
        let [variables, frequencies, times] = shape.map(|size| self.size(size));
        self.result(
            |out| {
                call!(
                    self,
                    vargc_compare_clusters(a.0, a.1, b.0, b.1, variables, frequencies, times, options.0, out)
                )
            },
            move |name, _, value| match name {
                "statistic" | "cluster_mass" | "threshold" if value.is_infinite() => true,
                _ => value.is_nan() && (has_nan || name == "cluster"),
            },
        );
    }
}
