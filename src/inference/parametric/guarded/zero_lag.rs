//! The guarded score of the zero-lag link.
//!
//! It multiplies the steps of the filtered residuals. What the filter leaves of a slow wave is itself slow,
//! and has next to no steps.

use super::super::moments::Moments;
use super::Score;
use super::equations::{Equations, deterministic};
use super::frames::Frames;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::Link;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block, outer, product, select};
use crate::numerics::triangular::{cholesky, precision};

/// Steps of white noise correlate at -1/2 with their neighbours, and so their products do at 1/4.
const DEPENDENCE: f64 = 1.5;

pub(super) struct ZeroLag {
    /// The steps of the residuals, times their precision, as `[row, channel]`.
    duals: Matrix,
    precision: Matrix,
}

impl ZeroLag {
    pub(super) fn new(frames: &Frames, context: &Context) -> Result<Self> {
        let (channels, ahead) = (frames.series.channels(), &frames.ahead);
        limits::ensure_memory("the residuals", &[5, channels, frames.count()])?;
        let each: Vec<Vec<usize>> = (0..channels).map(|channel| vec![channel]).collect();
        let residuals = residuals(&Equations::new(frames, &each, context)?, context)?;
        let rows: Vec<usize> =
            (1..frames.count()).filter(|&row| !ahead.is_blind(row - 1) && !ahead.is_blind(row)).collect();
        let step = |channel: usize, index: usize| {
            residuals[(channel, rows[index])] - residuals[(channel, rows[index] - 1)]
        };
        let steps = Matrix::from_fn(channels, rows.len(), step);
        let precision = precision(&cholesky(outer(&steps, &steps)).ok_or_else(deterministic)?);
        Ok(Self { duals: product(&steps.transpose(), &precision), precision })
    }

    pub(super) fn score(&self, link: &Link) -> Result<Score> {
        let channels = [&link.targets[..], &link.sources].concat();
        let (split, rows) = (link.targets.len(), self.duals.nrows());
        let size = split * link.sources.len();
        limits::ensure_memory("the guarded test", &[4, size + channels.len(), size + rows])?;
        // The cross-products of both groups' steps given those of the other channels, and then those steps.
        let products =
            precision(&cholesky(select(&self.precision, &channels, &channels)).ok_or_else(deterministic)?);
        let steps = product(&self.duals.select_columns(&channels), &products);
        let (of_targets, of_sources) = steps.as_slice().split_at(split * rows);
        let mut moments = Moments::new(split, link.sources.len());
        moments.add(of_targets, of_sources, &mut Vec::new());
        Ok(Score {
            value: block(&products, 0..split, split..channels.len()),
            covariances: [
                moments.of_products() * DEPENDENCE,
                moments.if_independent(rows as f64) * DEPENDENCE,
            ],
            basis: Matrix::identity(link.sources.len(), link.sources.len()),
        })
    }
}

/// Filtered, as `[channel, row]`, from equations that have a group for each channel.
fn residuals(equations: &Equations, context: &Context) -> Result<Matrix> {
    let (frames, channels) = (equations.frames, equations.groups.len());
    let (shared, width) = (frames.shared(), equations.widths().0);
    let mut weights = Matrix::zeros(channels, width);
    for (channel, group) in equations.groups.iter().enumerate() {
        let of_shared = equations.shared_coefficients(group);
        let own = (shared + group.own.start..).zip(&group.coefficients);
        of_shared
            .iter()
            .enumerate()
            .chain(own)
            .for_each(|(column, value)| weights[(channel, column)] = -value);
        weights[(channel, shared + group.present.start)] = 1.0;
    }
    let (mut residuals, mut values) = (Matrix::zeros(channels, frames.count()), Vec::new());
    for (index, rows) in equations.blocks.iter().enumerate() {
        equations.read_filtered(index, &mut values);
        let (left, right) = (Columns::new(weights.as_slice(), channels), View::by_columns(&values, width));
        Product { rows: channels, columns: rows.len(), depth: width, factor: 1.0, left, right }
            .add_to(&mut residuals.as_mut_slice()[rows.start * channels..], channels);
        context.check()?;
    }
    Ok(residuals)
}
