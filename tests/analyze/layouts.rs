//! Channels in rows, tables in long form, and patterns in lists of columns.

use vargc::Gaps;

use crate::table::{Header, Reading};
use crate::{LONG, led_by, read, read_long, signals};

fn row_of(channel: usize) -> String {
    (0..LONG).map(|row| signals(row)[channel].to_string()).collect::<Vec<_>>().join(",")
}

fn turned() -> Reading {
    Reading { channels_in_rows: true, ..Reading::default() }
}

fn long(list: &str) -> Reading {
    Reading { long: Some(list.to_owned()), ..Reading::default() }
}

#[test]
fn channels_in_rows_are_refused_until_the_flag_turns_them() {
    let years: Vec<String> = (1500..1500 + LONG + 1).map(|year| year.to_string()).collect();
    let download = format!(
        "Source,Indicators\n\nName,Code,{},\nA,XA,{},,\nB,XB,{},,\n",
        years.join(","),
        row_of(0),
        row_of(1)
    );
    for header in [Header::Find, Header::None, Header::Line(3)] {
        let message = read(&download, &Reading { header, ..Reading::default() }).0.unwrap_err();
        assert!(message.contains("line 3") && message.contains("give --channels-in-rows"), "{message}");
    }
    assert!(read_long(&download, &turned()).1.contains("skipped 1 of the first and last columns"));
    let plain = format!("A,{}\nB,{}\n", row_of(0), row_of(1));
    assert!(read(&plain, &Reading::default()).0.unwrap_err().contains("give --channels-in-rows"));
    read_long(&plain, &turned());
    let nameless = read(format!("{}\n{}\n", row_of(0), row_of(1)), &turned()).0.unwrap();
    assert_eq!(nameless.frames, crate::long_frames());
}

#[test]
fn a_fault_in_a_turned_table_is_placed_in_the_file() {
    let message = read("A,1,5,2,7\nB,3,1,x,2\n", &turned()).0.unwrap_err();
    assert!(message.starts_with("column 4, row 2 (\"B\")"), "{message}");
    let message = read("A,x,5,2,7\nB,3,1,4,2\n", &turned()).0.unwrap_err();
    assert!(message.starts_with("column 2, row 1"), "{message}");
    let message = read("A,1,5,2,7,4\nB,3,1,4,2,5\nC,2,9\n", &turned()).0.unwrap_err();
    assert!(message.starts_with("line 3 has 3 cells"), "{message}");
}

/// A line for each of these pairs of a row and a channel.
fn long_table(order: impl Iterator<Item = (usize, usize)>) -> String {
    let line = |(number, (row, channel)): (usize, (usize, usize))| {
        format!(
            "{number},{},{},{},{}\n",
            row as f64 / 4.0,
            ["A", "B"][channel],
            ["ms", "mmHg"][channel],
            signals(row)[channel]
        )
    };
    format!("n,time,signal,unit,value\n{}", order.enumerate().map(line).collect::<String>())
}

#[test]
fn long_form_is_widened_by_its_times() {
    let by_time = || (0..LONG).flat_map(|row| [(row, 0), (row, 1)]);
    let by_channel = || (0..2).flat_map(|channel| (0..LONG).map(move |row| (row, channel)));
    for text in [long_table(by_time()), long_table(by_channel())] {
        assert!(read(&text, &Reading::default()).0.unwrap_err().contains("give --long signal,value"));
        for list in ["signal,value", "signal,value,time"] {
            assert_eq!(read_long(&text, &long(list)).0.rate.unwrap().hertz, 4.0);
        }
    }
    let is_kept = |place: &(usize, usize)| *place != (7, 0);
    for text in [long_table(by_time().filter(is_kept)), long_table(by_channel().filter(is_kept))] {
        assert!(read(&text, &long("signal,value")).0.unwrap_err().contains("--gaps split"));
        let mut table = read(&text, &Reading { gaps: Gaps::Split, ..long("signal,value") }).0.unwrap();
        assert!(std::mem::replace(&mut table.frames[14], signals(7)[0]).is_nan());
        assert_eq!(table.frames, crate::long_frames());
    }
    let message = read(long_table(by_time().chain([(3, 1)])), &long("signal,value")).0.unwrap_err();
    assert!(message.starts_with("lines 9 and 1202 both give \"B\""), "{message}");
}

#[test]
fn long_form_without_times_needs_channels_of_one_length() {
    let lines = (0..2).flat_map(|channel| {
        (0..LONG).map(move |row| format!("{},{}\n", ["A", "B"][channel], signals(row)[channel]))
    });
    let text = format!("name,value\n{}", lines.collect::<String>());
    read_long(&text, &long("name,value"));
    assert!(read(text + "B,4\n", &long("name,value")).0.unwrap_err().contains("differ in length"));
}

#[test]
fn patterns_name_columns() {
    let text = led_by("time,EOG1,eog2", 0..LONG, |row| format!("{row},{},{}", row * row % 5, row * row % 7));
    let table = read_long(&text, &Reading { drop: vec!["EOG*".to_owned()], ..Reading::default() }).0;
    read_long(&text, &Reading { channels: vec!["A,[ab]".to_owned()], ..Reading::default() });
    assert_eq!(table.channels("--from", &["*".to_owned()]), Ok(vec![0, 1]));
    assert!(table.channels("--from", &["EOG?".to_owned()]).unwrap_err().contains("there is no column"));
}

#[test]
fn a_closing_line_may_hold_a_year_or_a_date() {
    for closing in ["Copyright 2017 Some Name", "© 2017 Some Name", "Downloaded on 3 March 2017"] {
        let text =
            led_by("", 0..LONG, |row| format!("{}{:02}", 1970 + row / 12, row % 12 + 1)) + "\n" + closing;
        assert!(read_long(&text, &Reading::default()).1.contains("below the samples"));
    }
}
