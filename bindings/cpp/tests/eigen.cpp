// Eigen's matrices, which the wrapper knows only by what they can do.

#include <Eigen/Core>

#include "fixtures.hpp"

namespace {

using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Three samples of two channels.
Eigen::MatrixXd table() { return Eigen::MatrixXd{{1, 10}, {2, 30}, {4, 20}}; }

bool holds(const Trial& trial, const Numbers& frames = {1, 10, 2, 30, 4, 20}) {
    return same(Series(trial, Options().demean(Demean::none)).samples(), frames, 1e-12);
}

}  // namespace

TEST(either_storage_order_with_time_on_either_axis) {
    const Eigen::MatrixXd by_column = table();
    const RowMajor by_row = by_column;
    const Eigen::MatrixXf single = by_column.cast<float>();
    CHECK(holds(Trial::row_per_sample(by_column)));
    CHECK(holds(Trial::row_per_sample(by_row)));
    CHECK(holds(Trial::row_per_sample(single)));
    CHECK(holds(Trial::column_per_sample(by_column.transpose())));
    CHECK(holds(Trial::column_per_sample(by_row.transpose())));
    CHECK(Trial::row_per_sample(by_row).raw().data == by_row.data());
}

TEST(blocks_rows_and_maps_are_read_in_place) {
    Eigen::MatrixXd large = Eigen::MatrixXd::Zero(6, 5);
    large.block(2, 1, 3, 2) = table();
    CHECK(holds(Trial::row_per_sample(large.block(2, 1, 3, 2))));
    CHECK(holds(Trial::column_per_sample(large.row(3)), {0, 2, 30, 0, 0}));
    CHECK(Trial::row_per_sample(large.block(2, 1, 3, 2)).raw().data == &large(2, 1));

    using Strided = Eigen::Map<const Eigen::MatrixXd, 0, Eigen::Stride<Eigen::Dynamic, Eigen::Dynamic>>;
    const Numbers padded{1, 0, 10, 0, 0, 2, 0, 30, 0, 0, 4, 0, 20};
    CHECK(holds(Trial::column_per_sample(Strided(padded.data(), 2, 3, {5, 2}))));
    REFUSES(invalid_argument, "negative stride", Trial::column_per_sample(Strided(&padded[10], 2, 3, {-5, 2})));
}

TEST(a_temporary_matrix_is_kept_alive) {
    const Trial trial = Trial::row_per_sample(table());
    CHECK(holds(trial));
}

TEST(coefficients_mean_the_same_in_either_storage_order) {
    const RowMajor lag{{0.2, 0.4}, {0, 0}};
    const Model model(2, 1, lag, Eigen::MatrixXd{{0.8, 0}, {0, 1}});
    CHECK(near(model.measure(Measure::gc)(0, 1), std::log(1.2)));
    REFUSES(invalid_argument, "3 rows where 2", model.filter(table()));
}

TEST(covariates_and_states_keep_their_axes) {
    const Array<double> samples = toy().simulate(50);
    const Array<double> noise = toy().simulate(50, 1, Options().seed(1));
    const RowMajor by_row = Eigen::Map<const RowMajor>(noise.data(), 50, 2);
    const Eigen::MatrixXd by_column = by_row;
    const auto effects = [&](const Options& options) {
        return Model::fit(Series(samples, options), Options().order(1)).covariate_effects();
    };
    CHECK(same(effects(Options().covariates(by_row)), effects(Options().covariates({by_column.data(), 100}, 2))));
    REFUSES(invalid_argument, "2 rows where 50", Options().covariates(by_column.transpose(), 2));
    REFUSES(invalid_argument, "3 rows where 2",
            Model::from_state_space(2, 3, Numbers(9), table(), table(), {1, 0, 0, 1}));
}

TEST(results_go_into_column_major_matrices_of_the_right_shape) {
    const Model model = toy();
    Eigen::MatrixXd wide = Eigen::MatrixXd::Zero(2, 4);
    model.measure(Measure::gc, wide.rightCols(2));
    CHECK(near(wide(0, 3), std::log(1.2)) && wide(0, 1) == 0);

    RowMajor by_row(2, 2);
    Eigen::MatrixXd tall(4, 2);
    REFUSES(invalid_argument, "row-major", model.measure(Measure::gc, by_row));
    REFUSES(invalid_argument, "gaps", model.measure(Measure::gc, tall.topRows(2)));
    REFUSES(invalid_argument, "4 rows where 2", model.simulate(4, 1, tall));
}
