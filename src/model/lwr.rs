//! The multichannel lattice fit of Morf, Vieira, Lee and Kailath (1978).
//!
//! Each stage needs only cross-products of prediction errors, so the columns of the regression's
//! factor stand in for the samples, together with the early frames that the factor left out.

use super::factor::{LagFactor, lagged_frames};
use super::{Var, positive_root};
use crate::context::Context;
use crate::error::Result;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, add_product, block, outer, product, sandwich};
use crate::numerics::triangular::{divide_transposed, inverse};
use crate::series::Series;

pub(super) struct Lattice {
    pub(super) coefficients: Matrix,
    /// The residual cross-products at each order from 0.
    pub(super) residual_products: Vec<Matrix>,
}

impl Lattice {
    /// The covariance is scaled as in MVGC, which under this method counts one frame fewer in each
    /// trial, unless the trials are too short to spare it.
    pub(super) fn into_var(mut self, series: &Series) -> Var {
        let order = self.residual_products.len() - 1;
        let (all, fewer) = (series.observations(order), series.observations(order + 1));
        let count = if order > 0 && 2 * fewer > all { fewer } else { all };
        let covariance = self.residual_products.swap_remove(order) / (count - 1) as f64;
        Var { coefficients: self.coefficients, covariance }
    }
}

/// The cross-products of forward and backward errors.
struct Moments {
    forward: Matrix,
    backward: Matrix,
    cross: Matrix,
}

impl Moments {
    /// `lagged` has a column per frame, with lags 1 and up first and lag 0 last.
    fn add(&mut self, forward: &Matrix, backward: &Matrix, lagged: &Matrix) {
        let (channels, (size, columns)) = (forward.nrows(), lagged.shape());
        let filter = |out: &mut Matrix, taps: &[f64], first_row: usize| {
            let right = View::by_columns(&lagged.as_slice()[first_row..], size);
            Product {
                rows: channels,
                columns,
                depth: taps.len() / channels,
                factor: 1.0,
                left: Columns::new(taps, channels),
                right,
            }
            .add_to(out.as_mut_slice(), channels);
        };
        let (mut forward_errors, mut backward_errors) =
            (Matrix::zeros(channels, columns), Matrix::zeros(channels, columns));
        let (present, past) = forward.as_slice().split_at(channels * channels);
        filter(&mut forward_errors, present, size - channels);
        filter(&mut forward_errors, past, 0);
        filter(&mut backward_errors, backward.as_slice(), 0);
        add_outer(&mut self.forward, 1.0, &forward_errors, &forward_errors);
        add_outer(&mut self.backward, 1.0, &backward_errors, &backward_errors);
        add_outer(&mut self.cross, 1.0, &forward_errors, &backward_errors);
    }
}

/// The errors' moments over every frame that has `stage` frames before it.
fn moments(
    series: &Series,
    factor: &LagFactor,
    stage: usize,
    forward: &Matrix,
    backward: &Matrix,
) -> Moments {
    let zeros = Matrix::zeros(factor.channels, factor.channels);
    let mut moments = Moments { forward: zeros.clone(), backward: zeros.clone(), cross: zeros };
    moments.add(forward, backward, &factor.lower);
    let early = series
        .segments
        .iter()
        .flat_map(|segment| segment.start + stage..segment.end.min(segment.start + factor.order));
    let mut early = early.peekable();
    while early.peek().is_some() {
        let frames: Vec<usize> = early.by_ref().take(128).collect();
        moments.add(forward, backward, &lagged_frames(series, &frames, stage, false));
    }
    moments
}

pub(super) fn lattice(series: &Series, factor: &LagFactor, context: &Context) -> Result<Lattice> {
    let channels = factor.channels;
    let identity = Matrix::identity(channels, channels);
    let energy = moments(series, factor, 0, &identity, &Matrix::zeros(channels, 0)).forward;
    // The filters are normalised, so that their errors have unit cross-products.
    let mut head = positive_root(energy.clone())?;
    let (mut forward, mut backward) = (inverse(&head), inverse(&head));
    let mut residual_products = vec![energy];
    for stage in 1..=factor.order {
        let moments = moments(series, factor, stage, &forward, &backward);
        let half = divide_transposed(moments.cross, &positive_root(moments.backward)?);
        let transposed = divide_transposed(half.transpose(), &positive_root(moments.forward.clone())?);
        let reflection = transposed.transpose();
        let forward_loss = positive_root(&identity - outer(&reflection, &reflection))?;
        let backward_loss = positive_root(&identity - outer(&transposed, &transposed))?;

        let padded_forward = forward.insert_columns(stage * channels, channels, 0.0);
        let padded_backward = backward.insert_columns(0, channels, 0.0);
        let (mut next_forward, mut next_backward) = (padded_forward.clone(), padded_backward.clone());
        add_product(&mut next_forward, -1.0, &reflection, &padded_backward);
        add_product(&mut next_backward, -1.0, &transposed, &padded_forward);
        forward = product(&inverse(&forward_loss), &next_forward);
        backward = product(&inverse(&backward_loss), &next_backward);
        // `head` is the inverse of the forward filter's first tap.
        head = product(&head, &forward_loss);
        residual_products.push(sandwich(&head, &moments.forward));
        context.report(stage as f64 / factor.order as f64)?;
    }
    let coefficients = -product(&head, &block(&forward, 0..channels, channels..forward.ncols()));
    Ok(Lattice { coefficients, residual_products })
}
