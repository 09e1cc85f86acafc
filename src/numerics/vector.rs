//! Loops over slices, compiled for each vector width and chosen at run time.

use pulp::{Arch, Simd, WithSimd};

/// Runs `work`, which must be inlined, with the widest vectors that the processor has.
#[inline(always)]
pub(crate) fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    Arch::new().dispatch(work)
}

/// The same sum at every vector width.
#[inline(always)]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_chunks, a_tail), (b_chunks, b_tail)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        for lane in 0..8 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<f64>() + a_tail.iter().zip(b_tail).map(|(a, b)| a * b).sum::<f64>()
}

/// `out += factor * values`
#[inline(always)]
pub(crate) fn add_scaled(out: &mut [f64], factor: f64, values: &[f64]) {
    for (out, value) in out.iter_mut().zip(values) {
        *out += factor * value;
    }
}

/// `out = offset - log(real^2 + imaginary^2)`, or NaN where that power is not above `floor`.
pub(crate) struct LogPower<'a> {
    pub(crate) real: &'a [f64],
    pub(crate) imaginary: &'a [f64],
    pub(crate) offset: &'a [f64],
    pub(crate) floor: &'a [f64],
}

impl LogPower<'_> {
    pub(crate) fn write(self, out: &mut [f64]) {
        Arch::new().dispatch(LogPowerJob(self, out));
    }
}

struct LogPowerJob<'a>(LogPower<'a>, &'a mut [f64]);

impl WithSimd for LogPowerJob<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self(LogPower { real, imaginary, offset, floor }, out) = self;
        let inputs = real.iter().zip(imaginary).zip(offset.iter().zip(floor));
        for (out, ((real, imaginary), (offset, floor))) in out.iter_mut().zip(inputs) {
            let power = real * real + imaginary * imaginary;
            let value = offset - logarithm::<S>(power);
            *out = if power > *floor { value } else { f64::NAN };
        }
    }
}

/// `a * b + c`. Without the instruction, a fused multiply-add is a slow library call.
#[inline(always)]
pub(crate) fn multiply_add<S: Simd>(a: f64, b: f64, c: f64) -> f64 {
    if S::IS_SCALAR { a * b + c } else { a.mul_add(b, c) }
}

/// The cosine and sine of at most half a turn, without the branches that keep `sin_cos` scalar.
#[inline(always)]
pub(crate) fn turn<S: Simd>(cycles: f64) -> (f64, f64) {
    // From the nearer end the angle is at most a quarter turn, and eleven terms of each series are exact.
    let is_late = cycles > 0.25;
    let angle = std::f64::consts::TAU * if is_late { 0.5 - cycles } else { cycles };
    let square = angle * angle;
    let (mut cosine, mut sine) = (1.0, 1.0);
    for even in [20.0, 18.0, 16.0, 14.0, 12.0, 10.0, 8.0, 6.0, 4.0, 2.0] {
        cosine = multiply_add::<S>(cosine, square * (-1.0 / (even * (even - 1.0))), 1.0);
        sine = multiply_add::<S>(sine, square * (-1.0 / (even * (even + 1.0))), 1.0);
    }
    (if is_late { -cosine } else { cosine }, angle * sine)
}

/// The logarithm of a positive normal number, without the branches that keep `ln` scalar.
#[inline(always)]
pub(crate) fn logarithm<S: Simd>(value: f64) -> f64 {
    const ONE: u64 = 1f64.to_bits();
    const ROOT_HALF: u64 = std::f64::consts::FRAC_1_SQRT_2.to_bits();
    const TWO_TO_52: f64 = (1u64 << 52) as f64;

    // Split into 2^exponent times a mantissa between the square roots of 1/2 and 2.
    let bits = value.to_bits().wrapping_add(ONE - ROOT_HALF);
    let exponent = f64::from_bits((bits >> 52) | TWO_TO_52.to_bits()) - (TWO_TO_52 + 1023.0);
    let mantissa = f64::from_bits((bits & ((1 << 52) - 1)).wrapping_add(ROOT_HALF));
    // log m = 2 atanh(ratio), whose series is exact to rounding after ten terms.
    let ratio = (mantissa - 1.0) / (mantissa + 1.0);
    let square = ratio * ratio;
    let mut series = 2.0 / 19.0;
    for odd in [17.0, 15.0, 13.0, 11.0, 9.0, 7.0, 5.0, 3.0, 1.0] {
        series = multiply_add::<S>(series, square, 2.0 / odd);
    }
    multiply_add::<S>(exponent, std::f64::consts::LN_2, series * ratio)
}

/// Zero for what rounding took below it. Unlike `max`, this keeps NaN, which is not "no causality".
pub(crate) fn not_negative(value: f64) -> f64 {
    if value < 0.0 { 0.0 } else { value }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_numbers_are_raised_to_zero() {
        assert_eq!([-1e-17, 2.0].map(super::not_negative), [0.0, 2.0]);
        assert!(super::not_negative(f64::NAN).is_nan());
    }

    #[test]
    fn a_turn_matches_the_standard_one() {
        for cycles in (0..=5000).map(|step| f64::from(step) / 1e4) {
            let (cosine, sine) = super::turn::<pulp::Scalar>(cycles);
            let angle = std::f64::consts::TAU * cycles;
            assert!((cosine - angle.cos()).hypot(sine - angle.sin()) <= 3.0 * f64::EPSILON, "{cycles}");
        }
    }

    #[test]
    fn the_logarithm_matches_the_standard_one() {
        for step in -20_000..20_000 {
            let value = 1.0337f64.powi(step);
            let error = (super::logarithm::<pulp::Scalar>(value) - value.ln()).abs();
            assert!(error <= 2.0 * f64::EPSILON * value.ln().abs().max(1.0), "{value}");
        }
    }
}
