//! Where a link is absent, its tests hold their level and its floor is the mean of its values.

use std::collections::BTreeMap;

use vargc::{Choice, Context, FitOptions, Measure, Study, StudyRow};

use crate::{chain, model, options, simulated};

const RECORDS: u64 = 200;

/// The rows of one link, for each measure and band.
fn of_link<'a>(
    study: &'a Study,
    source: &str,
    target: &str,
) -> BTreeMap<(&'a str, &'a str), Vec<&'a StudyRow>> {
    let mut found = BTreeMap::<_, Vec<_>>::new();
    for row in study.rows.iter().filter(|row| (&*row.source, &*row.target) == (source, target)) {
        found.entry((row.measure.name(), &*row.band)).or_default().push(row);
    }
    assert!(!found.is_empty());
    found
}

fn mean(rows: &[&StudyRow], part: impl Fn(&StudyRow) -> f64) -> f64 {
    rows.iter().map(|row| part(row)).sum::<f64>() / rows.len() as f64
}

#[track_caller]
fn assert_absent(study: &Study, source: &str, target: &str) {
    for (what, rows) in of_link(study, source, target) {
        let rejected = mean(&rows, |row| f64::from(row.p_value < 0.05));
        // Three standard errors above 5%.
        assert!(rejected < 0.097, "{what:?} of {source} -> {target} rejected {rejected}");
        let (floor, excess) = (mean(&rows, |row| row.floor), mean(&rows, |row| row.value - row.floor));
        let error = (mean(&rows, |row| (row.value - row.floor - excess).powi(2)) / RECORDS as f64).sqrt();
        // The floors hold to first order.
        assert!(excess.abs() < 3.0 * error + 0.1 * floor, "{what:?}: {excess} above a floor of {floor}");
    }
}

#[test]
fn unlinked_channels_stay_at_their_floors() {
    let mut options = options(FitOptions::order(2));
    options.query = options.query.pairs(&[(1, 2), (2, 1)]);
    let study = simulated(&model(&[]), 0..RECORDS, &options, &Context::new());
    assert_absent(&study, "SAP", "RR");
    assert_absent(&study, "RR", "SAP");
}

/// RESP reaches RR through SAP within the beat, so it has GC there, but no link of the extended model.
#[test]
fn a_path_through_a_third_channel_at_lag_0_is_no_direct_gain() {
    let mut options = options(FitOptions::order(2));
    options.measures = vec![Measure::Extended, Measure::Gain];
    options.query = options.query.pairs(&[(0, 2), (1, 2)]);
    let study = simulated(&chain(), 0..RECORDS, &options, &Context::new());
    assert_absent(&study, "RESP", "RR");
    let query = vargc::Query::new(Measure::Gain).link(&[1], &[2]).zero_lag_order(&[0, 1, 2]);
    let lf = query.bands(&[vargc::BandPreset::Lf], vargc::BandSummary::Mean);
    let truth = crate::common::measure(&chain(), &lf).values[0];
    for (what, rows) in of_link(&study, "SAP", "RR") {
        assert!(mean(&rows, |row| f64::from(row.p_value < 0.05)) > 0.95, "{what:?}");
        if what == ("gain", "LF") {
            assert!((mean(&rows, |row| row.debiased) / truth - 1.0).abs() < 0.02);
        }
    }
}

#[test]
fn a_link_at_lag_0_alone_is_found_in_gain_and_igc_but_not_in_gc() {
    let mut options = options(FitOptions::order(2));
    options.query = options.query.pairs(&[(1, 2)]);
    // The lagged weights cancel what SAP's own past would carry into RR.
    let instant = model(&[(1, 2, 0, 2.0), (1, 2, 1, -1.8), (1, 2, 2, 0.8)]);
    for ((measure, band), rows) in
        of_link(&simulated(&instant, 0..30, &options, &Context::new()), "SAP", "RR")
    {
        let rejected = mean(&rows, |row| f64::from(row.p_value < 0.05));
        match (measure, band) {
            ("gc", _) => assert!(rejected < 0.2),
            // That response is small in LF, where SAP has its rhythm.
            ("gain" | "extended", "LF") => {}
            _ => assert!(rejected > 0.9, "{measure} in {band}: {rejected}"),
        }
    }
}
