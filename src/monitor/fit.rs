//! Fits a VAR to the window so that drift makes no link.
//!
//! Taking the mean of the future from both sides of a VAR (Arellano and Bover 1995) leaves a regression of each
//! step on the lagged steps and on one level a channel: the last sample less that mean. The level holds future
//! noise, so the same sample less the mean of the past is its instrument, as in the guarded test. Neither holds
//! anything slow. The instrument is weak for a channel near a random walk, so the estimator is of the k-class,
//! which then leans towards least squares (Fuller 1977).

use super::dense::Dense;
use super::electrodes::ChannelState;
use super::options::{Design, Layout};
use super::window::Window;
use crate::error::Result;
use crate::numerics::vector::{add_scaled, vectorised};

/// Noise of this relative power is added to every column. It lies well above rounding, so there is always a factor.
const NOISE: f64 = 1e-12;
/// No pivot is less, for steps of unit variance.
pub(super) const FLOOR: f64 = 1e-14;
/// A channel is collinear if the earlier ones leave less than this of its variance.
const COLLINEAR: f64 = 1e-9;
/// The weight of least squares, in frames a channel.
const LEANING: f64 = 2.0;
/// About how many rows of the inverse factor are found together.
const PANEL: usize = 64;

pub(super) struct Fit {
    pub(super) layout: Layout,
    pub(super) decay: f64,
    /// A row for each target. Each source has `order` columns: for its level, then for its lagged steps.
    pub(super) effects: Dense,
    /// In the same columns, the covariance of each source's effects, for one frame and unit noise.
    pub(super) spreads: Dense,
    /// The covariance of the residuals. Like the effects, it is for channels whose steps have unit variance.
    pub(super) noise: Dense,
    /// The residuals' degrees of freedom.
    pub(super) freedom: f64,
    products: Dense,
    scales: Vec<f64>,
    /// The products of levels and targets, less what the lagged steps explain.
    totals: Dense,
    /// The normal equations of the levels, the inverse of their factor, and the levels' effects.
    normal: Dense,
    root: Dense,
    levels: Dense,
    /// What leads from rows of the inverse factor to the steps' effects, and to the levels' part in their spread.
    weights: Dense,
    panel: Dense,
    solved: Dense,
    shares: Dense,
}

