// How a call ends: with warnings, or with an exception.
#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "enums.hpp"
#include "warning.hpp"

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

namespace detail {

/// Takes what the thread's last call left behind, before another call replaces it.
inline Outcome check(vargc_status status) {
    std::vector<Warning> warnings;
    for (std::size_t index = 0; index < vargc_warning_count(); ++index) {
        warnings.push_back(warning_at(index));
    }
    Outcome outcome(std::move(warnings));
    if (status != VARGC_STATUS_OK) {
        throw Error(static_cast<Status>(status), vargc_error_message(), vargc_needed_length(), std::move(outcome));
    }
    return outcome;
}

/// For what only the wrapper can see, such as the shape of a container.
[[noreturn]] inline void refuse(const std::string& message) { throw Error(Status::invalid_argument, message); }

inline void record(Outcome& result, Outcome outcome) { result = std::move(outcome); }

}  // namespace detail
}  // namespace vargc
