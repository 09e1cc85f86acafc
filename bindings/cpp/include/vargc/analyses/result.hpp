// What all results have. Each analysis adds a field for each of its outputs.
#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "../error.hpp"
#include "value.hpp"

namespace vargc::analyses {

/// The result of an analysis, such as a model. It serves as an input of others, and copies share its memory.
class Result : public Outcome {
public:
    Result(Value whole, Outcome outcome) : Outcome(std::move(outcome)), whole_(std::move(whole)) {}
    explicit Result(const Error& failure) : Outcome(failure), error_(failure) {}

    /// After `try_run`, why there is no result; null if there is one.
    [[nodiscard]] const Error* error() const noexcept { return error_ ? &*error_ : nullptr; }

    /// An output, or a field of a model, by its name.
    [[nodiscard]] Value operator[](const std::string& name) const { return whole_[name]; }

    operator const Value&() const noexcept { return whole_; }

protected:
    /// An output that is one number, switch or text; none if the call did not give it.
    template <class T>
    [[nodiscard]] std::optional<T> one(const char* name) const {
        const Value found = whole_[name];
        if constexpr (std::is_same_v<T, std::string>) {
            return found.texts().size() == 1 ? std::make_optional(found.texts().front()) : std::nullopt;
        } else {
            const std::vector<double>& numbers = found.numbers();
            const bool fits = numbers.size() == 1 && (std::is_same_v<T, double> || std::isfinite(numbers.front()));
            return fits ? std::make_optional(static_cast<T>(numbers.front())) : std::nullopt;
        }
    }

private:
    Value whole_;
    std::optional<Error> error_;
};

}  // namespace vargc::analyses
