//! Checked samples: trials, the stretches without gaps, and their preparation.

mod by_channel;
mod covariates;
mod freedom;
mod frequencies;
mod gaps;
mod labels;
mod mains;
mod preparation;
mod provenance;
mod trial;
mod window;

use std::ops::Range;
use std::sync::Arc;

pub(crate) use by_channel::ByChannel;
pub(crate) use covariates::season_dummies;
pub use labels::Labels;
pub(crate) use labels::listed;
pub use preparation::Demean;
use provenance::Specimen;
pub use trial::{Sample, Trial};
pub(crate) use window::Ring;

use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::numerics::matrix::Matrix;
use crate::warning::{Detail, Warning, WarningKind};

/// A table with more channels than samples is refused at once if it has fewer samples than this...
const FEWEST_WIDE_SAMPLES: usize = 12;
/// ...or more channels than this for each.
const MOST_CHANNELS_PER_SAMPLE: usize = 32;

/// What NaN and Inf in a record mean.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Gaps {
    /// They are an error.
    #[default]
    Error = 0,
    /// They are gaps: the frames are left out, and no lag reaches across them.
    Split = 1,
}

choices!(Gaps, "gaps": Error "error", Split "split");

/// How samples become a [`Series`].
#[non_exhaustive]
#[derive(Clone, Debug, Default)]
pub struct SeriesOptions {
    /// Channel names and sampling rate.
    pub labels: Labels,
    /// Which mean is removed.
    pub demean: Demean,
    /// The degree of a polynomial removed from each trial; 0 removes none.
    pub detrend: usize,
    /// What NaN and Inf mean.
    pub gaps: Gaps,
    /// How many times each channel is differenced. As many frames at the start of each trial become gaps.
    pub difference: usize,
    /// The period, in samples, of a pattern that the channels share; 0 for none.
    pub season: usize,
    /// Other regressors of fits and tests, at lag 0. With these or a season, each regression has a constant.
    pub covariates: Covariates,
    /// The frequency of the power line in hertz, whose hum is removed with its harmonics; 0 for none.
    pub mains: f64,
}

/// Regressors that are no channels, such as a stimulus or head motion.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Covariates {
    /// Column-major `[frame, covariate]`, trial after trial.
    pub values: Vec<f64>,
    /// The number of covariates.
    pub count: usize,
}

/// A recording that has been checked, copied and prepared. It never changes, so threads may share it.
#[derive(Clone, Debug)]
pub struct Series {
    /// Always centred, so that a large mean costs no accuracy. Gaps hold NaN.
    pub(crate) values: Vec<f64>,
    channels: usize,
    /// Ranges of frames.
    pub(crate) trials: Vec<Range<usize>>,
    /// The trials, cut at their gaps.
    pub(crate) segments: Vec<Range<usize>>,
    /// The mean of the samples as they came.
    pub(crate) mean: Vec<f64>,
    /// The root mean square of `values`.
    pub(crate) spread: Vec<f64>,
    /// The size of the rounding errors in the samples as they came.
    pub(crate) rounding: Vec<f64>,
    specimen: Arc<Specimen>,
    covariates: Option<Arc<Self>>,
    pub(crate) options: SeriesOptions,
    /// Its cross-products, if it was selected from a series whose own were at hand.
    pub(crate) known_products: Option<KnownProducts>,
}

/// The products of lags `order` to 0 with lag 0, and the sums of lag 0.
#[derive(Clone, Debug)]
pub(crate) struct KnownProducts {
    pub(crate) order: usize,
    /// These two tell whether the series has changed since.
    pub(crate) observations: usize,
    pub(crate) spread: Vec<f64>,
    pub(crate) products: Matrix,
    pub(crate) sums: Vec<f64>,
}

impl Series {
    /// Checks, copies and prepares trials of `channels` channels. They may differ in length.
    pub fn new<T: Sample>(
        trials: &[Trial<T>],
        channels: usize,
        options: &SeriesOptions,
        context: &Context,
    ) -> Result<Self> {
        let frames = trials.iter().fold(0usize, |frames, trial| frames.saturating_add(trial.samples));
        ensure!(
            channels == 0 || frames > 0,
            TooFewSamples,
            "there are no samples; give at least one trial that is not empty"
        );
        // A ridge penalty and fits of pairs can use more channels than samples, within reason.
        let widest = MOST_CHANNELS_PER_SAMPLE.saturating_mul(frames).min(limits::MAX_CHANNELS);
        ensure!(
            channels <= frames || (frames >= FEWEST_WIDE_SAMPLES && channels <= widest),
            Transposed,
            "there are {channels} channels but only {frames} samples; \
             the array is probably the wrong way round, so transpose it"
        );
        limits::check_channels(channels)?;
        options.labels.check(channels)?;
        preparation::check(options)?;
        options.check_covariates(frames)?;
        let mut series = Self::empty(channels, frames, options.settings())?;
        for (index, trial) in trials.iter().enumerate() {
            trial.check(channels)?;
            series.append(trial, index)?;
            context.check()?;
        }
        series.leave_out(&series.frames_without(&options.covariates)?)?;
        let missing = frames - series.usable_frames();
        series.keep_specimen();
        let rounding = series.difference()?;
        series.prepare_within(context)?;
        series.allow_for(&rounding);
        context.stage(1.0, 1.0, || series.attach(&options.covariates, context))?;
        if missing > 0 {
            let message = format!(
                "{missing} of {frames} frames hold NaN or Inf and were left out; {} unbroken stretches remain",
                series.segments.len()
            );
            context.raise(Warning::new(WarningKind::Gaps, message).with(Detail::Count, missing));
        }
        Ok(series)
    }

