//! The guarded score of the zero-lag link.
//!
//! It multiplies one channel's residual, less its forecast from the past, by the other's, less its
//! forecast from the future. The two then share only the present, and nothing slow.

use super::Score;
use super::equations::{Equations, deterministic};
use super::frames::{Frames, Kind};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::Link;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, block, outer, product, select};
use crate::numerics::triangular::{cholesky, precision};
use crate::numerics::vector::dot;

pub(super) struct ZeroLag {
    /// The residuals after each filter, times their precision, as `[row, channel]`.
    duals: [Matrix; 2],
    precision: Matrix,
}

impl ZeroLag {
    pub(super) fn new(frames: &Frames, context: &Context) -> Result<Self> {
        let channels = frames.series.channels();
        limits::ensure_memory("the residuals", &[6, channels, frames.count()])?;
        let each: Vec<Vec<usize>> = (0..channels).map(|channel| vec![channel]).collect();
        let mut ahead = residuals(&Equations::new(frames, &each, context)?, context)?;
        let mut behind = ahead.clone();
        frames.ahead.apply_to_all(ahead.as_mut_slice(), channels);
        frames.behind(context)?.apply_to_all(behind.as_mut_slice(), channels);
        let mut products = outer(&ahead, &ahead);
        add_outer(&mut products, 1.0, &behind, &behind);
        let precision = precision(&cholesky(products).ok_or_else(deterministic)?);
        Ok(Self {
            duals: [ahead, behind].map(|filtered| product(&filtered.transpose(), &precision)),
            precision,
        })
    }

    pub(super) fn score(&self, link: &Link) -> Result<Score> {
        let channels = [&link.targets[..], &link.sources].concat();
        let (split, rows) = (link.targets.len(), self.duals[0].nrows());
        let size = split * link.sources.len();
        limits::ensure_memory("the guarded test", &[4, size + channels.len(), size + rows])?;
        // Both groups' residuals, given those of the other channels.
        let mixing =
            precision(&cholesky(select(&self.precision, &channels, &channels)).ok_or_else(deterministic)?);
        let all_rows: Vec<usize> = (0..rows).collect();
        let [ahead, behind] =
            self.duals.each_ref().map(|duals| product(&select(duals, &all_rows, &channels), &mixing));
        let mut products = Vec::with_capacity(rows * size);
        let column = |index: usize| {
            ahead.as_slice()[index * rows..][..rows].iter().zip(&behind.as_slice()[index * rows..][..rows])
        };
        for source in split..channels.len() {
            for target in 0..split {
                products.extend(column(target).zip(column(source)).map(|(x, y)| x.0 * y.1 + x.1 * y.0));
            }
        }
        let of = |index: usize| &products[index * rows..][..rows];
        let value = Matrix::from_fn(split, link.sources.len(), |target, source| {
            of(source * split + target).iter().sum()
        });
        let of_products = Matrix::from_fn(size, size, |row, column| dot(of(row), of(column)));
        // `mixing` holds the cross-products of both filters together, which is the factor of 2 in each product.
        let (of_targets, of_sources) = (0..split, split..channels.len());
        let if_independent = block(&mixing, of_sources.clone(), of_sources).kronecker(&block(
            &mixing,
            of_targets.clone(),
            of_targets,
        )) / rows as f64;
        let basis = Matrix::identity(value.ncols(), value.ncols());
        Ok(Score { value, covariances: [of_products, if_independent], basis })
    }
}

/// `[channel, row]`, from equations that have a group for each channel.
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
    for rows in &equations.blocks {
        frames.read(Kind::Samples, rows.clone(), &equations.offsets, &mut values);
        let (left, right) = (Columns::new(weights.as_slice(), channels), View::by_columns(&values, width));
        Product { rows: channels, columns: rows.len(), depth: width, factor: 1.0, left, right }
            .add_to(&mut residuals.as_mut_slice()[rows.start * channels..], channels);
        context.check()?;
    }
    Ok(residuals)
}