impl Fit {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let layout = design.layout;
        let Layout { channels, order, .. } = layout;
        let lags = order - 1;
        let panel = (lags * (PANEL / lags.max(1)).clamp(1, channels)).next_multiple_of(8);
        Ok(Self {
            layout,
            decay: design.decay,
            products: Dense::zeros(layout.size(), layout.size())?,
            effects: Dense::zeros(channels, channels * order)?,
            spreads: Dense::zeros(order, channels * order)?,
            noise: Dense::zeros(channels, channels)?,
            freedom: 0.0,
            scales: vec![0.0; layout.size()],
            totals: Dense::zeros(2 * channels, 2 * channels)?,
            normal: Dense::zeros(2 * channels, 2 * channels)?,
            root: Dense::zeros(channels, channels)?,
            levels: Dense::zeros(channels, channels)?,
            weights: Dense::zeros(2 * channels, channels * lags)?,
            panel: Dense::zeros(panel, channels * lags)?,
            solved: Dense::zeros(2 * channels, panel.max(channels))?,
            shares: Dense::zeros(order, channels)?,
        })
    }

    /// Fits the good channels, after marking the collinear ones; false if there are too few frames.
    pub(super) fn solve(&mut self, window: &Window, states: &mut [ChannelState]) -> bool {
        let (weight, worth) = window.weight();
        let good =
            |states: &[ChannelState]| states.iter().filter(|&&state| state == ChannelState::Good).count();
        // The half is for rounding in the weights.
        if worth + 0.5 < self.layout.fewest_frames(good(states)) as f64 {
            return false;
        }
        self.choose_scales(window, weight, states);
        self.freedom = worth - (self.layout.covariates + good(states) * self.layout.order) as f64;
        self.gather(window);
        self.fit_levels(LEANING * good(states) as f64 / worth);
        self.fit_steps();
        true
    }

    /// A channel that is out gets a scale of 0, and so costs the same time as one in use.
    fn choose_scales(&mut self, window: &Window, weight: f64, states: &mut [ChannelState]) {
        let (layout, faded, [new, old]) = (self.layout, window.faded(), &window.sums);
        let (channels, first) = (layout.channels, layout.targets());
        let (others, scales) = self.scales.split_at_mut(first);
        for (index, scale) in (first..).zip(scales.iter_mut()) {
            let power = new.products[(index, index)] + faded * window.peaks[index];
            *scale = if power > 0.0 && states[index - first] == ChannelState::Good {
                1.0 / power.sqrt()
            } else {
                0.0
            };
        }
        let factor = &mut self.root;
        for channel in 0..channels {
            for row in channel..channels {
                let entry = (first + row, first + channel);
                let product =
                    (new.products[entry] + faded * old.products[entry]) * scales[row] * scales[channel];
                let known: f64 =
                    (0..channel).map(|earlier| factor[(earlier, row)] * factor[(earlier, channel)]).sum();
                factor[(channel, row)] = product - known;
            }
            let pivot = factor[(channel, channel)];
            if pivot < COLLINEAR && states[channel] == ChannelState::Good {
                (states[channel], scales[channel]) = (ChannelState::Collinear, 0.0);
            }
            let scale = if pivot < COLLINEAR { 0.0 } else { 1.0 / pivot.sqrt() };
            (channel..channels).for_each(|row| factor[(channel, row)] *= scale);
        }
        others[..layout.covariates].fill(1.0 / weight.sqrt());
        for (channel, &scale) in scales.iter().enumerate() {
            others[layout.steps(channel)..layout.steps(channel + 1)].fill(scale);
            others[layout.instruments() + channel] = scale;
            others[layout.instruments() + channels + channel] = scale;
        }
    }

    fn gather(&mut self, window: &Window) {
        let (faded, [new, old]) = (window.faded(), &window.sums);
        vectorised(
            #[inline(always)]
            || {
                for (index, &scale) in self.scales.iter().enumerate() {
                    // Products reach a little above the diagonal, where nothing may pile up.
                    let top = index.saturating_sub(40);
                    let out = self.products.column_mut(index);
                    out[top..index].fill(0.0);
                    let sums =
                        new.products.column(index)[index..].iter().zip(&old.products.column(index)[index..]);
                    for ((out, (new, old)), other) in
                        out[index..].iter_mut().zip(sums).zip(&self.scales[index..])
                    {
                        *out = (new + faded * old) * (scale * other);
                    }
                    let size = (new.products[(index, index)] + faded * window.peaks[index]) * scale * scale;
                    out[index] += if scale == 0.0 { 1.0 } else { NOISE * size.max(1.0) };
                }
            },
        );
    }

    fn fit_levels(&mut self, leaning: f64) {
        let (channels, instruments) = (self.layout.channels, self.layout.instruments());
        let (first, square) = (instruments + channels, [channels; 3]);
        self.products.eliminate(0..instruments, FLOOR);
        for column in 0..2 * channels {
            for row in 0..2 * channels {
                self.totals[(row, column)] =
                    self.products[(first + row.max(column), first + row.min(column))];
            }
        }
        self.products.eliminate(instruments..first, FLOOR);
        self.normal.clear();
        for column in 0..channels {
            let out = &mut self.normal.column_mut(column)[column..];
            out.copy_from_slice(&self.totals.column(column)[column..]);
            add_scaled(out, leaning - 1.0, &self.products.column(first + column)[first + column..]);
        }
        self.normal.eliminate(0..channels, FLOOR);
        self.root.invert(&self.normal, 0..channels);
        self.levels.set(square, self.normal.left(channels, 0), self.root.transposed(0, 0));

        // The residuals' products with the levels and the targets, and then with themselves.
        let residual = &mut self.normal;
        (0..2 * channels).for_each(|column| {
            residual.column_mut(column)[..channels].copy_from_slice(&self.totals.column(column)[channels..]);
        });
        residual.add(
            (0, 0),
            [channels, channels, 2 * channels],
            -1.0,
            self.levels.left(0, 0),
            self.totals.right(0, 0),
        );
        for column in 0..channels {
            self.noise.column_mut(column).copy_from_slice(&residual.column(channels + column)[..channels]);
        }
        self.noise.add((0, 0), square, -1.0, residual.left(0, 0), self.levels.transposed(0, 0));
    }

    fn fit_steps(&mut self) {
        let Layout { channels, order, covariates } = self.layout;
        let (lags, end) = (order - 1, self.layout.instruments());
        let (levels, shape) = (end + channels, [channels, channels, channels * lags]);
        for column in 0..channels * lags {
            let (effects, spreads) = self.weights.column_mut(column).split_at_mut(channels);
            effects.copy_from_slice(&self.products.column(covariates + column)[levels + channels..]);
            spreads.fill(0.0);
        }
        for row in 0..channels {
            (0..channels).for_each(|column| self.normal[(row, column)] = self.root[(column, row)]);
        }
        let explained = self.products.right(levels, covariates);
        self.weights.add((0, 0), shape, -1.0, self.levels.left(0, 0), explained);
        self.weights.add((channels, 0), shape, -1.0, self.normal.left(0, 0), explained);

        self.spreads.clear();
        let together = (PANEL / lags.max(1)).clamp(1, channels);
        for first in (0..channels).step_by(together) {
            let (count, start) = (together.min(channels - first), self.layout.steps(first));
            self.panel.invert(&self.products, start..end);
            let shape = [2 * channels, end - start, count * lags];
            self.solved.set(shape, self.weights.left(0, first * lags), self.panel.transposed(0, 0));
            (0..count).for_each(|index| self.finish(first + index, index * lags, end - start));
        }
    }

    /// Writes a source's effects and their spread, from its rows of the panel, which has `depth` columns.
    fn finish(&mut self, source: usize, row: usize, depth: usize) {
        let Layout { channels, order, .. } = self.layout;
        let (lags, column) = (order - 1, source * order);
        self.effects.column_mut(column).copy_from_slice(self.levels.column(source));
        (0..channels).for_each(|index| self.shares[(0, index)] = self.root[(source, index)]);
        for lag in 1..order {
            let (effects, shares) = self.solved.column(row + lag - 1).split_at(channels);
            self.effects.column_mut(column + lag).copy_from_slice(effects);
            shares.iter().enumerate().for_each(|(index, share)| self.shares[(lag, index)] = *share);
        }
        let (shares, panel) = (&self.shares, &self.panel);
        self.spreads.add(
            (0, column),
            [order, channels, order],
            1.0,
            shares.left(0, 0),
            shares.transposed(0, 0),
        );
        self.spreads.add(
            (1, column + 1),
            [lags, depth, lags],
            1.0,
            panel.left(row, 0),
            panel.transposed(row, 0),
        );
    }
}

/// The matrix that takes a source's effects on another channel to the coefficients of its lags.
pub(super) fn to_lags(design: &Design) -> Result<Dense> {
    let (order, inverse) = (design.layout.order, 1.0 / design.decay);
    let mut map = Dense::zeros(order, order)?;
    map[(0, 0)] = inverse;
    for step in 1..order {
        (map[(step - 1, step)], map[(step, step)]) = (1.0, -inverse);
    }
    Ok(map)
}
