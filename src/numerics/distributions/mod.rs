//! The F and chi-squared distributions, central or not, with each tail computed directly.

mod beta;
mod weighted;

pub(crate) use weighted::{MeanSquare, WeightedSquares};

use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, ensure};

/// With so many degrees of freedom below, F is chi-squared to the last digit.
const ENDLESS: f64 = 1e30;
/// Past this Poisson mean, the terms that do not underflow vary so smoothly that a sample of them will do.
const WIDE_MIXTURE: f64 = 1e3;

/// What is asked of a distribution.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    /// The probability below a value.
    Cdf = 0,
    /// The probability above a value, which is its p-value.
    Survival = 1,
    /// The value that has this probability below it.
    Quantile = 2,
    /// The value that has this probability above it, which is the critical value at that level.
    Critical = 3,
}

choices!(Function, "function": Cdf "cdf", Survival "survival", Quantile "quantile", Critical "critical");

/// An F distribution, or a chi-squared one if `df2` is infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distribution {
    df1: f64,
    df2: f64,
    noncentrality: f64,
}

impl Distribution {
    /// F with these degrees of freedom; with `df2` infinite, chi-squared with `df1`.
    pub fn new(df1: f64, df2: f64, noncentrality: f64) -> Result<Self> {
        let valid = |df: f64| (1e-3..=1e12).contains(&df);
        ensure!(
            valid(df1) && (valid(df2) || df2 == f64::INFINITY),
            InvalidArgument,
            "the degrees of freedom are {df1} and {df2}; they must be positive and at most 1e12, or infinite in second place for chi-squared"
        );
        ensure!(
            (0.0..=1e8).contains(&noncentrality),
            InvalidArgument,
            "the noncentrality is {noncentrality}; it must lie between 0 and 1e8"
        );
        Ok(Self { df1, df2, noncentrality })
    }

    /// The p-value of a statistic; 1 if there is nothing to test.
    pub(crate) fn p_value(df1: f64, df2: f64, statistic: f64) -> f64 {
        if df1 > 0.0 { Self { df1, df2, noncentrality: 0.0 }.tail(statistic, true) } else { 1.0 }
    }

    /// Evaluates the function at each argument. NaN stays NaN, as on a diagonal.
    pub fn evaluate(&self, function: Function, arguments: &[f64], context: &Context) -> Result<Vec<f64>> {
        let mut values = crate::limits::copied("the values", arguments)?;
        for value in values.iter_mut().filter(|value| !value.is_nan()) {
            let upper = matches!(function, Function::Survival | Function::Critical);
            *value = match function {
                Function::Cdf | Function::Survival => self.tail(*value, upper),
                Function::Quantile | Function::Critical => self.invert(*value, upper, context)?,
            };
            context.check()?;
        }
        Ok(values)
    }

    /// A noncentral distribution is a Poisson mixture of central ones.
    fn tail(&self, value: f64, upper: bool) -> f64 {
        if value.is_nan() {
            return value;
        }
        if value <= 0.0 || value == f64::INFINITY {
            return f64::from(upper == (value <= 0.0));
        }
        let mean = 0.5 * self.noncentrality;
        if mean == 0.0 {
            return self.central_tail(0.5 * self.df1, value, upper);
        }
        let step = if mean < WIDE_MIXTURE { 1.0 } else { (mean.sqrt() / 6.0).floor() };
        let mut sum = 0.0;
        for (mut count, step) in [(mean.floor(), -step), (mean.floor() + step, step)] {
            let grows = upper == (step > 0.0);
            while count >= 0.0 {
                let weight = step.abs() * beta::poisson(count, mean);
                let term = weight * self.central_tail(0.5 * self.df1 + count, value, upper);
                sum += term;
                // In a far tail, the terms that matter lie far from the largest weight.
                if (if grows { weight } else { term }) <= 1e-17 * sum {
                    break;
                }
                count += step;
            }
        }
        sum.min(1.0)
    }

    fn central_tail(&self, shape: f64, value: f64, upper: bool) -> f64 {
        let scaled = 0.5 * value * if self.df2.is_infinite() { 1.0 } else { self.df1 };
        beta::tail(shape, 0.5 * self.df2.min(ENDLESS), scaled, upper)
    }

    fn invert(&self, probability: f64, upper: bool, context: &Context) -> Result<f64> {
        ensure!(
            (0.0..=1.0).contains(&probability),
            InvalidArgument,
            "the probability is {probability}; it must lie between 0 and 1"
        );
        if probability == 0.0 || probability == 1.0 {
            return Ok(if upper == (probability == 0.0) { f64::INFINITY } else { 0.0 });
        }
        // The smaller tail has the digits.
        let (probability, upper) =
            if probability > 0.5 { (1.0 - probability, !upper) } else { (probability, upper) };
        // Positive numbers are ordered as their bits, so 63 halvings find the last digit.
        let (mut low, mut high) = (0u64, f64::INFINITY.to_bits());
        while high - low > 1 {
            let middle = low + (high - low) / 2;
            let tail = self.tail(f64::from_bits(middle), upper);
            if (tail > probability) == upper {
                low = middle
            } else {
                high = middle
            }
            context.check()?;
        }
        Ok(f64::from_bits(high))
    }
}
