//! Sliding windows.

use vargc::{
    Context, Detail, FitOptions, Measure, Query, SeriesOptions, WarningKind, Windows, measure_windows,
};

use crate::common::assert_close;
use crate::epochs::{CHANNELS, Epochs, series_of};

#[test]
fn an_unstable_window_costs_only_the_measures_that_need_stability() {
    let series = Epochs { stimulus: 80, ..Epochs::new(20, 100) }.link(0, 0, [0.0, 0.45]).series(4).unwrap();
    let last = |measure| {
        let query = Query::new(measure).link(&[0], &[1]).frequencies(&[0.1]);
        let windows = Windows { length: 20, step: 20 };
        measure_windows(&series, &query, &FitOptions::order(2), windows, &Context::new()).unwrap().values[4]
    };
    assert!(last(Measure::Gc).is_nan() && last(Measure::Dtf).is_nan());
    assert!(last(Measure::Pdc).is_finite() && last(Measure::Gpdc).is_finite());
}

#[test]
fn a_warning_numbers_the_sample_and_the_trial_in_the_whole_record() {
    let mut trials = Epochs::new(2, 1000).draw(1);
    trials[0].truncate(CHANNELS * 300);
    trials[1][CHANNELS * 750] = 40.0;
    let (series, context) = (series_of(&trials, &Default::default()).unwrap(), Context::new());
    let windows = Windows { length: 200, step: 200 };
    measure_windows(&series, &Query::new(Measure::Gc), &FitOptions::order(2), windows, &context).unwrap();
    let warning =
        context.take_warnings().into_iter().find(|warning| warning.kind == WarningKind::Outliers).unwrap();
    assert!(warning.message.contains("sample 750"), "{}", warning.message);
    assert_eq!([Detail::Sample, Detail::Trial].map(|detail| warning.number(detail)), [Some(750), Some(1)]);
}

#[test]
fn a_differenced_window_is_the_fit_of_its_own_samples() {
    let trials = Epochs::new(1, 300).draw(2);
    let mut settings = SeriesOptions::default();
    settings.difference = 1;
    let (query, fit, context) = (Query::new(Measure::Gc), FitOptions::order(2), Context::new());
    let windows = Windows { length: 100, step: 100 };
    let all =
        measure_windows(&series_of(&trials, &settings).unwrap(), &query, &fit, windows, &context).unwrap();
    let alone = series_of(&[trials[0][CHANNELS * 100..CHANNELS * 200].to_vec()], &settings).unwrap();
    assert_close(
        &all.values[9..18],
        &vargc::estimate(&alone, &query, &fit, &context).unwrap().values.values,
        1e-10,
    );
}

#[test]
fn overlapping_windows_give_what_each_gives_alone() {
    let plain = Epochs::new(2, 700).link(0, 1, [0.0, 0.4]).draw(3);
    // A step in the level, and a spike that a running sum would carry into later windows.
    let mut rough = plain.clone();
    rough.iter_mut().for_each(|trial| trial[CHANNELS * 600..].iter_mut().for_each(|value| *value += 300.0));
    (rough[0][CHANNELS * 100], rough[0][CHANNELS * 101]) = (1e7, -1e7);
    let (query, context) = (Query::new(Measure::Pdc).frequencies(&[0.1]), Context::new());
    for (trials, fit) in
        [(&plain, FitOptions::order(3)), (&plain, FitOptions::default()), (&rough, FitOptions::order(3))]
    {
        let series = series_of(trials, &Default::default()).unwrap();
        let all =
            measure_windows(&series, &query, &fit, Windows { length: 200, step: 25 }, &context).unwrap();
        for window in [5, 6, 11, 16, 20] {
            let own = |trial: &Vec<f64>| trial[CHANNELS * 25 * window..][..CHANNELS * 200].to_vec();
            let alone = series_of(&trials.iter().map(own).collect::<Vec<_>>(), &Default::default()).unwrap();
            let expected = vargc::estimate(&alone, &query, &fit, &context).unwrap().values.values;
            assert_close(&all.values[9 * window..][..9], &expected, 1e-9);
        }
    }
}
