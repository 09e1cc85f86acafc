// State-space and spectral models.

#include <complex>

#include "fixtures.hpp"

TEST(a_var_in_state_space_is_the_same_process) {
    const Model model = cardio().to_state_space();
    CHECK(cardio().kind() == ModelKind::var && model.kind() == ModelKind::state_space && model.order() == 6);
    CHECK(model.transition().shape() == Shape(6, 6) && model.gain().shape() == Shape(6, 3));
    CHECK(model.observation().shape() == Shape(3, 6) && same(model.observation(), cardio().coefficients()));
    const Model rebuilt =
        Model::from_state_space(3, 6, model.transition(), model.observation(), model.gain(), model.covariance());
    const Query query = Query(Measure::igc).frequencies({0.1, 0.3});
    CHECK(same(rebuilt.measure(query), cardio().measure(query), 1e-9));
    REFUSES(unsupported, "kind", model.coefficients());
    REFUSES(unsupported, "transition", cardio().transition());
}

TEST(a_state_space_model_has_its_closed_forms) {
    // x(t) = 0.5 x(t-1) + e(t) - 0.2 e(t-1)
    const Model model = Model::from_state_space(1, 1, {0.5}, {1}, {0.3}, {1});
    CHECK(near(model.spectral_radius(), 0.5) && near(model.zero_radius(), 0.2));
    CHECK(near(model.autocovariances(0).value(), 1 + 0.09 / 0.75));
    REFUSES(unstable, "phase", Model::from_state_space(1, 1, {0.5}, {1}, {2}, {1}).require_stable());
}

TEST(a_state_space_fit_recovers_the_model) {
    const Series series(toy().simulate(4000));
    const StateCurves curves = series.select_states(Options().horizon(3));
    CHECK(curves.horizon == 3 && curves.svc[curves.states] == *std::min_element(curves.svc.begin(), curves.svc.end()));
    // The past explains a fifth of the variance of x.
    CHECK(near(curves.correlations[0], std::sqrt(0.2), 0.05));
    const Model model = Model::fit(series, Options().estimator(Estimator::state_space).horizon(3).states(1));
    CHECK(near(model.transition().value(), 0.2, 0.1) && near(model.measure(toy_link()).value(), std::log(1.2), 0.04));
}

TEST(a_factorised_spectrum_gives_the_models_measure) {
    Numbers grid;
    for (int step = 0; step <= 32; ++step) {
        grid.push_back(step / 64.0);
    }
    const Array<std::complex<double>> spectrum = toy().cross_spectrum(grid);
    const Model model = Model::from_cross_spectrum(2, grid, spectrum);
    CHECK(model.kind() == ModelKind::spectral && same(model.freqs(), grid, 1e-15));
    CHECK(std::abs(model.cross_spectrum()(0, 1, 5) - spectrum(0, 1, 5)) < 1e-12);
    CHECK(near(model.measure(toy_link()).value(), std::log(1.2)) && same(model.covariance(), toy().covariance(), 1e-9));
    grid[3] += 0.005;
    REFUSES(invalid_argument, "even", Model::from_cross_spectrum(2, grid, spectrum));
}

TEST(a_sample_cross_spectrum_is_near_the_true_one) {
    const Series series(toy().simulate(8000));
    const Options welch = Options().estimator(Estimator::welch).segment(32).overlap(0.5).fft_length(64);
    const Options tapered =
        Options().estimator(Estimator::multitaper).segment(64).fft_length(64).bandwidth(2).tapers(3);
    for (const Options* options : {&welch, &tapered}) {
        const SampleSpectrum found = series.cross_spectrum(*options);
        CHECK(found.cross_spectrum.shape() == Shape(2, 2, 33) && found.freqs[16] == 0.25);
        CHECK(std::abs(found.cross_spectrum(0, 1, 16) - toy().cross_spectrum({0.25})(0, 1)) < 0.15);
        CHECK(near(series.measure(toy_link(), *options).value(), std::log(1.2), 0.04));
    }
}
