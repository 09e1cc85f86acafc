//! The spectral radius, by the double-shift QR algorithm (Francis 1961).
//!
//! nalgebra's Schur form has no exceptional shifts, and stalls on the companion matrices of
//! seasonal models. Neither its reduction to Hessenberg form nor faer's eigenvalues can be cancelled,
//! and a large model keeps them busy for many seconds.

use super::matrix::{Matrix, largest};
use super::vector::{add_scaled, dot, vectorised};
use crate::context::Context;
use crate::error::{Result, ensure};

pub(crate) fn spectral_radius(mut matrix: Matrix, context: &Context) -> Result<f64> {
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
    let (mut radius, mut end, mut sweeps) = (0.0f64, size, 0);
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
            (radius, end, sweeps) = (radius.max(matrix[(last, last)].abs()), start, 0);
            continue;
        }
        let (a, d) = (matrix[(last - 1, last - 1)], matrix[(last, last)]);
        let cross = matrix[(last - 1, last)] * matrix[(last, last - 1)];
        let (mut sum, mut product) = (a + d, a * d - cross);
        if end - start == 2 {
            let discriminant = 0.25 * (a - d) * (a - d) + cross;
            let modulus =
                if discriminant < 0.0 { product.abs().sqrt() } else { 0.5 * sum.abs() + discriminant.sqrt() };
            (radius, end, sweeps) = (radius.max(modulus), start, 0);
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
        sweep(&mut matrix, start, end, sum, product);
        context.check()?;
    }
    Ok(radius)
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
        let norm = bulge[0].hypot(bulge[1]).hypot(bulge[2]).copysign(bulge[0]);
        if norm == 0.0 {
            continue;
        }
        let head = bulge[0] + norm;
        let (strength, second, third) = (head / norm, bulge[1] / head, bulge[2] / head);
        let reflect = |values: &mut [f64], at: usize, stride: usize| {
            let last = if height == 3 { values[at + 2 * stride] } else { 0.0 };
            let amount = strength * (values[at] + second * values[at + stride] + third * last);
            values[at] -= amount;
            values[at + stride] -= amount * second;
            if height == 3 {
                values[at + 2 * stride] -= amount * third;
            }
        };
        for column in step..end {
            reflect(matrix.as_mut_slice(), column * size + step, 1);
        }
        for row in start..end.min(step + 4) {
            reflect(matrix.as_mut_slice(), step * size + row, size);
        }
        if step > start {
            (0..height).for_each(|row| matrix[(step + row, step - 1)] = if row == 0 { -norm } else { 0.0 });
        }
    }
}
