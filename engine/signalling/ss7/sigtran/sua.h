#pragma once

#include "engine/signalling/ss7/sigtran/unitdata.h"
#include "engine/signalling/ss7/sigtran/xua.h"

/// SUA's connectionless messages. Decoding throws xua::Fault; encoding gives nothing for what does not fit.
namespace slcr::sua {

constexpr std::size_t longestData = 4096;

std::optional<std::string> encodeAddress(const SccpAddress &address);
SccpAddress decodeAddress(std::string_view octets);

/// A whole CLDT.
std::optional<std::string> encode(const Unitdata &message, std::optional<std::uint32_t> routingContext);
Unitdata decode(const xua::Parameters &parameters);
/// Why a CLDR came back.
std::uint8_t returnCause(const xua::Parameters &parameters);

} // namespace slcr::sua
