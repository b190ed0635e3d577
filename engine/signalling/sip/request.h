#pragma once

#include "engine/routing/model/query.h"
#include "engine/signalling/sip/header_lines.h"

namespace slcr {

enum class SipMethod { Invite, Options, Cancel, OtherKnown, Unknown };

enum class SipStatus : std::uint16_t {
    Ok = 200,
    MultipleChoices = 300,
    MovedTemporarily = 302,
    BadRequest = 400,
    Forbidden = 403,
    NotFound = 404,
    MethodNotAllowed = 405,
    Gone = 410,
    UnsupportedUriScheme = 416,
    TemporarilyUnavailable = 480,
    CallTransactionDoesNotExist = 481,
    LoopDetected = 482,
    AddressIncomplete = 484,
    NotImplemented = 501,
    ServiceUnavailable = 503,
    VersionNotSupported = 505,
    MessageTooLarge = 513,
};

/// A request that can be answered. It points into the message and the parser, until the next parse.
struct Request {
    const HeaderLines *lines = nullptr;
    SipMethod method = SipMethod::Unknown;
    /// Set if the request is at fault; `faultText` then says how.
    std::optional<SipStatus> fault;
    std::string_view faultText;

    std::string_view topVia;
    std::optional<IpAddress> sentBy; ///< Unless the Via names a host.
    /// Where the Via wants the reply; 0 for the port that the request came from.
    std::uint16_t replyPort = 0;
    bool asksForRport = false;
    bool viaHasReceived = false;
    bool toHasTag = false;

    Query query;
    bool asksForTrace = false;
};

} // namespace slcr
