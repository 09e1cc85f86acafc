// What all analyses have: inputs that are gathered, and a way to run.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "../options.hpp"
#include "inputs.hpp"

namespace vargc::analyses {

/// An analysis with its inputs. It can be copied, changed and run again. Borrowed samples must outlive it.
template <class Gives>
class Request {
public:
    /// Throws vargc::Error if it fails. Options: threads and progress.
    [[nodiscard]] Gives run(const Options& options = {}) const {
        Gives result = try_run(options);
        if (const Error* failure = result.error()) {
            detail::raise(*failure);
        }
        return result;
    }

    /// The same, but a failure is the result's `error()`. An analysis that is given such a result fails alike.
    [[nodiscard]] Gives try_run(const Options& options = {}) const;

    /// An input by its name, as for settings read from a file. It is checked when the analysis runs.
    void set(const std::string& name, Argument value) { arguments_.add(name, std::move(value)); }

protected:
    explicit Request(const char* name) : name_(name) {}

private:
    const char* name_;
    Argument arguments_;
};

}  // namespace vargc::analyses

namespace vargc::detail {

inline analyses::Result run(const char* name, const analyses::Argument& arguments, const Options& options) {
    if (const Error* failure = options.failure()) {
        return analyses::Result(*failure);
    }
    // A result may point into its arguments, as a fit does to its samples.
    struct Held {
        analyses::Argument arguments;
        std::unique_ptr<vargc_value, void (*)(vargc_value*)> list{nullptr, vargc_value_free};
        std::unique_ptr<vargc_value, void (*)(vargc_value*)> result{nullptr, vargc_value_free};
    };
    const auto held = std::make_shared<Held>();
    held->arguments = arguments;
    vargc_value* made = nullptr;
    vargc_status status = vargc_value_new(&made);
    held->list.reset(std::exchange(made, nullptr));
    if (status == VARGC_STATUS_OK) {
        if (const std::optional<Error> failure = held->arguments.write_items(held->list.get())) {
            return analyses::Result(*failure);
        }
        status = vargc_run(name, held->list.get(), options.get(), &made);
        held->result.reset(made);
    }
    rethrow(options);
    if (status != VARGC_STATUS_OK) {
        return analyses::Result(last_error(status));
    }
    Outcome outcome = last_outcome();
    return {analyses::Value(made, held), std::move(outcome)};
}

/// The body of a setter, for the analysis that it belongs to.
template <class Self, class Part, class Given>
Self& with_input(Part& part, const char* name, const Given& value) {
    auto& self = static_cast<Self&>(part);
    self.set(name, analyses::Argument(value));
    return self;
}

}  // namespace vargc::detail

template <class Gives>
Gives vargc::analyses::Request<Gives>::try_run(const Options& options) const {
    return Gives{detail::run(name_, arguments_, options)};
}
