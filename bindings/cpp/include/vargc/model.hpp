// A VAR, a state-space model or a factorised spectrum, and what follows from it.
#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "detail/fill.hpp"
#include "detail/handle.hpp"
#include "detail/named.hpp"
#include "options.hpp"
#include "query.hpp"
#include "report.hpp"
#include "results.hpp"
#include "series.hpp"

namespace vargc {

/// It never changes, so threads may share it. `warnings()` are those of the fit.
/// What its kind lacks throws Status::unsupported.
class Model : public detail::Handle<vargc_model, vargc_model_free>, public Outcome {
    using In = detail::Input<double>;
    using Out = detail::Output<double>;
    using Complex = std::complex<double>;

public:
    /// Options: the groups order, regression, fit and estimator.
    [[nodiscard]] static Model fit(const Series& series, const Options& options = {}) {
        return made_by(detail::with(vargc_model_fit, series.get(), options.get()), options);
    }

    /// From coefficients [target, source, order], which as a matrix are [A_1 ... A_p], and a covariance.
    /// Options, as for all given values: names, fs, index_base, mean, observations, ridge, zero_lag_order,
    /// covariate_effects, fingerprint, has_rate.
    Model(std::size_t channels, std::size_t order, const In& coefficients, const In& covariance,
          const Options& options = {}) {
        coefficients.require_rows(Shape(channels, channels));
        build(detail::with(vargc_model_new, channels, order, coefficients.data(), coefficients.size(),
                           covariance.data(), covariance.size(), options.get()),
              options);
    }

    /// From the autocovariances E[x(t) x(t-k)'] as [channel, channel, lags + 1].
    [[nodiscard]] static Model from_autocovariances(std::size_t channels, std::size_t lags, const In& autocovariances,
                                                    const Options& options = {}) {
        autocovariances.require_rows(Shape(channels, channels));
        return made_by(detail::with(vargc_model_from_autocovariances, channels, lags, autocovariances.data(),
                                    autocovariances.size(), options.get()),
                       options);
    }

    /// From B_0 to B_order as [target, source, order + 1], and the variances of independent innovations.
    [[nodiscard]] static Model from_extended(std::size_t channels, std::size_t order, const In& coefficients,
                                             const In& variances, const Options& options = {}) {
        coefficients.require_rows(Shape(channels, channels));
        return made_by(detail::with(vargc_model_from_extended, channels, order, coefficients.data(),
                                    coefficients.size(), variances.data(), variances.size(), options.get()),
                       options);
    }

    /// z(t+1) = A z(t) + K e(t), x(t) = C z(t) + e(t), from A, C [channel, state], K [state, channel] and the
    /// covariance of e.
    [[nodiscard]] static Model from_state_space(std::size_t channels, std::size_t states, const In& transition,
                                                const In& observation, const In& gain, const In& covariance,
                                                const Options& options = {}) {
        observation.require_rows(Shape(channels));
        gain.require_rows(Shape(states));
        return made_by(detail::with(vargc_model_from_state_space, channels, states, transition.data(),
                                    transition.size(), observation.data(), observation.size(), gain.data(), gain.size(),
                                    covariance.data(), covariance.size(), options.get()),
                       options);
    }

    /// From a cross-spectrum [channel, channel, frequency], at evenly spaced frequencies from 0 to Nyquist.
    [[nodiscard]] static Model from_cross_spectrum(std::size_t channels, const In& frequencies,
                                                   const detail::Input<Complex>& values, const Options& options = {}) {
        values.require_rows(Shape(channels, channels));
        // The standard lays a complex number out as its two parts.
        return made_by(detail::with(vargc_model_from_cross_spectrum, channels, frequencies.data(), frequencies.size(),
                                    reinterpret_cast<const double*>(values.data()), 2 * values.size(), options.get()),
                       options);
    }

    /// The same process as a state-space model, whose state is the lags of the VAR.
    [[nodiscard]] Model to_state_space() const { return made_by(detail::with(vargc_model_to_state_space, get()), {}); }

    /// The same process with time running backward.
    [[nodiscard]] Model reversed(const Options& options = {}) const {
        return made_by(detail::with(vargc_model_reversed, get(), options.get()), options);
    }

    [[nodiscard]] ModelKind kind() const {
        return static_cast<ModelKind>(static_cast<std::int32_t>(scalar(VARGC_MODEL_FIELD_KIND)));
    }

    [[nodiscard]] std::size_t channels() const { return read(vargc_model_size).first; }

    /// The lags of a VAR, the states of a state-space model, or 0 for a spectral one.
    [[nodiscard]] std::size_t order() const { return read(vargc_model_size).second; }

