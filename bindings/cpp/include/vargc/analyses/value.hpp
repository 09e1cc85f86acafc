// What an analysis gives: arrays with labelled axes, texts, and lists of those.
#pragma once

#include <algorithm>
#include <complex>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "../detail/integers.hpp"
#include "../error.hpp"

namespace vargc::analyses {

/// One dimension of an array. Its positions have names, or numbers such as frequencies, or neither.
struct Axis {
    std::size_t length = 1;
    std::string name;
    std::string unit;
    std::vector<std::string> labels;
    std::vector<double> positions;
};

/// A place on an axis or among the channels: a number from 0, or a name.
struct Place {
    template <class T, detail::IfInteger<T> = 0>
    Place(T position) : number(static_cast<std::int64_t>(position)) {}
    Place(std::string label) : name(std::move(label)), is_named(true) {}
    Place(const char* label) : Place(std::string(label)) {}

    std::int64_t number = 0;
    std::string name;
    bool is_named = false;
};

/// A part of a result, which it keeps alive. An output that the call did not give is empty.
class Value {
public:
    Value() = default;

    /// For a value of the C ABI, and whatever keeps it alive.
    Value(const vargc_value* raw, std::shared_ptr<const void> owner)
        : raw_(raw), owner_(std::move(owner)), numbers_(numbers_of(raw)) {
        for (std::size_t index = 0; index < vargc_value_rank(raw); ++index) {
            const char* name = "";
            const char* unit = "";
            const vargc_value* labels = nullptr;
            const std::size_t length = vargc_value_axis(raw, index, &name, &unit, &labels);
            axes_.push_back({length, name, unit, texts_of(labels), numbers_of(labels)});
        }
    }

    /// The number of its numbers, texts or items. A complex number counts as two.
    [[nodiscard]] std::size_t size() const noexcept { return vargc_value_length(raw_); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }
    [[nodiscard]] const std::vector<Axis>& axes() const& noexcept { return axes_; }
    [[nodiscard]] std::vector<Axis> axes() const&& { return axes_; }

    /// Column-major.
    [[nodiscard]] const std::vector<double>& numbers() const& noexcept { return numbers_; }
    [[nodiscard]] std::vector<double> numbers() const&& { return numbers_; }
    [[nodiscard]] std::vector<std::string> texts() const { return texts_of(raw_); }

    /// One number, by positions or labels, as in `values("RR", "SAP", 2)`. Trailing axes of length 1 may be left out.
    template <class... Places>
    [[nodiscard]] double operator()(const Places&... places) const {
        return numbers_.at(offset({Place(places)...}, false));
    }

    template <class... Places>
    [[nodiscard]] std::complex<double> complex(const Places&... places) const {
        const std::size_t first = 2 * offset({Place(places)...}, true);
        return {numbers_.at(first), numbers_.at(first + 1)};
    }

    /// An item of a list, a column of a table or a field of a model; empty if there is none.
    [[nodiscard]] Value operator[](const Place& item) const {
        return {item.is_named ? vargc_value_find(raw_, item.name.c_str())
                              : vargc_value_item(raw_, static_cast<std::size_t>(item.number), nullptr),
                owner_};
    }

    /// The names of its items.
    [[nodiscard]] std::vector<std::string> keys() const {
        std::vector<std::string> found;
        for (const char* name = ""; vargc_value_item(raw_, found.size(), &name) != nullptr;) {
            found.emplace_back(name);
        }
        return found;
    }

    /// For calls to the C functions.
    [[nodiscard]] const vargc_value* get() const noexcept { return raw_; }

private:
    static std::vector<double> numbers_of(const vargc_value* raw) {
        const std::int32_t kind = vargc_value_kind(raw);
        if (kind < 0 || kind > detail::number(detail::Kind::complex)) {
            return {};
        }
        std::vector<double> found(vargc_value_length(raw));
        detail::check(vargc_value_get(raw, found.data(), found.size()));
        return found;
    }

    static std::vector<std::string> texts_of(const vargc_value* raw) {
        std::vector<std::string> found;
        while (const char* text = vargc_value_text(raw, found.size())) {
            found.emplace_back(text);
        }
        return found;
    }

    [[nodiscard]] std::size_t offset(std::initializer_list<Place> places, bool is_complex) const {
        if (numbers_.empty()) {
            detail::raise(std::out_of_range("the value holds no numbers; ask the analysis for this output"));
        }
        if (is_complex != (vargc_value_kind(raw_) == detail::number(detail::Kind::complex))) {
            detail::raise(std::out_of_range("read complex numbers with complex(), and others with ()"));
        }
        static const Axis unused;
        std::size_t sum = 0;
        std::size_t stride = 1;
        for (std::size_t index = 0; index < std::max(places.size(), axes_.size()); ++index) {
            const Axis& axis = index < axes_.size() ? axes_[index] : unused;
            if (index >= places.size() && axis.length != 1) {
                detail::raise(std::out_of_range("an index is missing for " + describe(index, axis)));
            }
            sum += index < places.size() ? stride * find(places.begin()[index], index, axis) : 0;
            stride *= axis.length;
        }
        return sum;
    }

    static std::size_t find(const Place& place, std::size_t index, const Axis& axis) {
        const auto label = std::find(axis.labels.begin(), axis.labels.end(), place.name);
        const auto found = static_cast<std::size_t>(place.is_named ? label - axis.labels.begin() : place.number);
        if (found >= (place.is_named ? axis.labels.size() : axis.length)) {
            const std::string given = place.is_named ? '"' + place.name + '"' : std::to_string(place.number);
            detail::raise(std::out_of_range(given + " is not on " + describe(index, axis)));
        }
        return found;
    }

    static std::string describe(std::size_t index, const Axis& axis) {
        return "axis " + std::to_string(index) + " (" + axis.name + "), whose length is " + std::to_string(axis.length);
    }

    const vargc_value* raw_ = nullptr;
    std::shared_ptr<const void> owner_;
    std::vector<double> numbers_;
    std::vector<Axis> axes_;
};

}  // namespace vargc::analyses
