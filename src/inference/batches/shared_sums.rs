//! The cross-products that overlapping windows share.
//!
//! A window adds up the blocks that lie within it, and the few frames at its ends. Nothing is ever
//! subtracted, so a spike leaves no rounding behind in the windows that follow it.

use std::ops::Range;

use super::windows::Windows;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::{Estimator, FitOptions};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::Matrix;
use crate::numerics::threads;
use crate::numerics::vector::add_scaled;
use crate::series::{KnownProducts, Series};

const BLOCKS_PER_WINDOW: usize = 12;
/// Sharing pays once so many windows hold each sample.
const LEAST_OVERLAP: usize = 3;
/// The blocks hold at most this many numbers.
const MOST_VALUES: f64 = 3e7;
/// A window whose mean lies more of its spreads from the record's would lose digits in being centred.
const FARTHEST_MEAN: f64 = 2.0;

pub(super) struct SharedSums<'a> {
    series: &'a Series,
    order: usize,
    /// Block `k` predicts this many samples of every trial, from sample `order + k * block_length`.
    block_length: usize,
    blocks: Vec<Matrix>,
}

impl<'a> SharedSums<'a> {
    /// None unless the windows overlap, and each differs from its stretch of the record by a mean alone.
    pub(super) fn new(
        series: &'a Series,
        fit: &FitOptions,
        windows: Windows,
        context: &Context,
    ) -> Result<Option<Self>> {
        let (order, length) = (fit.order.most_lags(), series.longest_trial());
        let block_length = windows.length.div_ceil(BLOCKS_PER_WINDOW);
        let size = (order as f64 + 1.0) * series.channels().pow(2) as f64;
        let is_shared = !fit.general_route
            && fit.estimator == Estimator::Var
            && !fit.pair_fits
            && windows.length / windows.step >= LEAST_OVERLAP
            && order < windows.length / 2
            && size * (length / block_length) as f64 <= MOST_VALUES
            && series.terms_removed() == 0
            && series.segments == series.trials
            && series.trials.iter().all(|trial| trial.len() == length);
        let count = length.saturating_sub(order) / block_length;
        if !is_shared || limits::ensure_memory("the windows", &[2, count, size as usize]).is_err() {
            return Ok(None);
        }
        let mut shared = Self { series, order, block_length, blocks: Vec::new() };
        shared.blocks = threads::map(context, 0..count, 2.0 * size * series.frames() as f64, |block, _| {
            let mut products = shared.zeros();
            shared.add(shared.start_of(block)..shared.start_of(block + 1), &mut products);
            Ok(products)
        })?;
        Ok(Some(shared))
    }

    fn zeros(&self) -> Matrix {
        Matrix::zeros(self.series.channels() * (self.order + 1), self.series.channels())
    }

    fn start_of(&self, block: usize) -> usize {
        self.order + block * self.block_length
    }

    /// Adds the products of these samples with their lags, over all trials.
    fn add(&self, samples: Range<usize>, products: &mut Matrix) {
        let (rows, channels) = products.shape();
        for trial in self.series.trials.iter().filter(|_| !samples.is_empty()) {
            let past = &self.series.values[(trial.start + samples.start - self.order) * channels..];
            let (left, right) =
                (Columns::new(past, channels), View::by_rows(&past[rows - channels..], channels));
            Product { rows, columns: channels, depth: samples.len(), factor: 1.0, left, right }
                .add_to(products.as_mut_slice(), rows);
        }
    }

    /// The cross-products of `window`, which holds these samples about its own mean.
    pub(super) fn of(&self, window: &Series, samples: Range<usize>) -> Option<KnownProducts> {
        let (order, channels) = (self.order, window.channels());
        let first_frame = self.series.frame(samples.start).iter().zip(window.frame(0));
        let mean: Vec<f64> = first_frame.map(|(whole, own)| whole - own).collect();
        if !mean.iter().zip(&window.spread).all(|(mean, spread)| mean.abs() <= FARTHEST_MEAN * spread) {
            return None;
        }
        let inside = samples.start.div_ceil(self.block_length)..(samples.end - order) / self.block_length;
        let mut products = self.zeros();
        self.blocks.get(inside.clone())?.iter().for_each(|block| products += block);
        self.add(samples.start + order..self.start_of(inside.start), &mut products);
        self.add(self.start_of(inside.end)..samples.end, &mut products);

        let (sums, observations) = (lagged_sums(window, order), window.observations(order));
        let present = &sums[order * channels..];
        for (channel, column) in products.as_mut_slice().chunks_exact_mut(sums.len()).enumerate() {
            add_scaled(column, -mean[channel], &sums);
            let total = present[channel] + observations as f64 * mean[channel];
            column.chunks_exact_mut(channels).for_each(|lag| add_scaled(lag, -total, &mean));
        }
        Some(KnownProducts {
            order,
            observations,
            spread: window.spread.clone(),
            products,
            sums: present.to_vec(),
        })
    }
}

/// The sums of lags `order` to 0 over the frames that have them all.
fn lagged_sums(window: &Series, order: usize) -> Vec<f64> {
    let channels = window.channels();
    let mut sums = vec![0.0; channels * (order + 1)];
    for trial in &window.trials {
        let mut sum = vec![0.0; channels];
        (trial.start..trial.end - order).for_each(|frame| add_scaled(&mut sum, 1.0, window.frame(frame)));
        for (shift, sums) in sums.chunks_exact_mut(channels).enumerate() {
            if shift > 0 {
                add_scaled(&mut sum, -1.0, window.frame(trial.start + shift - 1));
                add_scaled(&mut sum, 1.0, window.frame(trial.end - order + shift - 1));
            }
            add_scaled(sums, 1.0, &sum);
        }
    }
    sums
}
