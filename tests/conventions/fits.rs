use nalgebra::DMatrix;
use vargc::{
    Context, Convention, FitOptions, Link, Method, Model, RefitOptions, Series, Trial, WarningKind,
    order_table, refit_test, sample_moments,
};

use crate::common::{assert_close, fit, noise, random, random_model, series, simulate};

#[test]
fn the_lattice_has_an_unbiased_covariance_on_short_trials() {
    let context = Context::new();
    let frames = noise(&mut random(1), 2 * 6 * 4000);
    let trials: Vec<_> = frames.chunks(12).map(|trial| Trial::frames(trial, 2)).collect();
    let series = Series::new(&trials, 2, &Default::default(), &context).unwrap();
    let variance = |convention| {
        let mut options = FitOptions::order(2);
        (options.method, options.convention) = (Method::Lwr, convention);
        Model::fit(&series, &options, &context).unwrap().covariance()[0]
    };
    assert_close(&[variance(Convention::Vargc)], &[fit(&series, 2).covariance()[0]], 1e-3);
    // MVGC counts three of the four frames that each trial predicts.
    assert_close(&[variance(Convention::Mvgc) / variance(Convention::Vargc)], &[15_999.0 / 11_999.0], 1e-12);
}

#[test]
fn an_order_past_the_data_costs_no_lower_one() {
    // The second channel repeats the first three samples later, so order 3 predicts it without error.
    let mut source = noise(&mut random(2), 200);
    source.extend_from_within(..3);
    let frames: Vec<f64> = source.windows(4).flat_map(|window| [window[3], window[0]]).collect();
    let series = series(&frames, 2);
    for method in [Method::Ols, Method::Lwr] {
        let context = Context::new();
        let low = order_table(&series, 2, method, Convention::Mvgc, &context).unwrap();
        assert!(context.take_warnings().is_empty());
        let high = order_table(&series, 90, method, Convention::Mvgc, &context).unwrap();
        assert_eq!(context.take_warnings()[0].kind, WarningKind::OrderCapped);
        assert_close(&high.bic[..3], &low.bic, 1e-7);
        assert!(high.bic[3..].iter().all(|value| value.is_nan()));
    }
}

#[test]
fn all_pairs_agree_with_separate_fits() {
    let series = series(&simulate(&random_model(3, 4, 2, 0.7), 300, 1), 4);
    for method in [Method::Ols, Method::Lwr] {
        let mut options = RefitOptions::default();
        options.fit = FitOptions::order(2);
        options.fit.method = method;
        let pairs = refit_test(&series, &options, &Context::new()).unwrap();
        for (target, source) in [(0, 1), (3, 0), (2, 3)] {
            options.link = Some(Link { sources: vec![source], targets: vec![target] });
            let link = refit_test(&series, &options, &Context::new()).unwrap();
            let at = target + 4 * source;
            assert_close(
                &[pairs.log_ratio[at], pairs.f_p_value[at]],
                &[link.log_ratio[0], link.f_p_value[0]],
                1e-10,
            );
            // With two degrees of freedom the tail of chi-squared is exp(-x / 2).
            assert_close(&[link.lr_p_value[0].ln()], &[-149.0 * link.log_ratio[0]], 1e-8);
        }
    }
}

#[test]
fn moments_follow_their_definitions() {
    let frames: Vec<f64> = noise(&mut random(4), 3 * 50).iter().map(|draw| draw.exp()).collect();
    let moments = sample_moments(&series(&frames, 3), 1, &Context::new()).unwrap();
    let samples = DMatrix::from_vec(3, 50, frames);
    let centred = &samples - samples.column_mean() * DMatrix::from_element(1, 50, 1.0);
    let precision = (&centred * centred.transpose() / 50.0).try_inverse().unwrap();
    let distances = centred.transpose() * &precision * &centred;
    let lagged = centred.columns(1, 49) * centred.columns(0, 49).transpose() / 50.0;
    let expected = [
        distances.map(|distance| distance.powi(3)).mean(),
        distances.diagonal().norm_squared() / 50.0 - 15.0,
        50.0 * 52.0 / 49.0 * (lagged.transpose() * &precision * &lagged * &precision).trace(),
    ];
    assert_close(&[moments.skewness[0], moments.kurtosis[0], moments.portmanteau[0]], &expected, 1e-10);
}
