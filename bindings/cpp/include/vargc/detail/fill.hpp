// The two ways in which a call with one output, `call(pointer, length)`, delivers it.
#pragma once

#include <complex>
#include <cstddef>

#include "../array.hpp"
#include "../options.hpp"
#include "buffers.hpp"

namespace vargc::detail {

template <class T>
constexpr std::size_t parts_of = 1;
template <>
inline constexpr std::size_t parts_of<std::complex<double>> = 2;

/// A C function with its first arguments given, and those of its outputs still open.
template <class Function, class... Given>
auto with(Function function, Given... given) {
    return [=](auto... outputs) { return function(given..., outputs...); };
}

/// Into the caller's memory. `leading` is the shape without its last axis.
template <class T, class Call>
Outcome fill(const Output<T>& out, const Shape& leading, const Options& options, const Call& call) {
    out.require_rows(leading);
    // The standard lays a complex number out as its two parts.
    return check(call(reinterpret_cast<double*>(out.data()), parts_of<T> * out.size()), options);
}

/// Into a new array, whose extent on `last_axis` follows from the length that the library asks for.
template <class T = double, class Call>
Array<T> produce(const Shape& leading, std::size_t last_axis, const Options& options, const Call& call) {
    const std::size_t length = needed_length(call) / parts_of<T>;
    const std::size_t slice = leading.size();
    Array<T> result(leading.with(last_axis, slice == 0 ? 0 : length / slice));
    record(result, fill<T>(result, leading, options, call));
    return result;
}

}  // namespace vargc::detail
