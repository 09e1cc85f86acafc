//! The score of each link's lags, and its two covariances, from one pass over the rows.
//!
//! The rows are first mixed into columns that all links share. A link's instruments and residuals are
//! then its source's columns, corrected by its target's.

use std::ops::Range;

use super::super::moments::{Moments, transpose_into};
use super::Score;
use super::deviations::State;
use super::equations::{Equations, deterministic, shares};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_product, invert, product, select};

use crate::numerics::threads;

/// A link, by its sources' place among the tested columns and its group of targets.
pub(super) struct Pair {
    pub(super) sources: Range<usize>,
    pub(super) group: usize,
}

/// How a link's columns follow from the shared ones.
struct Mixture {
    /// The weights of the target's own instruments in the source's.
    instruments: Matrix,
    /// The weights of the source's lags and of the target's own in the residuals without the source.
    of_sources: Matrix,
    of_own: Matrix,
    /// The source's coefficients, and what takes them to its score.
    coefficients: Matrix,
    to_score: Matrix,
}

pub(super) struct Scores<'a> {
    equations: &'a Equations<'a>,
    /// The shared regressors that are tested, for each set of sources in turn.
    tested: usize,
    pairs: &'a [Pair],
    mixtures: Vec<Mixture>,
    /// What the shared instruments, and the shared regressors, add to each mixed column.
    instrument_weights: Matrix,
    residual_weights: Matrix,
}

/// A block in columns: first those of the sources, then those that follow the shared regressors.
#[derive(Default)]
struct Mixed {
    values: Vec<f64>,
    shared: Vec<f64>,
}

impl Mixed {
    /// `by_rows` has the shared regressors first.
    fn fill(&mut self, by_rows: &[f64], rows: usize, tested: usize, weights: &Matrix) {
        let (depth, columns) = weights.shape();
        let width = by_rows.len() / rows;
        self.shared.resize(rows * depth, 0.0);
        self.values.resize(rows * columns, 0.0);
        self.values[..rows * tested].fill(0.0);
        transpose_into(by_rows, width, rows, &mut self.shared);
        transpose_into(&by_rows[depth..], width, rows, &mut self.values[rows * tested..]);
        let (left, right) = (Columns::new(&self.shared, rows), View::by_columns(weights.as_slice(), depth));
        Product { rows, columns, depth, factor: 1.0, left, right }.add_to(&mut self.values, rows);
    }

    /// `out += factor * columns * weights`, for the columns from `first`.
    fn add_to(&self, out: &mut [f64], rows: usize, first: usize, factor: f64, weights: &Matrix) {
        let (depth, columns) = weights.shape();
        let left = Columns::new(&self.values[first * rows..], rows);
        Product { rows, columns, depth, factor, left, right: View::by_columns(weights.as_slice(), depth) }
            .add_to(out, rows);
    }
}

impl<'a> Scores<'a> {
    pub(super) fn new(
        equations: &'a Equations,
        tested: &[usize],
        pairs: &'a [Pair],
        context: &Context,
    ) -> Result<Self> {
        let Equations { inverse, slopes, instrument_slopes, groups, .. } = equations;
        let shared = inverse.nrows();
        let size = |pair: &Pair| pair.sources.len() * groups[pair.group].present.len() + 8;
        let sizes = pairs.iter().fold(0usize, |sum, pair| sum.saturating_add(size(pair).pow(2)));
        limits::ensure_memory("the guarded test", &[8, sizes])?;
        limits::ensure_memory("the guarded test", &[4, shared + 512, tested.len() + slopes.ncols()])?;
        let coefficients: Vec<Matrix> =
            groups.iter().map(|group| equations.shared_coefficients(group)).collect();
        let mut mixtures = Vec::with_capacity(pairs.len());
        for pair in pairs {
            let (group, columns) = (&groups[pair.group], &tested[pair.sources.clone()]);
            let own: Vec<usize> = group.own.clone().collect();
            let left = product(&select(slopes, columns, &own), &group.inverse);
            let right = select(instrument_slopes, &own, columns);
            let mut block_of_inverse = select(inverse, columns, columns);
            add_product(&mut block_of_inverse, 1.0, &left, &right);
            let to_score = invert(block_of_inverse).ok_or_else(deterministic)?;
            let coefficients = coefficients[pair.group].select_rows(columns);
            let of_sources = product(&to_score, &coefficients);
            let mut of_own = group.coefficients.clone();
            add_product(&mut of_own, 1.0, &group.inverse, &product(&right, &of_sources));
            mixtures.push(Mixture {
                instruments: left.transpose(),
                of_sources,
                of_own,
                coefficients,
                to_score,
            });
            context.check()?;
        }
        let beside = |first: Matrix, second: &Matrix| {
            let values = first.iter().copied().chain(second.iter().map(|value| -value));
            Matrix::from_iterator(shared, first.ncols() + second.ncols(), values)
        };
        let instrument_weights =
            beside(inverse.transpose().select_columns(tested), &instrument_slopes.transpose());
        let residual_weights = beside(inverse.select_columns(tested), slopes);
        Ok(Self { equations, tested: tested.len(), pairs, mixtures, instrument_weights, residual_weights })
    }

