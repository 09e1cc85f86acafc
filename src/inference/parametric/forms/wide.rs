//! One number at each of several frequencies, in a vector register.

use std::ops::{Add, Div, Mul, Sub};

use pulp::Simd;

#[derive(Clone, Copy)]
pub(super) struct Real<S: Simd>(S, S::f64s);

macro_rules! arithmetic {
    ($($name:ident $method:ident $instruction:ident),*) => {$(
        impl<S: Simd> $name for Real<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0, self.0.$instruction(self.1, other.1))
            }
        }
    )*};
}

arithmetic!(Add add add_f64s, Sub sub sub_f64s, Mul mul mul_f64s, Div div div_f64s);

impl<S: Simd> Real<S> {
    pub(super) const LANES: usize = size_of::<S::f64s>() / size_of::<f64>();

    #[inline(always)]
    pub(super) fn all(simd: S, value: f64) -> Self {
        Self(simd, simd.splat_f64s(value))
    }

    /// The first values of a slice.
    #[inline(always)]
    pub(super) fn read(simd: S, values: &[f64]) -> Self {
        Self(simd, S::as_simd_f64s(&values[..Self::LANES]).0[0])
    }

    #[inline(always)]
    pub(super) fn write(self, out: &mut [f64]) {
        S::as_mut_simd_f64s(&mut out[..Self::LANES]).0[0] = self.1;
    }

    #[inline(always)]
    pub(super) fn times(self, factor: f64) -> Self {
        self * Self::all(self.0, factor)
    }

    #[inline(always)]
    pub(super) fn sqrt(self) -> Self {
        Self(self.0, self.0.sqrt_f64s(self.1))
    }

    #[inline(always)]
    pub(super) fn largest(self) -> f64 {
        self.0.reduce_max_f64s(self.1)
    }

    /// Lane by lane, `then` where this is below `bound`, and `otherwise` elsewhere.
    #[inline(always)]
    pub(super) fn if_below(self, bound: Self, then: Self, otherwise: Self) -> Self {
        Self(self.0, self.0.select_f64s(self.0.less_than_f64s(self.1, bound.1), then.1, otherwise.1))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Complex<S: Simd> {
    pub(super) re: Real<S>,
    pub(super) im: Real<S>,
}

impl<S: Simd> Complex<S> {
    #[inline(always)]
    pub(super) fn power(self) -> Real<S> {
        self.re * self.re + self.im * self.im
    }

    #[inline(always)]
    pub(super) fn reciprocal(self) -> Self {
        let scale = Real::all(self.re.0, 1.0) / self.power();
        Self { re: self.re * scale, im: self.im * scale.times(-1.0) }
    }

    /// This, or `other` in the lanes where `size` is below `bound`.
    #[inline(always)]
    pub(super) fn unless_below(self, size: Real<S>, bound: Real<S>, other: Self) -> Self {
        Self { re: size.if_below(bound, other.re, self.re), im: size.if_below(bound, other.im, self.im) }
    }
}

impl<S: Simd> Sub for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<S: Simd> Mul for Complex<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}
