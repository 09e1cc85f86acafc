// What the calls with several outputs return. The fields have the names of the C outputs.
//
// An overload that writes its arrays into the caller's memory returns the base of the result, which has
// the scalars and the warnings.
#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "array.hpp"
#include "error.hpp"

namespace vargc {

/// A measure, as (target, source, frequency or band).
struct Values : Array<double> {
    /// 1 at each (target, source) whose spectrum averages to less than its time value. It is empty unless
    /// the query `has_flags()`.
    Array<std::uint8_t> flags;
};

/// A measure of a series, as (target, source, frequency or band).
struct Estimate : Array<double> {
    /// The lags or the states of each link's model, as (target, source).
    Array<std::size_t> orders;
};

/// A measure from many fits, as (target, source, frequency or band, recording or window). One that failed is NaN.
struct Batch : Array<double> {
    std::vector<std::size_t> orders;
    std::vector<Status> statuses;
};

struct BestOrders : Outcome {
    std::size_t aic = 0;
    std::size_t bic = 0;
    std::size_t hqc = 0;
};

struct OrderCurves : BestOrders {
    /// (order, column), from order 0. The columns are AIC, BIC, HQC and the log determinant of the residual
    /// covariance. Orders that the data do not support are NaN.
    Array<double> curves;
};

struct StateCurves : Outcome {
    /// The best size of the state, and the samples of past and of future that were correlated.
    std::size_t states = 0;
    std::size_t horizon = 0;
    /// The canonical correlations, and the singular value criterion from 0 states on.
    Array<double> correlations, svc;
};

struct SampleSpectrum : Outcome {
    /// (channel, channel, frequency), scaled as by Model::cross_spectrum.
    Array<std::complex<double>> cross_spectrum;
    Array<double> freqs;
};

struct Forecast : Outcome {
    /// (channel, step, trial)
    Array<double> values;
    /// (channel, step). They take the coefficients as known.
    Array<double> standard_errors;
};

struct Extended : Outcome {
    /// B_0 to B_order, as (target, source, lag).
    Array<double> coefficients;
    Array<double> variances;
};

struct MaskedFit : Outcome {
    /// B_0 to B_lags, as (target, source, lag).
    Array<double> coefficients;
    Array<double> covariance;
};

struct OrderUsed : Outcome {
    std::size_t order = 0;
};

struct Tests : OrderUsed {
    Array<double> statistic, p_value, df1, df2;
    /// (target, source)
    Array<std::size_t> orders{};
    /// In frequency only: the GC that was tested, and that less its mean when there is no link.
    Array<double> value{}, debiased{};
    /// With Options::anywhere only: one p-value for all the frequencies or bands of each (target, source).
    Array<double> p_anywhere{};
};

struct SurrogateTest : OrderUsed {
    Array<double> observed, p_value, threshold;
    /// With Options::anywhere only: one p-value for each (target, source), and each entry's against the maximum.
    Array<double> p_anywhere{}, p_adjusted{};
};

struct ConditionTest : OrderUsed {
    Array<double> first, second, difference, p_value;
    /// As in a SurrogateTest.
    Array<double> p_anywhere, p_adjusted;
};

/// The covariance of the column-major coefficients is the Kronecker product of lag_precision and residual_covariance.
struct CoefficientCovariance : OrderUsed {
    /// (target, source, lag - 1)
    Array<double> coefficients, standard_errors;
    Array<double> residual_covariance, lag_precision;
    std::size_t df = 0;
};

struct Interval : OrderUsed {
    Array<double> observed, lower, upper;
};

struct LocalMean : Outcome {
    /// What the local values average to under the model.
    double gc = 0;
};

struct Local : LocalMean {
    /// One per frame.
    Array<double> values;
};

struct LocalMap : Outcome {
    /// (frame, target)
    Array<double> values;
    /// The mean over the targets at each frame.
    Array<double> average;
    /// One per target.
    Array<double> gc;
    std::vector<std::size_t> orders;
};

struct LocalBounds : Outcome {
    /// The quantiles of the surrogates' local values at alpha / 2 and 1 - alpha / 2.
    double lower = 0;
    double upper = 0;
};

struct LocalTest : LocalBounds {
    /// The GC, then the mean and the standard deviation within each window.
    Array<double> observed, p_value, threshold;
};

struct Consistency : Outcome {
    double consistency = 0;
};

struct ResidualScores : Consistency {
    /// One per channel.
    Array<double> durbin_watson, durbin_watson_p, r_squared, adjusted_r_squared;
};

struct Comparison : Outcome {
    /// One per variable.
    Array<double> statistic, p_value, effect;
    Array<std::size_t> pairs;
};

}  // namespace vargc
