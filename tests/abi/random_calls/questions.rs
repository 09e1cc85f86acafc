//! Random queries.

use std::ptr::null;

use vargc::ffi::*;
use vargc::{Choice, Measure, Property, Query, Status};

use super::Case;
use crate::api::{self, Handle};

/// A query, and the layout of its result.
pub(super) struct Question {
    pub(super) handle: Handle<Query>,
    pub(super) measure: Measure,
    /// The number of channels or groups, if the result has every pair of them.
    side: Option<usize>,
    /// The entries at each frequency.
    pub(super) width: usize,
    pub(super) targets: usize,
    pub(super) is_spectrum: bool,
}

fn has(measure: Measure, property: Property) -> bool {
    vargc_measure_properties(measure as i32) & property as u32 != 0
}

impl Question {
    /// Allows NaN on the diagonal, whatever the measure.
    pub(super) fn on_diagonal(&self) -> impl Fn(usize, f64) -> bool + Copy + use<> {
        let side = self.side;
        move |place, value| value.is_nan() && side.is_some_and(|n| (place % (n * n)).is_multiple_of(n + 1))
    }
}

impl Case {
    /// Allows NaN where a channel meets itself: if the measure has no such value, or no pair's fit gives it.
    pub(super) fn diagonal(&self, question: &Question) -> impl Fn(usize, f64) -> bool + Copy + use<> {
        let by_pairs = self.settings.borrow().contains(&(OptionKey::PairFits, 1.0));
        let is_empty = by_pairs || !has(question.measure, Property::Diagonal);
        let on_diagonal = question.on_diagonal();
        move |place, value| is_empty && on_diagonal(place, value)
    }

    pub(super) fn frequencies(&self, count: usize) -> Vec<f64> {
        let frequency =
            |_| self.pick(&[0.0, 0.5, 0.25, 0.005 * self.below(101) as f64, 0.001 * self.below(501) as f64]);
        self.spoilt((0..count).map(frequency).collect())
    }

    /// Any query; with `plain`, mostly one for GC of a link in time.
    pub(super) fn question(&self, channels: usize, plain: bool) -> Question {
        let plain = plain && !self.misbehaves();
        let number = if plain { 0 } else { self.pick(&[self.member(5), self.member(Measure::ALL.len())]) };
        let made = self.create(vargc_query_free, |out| call!(self, vargc_query_new(number, out)));
        let (handle, number) = made.map_or_else(|| (api::query("gc"), 0), |handle| (handle, number));
        let measure = Measure::from_number(number.into()).unwrap();
        let side = has(measure, Property::Links).then_some(channels);
        let width = match side {
            Some(side) => side * side,
            None if has(measure, Property::Diagonal) => channels,
            None => 1,
        };
        let mut question = Question { handle, measure, side, width, targets: 0, is_spectrum: false };
        self.set_links(&mut question, channels, plain);
        self.set_method(&question, channels, plain);
        if !has(measure, Property::Time) || !plain && self.chance(0.6) {
            self.set_domain(&mut question);
        }
        self.sized(|length| {
            let query = self.pointer(question.handle.0);
            call!(self, vargc_query_shape(query, self.size(channels), self.integers(length), length))
        });
        question
    }

    fn set_links(&self, question: &mut Question, channels: usize, plain: bool) {
        let (handle, order) = (question.handle.0, self.shuffled(channels));
        let query = || self.pointer(handle);
        let is_conditional = has(question.measure, Property::Conditional);
        let (sources, rest) = order.split_at(1 + self.below(channels - 1));
        let (targets, given) = rest.split_at(rest.len().min(1 + self.below(rest.len())));
        question.targets = self.count(targets);
        if plain || self.chance(if is_conditional { 0.35 } else { 0.1 }) {
            let (from, to) = (self.pointer(sources.as_ptr()), self.pointer(targets.as_ptr()));
            let (sources, targets) = (self.count(sources), question.targets);
            if call!(self, vargc_query_set_link(query(), from, sources, to, targets)) == Status::Ok {
                (question.side, question.width) = (None, 1);
            }
        } else if self.chance(0.15) {
            let some = |channels: &[usize]| (0..3).map(|_| self.pick(channels)).collect::<Vec<_>>();
            let (from, to) = (some(sources), some(if targets.is_empty() { sources } else { targets }));
            let count = self.or(1 + self.below(3), &[0, usize::MAX]);
            let (from, to) = (self.pointer(from.as_ptr()), self.pointer(to.as_ptr()));
            if call!(self, vargc_query_set_pairs(query(), from, to, count)) == Status::Ok {
                (question.side, question.width) = (None, count);
            }
        } else if self.chance(0.3) {
            self.set_groups(question, &[sources, targets, given][..2 + self.below(given.len().min(1) + 1)]);
        }
        if is_conditional && self.chance(0.4) || self.misbehaves() {
            let count = self.below(given.len() + 1);
            call!(self, vargc_query_set_given(query(), self.pointer(given.as_ptr()), count));
        }
    }

