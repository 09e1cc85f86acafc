//! The filter that takes from each row its forecast from the rows before it, or from those after it.

use std::ops::Range;

use super::forecast::{Forecast, Terms};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::vector::{add_scaled, vectorised};

/// Which rows of its trial a row is forecast from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Past,
    Future,
}

/// A filter over some of the frames of a series, which are its rows. Each row may have any width.
pub(super) struct Deviations<'a> {
    terms: &'a Terms,
    side: Side,
    /// For each row, the samples to the next one that is filtered; 0 if its trial has no more.
    distances: Vec<usize>,
    /// For each row, the forecast's scale and then its gains.
    steps: Vec<f64>,
}

/// What a filter carries from one block of rows to the next: for each term, a row of sums.
#[derive(Clone)]
pub(super) struct State {
    sums: Vec<f64>,
    next: Vec<f64>,
    width: usize,
}

impl<'a> Deviations<'a> {
    /// `frames` ascend, and each of `trials` is a range of them.
    pub(super) fn new(
        terms: &'a Terms,
        side: Side,
        frames: &[usize],
        trials: &[Range<usize>],
        context: &Context,
    ) -> Result<Self> {
        let stride = terms.count() + 1;
        let mut steps = limits::zeros("the guarded test", &[stride, frames.len()])?;
        let mut distances = limits::reserve("the guarded test", &[frames.len()])?;
        distances.resize(frames.len(), 0);
        for trial in trials {
            let mut forecast = Forecast::new(terms);
            let row =
                |step: usize| if side == Side::Past { trial.start + step } else { trial.end - 1 - step };
            for step in 1..trial.len() {
                let distance = frames[row(step)].abs_diff(frames[row(step - 1)]);
                distances[row(step - 1)] = distance;
                forecast.advance(distance);
                let out = &mut steps[row(step) * stride..][..stride];
                out[0] = forecast.scale;
                out[1..].copy_from_slice(&forecast.gains);
                if step % 4096 == 1 {
                    context.check()?;
                }
            }
        }
        Ok(Self { terms, side, distances, steps })
    }

    /// The state before any row.
    pub(super) fn start(&self, width: usize) -> State {
        let sums = vec![0.0; width * self.terms.count()];
        State { next: sums.clone(), sums, width }
    }

    /// Whether a row has too few others on this side for a forecast. Its deviation is then 0.
    pub(super) fn is_blind(&self, row: usize) -> bool {
        self.step(row).0 == 0.0
    }

    /// Whether a row is the last of its trial that is filtered.
    pub(super) fn is_last(&self, row: usize) -> bool {
        self.distances[row] == 0
    }

    #[inline(always)]
    fn step(&self, row: usize) -> (f64, &[f64]) {
        let step = &self.steps[row * (self.terms.count() + 1)..][..self.terms.count() + 1];
        (step[0], &step[1..])
    }

    /// Filters all the rows in place.
    pub(super) fn apply_to_all(&self, values: &mut [f64], width: usize) {
        self.apply(0..self.distances.len(), values, &mut self.start(width));
    }

    /// Filters a block of rows in place. Blocks must come in the order in which the filter runs.
    pub(super) fn apply(&self, rows: Range<usize>, values: &mut [f64], state: &mut State) {
        let (Terms { present, decay, .. }, width) = (self.terms, state.width);
        vectorised(
            #[inline(always)]
            || {
                for step in 0..rows.len() {
                    let place = if self.side == Side::Past { step } else { rows.len() - 1 - step };
                    let (scale, gains) = self.step(rows.start + place);
                    let (values, distance) =
                        (&mut values[place * width..][..width], self.distances[rows.start + place]);
                    if let [gain] = gains {
                        // A level alone, the usual case, needs one pass.
                        let kept = if distance == 0 { 0.0 } else { *decay };
                        for (value, sum) in values.iter_mut().zip(&mut state.sums) {
                            (*value, *sum) = (scale * (*value - gain * *sum), kept * (*sum + *value));
                        }
                        continue;
                    }
                    state.next[..width].copy_from_slice(values);
                    values.iter_mut().for_each(|value| *value *= scale);
                    for (term, gain) in gains.iter().enumerate() {
                        let sums = &mut state.sums[term * width..][..width];
                        add_scaled(values, -scale * gain, sums);
                        add_scaled(sums, present[term], &state.next[..width]);
                    }
                    self.age(state, distance, false);
                }
            },
        );
    }

    /// Applies the filter's transpose, which runs the other way in time.
    pub(super) fn apply_transposed(&self, rows: Range<usize>, values: &mut [f64], state: &mut State) {
        let (Terms { present, decay, .. }, width) = (self.terms, state.width);
        vectorised(
            #[inline(always)]
            || {
                for step in 0..rows.len() {
                    let place = if self.side == Side::Future { step } else { rows.len() - 1 - step };
                    let (scale, gains) = self.step(rows.start + place);
                    let (values, distance) =
                        (&mut values[place * width..][..width], self.distances[rows.start + place]);
                    if let [gain] = gains {
                        let kept = if distance == 0 { 0.0 } else { *decay };
                        for (value, sum) in values.iter_mut().zip(&mut state.sums) {
                            let (scaled, aged) = (scale * *value, kept * *sum);
                            (*value, *sum) = (scaled + aged, aged - gain * scaled);
                        }
                        continue;
                    }
                    self.age(state, distance, true);
                    values.iter_mut().for_each(|value| *value *= scale);
                    state.next[..width].copy_from_slice(values);
                    for (term, gain) in gains.iter().enumerate() {
                        let sums = &mut state.sums[term * width..][..width];
                        add_scaled(values, present[term], sums);
                        add_scaled(sums, -gain, &state.next[..width]);
                    }
                }
            },
        );
    }

    /// Carries the sums to the next row, or clears them between trials.
    #[inline(always)]
    fn age(&self, state: &mut State, distance: usize, transposed: bool) {
        let State { sums, next, width } = state;
        if distance == 0 {
            sums.fill(0.0);
        }
        for sample in 0..distance {
            let weight = if sample == 0 { self.terms.decay } else { 1.0 };
            next.fill(0.0);
            for &(row, column, value) in &self.terms.ageing {
                let (to, from) = if transposed { (column, row) } else { (row, column) };
                add_scaled(&mut next[to * *width..][..*width], weight * value, &sums[from * *width..]);
            }
            std::mem::swap(sums, next);
        }
    }
}
