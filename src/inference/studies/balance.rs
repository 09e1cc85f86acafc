//! Whether two groups' lengths and orders differ enough to bias a comparison of their values.

use super::subjects::moments;
use crate::context::Context;
use crate::inference::Distribution;
use crate::warning::WarningKind;

/// A shift by this many standard errors takes a test at 5% to 7.9%.
const HARMFUL_SHIFT: f64 = 0.5;
/// Groups that were drawn alike differ by chance, and the comparison allows for that. They pass this rarely.
const BY_CHANCE: f64 = 0.05;

/// What the bias of one subject's values depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FitSize {
    /// The samples that were used.
    pub samples: usize,
    /// The order of the model.
    pub order: usize,
}

impl FitSize {
    /// With no link, GC is about chi-squared with `order` degrees of freedom, over `samples`.
    fn bias(&self) -> f64 {
        self.order as f64 / self.samples as f64
    }

    fn variance(&self) -> f64 {
        2.0 * self.bias() / self.samples as f64
    }
}

/// Warns if the groups' lengths or orders alone would make their values differ where there is no link.
/// Subjects with no samples had no result, and do not count.
pub fn check_balance(first: &[FitSize], second: &[FitSize], paired: bool, context: &Context) {
    let has_result = |size: &FitSize| size.samples > 0;
    let (first, second): (Vec<FitSize>, Vec<FitSize>) = match paired {
        true => first.iter().zip(second).filter(|(one, other)| has_result(one) && has_result(other)).unzip(),
        false => (
            first.iter().copied().filter(has_result).collect(),
            second.iter().copied().filter(has_result).collect(),
        ),
    };
    if first.len().min(second.len()) < 2 {
        return;
    }
    let biases = |group: &[FitSize]| group.iter().map(FitSize::bias).collect::<Vec<_>>();
    let mean_and_error = |values: &[f64]| {
        let (mean, deviation) = moments(values);
        (mean, deviation / (values.len() as f64).sqrt())
    };
    let (shift, between) = if paired {
        mean_and_error(
            &first.iter().zip(&second).map(|(one, other)| one.bias() - other.bias()).collect::<Vec<_>>(),
        )
    } else {
        let (one, other) = (mean_and_error(&biases(&first)), mean_and_error(&biases(&second)));
        (one.0 - other.0, one.1.hypot(other.1))
    };
    let within =
        |group: &[FitSize]| group.iter().map(FitSize::variance).sum::<f64>() / (group.len() as f64).powi(2);
    let error = (within(&first) + within(&second) + between * between).sqrt();
    let freedom = (first.len().min(second.len()) - 1) as f64;
    let is_systematic =
        between == 0.0 || Distribution::p_value(1.0, freedom, (shift / between).powi(2)) < BY_CHANCE;
    if shift.abs() > HARMFUL_SHIFT * error && is_systematic {
        let [first, second] = [first, second].map(|group| {
            let mean = |part: fn(&FitSize) -> usize| {
                group.iter().map(part).sum::<usize>() as f64 / group.len() as f64
            };
            format!("{:.0} samples at order {:.1}", mean(|size| size.samples), mean(|size| size.order))
        });
        let message = format!(
            "the first group averages {first} and the second {second}, so their biases differ by {:.1} standard \
             errors, which can show as a difference where there is no link; use one length and one order, \
             or compare the debiased values of a study",
            shift.abs() / error
        );
        context.warn(WarningKind::UnequalGroups, message);
    }
}
