//! What the tests give: link by link, and gathered into arrays.

use crate::error::Result;
use crate::inference::Distribution;
use crate::measures::Values;

/// The outcome of a test for each link, with NaN on the diagonal.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Tests {
    /// The F or chi-squared statistic. In frequency it is the quadratic part of GC, as a band's mean.
    pub statistic: Values,
    /// The probability of one as large with no influence.
    pub p_value: Values,
    /// The degrees of freedom of the numerator, or of chi-squared: the number of coefficients tested.
    pub df1: Values,
    /// Those of the denominator; infinite for chi-squared.
    pub df2: Values,
    /// The order that was tested; the highest, if links have their own.
    pub order: usize,
    /// The order of each link.
    pub orders: Values,
    /// In frequency, the GC of the regression that was tested.
    pub value: Option<Values>,
    /// That GC less its mean when there is no link. It can be negative.
    pub debiased: Option<Values>,
    /// If it was asked for, one p-value for all the frequencies or bands of each link.
    pub p_anywhere: Option<Values>,
    /// If they were selected, the channels that each link is conditioned on, in the order of `orders`.
    pub given: Option<Vec<Vec<usize>>>,
    /// For the guarded test, its memory in samples.
    pub memory: Option<f64>,
    /// For the guarded test, the frequency below which it cannot see a link, in the unit of the sampling rate.
    pub blind_below: Option<f64>,
}

/// A test in time, at one frequency or over one band.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) statistic: f64,
    pub(super) p_value: f64,
    pub(super) bias: f64,
}

/// All the tests of one link.
#[derive(Clone)]
pub(super) struct Outcome {
    pub(super) points: Vec<Point>,
    pub(super) df1: f64,
    pub(super) df2: f64,
    pub(super) order: usize,
    pub(super) p_anywhere: f64,
}

impl Outcome {
    pub(super) fn in_time(statistic: f64, df1: f64, df2: f64, order: usize) -> Self {
        let point = Point { statistic, p_value: Distribution::p_value(df1, df2, statistic), bias: f64::NAN };
        Self { points: vec![point], df1, df2, order, p_anywhere: f64::NAN }
    }
}

impl Tests {
    /// NaN throughout.
    pub(super) fn blank(shape: [usize; 3], is_spectral: bool, anywhere: bool) -> Result<Self> {
        let blank = |depth: usize| -> Result<Values> {
            let mut values = Values::zeros([shape[0], shape[1], depth])?;
            values.values.fill(f64::NAN);
            Ok(values)
        };
        Ok(Self {
            statistic: blank(shape[2])?,
            p_value: blank(shape[2])?,
            df1: blank(shape[2])?,
            df2: blank(shape[2])?,
            order: 0,
            given: None,
            orders: blank(1)?,
            value: is_spectral.then(|| blank(shape[2])).transpose()?,
            debiased: is_spectral.then(|| blank(shape[2])).transpose()?,
            p_anywhere: anywhere.then(|| blank(1)).transpose()?,
            memory: None,
            blind_below: None,
        })
    }

    /// Takes in the links of one regression. `values` is its GC, in which each link stands at its place.
    pub(super) fn record(&mut self, links: &[Placed], values: Option<&Values>) {
        let width = self.orders.values.len();
        for Placed { slot, outcome, .. } in links {
            self.order = self.order.max(outcome.order);
            self.orders.values[*slot] = outcome.order as f64;
            self.p_anywhere.iter_mut().for_each(|p_values| p_values.values[*slot] = outcome.p_anywhere);
        }
        // A few links at a time, so that both what is read and what is written stay in the cache.
        for links in links.chunks(32) {
            for depth in 0..self.statistic.shape[2] {
                for Placed { slot, place, outcome } in links {
                    let index = depth * width + slot;
                    let point = outcome.points[depth];
                    self.statistic.values[index] = point.statistic;
                    self.p_value.values[index] = point.p_value;
                    self.df1.values[index] = outcome.df1;
                    self.df2.values[index] = outcome.df2;
                    if let (Some(values), Some(value), Some(debiased)) =
                        (values, &mut self.value, &mut self.debiased)
                    {
                        value.values[index] =
                            values.values[depth * values.shape[0] * values.shape[1] + place];
                        debiased.values[index] = value.values[index] - point.bias;
                    }
                }
            }
        }
    }
}

/// A link's outcome, its slot in the whole result, and its place among the values of its own regression.
pub(super) struct Placed {
    pub(super) slot: usize,
    pub(super) place: usize,
    pub(super) outcome: Outcome,
}
