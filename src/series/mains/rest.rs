//! What is left of a record as its lines are taken out, one after another.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use super::envelope::{Basis, Line, carrier};
use super::survey::Sighting;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// Hum may be a thousand times the signal, so its fit is hardly shrunk.
const RIDGE: f64 = 1e-9;
/// Beside a gap, large coefficients that cancel at one frequency would not do so when moved to another.
const RIDGE_TO_MOVE: f64 = 2e-5;
/// A notch that is wider than this share of its frequency is poorly filled from its sides.
const WIDEST_SPARE: f64 = 0.25;
/// Each envelope that is tried has this many times the terms of the last.
const GROWTH: f64 = 1.5;
/// Further terms must explain this many times their share of the background, whose level is only roughly known...
const PRICE: f64 = 1.5;
/// ...and this many standard deviations more.
const DEVIATIONS: f64 = 6.0;

pub(super) struct Rest {
    /// Each segment is centred, and gaps are NaN.
    values: Vec<f64>,
    /// Whether they are steps, as they are when slow rhythms are so strong that they would leak into the fit.
    is_differenced: bool,
    channels: usize,
    trials: Vec<Range<usize>>,
    segments: Vec<Range<usize>>,
    longest: usize,
}

impl Rest {
    /// `fundamental` is in cycles per sample.
    pub(super) fn new(series: &Series, fundamental: f64) -> Result<Self> {
        let mut rest = Self {
            values: limits::copied("the samples", &series.values)?,
            is_differenced: false,
            channels: series.channels(),
            trials: limits::copied("the trials", &series.trials)?,
            segments: limits::copied("the trials", &series.segments)?,
            longest: series.longest_trial(),
        };
        rest.trials.retain(|trial| !trial.is_empty());
        rest.centre();
        if rest.gains_by_steps(fundamental) {
            rest.difference();
        }
        Ok(rest)
    }

    fn span(&self, frames: &Range<usize>) -> Range<usize> {
        frames.start * self.channels..frames.end * self.channels
    }

    /// Whether steps keep more of the hum than they do of the typical channel.
    fn gains_by_steps(&self, fundamental: f64) -> bool {
        let votes = (0..self.channels).map(|channel| {
            let column = self.values.iter().skip(channel).step_by(self.channels);
            let pairs = column.clone().zip(column.skip(1)).filter(|(one, next)| !(*one - *next).is_nan());
            let (squares, steps) = pairs.fold((0.0, 0.0), |(squares, steps), (one, next)| {
                (squares + one * one, steps + (one - next).powi(2))
            });
            (squares * (2.0 - 2.0 * (TAU * fundamental).cos())).total_cmp(&steps) as i32
        });
        votes.sum::<i32>() > 0
    }

    fn difference(&mut self) {
        let channels = self.channels;
        for segment in &mut self.segments {
            for index in ((segment.start + 1) * channels..segment.end * channels).rev() {
                self.values[index] -= self.values[index - channels];
            }
            self.values[segment.start * channels..][..channels].fill(f64::NAN);
            segment.start += 1;
        }
        self.segments.retain(|segment| !segment.is_empty());
        self.is_differenced = true;
        self.centre();
    }

    fn centre(&mut self) {
        for segment in &self.segments {
            let span = self.span(segment);
            let values = &mut self.values[span];
            // Taking one frame away first keeps a constant channel exactly constant.
            let (origin, mut mean) = (values[..self.channels].to_vec(), vec![0.0; self.channels]);
            for frame in values.chunks_exact_mut(self.channels) {
                add_scaled(frame, -1.0, &origin);
                add_scaled(&mut mean, 1.0 / segment.len() as f64, frame);
            }
            values.chunks_exact_mut(self.channels).for_each(|frame| add_scaled(frame, -1.0, &mean));
        }
    }

    /// The amplitude that the values keep of a sinusoid in the samples.
    fn gain(&self, frequency: f64) -> f64 {
        if self.is_differenced { 2.0 * (PI * frequency).sin() } else { 1.0 }
    }

