// A recording, and the analyses that fit models to it themselves.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "detail/batch.hpp"
#include "detail/fill.hpp"
#include "detail/handle.hpp"
#include "detail/named.hpp"
#include "detail/trials.hpp"
#include "options.hpp"
#include "query.hpp"
#include "results.hpp"

namespace vargc {

/// The samples from `first` up to, but not including, `end` of every trial.
struct Window {
    std::size_t first;
    std::size_t end;
};

/// Samples that have been checked, copied and prepared. It never changes, so threads may share it.
///
/// Where a test takes `draws`, they are the joined results of its `_draws` function, or `nullptr` to draw here.
class Series : public detail::Handle<vargc_series, vargc_series_free>, public Outcome {
    using In = detail::Input<double>;
    using Out = detail::Output<double>;
    using Windows = std::vector<Window>;

public:
    /// From a Trial, a list of them, or an Array of (channel, sample, trial).
    /// Options: names, fs, index_base, demean, detrend, gaps, difference, season, covariates.
    explicit Series(const detail::Trials& trials, const Options& options = {}) {
        build(detail::with(vargc_series_new, trials.data(), trials.size(), trials.channels(), trials.precision(),
                           options.get()),
              options);
    }

    [[nodiscard]] std::size_t channels() const { return read(vargc_series_size).first; }

    /// In all trials together.
    [[nodiscard]] std::size_t frames() const { return read(vargc_series_size).second; }

    /// The prepared samples as (channel, frame), trial after trial. Gaps are NaN.
    [[nodiscard]] Array<double> samples() const {
        return detail::produce(Shape(channels()), 1, {}, detail::with(vargc_series_samples, get()));
    }
    Outcome samples(const Out& values) const {
        return detail::fill(values, Shape(channels()), {}, detail::with(vargc_series_samples, get()));
    }

    /// E[x(t) x(t-k)'] as (channel, channel, k), for k from 0 to `lags`.
    [[nodiscard]] Array<double> autocovariances(std::size_t lags, const Options& options = {}) const {
        return detail::produce(Shape(channels(), channels()), 2, options,
                               detail::with(vargc_series_autocovariances, get(), lags, options.get()));
    }
    Outcome autocovariances(std::size_t lags, const Out& values, const Options& options = {}) const {
        return detail::fill(values, Shape(channels(), channels()), options,
                            detail::with(vargc_series_autocovariances, get(), lags, options.get()));
    }

