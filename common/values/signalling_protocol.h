#pragma once

#include "common/values/enum_names.h"

#include <array>

namespace slcr {

/// How a switch asks. The value is the first digit of the protocol's alarm codes.
enum class SignallingProtocol { Sip = 0, Ss7 = 1 };

constexpr const char *spellingOf(SignallingProtocol value)
{
    // clang-format off
    switch (value) {
    case SignallingProtocol::Sip: return "sip";
    case SignallingProtocol::Ss7: return "ss7";
    }
    // clang-format on
    return nullptr;
}

template <typename Value>
using ByProtocol = std::array<Value, enumNames<SignallingProtocol>.size()>;

} // namespace slcr
