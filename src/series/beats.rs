//! Heartbeats as they come: the rate, and the beats that are out of rhythm, from the intervals.
//!
//! An interval is judged against the median of those around it, by a limit that follows the record's own
//! variability (as in Lipponen and Tarvainen 2019), but for an early beat never passes the customary 20%.

use std::ops::RangeInclusive;

use super::{Omission, Series, SeriesOptions};
use crate::choice::{Choice, choices};
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::warning::{Detail, Warning, WarningKind};

/// The median interval of any mammal, in seconds: from a shrew to a whale.
const MAMMALS: RangeInclusive<f64> = 0.03..=15.0;
/// The intervals on each side whose median is the rhythm.
const NEIGHBOURS: usize = 5;
/// The limit, in median deviations from the rhythm...
const DEVIATIONS: f64 = 5.2;
/// ...is kept within these shares of the rhythm. Frequent ectopy would otherwise raise it and hide itself.
const LIMITS: (f64, f64) = (0.1, 0.2);
/// A late beat is allowed this many times as much, because a healthy heart slows at once as a breath ends.
const LATE: f64 = 1.5;
/// No sinus rhythm strays further than this.
const MOST_SWING: f64 = 0.4;
/// An interval this many times the rhythm is longer than the pause after a premature beat.
const MISSED: f64 = 1.7;
/// A record should have this share of good beats, and this many: about a minute's.
const ENOUGH: (f64, usize) = (0.9, 60);
/// A rate that was given may differ by this share from that of the intervals.
const RATE_TOLERANCE: f64 = 0.1;

/// The unit of heartbeat intervals.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BeatUnit {
    /// Told from the size of the intervals.
    #[default]
    Auto = 0,
    /// Milliseconds.
    Milliseconds = 1,
    /// Seconds.
    Seconds = 2,
}

choices!(BeatUnit, "beat_unit": Auto "auto", Milliseconds "ms", Seconds "s");

impl SeriesOptions {
    pub(super) fn check_beats(&self, channels: usize) -> Result<()> {
        ensure!(
            self.beats.is_some() || self.beat_unit == BeatUnit::Auto,
            InvalidArgument,
            "beat_unit is set, but no channel holds beats; set beats to the channel of the intervals"
        );
        self.labels.check_set("option beats", self.beats.as_slice(), &mut vec![None; channels])
    }
}

fn is_interval(value: &f64) -> bool {
    value.is_finite() && *value > 0.0
}

/// Of the values that are not NaN; NaN if there is none.
fn median(values: impl Iterator<Item = f64>, scratch: &mut Vec<f64>) -> f64 {
    scratch.clear();
    scratch.extend(values.filter(|value| !value.is_nan()));
    let middle = scratch.len() / 2;
    if scratch.is_empty() { f64::NAN } else { *scratch.select_nth_unstable_by(middle, f64::total_cmp).1 }
}

/// Why each interval of a trial is left out, if it is. Those that are missing are NaN.
fn judge(intervals: &[f64], scratch: &mut Vec<f64>) -> Vec<Option<Omission>> {
    let around = |beat: usize| {
        let first = beat.saturating_sub(NEIGHBOURS).min(intervals.len().saturating_sub(2 * NEIGHBOURS + 1));
        intervals[first..].iter().take(2 * NEIGHBOURS + 1).copied()
    };
    let rhythm: Vec<f64> = (0..intervals.len()).map(|beat| median(around(beat), scratch)).collect();
    let offset = |beat: usize| intervals[beat] / rhythm[beat] - 1.0;
    let usual = median((0..intervals.len()).map(|beat| offset(beat).abs()), scratch);
    let limit = (DEVIATIONS * usual).clamp(LIMITS.0, LIMITS.1);
    // Deep breathing swings the intervals as far as an ectopic beat does, but not at a stroke.
    let is_aberrant = |beat: usize| {
        let limit = if offset(beat) < 0.0 { limit } else { LATE * limit };
        let mut beside = intervals[beat.saturating_sub(1)..].iter().take(2 + usize::from(beat > 0));
        let is_abrupt = beside.any(|other| (other - intervals[beat]).abs() > limit * rhythm[beat]);
        offset(beat).abs() > if is_abrupt { limit } else { MOST_SWING }
    };
    let reason = |beat: usize| {
        let follows_premature = beat > 0 && is_aberrant(beat - 1) && offset(beat - 1) < 0.0;
        match intervals[beat] {
            interval if interval.is_nan() => Some(Omission::Missing),
            _ if follows_premature => Some(Omission::Ectopic),
            interval if interval > MISSED * rhythm[beat] => Some(Omission::MissedBeat),
            _ => is_aberrant(beat).then_some(Omission::Ectopic),
        }
    };
    (0..intervals.len()).map(reason).collect()
}

