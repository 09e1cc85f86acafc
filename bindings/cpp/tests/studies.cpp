// Comparisons of groups, of spectra by clusters, and of one subject's conditions.

#include "fixtures.hpp"

TEST(two_groups_have_their_closed_forms) {
    // Two variables; the last subject lacks the first.
    const Numbers first{4, 1, 5, 2, 6, 3};
    const Numbers second{1, 4, 2, 5, 3, 6, NAN, 7};
    const UnpairedComparison ranks = compare_unpaired(UnpairedTest::mann_whitney, first, second, Shape(1, 2));
    CHECK(ranks.statistic(0, 0) == 9 && near(ranks.p_value(0, 0), 2.0 / 20) && near(ranks.p_value(0, 1), 2.0 / 35));
    CHECK(ranks.effect(0, 1) == -1 && ranks.first_count(0, 1) == 3 && ranks.second_count(0, 1) == 4);
    const UnpairedComparison welch = compare_unpaired(UnpairedTest::welch, first, second, Shape(2));
    CHECK(near(welch.statistic[0], 3 / std::sqrt(2.0 / 3)) && near(welch.df[0], 4) && welch.second_count[0] == 3);
    REFUSES(buffer_length, "second values", compare_unpaired(UnpairedTest::welch, first, second, Shape(3)));
}

TEST(a_cluster_has_its_exact_p_value) {
    // Six subjects scatter about 0, but for frequencies 1 and 2 of variable 1, where they do about 20.
    const Numbers scatter{1, -1, 2, -2, 3, -3};
    Array<double> first(Shape(2, 4, 1, 6));
    for (std::size_t index = 0; index < first.size(); ++index) {
        first[index] = scatter[index / 8] + (index % 8 == 3 || index % 8 == 5 ? 20 : 0);
    }
    const Numbers second(first.size());
    const Clusters found = compare_clusters(first, second, {2, 4}, Options().cluster_alpha(0.01));
    const double t = 20 / std::sqrt(28.0 / 5 / 6);
    CHECK(near(found.statistic(1, 2), t) && found.cluster(1, 2) == 0 && std::isnan(found.cluster(0, 2)));
    CHECK(found.cluster_size.value() == 2 && found.cluster_variable.value() == 1 &&
          near(found.cluster_mass.value(), 2 * t));
    // Flipping every sign changes nothing in a two-sided test, so half of the 64 flips are counted.
    CHECK(found.permutations == 32 && near(found.cluster_p.value(), 2.0 / 64) && found.p_value(1, 0) == 1);
    CHECK(near(found.threshold, std::sqrt(distribution(Function::critical, {1, 5}, {0.01}).value())));
    CHECK(compare_clusters(first, second, {2, 4}, Options().paired(false)).permutations == 924);
    REFUSES(buffer_length, "second values", compare_clusters(first, Numbers(40), {2, 4}));
}

TEST(two_conditions_differ_by_their_own_fits) {
    const Series coupled(toy().simulate(100, 10));
    const Series apart(Model(2, 1, {0.2, 0, 0, 0}, {0.8, 0, 0, 1}).simulate(100, 10, Options().seed(1)));
    const Query query = toy_link().frequencies({0.1, 0.3});
    const Options options = Options().order(1).replicates(39).anywhere();
    const ConditionTest test = coupled.compare(apart, query, options);
    CHECK(test.order == 1 && same(test.first, coupled.measure(query, options), 1e-9));
    CHECK(same(test.second, apart.measure(query, options), 1e-9) &&
          near(test.difference[1], test.first[1] - test.second[1]));
    CHECK(test.p_value[0] <= 0.05 && test.p_anywhere.value() <= 0.05 &&
          test.p_anywhere.value() == std::min(test.p_adjusted[0], test.p_adjusted[1]));
    REFUSES(invalid_argument, "channels", coupled.compare(Series(cardio().simulate(100, 10)), query, options));
}
