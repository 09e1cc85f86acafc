//! The covariance of what is tested, when the residuals' variance changes.

use std::collections::BTreeMap;
use std::ops::Range;

use super::moments::{Moments, entry, triangle};
use super::standard::whiten;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::Roles;
use crate::model::LagFactor;
use crate::model::trial_bias::{Within, in_blocks};
use crate::numerics::householder::triangularise;
use crate::numerics::matrix::{Matrix, add_outer, add_product, block, outer, product, symmetrised};
use crate::numerics::triangular::{cholesky, divide_transposed, inverse, precision};
use crate::series::Series;

/// A frame with so much leverage is fitted exactly, as by a dummy of its own, and tells nothing.
const FULL_LEVERAGE: f64 = 1.0 - 1e-8;
/// Spike trains get the full classical variance until about ten of their spikes coincide by chance.
const FLOOR_PER_VARIANCE: f64 = 8.0;
const FRAMES_PER_BLOCK: usize = 256;

/// A regression frame by frame.
#[derive(Clone, Copy)]
pub(super) struct Frames<'a> {
    pub(super) series: &'a Series,
    pub(super) factor: &'a LagFactor,
    pub(super) within: Option<&'a Within<'a>>,
}

impl Frames<'_> {
    /// Shows `visit` columns whose cross-products are the factor's, and each one's leverage from the
    /// regressors that are no lags.
    fn for_each(&self, context: &Context, mut visit: impl FnMut(Matrix, &[f64])) -> Result<()> {
        if let Some(within) = self.within {
            return within.for_each(context, visit);
        }
        in_blocks(self.series.predictable(self.factor.order).flatten(), context, |frames| {
            let (columns, leverages) = self.factor.projected_frames(self.series, frames);
            visit(columns, &leverages);
        })
    }
}

/// Sets of columns side by side: those of each set of targets, or of each set of sources.
#[derive(Default)]
pub(super) struct Sets {
    /// For each set of channels, its columns and the first of its pairs of columns.
    places: BTreeMap<Vec<usize>, (Range<usize>, usize)>,
    /// What makes each column from the residuals, or from the whitened lags.
    weights: Vec<f64>,
    columns: usize,
    pairs: usize,
}

impl Sets {
    /// Adds a set unless it is there. Its columns must be orthonormal over the frames.
    pub(super) fn add(&mut self, channels: &[usize], weights: impl FnOnce() -> Matrix) -> Result<()> {
        if !self.places.contains_key(channels) {
            let weights = weights();
            limits::ensure_memory("the robust covariance", &[4, self.weights.len() + weights.len()])?;
            self.places.insert(channels.to_vec(), (self.columns..self.columns + weights.ncols(), self.pairs));
            self.weights.extend_from_slice(weights.as_slice());
            self.columns += weights.ncols();
            self.pairs += triangle(weights.ncols());
        }
        Ok(())
    }

    /// Writes the products of each pair of a set's columns, which have a row for each frame.
    fn pair_products(&self, columns: &Matrix, out: &mut Matrix) {
        let rows = columns.nrows();
        if out.shape() != (rows, self.pairs) {
            *out = Matrix::zeros(rows, self.pairs);
        }
        let column = |index: usize| &columns.as_slice()[index * rows..][..rows];
        for (set, first_pair) in self.places.values() {
            let pairs = set.clone().flat_map(|first| (set.start..=first).map(move |second| (first, second)));
            for ((first, second), out) in
                pairs.zip(out.as_mut_slice()[first_pair * rows..].chunks_exact_mut(rows))
            {
                out.iter_mut().zip(column(first)).zip(column(second)).for_each(|((out, a), b)| *out = a * b);
            }
        }
    }
}

