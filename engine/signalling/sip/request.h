#pragma once

#include "engine/routing/model/query.h"
#include "engine/signalling/sip/header_lines.h"

namespace slcr {

enum class SipMethod { Invite, Options, Cancel, OtherKnown, Unknown };

/// The reason phrases of RFC 3261, each with its section.
enum class SipStatus : std::uint16_t {
    Trying = 100,                      ///< 21.1.1
    Ok = 200,                          ///< 21.2.1
    MultipleChoices = 300,             ///< 21.3.1
    MovedTemporarily = 302,            ///< 21.3.3
    BadRequest = 400,                  ///< 21.4.1
    Forbidden = 403,                   ///< 21.4.4
    NotFound = 404,                    ///< 21.4.5
    MethodNotAllowed = 405,            ///< 21.4.6
    Gone = 410,                        ///< 21.4.10
    UnsupportedUriScheme = 416,        ///< 21.4.14
    TemporarilyUnavailable = 480,      ///< 21.4.18
    CallTransactionDoesNotExist = 481, ///< 21.4.19
    LoopDetected = 482,                ///< 21.4.20
    AddressIncomplete = 484,           ///< 21.4.22
    RequestTerminated = 487,           ///< 21.4.25
    NotImplemented = 501,              ///< 21.5.2
    ServiceUnavailable = 503,          ///< 21.5.4
    VersionNotSupported = 505,         ///< 21.5.6
    MessageTooLarge = 513,             ///< 21.5.7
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
    std::uint16_t sentByPort = 0;    ///< 0 if the Via is bad.
    bool asksForRport = false;
    bool viaHasReceived = false;
    bool toHasTag = false;

    Query query;
    bool asksForTrace = false;

    /// Over UDP: that of sent-by (RFC 3261 section 18.2.2), or the one that it came from (RFC 3581 section 4).
    std::uint16_t replyPort(const Endpoint &source) const
    {
        return asksForRport || sentByPort == 0 ? source.port : sentByPort;
    }

    /// Tells the query where its switch listens. The port that a connection comes from is of no use for that.
    void setSource(const Endpoint &source, bool isOverTcp)
    {
        query.source = source.address;
        query.sourcePort = isOverTcp ? sentByPort : replyPort(source);
        query.sourceUsesTcp = isOverTcp;
    }
};

} // namespace slcr
