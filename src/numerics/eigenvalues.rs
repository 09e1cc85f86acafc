//! Eigenvalues, by the double-shift QR algorithm (Francis 1961).
//!
//! nalgebra's Schur form has no exceptional shifts, and stalls on the companion matrices of
//! seasonal models. Neither its reduction to Hessenberg form nor faer's eigenvalues can be cancelled,
//! and a large model keeps them busy for many seconds.

use num_complex::Complex64;

use super::matrix::{Matrix, largest};
use super::vector::{add_scaled, dot, vectorised};
use crate::context::Context;
use crate::error::{Result, ensure};

pub(crate) fn spectral_radius(matrix: Matrix, context: &Context) -> Result<f64> {
    Ok(eigenvalues(matrix, context)?.iter().fold(0.0, |radius, value| value.norm().max(radius)))
}

/// Of each conjugate pair, only the one above the real axis.
pub(crate) fn eigenvalues(mut matrix: Matrix, context: &Context) -> Result<Vec<Complex64>> {
    let size = matrix.nrows();
    if size > 2 {
        balance(&mut matrix, context)?;
        for step in 0..size - 2 {
            vectorised(
                #[inline(always)]
                || clear_column(&mut matrix, step),
            );
            context.check()?;
        }
    }
    let norm = largest(&matrix);
    let (mut found, mut end, mut sweeps) = (Vec::new(), size, 0);
    while end > 0 {
        // Repeated roots never deflate against their neighbours alone.
        let slack = if sweeps > 60 { norm } else { 0.0 };
        let splits = |&row: &usize| {
            let beside = matrix[(row - 1, row - 1)].abs() + matrix[(row, row)].abs() + slack;
            matrix[(row, row - 1)].abs() <= f64::EPSILON * beside
        };
        let start = (1..end).rev().find(splits).unwrap_or(0);
        let last = end - 1;
        if end - start == 1 {
            found.push(matrix[(last, last)].into());
            (end, sweeps) = (start, 0);
            continue;
        }
        let (a, d) = (matrix[(last - 1, last - 1)], matrix[(last, last)]);
        let cross = matrix[(last - 1, last)] * matrix[(last, last - 1)];
        let (mut sum, mut product) = (a + d, a * d - cross);
        if end - start == 2 {
            let discriminant = 0.25 * (a - d) * (a - d) + cross;
            let reach = discriminant.abs().sqrt();
            if discriminant < 0.0 {
                found.push(Complex64::new(0.5 * sum, reach));
            } else {
                found.extend([0.5 * sum + reach, 0.5 * sum - reach].map(Complex64::from));
            }
            (end, sweeps) = (start, 0);
            continue;
        }
        sweeps += 1;
        ensure!(
            sweeps < 1000 && norm.is_finite(),
            NoConvergence,
            "the roots of the model could not be found; \
             check the size of its coefficients, or lower the order"
        );
        if sweeps % 10 == 0 {
            let kick = matrix[(last, last - 1)].abs() + matrix[(last - 1, last - 2)].abs();
            let centre = d + 0.7 * kick;
            (sum, product) = (2.0 * centre, centre * centre + 0.4 * kick * kick);
        }
        vectorised(
            #[inline(always)]
            || sweep(&mut matrix, start, end, sum, product),
        );
        context.check()?;
    }
    Ok(found)
}

/// Evens out row and column norms by powers of two, which changes no eigenvalue.
fn balance(matrix: &mut Matrix, context: &Context) -> Result<()> {
    for _ in 0..16 {
        let mut changed = false;
        for index in 0..matrix.nrows() {
            let ratio = matrix.row(index).norm() / matrix.column(index).norm();
            if ratio.is_normal() && !(0.25..=4.0).contains(&ratio) {
                let scale = (0.5 * ratio.log2()).round().exp2();
                matrix.column_mut(index).scale_mut(scale);
                matrix.row_mut(index).unscale_mut(scale);
                changed = true;
            }
        }
        if !changed {
            break;
        }
        context.check()?;
    }
    Ok(())
}

