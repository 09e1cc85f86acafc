//! Numbers of about 32 digits, each the sum of two doubles (Dekker 1971), for a few small sums that cancel badly.
//! They need no fused multiply-add, which the crates for this use and which some platforms emulate slowly.

use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wide {
    high: f64,
    low: f64,
}

impl From<f64> for Wide {
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

/// Two halves whose products are exact.
fn halves(value: f64) -> (f64, f64) {
    let spread = value * 134_217_729.0;
    let high = spread - (spread - value);
    (high, value - high)
}

impl Wide {
    /// `small` must not exceed `large`.
    fn gathered(large: f64, small: f64) -> Self {
        let high = large + small;
        Self { high, low: small - (high - large) }
    }

    pub(crate) fn rounded(self) -> f64 {
        self.high
    }

    /// One step of Newton's method from the double's root. NaN unless the number is positive.
    pub(crate) fn sqrt(self) -> Self {
        let root = Self::from(self.high.sqrt());
        Self::gathered(root.high, (self - root * root).high / (2.0 * root.high))
    }
}

impl Add for Wide {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = self.high + other.high;
        let taken = sum - self.high;
        let lost = (self.high - (sum - taken)) + (other.high - taken);
        Self::gathered(sum, lost + (self.low + other.low))
    }
}

impl Sub for Wide {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(Self { high: -other.high, low: -other.low })
    }
}

impl Mul for Wide {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let (product, (a, b), (c, d)) = (self.high * other.high, halves(self.high), halves(other.high));
        let lost = ((a * c - product) + a * d + b * c) + b * d;
        Self::gathered(product, lost + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Wide {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        Self::gathered(first, (self - other * first.into()).high / other.high)
    }
}

/// A lower triangular factor, row by row.
pub(crate) struct WideFactor {
    rows: Vec<Vec<Wide>>,
    reciprocals: Vec<Wide>,
}

impl WideFactor {
    /// The Cholesky factor of the matrix with these lower entries; none unless it is positive definite.
    pub(crate) fn new(size: usize, entry: impl Fn(usize, usize) -> Wide) -> Option<Self> {
        let mut factor = Self { rows: Vec::new(), reciprocals: Vec::new() };
        for index in 0..size {
            let mut row: Vec<Wide> = (0..index).map(|column| entry(index, column)).collect();
            factor.solve(&mut row);
            let pivot = row.iter().fold(entry(index, index), |left, &value| left - value * value).sqrt();
            row.push(Some(pivot).filter(|pivot| pivot.high.is_finite())?);
            factor.rows.push(row);
            factor.reciprocals.push(Wide::from(1.0) / pivot);
        }
        Some(factor)
    }

    /// Zero outside the triangle.
    pub(crate) fn at(&self, row: usize, column: usize) -> Wide {
        self.rows.get(row).and_then(|row| row.get(column)).copied().unwrap_or_default()
    }

    /// `side = inverse(L) * side`
    pub(crate) fn solve(&self, side: &mut [Wide]) {
        for (index, (row, &reciprocal)) in self.rows.iter().zip(&self.reciprocals).enumerate() {
            let known = row.iter().zip(&side[..index]);
            side[index] =
                known.fold(side[index], |left, (&weight, &value)| left - weight * value) * reciprocal;
        }
    }
}

#[test]
fn it_keeps_thirty_digits() {
    let (one, two, three) = (Wide::from(1.0), Wide::from(2.0), Wide::from(3.0));
    assert!((two.sqrt() * two.sqrt() - two).rounded().abs() < 1e-30);
    assert!((one / three * three - one).rounded().abs() < 1e-30);
    assert_eq!((one + 1e-25.into() - one).rounded(), 1e-25);
}
