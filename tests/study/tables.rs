//! The rows are those of single calls, and what goes wrong stays with its recording.

use vargc::{
    BandSummary, Context, FitOptions, Measure, Outliers, Property, Query, ResampleOptions, Scale, Status,
    Study, StudyOptions, StudyRow, WarningKind,
};

use crate::common::{assert_close, simulate};
use crate::{NAMES, chain, options, series, simulated};

/// The question that a row answers.
fn query_of(row: &StudyRow, options: &StudyOptions) -> Query {
    let channel = |name: &str| NAMES.iter().position(|own| *own == name).unwrap();
    let mut query = Query::new(row.measure).link(&[channel(&row.source)], &[channel(&row.target)]);
    if row.measure.has(Property::ZeroLagOrder) {
        query = query.zero_lag_order(&options.query.zero_lag_order);
    }
    match &*row.band {
        "overall" => query,
        "LF" | "HF" => query.bands(&[row.edges], BandSummary::Mean),
        _ => query.frequencies(&[row.edges.low]),
    }
}

#[test]
fn rows_equal_single_calls() {
    let mut frames = simulate(&chain(), 300, 1);
    frames[3 * 100 + 2] += 500.0;
    let context = Context::new();
    let record = series(&frames, 1.2, &context).unwrap();
    let (mut cleaned, mut by_pairs) = (FitOptions::default(), FitOptions::order(3));
    cleaned.outliers = Outliers::Gaps;
    by_pairs.pair_fits = true;
    for fit in [FitOptions::order(2), cleaned, by_pairs] {
        let mut options = options(fit);
        options.frequencies = vec![0.25];
        let load = |_, _: &Context| Ok::<_, String>((record.clone(), options.clone()));
        let study = vargc::study(&["ann"], load, &context).unwrap();
        // Four places for each measure, but gain has none in time.
        assert_eq!(study.rows.len(), 6 * (5 * 4 - 1));
        assert_eq!(study.quality[0].used < 300, fit == cleaned);
        for row in &study.rows {
            let query = query_of(row, &options);
            let alone = vargc::estimate(&record, &query, &fit, &context).unwrap();
            assert_close(&[row.value], &alone.values.values, 1e-8);
            assert_eq!(row.order as f64, alone.orders.values[0]);
            assert!((0.0..=1.0).contains(&row.p_value), "{row:?}");
            if let Ok(tests) = vargc::test(&record, &query, &options.test, &context) {
                assert_close(&[row.p_value], &tests.p_value.values, 1e-8);
            }
            let mut plain = vargc::TestOptions::default();
            plain.fit = fit;
            if let Ok(Some(debiased)) =
                vargc::test(&record, &query, &plain, &context).map(|tests| tests.debiased)
            {
                assert_close(&[row.debiased], &debiased.values, 1e-8);
            }
        }
    }
}

#[test]
fn intervals_and_whiteness_equal_single_calls() {
    let (context, mut options) = (Context::new(), options(FitOptions::order(2)));
    options.query = options.query.link(&[1], &[2]);
    options.interval = Some(ResampleOptions::new(40, 7));
    let study = simulated(&chain(), 3..4, &options, &context);
    let record = series(&simulate(&chain(), 300, 3), 1.0, &context).unwrap();
    for row in &study.rows {
        let query = query_of(row, &options);
        let alone = vargc::bootstrap(
            &record,
            &query,
            &options.test.fit,
            &ResampleOptions::new(40, 7),
            None,
            &context,
        );
        let alone = alone.unwrap();
        assert_close(&[row.lower, row.upper], &[alone.lower.values[0], alone.upper.values[0]], 1e-8);
    }
    let report = vargc::diagnose(&crate::common::fit(&record, 2), &record, None, &context).unwrap();
    assert_eq!(study.quality[0].whiteness, Some(report.portmanteau.p_value));
}

#[test]
fn parts_and_threads_give_the_same_rows() {
    let options = options(FitOptions::default());
    let texts = |study: Study| -> Vec<String> {
        let text = |row: &StudyRow| {
            let mut row = row.clone();
            format!("{:?} {row:?}", study.quality[std::mem::take(&mut row.recording)])
        };
        study.rows.iter().map(text).collect()
    };
    let whole = texts(simulated(&chain(), 0..5, &options, &Context::new().with_threads(3)));
    let parts = [0..2, 2..5]
        .map(|seeds| texts(simulated(&chain(), seeds, &options, &Context::new().with_threads(1))));
    assert_eq!(whole, parts.concat());
}

#[test]
fn a_failure_costs_only_its_own_rows() {
    let (context, options) = (Context::new(), options(FitOptions::order(2)));
    let load = |index: usize, context: &Context| {
        let mut frames = simulate(&chain(), 300, 1);
        if index == 2 {
            frames.iter_mut().step_by(3).for_each(|value| *value = 1.0);
        }
        let record = series(&frames, if index == 1 { 47.0 / 60.0 } else { 1.0 }, context).unwrap();
        if index == 3 { Err("the file is empty") } else { Ok((record, options.clone())) }
    };
    let study = vargc::study(&["ann", "bob", "cy", "di"], load, &context).unwrap();
    let count = |recording, band: &str| {
        study.rows.iter().filter(|row| (row.recording, &*row.band) == (recording, band)).count()
    };
    assert_eq!(
        [count(0, "LF"), count(0, "HF"), count(1, "LF"), count(1, "HF"), count(2, "LF")],
        [30, 30, 30, 0, 0]
    );
    let [ann, bob, cy, di] = &study.quality[..] else { panic!() };
    assert!(ann.findings.is_empty() && ann.failure.is_none(), "{ann:?}");
    assert!(bob.findings[0].message.contains("\"HF\" is left out") && bob.failure.is_none());
    assert!(cy.failure.as_ref().unwrap().contains("\"RESP\"") && cy.samples == 300);
    assert_eq!(di.failure.as_deref(), Some("the file is empty"));
    let [warning] = &context.take_warnings()[..] else { panic!("not one warning") };
    assert_eq!(warning.kind, WarningKind::Findings);
    assert!(warning.message.starts_with("3 of 4 recordings have findings: no result for \"cy\" and \"di\""));
    assert!(warning.message.contains("part_failed in \"bob\""), "{}", warning.message);
}

#[test]
fn a_study_can_be_cancelled() {
    let context = Context::new().with_progress(|done| done < 0.3);
    let load = |seed: usize, context: &Context| {
        series(&simulate(&chain(), 300, seed as u64), 1.0, context)
            .map(|own| (own, options(FitOptions::order(2))))
    };
    let names = ["a", "b", "c", "d", "e", "f"];
    assert_eq!(vargc::study(&names, load, &context).unwrap_err().status(), Status::Cancelled);
}

#[test]
fn a_setting_goes_to_the_measures_that_take_it_or_is_refused() {
    let mut options = options(FitOptions::order(2));
    let plain = simulated(&chain(), 0..1, &options, &Context::new());
    options.query.scale = Scale::Nats;
    for (plain, nats) in plain.rows.iter().zip(simulated(&chain(), 0..1, &options, &Context::new()).rows) {
        let factor = if plain.measure == Measure::Gain { 1.0 } else { 2.0 };
        assert_close(&[plain.value, plain.floor], &[factor * nats.value, factor * nats.floor], 1e-9);
    }
    options.measures = vec![Measure::Gain];
    assert!(options.check().unwrap_err().message().contains("takes a scale"));
    options.measures = vec![Measure::Gc];
    assert!(options.check().unwrap_err().message().contains("takes a zero-lag order"));
}
