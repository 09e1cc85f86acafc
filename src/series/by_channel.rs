//! A series laid out channel by channel, from which a few can be taken without reading the rest.

use super::Series;
use crate::error::Result;
use crate::limits;

/// So many frames of every channel stay in the cache while they are sorted.
const FRAMES_PER_BLOCK: usize = 64;

pub(crate) struct ByChannel<'a> {
    series: &'a Series,
    values: Vec<f64>,
}

impl<'a> ByChannel<'a> {
    pub(crate) fn new(series: &'a Series) -> Result<Self> {
        let channels = series.channels();
        let mut values = limits::zeros("the samples", &[series.values.len()])?;
        for (block, frames) in series.values.chunks(FRAMES_PER_BLOCK * channels).enumerate() {
            for (channel, out) in values.chunks_exact_mut(series.frames()).enumerate() {
                let out = out[block * FRAMES_PER_BLOCK..].iter_mut();
                out.zip(frames.chunks_exact(channels)).for_each(|(out, frame)| *out = frame[channel]);
            }
        }
        Ok(Self { series, values })
    }

    pub(crate) fn channel(&self, channel: usize) -> &[f64] {
        &self.values[channel * self.series.frames()..][..self.series.frames()]
    }

    /// As [`Series::select`].
    pub(crate) fn select(&self, channels: &[usize]) -> Result<Series> {
        let mut values = limits::reserve("the samples", &[channels.len(), self.series.frames()])?;
        match *channels {
            [only] => values.extend_from_slice(self.channel(only)),
            [first, second] => {
                values
                    .extend(self.channel(first).iter().zip(self.channel(second)).flat_map(|(a, b)| [*a, *b]));
            }
            _ => return self.series.select(channels),
        }
        self.series.with_values(channels, values)
    }
}
