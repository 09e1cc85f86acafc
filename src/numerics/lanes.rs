//! A complex matrix at each frequency of a grid, laid out so that one instruction serves several
//! frequencies. The matrices are too small for a library to vectorise one at a time.

use num_complex::Complex64;

use super::vector::vectorised;
use crate::context::Context;
use crate::error::Result;
use crate::limits;

const WIDTH: usize = 8;
type Reals = [f64; WIDTH];

/// One entry at neighbouring frequencies.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Lanes {
    re: Reals,
    im: Reals,
}

#[inline(always)]
fn each(value: impl Fn(usize) -> f64) -> Reals {
    let mut out = [0.0; WIDTH];
    out.iter_mut().enumerate().for_each(|(lane, out)| *out = value(lane));
    out
}

impl Lanes {
    /// `self + a * b`
    #[inline(always)]
    fn plus(self, a: &Self, b: &Self) -> Self {
        Self {
            re: each(|lane| self.re[lane] + (a.re[lane] * b.re[lane] - a.im[lane] * b.im[lane])),
            im: each(|lane| self.im[lane] + (a.re[lane] * b.im[lane] + a.im[lane] * b.re[lane])),
        }
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self::default().plus(self, other)
    }

    #[inline(always)]
    fn conjugate(&self) -> Self {
        Self { re: self.re, im: each(|lane| -self.im[lane]) }
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { re: each(|lane| -self.re[lane]), im: each(|lane| -self.im[lane]) }
    }

    #[inline(always)]
    fn reciprocal(&self) -> Self {
        let scale = each(|lane| 1.0 / (self.re[lane] * self.re[lane] + self.im[lane] * self.im[lane]));
        Self { re: each(|lane| self.re[lane] * scale[lane]), im: each(|lane| -self.im[lane] * scale[lane]) }
    }
}

/// `sum a * conjugate(b)`
#[inline(always)]
fn inner(a: &[Lanes], b: &[Lanes]) -> Lanes {
    let mut sum = Lanes::default();
    for (a, b) in a.iter().zip(b) {
        sum = sum.plus(a, &b.conjugate());
    }
    sum
}

/// `out += factor * values`
#[inline(always)]
fn add_row(out: &mut [Lanes], factor: Lanes, values: &[Lanes]) {
    for (out, value) in out.iter_mut().zip(values) {
        *out = out.plus(&factor, value);
    }
}

#[inline(always)]
fn scale_row(row: &mut [Lanes], factor: Lanes) {
    for value in row {
        *value = value.times(&factor);
    }
}

/// The matrices of `WIDTH` frequencies after one another, each row by row.
pub(crate) struct Field {
    size: usize,
    values: Vec<Lanes>,
}

impl Field {
    pub(crate) fn zeros(size: usize, frequencies: usize) -> Result<Self> {
        let blocks = frequencies.div_ceil(WIDTH);
        limits::count("the factorisation", &[2 * WIDTH, blocks, size, size])?;
        let mut values = limits::reserve("the factorisation", &[blocks, size, size])?;
        values.resize(blocks * size * size, Lanes::default());
        Ok(Self { size, values })
    }

    pub(crate) fn size(&self) -> usize {
        self.size
    }

    pub(crate) fn read(&self, row: usize, column: usize, out: &mut [Complex64]) {
        let entries = self.values[row * self.size + column..].iter().step_by(self.size * self.size);
        for (entry, out) in entries.zip(out.chunks_mut(WIDTH)) {
            for ((out, re), im) in out.iter_mut().zip(entry.re).zip(entry.im) {
                *out = Complex64::new(re, im);
            }
        }
    }

    /// Lanes past the last frequency repeat it, and so stay as well behaved.
    pub(crate) fn write(&mut self, row: usize, column: usize, values: &[Complex64]) {
        let mut entries = self.values[row * self.size + column..].iter_mut().step_by(self.size * self.size);
        let (chunks, rest) = values.as_chunks::<WIDTH>();
        for (chunk, entry) in chunks.iter().zip(&mut entries) {
            *entry = Lanes { re: each(|lane| chunk[lane].re), im: each(|lane| chunk[lane].im) };
        }
        if let Some(entry) = entries.next() {
            let at = |lane: usize| rest[lane.min(rest.len() - 1)];
            *entry = Lanes { re: each(|lane| at(lane).re), im: each(|lane| at(lane).im) };
        }
    }

