#pragma once

#include <optional>
#include <string_view>

namespace slcr {

/// The separator that splits most of the sample's lines alike. A space stands for any run of spaces.
char detectSeparator(std::string_view sample);
/// For a line that must be judged alone: the first of tab, semicolon, bar and comma that stands outside quotes.
std::optional<char> separatorOfLine(std::string_view line);

} // namespace slcr