    fn empty(channels: usize, frames: usize, options: SeriesOptions) -> Result<Self> {
        let values = limits::reserve("the samples", &[channels, frames])?;
        Ok(Self {
            values,
            channels,
            trials: Vec::new(),
            segments: Vec::new(),
            mean: Vec::new(),
            spread: Vec::new(),
            rounding: Vec::new(),
            specimen: Arc::default(),
            covariates: None,
            options,
            known_products: None,
        })
    }

    fn append<T: Sample>(&mut self, trial: &Trial<T>, index: usize) -> Result<()> {
        let (channels, first) = (self.channels, self.frames());
        let finite = trial.copy_to(channels, &mut self.values);
        limits::push("the trials", &mut self.trials, first..first + trial.samples)?;
        let mut start = first;
        if !finite {
            for (sample, frame) in self.values[first * channels..].chunks_exact_mut(channels).enumerate() {
                let Some(channel) = frame.iter().position(|value| !value.is_finite()) else { continue };
                if self.options.gaps == Gaps::Error {
                    return Err(not_finite(
                        &self.options.labels,
                        frame[channel],
                        channel,
                        sample,
                        &format!("trial {}", self.options.labels.number(index)),
                    ));
                }
                frame.fill(f64::NAN);
                add_segment(&mut self.segments, start..first + sample)?;
                start = first + sample + 1;
            }
        }
        add_segment(&mut self.segments, start..first + trial.samples)
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The number of frames in all trials together, gaps included.
    pub fn frames(&self) -> usize {
        self.values.len() / self.channels
    }

    /// Channel names and sampling rate.
    pub fn labels(&self) -> &Labels {
        &self.options.labels
    }

    /// Writes the prepared samples as `[channel, frame]`, trial after trial. Gaps are NaN.
    pub fn samples_into(&self, out: &mut [f64]) -> Result<()> {
        crate::error::check_length("the samples", out.len(), self.values.len())?;
        let level = self.level();
        for (out, frame) in out.chunks_exact_mut(self.channels).zip(self.values.chunks_exact(self.channels)) {
            out.iter_mut().zip(frame).zip(&level).for_each(|((out, value), level)| *out = value + level);
        }
        Ok(())
    }

    pub(crate) fn frame(&self, index: usize) -> &[f64] {
        &self.values[index * self.channels..][..self.channels]
    }

    pub(crate) fn usable_frames(&self) -> usize {
        self.segments.iter().map(Range::len).sum()
    }

    /// The runs of frames that have `order` frames before them.
    pub(crate) fn predictable(&self, order: usize) -> impl Iterator<Item = Range<usize>> + '_ {
        self.segments
            .iter()
            .filter(move |segment| segment.len() > order)
            .map(move |segment| segment.start + order..segment.end)
    }

    pub(crate) fn observations(&self, order: usize) -> usize {
        self.predictable(order).map(|run| run.len()).sum()
    }

    /// The same recording with only these channels, in this order.
    pub(crate) fn select(&self, channels: &[usize]) -> Result<Self> {
        let mut values = limits::zeros("the samples", &[channels.len(), self.frames()])?;
        for (out, frame) in
            values.chunks_exact_mut(channels.len()).zip(self.values.chunks_exact(self.channels))
        {
            out.iter_mut().zip(channels).for_each(|(out, &channel)| *out = frame[channel]);
        }
        self.with_values(channels, values)
    }

    /// All that describes these channels, around their values.
    fn with_values(&self, channels: &[usize], values: Vec<f64>) -> Result<Self> {
        let pick = |values: &[f64]| channels.iter().map(|&channel| values[channel]).collect();
        let options = SeriesOptions { labels: self.labels().select(channels), ..self.options.clone() };
        let specimen = self.specimen.frames.chunks_exact(self.channels);
        Ok(Self {
            values,
            channels: channels.len(),
            trials: limits::copied("the trials", &self.trials)?,
            segments: limits::copied("the trials", &self.segments)?,
            mean: pick(&self.mean),
            spread: pick(&self.spread),
            rounding: pick(&self.rounding),
            specimen: Specimen::new(
                specimen.flat_map(|frame| channels.iter().map(|&channel| frame[channel])).collect(),
            ),
            covariates: self.covariates.clone(),
            options,
            known_products: None,
        })
    }

    /// A copy that fails cleanly when memory is short.
    pub(crate) fn duplicate(&self) -> Result<Self> {
        self.with_values(
            &(0..self.channels).collect::<Vec<_>>(),
            limits::copied("the samples", &self.values)?,
        )
    }
}

fn add_segment(segments: &mut Vec<Range<usize>>, segment: Range<usize>) -> Result<()> {
    if segment.is_empty() { Ok(()) } else { limits::push("the stretches between gaps", segments, segment) }
}

fn not_finite(labels: &Labels, value: f64, channel: usize, sample: usize, within: &str) -> crate::Error {
    let (channel, sample) = (labels.channel(channel), labels.number(sample));
    error!(
        NotFinite,
        "{channel} is {value} at sample {sample} of {within}; \
         repair it, or set the option gaps to \"split\" to leave such frames out"
    )
}
