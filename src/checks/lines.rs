//! Narrow lines that channels share, such as mains hum, a season or a daily cycle.
//!
//! Each channel then tells of the line's phase in the others, which shows as a link. A line must stand out
//! from the frequencies beside it. A sharp rhythm does that too, so a sinusoid must also predict the channel
//! better than its own lags do.

use super::excerpt::{Excerpt, median, wave};
use crate::model::regression::chance::{FALSE_ALARMS, f_limit, f_tail};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::cholesky;
use crate::numerics::vector::{add_scaled, dot};

/// The points on each side whose median a line is measured by. The taper spreads a line over 2 to 4.
const NEIGHBOURS: usize = 16;
/// The chance that a point of any channel passes for a peak. It only saves work: the regression decides.
const PEAK_CHANCE: f64 = 0.02;
/// However many pieces make it certain, a lower peak is a bump of the spectrum. The same goes for F, which a
/// sharp rhythm in short pieces raises to about 2.
const LEAST_HEIGHT: f64 = 4.0;
/// The highest peaks that are tried. A season of 12 has six.
const MOST_LINES: usize = 8;
/// So many lags describe a channel with several rhythms, as far as there are the samples for each...
const OWN_LAGS: usize = 20;
const SAMPLES_PER_LAG: usize = 15;
/// ...and they take no more than one part in so many of a piece.
const PIECE_PER_LAG: usize = 6;
/// With fewer cycles in a piece, a line is a drift of the level.
pub(super) const FEWEST_CYCLES: f64 = 3.0;
/// The highest line of a season is one of its first harmonics...
const SEASONAL_HARMONICS: usize = 6;
/// ...to within this share of the resolution, which is three standard errors for the faintest line.
const SEASON_TOLERANCE: f64 = 0.3;

pub(super) struct Line {
    /// In cycles per sample.
    pub(super) frequency: f64,
    pub(super) channels: Vec<usize>,
}

struct Peak {
    /// Its place among the excerpts.
    index: usize,
    frequency: f64,
    height: f64,
}

/// The peaks of one channel from `lowest` on that are more than `least` times the median around them.
fn peaks(index: usize, excerpt: &Excerpt, lowest: usize, least: f64) -> impl Iterator<Item = Peak> {
    let (power, last) = (&excerpt.power, excerpt.power.len() - 1);
    (lowest..=last).filter_map(move |point| {
        // The spectrum is mirrored at Nyquist.
        let (before, top, after) =
            (power[point - 1], power[point], power[(point + 1).min(2 * last - point - 1)]);
        if top <= before || top < after {
            return None;
        }
        let around = &power[point.saturating_sub(NEIGHBOURS).max(1)..=last.min(point + NEIGHBOURS)];
        let floor = top / least;
        if 2 * around.iter().filter(|other| **other < floor).count() <= around.len() {
            return None;
        }
        // Under this taper a line is nearly a parabola in the logarithm.
        let offset = 0.5 * (after / before).ln() / (top * top / (before * after)).ln();
        let frequency = (point as f64 + offset) / excerpt.points();
        frequency.is_finite().then(|| Peak { index, frequency, height: top / median(around) })
    })
}

/// The F statistic of some sinusoids in each piece, beside the channel's own lags, and its degrees of freedom.
fn f_statistic(excerpt: &Excerpt, frequencies: &[f64]) -> Option<[f64; 3]> {
    let samples: usize = excerpt.pieces().map(<[f64]>::len).sum();
    let lags = OWN_LAGS.min(samples / SAMPLES_PER_LAG).min(excerpt.longest() / PIECE_PER_LAG);
    let both = |&frequency: &f64| -> [Vec<f64>; 2] {
        let parts: (Vec<f64>, Vec<f64>) =
            wave(frequency).take(excerpt.longest()).map(|at| (at.re, at.im)).unzip();
        parts.into()
    };
    let waves: Vec<Vec<f64>> = frequencies.iter().flat_map(both).collect();
    let mut plain = Matrix::zeros(lags + 1, lags + 1);
    let mut explained = plain.clone();
    let (mut count, mut terms) = (0, 0);
    for piece in excerpt.pieces() {
        let length = piece.len() - lags;
        // The oldest lag comes first, and the present last.
        let column = |index: usize| &piece[index..index + length];
        for distance in 0..=lags {
            // Along a diagonal, each product loses one term and gains another.
            let mut product = dot(column(distance), column(0));
            for first in 0..=lags - distance {
                plain[(first + distance, first)] += product;
                let term = |at: usize| piece.get(at + distance).map_or(0.0, |later| later * piece[at]);
                product += term(first + length) - term(first);
            }
        }
        let mut basis: Vec<Vec<f64>> = Vec::new();
        for wave in &waves {
            let mut rest = wave[..length].to_vec();
            for earlier in &basis {
                let overlap = dot(earlier, &rest) / dot(earlier, earlier);
                add_scaled(&mut rest, -overlap, earlier);
            }
            // At Nyquist there is no sine.
            basis.extend((dot(&rest, &rest) > 1e-6).then_some(rest));
        }
        for term in &basis {
            let shares = Matrix::from_fn(lags + 1, 1, |row, _| dot(column(row), term));
            explained += &shares * shares.transpose() / dot(term, term);
            terms += 1;
        }
        count += length;
    }
    let error = |products: Matrix| Some(cholesky(products)?[(lags, lags)].powi(2));
    let gain = error(plain.clone())? / error(plain - explained)? - 1.0;
    let (df1, df2) =
        (terms as f64, count.checked_sub(terms + lags + excerpt.pieces().len() + 1)? as f64 + 1.0);
    Some([gain * df2 / df1, df1, df2])
}

