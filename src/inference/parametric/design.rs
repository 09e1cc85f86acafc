//! The laws of a log ratio of residual variances.

use super::Test;
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::inference::{Distribution, Function};
use crate::measures::Measure;

/// The sizes on which the distribution of an estimated measure depends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// The number of predicted frames: the samples beyond the first `order` of each trial.
    pub observations: usize,
    /// The number of lags.
    pub order: usize,
    /// The number of target channels.
    pub targets: usize,
    /// The number of source channels.
    pub sources: usize,
    /// The number of conditioning channels.
    pub given: usize,
}

/// How a log ratio becomes a statistic, and the degrees of freedom of that.
pub(super) struct Law {
    pub(super) df1: f64,
    pub(super) df2: f64,
    /// Divides the log ratio.
    divisor: f64,
}

impl Law {
    pub(super) fn statistic(&self, log_ratio: f64) -> f64 {
        let scaled = log_ratio / self.divisor;
        match self.df1 {
            0.0 => 0.0,
            _ if self.df2.is_infinite() => scaled,
            _ => scaled.exp_m1() * self.df2 / self.df1,
        }
    }

    fn log_ratio(&self, statistic: f64) -> f64 {
        self.divisor
            * if self.df2.is_infinite() { statistic } else { (statistic * self.df1 / self.df2).ln_1p() }
    }
}

impl Design {
    /// The degrees of freedom that the full regression leaves, if it has `others` regressors beside the
    /// lags that are counted here.
    fn free(&self, others: usize) -> f64 {
        let channels = self.targets as f64 + self.sources as f64 + self.given as f64;
        self.observations as f64 - self.order as f64 * channels - others as f64
    }

    pub(super) fn law(&self, measure: Measure, test: Test, others: usize) -> Law {
        let [count, order, targets, sources, given] =
            [self.observations, self.order, self.targets, self.sources, self.given].map(|size| size as f64);
        let mut free = self.free(others);
        // The responses, and the regressors dropped from each.
        let (responses, dropped) = match measure {
            Measure::Gc => (targets, order * sources),
            Measure::Igc => {
                free -= sources;
                (targets, (order + 1.0) * sources)
            }
            _ => {
                free -= given + targets;
                (sources, targets)
            }
        };
        let df1 = responses * dropped;
        match test {
            Test::Lr => Law { df1, df2: f64::INFINITY, divisor: 1.0 / count },
            Test::FTrace => Law { df1, df2: responses * free, divisor: 1.0 },
            _ => {
                let spread = responses * responses + dropped * dropped - 5.0;
                let divisor =
                    if spread > 0.0 && df1 > 2.0 { ((df1 * df1 - 4.0) / spread).sqrt() } else { 1.0 };
                Law {
                    df1,
                    df2: divisor * (free - 0.5 * (responses - dropped + 1.0)) - 0.5 * (df1 - 2.0),
                    divisor,
                }
            }
        }
    }

    /// The zero-lag part of iGC has also spent degrees of freedom on the conditioning channels. This
    /// factor (Bartlett 1938) puts it on the footing of the lagged part, so that one F serves for the sum.
    pub(super) fn zero_lag_weight(&self, others: usize) -> f64 {
        let free = self.free(others) - 0.5 * (self.targets + self.sources + 1) as f64;
        1.0 - self.given as f64 / free
    }

    /// Evaluates the large-sample distribution of an estimate of GC whose true value is `true_gc`:
    /// with 0, p-values and critical values on the scale of GC itself.
    pub fn evaluate(
        &self,
        test: Test,
        true_gc: f64,
        function: Function,
        arguments: &[f64],
        context: &Context,
    ) -> Result<Vec<f64>> {
        ensure!(
            self.order > 0 && self.targets > 0 && self.sources > 0,
            InvalidArgument,
            "GC has no distribution unless the order and the numbers of targets and sources are at least 1"
        );
        ensure!(
            true_gc >= 0.0 && true_gc.is_finite(),
            InvalidArgument,
            "the true GC is {true_gc}; it must be zero or positive"
        );
        ensure!(
            matches!(test, Test::F | Test::Lr | Test::FTrace),
            Unsupported,
            "the test {:?} does not apply to a value of GC, since its statistic needs the data; \
             choose \"f\" or \"lr\"",
            test.name()
        );
        let law = self.law(Measure::Gc, test, 0);
        let count = self.observations as f64;
        ensure!(
            law.df2 > 0.0 && count > 0.0,
            TooFewSamples,
            "{count} observations leave no degrees of freedom at order {}; \
             lower the order, or use more data",
            self.order
        );
        let effect = if test == Test::Lr { true_gc } else { law.divisor * (true_gc / law.divisor).exp_m1() };
        let distribution = Distribution::new(law.df1, law.df2, count * effect)?;
        let mut values = crate::limits::copied("the values", arguments)?;
        if matches!(function, Function::Cdf | Function::Survival) {
            values.iter_mut().for_each(|value| *value = law.statistic(*value));
            return distribution.evaluate(function, &values, context);
        }
        values = distribution.evaluate(function, &values, context)?;
        values.iter_mut().for_each(|value| *value = law.log_ratio(*value));
        Ok(values)
    }
}
