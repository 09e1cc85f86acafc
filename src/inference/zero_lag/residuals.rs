//! The residuals of some recordings, channel by channel and standardised within each recording.

use std::ops::Range;

use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::measures::AnyModel;
use crate::model::FitOptions;
use crate::numerics::matrix::Matrix;
use crate::numerics::vector::{add_scaled, dot, vectorised};
use crate::series::Series;

pub(super) struct Residuals {
    /// For each channel, recording after recording.
    channels: Vec<Vec<f64>>,
    recordings: Vec<Range<usize>>,
}

/// Two channels of one recording.
pub(super) struct Pair<'a> {
    pub(super) first: &'a [f64],
    pub(super) second: &'a [f64],
    pub(super) correlation: f64,
}

impl Pair<'_> {
    /// The weights of a channel and of the other in what the other leaves of it, which then has unit variance.
    pub(super) fn remainder_weights(&self) -> (f64, f64) {
        let own = 1.0 / (1.0 - self.correlation * self.correlation).max(f64::EPSILON).sqrt();
        (own, -self.correlation * own)
    }
}

impl Residuals {
    pub(super) fn new(recordings: &[(&Series, FitOptions)], context: &Context) -> Result<Self> {
        ensure!(
            recordings.iter().all(|(_, fit)| !fit.pair_fits),
            Unsupported,
            "a zero-lag order belongs to all channels together, so it takes no pair fits; leave them out"
        );
        let first = recordings[0].0;
        let frames = recordings.iter().map(|(series, _)| series.frames()).sum();
        let channels = (0..first.channels()).map(|_| limits::reserve("the residuals", &[frames]));
        let mut residuals = Self { channels: channels.collect::<Result<_>>()?, recordings: Vec::new() };
        if let [(series, fit)] = recordings {
            return residuals.add(series, series, fit, context).map(|()| residuals);
        }
        let mut warnings = Vec::new();
        for (index, (series, fit)) in recordings.iter().enumerate() {
            let place = format!("recording {}", first.labels().number(index));
            let done = |count: usize| count as f64 / recordings.len() as f64;
            let (outcome, own) = context.apart(|| {
                context.stage(done(index), done(index + 1), || residuals.add(series, first, fit, context))
            });
            outcome.map_err(|error| error.within(&place))?;
            warnings.push((place, own));
        }
        context.relay(warnings);
        Ok(residuals)
    }

    fn add(&mut self, series: &Series, first: &Series, fit: &FitOptions, context: &Context) -> Result<()> {
        let places = places_of_channels(series, first)?;
        let model = context.stage(0.0, 0.8, || AnyModel::fit(series, fit, context))?;
        let mut values = limits::zeros("the residuals", &[series.frames(), places.len()])?;
        context.quietly(|| model.residuals_into(series, &mut values, context))?;
        let start = self.frames();
        for frame in
            values.chunks_exact(places.len()).filter(|frame| frame.iter().all(|value| value.is_finite()))
        {
            self.channels.iter_mut().zip(&places).for_each(|(channel, &place)| channel.push(frame[place]));
        }
        for channel in &mut self.channels {
            let values = &mut channel[start..];
            let mean = values.iter().sum::<f64>() / values.len() as f64;
            values.iter_mut().for_each(|value| *value -= mean);
            rescale(values);
        }
        self.recordings.push(start..self.frames());
        Ok(())
    }

    pub(super) fn frames(&self) -> usize {
        self.channels[0].len()
    }

    pub(super) fn channel(&self, channel: usize) -> &[f64] {
        &self.channels[channel]
    }

    /// Two channels in each recording.
    pub(super) fn pairs(&self, first: usize, second: usize) -> impl Iterator<Item = Pair<'_>> {
        self.recordings.iter().map(move |frames| {
            let (first, second) =
                (&self.channels[first][frames.clone()], &self.channels[second][frames.clone()]);
            Pair { first, second, correlation: mean_product(first, second) }
        })
    }

    /// Over all recordings.
    pub(super) fn correlations(&self) -> Matrix {
        let size = self.channels.len();
        Matrix::from_fn(size, size, |row, column| mean_product(&self.channels[row], &self.channels[column]))
    }

    /// Leaves of `effect` what `cause` does not explain. Each recording has a slope of its own.
    pub(super) fn regress_out(&mut self, cause: usize, effect: usize) {
        let mut values = std::mem::take(&mut self.channels[effect]);
        for frames in &self.recordings {
            let (cause, values) = (&self.channels[cause][frames.clone()], &mut values[frames.clone()]);
            let slope = mean_product(cause, values);
            add_scaled(values, -slope, cause);
            rescale(values);
        }
        self.channels[effect] = values;
    }
}

fn mean_product(first: &[f64], second: &[f64]) -> f64 {
    let sum = vectorised(
        #[inline(always)]
        || dot(first, second),
    );
    sum / first.len() as f64
}

fn rescale(values: &mut [f64]) {
    let factor = 1.0 / mean_product(values, values).max(f64::MIN_POSITIVE).sqrt();
    values.iter_mut().for_each(|value| *value *= factor);
}

/// Where each channel of the first recording stands in this one.
fn places_of_channels(series: &Series, first: &Series) -> Result<Vec<usize>> {
    let (names, wanted) = (&series.labels().names, &first.labels().names);
    ensure!(
        series.channels() == first.channels(),
        InvalidArgument,
        "it has {} channels, and the first recording has {}; give the same channels in each",
        series.channels(),
        first.channels()
    );
    if names.is_empty() || wanted.is_empty() {
        return Ok((0..first.channels()).collect());
    }
    let place = |name: &String| {
        names.iter().position(|own| own == name).ok_or_else(|| {
            error!(
                InvalidArgument,
                "it lacks channel {name:?} of the first recording; give the same channels in each"
            )
        })
    };
    wanted.iter().map(place).collect()
}
