//! Tracks, windows, and their tests in time.

#[path = "../common/mod.rs"]
mod common;
mod definition;
mod epochs;
mod following;
mod refusals;
mod statistics;
mod windows;

use vargc::{Context, FitOptions, Query, Series, Track, TrackOptions};

fn options(forgetting_time: Option<f64>, step: usize) -> TrackOptions {
    let mut options = TrackOptions::default();
    (options.forgetting_time, options.step) = (forgetting_time, step);
    options
}

fn tracked(series: &Series, query: &Query, fit: &FitOptions, options: TrackOptions) -> Track {
    vargc::track(series, query, fit, &options, &Context::new()).unwrap()
}

/// All values at one time.
fn at(track: &Track, time: usize) -> &[f64] {
    track.values.chunks(track.values.len() / track.shape[3]).nth(time).unwrap()
}
