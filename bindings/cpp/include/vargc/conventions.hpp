// Statistics as the MVGC toolbox defines them, for results that must be comparable with its own.
#pragma once

#include <cstddef>

#include "detail/named.hpp"
#include "model.hpp"
#include "series.hpp"
#include "statistics.hpp"

namespace vargc {

struct OrderTable : Outcome {
    /// One per order from 0, and NaN where it cannot be fitted.
    Array<double> observations, counted, log_determinant, log_likelihood, aic, bic, p_value;
    /// Under Method::lwr, (channel, channel, order - 1).
    Array<double> partial_correlations;
};

/// MVGC's order criteria. Options: max_order, method, convention. Otherwise prefer Series::select_order.
[[nodiscard]] inline OrderTable order_table(const Series& series, const Options& options = {}) {
    const detail::Named found(detail::with(vargc_series_order_table, series.get(), options.get()), options);
    return {found.outcome(),
            found.array("observations"),
            found.array("counted"),
            found.array("log_determinant"),
            found.array("log_likelihood"),
            found.array("aic"),
            found.array("bic"),
            found.array("p_value"),
            found.array("partial_correlations")};
}

struct RefitTest : Outcome {
    /// (target, source), or one number for a link.
    Array<double> log_ratio, trace_ratio, lr_p_value, f_p_value;
};

/// Tests a link, or with no sources and no targets all pairs, by a separate fit without the sources. `covariance`
/// is that of the full fit, or `nullptr` to make that fit too; a `reduced_order` of 0 is the full fit's.
/// Options: the order or criterion, method, convention. Otherwise prefer Series::test.
[[nodiscard]] inline RefitTest refit_test(const Series& series, const detail::Channels& sources,
                                          const detail::Channels& targets, const detail::Input<double>& covariance,
                                          std::size_t reduced_order, const Options& options = {}) {
    const detail::Named found(
        detail::with(vargc_series_refit_test, series.get(), sources.data(), sources.size(), targets.data(),
                     targets.size(), covariance.data(), covariance.size(), reduced_order, options.get()),
        options);
    return {found.outcome(), found.array("log_ratio"), found.array("trace_ratio"), found.array("lr_p_value"),
            found.array("f_p_value")};
}
/// All pairs, with both fits made here at the same order.
[[nodiscard]] inline RefitTest refit_test(const Series& series, const Options& options = {}) {
    return refit_test(series, {}, {}, nullptr, 0, options);
}

struct SampleMoments : Outcome {
    /// The Ljung-Box statistic up to each lag.
    Array<double> portmanteau;
    /// Mardia's, per frame: as it is, and then less its bias.
    Array<double> skewness, kurtosis, jarque_bera;
};

/// How far samples are from white and from Gaussian. To judge a model, prefer Model::diagnose.
[[nodiscard]] inline SampleMoments sample_moments(const Series& series, std::size_t lags, const Options& options = {}) {
    const detail::Named found(detail::with(vargc_series_sample_moments, series.get(), lags, options.get()), options);
    return {found.outcome(), found.array("portmanteau"), found.array("skewness"), found.array("kurtosis"),
            found.array("jarque_bera")};
}

/// As Model::from_autocovariances, less the trailing coefficients that are only rounding errors.
[[nodiscard]] inline Model shortest_model(std::size_t channels, std::size_t lags,
                                          const detail::Input<double>& autocovariances, const Options& options = {}) {
    autocovariances.require_rows(Shape(channels, channels));
    return Model::made_by(detail::with(vargc_shortest_model, channels, lags, autocovariances.data(),
                                       autocovariances.size(), options.get()),
                          options);
}

struct InnovationsForm : Outcome {
    /// (state, channel)
    Array<double> gain;
    /// That of the innovations, and the solution of the Riccati equation.
    Array<double> covariance, state_error;
};

/// The steady Kalman filter of z(t+1) = A z(t) + w(t), x(t) = C z(t) + v(t), from A, C [channel, state] and the
/// covariance of v and w together, v first.
[[nodiscard]] inline InnovationsForm innovations_form(std::size_t channels, std::size_t states,
                                                      const detail::Input<double>& transition,
                                                      const detail::Input<double>& observation,
                                                      const detail::Input<double>& noise, const Options& options = {}) {
    observation.require_rows(Shape(channels));
    const detail::Named found(
        detail::with(vargc_innovations_form, channels, states, transition.data(), transition.size(), observation.data(),
                     observation.size(), noise.data(), noise.size(), options.get()),
        options);
    return {found.outcome(), found.array("gain"), found.array("covariance"), found.array("state_error")};
}

struct SubspaceFit : Outcome {
    /// The canonical correlations, and the criterion from 0 states on.
    Array<double> correlations, criterion;
    /// These and the rest are empty if no states were asked for.
    Array<double> transition, observation, gain, covariance;
    /// (channel, frame) for the frames that have a whole past, and (state, frame) with one more in each trial.
    Array<double> innovations, states;
};

/// Subspace identification with its workings, and no checks of the model. Otherwise prefer Model::fit.
[[nodiscard]] inline SubspaceFit subspace_fit(const Series& series, std::size_t past, std::size_t future,
                                              std::size_t states, const Options& options = {}) {
    const detail::Named found(
        detail::with(vargc_series_subspace_fit, series.get(), past, future, states, options.get()), options);
    return {found.outcome(),
            found.array("correlations"),
            found.array("criterion"),
            found.if_any("transition"),
            found.if_any("observation"),
            found.if_any("gain"),
            found.if_any("covariance"),
            found.if_any("innovations"),
            found.if_any("states")};
}

/// Generalised Pareto tails below and above two probabilities, and between them a Gaussian kernel if `smooth`.
struct Smoothing {
    double lower_tail = 0;
    double upper_tail = 1;
    bool smooth = false;
};

inline Outcome smoothed_distribution(Function function, const detail::Input<double>& draws,
                                     const detail::Input<double>& arguments, const Smoothing& smoothing,
                                     const detail::Output<double>& values, const Options& options = {}) {
    draws.require_rows(arguments.shape());
    return detail::fill_alike(arguments, values, options,
                              detail::with(vargc_smoothed_distribution, detail::number(function), draws.data(),
                                           draws.size(), arguments.data(), smoothing.lower_tail, smoothing.upper_tail,
                                           detail::number(smoothing.smooth), options.get()));
}
/// As `empirical_distribution`, but smoothed.
[[nodiscard]] inline Array<double> smoothed_distribution(Function function, const detail::Input<double>& draws,
                                                         const detail::Input<double>& arguments,
                                                         const Smoothing& smoothing, const Options& options = {}) {
    return detail::alike(arguments, [&](auto& values) {
        return smoothed_distribution(function, draws, arguments, smoothing, values, options);
    });
}

}  // namespace vargc
