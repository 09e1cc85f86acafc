//! Samples that lie far from their prediction, in robust standard deviations.

use std::ops::Range;

use super::outlier::Outlier;
use super::scale::{LONGEST_ARTEFACT, Robust};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::regression::exogenous;
use crate::model::regression::fitted::Residuals;
use crate::numerics::matrix::{Matrix, block, product};

/// A search for outliers, which are found in the order of their frames.
pub(crate) struct Search<'a> {
    residuals: &'a Residuals<'a>,
    limit: f64,
    /// The frames that the scales are taken from.
    excerpt: Vec<Range<usize>>,
    forward: Vec<Robust>,
    /// Those of the backward errors, once they are needed.
    backward: Vec<Option<Robust>>,
    /// For each step of a forecast so far, each channel's deviation in units of the first step's.
    widths: Vec<Vec<f64>>,
    /// The response to the innovations at the last of those steps.
    response: Matrix,
    pub(crate) found: Vec<Outlier>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(residuals: &'a Residuals, limit: f64, most: usize, context: &Context) -> Result<Self> {
        let channels = residuals.series.channels();
        let excerpt = residuals.excerpt(most, 4);
        let mut table = residuals.table(&excerpt, context)?;
        let count = table.nrows();
        Ok(Self {
            residuals,
            limit,
            excerpt,
            forward: table.as_mut_slice().chunks_exact_mut(count).map(Robust::new).collect(),
            backward: vec![None; channels],
            widths: vec![vec![1.0; channels]],
            response: Matrix::zeros(0, 0),
            found: Vec::new(),
        })
    }

    fn is_past(&self, errors: &[f64]) -> bool {
        errors.iter().zip(&self.forward).any(|(error, robust)| robust.score(*error).abs() > self.limit)
    }

    /// Notes the channels whose forecast for `step` frames further on is off, and says whether any is.
    fn note(&mut self, frame: usize, errors: &[f64], step: usize) -> Result<bool> {
        let before = self.found.len();
        for (channel, error) in errors.iter().enumerate() {
            let size = self.forward[channel].score(*error) / self.widths[step][channel];
            if size.abs() > self.limit {
                let outlier = Outlier::at(self.residuals.series, channel, frame, size);
                limits::push("the outliers", &mut self.found, outlier)?;
            }
        }
        Ok(self.found.len() > before)
    }

    /// The size of a sample's backward error, if it is past the limit.
    fn backward_size(&mut self, channel: usize, frame: usize) -> Option<f64> {
        let Residuals { series, own, scale, .. } = *self.residuals;
        let error = |frame: usize| own[channel].backward_error(series, channel, frame) / scale[channel];
        // The channel's own past predicts no better than all of them.
        if error(frame).abs() < 0.5 * self.limit * self.forward[channel].deviation {
            return None;
        }
        let robust = *self.backward[channel].get_or_insert_with(|| {
            let frames = self.excerpt.iter().cloned().flatten().map(|frame| frame.saturating_sub(2));
            let mut errors: Vec<f64> = frames.map(error).filter(|error| !error.is_nan()).collect();
            errors.push(error(frame));
            Robust::new(&mut errors)
        });
        let size = Some(robust.score(error(frame))).filter(|size| size.abs() > self.limit)?;
        // Backward errors still hold what covariates did, such as the peak of a season, and that recurs.
        let recurs = |other: &usize| (robust.score(error(*other)) - size).abs() < self.limit;
        let alike = self.frames_with_covariates_like(frame);
        (2 * alike.iter().filter(|other| recurs(other)).count() <= alike.len()).then_some(size)
    }

    /// The few other frames whose covariates, and those of the next two, are nearest to this one's.
    fn frames_with_covariates_like(&self, frame: usize) -> Vec<usize> {
        const CANDIDATES: usize = 1024;
        const NEAREST: usize = 3;
        let Some(covariates) = self.residuals.series.covariates() else { return Vec::new() };
        let scales = exogenous::scales(covariates);
        let three = |first: usize| covariates.values[first * scales.len()..].iter().take(3 * scales.len());
        let distance = |other: usize| -> f64 {
            let terms = three(frame).zip(three(other)).zip(scales.iter().cycle());
            terms.map(|((ours, theirs), scale)| ((ours - theirs) * scale).powi(2)).sum()
        };
        let others = self.excerpt.iter().cloned().flatten().map(|other| other.saturating_sub(2));
        let others = others.filter(|other| other.abs_diff(frame) > 2).take(CANDIDATES);
        let mut ranked: Vec<_> = others.map(|other| (distance(other).abs(), other)).collect();
        ranked.sort_by(|one, other| one.0.total_cmp(&other.0));
        ranked.into_iter().take(NEAREST).map(|(_, other)| other).collect()
    }

    /// Judges the frames of a segment that have no past by their future. Returns the first frame that
    /// a sound past predicts.
    fn leading(&mut self, segment: Range<usize>) -> Result<usize> {
        let (order, channels) = (self.residuals.var.order(), self.residuals.own.len());
        let mut first = segment.start + order;
        loop {
            // An artefact also spoils the backward errors before it, so the last large one is its own.
            let frames = (first - order..(first + 2).min(segment.end.saturating_sub(2))).rev();
            let mut places = frames.flat_map(|frame| (0..channels).map(move |channel| (frame, channel)));
            let last = places
                .find_map(|(frame, channel)| Some((frame, channel, self.backward_size(channel, frame)?)));
            let Some((frame, channel, size)) = last.filter(|(frame, ..)| *frame < first) else {
                return Ok(first);
            };
            let outlier = Outlier::at(self.residuals.series, channel, frame, size);
            limits::push("the outliers", &mut self.found, outlier)?;
            first = frame + 1 + order;
        }
    }

    /// Works out how much wider the errors of a forecast are after one more step.
    fn widen(&mut self) {
        let var = self.residuals.var;
        let channels = var.channels();
        if self.response.is_empty() {
            self.response = Matrix::identity(var.coefficients.ncols(), channels);
        }
        self.response = var.advance(&self.response);
        // The model's own deviations are inflated by the outliers.
        let mut top = block(&self.response, 0..channels, 0..channels);
        for (channel, mut column) in top.column_iter_mut().enumerate() {
            column *= self.forward[channel].deviation / var.covariance[(channel, channel)].sqrt();
        }
        let added = product(&top, &var.covariance).component_mul(&top).column_sum();
        let last = &self.widths[self.widths.len() - 1];
        let wider = |channel: usize| {
            (last[channel].powi(2) + added[channel].abs() / self.forward[channel].deviation.powi(2)).sqrt()
        };
        self.widths.push((0..channels).map(wider).collect());
    }

    /// Follows an artefact from its first frame, and returns the frame after it and a sound past.
    ///
    /// While it is among the lags, residuals are large for sound frames and small for a plateau. So
    /// frames are judged against a forecast from before it, until `order` in a row agree with that.
    fn follow(&mut self, frames: Range<usize>, context: &Context) -> Result<usize> {
        let Residuals { series, var, whitener, scale, .. } = *self.residuals;
        let (channels, order) = (series.channels(), var.order());
        let mut window = series.values[(frames.start - order) * channels..frames.start * channels].to_vec();
        let (mut sound, mut next, mut certain) = (0, frames.start, self.found.len());
        for (step, frame) in frames.take(order + LONGEST_ARTEFACT).enumerate() {
            if step == self.widths.len() {
                self.widen();
            }
            window.extend_from_slice(series.frame(frame));
            let errors = whitener.of_window(series, &window, frame..frame + 1);
            sound = if self.note(frame, errors.as_slice(), step)? { 0 } else { sound + 1 };
            // What follows the last large residual is the process's own response to a shock.
            if self.is_past(whitener.of_frames(series, frame..frame + 1).as_slice()) {
                certain = self.found.len();
            }
            next = frame + 1;
            if sound >= order {
                break;
            }
            let latest = window[order * channels..].iter_mut();
            latest.zip(&errors).zip(scale).for_each(|((value, error), scale)| *value -= error * scale);
            window.drain(..channels);
            context.check()?;
        }
        self.found.truncate(certain);
        Ok(next)
    }

    /// Searches a run of predictable frames. Without `follows`, an artefact's first frame stands for it.
    pub(crate) fn search(&mut self, run: Range<usize>, follows: bool, context: &Context) -> Result<()> {
        let Residuals { series, var, whitener, .. } = *self.residuals;
        let (channels, order) = (series.channels(), var.order());
        let segment = series.segments[series.segments.partition_point(|one| one.end <= run.start)].clone();
        let mut next = if run.start == segment.start + order { self.leading(segment)? } else { run.start };
        // Until this frame the lags may hold what an earlier artefact left, and give no sound forecast.
        let mut doubtful = 0;
        while next < run.end {
            let frames = next..run.end.min(next + 256);
            let residuals = whitener.of_frames(series, frames.clone());
            for (frame, errors) in frames.clone().zip(residuals.as_slice().chunks_exact(channels)) {
                if frame < next || !self.is_past(errors) {
                    continue;
                }
                if follows && order > 0 && frame >= doubtful {
                    next = self.follow(frame..run.end, context)?;
                } else {
                    self.note(frame, errors, 0)?;
                    next = frame + 1 + if follows { 0 } else { order };
                }
                doubtful = next + order;
            }
            next = next.max(frames.end);
            context.check()?;
        }
        Ok(())
    }
}
