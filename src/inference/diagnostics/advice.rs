//! A diagnostic report in words: each finding, and what to do about it.

use std::fmt::{self, Display, Formatter};

use super::{Report, TestResult};
use crate::checks::Drift;
use crate::choice::Choice;
use crate::model::{NEAR_UNIT_RADIUS, POOR_CONDITION, UNIT_RADIUS};

const LEVEL: f64 = 0.05;
/// A faint change of variance does no harm.
const VARIANCE_LEVEL: f64 = 0.01;
const OUTLIERS_SHOWN: usize = 3;
/// The rule of thumb of Ding et al. (2000).
const LEAST_CONSISTENCY: f64 = 0.8;
const LEAST_R_SQUARED: f64 = 0.05;

impl Display for TestResult {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "chi-squared {:.1}, df {}, ", self.statistic, self.df)?;
        match self.p_value {
            p if p.is_nan() => write!(out, "no p-value under a ridge penalty"),
            0.0 => write!(out, "p < 1e-300"),
            p if p < 1e-3 => write!(out, "p = {p:.1e}"),
            p => write!(out, "p = {p:.3}"),
        }
    }
}

fn range(values: &[f64]) -> String {
    let (least, most) = values.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), &value| {
        (least.min(value), most.max(value))
    });
    format!("{least:.3} to {most:.3}")
}

/// The name of a check, its finding and any advice.
type Line = (&'static str, String, Option<String>);

fn advise(needed: bool, advice: &str) -> Option<String> {
    needed.then(|| advice.to_owned())
}

impl Report {
    fn naming(&self, is_poor: impl Fn(usize) -> bool, advice: &str) -> Option<String> {
        let poor: Vec<usize> = (0..self.r_squared.len()).filter(|&channel| is_poor(channel)).collect();
        (!poor.is_empty()).then(|| format!("{} {advice}", self.labels.channels(&poor)))
    }

    fn outlier_line(&self) -> Line {
        let mut largest = self.outliers.clone();
        largest.sort_by(|one, other| other.size.abs().total_cmp(&one.size.abs()));
        let shown = largest.iter().take(OUTLIERS_SHOWN).map(|outlier| {
            format!("{} ({:+.1} SD)", outlier.describe(&self.labels, self.trials), outlier.size)
        });
        let finding = match self.outliers.len() {
            0 => "none".to_owned(),
            count => format!(
                "{count}{}, the largest in {}",
                if self.is_cleaned { " left out" } else { "" },
                shown.collect::<Vec<_>>().join(", ")
            ),
        };
        let advice = advise(
            !self.outliers.is_empty() && !self.is_cleaned,
            "they can make or hide a link, and upset the other checks: \
             repair them, or set outliers to \"gaps\"",
        );
        ("outliers", finding, advice)
    }

    fn of_the_data(&self) -> [Line; 4] {
        let channels = self.drift.len();
        let drifting = self.drift.iter().filter(|drift| **drift != Drift::None).count();
        let least_p = self.variance_p.iter().copied().fold(1.0, f64::min);
        [
            self.outlier_line(),
            (
                "rank",
                self.rank.map_or("not known".to_owned(), |rank| format!("{rank} of {channels}")),
                advise(
                    self.rank.is_some_and(|rank| rank < channels),
                    "but for rounding, some channels are sums of others: drop as many as the rank is short",
                ),
            ),
            (
                "drift",
                if drifting == 0 {
                    "none".to_owned()
                } else {
                    format!("in {drifting} of {channels} channels")
                },
                self.naming(
                    |channel| self.drift[channel] == Drift::UnitRoot,
                    "may have a unit root: difference the data, or test with a constant and an extra lag",
                )
                .or(self.naming(|channel| self.drift[channel] == Drift::Trend, "showed a trend: detrend")),
            ),
            (
                "variance",
                format!("least p = {least_p:.1e}"),
                self.naming(
                    |channel| self.variance_p[channel] < VARIANCE_LEVEL / channels as f64,
                    "changed in variance, so p-values may be too small: set test to \"guarded\", or set test to \"robust\"",
                ),
            ),
        ]
    }

    fn of_the_model(&self) -> [Line; 7] {
        let channels = self.r_squared.len();
        let stability = advise(
            self.spectral_radius >= UNIT_RADIUS,
            "unstable, so it has no measures: detrend or difference the data, or fit by \"lwr\"",
        )
        .or(advise(
            self.spectral_radius > NEAR_UNIT_RADIUS,
            "barely stable: look for drift or line noise, and detrend",
        ));
        let consistency = match self.consistency {
            share if share.is_nan() => "none for an unstable model".to_owned(),
            share => format!("{:.1}%", 100.0 * share),
        };
        [
            ("stability", format!("spectral radius {:.4}", self.spectral_radius), stability),
            (
                "conditioning",
                format!("condition number {:.1e}", self.condition),
                advise(
                    self.condition > POOR_CONDITION,
                    "nearly redundant lags: fit unfiltered, downsampled data and integrate over the band",
                ),
            ),
            (
                "whiteness",
                format!("over {} lags, {}", self.lags, self.portmanteau),
                advise(
                    self.portmanteau.p_value < LEVEL,
                    "the residuals are not white, so parametric p-values are too small: \
                     raise the order, or use shorter stretches, or set test to \"guarded\"",
                ),
            ),
            (
                "Durbin-Watson",
                range(&self.durbin_watson),
                self.naming(
                    |channel| self.durbin_watson_p[channel] < LEVEL / channels as f64,
                    "left serial correlation: raise the order",
                ),
            ),
            (
                "consistency",
                consistency,
                advise(
                    // Chance alone lowers it on short records and many channels, whose residuals are then white.
                    self.consistency < LEAST_CONSISTENCY
                        && (self.portmanteau.p_value < LEVEL || self.portmanteau.p_value.is_nan()),
                    "the model misses much of the data's correlation: \
                     raise the order, or check for drift and changes of state",
                ),
            ),
            (
                "R-squared",
                range(&self.r_squared),
                self.naming(
                    |channel| self.adjusted_r_squared[channel] < LEAST_R_SQUARED,
                    "can hardly be predicted: check for noise or undersampling",
                ),
            ),
            (
                "zero lag",
                self.zero_lag.to_string(),
                advise(
                    self.zero_lag.p_value < LEVEL,
                    "the residuals are correlated at lag 0, which GC and PDC leave out: \
                     also report iGC, the extended measure or iPDC",
                ),
            ),
        ]
    }
}

impl Display for Report {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let others = self
            .others
            .iter()
            .map(|found| (found.kind.name(), "found".to_owned(), Some(found.message.clone())));
        for (name, finding, advice) in self.of_the_model().into_iter().chain(self.of_the_data()).chain(others)
        {
            writeln!(out, "{name:<14} {finding}")?;
            if let Some(advice) = advice {
                writeln!(out, "{:<14} ! {advice}", "")?;
            }
        }
        Ok(())
    }
}
