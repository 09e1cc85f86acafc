// The enumerations of vargc.h.
#pragma once

#include <cstdint>

#include "generated/enums.hpp"

namespace vargc::detail {

template <class Enum>
constexpr std::int32_t number(Enum member) {
    return static_cast<std::int32_t>(member);
}

}  // namespace vargc::detail
