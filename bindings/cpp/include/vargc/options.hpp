// Settings for any call.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "detail/buffers.hpp"
#include "detail/handle.hpp"
#include "detail/integers.hpp"
#include "detail/progress.hpp"
#include "detail/texts.hpp"
#include "error.hpp"

// Every option, once: its name, its key and its setter's parameter. vargc.h describes each under `vargc_option`.
#define VARGC_DETAIL_OPTIONS(OPTION)                                     \
    OPTION(threads, VARGC_OPTION_THREADS, Integer value)                 \
    OPTION(index_base, VARGC_OPTION_INDEX_BASE, Integer value)           \
    OPTION(fs, VARGC_OPTION_FS, double value)                            \
    OPTION(demean, VARGC_OPTION_DEMEAN, Demean value)                    \
    OPTION(detrend, VARGC_OPTION_DETREND, Integer value)                 \
    OPTION(gaps, VARGC_OPTION_GAPS, Gaps value)                          \
    OPTION(method, VARGC_OPTION_METHOD, Method value)                    \
    OPTION(order, VARGC_OPTION_ORDER, Integer value)                     \
    OPTION(criterion, VARGC_OPTION_CRITERION, Criterion value)           \
    OPTION(min_order, VARGC_OPTION_MIN_ORDER, Integer value)             \
    OPTION(max_order, VARGC_OPTION_MAX_ORDER, Integer value)             \
    OPTION(ridge, VARGC_OPTION_RIDGE, double value)                      \
    OPTION(observations, VARGC_OPTION_OBSERVATIONS, Integer value)       \
    OPTION(seed, VARGC_OPTION_SEED, Integer value)                       \
    OPTION(replicates, VARGC_OPTION_REPLICATES, Integer value)           \
    OPTION(first_replicate, VARGC_OPTION_FIRST_REPLICATE, Integer value) \
    OPTION(alpha, VARGC_OPTION_ALPHA, double value)                      \
    OPTION(scheme, VARGC_OPTION_SCHEME, Scheme value)                    \
    OPTION(randomise, VARGC_OPTION_RANDOMISE, Randomise value)           \
    OPTION(block_length, VARGC_OPTION_BLOCK_LENGTH, Integer value)       \
    OPTION(test, VARGC_OPTION_TEST, Test value)                          \
    OPTION(intercept, VARGC_OPTION_INTERCEPT, bool value = true)         \
    OPTION(history, VARGC_OPTION_HISTORY, History value)                 \
    OPTION(map, VARGC_OPTION_MAP, bool value = true)                     \
    OPTION(burn_in, VARGC_OPTION_BURN_IN, Integer value)                 \
    OPTION(whiteness_lags, VARGC_OPTION_WHITENESS_LAGS, Integer value)   \
    OPTION(difference, VARGC_OPTION_DIFFERENCE, Integer value)           \
    OPTION(season, VARGC_OPTION_SEASON, Integer value)                   \
    OPTION(outliers, VARGC_OPTION_OUTLIERS, Outliers value)              \
    OPTION(outlier_limit, VARGC_OPTION_OUTLIER_LIMIT, double value)      \
    OPTION(trial_bias, VARGC_OPTION_TRIAL_BIAS, TrialBias value)         \
    OPTION(convention, VARGC_OPTION_CONVENTION, Convention value)        \
    OPTION(extra_lags, VARGC_OPTION_EXTRA_LAGS, Integer value)           \
    OPTION(estimator, VARGC_OPTION_ESTIMATOR, Estimator value)           \
    OPTION(pair_fits, VARGC_OPTION_PAIR_FITS, bool value = true)         \
    OPTION(states, VARGC_OPTION_STATES, Integer value)                   \
    OPTION(horizon, VARGC_OPTION_HORIZON, Integer value)                 \
    OPTION(bandwidth, VARGC_OPTION_BANDWIDTH, double value)              \
    OPTION(tapers, VARGC_OPTION_TAPERS, Integer value)                   \
    OPTION(segment, VARGC_OPTION_SEGMENT, Integer value)                 \
    OPTION(overlap, VARGC_OPTION_OVERLAP, double value)                  \
    OPTION(fft_length, VARGC_OPTION_FFT_LENGTH, Integer value)           \
    OPTION(anywhere, VARGC_OPTION_ANYWHERE, bool value = true)           \
    OPTION(cluster_alpha, VARGC_OPTION_CLUSTER_ALPHA, double value)      \
    OPTION(paired, VARGC_OPTION_PAIRED, bool value = true)

