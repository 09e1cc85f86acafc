// Predictions, covariates and the errors of coefficients.

#include "fixtures.hpp"

TEST(predictions_follow_the_equations) {
    const Array<double> samples = toy().simulate(100, 2);
    const Series series(samples, Options().demean(Demean::none));
    const auto next = [&](int sample, int trial) {
        return 0.2 * samples(0, sample, trial) + 0.4 * samples(1, sample, trial);
    };
    const Array<double> fitted = toy().fitted(series);
    CHECK(std::isnan(fitted(0, 100)) && near(fitted(0, 105), next(4, 1)));
    Numbers again(400);
    toy().fitted(series, again);
    CHECK(same(again, fitted));

    const Forecast forecast = toy().forecast(series, 3);
    CHECK(forecast.values.shape() == Shape(2, 3, 2) && near(forecast.values(0, 1, 1), 0.2 * next(99, 1)));
    CHECK(near(forecast.standard_errors(0, 1), std::sqrt(0.8 + 0.04 * 0.8 + 0.16)));
}

TEST(a_covariate_is_fitted_stored_and_forecast) {
    Array<double> innovations = Model(2, 0, nullptr, {0.8, 0, 0, 1}).simulate(2000);
    Numbers stimulus(2000);
    for (std::size_t frame = 0; frame < stimulus.size(); frame += 5) {
        stimulus[frame] = 1;
        innovations(0, frame) += 3;
    }
    const Array<double> samples = toy().filter(innovations);
    const Series series(samples, Options().covariates(stimulus).fs(4));
    const Model model = Model::fit(series, Options().order(1));
    const Array<double> effects = model.covariate_effects();
    CHECK(effects.shape() == Shape(2, 2) && near(effects(0, 0), 3, 0.2) && near(effects(1, 0), 0, 0.2));
    const double with = model.forecast(series, 1, {1}).values(0);
    CHECK(near(with - model.forecast(series, 1, {0.0}).values(0), effects(0, 0)));

    const Model stored(2, 1, model.coefficients(), model.covariance(),
                       Options().fs(4).mean(model.mean()).covariate_effects(effects).fingerprint(model.fingerprint()));
    CHECK(stored.fingerprint() != 0 && stored.fingerprint() == model.fingerprint());
    CHECK(near(stored.forecast(series, 1, {1}).values(0), with));
    CHECK(model.has_rate() && !toy().has_rate() &&
          !Model(1, 0, nullptr, {1}, Options().fs(1).has_rate(false)).has_rate());

    REFUSES(invalid_argument, "covariate", model.forecast(series, 1));
    REFUSES(invalid_argument, "1000", Series(samples, Options().covariates(stimulus, 2)));
    REFUSES(invalid_argument, "3 equal slices", Options().covariates(stimulus, 3));
    CHECK(Model::fit(Series(samples, Options().covariates(stimulus).covariates(nullptr))).covariate_effects().empty());
}

TEST(differences_undo_a_running_sum) {
    const Array<double> steps = toy().simulate(300);
    Array<double> sums(Shape(2, 301));
    for (std::size_t index = 0; index < steps.size(); ++index) {
        sums[index + 2] = sums[index] + steps[index];
    }
    const Options options = Options().order(1);
    CHECK(same(Model::fit(Series(sums, Options().difference(1)), options).coefficients(),
               Model::fit(Series(steps), options).coefficients(), 1e-9));
}

TEST(a_squared_t_is_the_f_of_one_lag) {
    const Series series(toy().simulate(300));
    const Options options = Options().order(1).intercept();
    const CoefficientCovariance fit = series.coefficient_covariance(options);
    CHECK(fit.order == 1 && fit.df == 299 - 3);
    const double variance = fit.lag_precision(1, 1) * fit.residual_covariance(0, 0);
    CHECK(near(fit.standard_errors(0, 1), std::sqrt(variance)));
    CHECK(near(std::pow(fit.coefficients(0, 1), 2) / variance, series.test(toy_link(), options).statistic.value()));
}

TEST(cross_validation_shrinks_a_fit_of_noise) {
    const Series noise(Model(2, 0, nullptr, {1, 0, 0, 1}).simulate(100));
    CHECK(Model::fit(noise, Options().order(10).ridge("cv")).ridge() > 0.1);
    CHECK(Model::fit(noise, Options().order(10).ridge("cv").ridge(0)).ridge() == 0);
}
