//! Tables with dates or periods, as statistical offices and exchanges publish them.

use rand::{RngExt, SeedableRng};

use crate::table::Reading;
use crate::{LONG, advised, led_by, read, read_long, signals};

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const GERMAN: [&str; 12] =
    ["Jan", "Feb", "März", "Apr", "Mai", "Juni", "Juli", "Aug", "Sept", "Okt", "Nov", "Dez"];

/// The year, month and day, counted from 1 March 1999, so that a century and a leap day are passed.
fn day(mut days: usize) -> (usize, usize, usize) {
    let (mut year, mut month) = (1999, 3);
    loop {
        let length =
            [31, if year % 4 == 0 { 29 } else { 28 }, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
        if days < length {
            return (year, month, days + 1);
        }
        days -= length;
        (year, month) = (year + month / 12, month % 12 + 1);
    }
}

/// Leaves out the weekends.
fn working(row: usize) -> usize {
    row + row / 5 * 2
}

/// Oldest first it is read with no objection. Newest first it is refused, with a cure that works.
#[track_caller]
fn check(names: &str, lead: impl Fn(usize) -> String) {
    let (_, notes) = read_long(&led_by(names, 0..LONG, &lead), &Reading::default());
    assert!(notes.lines().all(|note| note.contains("is left out")), "{notes}, for {}", lead(0));

    let backward = led_by(names, (0..LONG).rev(), &lead);
    let message = read(&backward, &Reading::default()).0.err().unwrap_or_default();
    assert!(message.contains("runs backward"), "{message:?}, for {}", lead(0));
    read_long(&backward, &advised(&message));
}

#[test]
fn days_in_every_spelling() {
    type Spelling = fn((usize, usize, usize)) -> String;
    let spellings: [Spelling; 16] = [
        |(y, m, d)| format!("{y}-{m:02}-{d:02}"),
        |(y, m, d)| format!("{y}/{m}/{d}"),
        |(y, m, d)| format!("{m:02}/{d:02}/{y}"),
        |(y, m, d)| format!("{d:02}/{m:02}/{y}"),
        |(y, m, d)| format!("{d:02}.{m:02}.{y}"),
        |(y, m, d)| format!("{m}/{d}/{:02}", y % 100),
        |(y, m, d)| format!("{d:02}.{m:02}.{:02}", y % 100),
        |(y, m, d)| format!("{d}-{}-{:02}", MONTHS[m - 1], y % 100),
        |(y, m, d)| format!("\"Tue, {} {d}, {y}\"", MONTHS[m - 1]),
        |(y, m, d)| format!("{d:02}{}{y}", MONTHS[m - 1].to_lowercase()),
        |(y, m, d)| format!("{d}. {} {y}", GERMAN[m - 1]),
        |(y, m, d)| format!("{y}{m:02}{d:02}"),
        |(y, m, d)| format!("{y}年{m}月{d}日"),
        |(y, m, d)| format!("{m}/{d}/{y} 4:00:00 PM"),
        |(y, m, d)| format!("{y}-{m:02}-{d:02}T00:00:00-05:00"),
        |(_, m, d)| format!("{d}-{}", MONTHS[m - 1]),
    ];
    for spell in spellings {
        check("Date", |row| spell(day(row)));
        check("x", |row| spell(day(working(row))));
    }
    check("serial", |row| (36_220 + working(row)).to_string());
    check("year,month,day", |row| format!("{:?}", day(working(row))).replace(['(', ')'], ""));
}

#[test]
fn times_of_day_pass_noon_and_midnight() {
    check("clock", |row| format!("{:02}:{:02}:00.000", (20 + row / 60) % 24, row % 60));
    check("clock", |row| {
        format!("{}:{:02} {}", (row / 60 + 7) % 12 + 1, row % 60, ["AM", "PM"][(row / 60 + 8) / 12])
    });
    check("date,hour", |row| format!("{}/{}/1999,{}:00", day(row / 24).1, day(row / 24).2, row % 24));
}

#[test]
fn periods_in_every_spelling() {
    let quarters: [fn(usize, usize) -> String; 10] = [
        |y, q| format!("{y}Q{q}"),
        |y, q| format!("{y} q{q}"),
        |y, q| format!("Q{q} {y}"),
        |y, q| format!("Q{q}-{:02}", y % 100),
        |y, q| format!("{q}Q{y}"),
        |y, q| format!("{y}:{q}"),
        |y, q| format!("{y}.{q}"),
        |y, q| format!("{y}{q}"),
        |y, q| format!("{y}-{}", ["I", "II", "III", "IV"][q - 1]),
        |y, q| (y as f64 + (q - 1) as f64 / 4.0).to_string(),
    ];
    for spell in quarters {
        check("x", |row| spell(1870 + row / 4, row % 4 + 1));
    }
    let months: [fn(usize, usize) -> String; 10] = [
        |y, m| format!("{y}-{m:02}"),
        |y, m| format!("{y}M{m:02}"),
        |y, m| format!("{y}m{m}"),
        |y, m| format!("{y}:{m:02}"),
        |y, m| format!("{m:02}/{y}"),
        |y, m| format!("{y}{m:02}"),
        |y, m| format!("{} {y}", MONTHS[m - 1]),
        |y, m| format!("{}-{:02}", MONTHS[m - 1], y % 100),
        |y, m| format!("{y}.{m:02}").trim_end_matches('0').to_owned(),
        |y, m| format!("{:.3}", y as f64 + (m - 1) as f64 / 12.0),
    ];
    for spell in months {
        check("x", |row| spell(1970 + row / 12, row % 12 + 1));
    }
    check("x", |row| format!("{}-W{:02}", 2005 + row / 52, row % 52 + 1));
    check("x", |row| format!("{}H{}", 1700 + row / 2, row % 2 + 1));
    check("x", |row| format!("{}/{:02}", 1400 + row, (row + 1) % 100));
    check("x", |row| format!("FY{}", 1400 + row));
}

#[test]
fn the_calendar_in_several_columns() {
    for (names, parts) in
        [("year,half", 2), ("year,quarter", 4), ("Jahr,Monat", 12), ("y,p", 4), ("yr,week", 52)]
    {
        check(names, |row| format!("{},{}", 1720 + (row + 1) / parts, (row + 1) % parts + 1));
    }
    check("year,month", |row| format!("{},{}", 1970 + row / 12, MONTHS[row % 12]));
    check("year,period", |row| format!("{},M{:02}", 1970 + row / 12, row % 12 + 1));
}

#[test]
fn dates_are_heard_though_other_columns_are_chosen() {
    let date = |row| format!("{2}.{1}.{0}", day(row).0, day(row).1, day(row).2);
    let backward = led_by("Date", (0..LONG).rev(), date);
    for reading in [
        Reading { channels: vec!["A,B".to_owned()], ..Reading::default() },
        Reading { drop: vec!["Date".to_owned()], ..Reading::default() },
    ] {
        assert!(read(&backward, &reading).0.unwrap_err().contains("runs backward"));
    }
    let reversing = Reading { newest_first: true, ..Reading::default() };
    assert!(
        read(led_by("Date", 0..LONG, date), &reversing).0.unwrap_err().contains("leave out --newest-first")
    );
    // Row numbers do not count against the dates, whichever way they run.
    check(",Date", |row| format!("{},{}", LONG - row, date(row)));
    let shuffled = led_by("Date", (0..LONG).map(|row| row * 277 % LONG), date);
    assert!(read(shuffled, &Reading::default()).1.contains("is out of order at line"));
}

#[test]
fn a_series_that_only_rises_or_falls_is_a_signal() {
    for (name, sign, spread) in
        [("cpi", 1.0, 1.0), ("Price index", 1.0, 0.05), ("CPI U.S.", 1.0, 1.0), ("deaths", -1.0, 1.0)]
    {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let mut levels = vec![900.0];
        (1..LONG)
            .for_each(|row| levels.push(levels[row - 1] + sign * (0.3 + spread * random.random::<f64>())));
        let text = led_by(name, 0..LONG, |row| format!("{:.2}", levels[row]));
        let (table, notes) = read(&text, &Reading::default());
        assert_eq!(table.unwrap().names, [name, "A", "B"]);
        if sign > 0.0 {
            read_long(&text, &advised(&notes));
        }
    }
}

#[test]
fn uneven_times_are_no_signal() {
    let beat = |row| (0..=row).map(|at| 0.8 + 0.03 * signals(at)[0]).sum::<f64>();
    let jittered = |row| format!("{:.4}", 900.0 + row as f64 + signals(row)[0] / 100.0);
    read_long(&led_by("x", 0..LONG, jittered), &Reading::default());
    for (name, start) in [("R peak", 0.0), ("beat_time", 900.0), ("peak (s)", 900.0)] {
        read_long(&led_by(name, 0..LONG, |row| format!("{:.3}", start + beat(row))), &Reading::default());
    }
}

#[test]
fn marks_of_missing_values() {
    for mark in [".", "..", "...", ".a", "-", "–", ":", "n.a.", "ND", "#N/A N/A"] {
        let line = |row| {
            if row % 60 == 11 {
                format!("{mark},{mark}\n")
            } else {
                format!("{},{}\n", signals(row)[0], signals(row)[1])
            }
        };
        let text = format!("A,B\n{}", (0..LONG).map(line).collect::<String>());
        let message = read(&text, &Reading::default()).0.unwrap_err();
        assert!(message.contains("line 13, column 1"), "{message}");
        let frames = read(&text, &advised(&message)).0.unwrap().frames;
        let gaps: Vec<usize> = (0..LONG).filter(|row| frames[2 * row].is_nan()).collect();
        assert_eq!(gaps, Vec::from_iter((11..LONG).step_by(60)));
    }
}

#[test]
fn prices_shares_and_a_source() {
    let text = "price,rate\n\"$1,234.50\",2.5%\n($3.25),-1%\n7.5 €,50 %\nSource: the bank, 2020\n";
    let text = text.replace("price,rate", "price,rate,n").replace("%\n", "%,1\n");
    let (table, notes) = read(text, &Reading { drop: vec!["n".to_owned()], ..Reading::default() });
    assert_eq!(table.unwrap().frames, [1234.5, 0.025, -3.25, -0.01, 7.5, 0.5]);
    assert!(notes.contains("skipped line 5, below the samples"), "{notes}");
}