    /// Runs `work`, which must be inlined, on each block and where it starts.
    #[inline(always)]
    fn for_blocks(&mut self, context: &Context, mut work: impl FnMut(&mut [Lanes], usize)) -> Result<()> {
        let square = self.size * self.size;
        let stretch = square * (1 + (1 << 16) / (square * self.size));
        for (index, blocks) in self.values.chunks_mut(stretch).enumerate() {
            vectorised(
                #[inline(always)]
                || {
                    for (offset, block) in blocks.chunks_exact_mut(square).enumerate() {
                        work(block, index * stretch + offset * square);
                    }
                },
            );
            context.check()?;
        }
        Ok(())
    }

    /// Replaces the lower triangles by their Cholesky factors. If a row keeps no more than `floor` of
    /// its diagonal, the first such frequency and row are returned.
    pub(crate) fn cholesky(&mut self, floor: f64, context: &Context) -> Result<Option<(usize, usize)>> {
        let (size, mut failure) = (self.size, None);
        self.for_blocks(
            context,
            #[inline(always)]
            |block, start| {
                for row in 0..size {
                    let (above, current) = block.split_at_mut(row * size);
                    for (column, other) in above.chunks_exact(size).enumerate() {
                        let (known, entry) = (inner(&current[..column], other), current[column]);
                        let part = |whole: Reals, known: Reals| {
                            each(|lane| (whole[lane] - known[lane]) / other[column].re[lane])
                        };
                        current[column] =
                            Lanes { re: part(entry.re, known.re), im: part(entry.im, known.im) };
                    }
                    let (known, whole) = (inner(&current[..row], current).re, current[row].re);
                    let left = each(|lane| whole[lane] - known[lane]);
                    let failed = (0..WIDTH).find(|&lane| left[lane] <= floor * whole[lane].abs());
                    failure = failure.or(failed.map(|lane| (start / (size * size) * WIDTH + lane, row)));
                    current[row] = Lanes { re: each(|lane| left[lane].sqrt()), im: [0.0; WIDTH] };
                }
            },
        )?;
        Ok(failure)
    }

    /// `self = left * adjoint(right)`, or with `lower` only that triangle of it.
    pub(crate) fn set_outer(
        &mut self,
        left: &Self,
        right: &Self,
        lower: bool,
        context: &Context,
    ) -> Result<()> {
        let size = self.size;
        self.for_blocks(
            context,
            #[inline(always)]
            |block, start| {
                for (row, out) in block.chunks_exact_mut(size).enumerate() {
                    let left = &left.values[start + row * size..][..size];
                    let wanted = if lower { row + 1 } else { size };
                    for (out, right) in out[..wanted].iter_mut().zip(right.values[start..].chunks_exact(size))
                    {
                        *out = inner(left, right);
                    }
                }
            },
        )
    }

    /// `self = self * lower`
    pub(crate) fn multiply_by_lower(&mut self, lower: &Self, context: &Context) -> Result<()> {
        let size = self.size;
        self.for_blocks(
            context,
            #[inline(always)]
            |block, start| {
                for out in block.chunks_exact_mut(size) {
                    for step in 0..size {
                        let weight = std::mem::take(&mut out[step]);
                        add_row(&mut out[..=step], weight, &lower.values[start + step * size..]);
                    }
                }
            },
        )
    }

    /// `self = inverse(matrix) * self`, which spoils `matrix`. There is no pivoting, so it must be
    /// triangular or have a positive definite Hermitian part.
    pub(crate) fn divide(&mut self, matrix: &mut Self, context: &Context) -> Result<()> {
        let size = self.size;
        self.for_blocks(
            context,
            #[inline(always)]
            |sides, start| {
                let matrix = &mut matrix.values[start..][..size * size];
                for row in 0..size {
                    let ((above, current), (solved, side)) =
                        (matrix.split_at_mut(row * size), sides.split_at_mut(row * size));
                    for (step, (above, solved)) in
                        above.chunks_exact(size).zip(solved.chunks_exact(size)).enumerate()
                    {
                        let factor = current[step].negated();
                        add_row(&mut current[step + 1..size], factor, &above[step + 1..]);
                        add_row(&mut side[..size], factor, solved);
                    }
                    let reciprocal = current[row].reciprocal();
                    scale_row(&mut current[row + 1..size], reciprocal);
                    scale_row(&mut side[..size], reciprocal);
                }
                for row in (0..size).rev() {
                    let (side, solved) = sides[row * size..].split_at_mut(size);
                    for (factor, solved) in
                        matrix[row * size + row + 1..].iter().zip(solved.chunks_exact(size))
                    {
                        add_row(side, factor.negated(), solved);
                    }
                }
            },
        )
    }

    /// The sum over all entries of the squared magnitude, averaged over the frequencies.
    pub(crate) fn mean_energy(&self) -> f64 {
        let sums = inner(&self.values, &self.values).re;
        sums.iter().sum::<f64>() * (self.size * self.size) as f64 / (WIDTH * self.values.len()) as f64
    }
}