    /// The score of each pair. The covariances are not yet corrected for the degrees of freedom.
    pub(super) fn find(&self, context: &Context) -> Result<Vec<Score>> {
        let equations = self.equations;
        let of_links: usize =
            self.mixtures.iter().map(|mixture| (mixture.coefficients.len() + 4).pow(2)).sum();
        let of_row = self.instrument_weights.len() + self.residual_weights.len() + of_links;
        let work = 2.0 * equations.frames.count() as f64 * of_row as f64;
        let shares = shares(equations.blocks.len(), work);
        let starts = self.starts(&shares, context)?;
        let tasks = shares.into_iter().zip(starts);
        let mut parts =
            threads::map(context, tasks, work, |(blocks, state), context| self.sum(blocks, state, context))?;
        let mut totals = parts.remove(0);
        for part in parts {
            totals.iter_mut().zip(&part).for_each(|(total, part)| total.merge(part));
        }
        let rows = equations.frames.count() as f64;
        let score = |(moments, mixture): (Moments, &Mixture)| Score {
            value: mixture.coefficients.transpose(),
            covariances: [moments.of_products(), moments.if_independent(rows)],
            basis: mixture.to_score.clone(),
        };
        Ok(totals.into_iter().zip(&self.mixtures).map(score).collect())
    }

    /// The state in which the transposed filter meets each share.
    fn starts(&self, shares: &[Range<usize>], context: &Context) -> Result<Vec<State>> {
        let (equations, ahead) = (self.equations, &self.equations.frames.ahead);
        let (mut state, mut values) = (ahead.start(equations.widths().1), Vec::new());
        let mut starts = vec![state.clone()];
        for share in &shares[..shares.len() - 1] {
            for block in share.clone() {
                equations.read_instruments(block, &mut values);
                ahead.apply_transposed(equations.blocks[block].clone(), &mut values, &mut state);
                context.check()?;
            }
            starts.push(state.clone());
        }
        Ok(starts)
    }

    fn sum(&self, blocks: Range<usize>, mut state: State, context: &Context) -> Result<Vec<Moments>> {
        let (equations, ahead) = (self.equations, &self.equations.frames.ahead);
        let width = equations.widths().0;
        let blank =
            |mixture: &Mixture| Moments::new(mixture.coefficients.ncols(), mixture.coefficients.nrows());
        let mut moments: Vec<Moments> = self.mixtures.iter().map(blank).collect();
        let (mut instruments, mut residuals) = (Mixed::default(), Mixed::default());
        let (mut by_rows, mut own_instruments, mut own_residuals, mut scratch) = Default::default();
        for index in blocks {
            let (block, rows) = (equations.blocks[index].clone(), equations.blocks[index].len());
            equations.read_instruments(index, &mut by_rows);
            ahead.apply_transposed(block.clone(), &mut by_rows, &mut state);
            instruments.fill(&by_rows, rows, self.tested, &self.instrument_weights);
            equations.read_filtered(index, &mut by_rows);
            // The last rows of a trial have no residual, and borrow the size of the one before.
            for row in
                (1..rows).filter(|row| ahead.is_blind(block.start + row) && !ahead.is_last(block.start + row))
            {
                by_rows.copy_within((row - 1) * width..row * width, row * width);
            }
            residuals.fill(&by_rows, rows, self.tested, &self.residual_weights);
            for ((pair, mixture), moments) in self.pairs.iter().zip(&self.mixtures).zip(&mut moments) {
                let (group, sources) = (&equations.groups[pair.group], &pair.sources);
                let (own, present) = (self.tested + group.own.start, self.tested + group.present.start);
                copy(&mut own_instruments, &instruments.values[sources.start * rows..sources.end * rows]);
                instruments.add_to(&mut own_instruments, rows, own, -1.0, &mixture.instruments);
                copy(&mut own_residuals, &residuals.values[present * rows..][..group.present.len() * rows]);
                residuals.add_to(&mut own_residuals, rows, sources.start, 1.0, &mixture.of_sources);
                residuals.add_to(&mut own_residuals, rows, own, -1.0, &mixture.of_own);
                moments.add(&own_residuals, &own_instruments, &mut scratch);
            }
            context.check()?;
        }
        Ok(moments)
    }
}

fn copy(out: &mut Vec<f64>, values: &[f64]) {
    out.clear();
    out.extend_from_slice(values);
}
