// Settings for any call.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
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
#include "generated/options.hpp"

namespace vargc {

class Options;

namespace detail {
inline void rethrow(const Options& options);
}

/// Chained settings, as in `Options().fs(4).order(8)`. Each call reads those that concern it, and what is
/// not set has the default that vargc.h gives under `vargc_option`. Threads may share options.
class Options : public detail::Handle<vargc_options, vargc_options_free> {
    using In = detail::Input<double>;
    using Integer = detail::Integer;

public:
#define VARGC_DETAIL_OPTION(name, parameter) VARGC_DETAIL_SETTER(Options, name, (parameter), put(Option::name, value))
    VARGC_DETAIL_OPTIONS(VARGC_DETAIL_OPTION)
#undef VARGC_DETAIL_OPTION

    VARGC_DETAIL_SETTER(Options, names, (const std::vector<std::string>& channels),
                        keep(vargc_options_set_names(made(), detail::texts(channels).data(), channels.size())))

    /// Regressors of a new series that are no channels, as [frame, covariate] with the frames of all trials in turn.
    /// A flat container is one covariate, or `count` of them one after another.
    VARGC_DETAIL_SETTER(Options, covariates, (const In& values),
                        put_covariates(values, values.size() == 0 ? 0 : values.size() / values.shape()[0]))
    VARGC_DETAIL_SETTER(Options, covariates, (const In& values, std::size_t count), put_covariates(values, count))

    // For a model made from stored values, as the Model's members of these names gave them.
    VARGC_DETAIL_SETTER(Options, mean, (const In& values),
                        keep(vargc_options_set_mean(made(), values.data(), values.size())))
    VARGC_DETAIL_SETTER(Options, zero_lag_order, (const detail::Channels& channels),
                        keep(vargc_options_set_zero_lag_order(made(), channels.data(), channels.size())))
    VARGC_DETAIL_SETTER(Options, covariate_effects, (const In& values),
                        put_field(VARGC_MODEL_FIELD_COVARIATE_EFFECTS, values))
    VARGC_DETAIL_SETTER(Options, fingerprint, (Integer value),
                        put_field(VARGC_MODEL_FIELD_FINGERPRINT, {static_cast<double>(value.value())}))
    VARGC_DETAIL_SETTER(Options, has_rate, (bool given), put_field(VARGC_MODEL_FIELD_HAS_RATE, {given ? 1.0 : 0.0}))

    // By key, for settings read from a file: a number, or the name of a choice such as "lwr".
    VARGC_DETAIL_SETTER(Options, set, (Option key, double value), put(key, value))
    VARGC_DETAIL_SETTER(Options, set, (Option key, const std::string& text), put(key, text))

    /// Calls `callback(fraction)` on the calling thread during long work; `nullptr` clears it. If it returns
    /// false, the call throws Status::cancelled. If it throws, the call stops and throws that exception.
    template <class Callback>
    Options& progress(Callback callback) & {
        std::unique_ptr<detail::Progress> held;
        if constexpr (!std::is_null_pointer_v<Callback>) {
            held = std::make_unique<detail::ProgressCallback<Callback>>(std::move(callback));
        }
        keep(vargc_options_set_progress(made(), held ? &detail::Progress::relay : nullptr, held.get()));
        progress_ = std::move(held);
        return *this;
    }
    template <class Callback>
    [[nodiscard]] Options progress(Callback callback) && {
        return std::move(progress(std::move(callback)));
    }

    /// In a program without exceptions, the first setting that was refused, if any. A call that is given these
    /// options then fails with it.
    [[nodiscard]] const Error* failure() const noexcept { return failure_ ? &*failure_ : nullptr; }

private:
    friend void detail::rethrow(const Options& options);

    // NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is not so without exceptions
    void keep(vargc_status status) {
#ifdef VARGC_DETAIL_HAS_EXCEPTIONS
        detail::check(status);
#else
        if (status != VARGC_STATUS_OK && !failure_) {
            failure_ = detail::last_error(status);
        }
#endif
    }

    /// The handle is made on first use: until then it is NULL, which stands for the defaults.
    vargc_options* made() {
        if (get() == nullptr) {
            keep(create(&vargc_options_new));
        }
        return get();
    }

    void put(Option key, Integer value) { keep(vargc_options_set_int(made(), detail::number(key), value.value())); }

    void put(Option key, double value) { keep(vargc_options_set_real(made(), detail::number(key), value)); }

    /// A member of an enumeration, or a switch.
    template <class Choice>
    void put(Option key, Choice value) {
        put(key, Integer(detail::number(value)));
    }

    void put(Option key, const std::string& text) {
        keep(vargc_options_set_text(made(), detail::number(key), text.c_str()));
    }

    void put_field(std::int32_t field, const In& values) {
        keep(vargc_options_set_model_field(made(), field, values.data(), values.size()));
    }

    void put_covariates(const In& values, std::size_t count) {
        const std::size_t frames = values.size() == 0 ? 0 : values.shape_without(count).size();
        values.require_rows(Shape(frames));
        keep(vargc_options_set_covariates(made(), values.data(), frames, count));
    }

    std::unique_ptr<detail::Progress> progress_;
    std::optional<Error> failure_;
};

namespace detail {

/// Throws what the progress callback threw on this thread, if anything.
inline void rethrow(const Options& options) {
    if (options.progress_) {
        options.progress_->rethrow();
    }
}

/// Ends a call that took options. An exception from the callback comes before the cancellation it caused.
inline Outcome check(vargc_status status, const Options& options) {
    if (const Error* failure = options.failure()) {
        detail::raise(*failure);
    }
    rethrow(options);
    return check(status);
}

}  // namespace detail
}  // namespace vargc

#undef VARGC_DETAIL_OPTIONS
