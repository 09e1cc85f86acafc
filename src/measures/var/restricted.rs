//! Autoregressions with some coefficients held at zero, fitted to exact autocovariances.

use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits::{self, MAX_UNKNOWNS};
use crate::model::positive_root;
use crate::numerics::matrix::{Matrix, add_outer, block, largest, outer, product, select, symmetrised};
use crate::numerics::triangular::{divide, divide_both, log_determinant, precision};

/// `x(t) = B_0 x(t) + ... + B_q x(t-q) + noise`
pub(super) struct Fit {
    /// `[B_0 ... B_q]`
    pub(super) coefficients: Matrix,
    pub(super) covariance: Matrix,
    /// About how far endless lags would lower the log volume.
    pub(super) remainder: f64,
}

/// Extends what the last two quarters of the lags gained, as a geometric series.
fn remainder([earlier, last]: [f64; 2]) -> f64 {
    const SLOWEST: f64 = 0.99;
    let ratio = if last < SLOWEST * earlier { last / earlier } else { SLOWEST };
    last * ratio / (1.0 - ratio)
}

impl Fit {
    pub(super) fn log_volume(&self) -> Result<f64> {
        Ok(log_determinant(&positive_root(self.covariance.clone())?))
    }
}

/// The covariance of lags 0 to q of some channels. A column is a lag times their number, plus a channel.
pub(super) struct Moments {
    matrix: Matrix,
    channels: usize,
}

impl Moments {
    pub(super) fn new(autocovariances: &[Matrix], kept: &[usize]) -> Result<Self> {
        let (channels, size) = (kept.len(), kept.len() * autocovariances.len());
        limits::ensure_memory("the masked equations", &[5, size, size])?;
        let entry = |row: usize, column: usize| {
            let (near, far) = (row.min(column), row.max(column));
            autocovariances[far / channels - near / channels][(kept[near % channels], kept[far % channels])]
        };
        Ok(Self { matrix: Matrix::from_fn(size, size, entry), channels })
    }

    /// Yule-Walker for each row on its free columns. The residuals' covariances are dropped.
    pub(super) fn by_rows(&self, is_free: impl Fn(usize, usize) -> bool, context: &Context) -> Result<Fit> {
        let (channels, size) = (self.channels, self.matrix.nrows());
        let mut fit = Fit {
            coefficients: Matrix::zeros(channels, size),
            covariance: Matrix::zeros(channels, channels),
            remainder: 0.0,
        };
        let quarter = channels * (size / channels / 4).max(1);
        for row in 0..channels {
            let mut columns: Vec<usize> = (0..size).filter(|&column| is_free(row, column)).collect();
            let free = columns.len();
            columns.push(row);
            let root = positive_root(select(&self.matrix, &columns, &columns))?;
            let weights = divide(block(&root, free..free + 1, 0..free), &root);
            columns
                .iter()
                .zip(weights.iter())
                .for_each(|(&column, &weight)| fit.coefficients[(row, column)] = weight);
            fit.covariance[(row, row)] = root[(free, free)].powi(2);
            // The last row of the factor says what each column gained over those before it.
            let gain_within = |back: usize| {
                let places = (0..free).filter(|&place| (size - 1 - columns[place]) / quarter == back);
                places.map(|place| root[(free, place)].powi(2)).sum::<f64>() / fit.covariance[(row, row)]
            };
            fit.remainder += remainder([gain_within(1), gain_within(0)]);
            context.check()?;
        }
        Ok(fit)
    }

    /// The full fit with no zero-lag terms, and the one on the free columns that has the least
    /// determinant: generalised least squares, reweighted until the covariance settles.
    pub(super) fn by_least_volume(
        &self,
        is_free: impl Fn(usize, usize) -> bool,
        context: &Context,
    ) -> Result<(Fit, Fit)> {
        let (channels, size) = (self.channels, self.matrix.nrows());
        let (past, cross) = (
            block(&self.matrix, channels..size, channels..size),
            block(&self.matrix, 0..channels, channels..size),
        );
        let root = positive_root(past.clone())?;
        let full = divide_both(cross.clone(), &root);
        let least = symmetrised(block(&self.matrix, 0..channels, 0..channels) - outer(&full, &cross));
        let entries = (0..size - channels).flat_map(|column| (0..channels).map(move |row| (row, column)));
        let (free, cut): (Vec<_>, Vec<_>) =
            entries.partition(|&(row, column)| is_free(row, column + channels));
        // The unknowns are the free coefficients or the multipliers of the cut ones, whichever are fewer.
        let (by_multipliers, unknowns) = if cut.len() < free.len() { (true, cut) } else { (false, free) };
        ensure!(
            unknowns.len() <= MAX_UNKNOWNS,
            TooLarge,
            "generalised least squares would have {} unknowns, past the limit of {MAX_UNKNOWNS}; \
             use fewer lags, or the solver \"masked\"",
            unknowns.len()
        );
        limits::ensure_memory("the generalised least squares", &[2, unknowns.len(), unknowns.len()])?;
        let metric = if by_multipliers { precision(&root) } else { past.clone() };
        let with_zero_lag = |lagged: Matrix| lagged.insert_columns(0, channels, 0.0);

        let mut covariance = least.clone();
        for _ in 0..500 {
            let weight = if by_multipliers {
                covariance.clone()
            } else {
                precision(&positive_root(covariance.clone())?)
            };
            let wanted = if by_multipliers { full.clone() } else { product(&weight, &cross) };
            let normal = Matrix::from_fn(unknowns.len(), unknowns.len(), |a, b| {
                weight[(unknowns[a].0, unknowns[b].0)] * metric[(unknowns[a].1, unknowns[b].1)]
            });
            let solved = divide_both(
                Matrix::from_fn(1, unknowns.len(), |_, index| wanted[unknowns[index]]),
                &positive_root(normal)?,
            );
            let mut coefficients = Matrix::zeros(channels, size - channels);
            unknowns.iter().zip(solved.iter()).for_each(|(&entry, &value)| coefficients[entry] = value);
            if by_multipliers {
                coefficients = &full - product(&product(&weight, &coefficients), &metric);
                unknowns.iter().for_each(|&entry| coefficients[entry] = 0.0);
            }
            let (excess, mut next) = (product(&(&coefficients - &full), &root), least.clone());
            add_outer(&mut next, 1.0, &excess, &excess);
            if largest(&(&next - &covariance)) <= 1e-11 * largest(&next) {
                // The cut rows need about as many lags as they would on their own.
                let by_rows =
                    self.by_rows(|row, column| column >= channels && is_free(row, column), context)?;
                return Ok((
                    Fit { coefficients: with_zero_lag(full), covariance: least, remainder: 0.0 },
                    Fit { coefficients: with_zero_lag(coefficients), covariance: next, ..by_rows },
                ));
            }
            covariance = next;
            context.check()?;
        }
        Err(error!(
            NoConvergence,
            "generalised least squares did not settle in 500 rounds; use fewer lags, or the solver \"masked\""
        ))
    }
}
