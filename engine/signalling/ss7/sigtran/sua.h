#pragma once

#include "engine/signalling/ss7/sigtran/unitdata.h"
#include "engine/signalling/ss7/sigtran/xua.h"

/// SUA's connectionless messages. Decoding throws xua::Fault; encoding gives nothing for what does not fit.
namespace slcr::sua {

constexpr std::size_t longestData = 4096;

/// The value of a Source Address or a Destination Address: RFC 3868 sections 3.10.2 and 3.10.3. The Address Indicator
/// is not read; one that is written names every part that the address has.
std::optional<std::string> encodeAddress(const SccpAddress &address);
SccpAddress decodeAddress(std::string_view octets);

/// A whole CLDT: RFC 3868 section 3.2.1.
std::optional<std::string> encode(const Unitdata &message, std::optional<std::uint32_t> routingContext);
Unitdata decode(const xua::Parameters &parameters);
/// The cause value in the SCCP Cause of a CLDR: RFC 3868 sections 3.2.2 and 3.10.6.
std::uint8_t returnCause(const xua::Parameters &parameters);

} // namespace slcr::sua
