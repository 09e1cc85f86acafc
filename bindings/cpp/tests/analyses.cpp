#include <vargc.hpp>
#include <vargc/analyses.hpp>
#include <vector>

#include "harness.hpp"

namespace {

namespace an = vargc::analyses;

/// Channel 1 drives channel 0, and channel 2 is apart.
vargc::Array<double> three_channels(int seed = 1) {
    const vargc::Model truth(3, 1, {0.2, 0, 0, 0.4, 0, 0, 0, 0, 0.5}, {0.8, 0, 0, 0, 1, 0, 0, 0, 1});
    return truth.simulate(400, 1, vargc::Options().seed(seed));
}

template <class Request, class = void>
constexpr bool takes_tapers = false;
template <class Request>
constexpr bool takes_tapers<Request, std::void_t<decltype(std::declval<Request&>().tapers(3))>> = true;

static_assert(takes_tapers<an::spectral_fit> && !takes_tapers<an::granger_test>);

}  // namespace

TEST(an_analysis_equals_the_typed_call_and_keeps_its_labels) {
    using namespace vargc;
    const auto samples = three_channels();
    const auto tests = an::granger_test(samples).names({"x", "y", "z"}).order(2).test(Test::robust).run();
    const auto expected = Series(samples).test(Measure::gc, Options().order(2).test(Test::robust));
    CHECK(harness::same(tests.p_value.numbers(), expected.p_value, 1e-12));
    CHECK(tests.p_value("x", "y") == tests.p_value(0, 1) && tests.order == 2U && tests.p_anywhere.empty());
    CHECK(tests.p_value.axes()[1].name == "source" && tests.p_value.axes()[1].labels[2] == "z");
    THROWS(std::out_of_range, "\"w\" is not on axis 1", tests.p_value("x", "w"));
    THROWS(std::out_of_range, "missing", tests.p_value(0));
    REFUSES(invalid_argument, "choose from", an::granger_test(samples).names({"x", "y", "z"}).from("w").to(0).run());
}

TEST(samples_reach_an_analysis_in_any_layout) {
    using namespace vargc;
    const auto samples = three_channels();
    std::vector<double> planar;
    std::vector<double> padded;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        planar.push_back(samples(index / 400, index % 400));
        padded.insert(padded.end(), {samples[index], 0.0});
    }
    const auto gc = [](const an::Samples& given) {
        return an::granger(an::var_fit(given).order(1).run()).run().values;
    };
    const std::vector<double> expected = gc(samples).numbers();
    CHECK(harness::same(gc(Trial::planar(planar, 3)).numbers(), expected, 1e-12));
    CHECK(harness::same(gc(Trial::strided(padded.data(), 3, 400, 2, 6)).numbers(), expected, 1e-12));
    CHECK(harness::same(gc({Trial::planar(planar, 3), Trial::interleaved(samples, 3)}).numbers(), expected, 1e-9));
    CHECK(harness::same(gc(Trial::planar(std::vector<float>(planar.begin(), planar.end()), 3)).numbers(), expected,
                        1e-6));
    CHECK(harness::same(gc(an::series_prepare(samples).run().samples).numbers(), expected, 1e-12));
}

TEST(links_bands_and_groups_have_their_own_types) {
    using namespace vargc;
    const auto samples = three_channels();
    const auto fit = an::var_fit(samples).fs(100).order(Criterion::bic).run();
    const Model model = Model::fit(Series(samples, Options().fs(100)), Options().criterion(Criterion::bic));
    CHECK(harness::same(fit["coefficients"].numbers(), model.coefficients(), 1e-12));

    const auto bands = an::granger_bands(fit, {Band::alpha, {20, 30}, {"mine", 1, 2}}).from({1}).to(0).given({}).run();
    const auto query = Query(Measure::gc).link({1}, {0}).given({}).bands({Band::alpha, {20, 30}, {1, 2}});
    CHECK(harness::same(bands.values.numbers(), model.measure(query), 1e-12));
    CHECK(bands.values.axes().back().labels == std::vector<std::string>{"alpha", "20-30", "mine"});
    CHECK(harness::same(an::granger(fit).pairs({{1, 0}, {1, 2}, {0, 2}}).run().values.numbers(),
                        model.measure(Query(Measure::gc).pairs({1, 1, 0}, {0, 2, 2})), 1e-12));
    CHECK(harness::same(an::granger(fit).groups({{0}, {1, 2}}).run().values.numbers(),
                        model.measure(Query(Measure::gc).groups({{0}, {1, 2}})), 1e-12));
    const auto transfer = an::var_transfer(fit).freqs({5, 10}).run().values;
    CHECK(std::abs(transfer.complex(0, 1, 1) - model.transfer({5, 10})(0, 1, 1)) < 1e-12);
    CHECK(transfer.axes()[2].positions == std::vector<double>{5, 10} && transfer.axes()[2].unit == "Hz");
}

TEST(results_feed_other_analyses) {
    using namespace vargc;
    const std::vector<an::Samples> recordings{three_channels(1), three_channels(2), three_channels(3)};
    auto cohort = an::granger_cohort(recordings).order(1);
    const auto forward = cohort.run();
    const auto reversed = cohort.direction(Direction::reversed).run();
    CHECK(an::compare_paired(forward, reversed).test(PairedTest::t).run().p_value(0, 1) < 0.05);
    CHECK(harness::same(an::adjust_p({0.01, 0.04}).correction(Correction::bonferroni).run().values.numbers(),
                        std::vector<double>{0.02, 0.08}, 1e-15));
    REFUSES(buffer_length, "shape", an::adjust_p(an::Argument(std::vector<double>{0.01}, {2, 2})).run());

    const auto stream = an::var_stream(3, 400).order(1).run().stream;
    CHECK(an::stream_push(stream, recordings[0]).run().frames == 400U);
    CHECK(an::granger(an::stream_model(stream).run()).run().values(0, 1) == forward.values(0, 1, 0));
}

TEST(a_seed_keeps_all_its_bits_and_a_rule_may_be_a_word) {
    const auto samples = three_channels();
    auto surrogates = an::granger_surrogate(samples).order(1).replicates(20).keep_draws();
    const auto draws = [&](std::int64_t seed) { return surrogates.seed(seed).run().draws(0, 1, 0); };
    CHECK(draws(INT64_MAX) == draws(INT64_MAX) && draws(INT64_MAX) != draws(INT64_MAX - 1));
    CHECK(an::granger_regions(samples, {{0}, {1, 2}}).components("rank").order(1).run().values(0, 1) > 0.1);
    CHECK(an::granger_local_test(samples, 1)
              .to(0)
              .windows({{10, 99}, {100, 199}})
              .replicates(20)
              .run()
              .p_value.axes()
              .back()
              .labels.at(1) == "10-99 mean");
    REFUSES(invalid_argument, "choose from", an::var_fit(samples).names({"x", "y", "z"}).beats("RR").run());
}

TEST(an_analysis_warns_and_can_be_stopped) {
    using namespace vargc;
    auto samples = three_channels();
    auto surrogates = an::granger_surrogate(samples).order(1).replicates(40);
    REFUSES(cancelled, "", surrogates.run(Options().progress([](double /*done*/) { return false; })));
    samples(0, 200) = 100;
    CHECK(an::var_fit(samples).order(1).run().warnings().at(0).kind == WarningKind::outliers);
}