    /// Empty if the channels have no names.
    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> all;
        while (const char* name = vargc_model_name(get(), all.size())) {
            all.emplace_back(name);
        }
        return all;
    }

    /// (target, source, lag - 1)
    [[nodiscard]] Array<double> coefficients() const { return field(VARGC_MODEL_FIELD_COEFFICIENTS, square(), 2); }
    Outcome coefficients(const Out& values) const { return field(VARGC_MODEL_FIELD_COEFFICIENTS, values); }

    /// Of the innovations.
    [[nodiscard]] Array<double> covariance() const { return field(VARGC_MODEL_FIELD_COVARIANCE, square(), 2); }
    Outcome covariance(const Out& values) const { return field(VARGC_MODEL_FIELD_COVARIANCE, values); }

    // Of a state-space model: A, C and K, and the spectral radius of A - K C.
    [[nodiscard]] Array<double> transition() const { return field(VARGC_MODEL_FIELD_TRANSITION, Shape(order()), 1); }
    [[nodiscard]] Array<double> observation() const {
        return field(VARGC_MODEL_FIELD_OBSERVATION, Shape(channels()), 1);
    }
    [[nodiscard]] Array<double> gain() const { return field(VARGC_MODEL_FIELD_GAIN, Shape(order()), 1); }
    [[nodiscard]] double zero_radius(const Options& options = {}) const {
        return scalar(VARGC_MODEL_FIELD_ZERO_RADIUS, options);
    }

    // Of a spectral model: its grid, and the cross-spectrum on it.
    [[nodiscard]] Array<double> freqs() const { return field(VARGC_MODEL_FIELD_FREQS, Shape(1), 0); }
    [[nodiscard]] Array<Complex> cross_spectrum() const {
        return detail::produce<Complex>(
            square(), 2, {}, detail::with(vargc_model_get, get(), VARGC_MODEL_FIELD_CROSS_SPECTRUM, nullptr));
    }

    /// (channel, term): the covariates, the season's dummies and then the constant. Empty if the fit had none.
    [[nodiscard]] Array<double> covariate_effects() const {
        return field(VARGC_MODEL_FIELD_COVARIATE_EFFECTS, Shape(channels()), 1);
    }

    /// Empty if the model has none.
    [[nodiscard]] Array<double> mean() const { return field(VARGC_MODEL_FIELD_MEAN, Shape(1), 0); }

    /// Empty if the model has none.
    [[nodiscard]] std::vector<std::size_t> zero_lag_order() const {
        std::vector<std::size_t> all;
        for (const double channel : field(VARGC_MODEL_FIELD_ZERO_LAG_ORDER, Shape(1), 0)) {
            all.push_back(static_cast<std::size_t>(channel));
        }
        return all;
    }

    [[nodiscard]] double fs() const { return scalar(VARGC_MODEL_FIELD_FS); }
    [[nodiscard]] double ridge() const { return scalar(VARGC_MODEL_FIELD_RIDGE); }
    [[nodiscard]] double log_likelihood() const { return scalar(VARGC_MODEL_FIELD_LOG_LIKELIHOOD); }

    /// Whether `fs()` was given, and is not only the default.
    [[nodiscard]] bool has_rate() const { return scalar(VARGC_MODEL_FIELD_HAS_RATE) != 0; }

    /// Tells the data of the fit from any other; 0 if it is not known.
    [[nodiscard]] std::uint64_t fingerprint() const {
        return static_cast<std::uint64_t>(scalar(VARGC_MODEL_FIELD_FINGERPRINT));
    }

    /// How many frames the fit predicted; 0 if the model was not fitted.
    [[nodiscard]] std::size_t observations() const {
        return static_cast<std::size_t>(scalar(VARGC_MODEL_FIELD_OBSERVATIONS));
    }

    [[nodiscard]] double spectral_radius(const Options& options = {}) const {
        return scalar(VARGC_MODEL_FIELD_SPECTRAL_RADIUS, options);
    }

    /// Throws if the model is unstable, and warns if it nearly is. It is far quicker than the spectral radius.
    Outcome require_stable(const Options& options = {}) const {
        return detail::check(vargc_model_require_stable(get(), options.get()), options);
    }

