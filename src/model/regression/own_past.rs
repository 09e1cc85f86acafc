//! What a channel's own last two samples say of it.

use crate::numerics::matrix::Matrix;
use crate::series::Series;

/// The regression of a channel on its own first two lags, or as many as the order has.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct OwnPast {
    pub(crate) weights: [f64; 2],
    /// The root mean square of the errors, in units of the channel's spread.
    pub(crate) deviation: f64,
    /// The channel's own, in the same units.
    pub(crate) variance: f64,
    /// Its covariance with its first lag.
    pub(crate) first_covariance: f64,
}

impl OwnPast {
    /// Reads it from the factor of a regression with a constant, less the penalty in that.
    pub(crate) fn new(lower: &Matrix, channels: usize, channel: usize, penalty: f64, count: usize) -> Self {
        let lags = lower.nrows() - channels;
        let (first, second, present) = (channel, channels + channel, lags + channel);
        let product = |early: usize, late: usize| {
            let sum: f64 =
                lower.column_iter().take(early + 1).map(|column| column[early] * column[late]).sum();
            if early == late && late < lags { (sum - penalty).max(1e-12 * sum) } else { sum }
        };
        let mut weights = [0.0; 2];
        let mut energy = product(present, present);
        let variance = energy / count as f64;
        let mut first_covariance = 0.0;
        if lags > 0 {
            let (own, cross) = (product(first, first), product(first, present));
            first_covariance = variance * cross / (own * energy).sqrt();
            weights[0] = cross / own;
            energy -= weights[0] * cross;
            if lags > channels {
                let overlap = product(first, second) / own;
                let fresh = product(second, second) - overlap * overlap * own;
                let gain = product(second, present) - overlap * cross;
                weights[1] = if fresh > 1e-12 * own { gain / fresh } else { 0.0 };
                weights[0] -= overlap * weights[1];
                energy -= weights[1] * gain;
            }
        }
        Self { weights, deviation: (energy / count as f64).max(1e-24).sqrt(), variance, first_covariance }
    }

    /// The error of predicting a sample from the two after it, in the units of the series. A single
    /// channel has the same weights in both directions of time.
    pub(crate) fn backward_error(&self, series: &Series, channel: usize, frame: usize) -> f64 {
        let at = |step: usize| series.values[(frame + step) * series.channels() + channel];
        at(0) - self.weights[0] * at(1) - self.weights[1] * at(2)
    }
}
