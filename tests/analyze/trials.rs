//! Trials and panels in one table, and columns of covariates.

use std::ops::Range;

use vargc::Gaps;

use crate::table::Reading;
use crate::{LONG, advised, led_by, read, read_long};

fn every(length: usize) -> Vec<Range<usize>> {
    (0..LONG).step_by(length).map(|start| start..start + length).collect()
}

fn by(list: &str) -> Reading {
    Reading { trials: vec![list.to_owned()], ..Reading::default() }
}

/// The notes advise a flag, which gives trials of this length and leaves no more to advise.
#[track_caller]
fn check(text: &str, length: usize) {
    let (table, notes) = read(text, &Reading::default());
    assert_eq!(table.unwrap().trials.len(), 1);
    let (table, notes) = read_long(text, &advised(&notes));
    assert_eq!(table.trials, every(length));
    assert!(!notes.contains("give"), "{notes}");
}

#[test]
fn trials_are_found_by_following_the_note() {
    type Lead = fn(usize) -> String;
    let tables: [(&str, usize, Lead); 9] = [
        ("time,condition,epoch", 20, |row| {
            format!("{},{},{}", (row % 20) as f64 / 100.0 - 0.05, ["go", "stop"][row / 60 % 2], row / 20 * 3)
        }),
        ("time,k", 5, |row| format!("{},{}", row % 5, row / 5)),
        ("time", 20, |row| ((row % 20) as f64 / 100.0).to_string()),
        ("sample", 50, |row| (row % 50 + 1).to_string()),
        ("trial", 30, |row| (row / 30).to_string()),
        ("sample,epoch", 60, |row| format!("{},{}", row % 60, row / 60)),
        ("country,year", 50, |row| format!("{},{}", ["DE", "NA", "US"][row / 50 % 3], 1970 + row % 50)),
        ("code,year,quarter", 40, |row| {
            format!("{},{},{}", (row / 40 * 37) % 101, 1990 + row % 40 / 4, row % 4 + 1)
        }),
        ("firm id,date", 24, |row| {
            format!("{},{}-{:02}", (row / 24 * 37) % 101, 1990 + row % 24 / 12, row % 12 + 1)
        }),
    ];
    for (names, length, lead) in tables {
        check(&led_by(names, 0..LONG, lead), length);
    }
}

#[test]
fn a_panel_sorted_by_date_is_brought_together() {
    let in_turns = || (0..LONG).map(|at| at % 3 * 200 + at / 3);
    check(
        &led_by("year,land", in_turns(), |row| {
            format!("{},{}", 1800 + row % 200, ["DE", "FR", "US"][row / 200])
        }),
        200,
    );
    let text = led_by("year,firm", in_turns(), |row| format!("{},{}", 1800 + row % 200, row / 200 + 1));
    check(&text, 200);
    assert_eq!(read_long(&text, &by("firm")).0.lines[..3], [2, 5, 8]);
}

#[test]
fn labels_may_span_columns_or_stand_once() {
    let text = led_by("subject,block", 0..LONG, |row| format!("s{},{}", row / 100, row / 50 % 2));
    assert_eq!(read_long(&text, &by("subject,block")).0.trials, every(50));
    let text = led_by("trial", 0..LONG, |row| if row % 100 == 0 { format!("t{row}") } else { String::new() });
    assert_eq!(read_long(&text, &by("trial")).0.trials, every(100));
}

#[test]
fn the_wrong_flag_names_the_right_one() {
    let text =
        led_by("time,condition", 0..LONG, |row| format!("{},{}", row % 20, ["go", "stop"][row / 20 % 2]));
    for reading in [by("time"), Reading { split_at: vec!["condition".to_owned()], ..Reading::default() }] {
        let message = read(&text, &reading).0.unwrap_err();
        assert_eq!(read_long(&text, &advised(&message)).0.trials, every(20));
    }
}

#[test]
fn a_panel_with_its_newest_rows_first_is_refused() {
    let rows = (0..LONG).map(|at| at / 50 * 50 + 49 - at % 50);
    let text = led_by("firm,year", rows, |row| format!("f{},{}", row / 50, 1970 + row % 50));
    for reading in [Reading::default(), by("firm")] {
        assert!(read(&text, &reading).0.unwrap_err().contains("runs backward"));
    }
}

#[test]
fn covariates_are_taken_out_of_the_channels() {
    let reading = Reading { covariates: vec!["ramp,on".to_owned()], gaps: Gaps::Split, ..Reading::default() };
    let text = led_by("on,ramp", 0..LONG, |row| format!("{},{row}", row / 7 % 2));
    let expected = (0..LONG).chain((0..LONG).map(|row| row / 7 % 2)).map(|value| value as f64);
    assert_eq!(read_long(&text, &reading).0.covariates, Vec::from_iter(expected));
    let table = read(text.replace("\n0,3,", "\n0,NA,"), &reading).0.unwrap();
    assert!(table.frames[6].is_nan() && table.covariates.iter().all(|value| value.is_finite()));
}