    /// A measure, as (target, source, frequency or band). A Granger measure of a channel with itself is NaN.
    [[nodiscard]] Values measure(const Query& query, const Options& options = {}) const {
        const Shape shape = query.shape(channels());
        Values values{Array<double>(shape), {}};
        if (query.has_flags()) {
            values.flags = Array<std::uint8_t>(shape.with(2, 1));
            detail::record(values, measure(query, values, values.flags, options));
        } else {
            detail::record(values, measure(query, values, options));
        }
        return values;
    }
    /// Without flags, and so without the warning that goes with them.
    Outcome measure(const Query& query, const Out& values, const Options& options = {}) const {
        return measure(query, values, nullptr, options);
    }
    Outcome measure(const Query& query, const Out& values, const detail::Output<std::uint8_t>& flags,
                    const Options& options = {}) const {
        values.require_rows(query.shape(channels()));
        return detail::check(vargc_model_measure(get(), query.get(), options.get(), values.data(), values.size(),
                                                 flags.data(), flags.size()),
                             options);
    }

    /// Local GC of the query's link on any series, a value per frame. Options: history.
    [[nodiscard]] Local local(const Series& series, const Query& query, const Options& options = {}) const {
        Local result{{}, Array<double>(Shape(series.frames()))};
        static_cast<LocalMean&>(result) = local(series, query, result.values, options);
        return result;
    }
    LocalMean local(const Series& series, const Query& query, const Out& values, const Options& options = {}) const {
        LocalMean result;
        detail::record(result, detail::check(vargc_model_local(get(), series.get(), query.get(), options.get(),
                                                               values.data(), values.size(), &result.gc),
                                             options));
        return result;
    }

    /// The extended model in a zero-lag order, or in the model's own.
    [[nodiscard]] Extended extended(const detail::Channels& sequence = {}) const {
        Extended result{{}, Array<double>(square().with(2, order() + 1)), Array<double>(Shape(channels()))};
        detail::record(result, extended(sequence, result.coefficients, result.variances));
        return result;
    }
    Outcome extended(const detail::Channels& sequence, const Out& lags, const Out& variances) const {
        lags.require_rows(square());
        return detail::check(vargc_model_extended(get(), sequence.data(), sequence.size(), lags.data(), lags.size(),
                                                  variances.data(), variances.size()));
    }

    /// The model refitted under the cut of a Measure::cut query.
    [[nodiscard]] MaskedFit masked_fit(const Query& query, const Options& options = {}) const {
        const std::size_t length = detail::needed_length([&](double* lags, std::size_t size) {
            return vargc_model_masked_fit(get(), query.get(), options.get(), lags, size, nullptr, 0);
        });
        const Shape slice = square();
        MaskedFit result{{}, Array<double>(slice.with(2, length / slice.size())), Array<double>(slice)};
        detail::record(result, masked_fit(query, result.coefficients, result.covariance, options));
        return result;
    }
    Outcome masked_fit(const Query& query, const Out& lags, const Out& noise, const Options& options = {}) const {
        lags.require_rows(square());
        return detail::check(vargc_model_masked_fit(get(), query.get(), options.get(), lags.data(), lags.size(),
                                                    noise.data(), noise.size()),
                             options);
    }

    /// Checks the model against the series that it was fitted to, or against new data.
    /// Options: whiteness_lags, outliers, outlier_limit.
    [[nodiscard]] Report diagnose(const Series& series, const Options& options = {}) const {
        return {get(), series.get(), options};
    }

    /// (channel, frame). The first `order` frames of each trial and after each gap are NaN.
    [[nodiscard]] Array<double> residuals(const Series& series, const Options& options = {}) const {
        return detail::produce(Shape(channels()), 1, options,
                               detail::with(vargc_model_residuals, get(), series.get(), options.get()));
    }
    Outcome residuals(const Series& series, const Out& values, const Options& options = {}) const {
        return detail::fill(values, Shape(channels()), options,
                            detail::with(vargc_model_residuals, get(), series.get(), options.get()));
    }

    /// The one-step predictions, laid out as the residuals are. The two add up to the samples.
    [[nodiscard]] Array<double> fitted(const Series& series, const Options& options = {}) const {
        return detail::produce(Shape(channels()), 1, options,
                               detail::with(vargc_model_fitted, get(), series.get(), options.get()));
    }
    Outcome fitted(const Series& series, const Out& values, const Options& options = {}) const {
        return detail::fill(values, Shape(channels()), options,
                            detail::with(vargc_model_fitted, get(), series.get(), options.get()));
    }

    /// Continues each trial by `steps` samples.
    [[nodiscard]] Forecast forecast(const Series& series, std::size_t steps, const Options& options = {}) const {
        return forecast(series, steps, nullptr, options);
    }
    /// The same with the covariates' future values, as [steps x trials, covariate].
    [[nodiscard]] Forecast forecast(const Series& series, std::size_t steps, const In& covariates,
                                    const Options& options = {}) const {
        const detail::Named found(detail::with(vargc_model_forecast, get(), series.get(), steps, covariates.data(),
                                               covariates.size(), options.get()),
                                  options);
        Forecast result{found.outcome(), found.array("values"), found.array("standard_errors")};
        // Only the result tells how many trials there are.
        covariates.require_rows(Shape(steps * result.values.shape()[2]));
        return result;
    }

