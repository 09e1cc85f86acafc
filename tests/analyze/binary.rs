//! EDF, EDF+, BDF and spreadsheets, whole and damaged.

use rand::RngExt;
use vargc::Gaps;

use crate::common::{assert_close, random, recording};
use crate::read;
use crate::table::Reading;

const BOOK: &[u8] = include_bytes!("files/book.xlsx");

fn stored(signal: usize, sample: usize) -> i32 {
    ((sample * sample * 7 + signal * 5) % 201) as i32 - 100
}

/// A file whose records last half a second and start at these times. A signal is a label and its samples in a
/// record, and its stored range of -100 to 100 stands for 0 to 50.
fn edf(width: usize, kind: &str, signals: &[(&str, usize)], onsets: &[f64]) -> Vec<u8> {
    let count = signals.len();
    let mut bytes = if width == 3 { b"\xffBIOSEMI".to_vec() } else { b"0       ".to_vec() };
    let length = 256 * (count + 1);
    bytes.extend(
        format!("{:160}01.01.2000.00.00{length:<8}{kind:44}{:<8}0.5     {count:<4}", "", onsets.len())
            .bytes(),
    );
    signals.iter().for_each(|(label, _)| bytes.extend(format!("{label:16}").bytes()));
    for (field, length) in [("", 80), ("uV", 8), ("0", 8), ("50", 8), ("-100", 8), ("100", 8), ("", 80)] {
        bytes.extend(format!("{field:length$}").repeat(count).bytes());
    }
    signals.iter().for_each(|(_, samples)| bytes.extend(format!("{samples:<8}").bytes()));
    bytes.extend(" ".repeat(32 * count).bytes());
    for (record, onset) in onsets.iter().enumerate() {
        for (signal, &(label, samples)) in signals.iter().enumerate() {
            if label.ends_with("Annotations") {
                bytes.extend(format!("{:\0<1$}", format!("+{onset}\x14\x14"), samples * width).bytes());
                continue;
            }
            for sample in record * samples..(record + 1) * samples {
                bytes.extend(&stored(signal, sample).to_le_bytes()[..width]);
            }
        }
    }
    bytes
}

const SIGNALS: [(&str, usize); 5] =
    [("C3..", 10), ("Pulse", 2), ("C4..", 10), ("Status", 10), ("EDF Annotations", 8)];

fn channels(list: &str) -> Reading {
    Reading { channels: vec![list.to_owned()], ..Reading::default() }
}

#[test]
fn signals_of_the_usual_rate_are_read_in_their_units() {
    for width in [2, 3] {
        let (table, notes) = read(edf(width, "EDF+C", &SIGNALS, &[0.0, 0.5, 1.0]), &Reading::default());
        let table = table.unwrap();
        assert_eq!(table.names, ["C3..", "C4.."]);
        let expected =
            (0..30).flat_map(|sample| [0, 2].map(|signal| 25.0 + 0.25 * f64::from(stored(signal, sample))));
        assert_eq!(table.frames, expected.collect::<Vec<_>>());
        assert_eq!((table.rate.unwrap().hertz, table.trials.len()), (20.0, 1));
        assert!(
            notes.contains("\"Pulse\": the rate is not 20 Hz") && notes.contains("\"Status\""),
            "{notes}"
        );
    }
}

#[test]
fn what_the_header_contradicts_is_refused() {
    let file = edf(2, "", &SIGNALS, &[0.0, 0.5]);
    assert_eq!(read(&file, &channels("c4,C3")).0.unwrap().names, ["C4..", "C3.."]);
    assert!(read(&file, &channels("C3,Pulse")).0.unwrap_err().contains("\"Pulse\" at 4 Hz"));
    assert!(
        read(&file, &Reading { fs: Some(25.0), ..Reading::default() })
            .0
            .unwrap_err()
            .contains("rate of 20 Hz")
    );
    assert!(
        read(&file, &Reading { newest_first: true, ..Reading::default() })
            .0
            .unwrap_err()
            .contains("is for tables")
    );
}

#[test]
fn no_lag_reaches_across_a_pause() {
    let table = read(edf(2, "EDF+D", &SIGNALS, &[0.0, 0.5, 7.0, 7.5, 8.0]), &Reading::default()).0.unwrap();
    assert_eq!(table.trials, [0..20, 20..50]);
}

