//! Covariates and seasons, against R's `lm`.

use vargc::{
    Context, Criterion, Demean, FitOptions, Gaps, Method, Model, OrderRange, SeriesOptions, Status, Stream,
    Trial, diagnose, select_order,
};

use crate::common::{assert_close, fit, noise, random, series, simulate};
use crate::records::*;

#[test]
fn coefficients_and_effects_are_those_of_lm() {
    let model = fit(&record_of_lm(), 2);
    assert_close(model.coefficients(), &figure("coefficients"), 1e-9);
    assert_close(&model.info().covariate_effects[..10], &figure("effects"), 1e-9);
}

#[test]
fn every_order_is_judged_with_the_covariates() {
    let curves =
        select_order(&record_of_lm(), OrderRange { min: 0, max: 3 }, Method::Ols, &Context::new()).unwrap();
    assert_close(&curves.log_determinants()[1..], &figure("log_determinants"), 1e-10);
    assert_eq!(curves.best(Criterion::Bic), 1);
}

#[test]
fn constant_and_redundant_covariates_change_nothing() {
    let given = figure("covariates");
    let (first, second) = given.split_at(90);
    let sum: Vec<f64> = first.iter().zip(second).map(|(one, other)| one + 1e6 * other).collect();
    let mut options = with_covariates([&[7.0; 90], first, second, &sum].concat(), 4);
    options.season = 4;
    let record = prepared(&[&figure("samples")], 2, &options).unwrap();
    let model = fit(&record, 2);
    assert_close(model.coefficients(), &figure("coefficients"), 1e-9);
    assert_close(&model.fitted(&record, &Context::new()).unwrap()[4..], &figure("fitted"), 1e-8);
    let [ours, plain] = [record, record_of_lm()].map(|record| test_with(&record, &FitOptions::order(2)).0);
    assert_close(&[ours], &[plain], 1e-10);
}

#[test]
fn a_covariate_takes_its_whole_effect_with_it_however_large() {
    let stimulus = noise(&mut random(1), 400);
    let frames = simulate(&independent(2, 0.0), 400, 2);
    for (demean, detrend) in
        [(Demean::Overall, 0), (Demean::None, 0), (Demean::Trial, 1), (Demean::Ensemble, 0)]
    {
        let residuals = |gain: f64| {
            let mut options = with_covariates(stimulus.clone(), 1);
            (options.demean, options.detrend) = (demean, detrend);
            let add = |(index, value): (usize, &f64)| {
                value + 5.0 + gain * stimulus[index / 2] * (1 + index % 2) as f64
            };
            let frames: Vec<f64> = frames.iter().enumerate().map(add).collect();
            let record = prepared(&frames.chunks(200).collect::<Vec<_>>(), 2, &options).unwrap();
            fit(&record, 0).residuals(&record, &Context::new()).unwrap()
        };
        assert_close(&residuals(1e4), &residuals(0.0), 1e-9);
    }
}

#[test]
fn a_shared_season_is_no_link_once_it_is_named() {
    const PATTERN: [f64; 6] = [5.0, 2.0, -1.0, -6.0, 0.0, 3.0];
    let seasonal = changed(|options: &mut SeriesOptions| options.season = 6);
    let (mut plain, mut cured) = (0, 0);
    for seed in 0..300 {
        let frames = noise(&mut random(seed), 2 * 90).into_iter().enumerate();
        let frames: Vec<f64> =
            frames.map(|(index, value)| value + PATTERN[(index / 2 + index % 2) % 6]).collect();
        plain += usize::from(test_with(&series(&frames, 2), &FitOptions::order(2)).0 < 0.05);
        cured += usize::from(
            test_with(&prepared(&[&frames], 2, &seasonal).unwrap(), &FitOptions::order(2)).0 < 0.05,
        );
    }
    assert!(plain > 290 && (6..=26).contains(&cured), "{plain} and {cured} of 300");
}

#[test]
fn a_missing_covariate_is_an_error_or_a_gap() {
    let (mut frames, mut values) = (figure("samples"), figure("covariates"));
    values[90 + 40] = f64::NAN;
    let mut options = with_covariates(values, 2);
    assert_refused(prepared(&[&frames], 2, &options), Status::NotFinite, "covariate 1 is NaN at sample 40");
    options.gaps = Gaps::Split;
    let ours = fit(&prepared(&[&frames], 2, &options).unwrap(), 2);
    frames[80] = f64::NAN;
    options.covariates.values = figure("covariates");
    assert_close(
        ours.coefficients(),
        fit(&prepared(&[&frames], 2, &options).unwrap(), 2).coefficients(),
        1e-12,
    );
}

#[test]
fn what_cannot_take_covariates_says_why() {
    let (frames, context) = (figure("samples"), Context::new());
    assert_refused(
        prepared(&[&frames], 2, &with_covariates(vec![0.0; 89], 1)),
        Status::InvalidArgument,
        "89 rows",
    );
    let yearly = changed(|options: &mut SeriesOptions| options.season = 365);
    assert_refused(prepared(&[&frames], 2, &yearly), Status::TooFewSamples, "longer than any trial");
    let lattice = at_order(2, |fit| fit.method = Method::Lwr);
    assert_refused(Model::fit(&record_of_lm(), &lattice, &context), Status::Unsupported, "\"ols\"");
    let copy = with_covariates(frames.iter().skip(1).step_by(2).copied().collect(), 1);
    let repeated = Model::fit(&prepared(&[&frames], 2, &copy).unwrap(), &FitOptions::order(2), &context);
    assert_refused(repeated, Status::Collinear, "all of channel 1");
    assert_refused(
        Stream::new(2, 50, &copy, &FitOptions::order(2)),
        Status::Unsupported,
        "push them as channels",
    );
    let bare = fit(&record_of_lm(), 2).residuals(&series(&frames, 2), &context);
    assert_refused(bare, Status::InvalidArgument, "fitted with 5 covariates");
}

#[test]
fn a_stream_takes_a_season_and_differences() {
    let frames = figure("samples");
    let options = changed(|options: &mut SeriesOptions| (options.season, options.difference) = (4, 1));
    let mut stream = Stream::new(2, 61, &options, &FitOptions::order(2)).unwrap();
    stream.push(&Trial::frames(&frames, 2)).unwrap();
    let batch = fit(&prepared(&[&frames[2 * 29..]], 2, &options).unwrap(), 2);
    assert_close(stream.model(&Context::new()).unwrap().coefficients(), batch.coefficients(), 1e-12);
}

#[test]
fn the_diagnostics_see_past_the_covariates() {
    let record = record_of_lm();
    let report = diagnose(&fit(&record, 2), &record, None, &Context::new()).unwrap();
    let (samples, fitted) = (figure("samples"), figure("fitted"));
    let target = || samples[5..].iter().step_by(2);
    let mean = target().sum::<f64>() / 88.0;
    let left: f64 =
        target().zip(fitted[1..].iter().step_by(2)).map(|(value, fitted)| (value - fitted).powi(2)).sum();
    let unexplained = left / target().map(|value| (value - mean).powi(2)).sum::<f64>();
    assert_close(&[report.adjusted_r_squared[1]], &[1.0 - unexplained * 87.0 / figure("df")[0]], 1e-10);
    assert!(report.portmanteau.p_value > 0.01 && report.outliers.is_empty());
}
