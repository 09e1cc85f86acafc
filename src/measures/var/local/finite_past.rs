//! The best prediction of some targets from as many lags of some channels as the model has.

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::{LARGEST_CANCELLATION, Model, positive_root, whittle};
use crate::numerics::householder::absorb;
use crate::numerics::matrix::{Matrix, block, largest, positions, select};
use crate::numerics::triangular::divide;

const MOST_WORK: f64 = 1e11;
const COLUMNS_PER_BLOCK: usize = 128;

pub(super) struct FinitePast {
    /// A row per target, and a column per lag and kept channel.
    pub(super) weights: Matrix,
    /// The Cholesky factor of the covariance of the prediction errors.
    pub(super) root: Matrix,
}

impl FinitePast {
    pub(super) fn new(model: &Model, kept: &[usize], targets: &[usize], context: &Context) -> Result<Self> {
        let lags = model.unit_autocovariances(model.order(), context)?;
        if model.cancellation(&lags[0]) > LARGEST_CANCELLATION
            && let Some(careful) = Self::by_reflections(model, kept, targets, context)?
        {
            return Ok(careful);
        }
        let lags: Vec<Matrix> = lags.iter().map(|lag| select(lag, kept, kept)).collect();
        let (fit, rows) = (whittle(&lags, context)?, positions(targets, kept));
        let root = positive_root(select(&fit.covariance, &rows, &rows))?;
        Ok(Self { weights: fit.coefficients.select_rows(&rows), root })
    }

    /// Least squares on the impulse response, whose cross-products are the autocovariances. None if
    /// it takes too long to die away.
    fn by_reflections(
        model: &Model,
        kept: &[usize],
        targets: &[usize],
        context: &Context,
    ) -> Result<Option<Self>> {
        let (var, channels) = (&model.unit, model.channels());
        let (past, states) = (var.lagged(kept), var.coefficients.ncols());
        let size = past.len() + targets.len();
        let most_steps = MOST_WORK / (1e4 + 2.0 * (channels * (size * size + channels * states)) as f64);
        if -25.0 / model.spectral_radius(context)?.ln() > most_steps {
            return Ok(None);
        }
        limits::ensure_memory("the reduced model", &[4, size, size + channels + COLUMNS_PER_BLOCK])?;
        let mut before = Matrix::zeros(states, channels);
        let mut present = positive_root(var.covariance.clone())?.resize_vertically(states, 0.0);
        let (mut factor, mut pending) = (Matrix::zeros(size, size), Vec::new());
        for _ in 0..most_steps as usize {
            for shock in 0..channels {
                pending.extend(past.iter().map(|&row| before[(row, shock)]));
                pending.extend(targets.iter().map(|&row| present[(row, shock)]));
            }
            let (columns, ended) = (pending.len() / size, largest(&present) < 1e-10);
            if ended || columns >= COLUMNS_PER_BLOCK {
                absorb(&mut factor, Matrix::from_vec(size, columns, std::mem::take(&mut pending)));
                context.check()?;
            }
            if ended {
                let rows = past.len()..size;
                let weights = divide(block(&factor, rows.clone(), 0..past.len()), &factor);
                return Ok(Some(Self { weights, root: block(&factor, rows.clone(), rows) }));
            }
            (present, before) = (var.advance(&present), present);
        }
        Ok(None)
    }
}
