//! The instrumental regression of each group of targets on the shared regressors and its own further lags.
//!
//! One inverse serves the shared regressors, and each group adds a small Schur complement.

use std::ops::Range;

use super::deviations::State;
use super::frames::{Frames, Kind};
use super::sums::Sums;
use crate::context::Context;
use crate::error::{Error, Result, error};
use crate::limits;
use crate::numerics::matrix::{Matrix, add_product, block, invert, invert_large, product};

/// A block of every column stays in the second-level cache, and a link's own in the first. Columns whose
/// length is a power of two would evict each other.
const ROWS_PER_BLOCK: usize = 160;
/// The blocks are dealt into at most so many shares, each worth at least so many operations.
const MOST_SHARES: usize = 4;
const WORK_PER_SHARE: f64 = 1e8;

/// What the residuals are made orthogonal to: the instruments, or the filtered regressors themselves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    Instrumental,
    LeastSquares,
}

/// A group of targets.
pub(super) struct Group {
    /// Its own lags and its present values, among the columns that follow the shared regressors.
    pub(super) own: Range<usize>,
    pub(super) present: Range<usize>,
    /// The inverse of its own lags' cross-products, once the shared regressors are taken out.
    pub(super) inverse: Matrix,
    /// The coefficients of its own lags, a column for each target.
    pub(super) coefficients: Matrix,
}

pub(super) struct Equations<'a> {
    pub(super) frames: &'a Frames<'a>,
    pub(super) fit: Fit,
    /// Of all the groups' own lags, and then of their present values.
    pub(super) offsets: Vec<usize>,
    /// How many of them are own lags.
    pub(super) own: usize,
    pub(super) groups: Vec<Group>,
    pub(super) blocks: Vec<Range<usize>>,
    /// For each block, the state in which the filter of the rows meets it.
    states: Vec<State>,
    /// The inverse of the cross-products of the shared instruments and regressors.
    pub(super) inverse: Matrix,
    /// The coefficients of the shared regressors, a column for each offset.
    pub(super) slopes: Matrix,
    /// The same of the shared instruments, a row for the instrument of each own lag.
    pub(super) instrument_slopes: Matrix,
}

impl<'a> Equations<'a> {
    pub(super) fn new(
        frames: &'a Frames<'a>,
        targets: &[Vec<usize>],
        fit: Fit,
        context: &Context,
    ) -> Result<Self> {
        let lags = frames.lags + 1..frames.lags + frames.own_lags + 1;
        let channels = || targets.iter().flatten();
        let of_channel = |&channel: &usize| lags.clone().map(move |lag| frames.offset(channel, lag));
        let mut offsets: Vec<usize> = channels().flat_map(of_channel).collect();
        let own = offsets.len();
        offsets.extend(channels().map(|&channel| frames.offset(channel, 0)));
        let (shared, width) = (frames.shared(), frames.shared() + offsets.len());
        let blocks = frames.blocks(ROWS_PER_BLOCK);
        let each = 2 * shared + 4 * ROWS_PER_BLOCK;
        limits::ensure_memory("the guarded test", &[width, (MOST_SHARES + 2) * each + 8 * blocks.len()])?;
        let (mut groups, mut done) = (Vec::new(), 0);
        for size in targets.iter().map(Vec::len) {
            groups.push(Group {
                own: done * frames.own_lags..(done + size) * frames.own_lags,
                present: own + done..own + done + size,
                inverse: Matrix::default(),
                coefficients: Matrix::default(),
            });
            done += size;
        }
        let (inverse, slopes, instrument_slopes) = Default::default();
        let states = Vec::new();
        let mut equations =
            Self { frames, fit, offsets, own, groups, blocks, states, inverse, slopes, instrument_slopes };
        equations.find_states(context)?;
        let sums = context.stage(0.0, 0.9, || Sums::new(&equations, context))?;
        equations.solve(sums, context)?;
        Ok(equations)
    }

    /// The columns of a row of samples, and of a row of instruments.
    pub(super) fn widths(&self) -> (usize, usize) {
        (self.frames.shared() + self.offsets.len(), self.frames.shared() + self.own)
    }

    fn find_states(&mut self, context: &Context) -> Result<()> {
        let (mut state, mut values) = (self.frames.ahead.start(self.widths().0), Vec::new());
        for rows in self.blocks[1..].iter().rev() {
            self.states.push(state.clone());
            self.frames.read(Kind::Samples, rows.clone(), &self.offsets, &mut values);
            self.frames.ahead.apply(rows.clone(), &mut values, &mut state);
            context.check()?;
        }
        self.states.push(state);
        self.states.reverse();
        Ok(())
    }

    /// A block's regressors and targets, less their forecasts from the future.
    pub(super) fn read_filtered(&self, block: usize, out: &mut Vec<f64>) {
        let rows = &self.blocks[block];
        self.frames.read(Kind::Samples, rows.clone(), &self.offsets, out);
        self.frames.ahead.apply(rows.clone(), out, &mut self.states[block].clone());
    }

    pub(super) fn read_instruments(&self, block: usize, out: &mut Vec<f64>) {
        self.frames.read(Kind::Instruments, self.blocks[block].clone(), &self.offsets[..self.own], out);
    }

    fn solve(&mut self, sums: Sums, context: &Context) -> Result<()> {
        let shared = 0..self.frames.shared();
        let square = block(&sums.shared, shared.clone(), shared.clone());
        self.inverse = invert_large(square, context)?.ok_or_else(deterministic)?;
        self.slopes =
            product(&self.inverse, &block(&sums.shared, shared.clone(), shared.end..sums.shared.ncols()));
        self.instrument_slopes = product(&sums.own, &self.inverse);
        for (group, mut rest) in self.groups.iter_mut().zip(sums.groups) {
            let slopes = self
                .slopes
                .select_columns(&group.own.clone().chain(group.present.clone()).collect::<Vec<_>>());
            add_product(&mut rest, -1.0, &block(&sums.own, group.own.clone(), shared.clone()), &slopes);
            let own = 0..group.own.len();
            group.inverse = invert(block(&rest, own.clone(), own.clone())).ok_or_else(deterministic)?;
            group.coefficients = product(&group.inverse, &block(&rest, own.clone(), own.end..rest.ncols()));
        }
        Ok(())
    }

    /// A group's coefficients of the shared regressors, a column for each target.
    pub(super) fn shared_coefficients(&self, group: &Group) -> Matrix {
        let columns = |columns: &Range<usize>| block(&self.slopes, 0..self.slopes.nrows(), columns.clone());
        let mut coefficients = columns(&group.present);
        add_product(&mut coefficients, -1.0, &columns(&group.own), &group.coefficients);
        coefficients
    }
}

/// Runs of so many blocks that threads may take, if the whole is `work` operations.
pub(super) fn shares(blocks: usize, work: f64) -> Vec<Range<usize>> {
    let count = ((work / WORK_PER_SHARE) as usize).clamp(1, MOST_SHARES.min(blocks));
    (0..count).map(|share| share * blocks / count..(share + 1) * blocks / count).collect()
}

pub(super) fn deterministic() -> Error {
    error!(
        Deterministic,
        "the guarded test cannot tell the lags apart, because a channel is a trend, a pure tone or a \
         repeating pattern with no noise; drop that channel, or give it as a covariate"
    )
}
