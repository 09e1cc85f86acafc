//! The matrix product that everything else is built on.
//!
//! It reads its operands where they lie, so the overlapping windows of a recording form a matrix
//! without being copied; the general kernels spend a third of the fit on packing them. Each sum is
//! taken in the same order at every vector width.

use pulp::{Arch, Simd, WithSimd};

const DEPTH_BLOCK: usize = 64;
const ROW_BLOCK: usize = 384;
const COLUMN_BLOCK: usize = 128;

/// `factor * left * right`, where `left` is `rows` x `depth` and `right` is `depth` x `columns`.
#[derive(Clone, Copy)]
pub(crate) struct Product<'a> {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) depth: usize,
    pub(crate) factor: f64,
    pub(crate) left: Columns<'a>,
    pub(crate) right: View<'a>,
}

/// A matrix in borrowed memory, each of whose columns lies in one piece. They may overlap.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    values: &'a [f64],
    stride: usize,
}

impl<'a> Columns<'a> {
    /// Each column starts `stride` after the one before.
    pub(crate) fn new(values: &'a [f64], stride: usize) -> Self {
        Self { values, stride }
    }
}

/// A matrix in borrowed memory, in any layout.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    values: &'a [f64],
    row_stride: usize,
    column_stride: usize,
}

impl<'a> View<'a> {
    /// A matrix of ones, of any size.
    pub(crate) const ONES: View<'static> = View { values: &[1.0], row_stride: 0, column_stride: 0 };

    /// Each column lies in one piece, and starts `stride` after the one before.
    pub(crate) fn by_columns(values: &'a [f64], stride: usize) -> Self {
        Self { values, row_stride: 1, column_stride: stride }
    }

    /// Each row lies in one piece, and starts `stride` after the one before.
    pub(crate) fn by_rows(values: &'a [f64], stride: usize) -> Self {
        Self { values, row_stride: stride, column_stride: 1 }
    }

    /// Whether a matrix of this size, which is not empty, lies within the values.
    fn holds(&self, rows: usize, columns: usize) -> bool {
        let down = (rows - 1).checked_mul(self.row_stride);
        let across = (columns - 1).checked_mul(self.column_stride);
        let last = down.zip(across).and_then(|(down, across)| down.checked_add(across));
        last.is_some_and(|last| last < self.values.len())
    }
}

impl Product<'_> {
    /// Adds the product to a column-major matrix whose columns are `stride` apart.
    pub(crate) fn add_to(self, out: &mut [f64], stride: usize) {
        if self.rows == 0 || self.columns == 0 || self.depth == 0 {
            return;
        }
        // The tiles rely on these two bounds.
        assert!(View::by_columns(self.left.values, self.left.stride).holds(self.rows, self.depth));
        assert!(self.right.holds(self.depth, self.columns));
        Arch::new().dispatch(Job { product: self, out, stride });
    }
}

struct Job<'a> {
    product: Product<'a>,
    out: &'a mut [f64],
    stride: usize,
}

/// Half-open ranges of one block.
#[derive(Clone, Copy)]
struct Block {
    columns: (usize, usize),
    depth: (usize, usize),
}

impl WithSimd for Job<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let Product { rows, columns, depth, .. } = self.product;
        let lanes = size_of::<S::f64s>() / size_of::<f64>();
        for first_column in (0..columns).step_by(COLUMN_BLOCK) {
            for first_row in (0..rows).step_by(ROW_BLOCK) {
                let end = rows.min(first_row + ROW_BLOCK);
                for first in (0..depth).step_by(DEPTH_BLOCK) {
                    let block = Block {
                        columns: (first_column, columns.min(first_column + COLUMN_BLOCK)),
                        depth: (first, depth.min(first + DEPTH_BLOCK)),
                    };
                    let mut row = first_row;
                    while row < end {
                        row += match (end - row) / lanes {
                            4.. if S::REGISTER_COUNT >= 32 => {
                                self.strip::<S, 4, false>(simd, row, 4 * lanes, block)
                            }
                            3 | 5.. => self.strip::<S, 3, false>(simd, row, 3 * lanes, block),
                            2 | 4 => self.strip::<S, 2, false>(simd, row, 2 * lanes, block),
                            1 => self.strip::<S, 1, false>(simd, row, lanes, block),
                            0 => self.strip::<S, 1, true>(simd, row, end - row, block),
                        };
                    }
                }
            }
        }
    }
}

impl Job<'_> {
    #[inline(always)]
    fn strip<S: Simd, const VECTORS: usize, const PARTIAL: bool>(
        &mut self,
        simd: S,
        row: usize,
        height: usize,
        block: Block,
    ) -> usize {
        let (mut column, end) = block.columns;
        while column < end {
            column += match end - column {
                1 => self.tile::<S, VECTORS, 1, PARTIAL>(simd, row, height, column, block),
                2 => self.tile::<S, VECTORS, 2, PARTIAL>(simd, row, height, column, block),
                3 => self.tile::<S, VECTORS, 3, PARTIAL>(simd, row, height, column, block),
                _ => self.tile::<S, VECTORS, 4, PARTIAL>(simd, row, height, column, block),
            };
        }
        height
    }

    #[inline(always)]
    fn tile<S: Simd, const VECTORS: usize, const WIDTH: usize, const PARTIAL: bool>(
        &mut self,
        simd: S,
        row: usize,
        height: usize,
        column: usize,
        block: Block,
    ) -> usize {
        let Product { left, right, factor, .. } = self.product;
        let zero = simd.splat_f64s(0.0);
        let mut sums = [[zero; VECTORS]; WIDTH];
        for inner in block.depth.0..block.depth.1 {
            let start = inner * left.stride + row;
            // SAFETY: inner < depth and row + height <= rows, which `add_to` checked against the length.
            let values = unsafe { left.values.get_unchecked(start..start + height) };
            let mut vectors = [zero; VECTORS];
            if PARTIAL {
                vectors[0] = simd.partial_load_f64s(values);
            } else {
                vectors.copy_from_slice(S::as_simd_f64s(values).0);
            }
            for (offset, sums) in sums.iter_mut().enumerate() {
                let index = inner * right.row_stride + (column + offset) * right.column_stride;
                // SAFETY: inner < depth and column + offset < columns, checked likewise.
                let weight = unsafe { right.values.get_unchecked(index) };
                let weight = simd.splat_f64s(*weight);
                for (sum, vector) in sums.iter_mut().zip(vectors) {
                    *sum = simd.mul_add_e_f64s(vector, weight, *sum);
                }
            }
        }
        let factor = simd.splat_f64s(factor);
        for (offset, sums) in sums.into_iter().enumerate() {
            let out = &mut self.out[(column + offset) * self.stride + row..][..height];
            if PARTIAL {
                let sum = simd.mul_add_e_f64s(sums[0], factor, simd.partial_load_f64s(out));
                simd.partial_store_f64s(out, sum);
            } else {
                for (out, sum) in S::as_mut_simd_f64s(out).0.iter_mut().zip(sums) {
                    *out = simd.mul_add_e_f64s(sum, factor, *out);
                }
            }
        }
        WIDTH
    }
}

#[test]
#[should_panic = "holds"]
fn a_stride_that_wraps_round_is_refused() {
    let left = Columns::new(&[1.0], usize::MAX / 2 + 1);
    Product { rows: 1, columns: 1, depth: 3, factor: 1.0, left, right: View::ONES }.add_to(&mut [0.0], 1);
}
