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
                        let left = end - row;
                        row += match left.div_ceil(lanes) {
                            4 | 6.. if S::REGISTER_COUNT >= 32 => {
                                self.strip::<S, 4, false>(simd, row, left.min(4 * lanes), block)
                            }
                            3 => self.strip::<S, 3, false>(simd, row, left, block),
                            2.. => self.strip::<S, 2, false>(simd, row, left.min(2 * lanes), block),
                            _ if left == lanes => self.strip::<S, 1, false>(simd, row, lanes, block),
                            _ => self.strip::<S, 1, true>(simd, row, left, block),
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
        // The sums, a column of the left and two weights must fit the registers, or the sums spill.
        let widest = if VECTORS <= 2 { 6 } else { ((S::REGISTER_COUNT - 2) / VECTORS - 1).min(4) };
        while column < end {
            // The last two tiles share what is left, since a narrow one cannot hide the latency.
            let left = end - column;
            column += match if left > widest { widest.min(left.div_ceil(2)) } else { left } {
                1 => self.tile::<S, VECTORS, 1, PARTIAL>(simd, row, height, column, block),
                2 => self.tile::<S, VECTORS, 2, PARTIAL>(simd, row, height, column, block),
                3 => self.tile::<S, VECTORS, 3, PARTIAL>(simd, row, height, column, block),
                5 if widest > 4 => self.tile::<S, VECTORS, 5, PARTIAL>(simd, row, height, column, block),
                6 if widest > 4 => self.tile::<S, VECTORS, 6, PARTIAL>(simd, row, height, column, block),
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
        let lanes = size_of::<S::f64s>() / size_of::<f64>();
        // Stated once here, these spare the loop its checks.
        assert!(PARTIAL || (height >= lanes && height > (VECTORS - 1) * lanes));
        let mut sums = [[zero; VECTORS]; WIDTH];
        for inner in block.depth.0..block.depth.1 {
            let start = inner * left.stride + row;
            // SAFETY: inner < depth and row + height <= rows, which `add_to` checked against the length.
            let values = unsafe { left.values.get_unchecked(start..start + height) };
            let vectors = load::<S, VECTORS, PARTIAL>(simd, values);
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
            let mut totals = load::<S, VECTORS, PARTIAL>(simd, out);
            for (total, sum) in totals.iter_mut().zip(sums) {
                *total = simd.mul_add_e_f64s(sum, factor, *total);
            }
            if PARTIAL {
                simd.partial_store_f64s(out, totals[0]);
            } else {
                S::as_mut_simd_f64s(&mut out[..(VECTORS - 1) * lanes])
                    .0
                    .copy_from_slice(&totals[..VECTORS - 1]);
                S::as_mut_simd_f64s(&mut out[height - lanes..][..lanes]).0[0] = totals[VECTORS - 1];
            }
        }
        WIDTH
    }
}

/// The last vector overlaps the one before if need be, which is quicker than masking it.
#[inline(always)]
fn load<S: Simd, const VECTORS: usize, const PARTIAL: bool>(simd: S, values: &[f64]) -> [S::f64s; VECTORS] {
    if PARTIAL {
        return [simd.partial_load_f64s(values); VECTORS];
    }
    let lanes = size_of::<S::f64s>() / size_of::<f64>();
    let mut vectors = [S::as_simd_f64s(&values[values.len() - lanes..][..lanes]).0[0]; VECTORS];
    vectors[..VECTORS - 1].copy_from_slice(S::as_simd_f64s(&values[..(VECTORS - 1) * lanes]).0);
    vectors
}

#[test]
fn every_shape_gives_the_plain_sums() {
    let values: Vec<f64> = (0..400).map(|index| f64::from(index * index % 17) - 8.0).collect();
    for (rows, columns) in (1..=70).flat_map(|rows| (1..=14).map(move |columns| (rows, columns))) {
        let mut out = vec![1.0; columns * rows];
        let (left, right) = (Columns::new(&values, rows), View::by_columns(&values, 3));
        Product { rows, columns, depth: 3, factor: 2.0, left, right }.add_to(&mut out, rows);
        for (index, found) in out.into_iter().enumerate() {
            let term = |inner: usize| values[index % rows + inner * rows] * values[inner + index / rows * 3];
            assert_eq!(found, 1.0 + 2.0 * (0..3).map(term).sum::<f64>());
        }
    }
}

#[test]
#[should_panic = "holds"]
fn a_stride_that_wraps_round_is_refused() {
    let left = Columns::new(&[1.0], usize::MAX / 2 + 1);
    Product { rows: 1, columns: 1, depth: 3, factor: 1.0, left, right: View::ONES }.add_to(&mut [0.0], 1);
}
