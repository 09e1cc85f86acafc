//! What a column of times says beyond the order of the rows: the sampling rate, and the season of each row.

use super::calendar::{DAY, Timeline, YEAR};
use super::clock::{Clock, Weight, median};
use super::layout::Layout;
use super::reading::Reading;
use super::samples::Rate;
use super::selection::listed;
use super::shape::commonest;
use super::survey::Survey;
use super::vocabulary::{Meaning, is_among, words};

/// How each unit is written, and its length in seconds.
const UNITS: [(&str, f64); 5] = [
    ("s sec secs second seconds", 1.0),
    ("ms msec millisecond milliseconds", 1e-3),
    ("us µs μs microseconds", 1e-6),
    ("ns nanoseconds", 1e-9),
    ("min minutes", 60.0),
];
/// Dates further apart than this, in seconds, are those of a calendar, whose cycles nobody counts in hertz.
const LONGEST_STEP: f64 = 30.0;

fn unit(word: &str) -> Option<(&'static str, f64)> {
    let (spellings, seconds) = UNITS.iter().find(|(spellings, _)| is_among(word, spellings))?;
    Some((spellings.split(' ').next()?, *seconds))
}

fn of_column(layout: &Layout, column: usize, clock: &Clock, (name, seconds): (&str, f64)) -> Option<Rate> {
    let exact = 1.0 / (clock.mean_step()? * seconds);
    // Sums of decimal steps miss a whole rate by their rounding.
    let hertz = if (exact - exact.round()).abs() < 1e-9 * exact { exact.round() } else { exact };
    let inference =
        format!("the rate is one over the mean step of {}, taken to be in {name}", layout.column(column));
    hertz.is_normal().then_some(Rate { hertz, inference: Some(inference) })
}

/// The rate by the column that `--time` names, or else by one that is plainly a time.
pub(super) fn rate(
    layout: &Layout,
    survey: &Survey,
    names: &[String],
    mark: char,
    reading: &Reading,
) -> Result<Option<Rate>, String> {
    let named_unit = |column: usize| words(&layout.names[column]).iter().rev().find_map(|word| unit(word));
    let seconds = ("s", 1.0);
    let by_mark = |column: usize, clock: &Clock| {
        survey.clock_by_mark(column, mark).filter(|_| !clock.is_stamped && !clock.is_calendar)
    };
    let Some(asked) = &reading.time else {
        let rate = |(column, clock): (usize, &Clock)| {
            let exact = by_mark(column, clock);
            let clock = exact.as_ref().unwrap_or(clock);
            let step = clock.mean_step()?;
            let unit = match named_unit(column) {
                _ if clock.is_stamped => (step < LONGEST_STEP).then_some(seconds)?,
                _ if clock.is_calendar || Meaning::of(&layout.names[column]) != Meaning::Time => return None,
                Some(unit) => unit,
                // Whole steps with no unit may count samples, milliseconds or days.
                None => (!clock.has_whole_steps() && step < LONGEST_STEP).then_some(seconds)?,
            };
            of_column(layout, column, clock, unit)
        };
        return Ok(survey.clocks().find_map(rate));
    };
    let (list, given_unit) = match asked.rsplit_once(':').and_then(|(list, word)| Some((list, unit(word)?))) {
        Some((list, unit)) => (list, Some(unit)),
        None => (asked.as_str(), None),
    };
    let [column] = listed("--time", &[list.to_owned()], names)?[..] else {
        return Err("--time names several columns; give one, as in t or t:ms".to_owned());
    };
    let rate = survey.clock(column).and_then(|clock| {
        let unit =
            if clock.is_stamped { seconds } else { given_unit.or(named_unit(column)).unwrap_or(seconds) };
        of_column(layout, column, by_mark(column, clock).as_ref().unwrap_or(clock), unit)
    });
    rate.map(Some).ok_or_else(|| {
        format!(
            "--time: {} holds no rising times; name another column, or give --fs HZ",
            layout.column(column)
        )
    })
}

/// The number of the calendar's steps from the first row to each.
fn ticks(timeline: &Timeline) -> Option<Vec<i64>> {
    let usual = median(timeline.steps.iter().copied().filter(|step| *step > 0.0))?;
    // Months differ in length, and over many years only their mean counts them rightly.
    let month = YEAR / 12.0;
    let tick = if usual >= 28.0 * DAY { month * (usual / month).round() } else { usual };
    let mut count = 0;
    let advance = |step: &f64| {
        count += if step.is_nan() { 1 } else { (step / tick).round() as i64 };
        count
    };
    Some([0].into_iter().chain(timeline.steps.iter().map(advance)).collect())
}

/// The place of each row in a cycle of `period` rows, by the dates; none if there are none, or they do not tell.
pub(super) fn seasons(layout: &Layout, survey: &Survey, period: usize) -> Option<Vec<usize>> {
    let is_dated = |clock: &Clock| period > 1 && clock.is_stamped && clock.weight > Weight::Count;
    let by_column = |(column, _)| {
        let ticks = ticks(&Timeline::read(&layout.cells(column).collect::<Vec<_>>())?)?;
        let spans = |rows: usize| {
            ticks.iter().zip(ticks.iter().skip(rows)).map(|(from, to)| to.abs_diff(*from) as usize)
        };
        let share = |rows: usize, span: usize| {
            spans(rows).filter(|own| *own == span).count() as f64 / spans(rows).count() as f64
        };
        // Five trading days are a cycle of seven days, and three summer months one of twelve.
        let cycle = match commonest(spans(period)) {
            span if span >= period && share(period, span) >= 0.75 => span,
            _ if share(1, 1) >= 0.9 => period,
            _ => return None,
        };
        Some(ticks.iter().map(|tick| tick.rem_euclid(cycle as i64) as usize).collect())
    };
    survey.clocks().filter(|(_, clock)| is_dated(clock) && !clock.repeats()).find_map(by_column)
}
