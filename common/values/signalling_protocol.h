#pragma once

#include <array>
#include <string_view>

namespace slcr {

/// How a switch asks. The value is the first digit of the protocol's alarm codes.
enum class SignallingProtocol { Sip = 0, Ss7 = 1 };
constexpr std::array<std::string_view, 2> signallingProtocolNames{"sip", "ss7"};

template <typename Value>
using ByProtocol = std::array<Value, signallingProtocolNames.size()>;

} // namespace slcr
