// The numbers that warnings carry, and what the library says about itself.

#include "fixtures.hpp"

TEST(an_outlier_is_placed_and_can_be_left_out) {
    Array<double> samples = toy().simulate(300, 3);
    samples(1, 40, 2) -= 30;
    const Series series(samples, Options().index_base(1));
    const Model model = Model::fit(series, Options().order(1));
    const Warning warning = model.warnings().at(0);
    CHECK(warning.kind == WarningKind::outliers && warning.channel == 1U && warning.sample == 40U &&
          warning.trial == 2U);
    CHECK(!warning.recording && !warning.window && warning.count >= 1U);

    const Report report = model.diagnose(series);
    const Outlier outlier = report.outliers().at(0);
    CHECK(outlier.channel == 1 && outlier.sample == 40 && outlier.trial == 2 && outlier.size < -20);
    CHECK(report.rank() == 2 && same(report.drift(), Numbers{0, 0}) && report.variance_p().size() == 2);
    CHECK(model.diagnose(series, Options().outlier_limit(100)).outliers().empty());

    CHECK(!warns(Model::fit(series, Options().order(1).outliers(Outliers::ignore)), WarningKind::outliers));
    CHECK(near(Model::fit(series, Options().order(1).outliers(Outliers::gaps)).covariance()(1, 1), 1, 0.15));
    CHECK(model.covariance()(1, 1) > 1.7);
}

TEST(a_warning_names_its_recording) {
    Cohort cohort(2);
    cohort.add(toy().simulate(200), Options().order(1));
    cohort.add(Trial::planar(Numbers(100, 1), 2));
    Warning warning = cohort.measure(Measure::gc).warnings().at(0);
    CHECK(warning.recording == 1U && warning.message == "recording 1: " + warning.cause);
    CHECK(warning_repeats(WarningKind::part_failed) && !warning_repeats(WarningKind::no_rate));

    const auto [kind, message] = warning;
    auto& [same_kind, same_message] = warning;
    CHECK(kind == WarningKind::part_failed && message == warning.message);
    CHECK(&same_kind == &warning.kind && &same_message == &warning.message);
}

TEST(bands_in_hertz_need_a_rate) {
    CHECK(warns(toy().measure(toy_link().bands({Band::lf})), WarningKind::no_rate));
    CHECK(!warns(toy().measure(toy_link().bands({Band::lf}).hertz(false)), WarningKind::no_rate));
    CHECK(warns(Series(toy().simulate(200)).measure(toy_link().bands({{0.1, 0.2}}).hertz()), WarningKind::no_rate));
}

TEST(measures_and_options_describe_themselves) {
    CHECK(has_property(Measure::igc, Property::granger) && !has_property(Measure::gain, Property::time));
    CHECK(has_property(Measure::coherence, Property::symmetric) && !has_property(Measure::gc, Property::symmetric));
    CHECK(contains(std::string(measure_help(Measure::gain)), "baroreflex") && measure_help(Measure{99}).empty());
    CHECK(option_describe(Option::max_order, Aspect::default_value) == "20");
    CHECK(option_describe(Option::pair_fits, Aspect::type) == "switch" && choice<Option>("season") == Option::season);
    CHECK(choice<Estimator>("welch") == Estimator::welch && choice_name(TrialBias::keep) == "keep");
}
