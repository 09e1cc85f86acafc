//! The regression in which each trial has a polynomial of its own.

use std::ops::Range;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::LagFactor;
use crate::model::regression::exogenous::design;
use crate::numerics::householder::absorb;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, block, product};
use crate::numerics::triangular::{cholesky, divide_transposed};
use crate::numerics::vector::{add_scaled, dot, vectorised};
use crate::series::Series;

const FRAMES_PER_BLOCK: usize = 128;
/// A covariate that the other regressors explain to within this of its size explains nothing more.
const REDUNDANT: f64 = 1e-9;

/// The frames of one trial that can be predicted.
pub(super) struct Stretch {
    pub(super) runs: Vec<Range<usize>>,
}

impl Stretch {
    /// Those of each trial that has any.
    pub(super) fn all(series: &Series, order: usize) -> impl Iterator<Item = Self> + '_ {
        let mut runs = series.predictable(order).peekable();
        let of_trial = move |trial: &Range<usize>| Self {
            runs: std::iter::from_fn(|| runs.next_if(|run| run.end <= trial.end)).collect(),
        };
        series.trials.iter().map(of_trial).filter(|stretch| !stretch.runs.is_empty())
    }

    pub(super) fn start(&self) -> usize {
        self.runs[0].start
    }

    pub(super) fn frames(&self) -> impl Iterator<Item = usize> + '_ {
        self.runs.iter().cloned().flatten()
    }

    pub(super) fn count(&self) -> usize {
        self.runs.iter().map(Range::len).sum()
    }

    fn is_like(&self, other: &Self) -> bool {
        let pattern = |stretch: &Self, index: usize| {
            (stretch.runs[index].start - stretch.start(), stretch.runs[index].len())
        };
        self.runs.len() == other.runs.len()
            && (0..self.runs.len()).all(|index| pattern(self, index) == pattern(other, index))
    }

    /// Orthonormal polynomials, a column each, from the first frame on. They are zero in gaps.
    pub(super) fn polynomials(&self, terms: usize) -> Result<Matrix> {
        let length = self.runs[self.runs.len() - 1].end - self.start();
        let terms = terms.min(self.count());
        let mut values = limits::zeros("the trends of a trial", &[length, terms])?;
        for term in 0..terms {
            let (earlier, rest) = values.split_at_mut(term * length);
            let current = &mut rest[..length];
            for sample in self.frames().map(|frame| frame - self.start()) {
                let time = sample as f64 / length as f64 - 0.5;
                current[sample] = if term == 0 { 1.0 } else { time * earlier[(term - 1) * length + sample] };
            }
            for other in earlier.chunks_exact(length) {
                add_scaled(current, -dot(current, other), other);
            }
            let norm = dot(current, current).sqrt();
            current.iter_mut().for_each(|value| *value /= norm);
        }
        Ok(Matrix::from_vec(length, terms, values))
    }

    /// The products of `polynomials` with lags `order` to 0, as they lie in memory.
    pub(super) fn moments(&self, series: &Series, order: usize, polynomials: &Matrix) -> Matrix {
        let channels = series.channels();
        let rows = channels * (order + 1);
        let mut moments = Matrix::zeros(rows, polynomials.ncols());
        for run in &self.runs {
            let left = Columns::new(&series.values[(run.start - order) * channels..], channels);
            let right =
                View::by_columns(&polynomials.as_slice()[run.start - self.start()..], polynomials.nrows());
            Product { rows, columns: polynomials.ncols(), depth: run.len(), factor: 1.0, left, right }
                .add_to(moments.as_mut_slice(), rows);
        }
        moments
    }
}

/// Neighbouring trials that have the same pattern of frames, and so the same polynomials.
struct Batch {
    stretches: Vec<Stretch>,
    polynomials: Matrix,
}

/// The columns of a lagged regression, less a polynomial in each trial.
pub(crate) struct Within<'a> {
    series: &'a Series,
    order: usize,
    batches: Vec<Batch>,
    /// The covariates in the regression, and their columns of its factor.
    kept: Vec<usize>,
    leading: Matrix,
}

impl<'a> Within<'a> {
    pub(super) fn new(series: &'a Series, factor: &LagFactor, context: &Context) -> Result<Self> {
        let order = factor.order;
        let mut batches: Vec<Batch> = Vec::new();
        for stretch in Stretch::all(series, order) {
            match batches.last_mut().filter(|batch| batch.stretches[0].is_like(&stretch)) {
                Some(batch) => limits::push("the trials", &mut batch.stretches, stretch)?,
                None => {
                    let polynomials = stretch.polynomials(series.terms_removed())?;
                    limits::push(
                        "the trials",
                        &mut batches,
                        Batch { stretches: vec![stretch], polynomials },
                    )?;
                    context.check()?;
                }
            }
        }
        let kept = factor.kept.clone();
        let leading = Matrix::zeros(kept.len() + factor.lower.nrows(), kept.len());
        Ok(Self { series, order, batches, kept, leading })
    }

    fn trials(&self) -> impl Iterator<Item = (&Stretch, &Matrix)> {
        self.batches
            .iter()
            .flat_map(|batch| batch.stretches.iter().map(move |stretch| (stretch, &batch.polynomials)))
    }

    /// The terms of all the polynomials together.
    pub(super) fn terms(&self) -> usize {
        self.batches.iter().map(|batch| batch.stretches.len() * batch.polynomials.ncols()).sum()
    }

    /// The most frames that one trial spans.
    pub(super) fn longest(&self) -> usize {
        self.batches.iter().map(|batch| batch.polynomials.nrows()).max().unwrap_or(0)
    }

