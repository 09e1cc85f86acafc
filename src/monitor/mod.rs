//! A live monitor of all links: frames go in, and GC with p-values comes out.
//!
//! `electrodes` judges each frame, `window` keeps the cross-products of the good ones, and a reading runs
//! `fit`, then `spectrum` for the values and `significance` for the p-values. Everything is allocated once,
//! and no loop's length depends on the data but for one with a small limit.

mod bands;
mod dense;
mod electrodes;
mod fit;
mod options;
mod ring;
mod significance;
mod spectrum;
mod whitener;
mod window;

pub use electrodes::ChannelState;
pub use options::MonitorOptions;

use crate::error::{Result, check_length, ensure};
use crate::measures::Query;
use crate::series::{Labels, Sample, Trial};
use electrodes::Electrodes;
use fit::Fit;
use options::Design;
use significance::Significance;
use spectrum::Spectra;
use window::Window;

/// Conditional GC between all channels of a live signal, in time or in bands, with p-values.
///
/// Once it is made, a call that succeeds allocates nothing, takes no lock and starts no thread.
pub struct Monitor {
    labels: Labels,
    electrodes: Electrodes,
    window: Window,
    fit: Fit,
    spectra: Spectra,
    significance: Significance,
    states: Vec<ChannelState>,
    bands: usize,
    /// After so many frames, nothing is left of what came before.
    span: u64,
}

impl Monitor {
    /// The query asks for GC of all pairs given the rest, in time or in bands.
    pub fn new(channels: usize, query: &Query, options: &MonitorOptions) -> Result<Self> {
        let design = Design::new(channels, query, options)?;
        Ok(Self {
            labels: options.labels.clone(),
            window: Window::new(&design)?,
            fit: Fit::new(&design)?,
            electrodes: Electrodes::new(&design)?,
            spectra: Spectra::new(&design)?,
            significance: Significance::new(&design)?,
            states: vec![ChannelState::Good; channels],
            bands: design.bands.len(),
            span: design.span(),
        })
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.states.len()
    }

    /// The number of bands, which is 1 in time.
    pub fn bands(&self) -> usize {
        self.bands
    }

    /// Takes a block of frames. NaN in every channel of a frame is a gap, and in some of them a fault.
    pub fn push<T: Sample>(&mut self, block: &Trial<T>) -> Result<()> {
        block.check(self.channels())?;
        for sample in 0..block.samples {
            self.window.push(self.electrodes.judge(|channel| block.at(channel, sample)));
        }
        Ok(())
    }

    /// Says that the next frame does not follow the last, and how many were lost between them: 0 if unknown.
    pub fn gap(&mut self, frames: u64) {
        if frames >= self.span {
            return self.reset();
        }
        self.electrodes.interrupt();
        for _ in 0..frames {
            self.window.push(self.electrodes.judge(|_| f64::NAN));
        }
    }

    /// Leaves a channel out, or lets it in again. It is back when its masked samples have left the window.
    pub fn mask(&mut self, channel: usize, is_masked: bool) -> Result<()> {
        ensure!(
            channel < self.channels(),
            InvalidArgument,
            "channel {} is out of range; channels run from {} to {}",
            self.labels.number(channel),
            self.labels.number(0),
            self.labels.number(self.channels() - 1)
        );
        self.electrodes.mask(channel, is_masked);
        Ok(())
    }

    /// Forgets every frame and every fault. The caller's masks stay.
    pub fn reset(&mut self) {
        self.electrodes.reset();
        self.window.clear();
        self.states.fill(ChannelState::Good);
    }

    /// Writes the values and their p-values, each as `[target, source, band]`, and returns the number of
    /// frames that they rest on.
    ///
    /// The diagonal is NaN, and so are the links of a channel whose [state](Self::states) is not good. While
    /// there are too few frames, all are NaN.
    pub fn read(&mut self, values: &mut [f64], p_values: Option<&mut [f64]>) -> Result<usize> {
        let channels = self.channels();
        let length = channels * channels * self.bands;
        check_length("values", values.len(), length)?;
        check_length("p_values", p_values.as_ref().map_or(length, |p_values| p_values.len()), length)?;

        self.window.catch_up();
        self.electrodes.write_states(&mut self.states);
        let is_fitted = self.fit.solve(&self.window, &mut self.states);
        if is_fitted {
            self.spectra.write(&self.fit, values);
        }
        self.blank(is_fitted, values);
        if let Some(p_values) = p_values {
            if is_fitted {
                self.significance.write(&self.fit, &self.window, p_values);
            }
            self.blank(is_fitted, p_values);
        }
        Ok(self.window.frames())
    }

    /// The state of each channel in the last reading.
    pub fn states(&self) -> &[ChannelState] {
        &self.states
    }

    /// Puts NaN where there is no result.
    fn blank(&self, is_fitted: bool, out: &mut [f64]) {
        let is_out = |channel: usize| !is_fitted || self.states[channel] != ChannelState::Good;
        for (column, out) in out.chunks_exact_mut(self.channels()).enumerate() {
            let source = column % self.channels();
            for (target, out) in out.iter_mut().enumerate() {
                if target == source || is_out(target) || is_out(source) {
                    *out = f64::NAN;
                }
            }
        }
    }
}
