//! Systems whose matrix is a sum of products of triangular Toeplitz matrices, by Schur's algorithm
//! (Kailath and Sayed 1995). It finds the Cholesky factor in quadratic time, by reflections alone.

use super::kernel::{Columns, Product, View};
use super::matrix::{Matrix, block};
use super::triangular::{divide, divide_transposed};
use super::vector::{dot, vectorised};
use crate::context::Context;
use crate::error::Result;
use crate::limits;

/// The rows that pass through one set of registers, and the columns of the factor that are applied together.
const TILE: usize = 32;
type Tile = [f64; TILE];

/// The Cholesky factor of `K[j, k] = sum_l generator.row(j - l) . generator.row(k - l)`.
pub(crate) struct Displaced {
    /// Each holds `TILE` columns, from their diagonal block down.
    panels: Vec<Matrix>,
}

impl Displaced {
    /// The sizes that it takes are multiples of this.
    pub(crate) const STEP: usize = TILE;

    /// The first row of the generator must not be zero.
    pub(crate) fn new(generator: &Matrix, context: &Context) -> Result<Self> {
        let (size, others) = (generator.nrows(), generator.ncols() - 1);
        assert!(size.is_multiple_of(TILE) && others > 0);
        limits::ensure_memory("the reduced model", &[size, size / 2 + TILE + others])?;
        let mut lead = generator.as_slice()[..size].to_vec();
        let tile = |index: usize| -> Tile {
            std::array::from_fn(|row| generator[(index / others * TILE + row, 1 + index % others)])
        };
        let mut tiles: Vec<Tile> = (0..size / TILE * others).map(tile).collect();
        let (mut panels, mut reflector) = (Vec::new(), vec![0.0; others]);
        for first in (0..size).step_by(TILE) {
            let (lead, tiles) = (&mut lead[first..], &mut tiles[first / TILE * others..]);
            let mut panel = Vec::with_capacity(TILE * lead.len());
            for row in 0..TILE {
                reflector.iter_mut().zip(&*tiles).for_each(|(out, tile)| *out = tile[row]);
                vectorised(
                    #[inline(always)]
                    || reflect(lead[row], &reflector, lead, tiles),
                );
                tiles[..others].iter_mut().for_each(|tile| tile[row] = 0.0);
                panel.extend_from_slice(lead);
                lead.copy_within(..lead.len() - 1, 1);
                lead[0] = 0.0;
            }
            panels.push(Matrix::from_vec(lead.len(), TILE, panel));
            context.check()?;
        }
        Ok(Self { panels })
    }

    /// `sides * inverse(L')`
    pub(crate) fn divide_transposed(&self, mut sides: Matrix) -> Matrix {
        let rows = sides.nrows();
        for (panel, first) in self.panels.iter().zip((0..).step_by(TILE)) {
            let solved = divide_transposed(block(&sides, 0..rows, first..first + TILE), panel);
            let (own, later) = sides.as_mut_slice()[first * rows..].split_at_mut(TILE * rows);
            own.copy_from_slice(solved.as_slice());
            let (left, right) =
                (Columns::new(own, rows), View::by_rows(&panel.as_slice()[TILE..], panel.nrows()));
            Product { rows, columns: panel.nrows() - TILE, depth: TILE, factor: -1.0, left, right }
                .add_to(later, rows);
        }
        sides
    }

    /// `sides * inverse(L)`
    pub(crate) fn divide(&self, mut sides: Matrix) -> Matrix {
        let rows = sides.nrows();
        for (index, panel) in self.panels.iter().enumerate().rev() {
            let (own, later) = sides.as_mut_slice()[index * TILE * rows..].split_at_mut(TILE * rows);
            let left = Columns::new(later, rows);
            let right = View::by_columns(&panel.as_slice()[TILE..], panel.nrows());
            Product { rows, columns: TILE, depth: panel.nrows() - TILE, factor: -1.0, left, right }
                .add_to(own, rows);
            let solved = divide(Matrix::from_column_slice(rows, TILE, own), panel);
            own.copy_from_slice(solved.as_slice());
        }
        sides
    }
}

/// Reflects every row so that the row `(head, rest)` keeps only its first entry.
#[inline(always)]
fn reflect(head: f64, rest: &[f64], lead: &mut [f64], tiles: &mut [Tile]) {
    let length = (head * head + dot(rest, rest)).sqrt().copysign(head);
    let (pivot, strength) = (head + length, 1.0 / (length * (head + length)));
    for (lead, tiles) in lead.as_chunks_mut::<TILE>().0.iter_mut().zip(tiles.chunks_exact_mut(rest.len())) {
        let mut sums = [0.0; TILE];
        add_tile(&mut sums, pivot, lead);
        for (tile, &weight) in tiles.iter().zip(rest) {
            add_tile(&mut sums, weight, tile);
        }
        add_tile(lead, -strength * pivot, &sums);
        for (tile, &weight) in tiles.iter_mut().zip(rest) {
            add_tile(tile, -strength * weight, &sums);
        }
    }
}

#[inline(always)]
fn add_tile(out: &mut Tile, factor: f64, values: &Tile) {
    for row in 0..TILE {
        out[row] += factor * values[row];
    }
}

#[test]
fn it_solves_the_system_that_the_generator_stands_for() {
    use super::matrix::{largest, product};

    let size = 3 * TILE;
    let generator = Matrix::from_fn(size, 3, |row, column| {
        ((1 + row * row + 7 * column) as f64).sin() / (1 + row) as f64
    });
    let entry =
        |j: usize, k: usize| (0..=j.min(k)).map(|l| generator.row(j - l).dot(&generator.row(k - l))).sum();
    let sides = Matrix::from_fn(2, size, |row, column| ((row + 3 * column) as f64).cos());
    let factor = Displaced::new(&generator, &Context::new()).unwrap();
    let solved = factor.divide(factor.divide_transposed(sides.clone()));
    assert!(largest(&(product(&solved, &Matrix::from_fn(size, size, entry)) - sides)) < 1e-11);
}
