//! Hum, heartbeats, preparations that meet, and pairs that keep to their own channels.

mod beats;
#[path = "../common/mod.rs"]
mod common;
mod mains;
mod pairs;
mod selection;
mod signals;
mod together;

use vargc::{Context, Gaps, Series, SeriesOptions, Trial};

fn options(change: impl FnOnce(&mut SeriesOptions)) -> SeriesOptions {
    let mut options = SeriesOptions::default();
    options.gaps = Gaps::Split;
    change(&mut options);
    options
}

/// From interleaved frames that hold `trials` trials of one length.
fn prepared(frames: &[f64], channels: usize, trials: usize, options: &SeriesOptions) -> Series {
    let trials: Vec<_> =
        frames.chunks(frames.len() / trials).map(|one| Trial::frames(one, channels)).collect();
    Series::new(&trials, channels, options, &Context::new()).unwrap()
}

fn samples(series: &Series) -> Vec<f64> {
    let mut samples = vec![0.0; series.channels() * series.frames()];
    series.samples_into(&mut samples).unwrap();
    samples
}