/// What the covariances of all links share.
pub(super) struct Sandwich {
    /// The targets and the sources, and for each of their columns the sum of its fourth powers.
    sets: [(Sets, Vec<f64>); 2],
    /// The sums of each pair of targets times each pair of sources. A residual counts as it would be if its
    /// frame were left out of the fit, which is HC3 of MacKinnon and White (1985).
    products: Matrix,
    /// For the zero-lag link, the residuals times their precision, as `[channel, frame]`.
    duals: Matrix,
    frames: f64,
}

impl Sandwich {
    pub(super) fn new(
        frames: Frames,
        sets: [Sets; 2],
        tests_zero_lag: bool,
        context: &Context,
    ) -> Result<Self> {
        let (factor, [targets, sources]) = (frames.factor, &sets);
        let (lags, channels) = (factor.lags(), factor.channels);
        let kept = if tests_zero_lag { channels } else { 0 };
        let sizes = [2, targets.pairs + 2 * FRAMES_PER_BLOCK, sources.pairs + 2 * FRAMES_PER_BLOCK];
        limits::ensure_memory("the robust covariance", &sizes)?;
        let mut duals = limits::reserve("the residuals", &[kept, factor.observations])?;
        let (explained, precision) = (factor.explained(), precision(&factor.residual()));
        let of_targets = Matrix::from_column_slice(channels, targets.columns, &targets.weights);
        let of_sources = Matrix::from_column_slice(lags, sources.columns, &sources.weights);
        let mut fourths = [vec![0.0; targets.columns], vec![0.0; sources.columns]];
        let mut products = Matrix::zeros(targets.pairs, sources.pairs);
        let (mut target_pairs, mut source_pairs, mut count) = (Matrix::default(), Matrix::default(), 0);
        frames.for_each(context, |columns, leverages| {
            let (table, rows) = (columns.transpose(), 0..columns.ncols());
            let whitened = divide_transposed(block(&table, rows.clone(), 0..lags), &factor.lower);
            let mut residuals = block(&table, rows.clone(), lags..lags + channels);
            add_outer(&mut residuals, -1.0, &whitened, &explained);
            if tests_zero_lag {
                duals.extend_from_slice(outer(&precision, &residuals).as_slice());
            }
            let (mut mixed, along) = (product(&residuals, &of_targets), product(&whitened, &of_sources));
            add_fourths(&mut fourths[0], &mixed);
            add_fourths(&mut fourths[1], &along);
            let mut leverages = leverages.to_vec();
            for column in whitened.as_slice().chunks_exact(rows.end) {
                leverages.iter_mut().zip(column).for_each(|(leverage, value)| *leverage += value * value);
            }
            for (mut row, leverage) in mixed.row_iter_mut().zip(leverages) {
                row *= if leverage < FULL_LEVERAGE { 1.0 / (1.0 - leverage) } else { 0.0 };
            }
            targets.pair_products(&mixed, &mut target_pairs);
            sources.pair_products(&along, &mut source_pairs);
            add_product(&mut products, 1.0, &target_pairs.transpose(), &source_pairs);
            count += rows.end;
        })?;
        let ([targets, sources], [of_targets, of_sources]) = (sets, fourths);
        let duals = Matrix::from_vec(kept, count, duals);
        Ok(Self {
            sets: [(targets, of_targets), (sources, of_sources)],
            products,
            duals,
            frames: count as f64,
        })
    }

    /// The frames that each test of a zero-lag link passes over.
    pub(super) fn frames_of_zero_lag(&self) -> usize {
        if self.duals.is_empty() { 0 } else { self.duals.ncols() }
    }

    /// The covariance of what a link's sources explain of its targets, if those have the variance `1 / free`.
    pub(super) fn of_lags(&self, roles: &Roles, free: f64) -> Matrix {
        let side = |index: usize, channels: &[usize]| {
            let (sets, fourths) = &self.sets[index];
            let (columns, first_pair) = &sets.places[channels];
            (columns.len(), *first_pair, mean(&fourths[columns.clone()]))
        };
        let (targets, first_row, of_targets) = side(0, &roles.targets);
        let (sources, first_column, of_sources) = side(1, &roles.sources);
        let covariance = Matrix::from_fn(targets * sources, targets * sources, |row, column| {
            let pair = (entry(row % targets, column % targets), entry(row / targets, column / targets));
            free * self.products[(first_row + pair.0, first_column + pair.1)]
        });
        raised(covariance, self.least_variance(of_targets, of_sources))
    }

