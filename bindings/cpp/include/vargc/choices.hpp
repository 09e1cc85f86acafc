// Members of enumerations by name, what the library says about them, and the edges of the preset bands.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "detail/texts.hpp"
#include "error.hpp"

namespace vargc {

/// The name of a member, such as "igc" for Measure::igc; empty if there is no such member.
template <class Enum>
[[nodiscard]] std::string_view choice_name(Enum member) noexcept {
    return detail::or_empty(vargc_choice_name(detail::kind_of(member), detail::number(member)));
}

/// The member of this name, as in `choice<Measure>("igc")`. The error lists the known names.
template <class Enum>
[[nodiscard]] Enum choice(const std::string& name) {
    std::int32_t number = 0;
    detail::check(vargc_choice_number(detail::kind_of(Enum{}), name.c_str(), &number));
    return static_cast<Enum>(number);
}

[[nodiscard]] inline bool has_property(Measure measure, Property property) noexcept {
    return (vargc_measure_properties(detail::number(measure)) & static_cast<std::uint32_t>(property)) != 0;
}

/// A sentence or two on a measure.
[[nodiscard]] inline std::string_view measure_help(Measure measure) noexcept {
    return detail::or_empty(vargc_measure_help(detail::number(measure)));
}

/// An option's type, default, group or help.
[[nodiscard]] inline std::string_view option_describe(Option option, Aspect aspect) noexcept {
    return detail::or_empty(vargc_option_describe(detail::number(option), detail::number(aspect)));
}

/// A band of frequencies: two edges, or a preset such as Band::lf.
struct BandEdges {
    BandEdges(double low_edge, double high_edge) : low(low_edge), high(high_edge) {}
    BandEdges(Band band) { detail::check(vargc_band_edges(detail::number(band), &low, &high)); }

    double low = 0;
    double high = 0;
};

}  // namespace vargc
