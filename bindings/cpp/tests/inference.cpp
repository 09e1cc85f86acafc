// Tests and intervals on a series, and cohorts.

#include "fixtures.hpp"

TEST(the_parametric_tests_find_the_link) {
    const Series series(toy().simulate(1000));
    const Tests f = series.test(Measure::gc, Options().order(2).intercept());
    CHECK(f.order == 2 && f.df1(0, 1) == 2 && f.df2(0, 1) == 998 - 4 - 1);
    CHECK(f.p_value(0, 1) < 1e-20 && f.p_value(1, 0) > 0.001);

    // With two degrees of freedom, chi-squared has the tail exp(-x / 2).
    const Tests ratio = series.test(Measure::gc, Options().order(2).test(Test::lr));
    CHECK(std::isinf(ratio.df2(1, 0)) && near(ratio.p_value(1, 0), std::exp(-ratio.statistic(1, 0) / 2)));
}

TEST(gc_is_tested_at_frequencies_and_over_bands) {
    const Series series(toy().simulate(1000));
    const Options options = Options().order(2).anywhere();
    const Query spectrum = Query(Measure::gc).frequencies({0.1, 0.3});
    const Query bands = Query(Measure::gc).bands({{0, 0.2}, {0.2, 0.5}});
    for (const Query* query : {&spectrum, &bands}) {
        const Tests tests = series.test(*query, options);
        CHECK(near(tests.value(0, 1, 1), series.measure(*query, options)(0, 1, 1), 1e-6));
        CHECK(tests.debiased(0, 1, 1) < tests.value(0, 1, 1) && near(tests.debiased(0, 1, 1), std::log(1.2), 0.08));
        CHECK(tests.p_value(0, 1, 1) < 1e-10 && tests.p_value(1, 0, 1) > 0.001);
        CHECK(tests.p_anywhere(0, 1) < 1e-3 && tests.p_anywhere(1, 0) > 0.001);
        Numbers p_value(8);
        series.test(*query, nullptr, p_value, nullptr, nullptr, Options().order(2));
        CHECK(same(p_value, tests.p_value));
    }
    CHECK(series.test(Measure::gc).value.empty() && series.test(spectrum).p_anywhere.empty());
}

TEST(surrogates_give_one_p_value_for_a_spectrum) {
    const Series series(toy().simulate(400));
    const Query query = toy_link().frequencies({0.1, 0.3});
    const Options options = Options().order(1).replicates(39).scheme(Scheme::model).anywhere();
    const SurrogateTest test = series.surrogate_test(query, options);
    CHECK(near(test.p_anywhere.value(), 1.0 / 40) && same(test.p_adjusted, Numbers(2, 1.0 / 40), 1e-12));
    Numbers threshold(2);
    series.surrogate_test(query, nullptr, nullptr, nullptr, threshold, options);
    CHECK(same(threshold, test.threshold));
}

TEST(ranges_of_surrogates_join_into_the_single_run) {
    const Series series(toy().simulate(400));
    Options options = Options().order(1).seed(5).replicates(40).scheme(Scheme::block).block_length(20);
    const SurrogateTest whole = series.surrogate_test(Measure::gc, options.randomise(Randomise::all).alpha(0.1));
    CHECK(near(whole.p_value(0, 1), 1.0 / 41) && whole.threshold(0, 1) < whole.observed(0, 1));
    CHECK(series.surrogate_draws(Measure::gc, options).shape() == Shape(2, 2, 1, 40));

    Numbers draws(160);
    series.surrogate_draws(Measure::gc, {draws.data(), 80}, options.replicates(20));
    series.surrogate_draws(Measure::gc, {&draws[80], 80}, options.first_replicate(20));
    CHECK(same(series.surrogate_test(Measure::gc, draws, options).threshold, whole.threshold));
    CHECK(series.surrogate().test(toy_link(), options).p_value.value() > 0.001);
}

TEST(a_bootstrap_interval_surrounds_the_estimate) {
    const Series series(toy().simulate(1000));
    const Options options = Options().order(1).replicates(100);
    const Interval interval = series.bootstrap(toy_link(), options);
    CHECK(near(interval.observed.value(), Model::fit(series, options).measure(toy_link()).value()));
    CHECK(interval.lower.value() < interval.observed.value() && interval.observed.value() < interval.upper.value());

    Numbers draws(100);
    series.bootstrap_draws(toy_link(), draws, options);
    CHECK(same(draws, series.bootstrap_draws(toy_link(), options)));
    double upper = 0;
    CHECK(series.bootstrap(toy_link(), draws, nullptr, nullptr, {&upper, 1}, options).order == 1);
    CHECK(upper == interval.upper.value());
}

TEST(a_cohort_survives_a_bad_recording) {
    const Array<double> samples = toy().simulate(500);
    Cohort cohort(2, Options().index_base(1));
    cohort.add(Trial::planar(Numbers(100, 1), 2));
    cohort.add(samples, Options().order(3));
    CHECK(cohort.channels() == 2 && cohort.recordings() == 2);

    const Batch batch = cohort.measure(Measure::gc);
    CHECK(batch.statuses == std::vector<Status>{Status::constant_channel, Status::ok});
    CHECK(batch.orders == std::vector<std::size_t>{0, 3});
    CHECK(std::isnan(batch(0, 1, 0, 0)) && contains(batch.warnings().at(0).message, "recording 1"));
    CHECK(near(batch(0, 1, 0, 1), Model::fit(Series(samples), Options().order(3)).measure(toy_link()).value()));

    Numbers values(8);
    CHECK(warns(cohort.measure(Measure::gc, values, nullptr, nullptr), WarningKind::part_failed));
    CHECK(same(values, batch));
    std::vector<Status> none;
    REFUSES(buffer_length, "2", cohort.measure(Measure::gc, values, nullptr, none));
}
