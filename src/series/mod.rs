//! Checked samples: trials, the stretches without gaps, and their preparation.

mod beats;
mod by_channel;
mod covariates;
mod ensemble;
mod freedom;
mod frequencies;
mod gaps;
mod intake;
mod labels;
mod mains;
mod omissions;
mod preparation;
mod provenance;
mod source;
mod trial;
mod window;

use std::ops::Range;
use std::sync::Arc;

pub use beats::BeatUnit;
pub(crate) use by_channel::ByChannel;
pub(crate) use covariates::season_dummies;
pub use labels::Labels;
pub(crate) use labels::listed;
use omissions::Noted;
pub use omissions::{LeftOut, Omission};
pub use preparation::Demean;
use provenance::Specimen;
use source::Source;
pub use trial::{Sample, Trial};
pub(crate) use window::Ring;

use crate::choice::choices;
use crate::error::{Result, error};
use crate::limits;
use crate::numerics::matrix::Matrix;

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
    /// The channel of heartbeat intervals. The rate follows from it, and ectopic beats, missed beats and
    /// missing values are left out.
    pub beats: Option<usize>,
    /// The unit of those intervals.
    pub beat_unit: BeatUnit,
    /// Whether the record is meant for pair fits, so that no frame need hold all the channels.
    pub pair_fits: bool,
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
    /// Why frames were left out, in their order.
    omissions: Arc<Vec<Noted>>,
    /// Never passed on to a copy, whose values may be changed.
    source: Option<Source>,
    is_stand_in: bool,
    /// The lines of hum that were removed, in cycles per sample.
    hum: Vec<f64>,
    /// How many samples are worth one independent sample to a test, beyond what means and trends cost.
    pub(crate) inflation: f64,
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
            omissions: Arc::default(),
            source: None,
            is_stand_in: false,
            hum: Vec::new(),
            inflation: 1.0,
            options,
            known_products: None,
        })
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
        self.check_complete()?;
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
            omissions: self.omissions.clone(),
            source: None,
            is_stand_in: self.is_stand_in,
            hum: self.hum.clone(),
            inflation: self.inflation,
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