impl Series {
    /// Notes the beats to leave out, and sets the rate from the others.
    pub(super) fn read_beats(&mut self, context: &Context) -> Result<()> {
        let Some(channel) = self.options.beats else { return Ok(()) };
        limits::ensure_memory("the beats", &[4, self.frames()])?;
        let column = self.values.iter().skip(channel).step_by(self.channels);
        let intervals: Vec<f64> =
            column.map(|value| if is_interval(value) { *value } else { f64::NAN }).collect();
        let mut scratch = Vec::new();
        let seconds = self.seconds_per_unit(channel, median(intervals.iter().copied(), &mut scratch))?;
        let (mut good, mut duration) = (0, 0.0);
        for index in 0..self.trials.len() {
            let trial = self.trials[index].clone();
            for (frame, reason) in trial.clone().zip(judge(&intervals[trial], &mut scratch)) {
                match reason {
                    Some(reason) => self.note(frame, Some(channel), reason)?,
                    None => (good, duration) = (good + 1, duration + seconds * intervals[frame]),
                }
            }
            context.check()?;
        }
        let (beats, name) = (self.frames(), self.labels().channel(channel));
        ensure!(
            good > 0,
            TooFewSamples,
            "none of the {beats} beats in {name} is in rhythm; leave this record out"
        );
        if (good as f64) < ENOUGH.0 * beats as f64 || good < ENOUGH.1 {
            let message = format!(
                "only {good} of the {beats} beats in {name} are in rhythm, where {} and {}% are needed to trust \
                 the result; leave this record out, or use a longer or steadier stretch",
                ENOUGH.1,
                100.0 * ENOUGH.0
            );
            let warning = Warning::new(WarningKind::FewBeats, message);
            context.raise(warning.with(Detail::Channel, channel).with(Detail::Count, good));
        }
        self.adopt_rate(good as f64 / duration, &name)
    }

    fn seconds_per_unit(&self, channel: usize, typical: f64) -> Result<f64> {
        let (name, unit) = (self.labels().channel(channel), self.options.beat_unit);
        ensure!(
            !typical.is_nan(),
            InvalidArgument,
            "{name} holds no positive number; set beats to the channel of the intervals, as they were measured"
        );
        let units = [(BeatUnit::Milliseconds, 1e-3), (BeatUnit::Seconds, 1.0)];
        let fits = |(own, seconds): &(BeatUnit, f64)| {
            (unit == BeatUnit::Auto || unit == *own) && MAMMALS.contains(&(typical * seconds))
        };
        units.into_iter().find(fits).map(|(_, seconds)| seconds).ok_or_else(|| {
            let unit = if unit == BeatUnit::Auto { "s or ms" } else { unit.name() };
            error!(
                InvalidArgument,
                "the intervals in {name} are about {typical}, which is no heartbeat in {unit}; \
                 check beats and beat_unit"
            )
        })
    }

    fn adopt_rate(&mut self, rate: f64, name: &str) -> Result<()> {
        let labels = &mut self.options.labels;
        if !labels.knows_rate() {
            (labels.fs, labels.has_rate) = (rate, true);
        }
        ensure!(
            (labels.fs / rate - 1.0).abs() <= RATE_TOLERANCE,
            InvalidArgument,
            "the sampling rate is given as {}, but {name} has {rate:.3} beats a second; \
             drop fs, which follows from the beats",
            labels.fs
        );
        Ok(())
    }
}
