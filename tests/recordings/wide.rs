//! More channels than the samples can carry.

use nalgebra::DMatrix;
use vargc::{Context, FitOptions, Measure, Model, Query, SeriesOptions, Status};

use crate::common::{assert_close, measure, random_model, regression, series, simulate};
use crate::records::*;

#[test]
fn no_lag_to_choose_from_is_an_error_with_the_cures() {
    let fit = |channels, samples, options| {
        Model::fit(
            &series(&simulate(&independent(channels, 0.5), samples, 1), channels),
            &options,
            &Context::new(),
        )
    };
    assert_refused(fit(116, 150, FitOptions::default()), Status::TooFewSamples, "fit each pair on its own");
    assert_refused(fit(200, 150, FitOptions::default()), Status::Transposed, "transpose it");
    assert_refused(fit(200, 150, FitOptions::order(1)), Status::Transposed, "set ridge");
    assert_refused(
        prepared(&[&[0.0; 19_000]], 1000, &SeriesOptions::default()),
        Status::Transposed,
        "transpose it",
    );
}

#[test]
fn ridge_solves_its_equations_with_more_channels_than_samples() {
    let frames = simulate(&independent(60, 0.5), 40, 1);
    let model = fit_with(&series(&frames, 60), &at_order(1, |fit| fit.ridge = 0.3)).0;
    let (lags, present) = regression(&[&frames], 60, 1);
    let variances = DMatrix::from_column_slice(60, 40, &frames).column_variance();
    let normal = lags.tr_mul(&lags) + DMatrix::from_diagonal(&variances) * (0.3 * 39.0);
    let expected = normal.lu().solve(&lags.tr_mul(&present)).unwrap().transpose();
    assert_close(model.coefficients(), expected.as_slice(), 1e-10);
    let errors = present - lags * expected.transpose();
    let own: Vec<f64> = model.covariance().iter().step_by(61).copied().collect();
    assert_close(&own, (errors.tr_mul(&errors) / 38.0).diagonal().as_slice(), 1e-10);
}

#[test]
fn a_strong_link_stands_out_among_more_channels_than_samples() {
    let mut frames = simulate(&independent(120, 0.3), 100, 2);
    (1..100).for_each(|sample| frames[120 * sample + 1] += 1.5 * frames[120 * (sample - 1)]);
    let model = fit_with(&series(&frames, 120), &at_order(1, |fit| fit.choose_ridge = true)).0;
    let values = measure(&model, &Query::new(Measure::Gc));
    assert_eq!(values.values.iter().copied().fold(0.0, f64::max), values.at(1, 0, 0));
}

#[test]
fn the_chosen_penalty_predicts_new_data_about_as_well_as_any() {
    for (channels, order, samples) in [(12, 3, 60), (12, 3, 2000), (30, 1, 25)] {
        let truth = random_model(1, channels, order, 0.9);
        let [seen, new] =
            [samples, 5000].map(|samples| series(&simulate(&truth, samples, samples as u64), channels));
        let error = |options: FitOptions| {
            let residuals = fit_with(&seen, &options).0.residuals(&new, &Context::new()).unwrap();
            residuals.iter().filter(|value| !value.is_nan()).map(|value| value * value).sum::<f64>()
        };
        let fixed = (-12..6).map(|power| error(at_order(order, |fit| fit.ridge = 2f64.powi(power))));
        let ratio =
            error(at_order(order, |fit| fit.choose_ridge = true)) / fixed.fold(f64::INFINITY, f64::min);
        assert!(ratio < 1.08, "{ratio} with {samples} samples");
    }
}
