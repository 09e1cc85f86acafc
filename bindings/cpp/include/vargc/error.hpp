// How a call ends: with warnings, or with an exception.
#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "enums.hpp"
#include "warning.hpp"

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define VARGC_DETAIL_HAS_EXCEPTIONS
#endif

namespace vargc {

/// The warnings of one call. Every result and every error has them as a base.
class Outcome {
public:
    Outcome() = default;
    explicit Outcome(std::vector<Warning> warnings)
        : warnings_(warnings.empty() ? nullptr : std::make_shared<std::vector<Warning>>(std::move(warnings))) {}

    /// A copy, so that a loop over the warnings of a temporary is safe.
    [[nodiscard]] std::vector<Warning> warnings() const { return warnings_ ? *warnings_ : std::vector<Warning>(); }

private:
    // Shared, because copying an exception must not throw.
    std::shared_ptr<const std::vector<Warning>> warnings_;
};

/// A call failed. `what()` names the cause and the cure.
class Error : public std::runtime_error, public Outcome {
public:
    Error(Status status, const std::string& message, std::size_t needed_length = 0, Outcome outcome = {})
        : std::runtime_error(message), Outcome(std::move(outcome)), status_(status), needed_length_(needed_length) {}

    [[nodiscard]] Status status() const noexcept { return status_; }

    /// After Status::buffer_length, how many numbers were needed; a complex value counts as two.
    [[nodiscard]] std::size_t needed_length() const noexcept { return needed_length_; }

private:
    Status status_;
    std::size_t needed_length_;
};

/// In a program without exceptions, this is called with what would have been thrown, and then std::terminate is.
inline void (*failure_handler)(const std::exception& failure) = nullptr;

namespace detail {

template <class Failure>
[[noreturn]] void raise(const Failure& failure) {
#ifdef VARGC_DETAIL_HAS_EXCEPTIONS
    throw failure;  // NOLINT(misc-throw-by-value-catch-by-reference,cert-err09-cpp,cert-err61-cpp): it is copied
#else
    if (failure_handler != nullptr) {
        failure_handler(failure);
    }
    std::terminate();
#endif
}

/// Takes the warnings of the thread's last call, before another call replaces them.
inline Outcome last_outcome() {
    std::vector<Warning> warnings;
    for (std::size_t index = 0; index < vargc_warning_count(); ++index) {
        warnings.push_back(warning_at(index));
    }
    return Outcome(std::move(warnings));
}

inline Error last_error(vargc_status status) {
    return {static_cast<Status>(status), vargc_error_message(), vargc_needed_length(), last_outcome()};
}

inline Outcome check(vargc_status status) {
    if (status != VARGC_STATUS_OK) {
        detail::raise(last_error(status));
    }
    return last_outcome();
}

/// For what only the wrapper can see, such as the shape of a container.
[[noreturn]] inline void refuse(const std::string& message) { detail::raise(Error(Status::invalid_argument, message)); }

inline void record(Outcome& result, Outcome outcome) { result = std::move(outcome); }

}  // namespace detail
}  // namespace vargc
