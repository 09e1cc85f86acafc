//! The filter of one hidden channel, from a scalar spectral factor in place of a Riccati equation.
//!
//! With `a_k` the source's column of the whitening filter, each frame adds `G[j, k] = a_j' inverse(Sigma) a_k`
//! to the information on the source's lags 0 to p. The oldest lag then drops out, and takes some `d d'` with
//! it. In the steady state the diagonals of `G - d d'` sum to zero, so `d` is the spectral factor of the sums of
//! `G`'s diagonals, and the information `J` on the lags that remain is their partial sums.

use crate::measures::filters::{StateErrors, WithoutSource};
use crate::model::Var;
use crate::numerics::matrix::{Matrix, add_outer, block, complement, outer, product, select};
use crate::numerics::triangular::{cholesky, divide_transposed, precision};

/// Information is a sum of squares, and loses as many digits as the product of its size and its inverse's has.
const MOST_LOSS: f64 = 1e5;
/// Past this the factor has a root so near the unit circle that doubling is quicker.
const MOST_STEPS: usize = 3000;

/// The source's column of the whitening filter, a row for each lag.
pub(super) fn column_of(var: &Var, source: usize) -> Matrix {
    Matrix::from_fn(var.order() + 1, var.channels(), |lag, row| match lag {
        0 => f64::from(row == source),
        _ => -var.coefficients[(row, (lag - 1) * var.channels() + source)],
    })
}

/// None if it would be slow or inexact. `noise_precision` is the inverse of the innovations' covariance.
pub(super) fn filter(
    var: &Var,
    source: usize,
    noise_precision: &Matrix,
    noise: Option<&Matrix>,
) -> Option<WithoutSource<StateErrors>> {
    let channels = var.channels();
    let order = var.order();
    let whitening = column_of(var, source);
    let weighted = product(&whitening, noise_precision);
    let mut joint = outer(&weighted, &whitening);
    let sums: Vec<f64> =
        (0..=order).map(|gap| (gap..=order).map(|lag| joint[(lag, lag - gap)]).sum()).collect();
    let factor = spectral_factor(&sums)?;
    let mut information = Matrix::zeros(order, order);
    for column in 0..order {
        for row in 0..order {
            information[(row, column)] = joint[(row, column)] - factor[order - row] * factor[order - column];
            joint[(row + 1, column + 1)] += information[(row, column)];
        }
    }
    let root = cholesky(information.clone())?;
    let posterior = precision(&cholesky(joint)?);
    if !(0.0..=MOST_LOSS).contains(&(sums[0] * posterior.trace())) {
        return None;
    }
    let kept = complement(channels, &[source]);
    let observation = var.links(&kept, &[source]);
    let unknown = divide_transposed(observation.clone(), &root);
    let mut covariance = select(&var.covariance, &kept, &kept);
    add_outer(&mut covariance, 1.0, &unknown, &unknown);
    let errors = noise.map(|noise| {
        let transition = product(&block(&posterior, 0..order, 1..order + 1), &information);
        let drive = product(&product(&block(&posterior, 0..order, 0..order + 1), &weighted), noise);
        StateErrors { transition, drive, output: observation }
    });
    Some(WithoutSource { covariance, errors })
}

/// The minimum-phase polynomial that has these autocovariances, by Schur's recursion run to its limit.
fn spectral_factor(autocovariances: &[f64]) -> Option<Vec<f64>> {
    let mut forward = autocovariances.to_vec();
    let mut ahead = [&autocovariances[1..], &[0.0]].concat();
    for step in 0..MOST_STEPS {
        // What is still ahead changes the factor only by its square.
        if step % 8 == 0 && ahead.iter().all(|value| value.abs() < 1e-10 * forward[0]) {
            let scale = forward[0].sqrt();
            return Some(forward.iter().map(|value| value / scale).collect());
        }
        let reflection = ahead[0] / forward[0];
        forward[0] -= reflection * ahead[0];
        for lag in 1..forward.len() {
            let next = ahead[lag];
            ahead[lag - 1] = next - reflection * forward[lag];
            forward[lag] -= reflection * next;
        }
    }
    None
}

#[test]
fn it_is_the_steady_state_of_the_riccati_equation() {
    use super::reduced::Reduced;
    use crate::numerics::matrix::largest;

    let coefficients: Vec<f64> = (0..27).map(|index| 0.3 * f64::from(index * index).sin()).collect();
    let covariance = [1.0, 0.5, 0.2, 0.5, 2.0, -0.4, 0.2, -0.4, 0.7];
    let model = crate::Model::new(3, 3, &coefficients, &covariance, Default::default()).unwrap();
    let var = &model.unit;
    let noise = Matrix::from_fn(3, 3, |row, column| (row + 4 * column) as f64 - 3.0);
    let quick = filter(var, 1, &precision(&cholesky(var.covariance.clone()).unwrap()), Some(&noise)).unwrap();
    let slow = Reduced::new(&model, vec![0, 2], &crate::Context::new()).unwrap();
    let expected = [slow.error_transition(var), slow.drive(&noise), slow.observation(var)];
    let StateErrors { transition, drive, output } = quick.errors.unwrap();
    for (found, expected) in [transition, drive, output].iter().zip(&expected) {
        assert!(largest(&(found - expected)) < 1e-13);
    }
    assert!(largest(&(quick.covariance - slow.covariance)) < 1e-13);
}
