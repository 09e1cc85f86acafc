//! The forecast of a sample from others of its trial, by a level, a trend and lines that slowly forget.

use std::f64::consts::TAU;

use crate::numerics::matrix::Matrix;

/// A term of which the others leave less than this share is not yet known from the samples seen.
const LEAST_SHARE: f64 = 1e-9;
/// A sample whose weight has fallen so far is forgotten.
const FORGOTTEN: f64 = 1e-13;

/// The terms of the forecast, as functions of a sample's age.
pub(super) struct Terms {
    /// Their values at age 0.
    pub(super) present: Vec<f64>,
    /// The entries of the matrix that ages them by a sample: row, column and value.
    pub(super) ageing: Vec<(usize, usize, f64)>,
    /// What a weight keeps from one sample to the next.
    pub(super) decay: f64,
    /// After so many samples the forecast no longer knows of a gap, or of where its trial began.
    pub(super) horizon: usize,
}

impl Terms {
    /// A polynomial of this degree, and a cosine and sine for each line, in cycles per sample.
    pub(super) fn new(memory: f64, degree: usize, lines: &[f64]) -> Self {
        let mut present = vec![0.0; degree + 1];
        present[0] = 1.0;
        let mut ageing: Vec<_> = (0..=degree).map(|term| (term, term, 1.0)).collect();
        ageing.extend((0..degree).map(|term| (term + 1, term, 1.0 / memory)));
        for line in lines {
            let (sine, cosine) = (TAU * line).sin_cos();
            let first = present.len();
            present.push(1.0);
            ageing.push((first, first, cosine));
            // At the Nyquist frequency there is no sine.
            if *line < 0.5 {
                present.push(0.0);
                let second = first + 1;
                ageing.extend([(first, second, -sine), (second, first, sine), (second, second, cosine)]);
            }
        }
        let decay = 1.0 - 1.0 / memory;
        // A polynomial's terms grow with their age, and so are forgotten later.
        let horizon = present.len() + (FORGOTTEN.ln() / decay.ln() * (1.0 + 0.25 * degree as f64)) as usize;
        Self { present, ageing, decay, horizon }
    }

    pub(super) fn count(&self) -> usize {
        self.present.len()
    }
}

/// The weighted cross-products of the terms over the samples seen, and the gains that follow from them.
pub(super) struct Forecast<'a> {
    terms: &'a Terms,
    /// With the weights, and with their squares.
    products: [Matrix; 2],
    scratch: Matrix,
    seen: usize,
    /// Those of them since the last gap that turned the terms.
    unbroken: usize,
    /// They take the weighted sums of the samples times the terms to the forecast.
    pub(super) gains: Vec<f64>,
    /// It gives a deviation of white noise the variance of a sample. It is 0 while there is no forecast.
    pub(super) scale: f64,
}

impl<'a> Forecast<'a> {
    pub(super) fn new(terms: &'a Terms) -> Self {
        let (blank, gains) = (Matrix::zeros(terms.count(), terms.count()), vec![0.0; terms.count()]);
        let products = [blank.clone(), blank.clone()];
        Self { terms, products, scratch: blank, seen: 0, unbroken: 0, gains, scale: 0.0 }
    }

    /// Takes in a sample, and gets ready for one that comes `distance` samples on. A gap between them
    /// turns the terms, but nothing is forgotten in it.
    pub(super) fn advance(&mut self, distance: usize) {
        let Terms { present, decay, horizon, .. } = self.terms;
        self.unbroken = if distance == 1 || present.len() == 1 { self.unbroken + 1 } else { 0 };
        if self.unbroken > *horizon {
            return;
        }
        for (products, weight) in self.products.iter_mut().zip([*decay, decay * decay]) {
            for (mut column, factor) in products.column_iter_mut().zip(present) {
                column.iter_mut().zip(present).for_each(|(sum, term)| *sum = weight * (*sum + factor * term));
            }
            // Each turn ages one side of the symmetric matrix, and transposes it.
            for _ in 0..2 * distance {
                self.scratch.fill(0.0);
                for &(row, column, value) in &self.terms.ageing {
                    (0..present.len())
                        .for_each(|other| self.scratch[(other, row)] += value * products[(column, other)]);
                }
                std::mem::swap(products, &mut self.scratch);
            }
        }
        self.seen += 1;
        if self.seen < present.len() || !self.solve() {
            self.gains.fill(0.0);
            self.scale = 0.0;
            return;
        }
        let along = |gains: &[f64], column: &[f64]| gains.iter().zip(column).map(|(a, b)| a * b).sum::<f64>();
        let columns = self.products[1].as_slice().chunks_exact(present.len()).zip(&self.gains);
        let noise: f64 = columns.map(|(column, gain)| gain * along(&self.gains, column)).sum();
        self.scale = (1.0 + noise.max(0.0)).sqrt().recip();
    }

    /// Finds the gains by elimination. It runs for every sample, so unlike the usual solves it allocates nothing.
    fn solve(&mut self) -> bool {
        let (size, work, gains) = (self.gains.len(), &mut self.scratch, &mut self.gains);
        work.copy_from(&self.products[0]);
        gains.copy_from_slice(&self.terms.present);
        for step in 0..size {
            let pivot = work[(step, step)];
            if pivot <= LEAST_SHARE * self.products[0][(step, step)] {
                return false;
            }
            for column in step + 1..size {
                let factor = work[(column, step)] / pivot;
                gains[column] -= factor * gains[step];
                (column..size).for_each(|row| work[(row, column)] -= factor * work[(row, step)]);
            }
        }
        for step in (0..size).rev() {
            let known: f64 = (step + 1..size).map(|row| work[(row, step)] * gains[row]).sum();
            gains[step] = (gains[step] - known) / work[(step, step)];
        }
        true
    }
}
