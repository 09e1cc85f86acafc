// Pair fits, lists of links, groups, time reversal, gain and phase.

#include <complex>

#include "fixtures.hpp"

TEST(a_pair_fit_is_the_fit_of_two_channels) {
    const Array<double> samples = cardio().simulate(600);
    const Series first_and_last(Trial::strided(samples.data(), 2, 600, 2, 3));
    const Model alone = Model::fit(first_and_last, Options().order(3));
    const Estimate pairs = Series(samples).measure(Measure::gc, Options().order(3).pair_fits());
    CHECK(near(pairs(2, 0), alone.measure(Measure::gc)(1, 0)) && near(pairs(0, 2), alone.measure(Measure::gc)(0, 1)));
    CHECK(pairs.orders.shape() == Shape(3, 3) && pairs.orders(2, 0) == 3);

    const Tests tests = Series(samples).test(Measure::gc, Options().order(3).pair_fits());
    CHECK(near(tests.p_value(0, 2), first_and_last.test(Measure::gc, Options().order(3)).p_value(0, 1)));
    CHECK(tests.orders(0, 2) == 3);
}

TEST(a_list_of_pairs_picks_from_all_pairs) {
    const Values all = cardio().measure(Measure::gc);
    CHECK(same(cardio().measure(Query(Measure::gc).pairs({0, 1}, {1, 2})), Numbers{all(1, 0), all(2, 1)}, 1e-9));
    CHECK(same(cardio().measure(Query(Measure::gc).pairs(0, {1, 2})), Numbers{all(1, 0), all(2, 0)}, 1e-9));
    CHECK(same(cardio().measure(Query(Measure::gc).pairs({0, 1}, 2)), Numbers{all(2, 0), all(2, 1)}, 1e-9));
    REFUSES(invalid_argument, "2 sources and 3 targets", Query(Measure::gc).pairs({0, 1}, {2, 3, 4}));
    REFUSES(invalid_argument, "7", cardio().measure(Query(Measure::gc).pairs(0, 7)));
}

TEST(groups_are_links_of_several_channels) {
    const Values regions = five().measure(Query(Measure::gc).groups({{0, 1}, {3, 4}}));
    CHECK(regions.shape() == Shape(2, 2));
    CHECK(near(regions(1, 0), five().measure(Query(Measure::gc).link({0, 1}, {3, 4})).value()));
    const std::vector<std::vector<int>> lists{{0, 1}, {3, 4}};
    CHECK(same(five().measure(Query(Measure::gc).groups(lists, {"front", "back"})), regions));
    REFUSES(invalid_argument, "2 groups and 1 names", Query(Measure::gc).groups(lists, {"front"}));
    REFUSES(invalid_argument, "back", five().measure(Query(Measure::gc).groups({{0, 1}, {1, 2}}, {"front", "back"})));
}

TEST(components_undo_a_copied_channel) {
    const Array<double> samples = toy().simulate(500);
    Array<double> copied(Shape(3, 500));
    for (int frame = 0; frame < 500; ++frame) {
        copied(0, frame) = samples(0, frame);
        copied(1, frame) = samples(1, frame);
        copied(2, frame) = -2 * samples(1, frame);
    }
    const Options options = Options().order(1);
    const double expected = Model::fit(Series(samples), options).measure(toy_link()).value();
    Query query = Query(Measure::gc).groups({{0}, {1, 2}});
    CHECK(near(Series(copied).measure(query.components(Reduction::rank), options)(0, 1), expected));
    CHECK(near(Series(copied).measure(query.components(Reduction::count, 1), options)(0, 1), expected));
    REFUSES(unsupported, "samples", cardio().measure(query));
}

TEST(time_runs_backward) {
    const Model backward = toy().reversed();
    CHECK(near(backward.autocovariances(1)(1, 0, 1), 0.4) && near(backward.autocovariances(1)(0, 1, 1), 0));
    const Values reversed = backward.measure(Measure::gc);
    CHECK(near(toy().measure(toy_link().direction(Direction::reversed)).value(), reversed(0, 1)));
    CHECK(near(toy().measure(Query(Measure::gc).direction(Direction::net))(1, 0), -std::log(1.2)));
    CHECK(near(toy().measure(toy_link().direction(Direction::net_difference).bands({{0, 0.5}})).value(),
               std::log(1.2) - (reversed(0, 1) - reversed(1, 0)), 1e-7));
}

TEST(gain_and_phase_are_those_of_the_filter) {
    // At a quarter of the sampling rate, one lag is a factor of -i.
    const std::complex<double> lag(0, -1);
    const std::complex<double> response = 0.4 * lag / (1.0 - 0.2 * lag);
    const auto at_a_quarter = [](Measure measure) {
        return toy().measure(Query(measure).frequencies({0.25}).zero_lag_order({1, 0}));
    };
    CHECK(near(at_a_quarter(Measure::gain)(0, 1), std::abs(response)));
    CHECK(near(at_a_quarter(Measure::phase)(0, 1), std::arg(response)));
    CHECK(at_a_quarter(Measure::gain).flags.empty());
}
