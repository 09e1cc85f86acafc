//! The multichannel lattice fit of Morf, Vieira, Lee and Kailath (1978).
//!
//! Each stage needs only cross-products of prediction errors, so the columns of the regression's
//! factor stand in for the samples, together with the early frames that the factor left out.

use super::exogenous::lagged_frames;
use super::lag_factor::LagFactor;
use crate::context::Context;
use crate::error::Result;
use crate::model::{Convention, Var, positive_root};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, add_product, block, outer, product, sandwich};
use crate::numerics::triangular::{divide_transposed, inverse};
use crate::series::Series;

pub(crate) struct Lattice {
    convention: Convention,
    coefficients: Matrix,
    /// The residual cross-products at each order from 0.
    pub(crate) residual_products: Vec<Matrix>,
    /// For each stage, the cross-products of the errors that the order below leaves on its frames.
    pub(crate) entering_products: Vec<Matrix>,
    /// For each stage, the correlations of the whitened forward and backward errors.
    pub(crate) reflections: Vec<Matrix>,
}

impl Lattice {
    /// The covariance divides by the observations less one, as under least squares.
    ///
    /// MVGC counts one frame fewer in each trial, which is followed unless the trials are too short to
    /// spare it. Its release 1.0 also takes the errors of the order below.
    pub(crate) fn into_var(mut self, series: &Series) -> Var {
        let order = self.reflections.len();
        let (all, fewer) = (series.observations(order), series.observations(order + 1));
        let spares_a_frame = self.convention != Convention::Vargc && order > 0 && 2 * fewer > all;
        let count = if spares_a_frame { fewer } else { all };
        let products = match (self.convention, self.entering_products.pop()) {
            (Convention::MvgcFirst, Some(entering)) => entering,
            _ => self.residual_products.swap_remove(order),
        };
        Var { coefficients: self.coefficients, covariance: products / (count - 1) as f64 }
    }
}

/// The cross-products of forward and backward errors.
struct Moments {
    forward: Matrix,
    backward: Matrix,
    cross: Matrix,
}

impl Moments {
    fn new(forward: &Matrix, backward: &Matrix, lagged: &Matrix) -> Self {
        let zeros = Matrix::zeros(forward.nrows(), forward.nrows());
        let mut moments = Self { forward: zeros.clone(), backward: zeros.clone(), cross: zeros };
        moments.add(forward, backward, lagged);
        moments
    }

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
    let mut moments = Moments::new(forward, backward, &factor.lower);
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

impl LagFactor {
    /// Runs the lattice up to this factor's order, in units of each channel's spread.
    pub(crate) fn lattice(
        &self,
        series: &Series,
        convention: Convention,
        context: &Context,
    ) -> Result<Lattice> {
        let of_frames = |stage: usize, forward: &Matrix, backward: &Matrix| {
            moments(series, self, stage, forward, backward)
        };
        run(self.channels, self.order, convention, of_frames, context)
    }
}

impl Var {
    /// The lattice on just the frames whose cross-products, of lags 1 to p and then lag 0, have this factor.
    pub(crate) fn lattice(
        lower: &Matrix,
        channels: usize,
        observations: usize,
        context: &Context,
    ) -> Result<Self> {
        let order = lower.nrows() / channels - 1;
        let of_factor = |_, forward: &Matrix, backward: &Matrix| Moments::new(forward, backward, lower);
        let mut lattice = run(channels, order, Convention::Vargc, of_factor, context)?;
        let covariance = lattice.residual_products.swap_remove(order) / (observations - 1) as f64;
        Ok(Self { coefficients: lattice.coefficients, covariance })
    }
}

/// `moments` gives those of a stage, under its forward and backward filters.
fn run(
    channels: usize,
    order: usize,
    convention: Convention,
    moments: impl Fn(usize, &Matrix, &Matrix) -> Moments,
    context: &Context,
) -> Result<Lattice> {
    let identity = Matrix::identity(channels, channels);
    let energy = moments(0, &identity, &Matrix::zeros(channels, 0)).forward;
    // MVGC 1.0 starts each filter from only the frames that the first stage gives it.
    let (forward_energy, backward_energy) = if convention == Convention::MvgcFirst && order > 0 {
        let first = moments(1, &identity, &identity);
        (first.forward, first.backward)
    } else {
        (energy.clone(), energy.clone())
    };
    // The filters are normalised, so that their errors have unit cross-products.
    let mut head = positive_root(forward_energy)?;
    let (mut forward, mut backward) = (inverse(&head), inverse(&positive_root(backward_energy)?));
    let (mut residual_products, mut entering_products, mut reflections) = (vec![energy], vec![], vec![]);
    for stage in 1..=order {
        let moments = moments(stage, &forward, &backward);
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
        entering_products.push(sandwich(&head, &moments.forward));
        head = product(&head, &forward_loss);
        residual_products.push(sandwich(&head, &moments.forward));
        reflections.push(reflection);
        context.report(stage as f64 / order as f64)?;
    }
    let coefficients = -product(&head, &block(&forward, 0..channels, channels..forward.ncols()));
    Ok(Lattice { convention, coefficients, residual_products, entering_products, reflections })
}