    /// The sum of the entries of the projection on the polynomials that lie `lag` frames apart.
    pub(super) fn overlap(&self, lag: usize) -> f64 {
        let of_batch = |batch: &Batch| {
            let length = batch.polynomials.nrows();
            let apart = lag.min(length);
            let of_term = |term: &[f64]| {
                vectorised(
                    #[inline(always)]
                    || dot(&term[apart..], &term[..length - apart]),
                )
            };
            batch.stretches.len() as f64
                * batch.polynomials.as_slice().chunks_exact(length).map(of_term).sum::<f64>()
        };
        self.batches.iter().map(of_batch).sum()
    }

    /// What the polynomials leave of a factor's lags and lag 0. None if that is next to nothing.
    pub(super) fn factor(&mut self, plain: &LagFactor, context: &Context) -> Result<Option<Matrix>> {
        if self.kept.is_empty() {
            self.by_downdating(plain, context)
        } else {
            self.by_reflections(context).map(Some)
        }
    }

    fn by_downdating(&self, plain: &LagFactor, context: &Context) -> Result<Option<Matrix>> {
        let channels = self.series.channels();
        let size = plain.lower.nrows();
        let place =
            |row: usize| (self.order - (row / channels + 1) % (self.order + 1)) * channels + row % channels;
        let places: Vec<usize> = (0..size).map(place).collect();
        // A constant for all trials has taken its part of their first terms already.
        let taken =
            |row: usize| if plain.has_constant { plain.leading[row + 1] / plain.leading[0] } else { 0.0 };
        // Taken out in the basis of the factor, the polynomials do not square its condition number.
        let mut left = Matrix::identity(size, size);
        let mut trials = self.trials().peekable();
        while trials.peek().is_some() {
            let mut rows = Vec::new();
            for (stretch, polynomials) in trials.by_ref().take(FRAMES_PER_BLOCK) {
                let moments = stretch.moments(self.series, self.order, polynomials);
                for (term, moments) in moments.column_iter().enumerate() {
                    let sum = if term == 0 { (stretch.count() as f64).sqrt() } else { 0.0 };
                    let scaled = |row: usize| moments[places[row]] / self.series.spread[row % channels];
                    rows.extend((0..size).map(|row| scaled(row) - sum * taken(row)));
                }
                context.check()?;
            }
            let rows = Matrix::from_row_slice(rows.len() / size, size, &rows);
            let whitened = divide_transposed(rows, &plain.lower).transpose();
            add_outer(&mut left, -1.0, &whitened, &whitened);
        }
        let root = cholesky(left).filter(|root| root.diagonal().min() > 1e-6);
        Ok(root.map(|root| product(&plain.lower, &root)))
    }

    fn by_reflections(&mut self, context: &Context) -> Result<Matrix> {
        let covariates = self.kept.len();
        let size = self.leading.nrows();
        limits::ensure_memory("the regression", &[3, size, size + FRAMES_PER_BLOCK])?;
        let mut lower = Matrix::zeros(size, size);
        // A trace of a penalty keeps a covariate that the polynomials explain from dividing by zero.
        let trace = REDUNDANT * (self.series.observations(self.order) as f64).sqrt();
        (0..covariates).for_each(|index| lower[(index, index)] = trace);
        self.for_each_detrended(context, |columns, _| absorb(&mut lower, columns))?;
        self.leading = block(&lower, 0..size, 0..covariates);
        Ok(block(&lower, covariates..size, covariates..size))
    }

    /// Shows `visit` the covariates, the lags and lag 0 of a few frames at a time, less their polynomials,
    /// and the leverage of those on each frame.
    fn for_each_detrended(&self, context: &Context, mut visit: impl FnMut(Matrix, Vec<f64>)) -> Result<()> {
        let columns = |frames: &[usize]| {
            design(self.series, &self.kept, frames, self.order).remove_row(self.kept.len())
        };
        for (stretch, polynomials) in self.trials() {
            let at = |frames: &[usize]| {
                let value = |row: usize, term| polynomials[(frames[row] - stretch.start(), term)];
                Matrix::from_fn(frames.len(), polynomials.ncols(), value)
            };
            let mut moments = Matrix::zeros(self.leading.nrows(), polynomials.ncols());
            in_blocks(stretch.frames(), context, |frames| moments += product(&columns(frames), &at(frames)))?;
            in_blocks(stretch.frames(), context, |frames| {
                let terms = at(frames);
                let mut columns = columns(frames);
                add_outer(&mut columns, -1.0, &moments, &terms);
                visit(columns, terms.row_iter().map(|row| row.norm_squared()).collect());
            })?;
        }
        Ok(())
    }

    /// The same with the covariates projected out too.
    pub(crate) fn for_each(&self, context: &Context, mut visit: impl FnMut(Matrix, &[f64])) -> Result<()> {
        let (size, covariates) = self.leading.shape();
        let effects = block(&self.leading, covariates..size, 0..covariates);
        self.for_each_detrended(context, |columns, mut leverages| {
            let given = block(&columns, 0..covariates, 0..leverages.len());
            let shares = divide_transposed(given.transpose(), &self.leading);
            let mut rest = block(&columns, covariates..size, 0..leverages.len());
            add_outer(&mut rest, -1.0, &effects, &shares);
            leverages.iter_mut().zip(shares.row_iter()).for_each(|(sum, row)| *sum += row.norm_squared());
            visit(rest, &leverages);
        })
    }
}

/// Shows `visit` the frames, a few at a time.
pub(crate) fn in_blocks(
    frames: impl Iterator<Item = usize>,
    context: &Context,
    mut visit: impl FnMut(&[usize]),
) -> Result<()> {
    let mut frames = frames.peekable();
    while frames.peek().is_some() {
        visit(&frames.by_ref().take(FRAMES_PER_BLOCK).collect::<Vec<_>>());
        context.check()?;
    }
    Ok(())
}
