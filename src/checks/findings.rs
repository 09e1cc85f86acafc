//! What the diagnostics report of the data.

use super::drift::Drift;
use super::{Purpose, filter, line_advice, rank};
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::{Fitted, LagFactor, Outlier, OwnPast, Residuals, outliers};
use crate::model::{Model, Whitener, check_limit};
use crate::series::Series;
use crate::warning::Warning;

/// What the diagnostics report of the data.
pub(crate) struct Findings {
    /// For each channel, a normal score that is large if its variance changes.
    pub(crate) unevenness: Vec<f64>,
    /// None if the data have no regression.
    pub(crate) rank: Option<usize>,
    pub(crate) drifts: Vec<Drift>,
    /// An evoked response, a filter and a shared line, in the words of a test.
    pub(crate) others: Vec<Warning>,
}

impl Model {
    fn residuals_of<'a>(
        &'a self,
        series: &'a Series,
        whitener: &'a Whitener,
        own: &'a [OwnPast],
    ) -> Residuals<'a> {
        Residuals { series, var: &self.unit, whitener, scale: &self.scale, own }
    }

    /// The outliers of a series under this model. `factor` is the series' own regression, if it has one.
    pub(crate) fn outliers(
        &self,
        series: &Series,
        factor: Option<&LagFactor>,
        limit: Option<f64>,
        context: &Context,
    ) -> Result<Vec<Outlier>> {
        check_limit(limit)?;
        let (channels, count) = (self.channels(), series.observations(self.order()));
        let freedom = factor.map_or(count as f64, |factor| Fitted::new(series, factor, channels).freedom());
        let limit = limit.unwrap_or_else(|| outliers::default_limit(count * channels, freedom));
        let own = factor.map_or(&[][..], |factor| &factor.own);
        self.residuals_of(series, &self.whitener(series, context)?, own).all_outliers(limit, context)
    }

    /// For each of these frames, the sample that lies furthest from its prediction, or from its mean if the
    /// frame has no past.
    pub(crate) fn worst_samples(
        &self,
        series: &Series,
        frames: &[usize],
        context: &Context,
    ) -> Result<Vec<Outlier>> {
        let whitener = self.whitener(series, context)?;
        let worst = |&frame: &usize| {
            let segment = series.segments.get(series.segments.partition_point(|one| one.end <= frame))?;
            let sizes: Vec<f64> = if frame >= segment.start + self.order() {
                whitener.of_frames(series, frame..frame + 1).data.into()
            } else {
                series.frame(frame).iter().zip(&series.spread).map(|(value, spread)| value / spread).collect()
            };
            let channel =
                (0..sizes.len()).max_by(|&one, &other| sizes[one].abs().total_cmp(&sizes[other].abs()))?;
            Some(Outlier::at(series, channel, frame, sizes[channel]))
        };
        Ok(frames.iter().filter_map(worst).collect())
    }

    /// The other faults of the series.
    pub(crate) fn findings(
        &self,
        series: &Series,
        factor: Option<&LagFactor>,
        context: &Context,
    ) -> Result<Findings> {
        let channels = self.channels();
        let whitener = self.whitener(series, context)?;
        let unevenness = self.residuals_of(series, &whitener, &[]).unevenness(context)?;
        let Some(factor) = factor else {
            return Ok(Findings {
                unevenness,
                rank: None,
                drifts: vec![Drift::None; channels],
                others: Vec::new(),
            });
        };
        let fitted = Fitted::new(series, factor, channels);
        let lost = rank::loss(series, factor, &fitted.deviations).map_or(0, |loss| loss.lost);
        let drifts = fitted.drifts(&fitted.screen(None, context)?.sums, context)?;
        let excerpts: Vec<_> = fitted.excerpts(true, context)?.into_iter().enumerate().collect();
        let shared = fitted
            .evoked_warning(context)?
            .or_else(|| line_advice::warning(&excerpts, series, Purpose::default()));
        let others = shared.into_iter().chain(filter::warning(&excerpts, series)).collect();
        Ok(Findings { unevenness, rank: Some(channels - lost), drifts, others })
    }
}