/// One step towards Hessenberg form: a reflection from both sides clears a column below its subdiagonal.
#[inline(always)]
fn clear_column(matrix: &mut Matrix, step: usize) {
    let (size, first) = (matrix.nrows(), step + 1);
    let (done, later) = matrix.as_mut_slice().split_at_mut(first * size);
    let column = &mut done[step * size + first..];
    if column[1..].iter().all(|value| *value == 0.0) {
        return;
    }
    // Scaling first keeps the squares from underflowing.
    let unit = column.iter().fold(0.0, |most, value| value.abs().max(most));
    let mut reflector: Vec<f64> = column.iter().map(|value| value / unit).collect();
    let norm = dot(&reflector, &reflector).sqrt().copysign(reflector[0]);
    reflector[0] += norm;
    let strength = 1.0 / (norm * reflector[0]);
    column.fill(0.0);
    column[0] = -norm * unit;
    let mut image = vec![0.0; size];
    for (column, &weight) in later.chunks_exact_mut(size).zip(&reflector) {
        let amount = strength * dot(&reflector, &column[first..]);
        add_scaled(&mut column[first..], -amount, &reflector);
        add_scaled(&mut image, weight, column);
    }
    for (column, &weight) in later.chunks_exact_mut(size).zip(&reflector) {
        add_scaled(column, -strength * weight, &image);
    }
}

/// Chases the bulge of two shifts, given by their sum and product, down the block `start..end`.
#[inline(always)]
fn sweep(matrix: &mut Matrix, start: usize, end: usize, sum: f64, product: f64) {
    let size = matrix.nrows();
    let (corner, below) = (matrix[(start, start)], matrix[(start + 1, start)]);
    let mut bulge = [
        corner * (corner - sum) + matrix[(start, start + 1)] * below + product,
        below * (corner + matrix[(start + 1, start + 1)] - sum),
        below * matrix[(start + 2, start + 1)],
    ];
    for step in start..end - 1 {
        let height = (end - step).min(3);
        if step > start {
            bulge =
                std::array::from_fn(|row| if row < height { matrix[(step + row, step - 1)] } else { 0.0 });
        }
        let plain = bulge.iter().map(|value| value * value).sum::<f64>().sqrt();
        let is_in_range = (1e-100..1e100).contains(&plain);
        let norm =
            if is_in_range { plain } else { bulge[0].hypot(bulge[1]).hypot(bulge[2]) }.copysign(bulge[0]);
        if norm == 0.0 {
            continue;
        }
        let head = bulge[0] + norm;
        let (strength, second, third) = (head / norm, bulge[1] / head, bulge[2] / head);
        let values = matrix.as_mut_slice();
        let rows = start..end.min(step + 4);
        let (first, rest) = values[step * size..].split_at_mut(size);
        let (next, rest) = rest.split_at_mut(size);
        let reflect = |first: &mut f64, next: &mut f64, last: &mut f64| {
            let amount = strength * (*first + second * *next + third * *last);
            (*first, *next, *last) = (*first - amount, *next - amount * second, *last - amount * third);
        };
        let later = rest.chunks_exact_mut(size).take(end - step - 2);
        for column in [&mut *first, &mut *next].into_iter().chain(later) {
            match &mut column[step..step + height] {
                [first, next, last] => reflect(first, next, last),
                [first, next] => reflect(first, next, &mut 0.0),
                _ => unreachable!("a bulge has two or three rows"),
            }
        }
        let pairs = first[rows.clone()].iter_mut().zip(&mut next[rows.clone()]);
        if height == 3 {
            pairs.zip(&mut rest[rows]).for_each(|((first, next), last)| reflect(first, next, last));
        } else {
            pairs.for_each(|(first, next)| reflect(first, next, &mut 0.0));
        }
        if step > start {
            (0..height).for_each(|row| matrix[(step + row, step - 1)] = if row == 0 { -norm } else { 0.0 });
        }
    }
}
