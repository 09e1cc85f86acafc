//! What each trial contributes to the coefficients of a fit over some samples.
//!
//! With `a` the coefficients, `a(r)` those without trial `r`, and `h` the trial's share of what the data
//! say about a source, the trial contributes `a - (1 - h) a(r)`. For one regressor that is exactly the
//! trial's score with the link absent. For equal trials it is the jackknife's pseudo-value, which allows
//! for the other coefficients having been fitted too (MacKinnon, Nielsen and Webb 2023).

use std::ops::Range;

use super::lagged::{Lagged, Weights, in_blocks};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::householder::triangularise;
use crate::numerics::matrix::{Matrix, add_outer, block, outer, product, select};
use crate::numerics::threads;
use crate::numerics::triangular::{cholesky, divide, divide_both, divide_transposed, inverse};
use crate::numerics::vector::{dot, vectorised};

/// Each trial's weighted products of the lags and lag 0 with the lags.
pub(super) struct TrialProducts<'a> {
    lagged: &'a Lagged<'a>,
    /// Decorrelates the lags over the whole recording, so that their products keep their digits.
    whitener: Matrix,
    products: Vec<Matrix>,
    pub(super) weights: Weights,
}

impl<'a> TrialProducts<'a> {
    pub(super) fn new(lagged: &'a Lagged<'a>) -> Result<Self> {
        let (lags, trials) = (lagged.lags(), lagged.series.trials.len());
        let size = lags + lagged.channels();
        limits::ensure_memory(
            "the products of the trials",
            &[trials + 8, size + 2 * lagged.channels(), lags],
        )?;
        let whitener = inverse(&block(&lagged.whole.lower, 0..lags, 0..lags));
        Ok(Self {
            lagged,
            whitener,
            products: vec![Matrix::zeros(size, lags); trials],
            weights: Weights::default(),
        })
    }

    /// Multiplies what is there by `fading`, and adds these samples, each with its weight.
    pub(super) fn update(
        &mut self,
        fading: f64,
        samples: Range<usize>,
        weight: impl Fn(usize) -> f64 + Sync,
        context: &Context,
    ) -> Result<()> {
        let (lagged, whitener, lags) = (self.lagged, &self.whitener, self.lagged.lags());
        let first = usize::from(lagged.has_constant());
        let work = (4 * (samples.len() + 1) * self.products.len()) as f64 * (lags * lags) as f64;
        let added = threads::map(
            context,
            self.products.iter_mut().enumerate(),
            work,
            |(trial, products), context| {
                *products *= fading;
                let mut weights = Weights::default();
                in_blocks(lagged.frames_of(trial, samples.clone()), |frames| {
                    let mut columns = block(&lagged.columns(frames), first..lagged.size(), 0..frames.len());
                    let mut past = product(whitener, &block(&columns, 0..lags, 0..frames.len()));
                    columns.rows_mut(0, lags).copy_from(&past);
                    for (mut column, frame) in past.column_iter_mut().zip(frames) {
                        let weight = weight(frame - lagged.series.trials[trial].start);
                        column *= weight;
                        weights.add(weight);
                    }
                    add_outer(products, 1.0, &columns, &past);
                    context.check()
                })?;
                Ok(weights)
            },
        )?;
        self.weights.fade(fading);
        added.into_iter().for_each(|weights| self.weights.join(weights));
        Ok(())
    }

    /// The factor of the lags' products, and the coefficients. None if the lags are dependent.
    fn solve(&self, products: &Matrix) -> Option<(Matrix, Matrix)> {
        let (size, lags) = products.shape();
        let factor = cholesky(block(products, 0..lags, 0..lags))?;
        let whitened = divide_both(block(products, lags..size, 0..lags), &factor);
        Some((factor, product(&whitened, &self.whitener)))
    }

    /// The matrix whose inner product with a trial's products is its share of this source.
    fn gauge(&self, source: usize, factor: &Matrix) -> Matrix {
        let (channels, lags) = (self.lagged.channels(), self.lagged.lags());
        let own: Vec<usize> = (source..lags).step_by(channels).collect();
        let readers = select(&self.whitener, &(0..lags).collect::<Vec<_>>(), &own).transpose();
        let rows = divide_transposed(readers, factor);
        let orthonormal = divide_transposed(rows.transpose(), &triangularise(rows)).transpose();
        let directions = divide(orthonormal, factor).transpose();
        outer(&directions, &directions).resize_vertically(lags + channels, 0.0) / own.len() as f64
    }

    /// None if the fit cannot spare some trial.
    pub(super) fn shares(&self, sources: &[usize], context: &Context) -> Result<Option<Shares>> {
        let mut total = self.products[0].clone();
        self.products[1..].iter().for_each(|products| total += products);
        let Some((factor, coefficients)) = self.solve(&total) else { return Ok(None) };
        limits::ensure_memory("the products of the trials", &[sources.len(), total.len()])?;
        let gauges: Vec<Matrix> = sources.iter().map(|&source| self.gauge(source, &factor)).collect();
        let work = 2.0 * (self.products.len() * total.len()) as f64 * total.nrows() as f64;
        let trials = threads::map(context, self.products.iter(), work, |products, _| {
            let mut shares = vec![0.0; self.lagged.channels()];
            for (&source, gauge) in sources.iter().zip(&gauges) {
                shares[source] = vectorised(
                    #[inline(always)]
                    || dot(gauge.as_slice(), products.as_slice()),
                );
            }
            Ok(self.solve(&(&total - products)).map(|(_, without)| (without, shares)))
        })?;
        let frames = self.weights.effective_frames();
        Ok(trials.into_iter().collect::<Option<Vec<_>>>().map(|trials| Shares {
            coefficients,
            trials,
            frames,
        }))
    }
}

/// A fit, and the same without each trial.
pub(super) struct Shares {
    coefficients: Matrix,
    /// The coefficients without the trial, and its share of each source.
    trials: Vec<(Matrix, Vec<f64>)>,
    frames: f64,
}

impl Shares {
    /// What each trial contributes, as `[trial, lag]`, to a link's coefficients less those of a
    /// baseline. Without one, the coefficients stand against zero.
    pub(super) fn contributions(&self, source: usize, target: usize, baseline: Option<&Self>) -> Matrix {
        let (channels, lags) = self.coefficients.shape();
        Matrix::from_fn(self.trials.len(), lags / channels, |trial, lag| {
            let entry = (target, lag * channels + source);
            let about = |fit: &Self, null: f64| {
                let (without, shares) = &fit.trials[trial];
                fit.coefficients[entry] - null - (1.0 - shares[source]) * (without[entry] - null)
            };
            let Some(baseline) = baseline else { return about(self, 0.0) };
            let pooled = (self.frames * self.coefficients[entry]
                + baseline.frames * baseline.coefficients[entry])
                / (self.frames + baseline.frames);
            about(self, pooled) - about(baseline, pooled)
        })
    }
}
