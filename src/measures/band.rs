//! Frequency bands.

use crate::choice::choices;
use crate::error::{Result, ensure};
use crate::series::Labels;

/// A range of frequencies, in the unit of the sampling rate. Its edges are exact.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    /// The lower edge.
    pub low: f64,
    /// The upper edge.
    pub high: f64,
}

/// The usual bands of heart-rate variability and of the EEG.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BandPreset {
    /// 0.003 to 0.04 Hz.
    Vlf = 0,
    /// 0.04 to 0.15 Hz.
    Lf = 1,
    /// 0.15 to 0.4 Hz.
    Hf = 2,
    /// 0.5 to 4 Hz.
    Delta = 3,
    /// 4 to 8 Hz.
    Theta = 4,
    /// 8 to 13 Hz.
    Alpha = 5,
    /// 13 to 30 Hz.
    Beta = 6,
    /// 30 to 45 Hz.
    Gamma = 7,
}

choices!(BandPreset, "band": Vlf "vlf", Lf "lf", Hf "hf", Delta "delta", Theta "theta", Alpha "alpha", Beta "beta", Gamma "gamma");

impl From<BandPreset> for Band {
    fn from(preset: BandPreset) -> Self {
        let (low, high) = match preset {
            BandPreset::Vlf => (0.003, 0.04),
            BandPreset::Lf => (0.04, 0.15),
            BandPreset::Hf => (0.15, 0.4),
            BandPreset::Delta => (0.5, 4.0),
            BandPreset::Theta => (4.0, 8.0),
            BandPreset::Alpha => (8.0, 13.0),
            BandPreset::Beta => (13.0, 30.0),
            BandPreset::Gamma => (30.0, 45.0),
        };
        Self { low, high }
    }
}

/// How a spectrum becomes one number per band.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BandSummary {
    /// Its mean over the band.
    #[default]
    Mean = 0,
    /// Its integral, scaled so that bands that tile 0 to Nyquist add up to the whole.
    Integral = 1,
}

choices!(BandSummary, "summary": Mean "mean", Integral "integral");

impl Band {
    pub(crate) fn cycles(&self, labels: &Labels) -> Result<(f64, f64)> {
        let Self { low, high } = *self;
        let edges = (
            labels.cycles("the lower edge of a band", low)?,
            labels.cycles("the upper edge of a band", high)?,
        );
        ensure!(
            low < high,
            InvalidArgument,
            "the band from {low} to {high} is empty; give the lower edge first"
        );
        Ok(edges)
    }
}
