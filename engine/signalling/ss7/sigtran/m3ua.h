#pragma once

#include "engine/signalling/ss7/sigtran/sccp.h"
#include "engine/signalling/ss7/sigtran/xua.h"

/// M3UA's Payload Data message, RFC 4666 section 3.3.1. A Network Appearance and the Message Priority are not read, so
/// an answer has no Network Appearance and priority 0.
namespace slcr::m3ua {

/// A whole DATA message around a UDT; nothing if it does not fit.
std::optional<std::string> encode(const Unitdata &message, std::optional<std::uint32_t> routingContext,
                                  Ss7Variant variant);
/// Throws xua::Fault, or sccp::Undecodable if the fault is in what DATA carries.
sccp::Decoded decode(const xua::Parameters &parameters, Ss7Variant variant);

} // namespace slcr::m3ua
