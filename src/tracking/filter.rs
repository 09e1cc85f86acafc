//! Least squares that forgets: the triangular factor of the weighted frames, kept up sample by sample.
//!
//! Updating the factor by reflections never squares the condition number, so oversampled and filtered
//! recordings keep their digits, and rounding cannot build up as it does in an updated inverse.

use super::forgetting::Forgetting;
use super::lagged::{Lagged, Weights, in_blocks};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::model::{Method, Var};
use crate::numerics::householder::absorb;
use crate::numerics::matrix::{Matrix, add_outer, block};

/// A frame's entry that keeps less than this share of its channel's spread is explained but for rounding.
const LEAST_PIVOT: f64 = 1e-11;

pub(super) struct Filter<'a> {
    lagged: &'a Lagged<'a>,
    forgetting: Forgetting,
    factor: Matrix,
    weights: Weights,
    /// The first sample that has not been taken in.
    next: usize,
}

impl<'a> Filter<'a> {
    pub(super) fn new(lagged: &'a Lagged<'a>, forgetting: Forgetting) -> Self {
        let factor = Matrix::zeros(lagged.size(), lagged.size());
        Self { lagged, forgetting, factor, weights: Weights::default(), next: 0 }
    }

    /// Takes in the samples up to this one, and gives their regression. None at the start, while too few
    /// frames have come, and where no trial has this sample.
    pub(super) fn advance_to(&mut self, sample: usize, context: &Context) -> Result<Option<Moment>> {
        let (lagged, forgetting) = (self.lagged, self.forgetting);
        let fading = forgetting.weight(sample + 1 - self.next);
        self.factor *= fading.sqrt();
        self.weights.fade(fading);
        let mut has_sample = false;
        in_blocks(lagged.frames(self.next..sample + 1), |frames| {
            let mut columns = lagged.columns(&frames.iter().map(|(frame, _)| *frame).collect::<Vec<_>>());
            for (mut column, &(_, own)) in columns.column_iter_mut().zip(frames) {
                let weight = forgetting.weight(sample - own);
                column *= weight.sqrt();
                self.weights.add(weight);
                has_sample |= own == sample;
            }
            absorb(&mut self.factor, columns);
            context.check()
        })?;
        self.next = sample + 1;
        let is_ready = has_sample && self.weights.effective_frames() >= forgetting.frames_to_start;
        Ok(is_ready.then(|| self.moment()))
    }

    fn moment(&self) -> Moment {
        let constant = usize::from(self.lagged.has_constant());
        let rest = constant..self.lagged.size();
        let head = &self.factor.as_slice()[..self.lagged.size()];
        let mean = rest.clone().map(|row| if constant == 1 { head[row] / head[0] } else { 0.0 }).collect();
        Moment { lower: block(&self.factor, rest.clone(), rest), mean, weight: self.weights.sum }
    }
}

/// The weighted regression at one sample.
pub(super) struct Moment {
    /// The factor of the products of lags 1 to the order and then lag 0, about `mean`.
    lower: Matrix,
    pub(super) mean: Vec<f64>,
    weight: f64,
}

impl Moment {
    /// The model, in units of each channel's spread.
    pub(super) fn fit(&self, lagged: &Lagged, method: Method, context: &Context) -> Result<Var> {
        let (channels, lags) = (lagged.channels(), lagged.lags());
        let penalty = lagged.whole.ridge * self.weight;
        let penalised = (penalty > 0.0).then(|| {
            let mut lower = self.lower.clone();
            absorb(&mut lower, Matrix::identity(lags + channels, lags) * penalty.sqrt());
            lower
        });
        let lower = penalised.as_ref().unwrap_or(&self.lower);
        let floor = LEAST_PIVOT * self.weight.sqrt();
        let flat = (0..lags + channels).find(|&index| lower[(index, index)] < floor);
        ensure!(
            flat.is_none(),
            Collinear,
            "{} has been flat, or a combination of other channels, for several forgetting times; \
             set such stretches to NaN and gaps to \"split\", or drop the channel",
            lagged.series.labels().channel(flat.unwrap_or(0) % channels)
        );
        // With two observations the covariance is the sum of products itself.
        let mut var = match method {
            Method::Ols => Var::least_squares(lower, channels, 2),
            Method::Lwr => Var::lattice(lower, channels, 2, context)?,
        };
        if penalty > 0.0 {
            add_outer(&mut var.covariance, -penalty, &var.coefficients, &var.coefficients);
        }
        var.covariance /= self.weight * lagged.series.independent_share();
        Ok(var)
    }
}
