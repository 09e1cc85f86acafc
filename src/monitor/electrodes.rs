//! Judges each frame: which channels are at fault, and whether the rest of it can be used.

use super::options::Design;
use super::whitener::{STAGES, Verdict, Whitener};
use crate::choice::choices;
use crate::error::Result;
use crate::limits;
use crate::numerics::vector::vectorised;

/// So many equal samples are flat, and so many equal steps of two channels are a bridge.
const RUN: f64 = 32.0;
/// Two steps are equal within this share of a typical error of prediction.
const BRIDGE: f64 = 0.1;
/// The share of the window that one channel's jumps may cost the others.
const PATIENCE: f64 = 0.25;
/// The fourth power of a larger sample could overflow.
const LARGEST: f64 = 1e60;

/// Whether a monitor uses a channel, or why not. A fault is named until it has left the window.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ChannelState {
    /// It is in use.
    #[default]
    Good = 0,
    /// The caller masked it.
    Masked = 1,
    /// It gave NaN or Inf.
    NotFinite = 2,
    /// It stood still.
    Flat = 3,
    /// It stood still at its highest or lowest value, or reached the rail.
    Railed = 4,
    /// It moved as one with another channel.
    Bridged = 5,
    /// It jumped or spiked too often.
    Jumping = 6,
    /// It is a combination of earlier channels, as the last one is under an average reference.
    Collinear = 7,
}

choices!(ChannelState, "channel_state": Good "good", Masked "masked", NotFinite "not_finite", Flat "flat",
    Railed "railed", Bridged "bridged", Jumping "jumping", Collinear "collinear");

/// A usable frame: each channel's step from the frame before, and its error of prediction. Both are 0 for a
/// channel that is out.
pub(super) struct Frame<'a> {
    pub(super) steps: &'a [f64],
    pub(super) errors: &'a [f64],
    /// Whether a channel has a spike, so that no row may predict this frame or predict from it.
    pub(super) has_spike: bool,
}

#[derive(Clone, Default)]
struct Electrode {
    is_masked: bool,
    last: Option<f64>,
    extremes: Option<(f64, f64)>,
    repeats: f64,
    whitener: Whitener,
    verdict: Verdict,
    last_jump: u64,
    /// The frames that its jumps have cost of late.
    lost: f64,
    fault: ChannelState,
    /// Whether it is at fault now, or has not settled since.
    is_out: bool,
    back_at: u64,
}

impl Electrode {
    /// The fault that this sample shows by itself, if any.
    fn inspect(&mut self, sample: f64, rail: f64) -> Option<ChannelState> {
        if self.is_masked {
            return Some(ChannelState::Masked);
        }
        if sample.is_nan() || sample.abs() > LARGEST {
            return Some(ChannelState::NotFinite);
        }
        let (low, high) = self.extremes.unwrap_or((sample, sample));
        self.extremes = Some((low.min(sample), high.max(sample)));
        self.repeats = if self.last == Some(sample) { self.repeats + 1.0 } else { 0.0 };
        let is_still = self.repeats >= RUN;
        if sample.abs() >= rail || (is_still && low < high && (sample == low || sample == high)) {
            return Some(ChannelState::Railed);
        }
        is_still.then_some(ChannelState::Flat)
    }
}

pub(super) struct Electrodes {
    all: Vec<Electrode>,
    steps: Vec<f64>,
    errors: Vec<f64>,
    /// For bridges: how near another channel's step must be, and for each pair how long it has been so.
    tolerances: Vec<f64>,
    runs: Vec<f64>,
    longest_runs: Vec<f64>,
    clock: u64,
    rail: f64,
    span: u64,
    /// The frames that one jump costs, and one spike.
    jump_cost: u64,
    spike_cost: u64,
}

