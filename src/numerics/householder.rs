//! QR factorisation of a tall matrix that arrives a few rows at a time.

use super::kernel::{Columns, Product, View};
use super::matrix::{Matrix, block, product};
use super::vector::{add_scaled, dot, vectorised};

const PANEL: usize = 16;

/// Turns the lower triangular `L` into the factor of `L L' + B B'`, without forming either product.
pub(crate) fn absorb(factor: &mut Matrix, mut columns: Matrix) {
    let (size, count) = columns.shape();
    if count == 0 {
        return;
    }
    for start in (0..size).step_by(PANEL) {
        let end = size.min(start + PANEL);
        let mut reflectors = block(&columns, start..end, 0..count).transpose();
        let mixing = vectorised(
            #[inline(always)]
            || reflect_panel(factor, start, &mut reflectors),
        );
        if end < size {
            let (rows, width) = (size - end, end - start);
            let mut update = block(factor, end..size, start..end);
            let left = Columns::new(&columns.as_slice()[end..], size);
            let right = View::by_columns(reflectors.as_slice(), count);
            Product { rows, columns: width, depth: count, factor: 1.0, left, right }
                .add_to(update.as_mut_slice(), rows);
            let update = product(&update, &mixing);
            for (offset, update) in update.as_slice().chunks_exact(rows).enumerate() {
                add_scaled(&mut factor.as_mut_slice()[(start + offset) * size + end..], -1.0, update);
            }
            let left = Columns::new(update.as_slice(), rows);
            let right = View::by_rows(reflectors.as_slice(), count);
            Product { rows, columns: count, depth: width, factor: -1.0, left, right }
                .add_to(&mut columns.as_mut_slice()[end..], size);
        }
    }
    for (index, column) in factor.as_mut_slice().chunks_exact_mut(size.max(1)).enumerate() {
        if column[index] < 0.0 {
            column[index..].iter_mut().for_each(|value| *value = -*value);
        }
    }
}

/// Leaves the reflectors in `panel`, and returns the triangle `T` of their product `I - V T V'`.
#[inline(always)]
fn reflect_panel(factor: &mut Matrix, start: usize, panel: &mut Matrix) -> Matrix {
    let (count, width) = panel.shape();
    let mut mixing = Matrix::zeros(width, width);
    for index in 0..width {
        let (earlier, rest) = panel.as_mut_slice().split_at_mut(index * count);
        let (reflector, later) = rest.split_at_mut(count);
        let (at, energy) = (start + index, dot(reflector, reflector));
        if energy == 0.0 {
            continue;
        }
        let pivot = factor[(at, at)];
        let reflected = -(pivot * pivot + energy).sqrt().copysign(pivot);
        let strength = (reflected - pivot) / reflected;
        let scale = 1.0 / (pivot - reflected);
        reflector.iter_mut().for_each(|value| *value *= scale);
        factor[(at, at)] = reflected;
        for (offset, other) in later.chunks_exact_mut(count).enumerate() {
            let entry = &mut factor[(at + 1 + offset, at)];
            let amount = strength * (*entry + dot(reflector, other));
            *entry -= amount;
            add_scaled(other, -amount, reflector);
        }
        for (column, other) in earlier.chunks_exact(count).enumerate() {
            let overlap = strength * dot(other, reflector);
            for row in 0..=column {
                mixing[(row, index)] -= mixing[(row, column)] * overlap;
            }
        }
        mixing[(index, index)] = strength;
    }
    mixing
}

/// The lower triangular factor of `B B'`.
pub(crate) fn triangularise(columns: Matrix) -> Matrix {
    let mut factor = Matrix::zeros(columns.nrows(), columns.nrows());
    absorb(&mut factor, columns);
    factor
}