/// The frequency at which a sinusoid serves these channels best. The taper makes a peak's twice as uncertain.
fn refined(excerpts: [&Excerpt; 2], frequency: f64) -> f64 {
    let step = 0.2 / excerpts[0].longest() as f64;
    let [before, top, after] = [-step, 0.0, step].map(|offset| {
        let statistics = excerpts.iter().filter_map(|excerpt| f_statistic(excerpt, &[frequency + offset]));
        statistics.map(|[ratio, df1, df2]| (ratio * df1 / df2).ln_1p()).sum::<f64>()
    });
    let bend = 2.0 * top - before - after;
    let is_inside = bend > 0.0 && frequency + step < 0.5;
    if is_inside { frequency + step * (0.5 * (after - before) / bend).clamp(-1.0, 1.0) } else { frequency }
}

/// Whether a line is a harmonic of this period.
fn holds(period: f64, line: &Line, resolution: f64) -> bool {
    let cycles = line.frequency * period;
    (cycles - cycles.round()).abs() < SEASON_TOLERANCE * resolution * period
}

/// The shortest period of whole samples that holds the first line, and as many of the others as any does.
pub(super) fn season(lines: &[Line], resolution: f64) -> Option<usize> {
    let first = lines.first()?;
    let periods = (1..=SEASONAL_HARMONICS).map(|harmonic| (harmonic as f64 / first.frequency).round());
    let periods = periods
        .filter(|&period| period * resolution * FEWEST_CYCLES <= 1.0 && holds(period, first, resolution));
    let missed = |period: &f64| lines.iter().filter(|line| !holds(*period, line, resolution)).count();
    periods.min_by_key(missed).map(|period| period as usize)
}

/// The peaks that are the harmonics of one season, if together they predict two channels better than their
/// own lags do. One alone may not, because the lags that repeat the others repeat it too.
fn comb(excerpts: &[(usize, Excerpt)], mut peaks: Vec<Line>, resolution: f64) -> Option<Vec<Line>> {
    let period = season(&peaks, resolution)? as f64;
    peaks.retain(|peak| holds(period, peak, resolution));
    peaks.iter_mut().for_each(|peak| peak.frequency = (peak.frequency * period).round() / period);
    let frequencies: Vec<f64> = peaks.iter().map(|peak| peak.frequency).collect();
    let shows = |channel: &usize, chance: f64| {
        let excerpt = excerpts.iter().find(|(own, _)| own == channel);
        excerpt.is_some_and(|(_, excerpt)| passes(excerpt, &frequencies, chance / excerpts.len() as f64))
    };
    // The period and its harmonics were sought, so one channel must show them beyond what a search finds.
    let is_found = |channel: &usize| shows(channel, FALSE_ALARMS * resolution * resolution);
    if peaks.len() < 2 || !peaks[0].channels.iter().any(is_found) {
        return None;
    }
    peaks[0].channels.retain(|channel| shows(channel, FALSE_ALARMS));
    (peaks[0].channels.len() > 1).then_some(peaks)
}

fn passes(excerpt: &Excerpt, frequencies: &[f64], chance: f64) -> bool {
    f_statistic(excerpt, frequencies)
        .is_some_and(|[ratio, df1, df2]| ratio > LEAST_HEIGHT && f_tail(ratio, df1, df2) < chance)
}

/// The lines that two or more channels share, the highest first. Each has at least `cycles` in a piece.
pub(super) fn shared(excerpts: &[(usize, Excerpt)], cycles: f64) -> Vec<Line> {
    let [(_, first), _, ..] = excerpts else { return Vec::new() };
    let (family, resolution) = (excerpts.len() as f64, 1.0 / first.longest() as f64);
    let of_chance = |chance: f64| f_limit(chance, 2.0 * first.pieces().len() as f64, f64::INFINITY);
    let least = (of_chance(PEAK_CHANCE / family) / of_chance(0.5)).max(LEAST_HEIGHT);
    let lowest = (cycles * resolution * first.points()) as usize;
    let of_channel = |index: usize| peaks(index, &excerpts[index].1, lowest, least);
    let mut left: Vec<Peak> = (0..excerpts.len()).flat_map(of_channel).collect();
    left.sort_by(|one, other| other.height.total_cmp(&one.height));
    let (mut lines, mut tried) = (Vec::new(), Vec::new());
    while let Some(frequency) = left.first().map(|peak| peak.frequency).filter(|_| tried.len() < MOST_LINES) {
        let is_near = |peak: &mut Peak| (peak.frequency - frequency).abs() < resolution;
        let mut sharing: Vec<Peak> = left.extract_if(.., is_near).collect();
        let highest = sharing[0].index;
        sharing.sort_by_key(|peak| peak.index);
        sharing.dedup_by_key(|peak| peak.index);
        if sharing.len() < 2 {
            continue;
        }
        let channels = |peaks: &[Peak]| peaks.iter().map(|peak| excerpts[peak.index].0).collect();
        tried.push(Line { frequency, channels: channels(&sharing) });
        let passes = |index: usize, chance: f64| passes(&excerpts[index].1, &[frequency], chance / family);
        // The highest peak was sought among all frequencies, and the others only at its own.
        if !passes(highest, FALSE_ALARMS * resolution) {
            continue;
        }
        sharing.retain(|peak| peak.index == highest || passes(peak.index, FALSE_ALARMS));
        if let Some(other) = sharing.iter().find(|peak| peak.index != highest) {
            let frequency = refined([highest, other.index].map(|index| &excerpts[index].1), frequency);
            lines.push(Line { frequency, channels: channels(&sharing) });
        }
    }
    match comb(excerpts, tried, resolution) {
        Some(season) if season.len() > lines.len() => season,
        _ => lines,
    }
}
