//! The cross-products of the guarded regression.

use std::ops::Range;

use super::equations::{Equations, Fit, Group, shares};
use super::steady::{self, Steady};
use crate::context::Context;
use crate::error::Result;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::Matrix;
use crate::numerics::threads;

/// Cross-products of instruments, in rows, with filtered regressors and targets.
pub(super) struct Sums {
    /// Of the shared instruments with everything.
    pub(super) shared: Matrix,
    /// Of the own instruments with the shared regressors.
    pub(super) own: Matrix,
    /// Of each group's own instruments with its own lags and then its present values.
    pub(super) groups: Vec<Matrix>,
}

impl Sums {
    pub(super) fn new(equations: &Equations, context: &Context) -> Result<Self> {
        let Equations { frames, blocks, own, .. } = equations;
        let of_row = frames.shared() * (equations.widths().0 + own);
        let of_steady_row = 2 * (frames.lags + frames.own_lags) * frames.series.channels().pow(2);
        let is_instrumental = equations.fit == Fit::Instrumental;
        let may_be_quick = is_instrumental
            && of_steady_row < of_row
            && frames.series.covariate_count() == 0
            && !frames.is_general;
        let runs = if may_be_quick { steady::runs(frames, blocks) } else { Vec::new() };
        let is_steady = |block: &usize| {
            runs.get(runs.partition_point(|run| run.end <= *block)).is_some_and(|run| run.contains(block))
        };
        let others: Vec<usize> = (0..blocks.len()).filter(|block| !is_steady(block)).collect();
        let work = 2.0 * of_row as f64 * (others.len() * blocks[0].len()) as f64;
        let of_share =
            |share: Range<usize>, context: &Context| Self::of_blocks(equations, &others[share], context);
        let mut parts = threads::map(context, shares(others.len(), work).into_iter(), work, of_share)?;
        let mut total = parts.remove(0);
        for part in parts {
            total.shared += part.shared;
            total.own += part.own;
            total.groups.iter_mut().zip(part.groups).for_each(|(total, part)| *total += part);
        }
        if !runs.is_empty() {
            let rows: Vec<_> =
                runs.iter().map(|run| blocks[run.start].start..blocks[run.end - 1].end).collect();
            total.add_steady(equations, &Steady::new(frames, &rows, context)?);
        }
        Ok(total)
    }

    fn of_blocks(equations: &Equations, blocks: &[usize], context: &Context) -> Result<Self> {
        let (shared, (width, instrument_width)) = (equations.frames.shared(), equations.widths());
        let blank = |group: &Group| Matrix::zeros(group.own.len(), group.own.len() + group.present.len());
        let groups = equations.groups.iter().map(blank).collect();
        let mut sums =
            Self { shared: Matrix::zeros(shared, width), own: Matrix::zeros(equations.own, shared), groups };
        let (mut instruments, mut filtered) = (Vec::new(), Vec::new());
        for &block in blocks {
            equations.read_filtered(block, &mut filtered);
            let (instruments, instrument_width) = match equations.fit {
                Fit::LeastSquares => (&filtered, width),
                Fit::Instrumental => {
                    equations.read_instruments(block, &mut instruments);
                    (&instruments, instrument_width)
                }
            };
            let depth = equations.blocks[block].len();
            let add =
                |out: &mut [f64], (first_row, rows): (usize, usize), (first, columns): (usize, usize)| {
                    let left = Columns::new(&instruments[first_row..], instrument_width);
                    let right = View::by_rows(&filtered[first..], width);
                    Product { rows, columns, depth, factor: 1.0, left, right }.add_to(out, rows);
                };
            add(sums.shared.as_mut_slice(), (0, shared), (0, width));
            add(sums.own.as_mut_slice(), (shared, equations.own), (0, shared));
            for (Group { own, present, .. }, sums) in equations.groups.iter().zip(&mut sums.groups) {
                let rows = (shared + own.start, own.len());
                let (of_lags, of_present) = sums.as_mut_slice().split_at_mut(own.len().pow(2));
                add(of_lags, rows, rows);
                add(of_present, rows, (shared + present.start, present.len()));
            }
            context.check()?;
        }
        Ok(sums)
    }

    fn add_steady(&mut self, equations: &Equations, steady: &Steady) {
        let Equations { frames, offsets, own, groups, .. } = equations;
        let channels = frames.series.channels();
        let shared: Vec<usize> = (channels + 1..=channels + frames.shared()).rev().collect();
        steady.add_to(&mut self.shared, &shared, &[&shared[..], offsets].concat());
        steady.add_to(&mut self.own, &offsets[..*own], &shared);
        for (group, sums) in groups.iter().zip(&mut self.groups) {
            let own = &offsets[group.own.clone()];
            steady.add_to(sums, own, &[own, &offsets[group.present.clone()]].concat());
        }
    }
}
