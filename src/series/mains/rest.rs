//! What is left of a record as its lines are taken out, one after another.

use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

use super::envelope::{Basis, Line, carrier};
use super::survey::Sighting;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// Weights rise over this many cycles of the mains after an edge, or strong slow rhythms would leak into the fit.
const RAMP_CYCLES: f64 = 3.0;
/// Each envelope that is tried has this many times the terms of the last.
const GROWTH: f64 = 1.5;
/// The finest envelope has this many terms in a cycle of the furthest that a line may stray.
const TERMS_PER_CYCLE: f64 = 4.0;
/// Further terms must explain this many times their share of the background, whose level is only roughly known...
const PRICE: f64 = 1.5;
/// ...and this many standard deviations more.
const DEVIATIONS: f64 = 6.0;

pub(super) struct Rest {
    /// Each segment is centred.
    values: Vec<f64>,
    weights: Vec<f64>,
    channels: usize,
    trials: Vec<Range<usize>>,
    segments: Vec<Range<usize>>,
    longest: usize,
}

impl Rest {
    pub(super) fn new(series: &Series) -> Result<Self> {
        let ramp = RAMP_CYCLES * series.labels().fs / series.options.mains;
        let mut weights = limits::zeros("the hum", &[series.frames()])?;
        for segment in &series.segments {
            for frame in segment.clone() {
                let inside = (frame - segment.start).min(segment.end - 1 - frame) as f64 + 0.5;
                weights[frame] = (FRAC_PI_2 * (inside / ramp).min(1.0)).sin().powi(2);
            }
        }
        let mut rest = Self {
            values: limits::copied("the samples", &series.values)?,
            weights,
            channels: series.channels(),
            trials: limits::copied("the trials", &series.trials)?,
            segments: limits::copied("the trials", &series.segments)?,
            longest: series.longest_trial(),
        };
        rest.trials.retain(|trial| rest.weights[trial.clone()].iter().any(|&weight| weight > 0.0));
        rest.centre();
        Ok(rest)
    }

    fn span(&self, frames: &Range<usize>) -> Range<usize> {
        frames.start * self.channels..frames.end * self.channels
    }

    fn centre(&mut self) {
        for segment in &self.segments {
            let (span, weights) = (self.span(segment), &self.weights[segment.clone()]);
            let (values, total) = (&mut self.values[span], weights.iter().sum::<f64>());
            // Taking one frame away first keeps a constant channel exactly constant.
            let (origin, mut mean) = (values[..self.channels].to_vec(), vec![0.0; self.channels]);
            for (frame, weight) in values.chunks_exact_mut(self.channels).zip(weights) {
                add_scaled(frame, -1.0, &origin);
                add_scaled(&mut mean, weight / total, frame);
            }
            values.chunks_exact_mut(self.channels).for_each(|frame| add_scaled(frame, -1.0, &mean));
        }
    }

    fn fit(&self, basis: &Basis, trial: &Range<usize>) -> Result<(Vec<f64>, Vec<f64>)> {
        basis.fit(&self.values[self.span(trial)], &self.weights[trial.clone()], self.channels)
    }

    /// The line with the slowest envelope that leaves no hum in any channel; none if there is none to leave.
    pub(super) fn narrowest_line(
        &self,
        sighting: &Sighting,
        reach: f64,
        context: &Context,
    ) -> Result<Option<Line>> {
        let carrier = carrier(sighting.frequency, self.longest)?;
        let most = (TERMS_PER_CYCLE * reach * self.longest as f64).min(0.125 * self.longest as f64) + 2.0;
        let counts = std::iter::successors(Some(1.0), |count| Some((GROWTH * count).ceil()));
        let lines: Vec<Line> = (counts.take_while(|&count| count <= most))
            .map(|count| Line { frequency: sighting.frequency, density: count / self.longest as f64 })
            .collect();
        // For no line and then for each, its degrees of freedom and what it explains of each channel.
        let mut fits = vec![(0.0, vec![0.0; self.channels])];
        for line in &lines {
            let (mut freedom, mut explained) = (0.0, vec![0.0; self.channels]);
            for trial in &self.trials {
                let basis = Basis { carrier: &carrier[..trial.len()], terms: line.terms(trial.len()) };
                add_scaled(&mut explained, 1.0, &self.fit(&basis, trial)?.1);
                let weights = &self.weights[trial.clone()];
                let share =
                    weights.iter().map(|weight| weight * weight).sum::<f64>() / weights.iter().sum::<f64>();
                freedom += 2.0 * basis.terms as f64 * share;
                context.check()?;
            }
            fits.push((freedom, explained));
        }
        let improves = |(coarse, less): &(f64, Vec<f64>), (fine, more): &(f64, Vec<f64>)| {
            let chance = PRICE * (fine - coarse) + DEVIATIONS * (2.0 * (fine - coarse + 1.0)).sqrt();
            (0..self.channels)
                .any(|channel| more[channel] - less[channel] > chance * sighting.background[channel])
        };
        let enough =
            (0..fits.len()).find(|&index| !fits[index + 1..].iter().any(|fit| improves(&fits[index], fit)));
        // One step further takes what was too weak to be told from chance.
        Ok(enough.filter(|&index| index > 0).map(|index| lines[index.min(lines.len() - 1)]))
    }

    /// Takes what is left of a line out of this, and out of `samples`.
    pub(super) fn remove(&mut self, line: &Line, samples: &mut [f64], context: &Context) -> Result<()> {
        let carrier = carrier(line.frequency, self.longest)?;
        for trial in &self.trials {
            let basis = Basis { carrier: &carrier[..trial.len()], terms: line.terms(trial.len()) };
            let (coefficients, span) = (self.fit(&basis, trial)?.0, self.span(trial));
            basis.add(-1.0, &coefficients, &mut self.values[span.clone()], self.channels);
            basis.add(-1.0, &coefficients, &mut samples[span], self.channels);
            context.check()?;
        }
        self.centre();
        Ok(())
    }

    /// Puts into a line's notch what the same fit finds on each side of it.
    pub(super) fn refill(&self, line: &Line, samples: &mut [f64], context: &Context) -> Result<()> {
        let own = carrier(line.frequency, self.longest)?;
        for trial in &self.trials {
            let basis = Basis { carrier: &own[..trial.len()], terms: line.terms(trial.len()) };
            let distance = (basis.terms + 1) as f64 / trial.len() as f64;
            // Further off, the spectrum is another one.
            let is_near = |side: &f64| distance < 0.5 * line.frequency && side + 0.5 * distance < 0.5;
            let sides: Vec<f64> =
                [line.frequency - distance, line.frequency + distance].into_iter().filter(is_near).collect();
            for &side in &sides {
                let beside = Basis { carrier: &carrier(side, trial.len())?, terms: basis.terms };
                let share = (sides.len() as f64).sqrt().recip();
                basis.add(share, &self.fit(&beside, trial)?.0, &mut samples[self.span(trial)], self.channels);
            }
            context.check()?;
        }
        Ok(())
    }
}
