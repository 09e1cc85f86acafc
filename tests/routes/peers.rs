//! Figures that MVGC2, spectral_connectivity and SciPy gave on three short simulated trials.

use vargc::{
    AnyModel, Context, Estimator, Measure, ModelInfo, Query, Series, StateSpace, cross_spectrum,
    select_states,
};

use crate::common::{assert_close, grid};
use crate::{by, fitted, parts, state_space, trials, values};

const FIGURES: &str =
    concat!(include_str!("../figures/routes/mvgc2.txt"), include_str!("../figures/routes/python.txt"));

fn stored(name: &str) -> Vec<f64> {
    let (_, numbers) =
        FIGURES.lines().filter_map(|line| line.split_once(' ')).find(|line| line.0 == name).unwrap();
    numbers.split(' ').map(str::parse).collect::<Result<_, _>>().unwrap()
}

fn samples() -> Series {
    trials(&stored("samples"), 4, 128)
}

fn assert_is_mvgc2s(model: &AnyModel) {
    let (all, group) = (Query::new(Measure::Gc), Query::new(Measure::Gc).link(&[0], &[3, 1]));
    assert_close(&values(model, &all), &stored("pairs"), 1e-10);
    assert_close(&values(model, &group), &stored("group"), 1e-10);
    assert_close(&values(model, &all.frequencies(&grid(5))), &stored("pair_spectra"), 1e-10);
    assert_close(&values(model, &group.frequencies(&grid(5))), &stored("group_spectrum"), 1e-10);
    assert_close(&model.covariance(&Context::new()).unwrap(), &stored("covariance"), 1e-9);
    assert_close(&model.autocovariances(3, &Context::new()).unwrap(), &stored("autocovariances"), 1e-8);
}

#[test]
fn given_matrices_have_the_measures_of_mvgc2() {
    let [transition, observation, gain, covariance] =
        ["transition", "observation", "gain", "covariance"].map(stored);
    let model = StateSpace::new(4, 7, &transition, &observation, &gain, &covariance, ModelInfo::default());
    assert_is_mvgc2s(&model.unwrap().into());
}

#[test]
fn the_subspace_fit_is_that_of_mvgc2() {
    assert_is_mvgc2s(&fitted(&samples(), &state_space(4, Some(7))));
}

#[test]
fn the_states_are_chosen_as_in_mvgc2() {
    for (horizon, states) in (1..).zip(stored("states")) {
        let options = state_space(horizon, None);
        assert_eq!(select_states(&samples(), &options, &Context::new()).unwrap().best(), states as usize);
        assert_eq!(fitted(&samples(), &options).order(), states as usize);
    }
}

#[test]
fn multitaper_gc_is_that_of_spectral_connectivity() {
    let (query, mut options) =
        (Query::new(Measure::Gc).given(&[]).frequencies(&grid(9)), by(Estimator::Multitaper));
    assert_close(&values(&fitted(&samples(), &options), &query), &stored("multitaper_pairs"), 1e-3);
    options.spectral.fft_length = Some(4096);
    assert_close(&values(&fitted(&samples(), &options), &query), &stored("multitaper_pairs"), 1e-7);
}

#[test]
fn the_welch_spectrum_is_that_of_scipy() {
    let mut options = by(Estimator::Welch);
    (options.spectral.segment, options.spectral.fft_length) = (Some(32), Some(32));
    let spectrum = cross_spectrum(&samples(), &options, &Context::new()).unwrap();
    assert_eq!(spectrum.frequencies(), grid(17));
    assert_close(&parts(spectrum.values().skip(1 + 4 * 2).step_by(16)), &stored("welch"), 1e-9);
}