impl Electrodes {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let channels = design.layout.channels;
        Ok(Self {
            all: vec![Electrode::default(); channels],
            steps: vec![0.0; channels],
            errors: vec![0.0; channels],
            tolerances: vec![0.0; channels],
            runs: limits::zeros("the monitor", &[channels, channels])?,
            longest_runs: vec![0.0; channels],
            clock: 0,
            rail: design.rail,
            span: design.span(),
            jump_cost: (design.reach() + STAGES) as u64,
            spike_cost: design.layout.order as u64 + 1,
        })
    }

    pub(super) fn mask(&mut self, channel: usize, is_masked: bool) {
        self.all[channel].is_masked = is_masked;
    }

    pub(super) fn reset(&mut self) {
        self.all
            .iter_mut()
            .for_each(|one| *one = Electrode { is_masked: one.is_masked, ..Default::default() });
        self.runs.fill(0.0);
        self.clock = 0;
    }

    /// No step leads from the last frame to the next.
    pub(super) fn interrupt(&mut self) {
        for one in &mut self.all {
            one.last = None;
            one.whitener.interrupt();
        }
    }

    pub(super) fn write_states(&self, states: &mut [ChannelState]) {
        for (state, one) in states.iter_mut().zip(&self.all) {
            *state = match one {
                Electrode { is_masked: true, .. } => ChannelState::Masked,
                _ if self.clock < one.back_at => one.fault,
                _ => ChannelState::Good,
            };
        }
    }

    /// None for a gap: a frame that is missing, or in which a channel in use has jumped or has not settled.
    pub(super) fn judge(&mut self, sample: impl Fn(usize) -> f64) -> Option<Frame<'_>> {
        self.clock += 1;
        if self.all.iter().enumerate().all(|(channel, one)| one.is_masked || !sample(channel).is_finite()) {
            self.interrupt();
            return None;
        }
        for (channel, one) in self.all.iter_mut().enumerate() {
            let sample = sample(channel);
            let fault = one.inspect(sample, self.rail);
            let step = one.last.filter(|_| fault.is_none()).map(|last| sample - last);
            one.last = Some(sample).filter(|sample| sample.abs() <= LARGEST);
            one.verdict = step.map_or(Verdict::Unsettled, |step| one.whitener.follow(step));
            let error = one.verdict.error();
            if let Some(fault) = fault {
                // Its gain and spectrum may be new when it comes back.
                one.whitener = Whitener::default();
                (one.fault, one.is_out) = (fault, true);
            } else if error.is_some() {
                one.is_out = false;
            }
            self.steps[channel] = step.unwrap_or(0.0);
            self.errors[channel] = error.unwrap_or(f64::NAN);
            self.tolerances[channel] = if error.is_some() { BRIDGE * one.whitener.typical() } else { 0.0 };
        }
        self.count_runs();
        self.blame_jumps();
        let (mut is_usable, mut has_spike) = (true, false);
        for (channel, one) in self.all.iter_mut().enumerate() {
            if self.longest_runs[channel] >= RUN {
                (one.fault, one.is_out) = (ChannelState::Bridged, true);
            }
            if one.is_out {
                one.back_at = self.clock + self.span;
                (self.steps[channel], self.errors[channel]) = (0.0, 0.0);
            }
            has_spike |= !one.is_out && matches!(one.verdict, Verdict::Spike(_));
            is_usable &= !self.errors[channel].is_nan();
        }
        is_usable.then_some(Frame { steps: &self.steps, errors: &self.errors, has_spike })
    }

    fn count_runs(&mut self) {
        let Self { steps, tolerances, runs, longest_runs, .. } = self;
        vectorised(
            #[inline(always)]
            || {
                longest_runs.fill(0.0);
                for (channel, runs) in runs.chunks_exact_mut(steps.len()).enumerate() {
                    let (step, tolerance) = (steps[channel], tolerances[channel]);
                    // A channel is no bridge to itself.
                    runs[channel] = -1.0;
                    let others = steps.iter().zip(&*tolerances).zip(longest_runs.iter_mut());
                    for (run, ((other, other_tolerance), longest)) in runs.iter_mut().zip(others) {
                        let distance = (step - other).abs();
                        *run = if (distance < tolerance) & (distance < *other_tolerance) {
                            *run + 1.0
                        } else {
                            0.0
                        };
                        *longest = if *run > *longest { *run } else { *longest };
                    }
                }
            },
        );
    }

    /// Jumps and spikes cost all channels frames, so a channel that keeps having its own is taken out.
    fn blame_jumps(&mut self) {
        let cost = |one: &Electrode| match one.verdict {
            Verdict::Jump => self.jump_cost,
            Verdict::Spike(_) => self.spike_cost,
            _ => 0,
        };
        let together = self.all.iter().filter(|one| cost(one) > 0).count() as f64;
        let most = (PATIENCE * self.span as f64).max(2.0 * self.jump_cost as f64);
        for one in &mut self.all {
            // Less than a frame is dropped, since a number that fades for ever becomes subnormal and slow.
            one.lost = if one.lost > 1.0 { one.lost * (1.0 - 1.0 / self.span as f64) } else { 0.0 };
            if cost(one) > 0 {
                one.lost += cost(one).min(self.clock - one.last_jump) as f64 / together;
                one.last_jump = self.clock;
            }
            if one.lost > most {
                (one.fault, one.is_out) = (ChannelState::Jumping, true);
            }
        }
    }
}
