//! Warns of samples that lie far from their prediction.

use std::ops::Range;

use super::Purpose;
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::Fitted;
use crate::model::regression::outliers::{Search, THOROUGH, frames_of};
use crate::warning::{Warning, WarningKind};

/// The residuals that a warning takes its scale from, and searches throughout.
const QUICK: usize = 512;
/// Two outliers of size z in M samples add z^2 / sqrt(M) to a coefficient, in standard errors. A fit warns of
/// one that could add this many, which in 300 samples is any past the usual limit.
const LEAST_PULL: f64 = 2.0;

impl Fitted<'_> {
    /// The size past which an outlier is worth a warning.
    pub(super) fn warning_limit(&self, given: Option<f64>, purpose: Purpose) -> f64 {
        let limit = self.limit(given);
        if given.is_some() || purpose.is_test() {
            return limit;
        }
        limit.max((LEAST_PULL * (self.factor.observations as f64).sqrt()).sqrt())
    }

    /// The predictable frames just before each suspect, where its artefact may have begun.
    fn runs_up_to(&self, suspects: &[usize]) -> Vec<Range<usize>> {
        let (segments, order) = (&self.series.segments, self.factor.order);
        let mut suspects = suspects.to_vec();
        suspects.sort_unstable();
        let mut runs: Vec<Range<usize>> = Vec::new();
        for frame in suspects {
            let first = segments[segments.partition_point(|segment| segment.end <= frame)].start + order;
            let start = first.max(frame.saturating_sub(order + 1));
            match runs.last_mut().filter(|last| last.end > start) {
                Some(last) => last.end = frame + 1,
                None => runs.push(start..frame + 1),
            }
        }
        runs
    }

    pub(super) fn outlier_warning(
        &self,
        suspects: &[usize],
        limit: f64,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Option<Warning>> {
        let series = self.series;
        let is_unscreened = series.covariate_count() > 0;
        if suspects.is_empty() && !is_unscreened {
            return Ok(None);
        }
        let residuals = self.residuals();
        let mut search =
            Search::new(&residuals, limit, if is_unscreened { THOROUGH } else { QUICK }, context)?;
        let is_whole = is_unscreened || self.factor.observations <= QUICK;
        let runs = if is_whole {
            series.predictable(self.factor.order).collect()
        } else {
            self.runs_up_to(suspects)
        };
        runs.into_iter().try_for_each(|run| search.search(run, false, context))?;
        let worst = search.found.iter().max_by(|one, other| one.size.abs().total_cmp(&other.size.abs()));
        Ok(worst.map(|worst| {
            let count = frames_of(&search.found, series).len();
            let others = match count {
                1 => String::new(),
                _ => format!(", the worst of {}{count} such places", if is_whole { "" } else { "at least " }),
            };
            let message = format!(
                "{} lies {:.1} robust standard deviations from its prediction{others}; \
                 one ectopic beat, blink or dropout can make or hide a link, \
                 so {}",
                worst.describe(series.labels(), series.trials.len()),
                worst.size.abs(),
                purpose.cure("set outliers to \"gaps\" to leave such frames out, or repair the record")
            );
            worst.warning(series.labels(), WarningKind::Outliers, message, count)
        }))
    }
}