    /// A multitaper or Welch estimate. Options: estimator, segment, overlap, fft_length, bandwidth, tapers, convention.
    [[nodiscard]] SampleSpectrum cross_spectrum(const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_series_cross_spectrum, get(), options.get()), options);
        return {found.outcome(), found.complex("cross_spectrum"), found.array("freqs")};
    }

    /// Fits the series, as a whole or with Options::pair_fits link by link, and measures it. Options: those of a fit.
    [[nodiscard]] Estimate measure(const Query& query, const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_series_measure, get(), query.get(), options.get()), options);
        Estimate result{found.array("values"), found.counts("orders")};
        detail::record(result, found.outcome());
        return result;
    }

    /// A least-squares fit with its standard errors. Options: the groups order and regression, and intercept.
    [[nodiscard]] CoefficientCovariance coefficient_covariance(const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_series_coefficient_covariance, get(), options.get()), options);
        return {{found.outcome(), found.count("order")}, found.array("coefficients"),  found.array("standard_errors"),
                found.array("residual_covariance"),      found.array("lag_precision"), found.count("df")};
    }

    /// The size of the state for a state-space fit. Options: horizon, or the group order.
    [[nodiscard]] StateCurves select_states(const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_series_select_states, get(), options.get()), options);
        return {found.outcome(), found.count("states"), found.count("horizon"), found.array("correlations"),
                found.array("svc")};
    }

    /// The order criteria. Options: method, min_order, max_order.
    [[nodiscard]] OrderCurves select_order(const Options& options = {}) const {
        OrderCurves result{{}, Array<double>(curves_shape(options))};
        static_cast<BestOrders&>(result) = select_order(result.curves, options);
        return result;
    }
    BestOrders select_order(const Out& curves, const Options& options = {}) const {
        curves.require_rows(curves_shape(options));
        std::array<std::size_t, 3> best{};
        const Outcome outcome = detail::check(
            vargc_series_select_order(get(), options.get(), curves.data(), curves.size(), best.data(), best.size()),
            options);
        return {outcome, best[0], best[1], best[2]};
    }

    /// Scores residuals [channel, observation] in MVGC's conventions. Otherwise prefer Model::diagnose.
    [[nodiscard]] ResidualScores score_residuals(const In& residuals, std::size_t order) const {
        const Array<double> blank{Shape(channels())};
        ResidualScores result{{}, blank, blank, blank, blank};
        static_cast<Consistency&>(result) =
            score_residuals(residuals, order, result.durbin_watson, result.durbin_watson_p, result.r_squared,
                            result.adjusted_r_squared);
        return result;
    }
    Consistency score_residuals(const In& residuals, std::size_t order, const Out& durbin_watson,
                                const Out& durbin_watson_p, const Out& r_squared, const Out& adjusted_r_squared) const {
        const Shape shape(channels());
        residuals.require_rows(shape);
        const std::size_t length =
            detail::shared_length(shape, durbin_watson, durbin_watson_p, r_squared, adjusted_r_squared);
        double consistency = 0;
        const Outcome outcome = detail::check(vargc_series_score_residuals(
            get(), residuals.data(), residuals.size(), order, durbin_watson.data(), durbin_watson_p.data(),
            r_squared.data(), adjusted_r_squared.data(), length, &consistency));
        return {outcome, consistency};
    }

    /// A parametric test against zero; for GC also at frequencies or over bands.
    /// Options: the groups order, regression and test, pair_fits, anywhere.
    [[nodiscard]] Tests test(const Query& query, const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_series_test_result, get(), query.get(), options.get()), options);
        return {{found.outcome(), found.count("order")},
                found.array("statistic"),
                found.array("p_value"),
                found.array("df1"),
                found.array("df2"),
                found.counts("orders"),
                found.if_any("value"),
                found.if_any("debiased"),
                found.if_any("p_anywhere")};
    }
    OrderUsed test(const Query& query, const Out& statistic, const Out& p_value, const Out& df1, const Out& df2,
                   const Options& options = {}) const {
        return with_order(detail::with(vargc_series_test, get(), query.get(), options.get()), query, options, statistic,
                          p_value, df1, df2);
    }

    /// One surrogate of every channel. Options: scheme, block_length, seed, first_replicate.
    [[nodiscard]] Series surrogate(const Options& options = {}) const {
        Series result;
        result.build(detail::with(vargc_series_surrogate, get(), options.get()), options);
        return result;
    }

    /// Options: scheme, randomise, block_length, replicates, first_replicate, seed, alpha, anywhere, those of a fit.
    [[nodiscard]] SurrogateTest surrogate_test(const Query& query, const Options& options = {}) const {
        return surrogate_test(query, nullptr, options);
    }
    [[nodiscard]] SurrogateTest surrogate_test(const Query& query, const In& draws, const Options& options = {}) const {
        draws.require_rows(query.shape(channels()));
        const detail::Named found(
            detail::with(vargc_series_surrogate_result, get(), query.get(), draws.data(), draws.size(), options.get()),
            options);
        return {{found.outcome(), found.count("order")},
                found.array("observed"),
                found.array("p_value"),
                found.array("threshold"),
                found.if_any("p_anywhere"),
                found.if_any("p_adjusted")};
    }
    OrderUsed surrogate_test(const Query& query, const In& draws, const Out& observed, const Out& p_value,
                             const Out& threshold, const Options& options = {}) const {
        draws.require_rows(query.shape(channels()));
        return with_order(
            detail::with(vargc_series_surrogate_test, get(), query.get(), draws.data(), draws.size(), options.get()),
            query, options, observed, p_value, threshold);
    }

    /// The measure on each surrogate, as (target, source, frequency, replicate).
    [[nodiscard]] Array<double> surrogate_draws(const Query& query, const Options& options = {}) const {
        return detail::produce(query.shape(channels()), 3, options,
                               detail::with(vargc_series_surrogate_draws, get(), query.get(), options.get()));
    }
    Outcome surrogate_draws(const Query& query, const Out& draws, const Options& options = {}) const {
        return detail::fill(draws, query.shape(channels()), options,
                            detail::with(vargc_series_surrogate_draws, get(), query.get(), options.get()));
    }

    /// Tests whether a measure differs from that in another condition, by exchanging whole trials.
    /// Options: replicates, seed, anywhere, and those of a fit.
    [[nodiscard]] ConditionTest compare(const Series& second, const Query& query, const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_series_compare, get(), second.get(), query.get(), options.get()),
                                  options);
        return {{found.outcome(), found.count("order")},
                found.array("first"),
                found.array("second"),
                found.array("difference"),
                found.array("p_value"),
                found.if_any("p_anywhere"),
                found.if_any("p_adjusted")};
    }

    /// Percentile intervals of coverage 1 - alpha. Options: replicates, first_replicate, seed, alpha, those of a fit.
    [[nodiscard]] Interval bootstrap(const Query& query, const Options& options = {}) const {
        return bootstrap(query, nullptr, options);
    }
    [[nodiscard]] Interval bootstrap(const Query& query, const In& draws, const Options& options = {}) const {
        const Array<double> blank(query.shape(channels()));
        Interval result{{}, blank, blank, blank};
        static_cast<OrderUsed&>(result) = bootstrap(query, draws, result.observed, result.lower, result.upper, options);
        return result;
    }
    OrderUsed bootstrap(const Query& query, const In& draws, const Out& observed, const Out& lower, const Out& upper,
                        const Options& options = {}) const {
        draws.require_rows(query.shape(channels()));
        return with_order(
            detail::with(vargc_series_bootstrap, get(), query.get(), draws.data(), draws.size(), options.get()), query,
            options, observed, lower, upper);
    }

    /// The measure on each bootstrap replicate, as (target, source, frequency, replicate).
    [[nodiscard]] Array<double> bootstrap_draws(const Query& query, const Options& options = {}) const {
        return detail::produce(query.shape(channels()), 3, options,
                               detail::with(vargc_series_bootstrap_draws, get(), query.get(), options.get()));
    }
    Outcome bootstrap_draws(const Query& query, const Out& draws, const Options& options = {}) const {
        return detail::fill(draws, query.shape(channels()), options,
                            detail::with(vargc_series_bootstrap_draws, get(), query.get(), options.get()));
    }

    /// Local GC from the query's sources to each of its targets. Options: history, and those of a fit.
    [[nodiscard]] LocalMap local_map(const Query& query, const Options& options = {}) const {
        const Shape shape = map_shape(query, options);
        LocalMap result{{},
                        Array<double>(shape),
                        Array<double>(Shape(shape[0])),
                        Array<double>(Shape(shape[1])),
                        std::vector<std::size_t>(shape[1])};
        detail::record(result, local_map(query, result.values, result.average, result.gc, result.orders, options));
        return result;
    }
    Outcome local_map(const Query& query, const Out& values, const Out& average, const Out& gc,
                      const detail::Output<std::size_t>& orders, const Options& options = {}) const {
        const Shape shape = map_shape(query, options);
        values.require_rows(shape);
        const std::size_t targets = detail::shared_length(Shape(shape[1]), gc, orders);
        return detail::check(vargc_series_local_map(get(), query.get(), options.get(), values.data(), values.size(),
                                                    average.data(), average.size(), gc.data(), orders.data(), targets),
                             options);
    }

    /// Tests local GC against surrogates. Options: history, map, and those of a surrogate test.
    [[nodiscard]] LocalTest local_test(const Query& query, const Windows& windows = {},
                                       const Options& options = {}) const {
        return local_test(query, windows, nullptr, options);
    }
    [[nodiscard]] LocalTest local_test(const Query& query, const Windows& windows, const In& draws,
                                       const Options& options = {}) const {
        const Array<double> blank{Shape(statistics_of(windows))};
        LocalTest result{{}, blank, blank, blank};
        static_cast<LocalBounds&>(result) =
            local_test(query, windows, draws, result.observed, result.p_value, result.threshold, options);
        return result;
    }
    LocalBounds local_test(const Query& query, const Windows& windows, const In& draws, const Out& observed,
                           const Out& p_value, const Out& threshold, const Options& options = {}) const {
        draws.require_rows(local_draw(windows));
        const std::size_t length = detail::shared_length(Shape(statistics_of(windows)), observed, p_value, threshold);
        LocalBounds result;
        const vargc_status status = vargc_series_local_test(
            get(), query.get(), edges_of(windows).data(), windows.size(), draws.data(), draws.size(), options.get(),
            observed.data(), p_value.data(), threshold.data(), length, &result.lower, &result.upper);
        detail::record(result, detail::check(status, options));
        return result;
    }

    /// The draws of a local test, as (statistic or quantile, replicate).
    [[nodiscard]] Array<double> local_draws(const Query& query, const Windows& windows = {},
                                            const Options& options = {}) const {
        const std::vector<std::size_t> edges = edges_of(windows);
        return detail::produce(
            local_draw(windows), 1, options,
            detail::with(vargc_series_local_draws, get(), query.get(), edges.data(), windows.size(), options.get()));
    }
    Outcome local_draws(const Query& query, const Windows& windows, const Out& draws,
                        const Options& options = {}) const {
        const std::vector<std::size_t> edges = edges_of(windows);
        return detail::fill(
            draws, local_draw(windows), options,
            detail::with(vargc_series_local_draws, get(), query.get(), edges.data(), windows.size(), options.get()));
    }

    /// How many windows of `window` samples, `step` apart, fit into the longest trial.
    [[nodiscard]] std::size_t count_windows(std::size_t window, std::size_t step) const {
        std::size_t count = 0;
        detail::check(vargc_series_count_windows(get(), window, step, &count));
        return count;
    }

    /// Fits and measures each window as if it were the whole record. Options: those of a fit.
    [[nodiscard]] Batch measure_windows(const Query& query, std::size_t window, std::size_t step,
                                        const Options& options = {}) const {
        return detail::produce_batch(
            query.shape(channels()), count_windows(window, step), options,
            detail::with(vargc_series_measure_windows, get(), query.get(), window, step, options.get()));
    }
    Outcome measure_windows(const Query& query, std::size_t window, std::size_t step, const Out& values,
                            const detail::Output<std::size_t>& orders, const detail::Output<Status>& statuses,
                            const Options& options = {}) const {
        return detail::fill_batch(
            values, orders, statuses, query.shape(channels()), count_windows(window, step), options,
            detail::with(vargc_series_measure_windows, get(), query.get(), window, step, options.get()));
    }

