// The named arrays of a vargc_result, on their way into a struct with fields of those names.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../array.hpp"
#include "../options.hpp"
#include "handle.hpp"

namespace vargc::detail {

class Named : public Handle<vargc_result, vargc_result_free> {
    static_assert(Shape::axes == VARGC_RESULT_RANK);

public:
    template <class Make>
    Named(const Make& make, const Options& options) : outcome_(check(create(make), options)) {}

    [[nodiscard]] Outcome outcome() const { return outcome_; }

    /// If there is no such array, the library's error lists those that there are.
    [[nodiscard]] Array<double> array(const char* name) const { return array(name, shape_of(name).value_or(Shape())); }

    /// In another shape of the same size.
    [[nodiscard]] Array<double> array(const char* name, const Shape& shape) const {
        Array<double> values(shape);
        check(vargc_result_get(get(), name, values.data(), values.size()));
        return values;
    }

    /// Empty if there is no such array.
    [[nodiscard]] Array<double> if_any(const char* name) const {
        return shape_of(name) ? array(name) : Array<double>();
    }

    /// From an array whose first axis holds the two parts.
    [[nodiscard]] Array<std::complex<double>> complex(const char* name) const {
        const Shape parts = shape_of(name).value_or(Shape());
        Array<std::complex<double>> values(Shape(parts[1], parts[2], parts[3]));
        check(vargc_result_get(get(), name, reinterpret_cast<double*>(values.data()), 2 * values.size()));
        return values;
    }

    [[nodiscard]] Array<std::size_t> counts(const char* name) const { return whole(array(name)); }
    [[nodiscard]] Array<std::size_t> counts(const char* name, const Shape& shape) const {
        return whole(array(name, shape));
    }
    [[nodiscard]] std::size_t count(const char* name) const { return counts(name).value(); }

private:
    [[nodiscard]] std::optional<Shape> shape_of(std::string_view wanted) const {
        for (std::size_t index = 0; index < vargc_result_count(get()); ++index) {
            const char* name = "";
            std::array<std::size_t, Shape::axes> extents{};
            check(vargc_result_describe(get(), index, &name, extents.data(), nullptr, nullptr));
            if (name == wanted) {
                return Shape(extents[0], extents[1], extents[2], extents[3]);
            }
        }
        return std::nullopt;
    }

    /// NaN, as on a diagonal, becomes 0.
    static Array<std::size_t> whole(const Array<double>& values) {
        Array<std::size_t> numbers(values.shape());
        std::transform(values.begin(), values.end(), numbers.begin(), [](double value) {
            return std::isnan(value) ? std::size_t{0} : static_cast<std::size_t>(value);
        });
        return numbers;
    }

    Outcome outcome_;
};

}  // namespace vargc::detail
