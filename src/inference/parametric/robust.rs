//! The covariance of what is tested, when the residuals' variance changes.

use crate::context::Context;
use crate::error::{Error, Result, error};
use crate::limits;
use crate::measures::Roles;
use crate::model::LagFactor;
use crate::model::trial_bias::{Within, in_blocks};
use crate::numerics::householder::triangularise;
use crate::numerics::matrix::{Matrix, add_outer, block, outer, product};
use crate::numerics::triangular::{divide, divide_transposed, precision};
use crate::series::Series;

/// A frame with so much leverage is fitted exactly, as by a dummy of its own, and tells nothing.
const FULL_LEVERAGE: f64 = 1.0 - 1e-8;
const FRAMES_PER_BLOCK: usize = 256;

/// A regression frame by frame.
#[derive(Clone, Copy)]
pub(super) struct Frames<'a> {
    pub(super) series: &'a Series,
    pub(super) factor: &'a LagFactor,
    pub(super) within: Option<&'a Within<'a>>,
}

impl Frames<'_> {
    /// Shows `visit` columns whose cross-products are the factor's, and each one's leverage from the
    /// regressors that are no lags.
    fn for_each(&self, context: &Context, mut visit: impl FnMut(Matrix, &[f64])) -> Result<()> {
        if let Some(within) = self.within {
            return within.for_each(context, visit);
        }
        in_blocks(self.series.predictable(self.factor.order).flatten(), context, |frames| {
            let (columns, leverages) = self.factor.projected_frames(self.series, frames);
            visit(columns, &leverages);
        })
    }
}

/// Some channels, and the factor of their residuals' covariance.
pub(super) struct Mixing<'a> {
    pub(super) targets: &'a [usize],
    pub(super) root: Matrix,
}

/// What the covariances of all links share.
pub(super) struct Sandwich {
    /// `[channel, frame]`
    residuals: Matrix,
    /// What takes each frame's residual to the one that it would have if it were left out of the fit.
    gains: Vec<f64>,
}

impl Sandwich {
    pub(super) fn new(frames: Frames, context: &Context) -> Result<Self> {
        let factor = frames.factor;
        let explained = factor.explained();
        let mut values = limits::reserve("the residuals", &[factor.channels, factor.observations])?;
        let mut gains = limits::reserve("the leverages", &[factor.observations])?;
        frames.for_each(context, |columns, leverages| {
            let lags = block(&columns, 0..factor.lags(), 0..columns.ncols());
            let whitened = divide_transposed(lags.transpose(), &factor.lower);
            let mut residuals = block(&columns, factor.lags()..columns.nrows(), 0..columns.ncols());
            add_outer(&mut residuals, -1.0, &explained, &whitened);
            values.extend_from_slice(residuals.as_slice());
            for (row, leverage) in whitened.row_iter().zip(leverages) {
                let leverage = leverage + row.norm_squared();
                gains.push(if leverage < FULL_LEVERAGE { 1.0 / (1.0 - leverage) } else { 0.0 });
            }
        })?;
        Ok(Self { residuals: Matrix::from_vec(factor.channels, gains.len(), values), gains })
    }

    /// For each mixing, the covariance of what the orthonormal `directions` explain of its whitened
    /// targets. It is HC3 of MacKinnon and White (1985).
    pub(super) fn of_lags(
        &self,
        frames: Frames,
        directions: &Matrix,
        mixings: &[Mixing],
        context: &Context,
    ) -> Result<Vec<Matrix>> {
        let weights = divide(directions.transpose(), &frames.factor.lower);
        let blank = |mixing: &Mixing| blank_covariance(mixing.targets.len() * directions.ncols());
        let mut covariances = mixings.iter().map(blank).collect::<Result<Vec<_>>>()?;
        let mut first = 0;
        frames.for_each(context, |columns, _| {
            let count = columns.ncols();
            let mut along = product(&weights, &block(&columns, 0..weights.ncols(), 0..count));
            along.column_iter_mut().zip(&self.gains[first..]).for_each(|(mut along, gain)| along *= *gain);
            for (Mixing { targets, root }, covariance) in mixings.iter().zip(&mut covariances) {
                let residual = |frame: usize, row: usize| self.residuals[(targets[row], first + frame)];
                let whitened = divide_transposed(Matrix::from_fn(count, targets.len(), residual), root);
                add_scores(covariance, &whitened.transpose(), &along);
            }
            first += count;
        })?;
        Ok(covariances)
    }

