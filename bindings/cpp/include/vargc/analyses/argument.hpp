// Any input of an analysis, held until it runs.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "../choices.hpp"
#include "../detail/buffers.hpp"
#include "../detail/texts.hpp"
#include "../trial.hpp"
#include "result.hpp"

namespace vargc::analyses {

/// A number, a text, a choice, an array, a trial, a result or a part of one, or a vector of any of those.
class Argument {
    using Kind = detail::Kind;

    template <class T>
    static constexpr bool is_number = std::is_arithmetic_v<T>;

    template <class Range>
    using Element = std::decay_t<detail::BeginOf<const Range>>;

    template <class T>
    static constexpr bool holds_numbers() {
        if constexpr (detail::is_matrix<const T>) {
            return true;
        } else if constexpr (detail::is_range<const T> && !std::is_convertible_v<T, std::string_view>) {
            return is_number<Element<T>>;
        } else {
            return false;
        }
    }

public:
    /// An empty list.
    Argument() = default;

    template <class T, std::enable_if_t<is_number<T>, int> = 0>
    Argument(T number)
        : kind_(std::is_same_v<T, bool> ? Kind::logical : Kind::real), numbers_{static_cast<double>(number)} {}

    /// One that a double cannot hold, as a seed may be, goes as text.
    Argument(detail::Integer number) : Argument(number.value()) {
        if (std::abs(numbers_.front()) >= 0x1p53) {
            *this = std::to_string(number.value());
        }
    }

    Argument(std::string text) : kind_(Kind::text), texts_{std::move(text)} {}
    Argument(const char* text) : Argument(std::string(text)) {}
    Argument(const Place& place) { *this = place.is_named ? Argument(place.name) : Argument(place.number); }

    template <class Choice, class = decltype(detail::kind_of(std::declval<Choice>()))>
    Argument(Choice member) : Argument(std::string(choice_name(member))) {}

    /// Column-major numbers with these lengths of their axes.
    Argument(std::vector<double> numbers, std::vector<std::size_t> shape)
        : kind_(Kind::real), numbers_(std::move(numbers)), shape_(std::move(shape)) {}

    /// Column-major texts.
    Argument(std::vector<std::string> texts, std::vector<std::size_t> shape)
        : kind_(Kind::text), texts_(std::move(texts)), shape_(std::move(shape)) {}

    Argument(std::initializer_list<double> numbers) : Argument(numbers, {numbers.size()}) {}
    Argument(const std::vector<std::string>& texts) : Argument(texts, {texts.size()}) {}

    explicit Argument(const detail::Input<double>& numbers)
        : Argument(std::vector<double>(numbers.data(), numbers.data() + numbers.size()), lengths(numbers.shape())) {}

    /// A container of numbers, a matrix or an Array.
    template <class Source, std::enable_if_t<holds_numbers<Source>(), int> = 0>
    Argument(const Source& source) : Argument(detail::Input<double>(source)) {}

    Argument(const Array<std::complex<double>>& numbers) : kind_(Kind::complex), shape_(lengths(numbers.shape())) {
        for (const std::complex<double> number : numbers) {
            numbers_.insert(numbers_.end(), {number.real(), number.imag()});
        }
    }

    /// The samples are read where they lie, if they lie in one piece.
    Argument(const Trial& trial) : kind_(Kind::real), shape_{trial.channels(), trial.samples()}, channel_axis_(0) {
        const vargc_trial& raw = trial.raw();
        if (raw.channel_stride == 1 && raw.sample_stride == trial.channels()) {
            trial_ = trial;
        } else if (raw.sample_stride == 1 && raw.channel_stride == trial.samples()) {
            std::swap(shape_[0], shape_[1]);
            channel_axis_ = 1;
            trial_ = trial;
        } else if (trial.precision() == VARGC_PRECISION_FLOAT) {
            trial_ = gathered<float>(trial);
        } else {
            trial_ = gathered<double>(trial);
        }
    }

    Argument(Value value) : value_(std::move(value)) {}
    Argument(const Result& result)
        : value_(result), failure_(result.error() != nullptr ? result : std::optional<Result>()) {}

