//! The routes within surrogates, windows and cohorts, and on real recordings.

use vargc::{
    AnyModel, Band, BandSummary, Cohort, Complex64, Context, Estimator, Labels, Measure, Model, ModelInfo,
    Query, ResampleOptions, Trial, Windows, measure_windows, surrogate_test,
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

/// Geweke (1982): both GCs and the instantaneous causality add up to the mean of `-log(1 - coherence)`.
#[test]
fn the_pairs_of_real_spectra_add_up_to_their_coherence() {
    for (file, estimator) in
        [("eeg/eyes_closed.csv", Estimator::Multitaper), ("ecog/sz4_pre.csv", Estimator::Welch)]
    {
        let Some((frames, channels)) = recording(file) else { return };
        // On this grid the trapezoid rule below is exact enough.
        let mut options = by(estimator);
        options.spectral.fft_length = Some(2048);
        let AnyModel::Spectral(model) = fitted(&trials(&frames, channels, 200), &options) else { panic!() };
        let spectrum: Vec<_> = model.spectrum().values().collect();
        let dependence = |other: usize| {
            let at = |matrix: &[Complex64]| {
                -(-matrix[other].norm_sqr() / (matrix[0].re * matrix[other * (channels + 1)].re)).ln_1p()
            };
            let terms: Vec<f64> = spectrum.chunks(channels * channels).map(at).collect();
            terms.windows(2).map(|ends| 0.5 * (ends[0] + ends[1])).sum::<f64>() / (terms.len() - 1) as f64
        };
        let measure = |measure, pair: fn(usize) -> (usize, usize)| {
            let pairs: Vec<_> = (1..channels).map(pair).collect();
            values(&model.clone().into(), &Query::new(measure).pairs(&pairs).given(&[]))
        };
        let (sent, received) =
            (measure(Measure::Igc, |other| (0, other)), measure(Measure::Gc, |other| (other, 0)));
        let sums: Vec<f64> = sent.iter().zip(received).map(|(sent, received)| sent + received).collect();
        assert_close(&sums, &(1..channels).map(dependence).collect::<Vec<_>>(), 1e-5);
    }
}

#[test]
fn all_pairs_of_real_state_space_fits_equal_single_links() {
    for (file, horizon) in [("eeg/eyes_closed.csv", 6), ("ecog/sz4_pre.csv", 2)] {
        let Some((frames, channels)) = recording(file) else { return };
        let model = fitted(&series(&frames, channels), &state_space(horizon, Some(30)));
        let query = Query::new(Measure::Igc).frequencies(&[0.003, 0.06, 0.4]);
        let of_all: Vec<f64> =
            values(&model, &query).into_iter().skip(2 + 5 * channels).step_by(channels * channels).collect();
        assert_close(&of_all, &values(&model, &query.link(&[5], &[2])), 1e-9);
    }
}

/// With correlated innovations, a missing state or a short taper biases GC, and surrogates have no such bias.
#[test]
fn surrogates_report_few_false_links_without_a_warning() {
    const RECORDS: u64 = 20;
    let lags = [1.2, 0.0, 0.0, 0.8, -0.7, 0.0, 0.0, 0.0];
    let uncoupled = Model::new(2, 2, &lags, &[1.0, 0.7, 0.7, 1.0], ModelInfo::default()).unwrap();
    for (estimator, length) in [(Estimator::StateSpace, 1000), (Estimator::Multitaper, 50)] {
        let silent = |seed: u64| {
            let (series, context) = (trials(&simulate(&uncoupled, 1000, seed), 2, length), Context::new());
            let (query, options) = (Query::new(Measure::Gc), ResampleOptions::new(19, seed));
            let test = surrogate_test(&series, &query, &by(estimator), &options, None, &context).unwrap();
            let found = test.p_value.values.iter().filter(|p_value| **p_value <= 0.05).count();
            if context.take_warnings().is_empty() { found } else { 0 }
        };
        // Of 40 tests at 5%, more than 6 reject once in 300.
        let found: usize = (0..RECORDS).map(silent).sum();
        assert!(found <= 6, "{estimator:?}: {found}");
    }
}
