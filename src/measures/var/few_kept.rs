//! The filter of one or two channels of many, run on the model's modes.
//!
//! It is the recursion of Morf, Sidhu and Kailath (1974), as in `reduced`. Among the modes a step costs the
//! size of the state, and not that times the channels.

use nalgebra::SMatrix;
use pulp::{Arch, Simd, WithSimd};

use crate::context::Context;
use crate::error::Result;
use crate::model::{LARGEST_CANCELLATION, Modes, Var};
use crate::numerics::matrix::{Matrix, product, select};
use crate::numerics::riccati::SteadyState;

pub(super) const MOST_KEPT: usize = 2;
const STEPS_PER_CHECK: usize = 64;
const MOST_STEPS: usize = 1_000_000;

type Square<const KEPT: usize> = SMatrix<f64, KEPT, KEPT>;

/// None if it is slow or would be inexact.
pub(super) fn filter(
    var: &Var,
    modes: &Modes,
    kept: &[usize],
    hidden: &[usize],
    context: &Context,
) -> Result<Option<SteadyState>> {
    let steady = match kept.len() {
        1 => Recursion::<1>::new(modes, kept).run(context)?,
        MOST_KEPT => Recursion::<MOST_KEPT>::new(modes, kept).run(context)?,
        _ => None,
    };
    Ok(steady.map(|(gain, covariance)| {
        let columns: Vec<usize> = (0..kept.len()).collect();
        let gain = select(&product(&modes.basis, &gain), &var.lagged(hidden), &columns);
        SteadyState { gain, covariance, basis: None }
    }))
}

/// Each vector is laid out as a state. The state's covariance changes by `-change * weight * change'`.
struct Recursion<'a, const KEPT: usize> {
    roots: &'a [f64],
    observation: [Vec<f64>; KEPT],
    cross: [Vec<f64>; KEPT],
    change: [Vec<f64>; KEPT],
    covariance: Square<KEPT>,
    precision: Square<KEPT>,
    weight: Square<KEPT>,
    /// What the next pass takes from `cross`, in terms of `change`, and the other way round.
    pending: [Square<KEPT>; 2],
}

impl<'a, const KEPT: usize> Recursion<'a, KEPT> {
    fn new(modes: &'a Modes, kept: &[usize]) -> Self {
        let observation: [Vec<f64>; KEPT] =
            std::array::from_fn(|index| modes.basis.row(kept[index]).iter().copied().collect());
        let cross: [Vec<f64>; KEPT] =
            std::array::from_fn(|index| modes.cross.column(kept[index]).iter().copied().collect());
        let covariance = Square::from_fn(|row, column| {
            observation[row.max(column)].iter().zip(&cross[row.min(column)]).map(|(a, b)| a * b).sum()
        });
        let precision = inverse(covariance);
        let (change, pending) = (cross.clone(), [Square::zeros(); 2]);
        Self {
            roots: &modes.roots,
            observation,
            cross,
            change,
            covariance,
            precision,
            weight: precision,
            pending,
        }
    }

    /// The gain among the modes, and the covariance of the innovations.
    fn run(mut self, context: &Context) -> Result<Option<(Matrix, Matrix)>> {
        let bulk: [f64; KEPT] = std::array::from_fn(|index| {
            self.observation[index].iter().zip(&self.cross[index]).map(|(a, b)| (a * b).abs()).sum()
        });
        for _ in 0..MOST_STEPS / STEPS_PER_CHECK {
            Arch::new().dispatch(&mut self);
            // As many digits are lost as must cancel.
            let is_exact = |index: usize| {
                (0.0..=LARGEST_CANCELLATION).contains(&(bulk[index] * self.precision[(index, index)]))
            };
            if !(0..KEPT).all(is_exact) {
                break;
            }
            let change = self.change.iter().flatten().fold(0.0, |most, value| value.abs().max(most));
            if change * change * self.weight.amax() < 1e-16 {
                let cross = Matrix::from_vec(self.roots.len(), KEPT, self.cross.concat());
                let dynamic = |square: Square<KEPT>| Matrix::from_column_slice(KEPT, KEPT, square.as_slice());
                return Ok(Some((product(&cross, &dynamic(self.precision)), dynamic(self.covariance))));
            }
            context.check()?;
        }
        Ok(None)
    }