    /// E[x(t) x(t-k)'] as (channel, channel, k), for k from 0 to `lags`.
    [[nodiscard]] Array<double> autocovariances(std::size_t lags, const Options& options = {}) const {
        return detail::produce(square(), 2, options,
                               detail::with(vargc_model_autocovariances, get(), lags, options.get()));
    }
    Outcome autocovariances(std::size_t lags, const Out& values, const Options& options = {}) const {
        return detail::fill(values, square(), options,
                            detail::with(vargc_model_autocovariances, get(), lags, options.get()));
    }

    /// The transfer function, as (target, source, frequency).
    [[nodiscard]] Array<Complex> transfer(const In& frequencies, const Options& options = {}) const {
        return spectrum(vargc_model_transfer, frequencies, options);
    }
    Outcome transfer(const In& frequencies, const detail::Output<Complex>& values, const Options& options = {}) const {
        return spectrum(vargc_model_transfer, frequencies, values, options);
    }

    /// H Sigma H*, as (channel, channel, frequency). Times 2 / fs it is a one-sided density.
    [[nodiscard]] Array<Complex> cross_spectrum(const In& frequencies, const Options& options = {}) const {
        return spectrum(vargc_model_cross_spectrum, frequencies, options);
    }
    Outcome cross_spectrum(const In& frequencies, const detail::Output<Complex>& values,
                           const Options& options = {}) const {
        return spectrum(vargc_model_cross_spectrum, frequencies, values, options);
    }

    /// Gaussian trials, as (channel, sample, trial). Options: seed, first_replicate, burn_in.
    [[nodiscard]] Array<double> simulate(std::size_t samples, std::size_t trials = 1,
                                         const Options& options = {}) const {
        return detail::produce(Shape(channels(), samples), 2, options,
                               detail::with(vargc_model_simulate, get(), samples, trials, options.get()));
    }
    Outcome simulate(std::size_t samples, std::size_t trials, const Out& values, const Options& options = {}) const {
        return detail::fill(values, Shape(channels(), samples), options,
                            detail::with(vargc_model_simulate, get(), samples, trials, options.get()));
    }

    /// Drives the model from rest with innovations [channel, sample].
    [[nodiscard]] Array<double> filter(const In& innovations, const Options& options = {}) const {
        Array<double> values{Shape(channels(), detail::whole_frames(innovations.size(), channels()))};
        detail::record(values, filter(innovations, values, options));
        return values;
    }
    Outcome filter(const In& innovations, const Out& values, const Options& options = {}) const {
        innovations.require_rows(Shape(channels()));
        detail::require_length(values.size(), innovations.size());
        return detail::fill(values, Shape(channels()), options,
                            detail::with(vargc_model_filter, get(), innovations.data(), options.get()));
    }

private:
    friend class Stream;
    friend Model shortest_model(std::size_t channels, std::size_t lags, const In& autocovariances,
                                const Options& options);
    using Spectrum = decltype(&vargc_model_transfer);

    Model() = default;

    template <class Make>
    void build(const Make& make, const Options& options) {
        detail::record(*this, detail::check(create(make), options));
    }

    template <class Make>
    static Model made_by(const Make& make, const Options& options) {
        Model model;
        model.build(make, options);
        return model;
    }

    [[nodiscard]] Shape square() const { return Shape(channels(), channels()); }

    [[nodiscard]] Array<double> field(std::int32_t which, const Shape& leading, std::size_t last_axis) const {
        return detail::produce(leading, last_axis, {}, detail::with(vargc_model_get, get(), which, nullptr));
    }
    Outcome field(std::int32_t which, const Out& values) const {
        return detail::fill(values, square(), {}, detail::with(vargc_model_get, get(), which, nullptr));
    }

    [[nodiscard]] double scalar(std::int32_t which, const Options& options = {}) const {
        double value = 0;
        detail::check(vargc_model_get(get(), which, options.get(), &value, 1), options);
        return value;
    }

    [[nodiscard]] Array<Complex> spectrum(Spectrum function, const In& frequencies, const Options& options) const {
        return detail::produce<Complex>(
            square(), 2, options, detail::with(function, get(), frequencies.data(), frequencies.size(), options.get()));
    }
    Outcome spectrum(Spectrum function, const In& frequencies, const detail::Output<Complex>& values,
                     const Options& options) const {
        return detail::fill(values, square(), options,
                            detail::with(function, get(), frequencies.data(), frequencies.size(), options.get()));
    }
};

}  // namespace vargc
