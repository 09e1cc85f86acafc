//! A spectrum that a filter has cut.
//!
//! What is left is predicted almost exactly by a very long past, so at any order the residuals are far from
//! white, and no test of lags holds.

use super::excerpt::{Excerpt, median};
use super::warning_of;
use crate::series::Series;
use crate::warning::{Warning, WarningKind};

/// The fall from the octave below an edge to the octave that starts half as high again. The EEG and ECoG
/// recordings and a twice-integrated walk fall by less, and a Hamming filter by 1e5 or more.
const CLIFF: f64 = 5e3;
const STOP_BAND: f64 = 1.5;
/// Amplifiers filter the top of the spectrum against aliasing, which does no harm, so the stop band must
/// start below this, in cycles per sample.
const HIGHEST_STOP: f64 = 0.42;
/// The points below the lowest edge. The taper leaks over fewer.
const LOWEST_EDGE: usize = 6;

/// The frequency at which the spectrum falls off a cliff, in cycles per sample.
fn cut(excerpt: &Excerpt) -> Option<f64> {
    /// A median of more points than these is hardly better.
    const POINTS: usize = 16;
    let power = &excerpt.power;
    let level = |start: usize, end: usize| {
        let band = &power[start..end.min(power.len())];
        median(&band.iter().copied().step_by(band.len().div_ceil(POINTS)).collect::<Vec<_>>())
    };
    let highest = (HIGHEST_STOP / STOP_BAND * excerpt.points()) as usize;
    let edges = std::iter::successors(Some(highest), |edge| Some(edge * 4 / 5));
    let fall = |edge: usize| {
        let stop = (STOP_BAND * edge as f64) as usize;
        (level(edge / 2, edge) / level(stop, 2 * stop), edge)
    };
    let falls = edges.take_while(|edge| *edge >= LOWEST_EDGE).map(fall);
    let (_, edge) = falls.filter(|(fall, _)| *fall > CLIFF).max_by(|one, other| one.0.total_cmp(&other.0))?;
    // The steepest fall places the edge only roughly, so follow the spectrum half way down it.
    let half_way = level(edge / 2, edge) / CLIFF.sqrt();
    let last = (edge / 2..power.len().min(3 * edge)).rfind(|&point| power[point] > half_way)?;
    Some(last as f64 / excerpt.points())
}

pub(super) fn warning(excerpts: &[(usize, Excerpt)], series: &Series) -> Option<Warning> {
    let (channels, edges): (Vec<usize>, Vec<f64>) =
        excerpts.iter().filter_map(|(channel, excerpt)| Some((*channel, cut(excerpt)?))).unzip();
    warning_of(WarningKind::Filtered, &channels, series, |named| {
        format!(
            "a filter has cut the spectrum of {named} above about {}, which makes false links that no test \
             allows for; use the unfiltered recording, and ask for the band that matters",
            super::frequency(median(&edges), 2, series)
        )
    })
}
