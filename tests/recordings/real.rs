//! How often the real recordings give a warning, with one recipe for each kind of signal.

use vargc::{
    Context, FitOptions, Gaps, Measure, Model, Query, Series, SeriesOptions, Test, TestOptions, WarningKind,
};

use crate::common::recording;
use crate::records::*;

/// The heartbeats of each subject, and `pairs` stretches of 1000 samples of two channels from each brain recording.
pub(crate) fn real_records(pairs: usize) -> Option<Vec<(&'static str, Vec<Series>)>> {
    let beats = changed(|options: &mut SeriesOptions| (options.gaps, options.beats) = (Gaps::Split, Some(0)));
    let subject = |number: usize| {
        let table = recording(&format!("cves/record{number}.csv"))?.0;
        let frames: Vec<f64> = table.chunks(3).flat_map(|row| [row[1], row[2]]).collect();
        Some(prepared(&[&frames], 2, &beats).unwrap())
    };
    let mut sets = vec![("heartbeats", (1..=24).map(subject).collect::<Option<_>>()?)];
    for (name, file, fs) in [
        ("EEG", "eeg/eyes_closed.csv", 160.0),
        ("ECoG before the seizure", "ecog/sz4_pre.csv", 400.0),
        ("ECoG in the seizure", "ecog/sz4_ict.csv", 400.0),
    ] {
        let (table, channels) = recording(file)?;
        let options = changed(|options: &mut SeriesOptions| (options.labels.fs, options.mains) = (fs, 60.0));
        let pair = |index: usize| {
            let first = 7 * index % channels;
            let second = (first + 1 + 5 * index % (channels - 1)) % channels;
            let rows = table.chunks(channels).skip(index % (table.len() / channels / 1000) * 1000).take(1000);
            prepared(&[&rows.flat_map(|row| [row[first], row[second]]).collect::<Vec<_>>()], 2, &options)
                .unwrap()
        };
        sets.push((name, (0..pairs).map(pair).collect()));
    }
    Some(sets)
}

/// The share of the records with an error or a warning, apart from counts of what was to be left out.
/// With no test it is that of a fit.
pub(crate) fn share_warned(records: &[Series], test: Option<Test>) -> f64 {
    let is_warned = |record: &&Series| {
        let (fit, context) = (FitOptions::order(5), Context::new());
        let options =
            test.map(|test| changed(|options: &mut TestOptions| (options.fit, options.test) = (fit, test)));
        let is_refused = match options {
            Some(options) => vargc::test(record, &Query::new(Measure::Gc), &options, &context).is_err(),
            None => Model::fit(record, &fit, &context).is_err(),
        };
        is_refused || context.take_warnings().iter().any(|warning| warning.kind != WarningKind::Gaps)
    };
    records.iter().filter(is_warned).count() as f64 / records.len() as f64
}

#[test]
fn the_recipes_warn_of_at_most_a_fifth_of_real_records() {
    for (name, records) in real_records(40).unwrap_or_default() {
        let share = share_warned(&records, Some(Test::Guarded));
        println!(
            "{name}: the guarded test warns of {share:.3}, and a fit of {:.3}",
            share_warned(&records, None)
        );
        assert!(share <= 0.2, "{name}: {share}");
    }
}
