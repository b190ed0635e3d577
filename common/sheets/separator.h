#pragma once

#include <string_view>

namespace slcr {

/// The separator that splits most of the sample's lines alike. A space stands for any run of spaces.
char detectSeparator(std::string_view sample);

} // namespace slcr
