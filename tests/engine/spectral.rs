//! Cross-spectra: all pairs from one factor, and the leakage of tapers.

use vargc::{
    AnyModel, Complex64, Context, Estimator, FitOptions, Measure, Query, SpectralModel, WarningKind,
};

use crate::common::{assert_close, grid, measure, random_model, recording, series, simulate};

fn multitaper() -> FitOptions {
    let mut options = FitOptions::default();
    options.estimator = Estimator::Multitaper;
    options
}

#[test]
fn one_factor_gives_every_pair_of_the_var() {
    let (model, context) = (random_model(1, 7, 2, 0.8), Context::new());
    let mut spectrum = vec![Complex64::ZERO; 49 * 513];
    model.cross_spectrum_into(&grid(513), &mut spectrum, &context).unwrap();
    let factorised =
        AnyModel::from(SpectralModel::new(7, &grid(513), &spectrum, Default::default()).unwrap());
    let extended = Query::new(Measure::Extended).zero_lag_order(&[3, 0, 6, 1, 5, 2, 4]);
    for query in
        [Query::new(Measure::Gc), Query::new(Measure::Instantaneous), Query::new(Measure::Igc), extended]
    {
        for query in [query.clone(), query.frequencies(&[0.0, 0.123, 0.5])] {
            assert_close(
                &factorised.measure(&query, &context).unwrap().values,
                &measure(&model, &query).values,
                1e-8,
            );
        }
    }
}

#[test]
fn one_factor_of_an_estimate_gives_what_a_factor_for_each_source_gives() {
    let (mut options, context) = (multitaper(), Context::new());
    (options.spectral.segment, options.spectral.fft_length) = (Some(32), Some(1024));
    let model =
        AnyModel::fit(&series(&simulate(&random_model(2, 6, 2, 0.8), 1000, 1), 6), &options, &context)
            .unwrap();
    let mut query = Query::new(Measure::Gc).frequencies(&grid(9));
    let quick = model.measure(&query, &context).unwrap();
    query.general_route = true;
    let general = model.measure(&query, &context).unwrap();
    assert_close(&quick.values, &general.values, 1e-8);
    assert!(quick.flags == general.flags && quick.at(0, 1, 1) != general.at(0, 1, 1));
}

fn leaks(frames: &[f64], channels: usize, options: &FitOptions) -> bool {
    let context = Context::new();
    AnyModel::fit(&series(frames, channels), options, &context).unwrap();
    context.take_warnings().iter().any(|warning| warning.kind == WarningKind::Filtered)
}

#[test]
fn leakage_after_a_filter_is_reported() {
    use std::f64::consts::PI;

    let frames = simulate(&random_model(3, 2, 2, 0.9), 8000, 1);
    let tap = |lag: f64| (0.48 * PI * lag).sin() / (PI * lag) * (0.54 + 0.46 * (PI * lag / 40.0).cos());
    let taps: Vec<f64> = (0..80).map(|lag| tap(f64::from(lag) - 39.5)).collect();
    let filter = |window: &[f64]| window.iter().step_by(2).zip(&taps).map(|(value, tap)| value * tap).sum();
    let low_passed: Vec<f64> = frames.windows(159).map(filter).collect();
    let options = multitaper();
    assert!(
        leaks(&low_passed, 2, &options)
            && !leaks(&frames, 2, &options)
            && !leaks(&frames[..200], 2, &options)
    );
    let Some((frames, channels)) = recording("eeg/eyes_closed.csv") else { return };
    assert!(!leaks(&frames, channels, &multitaper()));
}