#[test]
fn a_cut_file_says_so_wherever_it_ends() {
    let file = edf(3, "BDF+C", &SIGNALS, &[0.0, 0.5, 1.0]);
    for (whole, from) in [(&file[..], 8), (BOOK, 4)] {
        for length in (from..whole.len() - 2).step_by(37) {
            let message = read(&whole[..length], &Reading::default()).0.unwrap_err();
            assert!(message.contains("cut short"), "{message}, at {length} bytes");
        }
    }
    assert!(
        read([&file[..], b"12345"].concat(), &Reading::default()).0.unwrap_err().contains("5 bytes longer")
    );
}

#[test]
fn damage_gives_an_error_or_finite_samples() {
    let (mut random, mut refused) = (random(1), 0);
    for (whole, rounds) in [(edf(2, "EDF+D", &SIGNALS, &[0.0, 0.5, 3.0]), 3000), (BOOK.to_vec(), 100)] {
        for _ in 0..rounds {
            let mut file = whole.clone();
            for _ in 0..3 {
                file[random.random_range(0..whole.len())] = b"0199-. e\0\xff"[random.random_range(0..10)];
            }
            match read(&file, &Reading::default()).0 {
                Ok(table) => assert!(table.frames.iter().all(|value| value.is_finite())),
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused > 300);
}

#[test]
fn the_recordings_are_read_as_by_mne() {
    let Some((eeg, _)) = recording("eeg/eyes_closed.csv") else { return };
    let file = |name: &str| {
        std::fs::read(format!("{}/../shared/data/edf/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    for name in ["S001R02.edf", "test_bdf_stim_channel.bdf"] {
        let table = read(file(name), &Reading::default()).0.unwrap();
        let lines: Vec<&str> =
            include_str!("files/mne.txt").lines().filter(|line| line.starts_with(name)).collect();
        assert_eq!(lines.len(), table.names.len());
        for (channel, line) in lines.iter().enumerate() {
            let words: Vec<&str> = line.split(' ').collect();
            let values: Vec<f64> = table.frames.iter().skip(channel).step_by(lines.len()).copied().collect();
            let ours = [
                table.rate.as_ref().unwrap().hertz,
                values[0],
                values[values.len() / 2],
                values.iter().sum(),
            ];
            assert_eq!(table.names[channel], words[5]);
            for (ours, theirs) in ours.iter().zip(words[1..5].iter().map(|word| word.parse::<f64>().unwrap()))
            {
                assert_close(&[*ours], &[theirs], 1e-9 * theirs.abs().max(1.0));
            }
        }
    }
    // The CSV copy of this recording lacks the zeros that fill up its last record.
    let (table, notes) = read(file("S001R02.edf"), &Reading { gaps: Gaps::Split, ..Reading::default() });
    assert_eq!(
        table.unwrap().frames.iter().filter(|value| !value.is_nan()).count() / 64,
        eeg.len() / 19,
        "{notes}"
    );
}

#[test]
fn a_sheet_is_read_like_a_text_table() {
    let message = read(BOOK, &Reading::default()).0.unwrap_err();
    assert!(message.starts_with("line 13, column 3 (\"SAP\")"), "{message}");
    for sheet in [None, Some("beats"), Some("2")] {
        let reading = Reading { gaps: Gaps::Split, sheet: sheet.map(str::to_owned), ..Reading::default() };
        let (table, notes) = read(BOOK, &reading);
        let table = table.unwrap();
        let row = |row: i32| {
            [
                1.0 + f64::from(row * row % 7) / 8.0,
                if row == 9 { f64::NAN } else { f64::from(120 + row * 5 % 11) },
            ]
        };
        assert_close(&table.frames, &(0..20).flat_map(row).collect::<Vec<_>>(), 0.0);
        assert_eq!((table.rate.unwrap().hertz, notes.contains("--sheet")), (2.0, sheet.is_none()));
    }
    let message = read(BOOK, &Reading { sheet: Some("EEG".to_owned()), ..Reading::default() }).0.unwrap_err();
    assert!(message.contains("choose from \"About\", \"Beats\""), "{message}");
}
