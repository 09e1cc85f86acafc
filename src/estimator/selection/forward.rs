//! Forward selection of the channels that predict one, read from the cross-products of all.

use statrs::function::beta::checked_beta_reg;

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::model::regression::gram::{completed, leading_products, offset};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::cholesky;
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// The chance that a search takes any channel that does not matter. Each one taken by chance makes the test
/// a little too ready.
const FALSE_CHOICES: f64 = 0.05;
/// A search takes at most this many channels...
const MOST_CHANNELS: usize = 12;
/// ...and leaves this many samples for each of their lags.
const SAMPLES_PER_LAG: usize = 15;
/// A regressor that keeps less than this share of its squares, beside those taken, is one of them again.
const LEAST_NEW: f64 = 1e-10;

pub(super) struct Products {
    gram: Matrix,
    pub(super) channels: usize,
    pub(super) order: usize,
    pub(super) observations: f64,
    /// The most channels that a search takes.
    pub(super) most: usize,
}

pub(super) struct Chosen {
    pub(super) channels: Vec<usize>,
    /// The share of the residual squares that each explained when it was taken.
    pub(super) strengths: Vec<f64>,
    pub(super) residual: f64,
}

impl Products {
    pub(super) fn supports(series: &Series, order: usize) -> bool {
        series.observations(order) >= SAMPLES_PER_LAG * order
    }

    pub(super) fn new(series: &Series, order: usize, context: &Context) -> Result<Self> {
        let channels = series.channels();
        limits::check_model_size(channels, order)?;
        let (observations, needed) = (series.observations(order), 3 * order + 3);
        ensure!(
            observations >= needed,
            TooFewSamples,
            "selecting channels at order {order} needs {needed} samples with a past, and there are \
             {observations}; lower the order, or use more data"
        );
        let size = channels * (order + 1) + 1;
        limits::ensure_memory("the cross-products", &[3, size, size])?;
        let mut gram = completed(series, order, leading_products(series, order, context)?);
        gram.fill_upper_triangle_with_lower_triangle();
        let most = (observations / (SAMPLES_PER_LAG * order.max(1))).clamp(1, MOST_CHANNELS);
        Ok(Self { gram, channels, order, observations: observations as f64, most })
    }

    fn columns(&self, channel: usize, first_lag: usize) -> impl Iterator<Item = usize> {
        (first_lag..=self.order).map(move |lag| offset(lag, self.order, self.channels) + channel)
    }

    /// Adds a regressor's column to a Cholesky factor of the cross-products.
    fn take(&self, factor: &mut Vec<Vec<f64>>, regressor: usize) {
        let mut column = self.gram.column(regressor).as_slice().to_vec();
        factor.iter().for_each(|earlier| add_scaled(&mut column, -earlier[regressor], earlier));
        if column[regressor] > LEAST_NEW * self.gram[(regressor, regressor)] {
            let scale = column[regressor].sqrt().recip();
            column.iter_mut().for_each(|value| *value *= scale);
            factor.push(column);
        }
    }

    /// A cross-product, less what the regressors in `factor` explain.
    fn left(&self, factor: &[Vec<f64>], row: usize, column: usize) -> f64 {
        self.gram[(row, column)] - factor.iter().map(|taken| taken[row] * taken[column]).sum::<f64>()
    }

    /// The residual squares of the last of these columns on the others; none if they are nothing new.
    fn residual(&self, factor: &[Vec<f64>], columns: &[usize]) -> Option<f64> {
        let size = columns.len();
        let entry =
            |row, column| if row < column { 0.0 } else { self.left(factor, columns[row], columns[column]) };
        let lower = cholesky(Matrix::from_fn(size, size, entry))?;
        let is_new = |at: usize| lower[(at, at)].powi(2) > LEAST_NEW * self.gram[(columns[at], columns[at])];
        (0..size).all(is_new).then(|| lower[(size - 1, size - 1)].powi(2))
    }

    /// The channels, but for those `barred`, whose lags from `first_lag` on predict one beyond its own past.
    pub(super) fn choose(&self, channel: usize, first_lag: usize, barred: &[usize]) -> Chosen {
        let response = offset(0, self.order, self.channels) + channel;
        let mut factor = Vec::new();
        [0].into_iter().chain(self.columns(channel, 1)).for_each(|column| self.take(&mut factor, column));
        let mut chosen = Chosen {
            channels: Vec::new(),
            strengths: Vec::new(),
            residual: self.left(&factor, response, response),
        };
        let tested = (self.order + 1 - first_lag) as f64;
        while chosen.channels.len() < self.most && tested > 0.0 {
            let is_free = |other: &usize| {
                *other != channel && !barred.contains(other) && !chosen.channels.contains(other)
            };
            let with = |other: usize| {
                let columns: Vec<usize> = self.columns(other, first_lag).chain([response]).collect();
                Some((other, self.residual(&factor, &columns)?))
            };
            let best = (0..self.channels).filter(is_free).filter_map(with).min_by(|a, b| a.1.total_cmp(&b.1));
            let Some((other, residual)) = best else { break };
            let free = self.observations - factor.len() as f64 - tested;
            // The tail of the F test.
            let chance =
                checked_beta_reg(0.5 * free, 0.5 * tested, residual / chosen.residual).unwrap_or(1.0);
            if chance * (self.channels - 1) as f64 > FALSE_CHOICES {
                break;
            }
            self.columns(other, first_lag).for_each(|column| self.take(&mut factor, column));
            chosen.channels.push(other);
            chosen.strengths.push(1.0 - residual / chosen.residual);
            chosen.residual = residual;
        }
        chosen
    }
}
