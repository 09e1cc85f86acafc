// Text on its way across the C ABI.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace vargc::detail {

/// Pointers into `strings`, which must outlive them.
inline std::vector<const char*> texts(const std::vector<std::string>& strings) {
    std::vector<const char*> pointers;
    pointers.reserve(strings.size());
    for (const std::string& text : strings) {
        pointers.push_back(text.c_str());
    }
    return pointers;
}

inline std::string_view or_empty(const char* text) noexcept { return text != nullptr ? text : ""; }

}  // namespace vargc::detail
