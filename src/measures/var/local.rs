//! Local Granger causality: what the sources add to the prediction of each sample (Stramaglia et al. 2021).

mod finite_past;
mod predictor;

use predictor::Predictor;

use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, check_length, ensure, error};
use crate::limits;
use crate::measures::{Direction, Domain, Measure, Query, Roles, Scale, Solver};
use crate::model::Model;
use crate::numerics::matrix::Matrix;
use crate::numerics::vector::{dot, not_negative, vectorised};
use crate::series::{Gaps, Labels, Sample, Series, Trial};

/// How much of the past predicts the targets when the sources are left out.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum History {
    /// All of it, so that the mean is the GC reported everywhere else.
    #[default]
    Full = 0,
    /// As many lags as the model has, as in the paper. The mean is then a truncated GC.
    Order = 1,
}

choices!(History, "history": Full "full", Order "order");

/// Local GC of one link.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Local {
    /// A value per frame, trial after trial. The first `order` of each trial and after each gap are NaN.
    pub values: Vec<f64>,
    /// What they average to under the model.
    pub gc: f64,
}

/// Local GC of a live signal under a fixed model. It gives what [`local_gc`] gives on the whole record.
#[derive(Clone, Debug)]
pub struct LocalStream {
    full: Predictor,
    reduced: Predictor,
    /// The model's coefficients, a column per channel.
    taps: Matrix,
    mean: Vec<f64>,
    scale: Vec<f64>,
    factor: f64,
    /// The latest frames, newest first and in the model's units.
    frames: Vec<f64>,
    residuals: Vec<f64>,
    /// Frames still to come before a value can be given.
    waiting: usize,
    gaps: Gaps,
    labels: Labels,
    /// The forgetting time of a moving baseline, if `mean` is one, and the frames that it has seen.
    baseline: Option<(f64, f64)>,
}

impl Query {
    pub(crate) fn local_roles(&self, channels: usize, labels: &Labels) -> Result<Roles> {
        self.check(channels, labels)?;
        self.check_needs_no_samples()?;
        let plain =
            self.measure == Measure::Gc && self.domain == Domain::Time && self.solver == Solver::ClosedForm;
        ensure!(
            plain,
            Unsupported,
            "local values exist only for the measure \"gc\", in time; leave out frequencies, bands and the solver"
        );
        ensure!(
            self.direction == Direction::Forward,
            Unsupported,
            "local values run forward in time; leave out the direction"
        );
        let links = self.links(channels);
        links
            .roles(0)
            .filter(|_| links.width() == 1)
            .ok_or_else(|| error!(InvalidArgument, "local GC needs a link; give its sources and targets"))
    }
}

impl LocalStream {
    /// A stream for the query's link. Frames are centred on the model's mean.
    pub fn new(
        model: &Model,
        query: &Query,
        history: History,
        gaps: Gaps,
        context: &Context,
    ) -> Result<Self> {
        ensure!(
            model.info().covariate_effects.is_empty(),
            Unsupported,
            "a stream has no covariates, and this model was fitted with some; fit one without them"
        );
        Self::of_lags(model, query, history, gaps, context)
    }

    fn of_lags(
        model: &Model,
        query: &Query,
        history: History,
        gaps: Gaps,
        context: &Context,
    ) -> Result<Self> {
        let channels = model.channels();
        let order = model.order();
        let roles = query.local_roles(channels, model.labels())?;
        model.ready(context)?;
        let has_finite_past = history == History::Order;
        Ok(Self {
            full: Predictor::new(model, roles.with_sources(), &roles.targets, has_finite_past, context)?,
            reduced: Predictor::new(
                model,
                roles.without_sources(),
                &roles.targets,
                has_finite_past,
                context,
            )?,
            taps: model.unit.coefficients.transpose(),
            mean: model.mean(),
            scale: model.scale.clone(),
            factor: if query.scale == Scale::Nats { 0.5 } else { 1.0 },
            frames: vec![0.0; channels * (order + 1)],
            residuals: vec![0.0; channels],
            waiting: order,
            gaps,
            labels: model.labels().clone(),
            baseline: None,
        })
    }

    /// Centres frames on a running mean in place of the model's. It forgets over this many samples.
    pub fn with_baseline(self, forgetting_time: f64) -> Result<Self> {
        ensure!(
            forgetting_time.is_finite() && forgetting_time >= 2.0,
            InvalidArgument,
            "the baseline's forgetting time is {forgetting_time} samples; give 2 or more, and usually hundreds"
        );
        Ok(Self { baseline: Some((forgetting_time, 0.0)), ..self })
    }

