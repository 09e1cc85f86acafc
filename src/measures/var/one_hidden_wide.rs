//! The filter of [`super::one_hidden`] in wide numbers, for smooth signals whose information cancels badly.
//!
//! The errors of the lags are handed on in the basis where they are white. Every matrix is then of modest size,
//! so doubles hold it well.

use crate::measures::filters::{StateErrors, WithoutSource};
use crate::model::Var;
use crate::numerics::matrix::{Matrix, add_outer, complement, product, select};
use crate::numerics::triangular::{cholesky, divide, divide_transposed};
use crate::numerics::wide::{Wide, WideFactor};

/// Past this loss, even wide numbers keep too few digits.
const MOST_LOSS: f64 = 1e19;
const MOST_STEPS: usize = 20_000;

/// None if it would be slow or inexact.
pub(super) fn filter(var: &Var, source: usize, noise: Option<&Matrix>) -> Option<WithoutSource<StateErrors>> {
    let (channels, order) = (var.channels(), var.order());
    let noise_root = cholesky(var.covariance.clone())?;
    let whitened = divide_transposed(super::one_hidden::column_of(var, source), &noise_root);
    let mut joint = vec![vec![Wide::default(); order + 1]; order + 1];
    for terms in whitened.as_slice().chunks_exact(order + 1) {
        for (row, sums) in joint.iter_mut().enumerate() {
            for (sum, &term) in sums[..=row].iter_mut().zip(terms) {
                *sum = *sum + Wide::from(terms[row]) * term.into();
            }
        }
    }
    let diagonal_sum =
        |gap: usize| (gap..=order).fold(Wide::default(), |sum, lag| sum + joint[lag][lag - gap]);
    let sums: Vec<Wide> = (0..=order).map(diagonal_sum).collect();
    let factor = spectral_factor(&sums)?;
    let mut information = vec![vec![Wide::default(); order]; order];
    for row in 0..order {
        for column in 0..=row {
            information[row][column] = joint[row][column] - factor[order - row] * factor[order - column];
            joint[row + 1][column + 1] = joint[row + 1][column + 1] + information[row][column];
        }
    }
    let root = WideFactor::new(order, |row, column| information[row][column])?;
    let joint_root = WideFactor::new(order + 1, |row, column| joint[row][column])?;
    let inverse = solved(&root, [order, order], |row, column| f64::from(row == column).into());
    if !(0.0..=MOST_LOSS).contains(&(sums[0].rounded() * inverse.norm_squared())) {
        return None;
    }

    let kept = complement(channels, &[source]);
    let links = var.links(&kept, &[source]);
    let output = solved(&root, [order, kept.len()], |lag, target| links[(target, lag)].into()).transpose();
    let mut covariance = select(&var.covariance, &kept, &kept);
    add_outer(&mut covariance, 1.0, &output, &output);
    let errors = noise.map(|noise| {
        let newer = solved(&joint_root, [order + 1, order], |lag, state| root.at(lag, state)).transpose();
        let older = solved(&joint_root, [order + 1, order], |lag, state| {
            lag.checked_sub(1).map_or_else(Wide::default, |lag| root.at(lag, state))
        });
        let seen = solved(&joint_root, [order + 1, channels], |lag, channel| whitened[(lag, channel)].into());
        let drive = product(&divide(product(&newer, &seen), &noise_root), noise);
        StateErrors { transition: product(&newer, &older), drive, output }
    });
    Some(WithoutSource { covariance, errors })
}

/// `inverse(factor)` times the matrix with these entries, rounded.
fn solved(factor: &WideFactor, [rows, columns]: [usize; 2], entry: impl Fn(usize, usize) -> Wide) -> Matrix {
    let (mut values, mut side) = (Vec::with_capacity(rows * columns), Vec::new());
    for column in 0..columns {
        side.clear();
        side.extend((0..rows).map(|row| entry(row, column)));
        factor.solve(&mut side);
        values.extend(side.iter().map(|value| value.rounded()));
    }
    Matrix::from_vec(rows, columns, values)
}

/// Schur's recursion, run until what is still ahead changes the factor by less than wide rounding.
fn spectral_factor(autocovariances: &[Wide]) -> Option<Vec<Wide>> {
    let mut forward = autocovariances.to_vec();
    let mut ahead = [&autocovariances[1..], &[Wide::default()]].concat();
    for _ in 0..MOST_STEPS {
        if ahead.iter().all(|value| value.rounded().abs() < 1e-16 * forward[0].rounded()) {
            let scale = forward[0].sqrt();
            return Some(forward.iter().map(|&value| value / scale).collect());
        }
        let reflection = ahead[0] / forward[0];
        forward[0] = forward[0] - reflection * ahead[0];
        for lag in 1..forward.len() {
            let next = ahead[lag];
            ahead[lag - 1] = next - reflection * forward[lag];
            forward[lag] = forward[lag] - reflection * next;
        }
    }
    None
}