    fn basis<'a>(&self, line: &Line, carrier: &'a [(f64, f64)], trial: &Range<usize>) -> Basis<'a> {
        let terms = line.terms(trial.len());
        Basis { carrier: &carrier[..trial.len()], terms, is_differenced: self.is_differenced }
    }

    fn fit(&self, basis: &Basis, trial: &Range<usize>, ridge: f64) -> Result<(Vec<f64>, Vec<f64>)> {
        basis.fit(&self.values[self.span(trial)], self.channels, ridge)
    }

    /// The number of coefficients that a line has in each channel.
    pub(super) fn freedom(&self, line: &Line) -> f64 {
        self.trials.iter().map(|trial| 2.0 * line.terms(trial.len()) as f64).sum()
    }

    /// The line with the slowest envelope that leaves no hum in any channel; none if there is none to leave.
    pub(super) fn narrowest_line(
        &self,
        sighting: &Sighting,
        densest: f64,
        context: &Context,
    ) -> Result<Option<Line>> {
        let carrier = carrier(sighting.frequency, self.longest)?;
        let most = densest.min(0.125) * self.longest as f64 + 2.0;
        let counts = std::iter::successors(Some(1.0), |count| Some((GROWTH * count).ceil()));
        let lines: Vec<Line> = (counts.take_while(|&count| count <= most))
            .map(|count| Line { frequency: sighting.frequency, density: count / self.longest as f64 })
            .collect();
        // For no line and then for each, its degrees of freedom and what it explains of each channel.
        let mut fits = vec![(0.0, vec![0.0; self.channels])];
        for line in &lines {
            let mut explained = vec![0.0; self.channels];
            for trial in &self.trials {
                let squares = self.fit(&self.basis(line, &carrier, trial), trial, RIDGE)?.1;
                add_scaled(&mut explained, self.gain(line.frequency).powi(-2), &squares);
                context.check()?;
            }
            fits.push((self.freedom(line), explained));
        }
        let improves = |(coarse, less): &(f64, Vec<f64>), (fine, more): &(f64, Vec<f64>)| {
            let chance = PRICE * (fine - coarse) + DEVIATIONS * (2.0 * (fine - coarse + 1.0)).sqrt();
            (0..self.channels)
                .any(|channel| more[channel] - less[channel] > chance * sighting.background[channel])
        };
        let enough =
            (0..fits.len()).find(|&index| !fits[index + 1..].iter().any(|fit| improves(&fits[index], fit)));
        let Some(enough) = enough.and_then(|index| index.checked_sub(1)) else { return Ok(None) };
        // One step further takes what was too weak to be told from chance.
        let further = lines.get(enough + 1).filter(|line| line.density <= WIDEST_SPARE * line.frequency);
        Ok(Some(*further.unwrap_or(&lines[enough])))
    }

    /// Takes what is left of a line out of this, and out of `samples`.
    pub(super) fn remove(&mut self, line: &Line, samples: &mut [f64], context: &Context) -> Result<()> {
        let carrier = carrier(line.frequency, self.longest)?;
        for trial in &self.trials {
            let basis = self.basis(line, &carrier, trial);
            let (coefficients, span) = (self.fit(&basis, trial, RIDGE)?.0, self.span(trial));
            basis.add(-1.0, &coefficients, &mut self.values[span.clone()], self.channels);
            Basis { is_differenced: false, ..basis }.add(
                -1.0,
                &coefficients,
                &mut samples[span],
                self.channels,
            );
            context.check()?;
        }
        self.centre();
        Ok(())
    }

    /// Puts into a line's notch what the same fit finds on each side of it.
    pub(super) fn refill(&self, line: &Line, samples: &mut [f64], context: &Context) -> Result<()> {
        let own = carrier(line.frequency, self.longest)?;
        for trial in &self.trials {
            let basis = Basis { is_differenced: false, ..self.basis(line, &own, trial) };
            let distance = basis.terms as f64 / trial.len() as f64;
            let is_near = |side: &f64| (side - 0.25).abs() + 0.5 * distance < 0.25;
            let sides: Vec<f64> =
                [line.frequency - distance, line.frequency + distance].into_iter().filter(is_near).collect();
            for &side in &sides {
                let carrier = carrier(side, trial.len())?;
                let beside = self.basis(line, &carrier, trial);
                let share = self.gain(side) / self.gain(line.frequency) / (sides.len() as f64).sqrt();
                basis.add(
                    share,
                    &self.fit(&beside, trial, RIDGE_TO_MOVE)?.0,
                    &mut samples[self.span(trial)],
                    self.channels,
                );
            }
            context.check()?;
        }
        Ok(())
    }
}
