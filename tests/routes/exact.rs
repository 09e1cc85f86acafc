//! A VAR is also a state-space model and has a spectrum, so every route must give the same of it.

use vargc::{
    AnyModel, Band, BandSummary, Choice, Complex64, Context, Direction, Measure, Model, ModelInfo, Query,
    SimulateOptions, SpectralModel, StateSpace, WarningKind,
};

use crate::common::{assert_close, grid, models, noise, random, random_model, series};
use crate::{parts, values};

const FREQUENCIES: [f64; 5] = [0.0, 0.0371, 0.125, 0.3123, 0.5];

pub(crate) fn spectrum_of(model: &AnyModel, frequencies: &[f64]) -> Vec<Complex64> {
    let mut spectrum = vec![Complex64::ZERO; model.channels().pow(2) * frequencies.len()];
    model.cross_spectrum_into(frequencies, &mut spectrum, &Context::new()).unwrap();
    spectrum
}

pub(crate) fn sampled(model: &AnyModel, frequencies: &[f64]) -> AnyModel {
    let spectrum = spectrum_of(model, frequencies);
    SpectralModel::new(model.channels(), frequencies, &spectrum, model.info().clone()).unwrap().into()
}

fn routes(model: Model) -> [AnyModel; 3] {
    let state_space = StateSpace::from_var(&model).unwrap().into();
    let spectral = sampled(&state_space, &grid(513));
    [model.into(), state_space, spectral]
}

fn assert_all_agree([var, state_space, spectral]: &[AnyModel; 3], query: &Query) {
    let expected = values(var, query);
    assert_close(&values(state_space, query), &expected, 1e-9);
    assert_close(&values(spectral, query), &expected, 1e-7);
}

#[test]
fn the_granger_measures_agree_in_every_domain() {
    let bands = [Band { low: 0.04, high: 0.15 }, Band { low: 0.15, high: 0.4 }];
    for model in [models::cardio().unwrap(), random_model(1, 4, 3, 0.8), random_model(2, 5, 1, 0.7)] {
        let routes = routes(model);
        for measure in [Measure::Gc, Measure::Instantaneous, Measure::Igc, Measure::Extended] {
            let all = Query::new(measure);
            for query in [all.clone().given(&[]), all.clone().link(&[1], &[2, 0]).given(&[]), all] {
                assert_all_agree(&routes, &query);
                assert_all_agree(&routes, &query.clone().frequencies(&FREQUENCIES));
                assert_all_agree(&routes, &query.bands(&bands, BandSummary::Mean));
            }
        }
    }
}

#[test]
fn the_measures_of_frequency_agree() {
    let routes = routes(random_model(3, 3, 2, 0.8));
    for &measure in Measure::ALL.iter().filter(|measure| measure.number() >= Measure::Pdc.number()) {
        // A real response has a phase of pi or of its opposite, as rounding has it.
        assert_all_agree(&routes, &Query::new(measure).frequencies(&FREQUENCIES[1..4]));
    }
}

#[test]
fn time_reversal_agrees() {
    for model in [models::cardio().unwrap(), models::toy().unwrap(), random_model(4, 4, 3, 0.85)] {
        let routes = routes(model);
        for direction in [Direction::Reversed, Direction::NetDifference] {
            let mut query = Query::new(Measure::Gc).frequencies(&FREQUENCIES);
            query.direction = direction;
            assert_all_agree(&routes, &query);
        }
    }
}

#[test]
fn the_moments_and_the_transfer_function_agree() {
    let context = Context::new();
    let describe = |model: &AnyModel| {
        let mut transfer = [Complex64::ZERO; 45];
        model.transfer_into(&FREQUENCIES, &mut transfer, &context).unwrap();
        let (covariance, lags) =
            (model.covariance(&context).unwrap(), model.autocovariances(6, &context).unwrap());
        [covariance, lags, parts(transfer), parts(spectrum_of(model, &FREQUENCIES))].concat()
    };
    let [var, state_space, spectral] = routes(random_model(5, 3, 2, 0.7)).each_ref().map(describe);
    assert_close(&state_space, &var, 1e-10);
    assert_close(&spectral, &var, 1e-8);
}

#[test]
fn a_grid_of_odd_length_stops_short_of_nyquist_and_serves() {
    let var = AnyModel::from(models::cardio().unwrap());
    let frequencies: Vec<f64> = (0..=400).map(|point| f64::from(point) / 801.0).collect();
    let query = Query::new(Measure::Igc).frequencies(&FREQUENCIES);
    assert_close(&values(&sampled(&var, &frequencies), &query), &values(&var, &query), 1e-7);
}

#[test]
fn the_flags_agree() {
    let model = Model::new(2, 1, &[0.5, 1.0, 0.0, 0.3], &[1.0, -0.9, -0.9, 1.0], ModelInfo::default());
    for model in routes(model.unwrap()) {
        let (query, context) = (Query::new(Measure::Gc).frequencies(&[0.1]), Context::new());
        assert_eq!(model.measure(&query, &context).unwrap().flags, [false, true, false, false]);
        let kinds: Vec<_> = context.take_warnings().iter().map(|warning| warning.kind).collect();
        assert_eq!(kinds, [WarningKind::SpectrumMean]);
    }
}

#[test]
fn white_noise_and_one_channel_have_defined_results() {
    let white = Model::new(2, 0, &[], &[1.0, 0.6, 0.6, 4.0], ModelInfo::default()).unwrap();
    let white = routes(white);
    for measure in [Measure::Gc, Measure::Igc] {
        assert_all_agree(&white, &Query::new(measure).frequencies(&FREQUENCIES));
    }
    assert_eq!(white[1].reversed(&Context::new()).unwrap().order(), 0);
    assert_all_agree(
        &routes(random_model(6, 1, 3, 0.8)),
        &Query::new(Measure::Power).frequencies(&FREQUENCIES),
    );
}

#[test]
fn the_units_of_channels_and_states_do_not_matter() {
    let (plain, units) = (random_model(7, 3, 2, 0.8), [1e-13, 1.0, 1e3]);
    let rescaled = |values: &[f64], power: i32| -> Vec<f64> {
        let entry =
            |(slot, value): (usize, &f64)| value * units[slot % 3] * f64::powi(units[slot / 3 % 3], power);
        values.iter().enumerate().map(entry).collect()
    };
    let model = Model::new(
        3,
        2,
        &rescaled(plain.coefficients(), -1),
        &rescaled(plain.covariance(), 1),
        ModelInfo::default(),
    );
    let [_, state_space, spectral] = routes(model.unwrap());
    assert_all_agree(
        &[plain.into(), state_space, spectral],
        &Query::new(Measure::Igc).frequencies(&FREQUENCIES),
    );
}

#[test]
fn a_state_space_model_simulates_and_filters_as_its_var_does() {
    let (context, mut options) = (Context::new(), SimulateOptions::seed(3));
    options.burn_in = Some(50);
    let [var, state_space, _] = routes(random_model(8, 3, 2, 0.8));
    let innovations = noise(&mut random(1), 300);
    let run = |model: &AnyModel| {
        let (mut samples, mut residuals) = (vec![0.0; 600], vec![0.0; 600]);
        model.simulate_into(100, 2, &options, &mut samples, &context).unwrap();
        model.residuals_into(&series(&samples, 3), &mut residuals, &context).unwrap();
        [samples, residuals.split_off(6), model.filter(&innovations, &context).unwrap()].concat()
    };
    assert_close(&run(&state_space), &run(&var), 1e-11);
}
