//! Tells a column of times, periods or row numbers from a signal, even from one that only rises.

use super::calendar::{DAY, Timeline};
use super::vocabulary::Meaning;

/// Fewer steps than this may all rise by chance.
const FEWEST_STEPS: usize = 8;
/// Markets stay shut over a weekend with its holidays, for fewer days than this.
const LONG_WEEKEND: f64 = 5.5;
/// Counters that wrap at no power of two: Emotiv's, and that of OpenBCI's Ganglion.
const ODD_WRAPS: [f64; 2] = [129.0, 201.0];

/// How far a clock is believed when it says that the rows run backward.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Weight {
    Count,
    Time,
    Date,
}

pub(super) struct Clock {
    /// From each row to the next; NaN beside a gap, and between trials.
    steps: Vec<f64>,
    pub(super) weight: Weight,
    /// Where it wraps, if it is a counter that does.
    pub(super) modulus: Option<f64>,
    /// Whether its cells are dates or times of day, which may repeat.
    pub(super) is_stamped: bool,
    /// Whether it is a year, or another field of the calendar.
    pub(super) is_calendar: bool,
}

pub(super) fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.filter(|value| value.is_finite()).collect();
    let middle = values.len().checked_sub(1)?.div_ceil(2);
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}

fn extent(values: &[f64]) -> (f64, f64) {
    values.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), &at| (least.min(at), most.max(at)))
}

impl Clock {
    /// `starts` are the rows on which trials start.
    fn new(mut steps: Vec<f64>, starts: &[usize]) -> Self {
        starts.iter().filter(|&&row| row > 0).for_each(|row| steps[row - 1] = f64::NAN);
        Self { steps, weight: Weight::Count, modulus: None, is_stamped: false, is_calendar: false }
    }

    pub(super) fn of_dates(timeline: Timeline, starts: &[usize]) -> Self {
        let weight = if timeline.has_dates { Weight::Date } else { Weight::Time };
        Self {
            weight,
            is_stamped: true,
            is_calendar: timeline.has_dates,
            ..Self::new(timeline.steps, starts)
        }
    }

    /// None if the values are those of a signal.
    pub(super) fn of_numbers(
        values: &[f64],
        meaning: Meaning,
        is_first: bool,
        starts: &[usize],
    ) -> Option<Self> {
        let mut clock = Self::new(values.windows(2).map(|pair| pair[1] - pair[0]).collect(), starts);
        let is_whole = values.iter().all(|value| value.is_nan() || value.fract() == 0.0);
        let (least, most) = extent(values);
        let is_long = clock.count(f64::is_finite) >= FEWEST_STEPS;
        let is_regular = is_long && (clock.ticks() || clock.climbs_stairs() || clock.keeps_to_a_line());
        let is_year = is_whole
            && match meaning {
                Meaning::Year => true,
                Meaning::Label => false,
                _ => {
                    least >= 1500.0
                        && most <= 2200.0
                        && most - least < 300.0
                        && clock.count(|step| step.abs() == 1.0) > 2
                }
            };
        let is_named = match meaning {
            Meaning::Time => true,
            Meaning::Year | Meaning::Season | Meaning::Count => is_whole,
            _ => false,
        };
        let (rises, falls) = (clock.rises(), clock.falls());
        let is_season = meaning == Meaning::Season && is_whole && most <= 366.0 && clock.goes_round();
        // Uneven times, as of heartbeats, stand first and start near 0. A price index does not.
        let starts_at_zero = || values[0].abs() <= 5.0 * (most - least) / values.len() as f64;
        let is_elapsed =
            is_first && is_long && falls == 0 && (meaning == Meaning::Nameless || starts_at_zero());
        let is_clock = match rises >= falls {
            true => rises > 0 && (is_regular || is_elapsed || (is_named && 10 * falls <= rises)),
            false if is_named => is_regular || (is_long && rises == 0),
            // A dose or a rate that is only ever lowered is a signal.
            false => is_regular && (is_year || !clock.climbs_stairs()),
        };
        if meaning == Meaning::Time || is_year {
            clock.weight = Weight::Time;
        }
        clock.is_calendar = is_year || is_season;
        if is_whole && !clock.is_calendar {
            clock.unwrap(least, most, meaning);
        }
        (is_clock || is_season).then_some(clock)
    }

    fn count(&self, holds: impl Fn(f64) -> bool) -> usize {
        self.steps.iter().filter(|step| holds(**step)).count()
    }

    fn rises(&self) -> usize {
        self.count(|step| step > 0.0)
    }

    fn falls(&self) -> usize {
        self.count(|step| step < 0.0)
    }

    fn moves(&self) -> impl Iterator<Item = f64> {
        self.steps.iter().copied().filter(|step| step.abs() > 0.0)
    }

    /// How many steps lie within this share of the median move.
    fn near_median(&self, share: f64) -> usize {
        median(self.moves()).map_or(0, |usual| self.count(|step| (step - usual).abs() <= share * usual.abs()))
    }

    /// Most steps are the same. The others may be weekends, lost rows or fresh starts.
    fn ticks(&self) -> bool {
        10 * self.near_median(0.01) >= 7 * self.count(f64::is_finite)
    }

