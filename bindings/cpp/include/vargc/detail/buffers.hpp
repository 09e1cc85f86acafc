// Parameters that take the caller's arrays. They last for one call, so they cannot dangle.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "../array.hpp"
#include "containers.hpp"

namespace vargc::detail {

template <class T>
class Buffer {
public:
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;

    [[nodiscard]] T* data() const noexcept { return data_; }
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// The library sees only a length, which a transposed matrix has right too. So the rows of a matrix
    /// must be the first axis of the array, or the first few together.
    void require_rows(const Shape& shape) const {
        std::size_t product = 1;
        for (std::size_t axis = 0; axis < Shape::axes; ++axis) {
            product *= shape[axis];
            if (rows_ == 0 || rows_ == product) {
                return;
            }
        }
        refuse("the matrix has " + std::to_string(rows_) + " rows where " + std::to_string(shape[0]) +
               " are needed; transpose or resize it");
    }

protected:
    Buffer() = default;
    ~Buffer() = default;

    void view(T* data, std::size_t size) noexcept {
        // To the library NULL means "left out", which an empty container does not.
        static T placeholder{};
        data_ = size == 0 ? &placeholder : data;
        size_ = size;
    }

    void note_extents(std::size_t rows, std::size_t columns) noexcept { rows_ = rows > 1 && columns > 1 ? rows : 0; }

private:
    T* data_ = nullptr;
    std::size_t size_ = 0;
    /// 0 for a flat container.
    std::size_t rows_ = 0;
};

/// Numbers to read: a container, a braced list, a matrix in any layout, or `{pointer, length}`.
template <class T>
class Input : public Buffer<const T> {
public:
    Input(std::nullptr_t) {}
    Input(const T* data, std::size_t size) { this->view(data, size); }
    Input(std::initializer_list<T> values) : copy_(values) { this->view(copy_.data(), copy_.size()); }

    template <class Source, std::enable_if_t<is_matrix<const Source> || is_range<const Source>, int> = 0>
    Input(const Source& source) {
        if constexpr (is_matrix<const Source>) {
            const Layout layout = layout_of(source);
            for (std::size_t column = 0; column < layout.columns; ++column) {
                for (std::size_t row = 0; row < layout.rows; ++row) {
                    append(source.data()[row * layout.row_stride + column * layout.column_stride]);
                }
            }
            this->view(copy_.data(), copy_.size());
            this->note_extents(layout.rows, layout.columns);
            shape_ = Shape(layout.rows, layout.columns);
        } else if constexpr (std::is_base_of_v<Array<T>, Source>) {
            this->view(source.data(), source.size());
            shape_ = source.shape();
        } else if constexpr (points_to<const Source, const T*>()) {
            this->view(std::data(source), std::size(source));
        } else {
            for (const auto value : source) {
                append(value);
            }
            this->view(copy_.data(), copy_.size());
        }
    }

    /// That of an Array or a matrix; anything else is flat.
    [[nodiscard]] Shape shape() const { return shape_.value_or(Shape(this->size())); }

    /// The shape of one of `count` equal slices that follow each other, such as a subject's.
    [[nodiscard]] Shape shape_without(std::size_t count) const {
        if (count == 0 || this->size() % count != 0) {
            refuse(std::to_string(this->size()) + " numbers do not make " + std::to_string(count) +
                   " equal slices; check the number of subjects or frequencies");
        }
        std::size_t last = Shape::axes - 1;
        while (last > 0 && shape()[last] == 1 && count > 1) {
            --last;
        }
        return shape()[last] == count ? shape().with(last, 1) : Shape(this->size() / count);
    }

private:
    template <class Value>
    void append(Value value) {
        if constexpr (std::is_same_v<T, std::uint8_t>) {
            copy_.push_back(static_cast<bool>(value));
        } else {
            copy_.push_back(static_cast<T>(value));
        }
    }

    std::vector<T> copy_;
    std::optional<Shape> shape_;
};

/// Memory to write: a container of the right size, a column-major matrix without gaps, or
/// `{pointer, length}`. Where vargc.h allows NULL, `nullptr` leaves the output out.
template <class T>
class Output : public Buffer<T> {
public:
    Output(std::nullptr_t) {}
    Output(T* data, std::size_t size) { this->view(data, size); }

    template <class Target, std::enable_if_t<points_to<Target, T*>(), int> = 0>
    Output(Target&& target) {  // NOLINT(bugprone-forwarding-reference-overload): it cannot be copied
        if constexpr (is_matrix<Target>) {
            const Layout layout = layout_of(target);
            if (!layout.is_column_major()) {
                refuse("the output is row-major or has gaps; write into a column-major matrix or whole columns of one");
            }
            this->note_extents(layout.rows, layout.columns);
        }
        this->view(std::data(target), static_cast<std::size_t>(std::size(target)));
    }
};

/// The one length to pass for outputs that share it: a wrong one if any, so that the library refuses it.
template <class... T>
std::size_t shared_length(const Shape& shape, const Output<T>&... outputs) {
    (outputs.require_rows(shape), ...);
    const std::size_t needed = shape.size();
    for (const std::size_t length : {(outputs.data() != nullptr ? outputs.size() : needed)...}) {
        if (length != needed) {
            return length;
        }
    }
    return needed;
}

/// For arrays that the C function gives a single length, so that it cannot compare them itself.
inline void require_length(std::size_t length, std::size_t needed) {
    if (length != needed) {
        detail::raise(Error(Status::buffer_length,
                            "an array holds " + std::to_string(length) + " numbers where the others call for " +
                                std::to_string(needed) + "; resize it",
                            needed));
    }
}

/// The length that `call(pointer, length)` needs. Asking lets the library refuse a size before it is allocated.
template <class Call>
std::size_t needed_length(const Call& call) {
    double unused = 0;
    const vargc_status status = call(&unused, std::size_t{0});
    if (status != VARGC_STATUS_BUFFER_LENGTH || vargc_needed_length() == 0) {
        check(status);
    }
    return vargc_needed_length();
}

}  // namespace vargc::detail