    /// The score test of the zero-lag link, which is symmetric: the products of both groups' residuals
    /// given the rest, in units of their covariance. `share` of the frames is their degrees of freedom.
    pub(super) fn zero_lag_effects(
        &self,
        roles: &Roles,
        precision_root: &Matrix,
        share: f64,
        context: &Context,
    ) -> Result<Matrix> {
        let rows = precision_root.select_rows(&[&roles.targets[..], &roles.sources].concat());
        let partial = product(&precision(&triangularise(rows.clone())), &outer(&rows, precision_root));
        let split = roles.targets.len();
        let mut effects = Matrix::zeros(split, roles.sources.len());
        let mut covariance = blank_covariance(effects.len())?;
        for first in (0..self.gains.len()).step_by(FRAMES_PER_BLOCK) {
            let frames = first..self.gains.len().min(first + FRAMES_PER_BLOCK);
            let both = product(&partial, &block(&self.residuals, 0..partial.ncols(), frames));
            let targets = block(&both, 0..split, 0..both.ncols());
            let sources = block(&both, split..both.nrows(), 0..both.ncols());
            add_outer(&mut effects, 1.0, &targets, &sources);
            add_scores(&mut covariance, &targets, &sources);
            context.check()?;
        }
        standardise(&effects, covariance / share)
    }
}

fn blank_covariance(size: usize) -> Result<Matrix> {
    limits::ensure_memory("the robust covariance", &[4, size, size + FRAMES_PER_BLOCK])?;
    Ok(Matrix::zeros(size, size))
}

/// Adds the cross-products of `left * right'`, read by columns, for each frame. Both have a column a frame.
fn add_scores(covariance: &mut Matrix, left: &Matrix, right: &Matrix) {
    let mut scores = Vec::with_capacity(covariance.nrows() * left.ncols());
    for (left, right) in
        left.as_slice().chunks_exact(left.nrows()).zip(right.as_slice().chunks(right.nrows()))
    {
        right.iter().for_each(|right| scores.extend(left.iter().map(|left| left * right)));
    }
    let scores = Matrix::from_vec(covariance.nrows(), left.ncols(), scores);
    add_outer(covariance, 1.0, &scores, &scores);
}

/// The effects in units of their covariance. The symmetric root moves them least, so a test at one
/// frequency keeps its aim.
pub(super) fn standardise(effects: &Matrix, covariance: Matrix) -> Result<Matrix> {
    let spectrum = covariance.try_symmetric_eigen(f64::EPSILON, 100 * effects.len());
    let is_regular = |variances: &nalgebra::DVector<f64>| variances.min() > 1e-13 * variances.max();
    let Some(spectrum) = spectrum.filter(|spectrum| is_regular(&spectrum.eigenvalues)) else {
        return Err(too_few(effects.len()));
    };
    let mut row =
        product(&Matrix::from_row_slice(1, effects.len(), effects.as_slice()), &spectrum.eigenvectors);
    row.iter_mut().zip(&spectrum.eigenvalues).for_each(|(value, variance)| *value /= variance.sqrt());
    Ok(Matrix::from_vec(effects.nrows(), effects.ncols(), outer(&row, &spectrum.eigenvectors).data.into()))
}

pub(super) fn too_few(coefficients: usize) -> Error {
    error!(
        TooFewSamples,
        "too few samples carry the variance for a robust test of {coefficients} coefficients; lower the \
         order, test smaller groups, or use more data"
    )
}
