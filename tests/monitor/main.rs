//! The live monitor.

#[path = "../common/mod.rs"]
mod common;
mod definition;
mod faults;
mod levels;

use vargc::{Band, BandSummary, ChannelState, Domain, Measure, Monitor, MonitorOptions, Query, Trial};

fn options(order: usize, window: usize) -> MonitorOptions {
    let mut options = MonitorOptions::default();
    (options.order, options.window) = (order, Some(window));
    options
}

fn forgetting(order: usize, time: f64) -> MonitorOptions {
    let mut options = MonitorOptions::default();
    (options.order, options.forgetting_time) = (order, Some(time));
    options
}

/// GC in these bands, or in time if there are none.
fn query(bands: &[(f64, f64)]) -> Query {
    let mut query = Query::new(Measure::Gc);
    if !bands.is_empty() {
        query.domain =
            Domain::Bands(bands.iter().map(|&(low, high)| Band { low, high }).collect(), BandSummary::Mean);
    }
    query
}

struct Reading {
    values: Vec<f64>,
    p_values: Vec<f64>,
    states: Vec<ChannelState>,
    frames: usize,
}

fn read_after(monitor: &mut Monitor, frames: &[f64]) -> Reading {
    monitor.push(&Trial::frames(frames, monitor.channels())).unwrap();
    let mut values = vec![0.0; monitor.channels().pow(2) * monitor.bands()];
    let mut p_values = values.clone();
    let frames = monitor.read(&mut values, Some(&mut p_values)).unwrap();
    Reading { values, p_values, states: monitor.states().to_vec(), frames }
}

fn reading(frames: &[f64], channels: usize, query: &Query, options: &MonitorOptions) -> Reading {
    read_after(&mut Monitor::new(channels, query, options).unwrap(), frames)
}
