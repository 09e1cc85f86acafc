use nalgebra::DMatrix;
use vargc::{Context, GeneralForm, ModelInfo, Status, shortest_model, subspace_fit};

use crate::common::{assert_close, random_model, series, simulate};

#[test]
fn a_long_sequence_gives_back_its_short_model() {
    for (seed, order) in [(1, 1), (2, 5), (3, 11)] {
        let (model, context) = (random_model(seed, 3, order, 0.9), Context::new());
        let sequence = model.autocovariances(600, &context).unwrap();
        let found = shortest_model(3, 600, &sequence, ModelInfo::default(), &context).unwrap();
        assert_close(found.coefficients(), model.coefficients(), 1e-9);
    }
}

#[test]
fn a_signal_in_noise_has_the_known_filter() {
    let system =
        |noise| GeneralForm { channels: 1, states: 1, transition: &[0.5], observation: &[1.0], noise };
    let form = system(&[1.0, 0.0, 0.0, 1.0]).innovations_form(&Context::new()).unwrap();
    // P = P / 4 + 1 - (P / 2)^2 / (P + 1), so P^2 - P / 4 = 1.
    let error = (1.0 + 65f64.sqrt()) / 8.0;
    let found = [form.state_error[0], form.covariance[0], form.gain[0]];
    assert_close(&found, &[error, error + 1.0, 0.5 * error / (error + 1.0)], 1e-12);
    let impossible = system(&[1.0, 2.0, 2.0, 1.0]).innovations_form(&Context::new());
    assert_eq!(impossible.unwrap_err().status(), Status::NotPositiveDefinite);
}

#[test]
fn the_subspace_fit_regresses_on_its_own_states() {
    // The states then fill one strip exactly, and leave one for the next.
    let series = series(&simulate(&random_model(5, 2, 2, 0.8), 259, 1), 2);
    let fit = subspace_fit(&series, 3, 2, 3, &Context::new()).unwrap();
    let (states, innovations) =
        (DMatrix::from_vec(3, 257, fit.states), DMatrix::from_vec(2, 256, fit.innovations));
    let now = states.columns(0, 256);
    let missed = states.columns(1, 256)
        - DMatrix::from_vec(3, 3, fit.transition) * now
        - DMatrix::from_vec(3, 2, fit.gain) * &innovations;
    assert!((&innovations * now.transpose()).amax() < 1e-8 && (&missed * now.transpose()).amax() < 1e-8);
    assert!((missed * innovations.transpose()).amax() < 1e-8);
    assert_close((&innovations * innovations.transpose() / 255.0).as_slice(), &fit.covariance, 1e-10);
}
