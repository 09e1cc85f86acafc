// Parameters that take any integer type, so that neither int nor size_t needs a cast.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <string>
#include <type_traits>
#include <vector>

#include "../error.hpp"

namespace vargc::detail {

/// A plain enum counts, because it is a good way to name channels.
template <class T>
using IfInteger = std::enable_if_t<(std::is_integral_v<T> && !std::is_same_v<T, bool>) ||
                                       (std::is_enum_v<T> && std::is_convertible_v<T, std::int64_t>),
                                   int>;

class Integer {
public:
    template <class T, IfInteger<T> = 0>
    Integer(T value) : value_(static_cast<std::int64_t>(value)) {}

    [[nodiscard]] std::int64_t value() const noexcept { return value_; }

private:
    std::int64_t value_;
};

/// One channel, a braced list of them, or a container of integers.
class Channels {
public:
    Channels() = default;
    Channels(std::initializer_list<Integer> channels) { append(channels); }

    template <class T, IfInteger<T> = 0>
    Channels(T channel) : Channels({Integer(channel)}) {}

    template <class Range, IfInteger<std::decay_t<decltype(*std::begin(std::declval<const Range&>()))>> = 0>
    Channels(const Range& channels) {
        append(channels);
    }

    [[nodiscard]] const std::size_t* data() const noexcept { return channels_.data(); }
    [[nodiscard]] std::size_t size() const noexcept { return channels_.size(); }

private:
    template <class Range>
    void append(const Range& channels) {
        for (const Integer channel : channels) {
            if (channel.value() < 0) {
                refuse("channel " + std::to_string(channel.value()) + " is negative; count channels from 0");
            }
            channels_.push_back(static_cast<std::size_t>(channel.value()));
        }
    }

    std::vector<std::size_t> channels_;
};

/// A braced list of Channels, or a container of containers of integers.
class Groups {
public:
    Groups(std::initializer_list<Channels> groups) { append(groups); }

    template <class Range, class = decltype(std::begin(*std::begin(std::declval<const Range&>())))>
    Groups(const Range& groups) {
        append(groups);
    }

    /// Those of one group after those of another.
    [[nodiscard]] const std::vector<std::size_t>& channels() const noexcept { return channels_; }
    [[nodiscard]] const std::vector<std::size_t>& sizes() const noexcept { return sizes_; }

private:
    template <class Range>
    void append(const Range& groups) {
        for (const auto& members : groups) {
            const Channels group(members);
            channels_.insert(channels_.end(), group.data(), group.data() + group.size());
            sizes_.push_back(group.size());
        }
    }

    std::vector<std::size_t> channels_;
    std::vector<std::size_t> sizes_;
};

}  // namespace vargc::detail