    fn set_groups(&self, question: &mut Question, groups: &[&[usize]]) {
        let (handle, all) = (question.handle.0, groups.concat());
        let sizes: Vec<usize> = groups.iter().map(|group| self.size(group.len())).collect();
        let words: Vec<_> = groups.iter().map(|_| self.word()).collect();
        let names: Vec<_> = words.iter().map(|word| self.pointer(word.as_ptr()).cast_const()).collect();
        let (names, count) = (self.pick(&[names.as_ptr(), null()]), self.count(&sizes));
        let (query, channels, sizes) =
            (self.pointer(handle), self.pointer(all.as_ptr()), self.pointer(sizes.as_ptr()));
        if call!(self, vargc_query_set_groups(query, channels, self.count(&all), sizes, names, count))
            == Status::Ok
        {
            (question.side, question.width) = (Some(count), count * count);
        }
        if self.chance(0.4) {
            let amount = self.real(self.pick(&[1.0, 1.0, 2.0, 0.9]));
            call!(self, vargc_query_set_components(self.pointer(handle), self.member(3), amount));
        }
    }

    fn set_method(&self, question: &Question, channels: usize, plain: bool) {
        let (measure, query) = (question.measure, || self.pointer(question.handle.0));
        let is_granger = has(measure, Property::Granger);
        if is_granger && self.chance(0.2) || self.misbehaves() {
            call!(self, vargc_query_set_scale(query(), self.member(2)));
        }
        if !plain && self.chance(0.25) {
            call!(self, vargc_query_set_direction(query(), self.member(4)));
        }
        if has(measure, Property::ZeroLagOrder) && self.chance(0.5) || self.misbehaves() {
            let order = self.shuffled(channels);
            call!(
                self,
                vargc_query_set_zero_lag_order(query(), self.pointer(order.as_ptr()), self.count(&order))
            );
        }
        if measure == Measure::Cut || self.misbehaves() {
            let (square, lagged_only) = (channels * channels, self.chance(0.5));
            let cut: Vec<u8> = (0..square * (1 + self.below(3)))
                .map(|slot| self.pick(&[0, 1, 255]) * u8::from(slot >= square || !lagged_only))
                .collect();
            call!(self, vargc_query_set_cut(query(), self.pointer(cut.as_ptr()), self.count(&cut)));
        }
        if measure == Measure::Cut || !plain && is_granger && self.chance(0.2) {
            call!(self, vargc_query_set_solver(query(), self.member(3)));
            // The default of 100 lags would take most of the test's time.
            while call!(self, vargc_query_set_lags(query(), self.size(self.below(8)))) != Status::Ok {}
        }
    }

    fn set_domain(&self, question: &mut Question) {
        let (query, mut list) = (self.pointer(question.handle.0), self.frequencies(2 + 2 * self.below(2)));
        question.is_spectrum = self.chance(0.6);
        if question.is_spectrum {
            call!(self, vargc_query_set_frequencies(query, self.pointer(list.as_ptr()), self.count(&list)));
            return;
        }
        list.sort_by(f64::total_cmp);
        let (edges, count) = (self.pointer(list.as_ptr()), self.count(&list) / 2);
        call!(self, vargc_query_set_bands(query, edges, count, self.member(2)));
        if self.chance(0.3) {
            call!(self, vargc_query_set_hertz(query, self.member(2)));
        }
    }
}
