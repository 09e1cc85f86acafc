//! Distributions of draws with a kernel-smoothed centre, or tails that reach past the draws.

use std::f64::consts::SQRT_2;

use statrs::function::erf::erfc;

use super::draws::{Steps, for_each_entry};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::inference::Function;

/// How a distribution is fitted to draws.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Smoothing {
    /// Below the first probability and above the second, the distribution is a generalised Pareto one
    /// (Pickands 1975), fitted by maximum likelihood. 0 and 1, the default, mean no such tails.
    pub tails: [f64; 2],
    /// Whether the centre is smoothed by a Gaussian kernel, with the width that is best for normal draws.
    pub kernel: bool,
}

impl Default for Smoothing {
    fn default() -> Self {
        Self { tails: [0.0, 1.0], kernel: false }
    }
}

/// As [`empirical_distribution`](crate::empirical_distribution), with smoothing.
pub fn smoothed_distribution(
    function: Function,
    draws: &[f64],
    arguments: &[f64],
    smoothing: Smoothing,
    context: &Context,
) -> Result<Vec<f64>> {
    let [low, high] = smoothing.tails;
    ensure!(
        0.0 <= low && low < high && high <= 1.0,
        InvalidArgument,
        "the tails start at probabilities {low} and {high}; give two that ascend, from 0 to 1"
    );
    let mut latest: Option<Pieces> = None;
    for_each_entry(function, draws, arguments, |sorted, argument| {
        context.check()?;
        // Often one set of draws is asked about many values.
        let pieces = match latest.take().filter(|pieces| pieces.centre.sorted == sorted) {
            Some(pieces) => pieces,
            None => Pieces::fit(sorted, smoothing)?,
        };
        let value = match function {
            Function::Cdf => pieces.tails(argument).0,
            Function::Survival => pieces.tails(argument).1,
            Function::Quantile => pieces.quantile(argument, 1.0 - argument),
            Function::Critical => pieces.quantile(1.0 - argument, argument),
        };
        ensure!(
            !value.is_nan() || argument.is_nan(),
            InvalidArgument,
            "the draws span too wide a range to be smoothed; rescale them, and mark what is missing with NaN"
        );
        latest = Some(pieces);
        Ok(value)
    })
}

struct Centre {
    sorted: Vec<f64>,
    steps: Steps,
    /// Of the kernel; 0 for none.
    width: f64,
}

impl Centre {
    fn new(sorted: Vec<f64>, kernel: bool) -> Self {
        let width = if kernel { kernel_width(&sorted) } else { 0.0 };
        Self { steps: Steps::new(&sorted), sorted, width }
    }

    /// The probabilities below and above a value.
    fn tails(&self, value: f64) -> (f64, f64) {
        if self.width == 0.0 {
            let below = self.steps.cdf(value);
            return (below, 1.0 - below);
        }
        (self.smoothed_tail(value, -1.0), self.smoothed_tail(value, 1.0))
    }

    fn smoothed_tail(&self, value: f64, side: f64) -> f64 {
        let mass = |draw: &f64| 0.5 * erfc(side * (value - draw) / (SQRT_2 * self.width));
        self.sorted.iter().map(mass).sum::<f64>() / self.sorted.len() as f64
    }

