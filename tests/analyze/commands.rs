//! The program itself, on folders of recordings.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use vargc::{
    BandPreset, BandSummary, Context, FitOptions, Labels, Measure, Query, Series, SeriesOptions, Trial,
};

use crate::common::{assert_close, models, simulate};

/// A folder with record1.csv, record2.csv and record10.csv, at 1, 2 and 10 Hz.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    for number in [1, 2, 10] {
        let line = |(row, frame): (usize, &[f64])| {
            format!("{},{},{},{}\n", row as f64 / number as f64, frame[0], frame[1], frame[2])
        };
        let lines: String = frames(number).chunks(3).enumerate().map(line).collect();
        std::fs::write(folder.join(format!("record{number}.csv")), format!("t_s,RESP,SAP,RR\n{lines}"))
            .unwrap();
    }
    folder
}

fn frames(seed: u64) -> Vec<f64> {
    simulate(&models::cardio().unwrap(), 300, seed)
}

/// The exit status, the output and the messages.
fn run(folder: &Path, words: &str) -> (i32, String, String) {
    let done = Command::new(env!("CARGO_BIN_EXE_vargc"))
        .current_dir(folder)
        .args(words.split(' '))
        .output()
        .unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

/// For tables with no comma inside a cell.
fn rows(csv: &str) -> Vec<HashMap<&str, &str>> {
    let heading = csv.lines().next().unwrap();
    csv.lines()
        .skip(1)
        .map(|line| heading.split(',').zip(line.split(',').map(|cell| cell.trim_matches('"'))).collect())
        .collect()
}

#[test]
fn a_folder_gives_the_values_of_single_calls() {
    let folder = folder("single_calls");
    let flags = "--order 2 --links SAP:RR --measures gc,gain --zero-lag-order RESP,SAP,RR --band lf";
    let (status, csv, messages) = run(&folder, &format!(". {flags}"));
    assert_eq!(status, 0, "{messages}");
    let table = rows(&csv);
    let gains: Vec<_> = table.iter().filter(|row| row["measure"] == "gain").collect();
    assert_eq!(
        gains.iter().map(|row| row["recording"]).collect::<Vec<_>>(),
        ["record1", "record2", "record10"]
    );
    for (row, number) in gains.iter().zip([1, 2, 10]) {
        let (context, mut options) = (Context::new(), SeriesOptions::default());
        options.labels = Labels::new(&["RESP", "SAP", "RR"], number as f64);
        let series = Series::new(&[Trial::frames(&frames(number), 3)], 3, &options, &context).unwrap();
        let query = Query::new(Measure::Gain).link(&[1], &[2]).bands(&[BandPreset::Lf], BandSummary::Mean);
        let alone = vargc::estimate(&series, &query, &FitOptions::order(2), &context).unwrap();
        assert_close(&[row["value"].parse().unwrap()], &alone.values.values, 1e-10);
    }
    let (_, one, _) = run(&folder, &format!("record1.csv {flags} --test guarded --correction none --csv"));
    let of_study: Vec<&str> = table[..3].iter().map(|row| row["p_value"]).collect();
    let one = rows(&one);
    assert_eq!(of_study, [one[0]["p_value"], one[0]["p_value_LF"], one[1]["p_value_LF"]]);
    assert_eq!(run(&folder, &format!("rec*.csv {flags}")).1, csv);
}

#[test]
fn a_bad_file_is_named_and_costs_only_its_rows() {
    let folder = folder("bad_file");
    std::fs::write(folder.join("record3.csv"), "t_s,RESP,SAP,RR\n0,1,2,3\n1,4,x,2\n2,3,1,1\n3,1,5,2\n")
        .unwrap();
    // The second run meets the tables of the first.
    for _ in 0..2 {
        let (status, _, messages) = run(&folder, ". --order 2 --out study.csv");
        assert!(status == 0 && messages.contains("record3.csv: line 3, column 3"), "{messages}");
        let table = std::fs::read_to_string(folder.join("study.csv")).unwrap();
        assert_eq!(rows(&table).len(), 3 * 6 * 3 * 3);
        let quality = std::fs::read_to_string(folder.join("study_quality.csv")).unwrap();
        assert_eq!(quality.lines().count(), 5);
    }
    assert_eq!(run(&folder, "record3.csv --out study.csv").0, 1);
    let (status, _, messages) = run(&folder, ". --out record1.csv");
    assert!(status == 1 && messages.contains("is one of the recordings"), "{messages}");
}

#[test]
fn a_flag_that_would_do_nothing_is_refused() {
    let folder = folder("flags");
    for words in [
        ". --top 3",
        ". --correction holm",
        ". --test f --memory 20",
        "record1.csv --intervals 9",
        ". --seed 1",
        ". --zero-lag-order 2-4",
        ". --fs 1 --beats RR",
    ] {
        assert_eq!(run(&folder, words).0, 2, "{words}");
    }
}

#[test]
fn a_season_keeps_its_phase_across_absent_months() {
    let folder = folder("season");
    let noise = crate::common::noise(&mut crate::common::random(2), 480);
    let line = |month: usize| {
        let wave = |shift: usize| {
            10.0 * (std::f64::consts::TAU * (month + shift) as f64 / 12.0).sin() + noise[2 * month + shift]
        };
        let values =
            if (100..105).contains(&month) { "NA,NA".to_owned() } else { format!("{},{}", wave(0), wave(1)) };
        format!("{}-{:02}-01,{values}\n", 2000 + month / 12, month % 12 + 1)
    };
    let marked: String = (0..240).map(line).collect();
    let absent: String = (0..240).map(line).filter(|line| !line.contains("NA")).collect();
    let values = [(marked, "--gaps split"), (absent, "--split-at date")].map(|(lines, flags)| {
        std::fs::write(folder.join("months.csv"), format!("date,a,b\n{lines}")).unwrap();
        let csv = run(&folder, &format!("months.csv --order 1 --season 12 --csv {flags}")).1;
        rows(&csv).iter().map(|row| row["overall"].parse().unwrap()).collect::<Vec<f64>>()
    });
    assert_close(&values[1], &values[0], 1e-9);
    assert!(values[1][0] < 0.03);
}