    /// A list.
    template <class Item, std::enable_if_t<!is_number<Item> && !std::is_same_v<Item, std::string>, int> = 0>
    Argument(const std::vector<Item>& items) {
        for (const Item& item : items) {
            add("", item);
        }
    }

    /// Appends an item to a list, or replaces the one that has this name.
    Argument& add(const std::string& name, Argument item) {
        auto held = std::make_shared<const Argument>(std::move(item));
        const auto place = name.empty() ? keys_.end() : std::find(keys_.begin(), keys_.end(), name);
        if (place == keys_.end()) {
            keys_.push_back(name);
            items_.push_back(std::move(held));
        } else {
            items_[static_cast<std::size_t>(place - keys_.begin())] = std::move(held);
        }
        return *this;
    }

    /// Appends its items to a list of the C ABI, which may point into them.
    [[nodiscard]] std::optional<Error> write_items(vargc_value* list) const {  // NOLINT(misc-no-recursion)
        std::optional<Error> failure;
        for (std::size_t index = 0; index < items_.size() && !failure; ++index) {
            failure = items_[index]->write(list, keys_[index].c_str());
        }
        return failure;
    }

protected:
    void set_channel_axis(std::size_t axis) { channel_axis_ = axis; }

private:
    static std::vector<std::size_t> lengths(const Shape& shape) {
        std::vector<std::size_t> found{shape[0], shape[1], shape[2], shape[3]};
        while (found.size() > 1 && found.back() == 1) {
            found.pop_back();
        }
        return found;
    }

    template <class T>
    static Trial gathered(const Trial& trial) {
        const vargc_trial& raw = trial.raw();
        std::vector<T> frames(Shape(trial.channels(), trial.samples()).size());
        for (std::size_t index = 0; index < frames.size(); ++index) {
            const std::size_t channel = index % trial.channels();
            const std::size_t sample = index / trial.channels();
            frames[index] = static_cast<const T*>(raw.data)[channel * raw.channel_stride + sample * raw.sample_stride];
        }
        return Trial::interleaved(std::move(frames), trial.channels());
    }

    /// The library reads as many as the shape says.
    [[nodiscard]] bool fills_its_shape() const {
        double product = kind_ == Kind::complex ? 2 : 1;
        for (const std::size_t length : shape_) {
            product *= static_cast<double>(length);
        }
        return trial_ || product == static_cast<double>(numbers_.size() + texts_.size());
    }

    [[nodiscard]] std::optional<Error> write(vargc_value* list, const char* name) const {  // NOLINT(misc-no-recursion)
        if (failure_) {
            return *failure_->error();
        }
        vargc_value* item = nullptr;
        vargc_status status = VARGC_STATUS_OK;
        if (value_) {
            status = vargc_value_add_copy(list, name, value_->get(), &item);
        } else if (kind_ == Kind::list) {
            status = vargc_value_add_list(list, name, &item);
        } else if (!fills_its_shape()) {
            return Error(Status::buffer_length, std::string(name) + " does not fill its shape; check the lengths");
        } else if (kind_ == Kind::text) {
            status =
                vargc_value_add_texts(list, name, detail::texts(texts_).data(), shape_.data(), shape_.size(), &item);
        } else {
            status = vargc_value_add_numbers(list, name, detail::number(kind_),
                                             trial_ ? trial_->raw().data : numbers_.data(),
                                             trial_ ? trial_->precision() : std::int32_t{VARGC_PRECISION_DOUBLE},
                                             shape_.data(), shape_.size(), &item);
        }
        if (status == VARGC_STATUS_OK && channel_axis_) {
            status = vargc_value_set_axis(item, *channel_axis_, "channel", nullptr, 0);
        }
        return status == VARGC_STATUS_OK ? write_items(item) : detail::last_error(status);
    }

    Kind kind_ = Kind::list;
    std::vector<double> numbers_;
    std::vector<std::string> texts_;
    std::vector<std::size_t> shape_;
    std::optional<std::size_t> channel_axis_;
    std::optional<Trial> trial_;
    std::optional<Value> value_;
    /// A result that holds an error, which is passed on.
    std::optional<Result> failure_;
    std::vector<std::string> keys_;
    std::vector<std::shared_ptr<const Argument>> items_;
};

}  // namespace vargc::analyses
