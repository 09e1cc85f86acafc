//! Tables as recording software exports them.

use std::ops::Range;

use crate::table::{Header, Reading};
use crate::{LONG, advised, led_by, read, read_long, signals};

const LABCHART: &str = "Interval=\t0.01 s\nExcelDateTime=\t4.28e+04\t19/04/2017 10:00:00\nTimeFormat=\tStartOfBlock\n\
                        ChannelTitle=\tA\tB\nRange=\t2.000 V\t50.0 mmHg\n";
const SCALES: &str = "UnitName=\t*\tmmHg\nTopValue=\t*\t56.44\nBottomValue=\t*\t-0.09\n";

/// With a time that starts at 0, and perhaps something after the last cell.
fn timed(rows: Range<usize>, remark: impl Fn(usize) -> &'static str) -> String {
    let time = |row| (row - rows.start) as f64 / 100.0;
    rows.clone()
        .map(|row| format!("{}\t{}\t{}{}\n", time(row), signals(row)[0], signals(row)[1], remark(row)))
        .collect()
}

#[test]
fn settings_above_and_below_the_names() {
    let body = timed(0..LONG, |_| "");
    for top in [
        LABCHART,
        &format!("{LABCHART}{SCALES}"),
        &format!("{LABCHART}TopValue=\t1.5\t56.44\n"),
        "Channels:\tA\tB\nGain:\t100\t200\n",
        "time\tA\tB\nRange\t2.000 V\t50.0 mmHg\nGain\t100\t200\n",
        "time\tA\tB\ns\t2 V\t50 mmHg\n",
        "time\tA\tB\nCAL\tCAL\tCAL\nms\tmV\tmV\n",
        "rest.acq\n10 msec/sample\n2 channels\nsec\tA\tB\t\n\t600\t600\t\n",
        "Channels\t2\t\nSamples\t600\t600\nDelta_X\t0.01\t0.01\n***End_of_Header***\nX_Value\tA\tB\tComment\n",
    ] {
        let (_, notes) = read_long(&format!("{top}{body}"), &Reading::default());
        assert!(!notes.contains("give"), "{notes}");
    }
    let text = format!("{LABCHART}{SCALES}{body}");
    for line in [4, 7] {
        read_long(&text, &Reading { header: Header::Line(line), ..Reading::default() });
    }
    assert!(read_long(&text, &Reading { fs: Some(250.0), ..Reading::default() }).1.contains("100.0000 Hz"));
}

#[test]
fn titles_stand_above_the_last_columns() {
    let lines = |lead: &str| -> String {
        (0..LONG)
            .map(|row| {
                format!("{}{}\t{}\n", lead.replace('#', &row.to_string()), signals(row)[0], signals(row)[1])
            })
            .collect()
    };
    for lead in ["", "#\t19/04/2017\t"] {
        read_long(&format!("{LABCHART}{SCALES}{}", lines(lead)), &Reading::default());
    }
}

#[test]
fn an_unknown_setting_gets_a_cure_that_works() {
    for setting in ["Zero level\t*\t0.5\n", "Filter\t0.5\t40\t50\t60\n", "Zero\t1.5\t0.5\nSpan\t9\t4\n"] {
        let text = format!("time\tA\tB\n{setting}{}", timed(0..LONG, |_| ""));
        let (outcome, notes) = read(&text, &Reading::default());
        let message = outcome.err().unwrap_or_else(|| panic!("{setting:?} is read with {notes:?}"));
        read_long(&text, &advised(&message));
    }
}

#[test]
fn remarks_at_the_ends_of_rows() {
    let remark = |row| match row {
        0 => "\t#1 Start",
        300 => "\t#* Tilt to 60\t#2 Cuff",
        400 => "\tcough",
        _ => "",
    };
    let text = format!("{LABCHART}{}", timed(0..LONG, remark));
    for channels in [vec![], vec!["2-3".to_owned()]] {
        let (_, notes) = read_long(&text, &Reading { channels, ..Reading::default() });
        assert!(notes.contains("remark at the end of line 6 and 2 more"), "{notes}");
    }
}

#[test]
fn blocks_become_trials() {
    let second = timed(250..LONG, |_| "");
    let text = format!("{LABCHART}{}{LABCHART}{second}", timed(0..250, |_| ""));
    let (_, notes) = read_long(&text, &Reading::default());
    assert_eq!(read_long(&text, &advised(&notes)).0.trials, [0..250, 250..LONG]);
    let other = format!("{LABCHART}{}{}{second}", timed(0..250, |_| ""), LABCHART.replace("\tB", "\tC"));
    assert!(
        read(other, &Reading::default()).0.unwrap_err().contains("line 259 starts a block of other channels")
    );
}

#[test]
fn a_counter_that_wraps_has_lost_nothing() {
    for (name, step, modulus) in
        [("", 1, 256), ("Sample Index", 2, 256), ("COUNTER", 1, 129), ("k", 1, 16), ("ms", 250, 65_536)]
    {
        let counter = |row: usize| ((row + 10) * step % modulus).to_string();
        let (_, notes) = read_long(&led_by(name, 0..LONG, counter), &Reading::default());
        assert!(notes.contains(&format!("wraps at {modulus}")) && notes.lines().count() == 1, "{notes}");

        let lossy = led_by(name, 0..LONG, |row| counter(if row < 300 { row } else { row + 3 }));
        let (_, notes) = read_long(&lossy, &Reading::default());
        assert_eq!(read_long(&lossy, &advised(&notes)).0.trials, [0..300, 300..LONG]);
    }
}

#[test]
fn a_coarse_or_binary_signal_is_no_counter() {
    let columns: [fn(usize) -> i64; 3] = [
        |row| i64::from(signals(row)[0] > 0.0),
        |row| (3.0 * (row as f64 / 9.0).sin()) as i64,
        |row| (signals(row)[1] / 8.0) as i64,
    ];
    for column in columns {
        let (table, notes) = read(led_by("x", 0..LONG, |row| column(row).to_string()), &Reading::default());
        assert_eq!((table.unwrap().names.len(), notes.as_str()), (3, ""));
    }
}
