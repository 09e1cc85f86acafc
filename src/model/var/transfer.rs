//! The transfer function and the cross-spectrum.

use num_complex::Complex64;

use super::Model;
use crate::context::Context;
use crate::error::{Result, check_length};
use crate::limits;
use crate::numerics::complex::delay;
use crate::numerics::threads;

impl Model {
    /// Writes `H = inverse(I - sum A_k exp(-i omega k))` as `[target, source, frequency]`.
    pub fn transfer_into(&self, frequencies: &[f64], out: &mut [Complex64], context: &Context) -> Result<()> {
        self.fill_spectrum(
            frequencies,
            out,
            context,
            |delay| self.unit.transfer(delay),
            |target, source| target / source,
        )
    }

    /// Writes `H Sigma H*` as `[channel, channel, frequency]`. Its real part averages to the
    /// covariance of the process; times `2 / fs` it is a one-sided density.
    pub fn cross_spectrum_into(
        &self,
        frequencies: &[f64],
        out: &mut [Complex64],
        context: &Context,
    ) -> Result<()> {
        self.fill_spectrum(
            frequencies,
            out,
            context,
            |delay| self.unit.cross_spectrum(delay),
            |target, source| target * source,
        )
    }

    fn fill_spectrum(
        &self,
        frequencies: &[f64],
        out: &mut [Complex64],
        context: &Context,
        at: impl Fn(Complex64) -> Vec<Complex64> + Sync,
        units: fn(f64, f64) -> f64,
    ) -> Result<()> {
        let (channels, cycles) = (self.channels(), self.labels().all_cycles(frequencies)?);
        check_length(
            "the spectrum",
            out.len(),
            limits::count("the spectrum", &[channels, channels, cycles.len()])?,
        )?;
        self.ready(context)?;
        let (work, square) = (self.unit.work_per_frequency(), channels * channels);
        let chunk = ((1e5 / work) as usize).max(1);
        let tasks = out.chunks_mut(chunk * square).zip(cycles.chunks(chunk));
        threads::map(context, tasks, work * cycles.len() as f64, |(out, cycles), _| {
            for (out, &frequency) in out.chunks_exact_mut(square).zip(cycles) {
                for (index, (out, value)) in out.iter_mut().zip(at(delay(frequency))).enumerate() {
                    *out = value * units(self.scale[index % channels], self.scale[index / channels]);
                }
            }
            Ok(())
        })?;
        Ok(())
    }
}
