//! The innovations of some channels when the others are hidden.
//!
//! Given the kept channels, only the lags of the hidden ones are unknown, so those alone are filtered.

use super::few_kept;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::forms::Seen;
use crate::model::{LARGEST_CANCELLATION, Model, Modes, Var, positive_root};
use crate::numerics::matrix::{
    Matrix, add_outer, add_product, block, companion, complement, largest, outer, product, select,
    symmetrised,
};
use crate::numerics::riccati::{SteadyState, System};
use crate::numerics::triangular::{cholesky, divide_both, divide_transposed};

/// From this many hidden lags, it pays to work in the few kept channels instead.
const MANY_STATES: usize = 48;
/// Finding the modes costs about as much as one filter of a pair for each so many lagged channels.
const LAGS_PER_FILTER: usize = 10;
/// Past this order, as in a model made from autocovariances, no step may cost its cube.
pub(crate) const HIGH_ORDER: usize = 128;

pub(super) struct Reduced {
    /// Ascending.
    pub(super) kept: Vec<usize>,
    pub(super) hidden: Vec<usize>,
    /// `K`: how each innovation corrects the hidden lags.
    pub(super) gain: Matrix,
    /// `V`: the covariance of the kept channels' innovations.
    pub(super) covariance: Matrix,
    /// The basis in which the errors of the hidden lags are expressed, if not the lags themselves.
    basis: Option<Matrix>,
}

impl Reduced {
    pub(super) fn new(model: &Model, kept: Vec<usize>, context: &Context) -> Result<Self> {
        Self::with_modes(model, None, kept, context)
    }

    /// The model's modes, if the filters of these sets of channels are so many that finding them pays.
    pub(super) fn modes_for<'a>(
        var: &Var,
        sets: impl Iterator<Item = &'a Vec<usize>>,
        context: &Context,
    ) -> Result<Option<Modes>> {
        let served =
            sets.filter(|kept| kept.len() <= few_kept::MOST_KEPT && Self::is_low_rank(var, kept.len()));
        let pays =
            served.count() * LAGS_PER_FILTER >= var.coefficients.ncols().max(1) && var.order() <= HIGH_ORDER;
        if pays { Modes::new(var, context) } else { Ok(None) }
    }

    pub(super) fn with_modes(
        model: &Model,
        modes: Option<&Modes>,
        kept: Vec<usize>,
        context: &Context,
    ) -> Result<Self> {
        let var = &model.unit;
        let hidden = complement(var.channels(), &kept);
        let states = hidden.len() * var.order();
        if states == 0 {
            let (gain, covariance) = (Matrix::zeros(0, kept.len()), select(&var.covariance, &kept, &kept));
            return Ok(Self { kept, hidden, gain, covariance, basis: None });
        }
        let mut quick = None;
        if let Some(modes) = modes {
            quick = few_kept::filter(var, modes, &kept, &hidden, context)?;
        }
        if quick.is_none() && Self::is_low_rank(var, kept.len()) {
            quick = low_rank(model, &kept, &hidden, context)?;
        }
        let SteadyState { gain, covariance, basis } = match quick {
            Some(steady) => steady,
            None => {
                limits::ensure_memory("the reduced model", &[14, states + kept.len(), states + kept.len()])?;
                let joint = [&kept[..], &hidden].concat();
                let noise = positive_root(select(&var.covariance, &joint, &joint))?;
                let transition = companion(&var.links(&hidden, &hidden));
                System { transition: &transition, observation: &var.links(&kept, &hidden), noise: &noise }
                    .solve(context)?
            }
        };
        Ok(Self { kept, hidden, gain, covariance, basis })
    }

    pub(super) fn seen(&self) -> Seen<'_> {
        Seen { kept: &self.kept, covariance: &self.covariance }
    }

    /// Whether keeping this many channels takes the route that needs the model's autocovariances.
    pub(super) fn is_low_rank(var: &Var, kept: usize) -> bool {
        let hidden = var.channels() - kept;
        hidden * var.order() >= MANY_STATES && (kept <= hidden || var.order() > HIGH_ORDER)
    }

    /// About how many operations [`Self::new`] takes, counting small products at their real cost.
    pub(super) fn work(var: &Var, kept: usize) -> f64 {
        let states = ((var.channels() - kept) * var.order()) as f64;
        1e5 + 200.0 * states.powi(3) + 8.0 * (kept as f64).powi(3)
    }

    /// `C`: how errors in the hidden lags reach the kept channels.
    pub(super) fn observation(&self, var: &Var) -> Matrix {
        self.out_of_basis(var.links(&self.kept, &self.hidden))
    }

    fn out_of_basis(&self, matrix: Matrix) -> Matrix {
        if let Some(basis) = &self.basis { product(&matrix, basis) } else { matrix }
    }

    fn in_basis(&self, matrix: Matrix) -> Matrix {
        if let Some(basis) = &self.basis {
            divide_transposed(matrix.transpose(), basis).transpose()
        } else {
            matrix
        }
    }

    /// `F - K C`: how those errors evolve.
    pub(super) fn error_transition(&self, var: &Var) -> Matrix {
        let mut transition = self.out_of_basis(companion(&var.links(&self.hidden, &self.hidden)));
        add_product(&mut transition, -1.0, &self.gain, &self.observation(var));
        self.in_basis(transition)
    }

    /// `(E I_y - K I_r) * noise`: how the full model's innovations drive those errors.
    pub(super) fn drive(&self, noise: &Matrix) -> Matrix {
        let columns: Vec<usize> = (0..noise.ncols()).collect();
        let mut drive = select(noise, &self.hidden, &columns).resize_vertically(self.gain.nrows(), 0.0);
        add_product(&mut drive, -1.0, &self.gain, &select(noise, &self.kept, &columns));
        self.in_basis(drive)
    }

    /// The innovations of the full model that have the same effect on the kept channels as each
    /// column of `innovations` has in the reduced one: a polynomial in the delay, term by term.
    pub(super) fn lift(&self, var: &Var, innovations: &Matrix) -> Vec<Matrix> {
        let (channels, hidden) = (var.channels(), self.hidden.len());
        let corrections = product(&self.gain, innovations);
        let mut first = Matrix::zeros(channels, innovations.ncols());
        self.kept
            .iter()
            .enumerate()
            .for_each(|(row, &channel)| first.set_row(channel, &innovations.row(row)));
        if corrections.is_empty() {
            return vec![first];
        }
        self.hidden
            .iter()
            .enumerate()
            .for_each(|(row, &channel)| first.set_row(channel, &corrections.row(row)));
        let (links, states) =
            (var.links(&(0..channels).collect::<Vec<_>>(), &self.hidden), corrections.nrows());
        let later = (1..var.order()).map(|term| {
            let reaching = block(&corrections, hidden..states - (term - 1) * hidden, 0..innovations.ncols());
            product(&block(&links, 0..channels, term * hidden..states), &reaching)
        });
        [first].into_iter().chain(later).collect()
    }
}

