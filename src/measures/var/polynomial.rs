//! The spectra of all pairs as ratios of polynomials, with one denominator per source.

use num_complex::Complex64;

use crate::error::Result;
use crate::measures::Spectrum;
use crate::measures::filters::{Errors, StateErrors};
use crate::numerics::complex::{Resolvent, delay};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, outer, product};
use crate::numerics::roots::clearance;
use crate::numerics::vector::{LogPower, vectorised};

/// A value whose polynomial may be further than this from the truth, relatively, is solved for.
const ACCURACY: f64 = 5e-11;
/// Coefficients less accurate than this cannot place their roots.
const ROOT_ACCURACY: f64 = 1e-11;
const PAIRS_PER_TILE: usize = 96;
const FREQUENCIES_PER_TILE: usize = 8;

impl Errors for StateErrors {
    type Column = Source;

    fn column(self, source: usize, unmixing: Option<&Matrix>) -> Result<Source> {
        let output =
            if let Some(unmixing) = unmixing { product(unmixing, &self.output) } else { self.output };
        Ok(Source::new(self.transition, self.drive.transpose().remove_row(source), output))
    }

    fn spectrum(columns: Vec<Source>, first: usize, time: &[f64]) -> Box<dyn Spectrum> {
        Box::new(Ratios::new(columns, first, time))
    }
}

/// For each target, `1 + delay * output * inverse(I - delay * transition) * input`.
pub(crate) struct Source {
    resolvent: Resolvent,
    /// A row per target, in the resolvent's basis.
    input: Matrix,
    output: Matrix,
    /// A row of coefficients per target, and a last one for the denominator.
    polynomials: Matrix,
    /// How far rounding may have moved each polynomial on the unit circle.
    errors: Vec<f64>,
}

impl Source {
    fn new(transition: Matrix, input: Matrix, output: Matrix) -> Self {
        let (targets, order) = input.shape();
        // The impulse response, times the denominator, ends after `order` terms and is the numerator.
        let mut response = Matrix::zeros(targets + 1, order + 1);
        response.column_mut(0).fill(1.0);
        let (mut state, mut bulk) = (input.clone(), vec![1.0; targets + 1]);
        for response in response.as_mut_slice().chunks_exact_mut(targets + 1).skip(1) {
            for (state, output) in
                state.as_slice().chunks_exact(targets).zip(output.as_slice().chunks_exact(targets))
            {
                for ((sum, bulk), (state, output)) in
                    response.iter_mut().zip(&mut bulk).zip(state.iter().zip(output))
                {
                    *sum += state * output;
                    *bulk += (state * output).powi(2);
                }
            }
            state = outer(&state, &transition);
        }
        let resolvent = Resolvent::new(transition);
        let denominator = denominator(&resolvent, order);
        let convolution = Matrix::from_fn(order + 1, order + 1, |row, column| {
            column.checked_sub(row).map_or(0.0, |lag| denominator[lag])
        });
        let size: f64 = denominator.iter().map(|value| value.abs()).sum();
        let errors = bulk.iter().map(|bulk| 2.0 * f64::EPSILON * size * bulk.sqrt()).collect();
        let (input, output) = (product(&input, &resolvent.basis), product(&output, &resolvent.basis));
        Self { resolvent, input, output, polynomials: product(&response, &convolution), errors }
    }

    /// The ratios of these targets, without the polynomials.
    fn solve(&self, rows: &[usize], delay: Complex64) -> Vec<Complex64> {
        let (targets, order) = self.input.shape();
        let mut states = Vec::with_capacity(rows.len() * order);
        for &row in rows {
            states.extend(self.input.as_slice()[row..].iter().step_by(targets).map(|value| delay * value));
        }
        self.resolvent.solve(delay, &mut states, &mut Vec::new());
        let ratio = |(&row, state): (&usize, &[Complex64])| {
            let outputs = self.output.as_slice()[row..].iter().step_by(targets);
            1.0 + state.iter().zip(outputs).map(|(state, output)| state * output).sum::<Complex64>()
        };
        rows.iter().zip(states.chunks_exact(order)).map(ratio).collect()
    }
}

/// `det(I - delay * transition)` by an inverse DFT of its values on the unit circle. Multiplying out
/// the eigenvalues loses most digits at high orders.
fn denominator(resolvent: &Resolvent, order: usize) -> Vec<f64> {
    let count = order + 1;
    let nodes: Vec<Complex64> = (0..count).map(|node| delay(node as f64 / count as f64)).collect();
    let (mut coefficients, mut scratch) = (vec![0.0; count], Vec::new());
    for node in 0..=count / 2 {
        let mirrored = if node == 0 || 2 * node == count { 1.0 } else { 2.0 };
        let value = resolvent.solve(nodes[node], &mut [], &mut scratch) * (mirrored / count as f64);
        for (lag, coefficient) in coefficients.iter_mut().enumerate() {
            *coefficient += (value * nodes[node * lag % count].conj()).re;
        }
    }
    coefficients
}

/// Every array has an entry per `[target, source]`, and each denominator stands on the diagonal, so
/// one pass evaluates them all.
struct Ratios {
    sources: Vec<Source>,
    /// The channel that the first source is.
    first: usize,
    /// A column per power of the delay.
    coefficients: Matrix,
    time: Vec<f64>,
    /// The least power that a polynomial gives accurately.
    floor: Vec<f64>,
}

