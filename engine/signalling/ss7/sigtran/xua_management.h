#pragma once

#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/sigtran/xua.h"

/// The management messages that have structure. Those that read parameters throw Fault.
namespace slcr::xua {

/// The Status Type of a Notify, then its Status Information: RFC 4666 section 3.8.2 and RFC 3868 section 3.9.13.
enum class Status : std::uint32_t {
    AsInactive = 0x00010002,
    AsActive = 0x00010003,
    AsPending = 0x00010004,
    AlternateAspActive = 0x00020002,
};

struct Registration {
    std::uint32_t status = 0;                         ///< The Registration Status.
    std::optional<std::uint32_t> routingContext = {}; ///< Absent if refused.
};

std::string errorMessage(ErrorCode code, std::string_view offendingMessage);
std::string notifyMessage(Status status, std::optional<std::uint32_t> routingContext);
/// These four are the messages of section 4.4 in both RFCs.
std::string registrationRequest(const LinkSettings &settings);
std::string registrationResponse(const Parameters &request, Adaptation adaptation, std::uint32_t routingContext);
Registration readRegistration(const Parameters &response, Adaptation adaptation);
std::string deregistrationResponse(const Parameters &request, Adaptation adaptation);
/// The Error Code for a message that the receiver does not handle.
ErrorCode refusalOf(MessageType type, Adaptation adaptation);

} // namespace slcr::xua