private:
    Series() = default;

    template <class Make>
    void build(const Make& make, const Options& options) {
        detail::record(*this, detail::check(create(make), options));
    }

    /// Finishes a call that ends in arrays of the query's shape, their length and the order.
    template <class Call, class... Outputs>
    OrderUsed with_order(const Call& call, const Query& query, const Options& options,
                         const Outputs&... outputs) const {
        const std::size_t length = detail::shared_length(query.shape(channels()), outputs...);
        OrderUsed result;
        detail::record(result, detail::check(call(outputs.data()..., length, &result.order), options));
        return result;
    }

    [[nodiscard]] Shape curves_shape(const Options& options) const {
        constexpr std::size_t columns = 4;
        const std::size_t length = detail::needed_length([&](double* curves, std::size_t size) {
            return vargc_series_select_order(get(), options.get(), curves, size, nullptr, 0);
        });
        return Shape(length / columns, columns);
    }

    [[nodiscard]] Shape map_shape(const Query& query, const Options& options) const {
        const std::size_t length = detail::needed_length([&](double* values, std::size_t size) {
            return vargc_series_local_map(get(), query.get(), options.get(), values, size, nullptr, 0, nullptr, nullptr,
                                          0);
        });
        return Shape(frames(), length / frames());
    }

    static std::size_t statistics_of(const Windows& windows) { return 1 + 2 * windows.size(); }
    static Shape local_draw(const Windows& windows) { return Shape(statistics_of(windows) + VARGC_LOCAL_QUANTILES); }

    static std::vector<std::size_t> edges_of(const Windows& windows) {
        std::vector<std::size_t> edges;
        for (const Window& window : windows) {
            edges.insert(edges.end(), {window.first, window.end});
        }
        return edges;
    }
};

}  // namespace vargc
