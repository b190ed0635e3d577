#pragma once

#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/sigtran/xua.h"

/// The management messages that have structure. Those that read parameters throw Fault.
namespace slcr::xua {

/// What NTFY reports: the status type, then its information.
enum class Status : std::uint32_t {
    AsInactive = 0x00010002,
    AsActive = 0x00010003,
    AsPending = 0x00010004,
    AlternateAspActive = 0x00020002,
};

struct Registration {
    std::uint32_t status = 0;                         ///< The protocol's code.
    std::optional<std::uint32_t> routingContext = {}; ///< Absent if refused.
};

std::string errorMessage(ErrorCode code, std::string_view offendingMessage);
std::string notifyMessage(Status status, std::optional<std::uint32_t> routingContext);
std::string registrationRequest(const LinkSettings &settings);
std::string registrationResponse(const Parameters &request, Adaptation adaptation, std::uint32_t routingContext);
Registration readRegistration(const Parameters &response, Adaptation adaptation);
std::string deregistrationResponse(const Parameters &request, Adaptation adaptation);
/// Why a message that the receiver has no use for is refused.
ErrorCode refusalOf(MessageType type, Adaptation adaptation);

} // namespace slcr::xua
