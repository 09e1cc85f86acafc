//! The routes within surrogates, windows and cohorts, and on real recordings.

use vargc::{
    Band, BandSummary, Cohort, Context, Estimator, Labels, Measure, Query, ResampleOptions, Trial, Windows,
    measure_windows, surrogate_test,
};

use crate::common::{assert_close, models, recording, series, simulate};
use crate::{ESTIMATORS, by, fitted, state_space, trials, values};

#[test]
fn windows_and_cohorts_give_what_single_fits_give() {
    let frames = simulate(&models::cardio().unwrap(), 2400, 1);
    let query = Query::new(Measure::Igc).bands(&[Band { low: 0.2, high: 0.4 }], BandSummary::Mean);
    for options in ESTIMATORS.map(by) {
        let (mut cohort, mut alone) = (Cohort::new(3, &Labels::default()).unwrap(), Vec::new());
        for half in frames.chunks(3600) {
            cohort.add(&[Trial::frames(half, 3)], 3, &Default::default(), &options);
            alone.extend(values(&fitted(&series(half, 3), &options), &query));
        }
        let windows = Windows { length: 1200, step: 1200 };
        let windows = measure_windows(&series(&frames, 3), &query, &options, windows, &Context::new());
        assert_close(&windows.unwrap().values, &alone, 1e-8);
        assert_close(&cohort.measure(&query, &Context::new()).unwrap().values, &alone, 1e-12);
    }
}

#[test]
fn surrogates_find_the_link_and_not_its_opposite() {
    let (series, query) = (series(&simulate(&models::toy().unwrap(), 2000, 1), 2), Query::new(Measure::Gc));
    for options in ESTIMATORS.map(by) {
        let test =
            surrogate_test(&series, &query, &options, &ResampleOptions::new(39, 1), None, &Context::new());
        let test = test.unwrap();
        assert_close(&test.observed.values, &values(&fitted(&series, &options), &query), 1e-12);
        assert!(test.p_value.at(0, 1, 0) == 0.025 && test.p_value.at(1, 0, 0) > 0.05, "{test:?}");
    }
}

#[test]
fn the_eeg_has_the_30_states_of_mvgc2() {
    let Some((frames, channels)) = recording("eeg/eyes_closed.csv") else { return };
    assert_eq!(fitted(&series(&frames, channels), &state_space(20, None)).order(), 30);
}

fn correlation(a: &[f64], b: &[f64]) -> f64 {
    let centred = |values: &[f64]| {
        let present =
            nalgebra::DVector::from_vec(values.iter().copied().filter(|value| !value.is_nan()).collect());
        present.add_scalar(-present.mean()).normalize()
    };
    centred(a).dot(&centred(b))
}

#[test]
fn the_routes_rank_the_links_of_real_recordings_alike() {
    for (file, length, kept) in [("eeg/eyes_closed.csv", 320, 19), ("ecog/sz4_pre.csv", 200, 12)] {
        let Some((frames, channels)) = recording(file) else { return };
        let frames: Vec<f64> = frames.chunks(channels).flat_map(|frame| &frame[..kept]).copied().collect();
        let (series, query) = (trials(&frames, kept, length), Query::new(Measure::Gc).given(&[]));
        let by_var = values(&fitted(&series, &by(Estimator::Var)), &query);
        for options in [state_space(10, Some(3 * kept)), by(Estimator::Multitaper), by(Estimator::Welch)] {
            let agreement = correlation(&values(&fitted(&series, &options), &query), &by_var);
            assert!(agreement > 0.8, "{file} by {:?}: {agreement}", options.estimator);
        }
    }
}
