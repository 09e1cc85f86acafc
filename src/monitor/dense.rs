//! Factors and solves in place. Those of `numerics` allocate, and stop at a bad pivot.

use std::ops::{Index, IndexMut, Range};

use crate::error::Result;
use crate::limits;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::vector::{add_scaled, vectorised};

/// The numbers in a cache line, and in the widest vector.
const LINE: usize = 8;
/// The columns of a triangle that are updated as one rectangle.
const PANEL: usize = 24;

/// A column-major matrix, each of whose columns starts a cache line.
pub(super) struct Dense {
    storage: Vec<f64>,
    start: usize,
    rows: usize,
    pub(super) stride: usize,
}

impl Dense {
    pub(super) fn zeros(rows: usize, columns: usize) -> Result<Self> {
        // An odd number of lines spreads a row over all of the cache.
        let stride = (rows.div_ceil(LINE) | 1) * LINE;
        let storage = limits::zeros("the monitor", &[stride, columns + 2])?;
        let start = storage.as_ptr().align_offset(LINE * size_of::<f64>()) % LINE;
        Ok(Self { storage, start, rows, stride })
    }

    pub(super) fn clear(&mut self) {
        self.storage.fill(0.0);
    }

    #[inline(always)]
    fn tail(&self, row: usize, column: usize) -> &[f64] {
        &self.storage[self.start + column * self.stride + row..]
    }

    #[inline(always)]
    fn tail_mut(&mut self, row: usize, column: usize) -> &mut [f64] {
        &mut self.storage[self.start + column * self.stride + row..]
    }

    #[inline(always)]
    pub(super) fn column(&self, column: usize) -> &[f64] {
        &self.tail(0, column)[..self.rows]
    }

    #[inline(always)]
    pub(super) fn column_mut(&mut self, column: usize) -> &mut [f64] {
        let rows = self.rows;
        &mut self.tail_mut(0, column)[..rows]
    }

    /// The column before this one, to be written, and this one.
    #[inline(always)]
    pub(super) fn neighbours(&mut self, column: usize) -> (&mut [f64], &[f64]) {
        let (rows, stride) = (self.rows, self.stride);
        let (before, after) = self.tail_mut(0, column - 1).split_at_mut(stride);
        (&mut before[..rows], &after[..rows])
    }

