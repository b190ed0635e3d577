#pragma once

#include "engine/signalling/ss7/sigtran/unitdata.h"

#include <stdexcept>
#include <string_view>

/// Connectionless SCCP (T1.112 and Q.713), as M3UA carries it. Encoding gives nothing for what does not fit.
namespace slcr::sccp {

constexpr std::size_t longestData = 255;
constexpr std::uint8_t managementSsn = 1; ///< Q.713 section 3.4.2.2.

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

/// A called or calling party address: Q.713 section 3.4, and T1.112.3.
std::optional<std::string> encodeAddress(const SccpAddress &address, Ss7Variant variant);
SccpAddress decodeAddress(std::string_view octets, Ss7Variant variant);

/// A UDT: Q.713 table 11.
std::optional<std::string> encode(const Unitdata &message, Ss7Variant variant);
/// A UDT, UDTS, or unsegmented XUDT or XUDTS: Q.713 tables 11, 12, 19 and 20.
Decoded decode(std::string_view octets, Ss7Variant variant);

/// The SSA that answers an SST (Q.713 section 5.3); nothing for other SCMG messages. Unlike Q.714 section 5.3.4.3, it
/// does not look at the subsystem: every SSN and point code is said to be allowed.
std::optional<Unitdata> answerManagement(const Unitdata &message, Ss7Variant variant);

} // namespace slcr::sccp