    /// It moves by one step at a time, and back only by a leap, as the month in a table of days.
    fn goes_round(&self) -> bool {
        let Some(usual) = median(self.moves()) else { return false };
        let alternates = self.count(|step| step.abs() == 1.0) == self.count(f64::is_finite);
        let slips = self.moves().filter(|step| (-1.5..0.0).contains(&(step / usual))).count();
        alternates || (slips == 0 && 3 * self.near_median(0.01) >= 2 * self.moves().count())
    }

    /// It often stands still, as a year or the number of a trial does.
    fn climbs_stairs(&self) -> bool {
        let is_one_way = self.rises().min(self.falls()) == 0;
        let is_flat = 10 * self.count(|step| step == 0.0) >= 3 * self.count(f64::is_finite);
        is_flat && (is_one_way || (self.moves().count() >= FEWEST_STEPS && self.goes_round()))
    }

    /// Rounding and jitter do not add up, where the chance steps of a rising signal do.
    fn keeps_to_a_line(&self) -> bool {
        let steps = || self.steps.iter().copied().filter(|step| step.is_finite());
        let mean = steps().sum::<f64>() / steps().count() as f64;
        let (least, most) = extent(&self.steps);
        let spread = 1.01 * (most - least);
        // A rounded clock takes just two sizes of step.
        let is_rounded = steps().all(|step| (step - least).min(most - step) <= 1e-3 * spread);
        let slack = if is_rounded { spread } else { spread.min(0.5 * mean.abs()) };
        let mut lead = 0.0;
        let stays_close = |step| {
            lead += step - mean;
            f64::abs(lead) <= slack
        };
        least * most > 0.0 && steps().all(stays_close)
    }

    /// Undoes the wrapping of a counter of so many bits.
    fn unwrap(&mut self, least: f64, most: f64, meaning: Meaning) {
        let Some(step) = median(self.moves()).filter(|step| *step > 0.0 && self.falls() > 0) else { return };
        let power = (most + 1.0).log2().ceil().exp2();
        let modulus = match most - least + step {
            span if power >= 65_536.0 && power - span <= 4.0 * step => power,
            _ if meaning == Meaning::Time || least >= step => return,
            span if (span == power && span >= 16.0) || ODD_WRAPS.contains(&span) => span,
            _ => return,
        };
        self.steps.iter_mut().for_each(|step| *step = step.rem_euclid(modulus));
        self.modulus = Some(modulus);
    }

    pub(super) fn runs_backward(&self) -> bool {
        2 * self.falls() > 3 * self.rises()
    }

    pub(super) fn runs_forward(&self) -> bool {
        2 * self.rises() > 3 * self.falls()
    }

    /// Whether most rows share their time with a neighbour.
    pub(super) fn repeats(&self) -> bool {
        2 * self.count(|step| step == 0.0) >= self.count(f64::is_finite)
    }

    fn rows_after(&self, holds: impl Fn(f64) -> bool) -> Vec<usize> {
        (1..=self.steps.len()).filter(|row| holds(self.steps[row - 1])).collect()
    }

    /// The rows on which it starts again.
    pub(super) fn restarts(&self) -> Vec<usize> {
        self.rows_after(|step| step < 0.0)
    }

    /// The rows on which it starts again, or leaves the step that most rows take.
    pub(super) fn breaks(&self) -> Vec<usize> {
        let onward = self.count(|step| step > 0.0 || (step == 0.0 && !self.is_stamped));
        let (usual, regular) = (median(self.moves()).unwrap_or(f64::NAN), self.near_median(0.25));
        let jumps = |step: f64| match usual {
            _ if 10 * regular >= 9 * onward => (step - usual).abs() > 0.75 * usual,
            _ if 2 * regular < onward => false,
            // Trading days follow one another, and uneven times are no breaks.
            _ if usual == DAY || !self.is_stamped => step > LONG_WEEKEND * usual,
            _ => step > 1.75 * usual,
        };
        self.rows_after(|step| step < 0.0 || (jumps(step) && !(step == 0.0 && self.is_stamped)))
    }

    /// The mean of the steps that are no breaks. Repeated times count, since a coarse clock gives them.
    pub(super) fn mean_step(&self) -> Option<f64> {
        let usual = median(self.moves()).filter(|usual| *usual > 0.0)?;
        let steps = || self.steps.iter().filter(|step| (0.0..1.75 * usual).contains(*step));
        Some(steps().sum::<f64>() / steps().count() as f64)
    }

    pub(super) fn has_whole_steps(&self) -> bool {
        self.moves().all(|step| step.fract() == 0.0)
    }

    /// The rate in Hz that seconds would imply, if no usual unit of time agrees with `fs`.
    pub(super) fn other_rate(&self, fs: f64) -> Option<f64> {
        let steps = self.steps.iter().filter(|step| step.is_finite());
        let step = steps.sum::<f64>() / self.count(f64::is_finite) as f64;
        let agrees = |per_second: &f64| (step * fs / per_second - 1.0).abs() < 0.05;
        (step > 0.0 && ![1.0 / 60.0, 1.0, 1e3, 1e6, 1e9].iter().any(agrees)).then_some(1.0 / step)
    }
}
