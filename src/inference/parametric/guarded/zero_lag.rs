//! The guarded score of the zero-lag link.
//!
//! It multiplies the residuals of least squares on the filtered rows. Those of the instrumental fit would
//! not do: its coefficients can be wild along a trend, and the residuals then correlate.

use super::super::moments::Moments;
use super::Score;
use super::equations::{Equations, Fit, deterministic};
use super::frames::Frames;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::Link;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block, outer, product, select};
use crate::numerics::triangular::{cholesky, precision};

pub(super) struct ZeroLag {
    /// The residuals times their precision, as `[row, channel]`.
    duals: Matrix,
    precision: Matrix,
}

impl ZeroLag {
    pub(super) fn new(frames: &Frames, context: &Context) -> Result<Self> {
        let (channels, ahead) = (frames.series.channels(), &frames.ahead);
        limits::ensure_memory("the residuals", &[5, channels, frames.count()])?;
        let each: Vec<Vec<usize>> = (0..channels).map(|channel| vec![channel]).collect();
        let all = residuals(&Equations::new(frames, &each, Fit::LeastSquares, context)?, context)?;
        let rows: Vec<usize> = (0..frames.count()).filter(|&row| !ahead.is_blind(row)).collect();
        let kept = all.select_columns(&rows);
        let precision = precision(&cholesky(outer(&kept, &kept)).ok_or_else(deterministic)?);
        Ok(Self { duals: product(&kept.transpose(), &precision), precision })
    }

    pub(super) fn score(&self, link: &Link) -> Result<Score> {
        let channels = [&link.targets[..], &link.sources].concat();
        let (split, rows) = (link.targets.len(), self.duals.nrows());
        let size = split * link.sources.len();
        limits::ensure_memory("the guarded test", &[4, size + channels.len(), size + rows])?;
        // The cross-products of both groups' residuals given those of the other channels, and then those.
        let products =
            precision(&cholesky(select(&self.precision, &channels, &channels)).ok_or_else(deterministic)?);
        let partial = product(&self.duals.select_columns(&channels), &products);
        let (of_targets, of_sources) = partial.as_slice().split_at(split * rows);
        let mut moments = Moments::new(split, link.sources.len());
        moments.add(of_targets, of_sources, &mut Vec::new());
        Ok(Score {
            value: block(&products, 0..split, split..channels.len()),
            covariances: [moments.of_products(), moments.if_independent(rows as f64)],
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
