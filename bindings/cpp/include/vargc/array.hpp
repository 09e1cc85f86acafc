// The array in which results arrive.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <vector>

#include "detail/integers.hpp"
#include "error.hpp"

namespace vargc {

/// The extents of up to four axes. Unused axes have the extent 1.
class Shape {
public:
    static constexpr std::size_t axes = 4;

    explicit Shape(std::size_t first = 0, std::size_t second = 1, std::size_t third = 1, std::size_t fourth = 1)
        : extents_{first, second, third, fourth} {}

    [[nodiscard]] std::size_t operator[](std::size_t axis) const { return extents_.at(axis); }

    /// The number of elements.
    [[nodiscard]] std::size_t size() const {
        std::size_t product = 1;
        for (const std::size_t extent : extents_) {
            if (extent != 0 && product > SIZE_MAX / extent) {
                detail::raise(
                    Error(Status::too_large, "the extents of an array overflow when multiplied; check the sizes"));
            }
            product *= extent;
        }
        return product;
    }

    /// The same, with another extent on one axis.
    [[nodiscard]] Shape with(std::size_t axis, std::size_t extent) const {
        Shape changed = *this;
        changed.extents_.at(axis) = extent;
        return changed;
    }

    friend bool operator==(const Shape& left, const Shape& right) { return left.extents_ == right.extents_; }
    friend bool operator!=(const Shape& left, const Shape& right) { return !(left == right); }

private:
    std::array<std::size_t, axes> extents_;
};

/// Column-major values that own their memory, indexed as in `gc(target, source, frequency)`.
///
/// Indices are checked, and throw std::out_of_range. Those of trailing axes of extent 1 may be left out.
template <class T>
class Array : public Outcome {
public:
    using value_type = T;

    Array() = default;

    /// All zeros.
    explicit Array(const Shape& shape) : shape_(shape), values_(shape.size()) {}

    [[nodiscard]] Shape shape() const noexcept { return shape_; }
    [[nodiscard]] std::size_t size() const noexcept { return values_.size(); }
    [[nodiscard]] bool empty() const noexcept { return values_.empty(); }

    template <class... Indices>
    [[nodiscard]] T& operator()(Indices... indices) & {
        return values_.at(offset({indices...}));
    }
    template <class... Indices>
    [[nodiscard]] T operator()(Indices... indices) const& {
        return values_.at(offset({indices...}));
    }

    /// By position in memory, which for one link is the frequency or band.
    [[nodiscard]] T& operator[](detail::Integer index) & { return values_.at(position(index)); }
    [[nodiscard]] T operator[](detail::Integer index) const& { return values_.at(position(index)); }

    /// The only value, as of one link in time.
    [[nodiscard]] T value() const { return values_.at(offset({})); }

    [[nodiscard]] T* data() noexcept { return values_.data(); }
    [[nodiscard]] const T* data() const noexcept { return values_.data(); }
    [[nodiscard]] auto begin() noexcept { return values_.begin(); }
    [[nodiscard]] auto begin() const noexcept { return values_.begin(); }
    [[nodiscard]] auto end() noexcept { return values_.end(); }
    [[nodiscard]] auto end() const noexcept { return values_.end(); }

private:
    static std::size_t position(detail::Integer index) { return static_cast<std::size_t>(index.value()); }

    [[nodiscard]] std::size_t offset(std::initializer_list<detail::Integer> indices) const {
        std::size_t axis = 0;
        std::size_t stride = 1;
        std::size_t sum = 0;
        for (const detail::Integer index : indices) {
            if (position(index) >= shape_[axis]) {
                out_of_range(axis, "index " + std::to_string(index.value()) + " is outside");
            }
            sum += stride * position(index);
            stride *= shape_[axis++];
        }
        for (; axis < Shape::axes; ++axis) {
            if (shape_[axis] != 1) {
                out_of_range(axis, "an index is missing for");
            }
        }
        return sum;
    }

    [[noreturn]] void out_of_range(std::size_t axis, const std::string& problem) const {
        detail::raise(std::out_of_range(problem + " axis " + std::to_string(axis) + ", whose extent is " +
                                        std::to_string(shape_[axis])));
    }

    Shape shape_;
    std::vector<T> values_;
};

}  // namespace vargc