    /// Moves the running mean, and the past frames with it, so that all lags share one baseline.
    #[inline(always)]
    fn follow_baseline<T: Sample>(&mut self, block: &Trial<T>, sample: usize) {
        let channels = self.channels();
        let Some((forgetting_time, seen)) = &mut self.baseline else { return };
        if !(0..channels).all(|channel| block.at(channel, sample).is_finite()) {
            return;
        }
        *seen = forgetting_time.min(*seen + 1.0);
        for (channel, mean) in self.mean.iter_mut().enumerate() {
            let step = (block.at(channel, sample) - *mean) / *seen;
            *mean += step;
            let shift = step / self.scale[channel];
            self.frames[channel..].iter_mut().step_by(channels).for_each(|value| *value -= shift);
        }
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.scale.len()
    }

    /// What the values average to under the model.
    pub fn gc(&self) -> f64 {
        self.factor * not_negative(self.reduced.log_volume - self.full.log_volume)
    }

    /// Forgets the past, as at the start of a trial.
    pub fn reset(&mut self) {
        if let Some((_, seen)) = &mut self.baseline {
            *seen = 0.0;
        }
        self.restart();
    }

    fn restart(&mut self) {
        self.waiting = self.taps.nrows() / self.channels();
        self.full.restart();
        self.reduced.restart();
    }

    /// Writes a value for each frame of the block, without allocating. After an error, none of the
    /// block was taken.
    pub fn push<T: Sample>(&mut self, block: &Trial<T>, out: &mut [f64]) -> Result<()> {
        check_length("the values", out.len(), block.samples)?;
        self.check(block)?;
        self.run(block, out);
        Ok(())
    }

    pub(crate) fn check<T: Sample>(&self, block: &Trial<T>) -> Result<()> {
        block.check_block(self.channels(), self.gaps, &self.labels)?;
        for (channel, (mean, scale)) in self.mean.iter().zip(&self.scale).enumerate() {
            let samples = (0..block.samples).map(|sample| block.at(channel, sample));
            let present = samples.filter(|value| value.is_finite());
            let farthest = present.fold(0.0f64, |farthest, value| farthest.max((value - mean).abs()));
            self.labels.check_size(channel, farthest / scale)?;
        }
        Ok(())
    }

    /// The block must have been checked.
    pub(crate) fn run<T: Sample>(&mut self, block: &Trial<T>, out: &mut [f64]) {
        let (depth, channels) = self.taps.shape();
        vectorised(
            #[inline(always)]
            || {
                for (sample, out) in out.iter_mut().enumerate() {
                    self.follow_baseline(block, sample);
                    self.frames.copy_within(..depth, channels);
                    let (frame, past) = self.frames.split_at_mut(channels);
                    for (channel, value) in frame.iter_mut().enumerate() {
                        *value = (block.at(channel, sample) - self.mean[channel]) / self.scale[channel];
                    }
                    *out = f64::NAN;
                    if !frame.iter().all(|value| value.is_finite()) {
                        self.restart();
                    } else if self.waiting > 0 {
                        self.waiting -= 1;
                    } else {
                        for (channel, residual) in self.residuals.iter_mut().enumerate() {
                            *residual =
                                frame[channel] - dot(&self.taps.as_slice()[channel * depth..][..depth], past);
                        }
                        *out = self.factor
                            * (self.reduced.surprise(frame, past, &self.residuals)
                                - self.full.surprise(frame, past, &self.residuals));
                    }
                }
            },
        );
    }
}

/// Local GC of the query's link on a series, which need not be the one that the model was fitted to.
pub fn local_gc(
    model: &Model,
    series: &Series,
    query: &Query,
    history: History,
    context: &Context,
) -> Result<Local> {
    const CHUNK: usize = 4096;
    if !model.info().covariate_effects.is_empty() {
        context.stage(0.0, 0.0, || model.ready(context))?;
    }
    let series = &*model.info().as_fitted(series)?;
    let series = &*model.without_covariates(series)?;
    let offset = model.offset_of(series, context)?;
    let mut stream =
        context.stage(0.0, 0.0, || LocalStream::of_lags(model, query, history, Gaps::Split, context))?;
    stream.mean = offset.iter().map(|offset| -offset).collect();
    let mut values = limits::zeros("the local values", &[series.frames()])?;
    let channels = series.channels();
    for trial in &series.trials {
        stream.reset();
        for first in trial.clone().step_by(CHUNK) {
            let end = trial.end.min(first + CHUNK);
            stream.run(
                &Trial::frames(&series.values[first * channels..end * channels], channels),
                &mut values[first..end],
            );
            context.report(end as f64 / series.frames() as f64)?;
        }
    }
    Ok(Local { values, gc: stream.gc() })
}
