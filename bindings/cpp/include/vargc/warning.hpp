// One warning, with the numbers that it speaks of.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

#include "enums.hpp"

namespace vargc {

struct Warning {
    WarningKind kind;
    std::string message;
    /// The message without a leading place or count, such as "recording 3: ".
    std::string cause{};
    /// Those that it has, counted from 0 whatever the index base. vargc.h describes them under `vargc_detail`.
    std::optional<std::size_t> channel{}, sample{}, trial{}, recording{}, window{}, count{};

    /// With the two traits below, `auto [kind, message] = warning` holds however many fields a Warning has.
    template <std::size_t index, class Whole, std::enable_if_t<std::is_same_v<std::decay_t<Whole>, Warning>, int> = 0>
    friend decltype(auto) get(Whole&& warning) noexcept {
        constexpr auto member = std::get<index>(std::make_pair(&Warning::kind, &Warning::message));
        return (std::forward<Whole>(warning).*member);
    }
};

/// Whether a call may raise this kind several times, as for each recording. Otherwise one stands for all.
[[nodiscard]] inline bool warning_repeats(WarningKind kind) noexcept {
    return vargc_warning_repeats(detail::number(kind)) != 0;
}

namespace detail {

/// A warning of the thread's last call.
inline Warning warning_at(std::size_t index) {
    const auto read = [index](Detail which) -> std::optional<std::size_t> {
        const std::int64_t value = vargc_warning_number(index, number(which));
        return value < 0 ? std::nullopt : std::make_optional(static_cast<std::size_t>(value));
    };
    return {static_cast<WarningKind>(vargc_warning_kind(index)),
            vargc_warning_message(index),
            vargc_warning_cause(index),
            read(Detail::channel),
            read(Detail::sample),
            read(Detail::trial),
            read(Detail::recording),
            read(Detail::window),
            read(Detail::count)};
}

}  // namespace detail
}  // namespace vargc

template <>
struct std::tuple_size<vargc::Warning> : std::integral_constant<std::size_t, 2> {};
template <std::size_t index>
struct std::tuple_element<index, vargc::Warning>
    : std::tuple_element<index, std::pair<vargc::WarningKind, std::string>> {};
