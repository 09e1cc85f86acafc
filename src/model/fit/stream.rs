//! The model of the latest window of a live signal.

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::model::regression::observations_needed;
use crate::model::{FitOptions, Model, Order};
use crate::series::{Ring, Sample, SeriesOptions, Trial};

/// Holds the latest frames of a live signal.
///
/// Pushing only copies, and the model is fitted afresh when it is asked for. So it is exactly the
/// batch fit of the window, however long the stream has run and whatever passed through it.
#[derive(Clone, Debug)]
pub struct Stream {
    ring: Ring,
    channels: usize,
    fit: FitOptions,
}

impl Stream {
    /// A stream that remembers the last `window` frames.
    pub fn new(channels: usize, window: usize, series: &SeriesOptions, fit: &FitOptions) -> Result<Self> {
        fit.check()?;
        let order = match fit.order {
            Order::Fixed(order) => order,
            Order::Best(_, range) => range.min,
        };
        limits::check_model_size(channels, order)?;
        let ridge = if fit.choose_ridge { 1.0 } else { fit.ridge };
        let needed = observations_needed(channels, series.covariate_count(), order, ridge)
            .saturating_add(order)
            .saturating_add(series.difference);
        ensure!(
            window >= needed,
            TooFewSamples,
            "order {order} with {channels} channels needs a window of at least {needed} frames, not {window}; \
             lengthen it, or lower the order"
        );
        Ok(Self { ring: Ring::new(channels, window, series)?, channels, fit: *fit })
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The number of frames pushed so far.
    pub fn frames(&self) -> u64 {
        self.ring.pushed
    }

    /// Takes a block of frames without allocating. After an error, none of the block was taken.
    pub fn push<T: Sample>(&mut self, block: &Trial<T>) -> Result<()> {
        self.ring.push(block)
    }

    /// Fits the current window, or all frames so far if it is not yet full.
    pub fn model(&self, context: &Context) -> Result<Model> {
        Model::fit(&self.ring.series(context)?, &self.fit, context)
    }
}
