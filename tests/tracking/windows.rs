//! Sliding windows.

use vargc::{
    Context, Detail, FitOptions, Measure, Query, SeriesOptions, WarningKind, Windows, measure_windows,
};

use crate::common::{assert_close, series};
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
    let mut frames = Epochs::new(1, 1500).link(0, 1, [0.0, 0.4]).draw(3).remove(0);
    // A step in the level and a huge spike, which a sliding sum would carry into later windows.
    frames[CHANNELS * 1100..].iter_mut().for_each(|value| *value += 1e4);
    frames[CHANNELS * 400] = 1e7;
    let (query, fit, context) = (Query::new(Measure::Gc), FitOptions::order(3), Context::new());
    let all =
        measure_windows(&series(&frames, CHANNELS), &query, &fit, Windows { length: 200, step: 4 }, &context);
    let all = all.unwrap().values;
    for window in [0, 1, 17, 33, 101, 102, 150, 276, 290, 325] {
        let alone = series(&frames[CHANNELS * 4 * window..][..CHANNELS * 200], CHANNELS);
        let expected = vargc::estimate(&alone, &query, &fit, &context).unwrap().values.values;
        assert_close(&all[9 * window..][..9], &expected, 1e-9);
    }
}
