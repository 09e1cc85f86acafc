//! Removes mains hum.
//!
//! Each line that a channel shows is fitted as a sinusoid whose amplitude and phase change smoothly, and no
//! faster than they must. Two things keep that from making links. Every channel goes through the same linear
//! operation, and none sees another's samples. And the notch that the fit leaves, which the lags of any
//! correlated channel would predict, is filled from the frequencies beside it.

mod envelope;
mod rest;
mod survey;

use envelope::Line;
use rest::Rest;
use survey::Survey;

use super::{Series, SeriesOptions};
use crate::context::Context;
use crate::error::{Result, ensure};

/// Harmonics past the Nyquist frequency come back as aliases, which are looked for up to this one.
const ALIASED_HARMONICS: usize = 7;
/// Later aliases are weak, and so need few terms.
const STRONG_HARMONICS: usize = 3;
/// The finest envelope has this many terms in a cycle of the furthest that a line may stray.
const TERMS_PER_CYCLE: f64 = 4.0;
/// A harmonic that no channel shows is removed only if that takes no more than this share of the samples.
const WIDEST_UNSEEN: f64 = 0.03;
const MOST_HARMONICS: usize = 40;
/// The share of its frequency by which the mains may be off: 0.5 Hz of 50.
const STRAY: f64 = 0.01;
const SWEEPS: usize = 3;

impl SeriesOptions {
    pub(crate) fn check_mains(&self) -> Result<()> {
        let mains = self.mains;
        ensure!(
            mains == 0.0 || (mains.is_finite() && mains >= 1.0),
            InvalidArgument,
            "mains is {mains}; give the frequency of the power line in hertz, such as 50 or 60, or 0 for none"
        );
        ensure!(
            mains == 0.0 || self.beats.is_none(),
            InvalidArgument,
            "a series of heartbeats is not sampled evenly, so hum has no frequency in it; drop mains"
        );
        ensure!(
            mains == 0.0 || self.labels.knows_rate(),
            InvalidArgument,
            "mains is in hertz, but the sampling rate was not given; set fs"
        );
        ensure!(
            mains == 0.0 || self.harmonics().next().is_some_and(|(harmonic, _)| harmonic == 1),
            InvalidArgument,
            "at a rate of {}, hum at {mains} Hz looks like a slow drift, and cannot be told from it; \
             check fs, or drop mains",
            self.labels.fs
        );
        Ok(())
    }

    /// Each harmonic that may show, and where it does, in cycles per sample.
    fn harmonics(&self) -> impl Iterator<Item = (usize, f64)> {
        let step = self.mains / self.labels.fs;
        let stray = STRAY * step;
        let count =
            if step > 0.0 { ((0.5 / step) as usize).clamp(ALIASED_HARMONICS, MOST_HARMONICS) } else { 0 };
        (1..=count)
            .map(move |harmonic| (harmonic, folded(harmonic as f64 * step)))
            .filter(move |&(harmonic, line)| line > 2.0 * harmonic as f64 * stray)
    }

    /// The distinct lines at which hum is likely, in cycles per sample, for when there is no record to look at.
    pub(crate) fn mains_lines(&self) -> Vec<f64> {
        let step = self.mains / self.labels.fs;
        let is_likely = |&(harmonic, _): &(usize, f64)| {
            harmonic <= STRONG_HARMONICS || (harmonic <= ALIASED_HARMONICS && harmonic as f64 * step <= 0.5)
        };
        let mut lines: Vec<f64> = Vec::new();
        for (_, line) in self.harmonics().filter(is_likely) {
            if lines.iter().all(|other| (other - line).abs() > STRAY * step) {
                lines.push(line);
            }
        }
        lines
    }
}

fn folded(cycles: f64) -> f64 {
    (cycles - cycles.round()).abs()
}

impl Series {
    /// The lines of hum that this record had, in cycles per sample.
    pub(crate) fn mains_lines(&self) -> Vec<f64> {
        self.hum.clone()
    }

    pub(super) fn remove_hum(&mut self, context: &Context) -> Result<()> {
        if self.options.mains == 0.0 {
            return Ok(());
        }
        let step = self.options.mains / self.options.labels.fs;
        let stray = STRAY * step;
        let survey = Survey::new(self, stray, context)?;
        let mut rest = Rest::new(self, folded(step))?;
        let mut lines: Vec<Line> = Vec::new();
        let is_seen = survey.look(folded(step), stray).stands_out;
        for (harmonic, nominal) in self.options.harmonics() {
            let reach = harmonic as f64 * stray;
            if lines.iter().any(|line| (line.frequency - nominal).abs() < stray) {
                continue;
            }
            let sighting = survey.look(nominal, reach);
            // A harmonic that is too weak to show in any one channel, or whose wandering is, can still link them.
            let expected = lines.first().filter(|_| harmonic <= STRONG_HARMONICS).map(|first| Line {
                frequency: folded(harmonic as f64 * first.frequency),
                density: (0.5 * (harmonic + 1) as f64 * first.density).min(TERMS_PER_CYCLE * reach),
            });
            // An alias may fall among the body's rhythms, so its envelope must keep pace with the fundamental's.
            let densest = match lines.first() {
                Some(first) if harmonic as f64 * step > 0.5 => {
                    first.density * if harmonic <= STRONG_HARMONICS { 1.5 * harmonic as f64 } else { 2.0 }
                }
                _ => TERMS_PER_CYCLE * reach,
            };
            let found = match sighting.stands_out || harmonic == 1 {
                true => rest.narrowest_line(&sighting, densest.min(TERMS_PER_CYCLE * reach), context)?,
                false => None,
            };
            let is_narrow = |line: &Line| rest.freedom(line) <= WIDEST_UNSEEN * self.usable_frames() as f64;
            let line = match (found, expected) {
                (Some(found), Some(expected)) => {
                    Some(Line { density: found.density.max(expected.density), ..found })
                }
                (Some(found), None) => Some(found),
                (None, Some(expected)) => Some(expected).filter(|line| is_seen && is_narrow(line)),
                // The user has said that there is hum, and a little of it can be too weak to see.
                (None, None) => (harmonic == 1).then(|| Line::steady(sighting.frequency)),
            };
            if let Some(line) = line {
                rest.remove(&line, &mut self.values, context)?;
                lines.push(line);
            }
        }
        // Each fit took a little of the other lines, and of the level.
        for line in lines.iter().cycle().take(SWEEPS * lines.len()) {
            rest.remove(line, &mut self.values, context)?;
        }
        lines.iter().try_for_each(|line| rest.refill(line, &mut self.values, context))?;
        // What fills a notch is in the record twice, which adds two to the variance of a sum of products.
        let refilled: f64 = lines.iter().map(|line| rest.freedom(line)).sum();
        self.inflation = 1.0 + 2.0 * (refilled / self.usable_frames() as f64).min(0.5);
        self.hum = lines.iter().map(|line| line.frequency).collect();
        Ok(())
    }
}
