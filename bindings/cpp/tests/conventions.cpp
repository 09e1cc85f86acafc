// Statistics in MVGC's conventions, against closed forms and the library's own routes.

#include "fixtures.hpp"

TEST(the_order_table_holds_each_fits_determinant) {
    const Series series(toy().simulate(500));
    const OrderTable table = order_table(series, Options().max_order(3));
    const Array<double> noise = Model::fit(series, Options().order(2).convention(Convention::mvgc)).covariance();
    CHECK(table.observations[2] == 498 &&
          std::min_element(table.bic.begin(), table.bic.end()) == table.bic.begin() + 1);
    // The model's covariance is divided by one observation less.
    const double determinant = noise(0, 0) * noise(1, 1) - noise(0, 1) * noise(1, 0);
    CHECK(near(table.log_determinant[2], std::log(determinant) + 2 * std::log(497.0 / 498)));
    CHECK(table.p_value[1] < 1e-10 && table.partial_correlations.empty());
    CHECK(order_table(series, Options().max_order(3).method(Method::lwr)).partial_correlations.shape() ==
          Shape(2, 2, 3));
}

TEST(a_refit_gives_the_ratio_behind_the_f_test) {
    const Series series(toy().simulate(500));
    const Options options = Options().order(2);
    const Tests f = series.test(Measure::gc, options);
    const double ratio = f.statistic(0, 1) * f.df1(0, 1) / f.df2(0, 1);
    const RefitTest all = refit_test(series, options);
    CHECK(near(all.trace_ratio(0, 1), ratio) && near(all.log_ratio(0, 1), std::log1p(ratio)));
    CHECK(near(all.f_p_value(1, 0), f.p_value(1, 0), 1e-3) && all.lr_p_value(0, 1) < 1e-10);
    CHECK(near(refit_test(series, 1, 0, nullptr, 0, options).log_ratio.value(), std::log1p(ratio)));
    REFUSES(invalid_argument, "5", refit_test(series, 5, 0, nullptr, 0, options));
}

TEST(a_square_wave_has_its_moments) {
    Numbers wave(1000, 1);
    for (std::size_t index = 0; index < wave.size(); index += 2) {
        wave[index] = -1;
    }
    const SampleMoments moments = sample_moments(Series(Trial::planar(wave, 1)), 2);
    // Ljung and Box's n (n + 2) r^2 / (n - 1), with r = -(n - 1) / n.
    CHECK(moments.portmanteau.size() == 2 && near(moments.portmanteau[0], 1002 * 0.999, 3));
    CHECK(near(moments.skewness[0], 0) && near(moments.kurtosis[0], -2, 0.01) &&
          near(moments.jarque_bera[0], 4.0 / 24, 0.01));
}

TEST(the_shortest_model_drops_idle_lags) {
    CHECK(same(shortest_model(3, 30, cardio().autocovariances(30)).coefficients(), cardio().coefficients(), 1e-9));
}

TEST(the_kalman_filter_solves_its_quadratic) {
    const double error = (0.25 + std::sqrt(0.0625 + 4)) / 2;
    const InnovationsForm form = innovations_form(1, 1, {0.5}, {1}, {1, 0, 0, 1});
    CHECK(near(form.state_error.value(), error) && near(form.covariance.value(), error + 1));
    CHECK(near(form.gain.value(), 0.5 * error / (error + 1)));
}

TEST(a_subspace_fit_shows_its_workings) {
    const Series series(toy().simulate(4000));
    const SubspaceFit fit = subspace_fit(series, 2, 2, 1);
    CHECK(near(fit.correlations[0], std::sqrt(0.2), 0.05) && fit.criterion.size() == 4);
    const Model model = Model::from_state_space(2, 1, fit.transition, fit.observation, fit.gain, fit.covariance);
    CHECK(near(model.measure(toy_link()).value(), std::log(1.2), 0.04));
    CHECK(near(fit.observation(0) * fit.states(0, 7) + fit.innovations(0, 7), series.samples()(0, 9)));
    CHECK(subspace_fit(series, 2, 2, 0).transition.empty());
}

TEST(a_kernel_reaches_past_the_draws) {
    const Numbers draws{5, 1, 3, 2, 4};
    CHECK(near(smoothed_distribution(Function::cdf, draws, {3.5}, {}).value(), 0.6));
    const Smoothing kernel{0, 1, true};
    const double below = smoothed_distribution(Function::cdf, draws, {0.5}, kernel).value();
    CHECK(below > 0 && near(below, smoothed_distribution(Function::survival, draws, {5.5}, kernel).value()));
}