    /// Makes the pending updates, turns the change by one step, and gives what the kept channels see of it.
    #[inline(always)]
    fn pass<S: Simd>(&mut self, simd: S) -> Square<KEPT> {
        let roots = S::as_simd_f64s(self.roots).0;
        let half = roots.len() / 2;
        let observation = self.observation.each_ref().map(|row| &S::as_simd_f64s(row).0[..2 * half]);
        let cross = self.cross.each_mut().map(|column| &mut S::as_mut_simd_f64s(column).0[..2 * half]);
        let change = self.change.each_mut().map(|column| &mut S::as_mut_simd_f64s(column).0[..2 * half]);
        let zero = simd.splat_f64s(0.0);
        let mut pending = [[[zero; KEPT]; KEPT]; 2];
        for (splats, square) in pending.iter_mut().zip(&self.pending) {
            for (splat, value) in splats.as_flattened_mut().iter_mut().zip(square.as_slice()) {
                *splat = simd.splat_f64s(-value);
            }
        }
        let mut seen = [[zero; KEPT]; KEPT];
        for mode in 0..half {
            let parts = [mode, half + mode];
            let mut changed = [[zero; KEPT]; 2];
            for (changed, part) in changed.iter_mut().zip(parts) {
                let (mut old_cross, mut old_change) = ([zero; KEPT], [zero; KEPT]);
                for column in 0..KEPT {
                    (old_cross[column], old_change[column]) = (cross[column][part], change[column][part]);
                }
                for column in 0..KEPT {
                    cross[column][part] =
                        weighted_sum(simd, old_cross[column], old_change, pending[0][column]);
                    changed[column] = weighted_sum(simd, old_change[column], old_cross, pending[1][column]);
                }
            }
            let (cosine, sine) = (roots[mode], roots[half + mode]);
            for column in 0..KEPT {
                let (real, imaginary) = (changed[0][column], changed[1][column]);
                let turned = [
                    simd.negate_mul_add_e_f64s(imaginary, sine, simd.mul_f64s(real, cosine)),
                    simd.mul_add_e_f64s(real, sine, simd.mul_f64s(imaginary, cosine)),
                ];
                (change[column][mode], change[column][half + mode]) = (turned[0], turned[1]);
                for (seen, row) in seen[column].iter_mut().zip(observation) {
                    *seen = weighted_sum(simd, *seen, turned, [row[mode], row[half + mode]]);
                }
            }
        }
        let mut sums = Square::<KEPT>::zeros();
        for (sum, seen) in sums.as_mut_slice().iter_mut().zip(seen.as_flattened()) {
            *sum = simd.reduce_sum_f64s(*seen);
        }
        sums
    }
}

impl<const KEPT: usize> WithSimd for &mut Recursion<'_, KEPT> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for _ in 0..STEPS_PER_CHECK {
            let seen = self.pass(simd);
            let weighted = seen * self.weight;
            self.pending = [weighted.transpose(), self.precision * seen];
            let covariance = self.covariance - seen * weighted.transpose();
            self.covariance = 0.5 * (covariance + covariance.transpose());
            self.precision = inverse(self.covariance);
            self.weight += weighted.transpose() * self.precision * weighted;
        }
    }
}

#[inline(always)]
fn weighted_sum<S: Simd, const COUNT: usize>(
    simd: S,
    mut sum: S::f64s,
    values: [S::f64s; COUNT],
    weights: [S::f64s; COUNT],
) -> S::f64s {
    for (value, weight) in values.into_iter().zip(weights) {
        sum = simd.mul_add_e_f64s(value, weight, sum);
    }
    sum
}

fn inverse<const KEPT: usize>(square: Square<KEPT>) -> Square<KEPT> {
    square.try_inverse().unwrap_or_else(|| Square::repeat(f64::NAN))
}
