//! The matrix of the quadratic form of the test in frequency, in the basis of the effects.

mod solves;
mod wide;

use pulp::Arch;
use solves::{Eigenvalues, Responses};

use crate::context::Context;
use crate::error::{Error, Result, error};
use crate::limits;
use crate::model::Model;
use crate::numerics::complex::delay;
use crate::numerics::householder::triangularise;
use crate::numerics::matrix::{Matrix, outer, product};
use crate::numerics::quadrature;
use crate::warning::WarningKind;

/// No vector register holds more.
const MOST_LANES: usize = 8;

/// The form at a frequency is `T T*`, with `T = output * inverse(I - delay * hessenberg) * input`.
pub(super) struct Forms {
    hessenberg: Matrix,
    input: Matrix,
    output: Matrix,
    /// No more than the trace of the form's mean over all frequencies.
    size: f64,
}

/// The forms at some places, each as the cross-products of a few rows.
pub(super) struct Roots {
    /// Row `place + k * stride` is the `k`th of that place.
    rows: Matrix,
    stride: usize,
    /// Their eigenvalues, as `[place, eigenvalue]`.
    weights: Matrix,
}

impl Roots {
    pub(super) fn weights(&self, place: usize) -> impl Iterator<Item = f64> {
        self.weights.as_slice()[place..].iter().step_by(self.stride).copied()
    }

    pub(super) fn form(&self, place: usize) -> Matrix {
        let (size, count) = (self.rows.ncols(), self.rows.nrows() / self.stride);
        let root = Matrix::from_fn(size, count, |column, row| self.rows[(place + row * self.stride, column)]);
        outer(&root, &root)
    }

    /// The forms of the rows of `effects`, summed over each run of `targets` rows, as `[place, run]`.
    pub(super) fn statistics(&self, effects: &Matrix, targets: usize) -> Matrix {
        let seen = outer(&self.rows, effects);
        let mut sums = Matrix::zeros(self.stride, effects.nrows() / targets);
        let runs = seen.as_slice().chunks_exact(targets * seen.nrows());
        for (sums, run) in sums.as_mut_slice().chunks_exact_mut(self.stride).zip(runs) {
            for values in run.chunks_exact(self.stride) {
                sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value * value);
            }
        }
        sums
    }
}

impl Forms {
    pub(super) fn new(model: &Model, sources: &[usize], root: &Matrix, context: &Context) -> Result<Self> {
        limits::ensure_memory("the test in frequency", &[24 * MOST_LANES, root.nrows(), root.nrows()])?;
        let errors = model.hidden_errors(sources, context)?;
        let (basis, hessenberg) = match errors.transition.nrows() {
            size @ ..3 => (Matrix::identity(size, size), errors.transition),
            _ => errors.transition.hessenberg().unpack(),
        };
        let mut input = product(&basis.transpose(), &errors.input);
        if input.ncols() > input.nrows() {
            input = triangularise(input);
        }
        let output = product(&product(&root.transpose(), &errors.output), &basis);
        let size = product(&output, &input).norm_squared();
        Ok(Self { hessenberg, input, output, size })
    }

    /// How many frequencies to ask for at once.
    pub(super) fn batch(&self) -> usize {
        MOST_LANES * (1024 / self.input.len()).clamp(1, 16)
    }

    pub(super) fn at(&self, frequencies: &[f64]) -> Result<Roots> {
        let mut roots = self.without_weights(frequencies)?;
        roots.weights = Arch::new().dispatch(Eigenvalues(&roots));
        Ok(roots)
    }

    fn without_weights(&self, frequencies: &[f64]) -> Result<Roots> {
        let stride = frequencies.len().next_multiple_of(MOST_LANES);
        let mut delays = Matrix::zeros(stride, 2);
        for (place, delay) in frequencies.iter().map(|&frequency| delay(frequency)).enumerate() {
            (delays[(place, 0)], delays[(place, 1)]) = (delay.re, delay.im);
        }
        let rows = outer(&Arch::new().dispatch(Responses { forms: self, delays: &delays }), &self.output);
        if !rows.as_slice().iter().fold(true, |finite, value| finite & value.is_finite()) {
            return Err(pole());
        }
        Ok(Roots { rows, stride, weights: Matrix::default() })
    }

    /// The mean form of a band, as one place.
    pub(super) fn over(&self, band: (f64, f64), context: &Context) -> Result<Roots> {
        let size = self.output.nrows();
        let mut mean = Matrix::zeros(size, size);
        let evaluate = |frequencies: &[f64], out: &mut [f64]| {
            for (frequencies, out) in
                frequencies.chunks(self.batch()).zip(out.chunks_mut(self.batch() * size * size))
            {
                let roots = self.without_weights(frequencies)?;
                for (place, out) in out.chunks_exact_mut(size * size).enumerate() {
                    out.copy_from_slice(roots.form(place).as_slice());
                }
                context.check()?;
            }
            Ok(())
        };
        if !quadrature::mean(band, self.size, mean.as_mut_slice(), evaluate)? {
            let message = "the weights of the test over a band fell short of nine digits, because rounding \
                           roughens the spectrum of this model; use unfiltered data or a lower order";
            context.warn(WarningKind::Accuracy, message.to_owned());
        }
        let spectrum = mean.try_symmetric_eigen(f64::EPSILON, 100 * size).ok_or_else(pole)?;
        let weights = Matrix::from_fn(1, size, |_, index| spectrum.eigenvalues[index].max(0.0));
        let rows = Matrix::from_fn(size, size, |row, column| {
            weights[row].sqrt() * spectrum.eigenvectors[(column, row)]
        });
        Ok(Roots { rows, stride: 1, weights })
    }
}

fn pole() -> Error {
    error!(
        NoConvergence,
        "the filter of the test in frequency has a pole on the unit circle; use unfiltered data, or lower the order"
    )
}
