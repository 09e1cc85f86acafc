//! Where mains hum lies in a sampled record.

use super::SeriesOptions;
use crate::error::{Result, ensure};

/// Harmonics past the Nyquist frequency come back as aliases, up to this one.
const ALIASED_HARMONICS: usize = 3;

impl SeriesOptions {
    pub(super) fn check_mains(&self) -> Result<()> {
        let mains = self.mains;
        ensure!(
            mains == 0.0 || (mains.is_finite() && mains >= 1.0),
            InvalidArgument,
            "mains is {mains}; give the frequency of the power line in hertz, such as 50 or 60, or 0 for none"
        );
        ensure!(
            mains == 0.0 || self.labels.has_rate || self.labels.fs != 1.0,
            InvalidArgument,
            "mains is in hertz, but the sampling rate was not given; set fs"
        );
        Ok(())
    }

    /// The distinct lines that hum may have, in cycles per sample.
    #[allow(dead_code)]
    pub(crate) fn mains_lines(&self) -> Vec<f64> {
        let step = self.mains / self.labels.fs;
        let count = if step > 0.0 { ((0.5 / step) as usize).clamp(ALIASED_HARMONICS, 7) } else { 0 };
        let mut lines: Vec<f64> = Vec::new();
        for harmonic in 1..=count {
            let cycles = harmonic as f64 * step;
            let line = (cycles - cycles.round()).abs();
            if lines.iter().chain(&[0.0]).all(|other| (other - line).abs() > 0.01 * step) {
                lines.push(line);
            }
        }
        lines
    }
}

impl super::Series {
    /// The lines of the hum in this record, in cycles per sample.
    #[allow(dead_code)]
    pub(crate) fn mains_lines(&self) -> Vec<f64> {
        self.options.mains_lines()
    }
}