impl Ratios {
    fn new(sources: Vec<Source>, first: usize, time: &[f64]) -> Self {
        let (channels, terms) = sources[0].polynomials.shape();
        let place = |out: &mut [f64], values: &[f64], source: usize| {
            out[source * channels..][..channels].copy_from_slice(values);
            out[source * channels..][first + source..channels].rotate_right(1);
        };
        let (mut coefficients, mut floor) = (Matrix::zeros(time.len(), terms), vec![0.0; time.len()]);
        for (index, source) in sources.iter().enumerate() {
            let columns = coefficients.as_mut_slice().chunks_exact_mut(time.len());
            columns
                .zip(source.polynomials.as_slice().chunks_exact(channels))
                .for_each(|(out, values)| place(out, values, index));
            place(&mut floor, &source.errors, index);
        }
        floor.iter_mut().for_each(|error| *error = (*error / ACCURACY).powi(2));
        let time = time.iter().map(|value| if value.is_nan() { 0.0 } else { *value }).collect();
        Self { sources, first, coefficients, time, floor }
    }

    fn channels(&self) -> usize {
        self.time.len() / self.sources.len()
    }

    /// Writes `time - log |polynomial|^2`, or NaN where that would not be accurate.
    fn write_log_powers(&self, delays: &[Complex64], out: &mut [f64]) {
        let (pairs, terms) = self.coefficients.shape();
        // For each frequency, a column of cosines and one of sines.
        let mut waves = vec![0.0; 2 * terms * delays.len()];
        for (waves, delay) in waves.chunks_exact_mut(2 * terms).zip(delays) {
            let mut power = Complex64::ONE;
            for term in 0..terms {
                (waves[term], waves[terms + term]) = (power.re, power.im);
                power *= delay;
            }
        }
        let mut tile = [0.0; 2 * PAIRS_PER_TILE * FREQUENCIES_PER_TILE];
        for first in (0..pairs).step_by(PAIRS_PER_TILE) {
            let rows = PAIRS_PER_TILE.min(pairs - first);
            let (offset, floor) = (&self.time[first..], &self.floor[first..]);
            for (waves, out) in waves
                .chunks(2 * terms * FREQUENCIES_PER_TILE)
                .zip(out.chunks_mut(pairs * FREQUENCIES_PER_TILE))
            {
                let columns = waves.len() / terms;
                let tile = &mut tile[..rows * columns];
                tile.fill(0.0);
                let left = Columns::new(&self.coefficients.as_slice()[first..], pairs);
                Product {
                    rows,
                    columns,
                    depth: terms,
                    factor: 1.0,
                    left,
                    right: View::by_columns(waves, terms),
                }
                .add_to(tile, rows);
                for (parts, out) in tile.chunks_exact(2 * rows).zip(out.chunks_exact_mut(pairs)) {
                    let (real, imaginary) = parts.split_at(rows);
                    LogPower { real, imaginary, offset, floor }.write(&mut out[first..first + rows]);
                }
            }
        }
    }

    #[cold]
    fn repair(&self, column: usize, delay: Complex64, out: &mut [f64]) {
        let source = self.first + column;
        let target = |row: usize| row + usize::from(row >= source);
        let rows: Vec<usize> = (0..out.len() - 1).filter(|&row| out[target(row)].is_nan()).collect();
        for (&row, ratio) in rows.iter().zip(self.sources[column].solve(&rows, delay)) {
            out[target(row)] = self.time[column * out.len() + target(row)] - ratio.norm_sqr().ln();
        }
    }
}

impl Spectrum for Ratios {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        let channels = self.channels();
        let delays: Vec<Complex64> = frequencies.iter().map(|&frequency| delay(frequency)).collect();
        self.write_log_powers(&delays, out);
        vectorised(
            #[inline(always)]
            || {
                for (&delay, out) in delays.iter().zip(out.chunks_exact_mut(self.time.len())) {
                    for (column, out) in out.chunks_exact_mut(channels).enumerate() {
                        let source = self.first + column;
                        let (denominator, mut inaccurate) = (out[source], false);
                        for value in out.iter_mut() {
                            *value -= denominator;
                            inaccurate |= value.is_nan();
                        }
                        if inaccurate {
                            self.repair(column, delay, out);
                        }
                        out[source] = f64::NAN;
                    }
                }
            },
        );
    }

    fn work_per_frequency(&self) -> f64 {
        (self.time.len() * (self.coefficients.ncols() + 12)) as f64
    }

    /// The mean falls short exactly when the numerator has a root inside the unit circle.
    fn flags(&self) -> Option<Vec<bool>> {
        if self.floor.iter().any(|floor| floor.sqrt() * ACCURACY > ROOT_ACCURACY) {
            return None;
        }
        let is_link = |slot: usize| slot % self.channels() != self.first + slot / self.channels();
        let rows = self.coefficients.row_iter().enumerate();
        Some(
            rows.map(|(slot, row)| is_link(slot) && clearance(row.iter().copied().collect()).is_none())
                .collect(),
        )
    }
}