/// The errors in the lags of hidden channels, lag by lag and in the model's own units:
/// `output * inverse(I - delay * transition) * input` times white noise of unit variance.
pub(crate) struct HiddenErrors {
    pub(crate) transition: Matrix,
    pub(crate) input: Matrix,
    pub(crate) output: Matrix,
}

impl Model {
    /// What the other channels' past leaves unknown of the lags of these, which ascend.
    pub(crate) fn hidden_errors(&self, hidden: &[usize], context: &Context) -> Result<HiddenErrors> {
        let var = &self.unit;
        let reduced = Reduced::new(self, complement(var.channels(), hidden), context)?;
        let states = hidden.len() * var.order();
        let scale =
            |row: usize, column: usize| f64::from(row == column) * self.scale[hidden[row % hidden.len()]];
        Ok(HiddenErrors {
            transition: reduced.error_transition(var),
            input: reduced.drive(&positive_root(var.covariance.clone())?),
            output: reduced.out_of_basis(Matrix::from_fn(states, states, scale)),
        })
    }
}

/// The filter run from the stationary state, whose covariance then changes by a matrix of the kept
/// channels' rank at each step (Morf, Sidhu and Kailath 1974). None if it is slow or would be inexact.
fn low_rank(
    model: &Model,
    kept: &[usize],
    hidden: &[usize],
    context: &Context,
) -> Result<Option<SteadyState>> {
    let var = &model.unit;
    let (channels, size) = var.coefficients.shape();
    let lags = model.unit_autocovariances(var.order() - 1, context)?;
    // The recursion starts from the process's variance, and loses as many digits as it must cancel.
    if model.cancellation(&lags[0]) > LARGEST_CANCELLATION {
        return Ok(None);
    }
    let all: Vec<usize> = (0..kept.len()).collect();
    let mut cross =
        Matrix::from_fn(size, kept.len(), |row, column| lags[row / channels][(kept[column], row % channels)]);
    let mut covariance = select(&lags[0], kept, kept);
    let mut root = positive_root(covariance.clone())?;
    // The state's covariance changes by -change * weight * change'.
    let (mut change, mut weight) =
        (cross.clone(), divide_both(Matrix::identity(kept.len(), kept.len()), &root));
    let most_steps = Reduced::work(var, kept.len()) / (3e4 + 6.0 * (channels * size * kept.len()) as f64);
    for _ in 0..most_steps.min(1e6) as usize {
        if largest(&change).powi(2) * largest(&weight) < 1e-18 {
            return Ok(Some(SteadyState {
                gain: divide_both(select(&cross, &var.lagged(hidden), &all), &root),
                covariance,
                basis: None,
            }));
        }
        change = var.advance(&change);
        let seen = select(&change, kept, &all);
        let weighted = product(&seen, &weight);
        let correction = outer(&cross, &divide_both(seen.transpose(), &root));
        add_outer(&mut cross, -1.0, &change, &weighted);
        add_outer(&mut covariance, -1.0, &seen, &weighted);
        change -= correction;
        covariance = symmetrised(covariance);
        let Some(next) = cholesky(covariance.clone()) else { break };
        root = next;
        add_product(&mut weight, 1.0, &divide_both(weighted.transpose(), &root), &weighted);
        context.check()?;
    }
    Ok(None)
}
