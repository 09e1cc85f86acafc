//! What must leave the result as it is, and what is refused.

use std::f64::consts::TAU;

use vargc::{Context, Gaps, Labels, Measure, Query, SeriesOptions, Status, Test, WarningKind};

use crate::common::{assert_close, random_model, series, simulate};
use crate::{options, prepared, run};

const MEASURES: [Measure; 3] = [Measure::Gc, Measure::Instantaneous, Measure::Igc];

fn trials(channels: usize, lengths: &[usize]) -> Vec<Vec<f64>> {
    let model = random_model(5, channels, 2, 0.6);
    lengths.iter().map(|&length| simulate(&model, length, length as u64)).collect()
}

#[test]
fn units_and_each_trials_level_do_not_matter() {
    let plain = trials(3, &[80, 70, 90]);
    let moved = |(index, trial): (usize, &Vec<f64>)| {
        let units = [1e-13, 1.0, -1e6].into_iter().cycle();
        trial.iter().zip(units).map(|(value, unit)| unit * (value + 5.0 * index as f64)).collect()
    };
    let moved: Vec<Vec<f64>> = plain.iter().enumerate().map(moved).collect();
    for measure in MEASURES {
        let [plain, moved] = [&plain, &moved].map(|trials| {
            run(&prepared(trials, 3, &SeriesOptions::default()), &Query::new(measure), &options(2, None))
        });
        assert_close(&moved.statistic.values, &plain.statistic.values, 1e-8);
    }
}

#[test]
fn the_zero_lag_test_is_symmetric_and_igc_adds_both_parts() {
    let series = series(&trials(4, &[200])[0], 4);
    let statistic = |measure, sources: &[usize], targets: &[usize]| {
        let tests = run(&series, &Query::new(measure).link(sources, targets), &options(2, None));
        [tests.statistic.values[0], tests.df1.values[0]]
    };
    let [lagged, present, both] = MEASURES.map(|measure| statistic(measure, &[0], &[3, 1]));
    assert_close(&statistic(Measure::Instantaneous, &[1, 3], &[0]), &present, 1e-9);
    assert_close(&both, &[lagged[0] + present[0], 6.0], 1e-9);
}

#[test]
fn a_pair_fit_is_the_test_of_its_two_channels() {
    let frames = &trials(4, &[200])[0];
    let two: Vec<f64> = frames.chunks(4).flat_map(|frame| [frame[1], frame[3]]).collect();
    let mut of_pairs = options(2, None);
    of_pairs.fit.pair_fits = true;
    for query in [Query::new(Measure::Igc), Query::new(Measure::Gc).frequencies(&[0.2])] {
        let (all, alone) =
            (run(&series(frames, 4), &query, &of_pairs), run(&series(&two, 2), &query, &options(2, None)));
        assert_close(&[all.p_value.values[7], all.p_value.values[13]], &alone.p_value.values[1..3], 1e-10);
    }
}

#[test]
fn long_records_give_the_same_by_either_route_and_on_any_threads() {
    let mut trials = trials(24, &[2600, 1900]);
    trials[0][24 * 1300] = f64::NAN;
    let mut humming = SeriesOptions::default();
    (humming.gaps, humming.labels.fs) = (Gaps::Split, 250.0);
    let mut plain = humming.clone();
    (humming.mains, plain.detrend) = (50.0, 1);
    for trial in &mut trials {
        trial
            .iter_mut()
            .enumerate()
            .for_each(|(index, value)| *value += 3.0 * (0.2 * TAU * (index / 24) as f64).sin());
    }
    for preparation in [plain, humming] {
        let (series, mut options) = (prepared(&trials, 24, &preparation), options(4, Some(8.0)));
        let on = |threads, options: &_| {
            vargc::test(&series, &Query::new(Measure::Gc), options, &Context::new().with_threads(threads))
                .unwrap()
                .statistic
        };
        let quick = on(1, &options).values;
        assert_close(&on(2, &options).values, &quick, 0.0);
        options.fit.general_route = true;
        assert_close(&on(2, &options).values, &quick, 1e-7);
    }
}

#[test]
fn the_memory_grows_with_the_record_and_sets_the_blind_range() {
    let mut preparation = SeriesOptions::default();
    preparation.labels = Labels::new(&["x", "y"], 100.0);
    for (samples, given, memory) in
        [(60, None, 10.0), (1000, None, 20.0), (8000, None, 40.0), (60, Some(25.0), 25.0)]
    {
        let tests = run(
            &prepared(&trials(2, &[samples]), 2, &preparation),
            &Query::new(Measure::Gc),
            &options(1, given),
        );
        assert_close(
            &[tests.memory.unwrap(), tests.blind_below.unwrap()],
            &[memory, 100.0 / (TAU * memory)],
            1e-12,
        );
    }
}

#[test]
fn order_zero_has_no_lagged_link() {
    let series = series(&trials(2, &[100])[0], 2);
    for query in [Query::new(Measure::Gc), Query::new(Measure::Gc).frequencies(&[0.1])] {
        assert_eq!(run(&series, &query, &options(0, None)).p_value.values[1], 1.0);
    }
    assert_eq!(run(&series, &Query::new(Measure::Igc), &options(0, None)).df1.values[1], 1.0);
}

#[test]
fn an_explosive_fit_has_p_values_in_frequency_but_no_values() {
    let mut frames = trials(2, &[200]).remove(0);
    frames.iter_mut().step_by(2).enumerate().for_each(|(time, value)| *value += 1.03f64.powi(time as i32));
    let (series, query, context) =
        (series(&frames, 2), Query::new(Measure::Gc).frequencies(&[0.2]), Context::new());
    let mut options = options(2, None);
    let tests = vargc::test(&series, &query, &options, &context).unwrap();
    assert!(tests.p_value.values[1] > 0.0 && tests.value.unwrap().values[1].is_nan());
    assert!(context.take_warnings().iter().any(|warning| warning.kind == WarningKind::PartFailed));
    options.test = Test::F;
    let error = vargc::test(&series, &query, &options, &context).unwrap_err();
    assert!(error.status() == Status::Unstable && error.message().contains("\"guarded\""), "{error}");
}

#[test]
fn what_it_cannot_do_is_refused_with_the_cure() {
    let (mut plain_f, mut none) = (options(2, Some(20.0)), options(2, None));
    (plain_f.test, none.test) = (Test::F, Test::None);
    for (detrend, options, status, cure) in [
        (0, plain_f, Status::Unsupported, "set test to \"guarded\""),
        (0, none, Status::InvalidArgument, "choose \"guarded\""),
        (0, options(2, Some(1.0)), Status::InvalidArgument, "counts samples"),
        (0, options(2, Some(f64::NAN)), Status::InvalidArgument, "counts samples"),
        (4, options(2, None), Status::Unsupported, "set detrend to 0"),
    ] {
        let mut preparation = SeriesOptions::default();
        preparation.detrend = detrend;
        let series = prepared(&trials(2, &[60, 70]), 2, &preparation);
        let error = vargc::test(&series, &Query::new(Measure::Gc), &options, &Context::new()).unwrap_err();
        assert!(error.status() == status && error.message().contains(cure), "{error}");
    }
}
