//! The statistic of a link at each frequency, and its largest value when trials' signs are flipped.

use std::f64::consts::TAU;

use rand::RngExt;

use crate::error::Result;
use crate::inference::ResampleOptions;
use crate::limits;
use crate::measures::Domain;
use crate::numerics::matrix::{Matrix, block, product};
use crate::numerics::random;
use crate::numerics::vector::vectorised;
use crate::series::Labels;

/// A band is searched at this many frequencies for each ripple that the order allows.
const POINTS_PER_RIPPLE: f64 = 4.0;
/// The sine holds nothing new if it keeps less than this share: at 0, at Nyquist, and at order 1.
const LEAST_SINE: f64 = 1e-7;
/// The flipped responses at so many frequencies stay in the cache.
const FREQUENCIES_PER_PASS: usize = 6;

pub(super) struct Flips {
    /// `[replicate, trial]`. All links, frequencies and times share them, which keeps their dependence.
    signs: Matrix,
    /// `[lag, 2 frequency]`: the cosine and the sine of each frequency.
    waves: Matrix,
    /// The frequency or band of the query that each of those belongs to.
    owners: Vec<usize>,
}

impl Flips {
    pub(super) fn new(
        trials: usize,
        order: usize,
        domain: &Domain,
        labels: &Labels,
        resample: &ResampleOptions,
    ) -> Result<Self> {
        let ranges = match domain {
            Domain::Time => vec![(0.0, 0.5)],
            Domain::Frequencies(all) => labels.all_cycles(all)?.into_iter().map(|one| (one, one)).collect(),
            Domain::Bands(bands, _) => bands.iter().map(|band| band.cycles(labels)).collect::<Result<_>>()?,
        };
        let (mut frequencies, mut owners) = (Vec::new(), Vec::new());
        for (owner, (low, high)) in ranges.into_iter().enumerate() {
            let count = (POINTS_PER_RIPPLE * (order - 1) as f64 * (high - low)).ceil().max(1.0) as usize;
            for point in 0..count {
                let frequency = low + (high - low) * (point as f64 + 0.5) / count as f64;
                limits::push("the frequencies", &mut frequencies, frequency)?;
                limits::push("the frequencies", &mut owners, owner)?;
            }
        }
        limits::ensure_memory("the frequencies", &[4, trials + order, frequencies.len()])?;
        let waves = Matrix::from_fn(order, 2 * frequencies.len(), |lag, column| {
            let angle = TAU * frequencies[column / 2] * lag as f64;
            if column % 2 == 0 { angle.cos() } else { angle.sin() }
        });
        let room = trials + 2 * (order + 2 * FREQUENCIES_PER_PASS);
        limits::ensure_memory("the replicates", &[resample.replicates, room])?;
        let mut signs = Matrix::zeros(resample.replicates, trials);
        for (replicate, mut row) in signs.row_iter_mut().enumerate() {
            let mut random =
                random::stream(resample.seed, resample.first_replicate.wrapping_add(replicate as u64));
            row.iter_mut().for_each(|sign| *sign = if random.random() { 1.0 } else { -1.0 });
        }
        Ok(Self { signs, waves, owners })
    }

    pub(super) fn replicates(&self) -> usize {
        self.signs.nrows()
    }

    /// About how many operations one link takes.
    pub(super) fn work(&self) -> f64 {
        let (trials, (order, waves)) = (self.signs.ncols(), self.waves.shape());
        2.0 * (self.replicates() + trials) as f64 * (order * (trials + waves)) as f64
    }

    /// Writes the statistic of each frequency or band, and raises each replicate's largest.
    ///
    /// The statistic is the squared sum of the trials' complex responses, in the metric of their sum
    /// of squares. No flip changes that metric, so every replicate is studentised at no cost.
    pub(super) fn test(&self, contributions: &Matrix, statistics: &mut [f64], largest: &mut [f64]) {
        let mut responses = product(contributions, &self.waves);
        let mut waves = self.waves.clone();
        statistics.fill(0.0);
        // Removing the mean across trials makes the contributions scatter less than their sum does, by this
        // factor. The flipped ones are independent, and need none.
        let independent = 1.0 - 1.0 / contributions.nrows() as f64;
        for (frequency, &owner) in self.owners.iter().enumerate() {
            let [cosine, sine] = [2 * frequency, 2 * frequency + 1];
            let size = responses.column(cosine).norm();
            for (column, floor) in [(cosine, 0.0), (sine, LEAST_SINE * size)] {
                if column == sine {
                    let overlap = responses.column(cosine).dot(&responses.column(sine));
                    for matrix in [&mut responses, &mut waves] {
                        let (first, mut second) = matrix.columns_range_pair_mut(cosine, sine);
                        second.axpy(-overlap, &first, 1.0);
                    }
                }
                let norm = responses.column(column).norm();
                let scale = if norm > floor { 1.0 / norm } else { 0.0 };
                responses.column_mut(column).scale_mut(scale);
                waves.column_mut(column).scale_mut(scale);
            }
            let statistic = responses.column(cosine).sum().powi(2) + responses.column(sine).sum().powi(2);
            statistics[owner] = statistics[owner].max(independent * statistic);
        }
        let flipped = product(&self.signs, contributions);
        for first in (0..waves.ncols()).step_by(2 * FREQUENCIES_PER_PASS) {
            let columns = first..waves.ncols().min(first + 2 * FREQUENCIES_PER_PASS);
            let sums = product(&flipped, &block(&waves, 0..waves.nrows(), columns));
            vectorised(
                #[inline(always)]
                || {
                    for pair in sums.as_slice().chunks_exact(2 * largest.len()) {
                        let (real, imaginary) = pair.split_at(largest.len());
                        for ((largest, real), imaginary) in largest.iter_mut().zip(real).zip(imaginary) {
                            *largest = largest.max(real * real + imaginary * imaginary);
                        }
                    }
                },
            );
        }
    }
}