namespace vargc {

#define VARGC_DETAIL_MEMBER(name, key, parameter) name = (key),
enum class Option : std::int32_t { VARGC_DETAIL_OPTIONS(VARGC_DETAIL_MEMBER) };
#undef VARGC_DETAIL_MEMBER

class Options;

namespace detail {
inline Outcome check(vargc_status status, const Options& options);
}

/// Chained settings, as in `Options().fs(4).order(8)`. Each call reads those that concern it, and what is
/// not set has the default that vargc.h gives under `vargc_option`. Threads may share options.
class Options : public detail::Handle<vargc_options, vargc_options_free> {
    using In = detail::Input<double>;
    using Integer = detail::Integer;

public:
#define VARGC_DETAIL_OPTION(name, key, parameter) \
    VARGC_DETAIL_SETTER(Options, name, (parameter), put(Option::name, value))
    VARGC_DETAIL_OPTIONS(VARGC_DETAIL_OPTION)
#undef VARGC_DETAIL_OPTION

    /// With "cv", cross-validation chooses the penalty.
    VARGC_DETAIL_SETTER(Options, ridge, (const std::string& rule), put_text(Option::ridge, rule))

    VARGC_DETAIL_SETTER(Options, names, (const std::vector<std::string>& channels),
                        detail::check(vargc_options_set_names(made(), detail::texts(channels).data(), channels.size())))

    /// Regressors of a new series that are no channels, as [frame, covariate] with the frames of all trials in turn.
    /// A flat container is one covariate, or `count` of them one after another.
    VARGC_DETAIL_SETTER(Options, covariates, (const In& values),
                        put_covariates(values, values.size() == 0 ? 0 : values.size() / values.shape()[0]))
    VARGC_DETAIL_SETTER(Options, covariates, (const In& values, std::size_t count), put_covariates(values, count))

    // For a model made from stored values, as the Model's members of these names gave them.
    VARGC_DETAIL_SETTER(Options, mean, (const In& values),
                        detail::check(vargc_options_set_mean(made(), values.data(), values.size())))
    VARGC_DETAIL_SETTER(Options, zero_lag_order, (const detail::Channels& channels),
                        detail::check(vargc_options_set_zero_lag_order(made(), channels.data(), channels.size())))
    VARGC_DETAIL_SETTER(Options, covariate_effects, (const In& values),
                        put_field(VARGC_MODEL_FIELD_COVARIATE_EFFECTS, values))
    VARGC_DETAIL_SETTER(Options, fingerprint, (Integer value),
                        put_field(VARGC_MODEL_FIELD_FINGERPRINT, {static_cast<double>(value.value())}))
    VARGC_DETAIL_SETTER(Options, has_rate, (bool given), put_field(VARGC_MODEL_FIELD_HAS_RATE, {given ? 1.0 : 0.0}))

    // By key, for settings read from a file: a number, or the name of a choice such as "lwr".
    VARGC_DETAIL_SETTER(Options, set, (Option key, double value), put(key, value))
    VARGC_DETAIL_SETTER(Options, set, (Option key, const std::string& text), put_text(key, text))

    /// Calls `callback(fraction)` on the calling thread during long work; `nullptr` clears it. If it returns
    /// false, the call throws Status::cancelled. If it throws, the call stops and throws that exception.
    template <class Callback>
    Options& progress(Callback callback) & {
        std::unique_ptr<detail::Progress> held;
        if constexpr (!std::is_null_pointer_v<Callback>) {
            held = std::make_unique<detail::ProgressCallback<Callback>>(std::move(callback));
        }
        detail::check(vargc_options_set_progress(made(), held ? &detail::Progress::relay : nullptr, held.get()));
        progress_ = std::move(held);
        return *this;
    }
    template <class Callback>
    [[nodiscard]] Options progress(Callback callback) && {
        return std::move(progress(std::move(callback)));
    }

private:
    friend Outcome detail::check(vargc_status status, const Options& options);

    /// The handle is made on first use: until then it is NULL, which stands for the defaults.
    vargc_options* made() {
        if (get() == nullptr) {
            detail::check(create(&vargc_options_new));
        }
        return get();
    }

    void put(Option key, Integer value) {
        detail::check(vargc_options_set_int(made(), detail::number(key), value.value()));
    }

    void put(Option key, double value) { detail::check(vargc_options_set_real(made(), detail::number(key), value)); }

    /// A member of an enumeration, or a switch.
    template <class Choice>
    void put(Option key, Choice value) {
        put(key, Integer(detail::number(value)));
    }

    void put_text(Option key, const std::string& text) {
        detail::check(vargc_options_set_text(made(), detail::number(key), text.c_str()));
    }

    void put_field(std::int32_t field, const In& values) {
        detail::check(vargc_options_set_model_field(made(), field, values.data(), values.size()));
    }

    void put_covariates(const In& values, std::size_t count) {
        const std::size_t frames = values.size() == 0 ? 0 : values.shape_without(count).size();
        values.require_rows(Shape(frames));
        detail::check(vargc_options_set_covariates(made(), values.data(), frames, count));
    }

    std::unique_ptr<detail::Progress> progress_;
};

/// Ends a call that took options. An exception from the callback comes before the cancellation it caused.
inline Outcome detail::check(vargc_status status, const Options& options) {
    if (options.progress_) {
        options.progress_->rethrow();
    }
    return check(status);
}

}  // namespace vargc

#undef VARGC_DETAIL_OPTIONS
