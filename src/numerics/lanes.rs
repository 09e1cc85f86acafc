//! A complex matrix at each frequency of a grid, laid out so that one instruction serves several
//! frequencies. The matrices are too small for a library to vectorise one at a time.

use num_complex::Complex64;
use pulp::{Arch, Simd, WithSimd};

use super::vector::dot;
use crate::context::Context;
use crate::error::Result;
use crate::limits;

pub(crate) const WIDTH: usize = 8;
type Reals = [f64; WIDTH];

/// One entry at neighbouring frequencies.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Lanes {
    pub(crate) re: Reals,
    pub(crate) im: Reals,
}

#[inline(always)]
fn each(value: impl Fn(usize) -> f64) -> Reals {
    let mut out = [0.0; WIDTH];
    out.iter_mut().enumerate().for_each(|(lane, out)| *out = value(lane));
    out
}

impl Lanes {
    /// `self += a * b`. Left to itself, the compiler vectorises along the rows instead, by gathers.
    #[inline(always)]
    fn add<S: Simd>(&mut self, simd: S, a: &Self, b: &Self) {
        let (re, im) = (S::as_mut_simd_f64s(&mut self.re).0, S::as_mut_simd_f64s(&mut self.im).0);
        for (index, (re, im)) in re.iter_mut().zip(im).enumerate() {
            let (a_re, a_im) = (S::as_simd_f64s(&a.re).0[index], S::as_simd_f64s(&a.im).0[index]);
            let (b_re, b_im) = (S::as_simd_f64s(&b.re).0[index], S::as_simd_f64s(&b.im).0[index]);
            *re = simd.mul_add_e_f64s(a_re, b_re, simd.mul_add_e_f64s(simd.neg_f64s(a_im), b_im, *re));
            *im = simd.mul_add_e_f64s(a_re, b_im, simd.mul_add_e_f64s(a_im, b_re, *im));
        }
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
fn inner<S: Simd>(simd: S, a: &[Lanes], b: &[Lanes]) -> Lanes {
    let mut sum = Lanes::default();
    for (a, b) in a.iter().zip(b) {
        sum.add(simd, a, &b.conjugate());
    }
    sum
}

/// `out += factor * values`
#[inline(always)]
fn add_row<S: Simd>(simd: S, out: &mut [Lanes], factor: Lanes, values: &[Lanes]) {
    for (out, value) in out.iter_mut().zip(values) {
        out.add(simd, &factor, value);
    }
}

#[inline(always)]
fn scale_row<S: Simd>(simd: S, row: &mut [Lanes], factor: Lanes) {
    for out in row {
        let value = std::mem::take(out);
        out.add(simd, &factor, &value);
    }
}

/// The first lane and row that keep no more than `floor` of their diagonal, if any.
#[inline(always)]
fn cholesky<S: Simd>(simd: S, size: usize, block: &mut [Lanes], floor: f64) -> Option<(usize, usize)> {
    for row in 0..size {
        let (above, current) = block.split_at_mut(row * size);
        for (column, other) in above.chunks_exact(size).enumerate() {
            let (known, entry) = (inner(simd, &current[..column], other), current[column]);
            let part = |whole: Reals, known: Reals| {
                each(|lane| (whole[lane] - known[lane]) / other[column].re[lane])
            };
            current[column] = Lanes { re: part(entry.re, known.re), im: part(entry.im, known.im) };
        }
        let (known, whole) = (inner(simd, &current[..row], current).re, current[row].re);
        let left = each(|lane| whole[lane] - known[lane]);
        if let Some(lane) = (0..WIDTH).find(|&lane| left[lane] <= floor * whole[lane].abs()) {
            return Some((lane, row));
        }
        current[row] = Lanes { re: each(|lane| left[lane].sqrt()), im: [0.0; WIDTH] };
    }
    None
}

#[inline(always)]
fn outer<S: Simd>(simd: S, size: usize, block: &mut [Lanes], left: &[Lanes], right: &[Lanes], lower: bool) {
    for (row, (out, left)) in block.chunks_exact_mut(size).zip(left.chunks_exact(size)).enumerate() {
        let wanted = if lower { row + 1 } else { size };
        for (out, right) in out[..wanted].iter_mut().zip(right.chunks_exact(size)) {
            *out = inner(simd, left, right);
        }
    }
}

#[inline(always)]
fn multiply_by_lower<S: Simd>(simd: S, size: usize, block: &mut [Lanes], lower: &[Lanes]) {
    for out in block.chunks_exact_mut(size) {
        for step in 0..size {
            let weight = std::mem::take(&mut out[step]);
            add_row(simd, &mut out[..=step], weight, &lower[step * size..]);
        }
    }
}

#[inline(always)]
fn divide<S: Simd>(simd: S, size: usize, sides: &mut [Lanes], matrix: &mut [Lanes]) {
    for row in 0..size {
        let ((above, current), (solved, side)) =
            (matrix.split_at_mut(row * size), sides.split_at_mut(row * size));
        for (step, (above, solved)) in above.chunks_exact(size).zip(solved.chunks_exact(size)).enumerate() {
            let factor = current[step].negated();
            add_row(simd, &mut current[step + 1..size], factor, &above[step + 1..]);
            add_row(simd, &mut side[..size], factor, solved);
        }
        let reciprocal = current[row].reciprocal();
        scale_row(simd, &mut current[row + 1..size], reciprocal);
        scale_row(simd, &mut side[..size], reciprocal);
    }
    for row in (0..size).rev() {
        let (side, solved) = sides[row * size..].split_at_mut(size);
        for (factor, solved) in matrix[row * size + row + 1..].iter().zip(solved.chunks_exact(size)) {
            add_row(simd, side, factor.negated(), solved);
        }
    }
}

/// What is done to each block, with the blocks of the other fields.
enum Step<'a> {
    Cholesky(f64),
    Outer { left: &'a [Lanes], right: &'a [Lanes], lower: bool },
    MultiplyByLower(&'a [Lanes]),
    Divide(&'a mut [Lanes]),
}

struct Job<'a, 'b> {
    step: &'a mut Step<'b>,
    size: usize,
    blocks: &'a mut [Lanes],
    /// Where they start in their field.
    first: usize,
}

impl WithSimd for Job<'_, '_> {
    /// The frequency and the row at which a Cholesky factor failed.
    type Output = Option<(usize, usize)>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let (size, square) = (self.size, self.size * self.size);
        for (block, at) in self.blocks.chunks_exact_mut(square).zip((self.first..).step_by(square)) {
            match self.step {
                Step::Cholesky(floor) => {
                    if let Some((lane, row)) = cholesky(simd, size, block, *floor) {
                        return Some((at / square * WIDTH + lane, row));
                    }
                }
                Step::Outer { left, right, lower } => {
                    outer(simd, size, block, &left[at..], &right[at..], *lower)
                }
                Step::MultiplyByLower(lower) => multiply_by_lower(simd, size, block, &lower[at..]),
                Step::Divide(matrix) => divide(simd, size, block, &mut matrix[at..]),
            }
        }
        None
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

    pub(crate) fn identity(size: usize, frequencies: usize) -> Result<Self> {
        let mut field = Self::zeros(size, frequencies)?;
        for block in field.values.chunks_exact_mut(size * size) {
            block.iter_mut().step_by(size + 1).for_each(|entry| entry.re = [1.0; WIDTH]);
        }
        Ok(field)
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

    fn apply(&mut self, mut step: Step, context: &Context) -> Result<Option<(usize, usize)>> {
        let size = self.size;
        let stretch = size * size * (1 + (1 << 16) / size.pow(3));
        for (blocks, first) in self.values.chunks_mut(stretch).zip((0..).step_by(stretch)) {
            if let Some(failure) = Arch::new().dispatch(Job { step: &mut step, size, blocks, first }) {
                return Ok(Some(failure));
            }
            context.check()?;
        }
        Ok(None)
    }

    /// Replaces the lower triangles by their Cholesky factors. If a row keeps no more than `floor` of
    /// its diagonal, it stops and returns that frequency and row.
    pub(crate) fn cholesky(&mut self, floor: f64, context: &Context) -> Result<Option<(usize, usize)>> {
        self.apply(Step::Cholesky(floor), context)
    }

    /// `self = left * adjoint(right)`, or with `lower` only that triangle of it.
    pub(crate) fn set_outer(
        &mut self,
        left: &Self,
        right: &Self,
        lower: bool,
        context: &Context,
    ) -> Result<()> {
        self.apply(Step::Outer { left: &left.values, right: &right.values, lower }, context).map(drop)
    }

    /// `self = self * lower`
    pub(crate) fn multiply_by_lower(&mut self, lower: &Self, context: &Context) -> Result<()> {
        self.apply(Step::MultiplyByLower(&lower.values), context).map(drop)
    }

    /// `self = inverse(matrix) * self`, which spoils `matrix` above its diagonal. There is no pivoting, so it must be
    /// triangular or have a positive definite Hermitian part.
    pub(crate) fn divide(&mut self, matrix: &mut Self, context: &Context) -> Result<()> {
        self.apply(Step::Divide(&mut matrix.values), context).map(drop)
    }

    /// The sum over all entries of the squared magnitude, averaged over the frequencies.
    pub(crate) fn mean_energy(&self) -> f64 {
        let energy: f64 =
            self.values.iter().map(|entry| dot(&entry.re, &entry.re) + dot(&entry.im, &entry.im)).sum();
        energy * (self.size * self.size) as f64 / (WIDTH * self.values.len()) as f64
    }
}
