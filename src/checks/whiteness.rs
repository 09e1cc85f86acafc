//! Residuals that are far from white, because the order is too low.
//!
//! A channel that is correlated with the target then stands in for the target's missing lags.

use super::{Purpose, warning_of};
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::Fitted;
use crate::model::regression::chance::{FALSE_ALARMS, f_tail};
use crate::numerics::vector::dot;
use crate::warning::{Warning, WarningKind};

/// The lags beyond the order that are looked at: as many as the guarded test adds.
const FURTHER_LAGS: usize = 8;
/// The residuals of all channels together, which keeps the cost to a few percent of a large test's...
const SAMPLES: usize = 1 << 15;
/// ...and the fewest frames, which come in stretches of this length.
const STRETCH: usize = 1024;

impl Fitted<'_> {
    pub(super) fn whiteness_warning(&self, purpose: Purpose, context: &Context) -> Result<Option<Warning>> {
        let (series, order) = (self.series, self.factor.order);
        let lags = order + FURTHER_LAGS;
        let runs = self.residuals().excerpt((SAMPLES / self.family).max(STRETCH), STRETCH);
        let table = self.residuals().table(&runs, context)?;
        // The means of many short trials leave correlations of their own, which the fit corrects.
        let bias: f64 = (1..=lags).map(|lag| series.correlation_bias(order, lag).powi(2)).sum();
        if bias.is_nan() || bias * table.nrows() as f64 > 1.0 {
            return Ok(None);
        }
        let is_coloured = |&channel: &usize| {
            let column = table.column(channel);
            let (errors, mean) = (column.as_slice(), column.mean());
            let errors: Vec<f64> = errors.iter().map(|error| error - mean).collect();
            let squares: Vec<f64> = errors.iter().map(|error| error * error).collect();
            // Each product is measured by its own variance, so that loud stretches do not count as colour.
            let score = |lag: usize| {
                let (mut start, mut sum, mut variance) = (0, 0.0, 0.0);
                for length in runs.iter().map(|run| run.len()) {
                    let shared = length.saturating_sub(lag);
                    let product = |values: &[f64]| {
                        dot(&values[start..start + shared], &values[start + length - shared..start + length])
                    };
                    (sum, variance) = (sum + product(&errors), variance + product(&squares));
                    start += length;
                }
                if variance > 0.0 { sum * sum / variance } else { 0.0 }
            };
            let statistic = (1..=lags).map(score).sum::<f64>() * series.independent_share();
            // The fit has used up to `order` of the degrees of freedom, so this errs on the quiet side.
            let freedom = (FURTHER_LAGS + order / 2) as f64;
            f_tail(statistic / freedom, freedom, f64::INFINITY) < FALSE_ALARMS / self.family as f64
        };
        let coloured: Vec<usize> = (0..series.channels()).filter(is_coloured).collect();
        Ok(warning_of(WarningKind::NotWhite, &coloured, series, |named| {
            format!(
                "the residuals of {named} are far from white at order {}, and other channels then stand in \
                 for the missing lags as false links; {}",
                order - purpose.extra_lags,
                purpose.cure("raise the order")
            )
        }))
    }
}