    /// The score test of the zero-lag link, which is symmetric: the products of both groups' residuals
    /// given the rest, in units of their covariance. `share` of the frames is their degrees of freedom.
    pub(super) fn zero_lag_effects(
        &self,
        roles: &Roles,
        precision_root: &Matrix,
        share: f64,
        context: &Context,
    ) -> Result<Matrix> {
        let channels = [&roles.targets[..], &roles.sources].concat();
        let (split, all) = (roles.targets.len(), 0..channels.len());
        let size = split * roles.sources.len();
        limits::ensure_memory("the robust covariance", &[4, size, size + FRAMES_PER_BLOCK])?;
        let root = inverse(&triangularise(precision_root.select_rows(&channels))).transpose();
        let partial = outer(&root, &root);
        let weights = [0..split, split..all.end].map(|group| {
            let own = triangularise(block(&root, group.clone(), all.clone()));
            divide_transposed(block(&partial, all.clone(), group), &own)
        });
        let mut effects = Matrix::zeros(split, roles.sources.len());
        let (mut moments, mut scratch) = (Moments::new(split, roles.sources.len()), Vec::new());
        let mut fourths = [vec![0.0; split], vec![0.0; roles.sources.len()]];
        for first in (0..self.duals.ncols()).step_by(FRAMES_PER_BLOCK) {
            let count = FRAMES_PER_BLOCK.min(self.duals.ncols() - first);
            let duals =
                Matrix::from_fn(count, all.end, |row, column| self.duals[(channels[column], first + row)]);
            let [targets, sources] = weights.each_ref().map(|weights| product(&duals, weights));
            add_product(&mut effects, self.frames.sqrt(), &targets.transpose(), &sources);
            moments.add(targets.as_slice(), sources.as_slice(), &mut scratch);
            add_fourths(&mut fourths[0], &targets);
            add_fourths(&mut fourths[1], &sources);
            context.check()?;
        }
        let least = self.least_variance(mean(&fourths[0]), mean(&fourths[1]));
        whiten(&effects, raised(moments.of_products() * self.frames, least) / share)
    }

    /// The least share of the classical variance that the robust one may claim, from the fourth powers of
    /// the two columns.
    ///
    /// Between sparse signals, such as spike trains, the large values of one often miss those of the other
    /// altogether, and the robust variance is then nearly 0 by chance. The sampling variance of that share
    /// is about the squared kurtosis over the frames, and the floor follows what exceeds a normal signal's.
    fn least_variance(&self, of_targets: f64, of_sources: f64) -> f64 {
        let kurtosis = self.frames * of_targets.min(of_sources);
        (FLOOR_PER_VARIANCE * (kurtosis * kurtosis - 9.0) / self.frames).clamp(0.0, 1.0)
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn add_fourths(sums: &mut [f64], columns: &Matrix) {
    for (sum, column) in sums.iter_mut().zip(columns.as_slice().chunks_exact(columns.nrows())) {
        *sum += column.iter().map(|value| (value * value).powi(2)).sum::<f64>();
    }
}

/// The covariance, with no eigenvalue below `least`.
fn raised(covariance: Matrix, least: f64) -> Matrix {
    let size = covariance.nrows();
    if least == 0.0 || cholesky(&covariance - Matrix::identity(size, size) * least).is_some() {
        return covariance;
    }
    let Some(mut spectrum) = covariance.clone().try_symmetric_eigen(f64::EPSILON, 100 * size) else {
        return covariance;
    };
    spectrum.eigenvalues.apply(|variance| *variance = variance.max(least));
    symmetrised(spectrum.recompose())
}
