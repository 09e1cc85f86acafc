//! Figures that MVGC2 gave on two short simulated trials.

use vargc::{
    Complex64, Context, Criterion, FitOptions, Measure, Method, Model, OrderRange, Query, Series, Trial,
    select_order,
};

use crate::common::{assert_close, fit, grid, measure};

const METHODS: [(&str, Method); 2] = [("ols", Method::Ols), ("lwr", Method::Lwr)];

fn figure(name: &str) -> Vec<f64> {
    let mut lines = include_str!("../figures/mvgc/figures.txt").lines().map(|line| line.split(' '));
    let values = lines.find_map(|mut words| (words.next() == Some(name)).then_some(words)).unwrap();
    values.map(|word| word.parse().unwrap()).collect()
}

fn two_trials() -> Series {
    let samples = figure("samples");
    let trials: Vec<_> = samples.chunks(5 * 90).map(|trial| Trial::frames(trial, 5)).collect();
    Series::new(&trials, 5, &Default::default(), &Context::new()).unwrap()
}

#[test]
fn both_fits_agree() {
    for (name, method) in METHODS {
        let mut options = FitOptions::order(3);
        options.method = method;
        options.convention = vargc::Convention::Mvgc;
        let model = Model::fit(&two_trials(), &options, &Context::new()).unwrap();
        assert_close(model.coefficients(), &figure(&format!("{name}_coefficients")), 1e-9);
        assert_close(model.covariance(), &figure(&format!("{name}_covariance")), 1e-9);
    }
}

#[test]
fn the_order_criteria_agree() {
    for (name, method) in METHODS {
        let curves =
            select_order(&two_trials(), OrderRange { min: 0, max: 6 }, method, &Context::new()).unwrap();
        if method == Method::Lwr {
            // MVGC counts 2 fewer frames than its lattice predicts, which favours order 0.
            let aic = |(order, value): (usize, &f64)| {
                let all = 180.0 - 2.0 * order as f64;
                let counted = if order > 0 { all - 2.0 } else { all };
                value + 5.0 * (all / counted).ln() + 50.0 * order as f64 / counted
            };
            let ours: Vec<f64> = curves.log_determinants().iter().enumerate().map(aic).collect();
            assert_close(&ours, &figure("lwr_criteria")[..7], 1e-9);
            continue;
        }
        let ours = [Criterion::Aic, Criterion::Bic, Criterion::Hqc].map(|criterion| curves.curve(criterion));
        assert_close(&ours.concat(), &figure(&format!("{name}_criteria")), 1e-9);
    }
}

#[test]
fn gc_agrees_in_time_and_frequency() {
    let (model, pairs) = (fit(&two_trials(), 3), Query::new(Measure::Gc));
    let group = pairs.clone().link(&[1, 4], &[3, 0]);
    for (query, time, spectrum) in [(pairs, "pairs", "pair_spectra"), (group, "group", "group_spectrum")] {
        assert_close(&measure(&model, &query).values, &figure(time), 1e-9);
        assert_close(&measure(&model, &query.frequencies(&grid(5))).values, &figure(spectrum), 1e-9);
    }
}

#[test]
fn autocovariances_and_the_cross_spectrum_agree() {
    let (model, context) = (fit(&two_trials(), 3), Context::new());
    assert_close(&model.autocovariances(4, &context).unwrap(), &figure("autocovariances"), 1e-9);
    let mut spectrum = vec![Complex64::ZERO; 125];
    model.cross_spectrum_into(&grid(5), &mut spectrum, &context).unwrap();
    let parts: Vec<f64> = spectrum.iter().flat_map(|value| [value.re, value.im]).collect();
    assert_close(&parts, &figure("cross_spectrum"), 1e-9);
}
