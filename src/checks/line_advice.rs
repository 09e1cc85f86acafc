//! What shared lines are, and so what removes them: mains hum, a season, or some other rhythm.

use super::excerpt::Excerpt;
use super::lines::{self, FEWEST_CYCLES, Line, season};
use super::{Purpose, warning_of};
use crate::series::{Series, SeriesOptions};
use crate::warning::{Warning, WarningKind};

/// The guarded test forgets a wave with fewer cycles in a piece than these.
const FEWEST_GUARDED_CYCLES: f64 = 8.0;
/// The power lines of the world, and how far off they may be, in hertz.
const MAINS: [f64; 2] = [50.0, 60.0];
const MAINS_TOLERANCE: f64 = 0.5;
/// Below this many hertz a line is more likely the body's own than an alias of a harmonic.
const FASTEST_RHYTHM: f64 = 45.0;

/// Which of the lines of this mains a frequency is, from 0 for the fundamental.
fn harmonic(mains: f64, frequency: f64, resolution: f64, series: &Series) -> Option<usize> {
    let options = SeriesOptions { mains, labels: series.labels().clone(), ..SeriesOptions::default() };
    let tolerance = MAINS_TOLERANCE / series.labels().fs + resolution;
    options.mains_lines().iter().position(|line| (line - frequency).abs() < tolerance)
}

fn mains(line: &Line, resolution: f64, series: &Series) -> Option<f64> {
    let fs = series.labels().fs;
    let matching = |mains: f64| {
        let harmonic = harmonic(mains, line.frequency, resolution, series)?;
        (fs > mains && (harmonic == 0 || line.frequency * fs > FASTEST_RHYTHM)).then_some((harmonic, mains))
    };
    MAINS.into_iter().filter_map(matching).min_by_key(|(harmonic, _)| *harmonic).map(|(_, mains)| mains)
}

pub(super) fn warning(excerpts: &[(usize, Excerpt)], series: &Series, purpose: Purpose) -> Option<Warning> {
    let resolution = 1.0 / excerpts.first()?.1.longest() as f64;
    let options = &series.options;
    let mut lines =
        lines::shared(excerpts, if purpose.is_guarded() { FEWEST_GUARDED_CYCLES } else { FEWEST_CYCLES });
    let is_given = |line: &Line| harmonic(options.mains, line.frequency, resolution, series).is_some();
    lines.retain(|line| !(purpose.is_guarded() && is_given(line)));
    let hum = lines.iter().find_map(|line| Some((line, mains(line, resolution, series)?)));
    let line = hum.map(|(line, _)| line).or(lines.first())?;
    let at = super::frequency(line.frequency, 4, series);
    let by_hand = "give its sine and cosine as covariates";
    let period = season(&lines, resolution)
        .filter(|period| options.season == 0 || !options.season.is_multiple_of(*period));
    let (what, cure) = match (hum, period) {
        (Some((_, mains)), _) if options.mains == mains => {
            (format!("what is left of a hum of {mains} Hz"), purpose.cure(by_hand))
        }
        (Some((_, mains)), _) => (format!("a hum of {mains} Hz"), format!("set mains to {mains}")),
        (None, Some(period)) => (format!("a season of {period} samples"), format!("set season to {period}")),
        (None, None) => (format!("a narrow line at {at}"), by_hand.to_owned()),
    };
    let may_be_hum = period.is_none() && !super::wording::has_rate(series);
    let hint = if may_be_hum { " (if it is mains hum, give fs and mains)" } else { "" };
    warning_of(WarningKind::SharedLine, &line.channels, series, |named| {
        format!("{named} share {what}, and that makes false links; {cure}{hint}")
    })
}
