//! The rate, the breaks and the seasons that a column of times gives.

use crate::table::Reading;
use crate::{LONG, advised, led_by, read, read_long};

fn rate(name: &str, time: Option<&str>, lead: impl Fn(usize) -> String) -> Option<f64> {
    let reading = Reading { time: time.map(str::to_owned), ..Reading::default() };
    read_long(&led_by(name, 0..LONG, lead), &reading).0.rate.map(|rate| rate.hertz)
}

fn month(count: usize) -> String {
    format!("{}-{:02}-01", 1800 + count / 12, count % 12 + 1)
}

#[test]
fn the_rate_follows_from_times_whose_unit_is_plain() {
    assert_eq!(rate("time", None, |row| format!("{:.2}", row as f64 / 100.0)), Some(100.0));
    assert_eq!(rate("Time (ms)", None, |row| (4 * row).to_string()), Some(250.0));
    assert_eq!(
        rate("clock", None, |row| format!("10:{:02}:{:02}.{}", row / 120, row / 2 % 60, row % 2 * 5)),
        Some(2.0)
    );
    // A pause is no step.
    assert_eq!(rate("t", None, |row| (0.25 * (row + row / 300 * 1000) as f64).to_string()), Some(4.0));
    assert_eq!(rate("time", None, |row| (4 * row).to_string()), None);
    assert_eq!(rate("date", None, month), None);
    assert_eq!(rate("time", Some("time:ms"), |row| (4 * row).to_string()), Some(250.0));
    let reading = Reading { time: Some("A".to_owned()), ..Reading::default() };
    assert!(read(led_by("date", 0..LONG, month), &reading).0.unwrap_err().contains("holds no rising times"));
}

#[test]
fn times_with_three_decimals_after_a_comma_hold_no_thousands() {
    let text = led_by("t_s", 0..LONG, |row| format!("{:.3}", 1.0 + row as f64 / 8.0))
        .replace(',', ";")
        .replace('.', ",");
    assert_eq!(read_long(&text, &Reading::default()).0.rate.unwrap().hertz, 8.0);
}

fn summer(row: usize) -> String {
    month(row / 3 * 12 + 5 + row % 3)
}

#[test]
fn a_table_of_summers_breaks_at_each_year() {
    let text = led_by("date", 0..LONG, summer);
    let notes = read_long(&text, &Reading::default()).1;
    let trials = read_long(&text, &advised(&notes)).0.trials;
    assert!(trials.len() == LONG / 3 && trials.iter().all(|rows| rows.len() == 3));
    assert!(read_long(&led_by("date", 0..LONG, month), &advised(&notes)).1.contains("splits nothing"));
}

#[test]
fn a_season_goes_by_the_date() {
    let seasons = |season: usize, lead: &dyn Fn(usize) -> String| {
        read_long(&led_by("date", 0..LONG, lead), &Reading { season, ..Reading::default() })
            .0
            .seasons
            .unwrap()
    };
    let expected = |season: &dyn Fn(usize) -> usize| (0..LONG).map(season).collect::<Vec<_>>();
    let with_hole = |row: usize| row + if row < 100 { 0 } else { 5 };
    assert_eq!(seasons(12, &|row| month(with_hole(row))), expected(&|row| with_hole(row) % 12));
    // The second member of a panel starts 24 years and 5 months before the first ends.
    let in_panel = |row: usize| row % 300 + row / 300 * 7;
    assert_eq!(seasons(12, &|row| month(in_panel(row))), expected(&|row| in_panel(row) % 12));
    assert_eq!(seasons(3, &summer), expected(&|row| row % 3));
}
