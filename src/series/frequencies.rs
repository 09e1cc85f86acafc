//! Frequencies in the unit of the sampling rate, checked and taken to cycles per sample.

use super::Labels;
use crate::error::{Result, ensure};
use crate::limits;

impl Labels {
    /// Takes a frequency in the unit of the sampling rate to cycles per sample.
    pub(crate) fn cycles(&self, what: &str, frequency: f64) -> Result<f64> {
        let fs = self.fs;
        ensure!(frequency.is_finite(), NotFinite, "{what} is {frequency}; give finite frequencies");
        // A grid computed up to Nyquist may overshoot by rounding.
        ensure!(
            (0.0..=0.5 * fs * (1.0 + 1e-12)).contains(&frequency),
            InvalidArgument,
            "{what} is {frequency}, outside 0 to the Nyquist frequency, {}; stay within them, and check that the sampling rate is {fs}",
            0.5 * fs
        );
        Ok((frequency / fs).min(0.5))
    }

    pub(crate) fn all_cycles(&self, frequencies: &[f64]) -> Result<Vec<f64>> {
        ensure!(
            !frequencies.is_empty(),
            InvalidArgument,
            "the list of frequencies is empty; give at least one"
        );
        let mut cycles = limits::copied("the frequencies", frequencies)?;
        for frequency in &mut cycles {
            *frequency = self.cycles("a frequency", *frequency)?;
        }
        Ok(cycles)
    }
}