    fn quantile(&self, below: f64, above: f64) -> f64 {
        if self.width == 0.0 {
            return self.steps.quantile(below);
        }
        let (side, mass) = if below < above { (-1.0, below) } else { (1.0, above) };
        if mass == 0.0 {
            return side * f64::INFINITY;
        }
        // A normal tail underflows within 40 widths.
        let reach = 40.0 * self.width;
        let (mut low, mut high) = (self.sorted[0] - reach, self.sorted[self.sorted.len() - 1] + reach);
        for _ in 0..64 {
            let middle = low.midpoint(high);
            if (self.smoothed_tail(middle, side) > mass) == (side > 0.0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        high
    }
}

/// The normal reference rule, with a spread that outliers do not inflate (Bowman and Azzalini 1997).
fn kernel_width(sorted: &[f64]) -> f64 {
    let median = |sorted: &[f64]| sorted[(sorted.len() - 1) / 2].midpoint(sorted[sorted.len() / 2]);
    let middle = median(sorted);
    let mut distances: Vec<f64> = sorted.iter().map(|draw| (draw - middle).abs()).collect();
    distances.sort_unstable_by(f64::total_cmp);
    let robust = median(&distances) / 0.6745;
    let spread = if robust > 0.0 { robust } else { sorted[sorted.len() - 1] - sorted[0] };
    spread * (4.0 / (3.0 * sorted.len() as f64)).powf(0.2)
}

/// A generalised Pareto distribution of the distance past `edge`, on the side of `side`'s sign.
struct Tail {
    edge: f64,
    side: f64,
    mass: f64,
    shape: f64,
    scale: f64,
}

impl Tail {
    fn fit(centre: &Centre, side: f64, mass: f64) -> Result<Option<Self>> {
        if mass == 0.0 {
            return Ok(None);
        }
        let edge =
            if side < 0.0 { centre.quantile(mass, 1.0 - mass) } else { centre.quantile(1.0 - mass, mass) };
        let excesses: Vec<f64> =
            centre.sorted.iter().map(|draw| side * (draw - edge)).filter(|excess| *excess > 0.0).collect();
        ensure!(
            excesses.len() >= 3,
            TooFewSamples,
            "a Pareto tail needs at least 3 draws, but has {}; draw more replicates, or widen the tail",
            excesses.len()
        );
        let (shape, scale) = fit_pareto(&excesses);
        Ok(Some(Self { edge, side, mass, shape, scale }))
    }

    /// The probability beyond a value, if that lies in this tail.
    fn beyond(&self, value: f64) -> Option<f64> {
        let distance = self.side * (value - self.edge) / self.scale;
        let exponent = match self.shape {
            0.0 => distance,
            shape => (shape * distance).max(-1.0).ln_1p() / shape,
        };
        (distance > 0.0).then(|| self.mass * (-exponent).exp())
    }

    /// The value that has this probability beyond it, if that lies in this tail.
    fn reach(&self, probability: f64) -> Option<f64> {
        let exponent = (self.mass / probability).ln();
        let distance =
            if self.shape == 0.0 { exponent } else { (self.shape * exponent).exp_m1() / self.shape };
        (probability < self.mass).then_some(self.edge + self.side * self.scale * distance)
    }
}

/// The shape and scale of greatest likelihood, with a shape of at least -1, below which it is unbounded.
/// Given their ratio both have a closed form (Grimshaw 1993), so the search has one dimension.
fn fit_pareto(excesses: &[f64]) -> (f64, f64) {
    let (count, largest) = (excesses.len() as f64, excesses.iter().copied().fold(0.0, f64::max));
    // `position` is the log of 1 + largest * shape / scale, so every real number is possible.
    let fit_at = |position: f64| {
        let ratio = position.exp_m1() / largest;
        if ratio == 0.0 {
            return (0.0, excesses.iter().sum::<f64>() / count);
        }
        let shape = excesses.iter().map(|excess| (ratio * excess).ln_1p()).sum::<f64>() / count;
        if shape > -1.0 { (shape, shape / ratio) } else { (-1.0, largest) }
    };
    let misfit = |position: f64| {
        let (shape, scale) = fit_at(position);
        scale.ln() + shape + 1.0
    };
    let (mut best, mut step) = (0.0, 0.5);
    for points in [70, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4] {
        let tried = (-points..=points).map(|index| best + step * f64::from(index)).map(|at| (misfit(at), at));
        best = tried.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(best, |(_, position)| position);
        step /= 4.0;
    }
    if misfit(best) < largest.ln() { fit_at(best) } else { (-1.0, largest) }
}

struct Pieces {
    lower: Option<Tail>,
    centre: Centre,
    upper: Option<Tail>,
}

impl Pieces {
    fn fit(sorted: Vec<f64>, Smoothing { tails: [low, high], kernel }: Smoothing) -> Result<Self> {
        let centre = Centre::new(sorted, kernel);
        Ok(Self {
            lower: Tail::fit(&centre, -1.0, low)?,
            upper: Tail::fit(&centre, 1.0, 1.0 - high)?,
            centre,
        })
    }

    fn tails(&self, value: f64) -> (f64, f64) {
        let beyond = |tail: &Option<Tail>| tail.as_ref()?.beyond(value);
        match (beyond(&self.lower), beyond(&self.upper)) {
            (Some(below), _) => (below, 1.0 - below),
            (_, Some(above)) => (1.0 - above, above),
            _ => self.centre.tails(value),
        }
    }

    /// Both probabilities are given, so that a small one keeps its digits.
    fn quantile(&self, below: f64, above: f64) -> f64 {
        let reach = |tail: &Option<Tail>, probability: f64| tail.as_ref()?.reach(probability);
        reach(&self.lower, below)
            .or_else(|| reach(&self.upper, above))
            .unwrap_or_else(|| self.centre.quantile(below, above))
    }
}
