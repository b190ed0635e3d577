#pragma once

#include "engine/signalling/ss7/sigtran/unitdata.h"

#include <stdexcept>
#include <string_view>

/// Connectionless SCCP (T1.112 and Q.713), as M3UA carries it. Encoding gives nothing for what does not fit.
namespace slcr::sccp {

constexpr std::size_t longestData = 255;
constexpr std::uint8_t managementSsn = 1;

/// A message that is dropped, since it has no address that an answer could be trusted to.
class Undecodable : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

struct Decoded {
    Unitdata message = {};                        ///< Without its routing label.
    std::optional<std::uint8_t> returnCause = {}; ///< Of a UDTS or XUDTS.
};

std::optional<std::string> encodeAddress(const SccpAddress &address, Ss7Variant variant);
SccpAddress decodeAddress(std::string_view octets, Ss7Variant variant);

/// A UDT.
std::optional<std::string> encode(const Unitdata &message, Ss7Variant variant);
/// A UDT, UDTS, or unsegmented XUDT or XUDTS.
Decoded decode(std::string_view octets, Ss7Variant variant);

/// The subsystem-allowed message that answers a subsystem test; nothing for other management messages.
std::optional<Unitdata> answerManagement(const Unitdata &message, Ss7Variant variant);

} // namespace slcr::sccp
