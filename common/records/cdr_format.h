#pragma once

#include "common/values/text_buffer.h"

#include <optional>
#include <string_view>

namespace slcr {

/// The first of the extended fields. Later versions only append fields.
constexpr std::string_view extendedCdrVersion = "2";

constexpr std::size_t maxCdrTextBytes = 256;

/// Appends text from the wire as one RFC 4180 field that stays on its line and is no spreadsheet formula.
/// Bytes outside printable ASCII are written as %XX.
void appendCdrText(TextBuffer &line, std::string_view text);

/// HOST_ASPID_SEQUENCE
struct CdrFileName {
    static constexpr std::uint32_t lastSequence = 999'999;

    std::string_view host;
    std::uint32_t aspId = 0;
    std::uint32_t sequence = 0;

    static std::optional<CdrFileName> parse(std::string_view name);
    std::string toString() const;
};

} // namespace slcr