    /// The block that starts here, as the left factor of a product.
    pub(super) fn left(&self, row: usize, column: usize) -> Columns<'_> {
        Columns::new(self.tail(row, column), self.stride)
    }

    pub(super) fn right(&self, row: usize, column: usize) -> View<'_> {
        View::by_columns(self.tail(row, column), self.stride)
    }

    pub(super) fn transposed(&self, row: usize, column: usize) -> View<'_> {
        View::by_rows(self.tail(row, column), self.stride)
    }

    /// Adds `factor * left * right` to the block at `corner`. The shape is rows, depth and columns.
    pub(super) fn add(
        &mut self,
        corner: (usize, usize),
        shape: [usize; 3],
        factor: f64,
        left: Columns,
        right: View,
    ) {
        let ([rows, depth, columns], stride) = (shape, self.stride);
        Product { rows, columns, depth, factor, left, right }
            .add_to(self.tail_mut(corner.0, corner.1), stride);
    }

    /// Sets the leading block to `left * right`.
    pub(super) fn set(&mut self, shape: [usize; 3], left: Columns, right: View) {
        let length = shape[2] * self.stride;
        self.tail_mut(0, 0)[..length].fill(0.0);
        self.add((0, 0), shape, 1.0, left, right);
    }

    /// Adds `factor * terms * terms'` to the lower triangle, for the first `count` columns of `terms`.
    pub(super) fn add_outer(&mut self, factor: f64, terms: &Self, count: usize) {
        for first in (0..self.rows).step_by(PANEL) {
            let shape = [self.rows - first, count, PANEL.min(self.rows - first)];
            self.add((first, first), shape, factor, terms.left(first, 0), terms.transposed(first, 0));
        }
    }

    /// Turns these columns of the lower triangle into those of its Cholesky factor, and leaves in the later
    /// columns what they do not explain. A pivot is raised to `floor`, so the time never depends on the data.
    pub(super) fn eliminate(&mut self, columns: Range<usize>, floor: f64) {
        self.factorise(columns.clone(), floor);
        self.subtract(columns.clone(), columns.end..self.rows);
    }

    fn factorise(&mut self, Range { start, end }: Range<usize>, floor: f64) {
        let Some(middle) = halve(start, end) else {
            let (rows, stride) = (self.rows, self.stride);
            let values = self.tail_mut(0, 0);
            return vectorised(
                #[inline(always)]
                || {
                    for column in start..end {
                        let (done, rest) = values.split_at_mut(column * stride);
                        let current = &mut rest[column..rows];
                        for earlier in start..column {
                            let earlier = &done[earlier * stride + column..];
                            add_scaled(current, -earlier[0], earlier);
                        }
                        current[0] = current[0].max(floor);
                        let scale = 1.0 / current[0].sqrt();
                        current.iter_mut().for_each(|value| *value *= scale);
                    }
                },
            );
        };
        self.factorise(start..middle, floor);
        self.subtract(start..middle, middle..end);
        self.factorise(middle..end, floor);
    }

    /// Takes the part of the finished columns `done` out of the columns `later`.
    fn subtract(&mut self, done: Range<usize>, later: Range<usize>) {
        let (size, stride) = (self.rows, self.stride);
        let (before, after) = self.tail_mut(0, 0).split_at_mut(later.start * stride);
        for first in later.clone().step_by(PANEL).filter(|_| !done.is_empty()) {
            // The rows above the diagonal hold nothing, and starting on a line is quicker.
            let top = first - first % LINE;
            let left = Columns::new(&before[done.start * stride + top..], stride);
            let right = View::by_rows(&before[done.start * stride + first..], stride);
            let columns = PANEL.min(later.end - first);
            Product { rows: size - top, columns, depth: done.len(), factor: -1.0, left, right }
                .add_to(&mut after[(first - later.start) * stride + top..], stride);
        }
    }

    /// Becomes the leading rows of `inverse(L')`, where `L` is the block of `factor` in `columns`.
    pub(super) fn invert(&mut self, factor: &Self, columns: Range<usize>) {
        let length = columns.len() * self.stride;
        self.tail_mut(0, 0)[..length].fill(0.0);
        (0..self.rows.min(columns.len())).for_each(|index| self[(index, index)] = 1.0);
        self.substitute(factor, columns.start, 0..columns.len());
    }

    fn substitute(&mut self, factor: &Self, corner: usize, Range { start, end }: Range<usize>) {
        let (rows, stride) = (self.rows, self.stride);
        let Some(middle) = halve(start, end) else {
            let values = self.tail_mut(0, 0);
            return vectorised(
                #[inline(always)]
                || {
                    for column in start..end {
                        let (done, rest) = values.split_at_mut(column * stride);
                        let current = &mut rest[..rows];
                        for earlier in start..column {
                            let weight = factor[(corner + column, corner + earlier)];
                            add_scaled(current, -weight, &done[earlier * stride..]);
                        }
                        let scale = 1.0 / factor[(corner + column, corner + column)];
                        current.iter_mut().for_each(|value| *value *= scale);
                    }
                },
            );
        };
        self.substitute(factor, corner, start..middle);
        let (done, rest) = self.tail_mut(0, start).split_at_mut((middle - start) * stride);
        let (left, right) = (Columns::new(done, stride), factor.transposed(corner + middle, corner + start));
        Product { rows, columns: end - middle, depth: middle - start, factor: -1.0, left, right }
            .add_to(rest, stride);
        self.substitute(factor, corner, middle..end);
    }
}

/// Where to split a range of columns, unless it is narrow enough for plain loops.
fn halve(start: usize, end: usize) -> Option<usize> {
    (end - start > 4).then(|| start + ((end - start) / 2).next_multiple_of(4))
}

impl Index<(usize, usize)> for Dense {
    type Output = f64;

    #[inline(always)]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.storage[self.start + column * self.stride + row]
    }
}

impl IndexMut<(usize, usize)> for Dense {
    #[inline(always)]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.storage[self.start + column * self.stride + row]
    }
}
