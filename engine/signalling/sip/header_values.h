#pragma once

#include "engine/signalling/sip/request.h"

// What slcr needs of the request line and of each header, whichever of its two readers has read them.
namespace slcr {

/// The parts of a SIP URI (RFC 3261 section 19.1.1) or a tel URI (RFC 3966 section 3), with their escapes undone.
struct SipUri {
    bool carriesNumbers = false; ///< It is sip:, sips: or tel:.
    std::string_view user;
    std::string_view parameters;
    std::optional<std::string_view> telFragment; ///< What follows the # of a tel: URI.

    bool operator==(const SipUri &) const = default;
};

/// RFC 3261 section 7.1.
struct RequestLine {
    SipMethod method = SipMethod::Unknown;
    std::string_view methodName;
    SipUri uri;
    std::string_view version;

    bool operator==(const RequestLine &) const = default;
};

/// RFC 3261 section 20.42. `host` and `port` are its sent-by, and rport is that of RFC 3581.
struct ViaValue {
    static constexpr std::uint16_t usualPort = 5060;

    std::string_view host;
    std::uint16_t port = usualPort;
    bool hasRport = false;
    bool hasReceived = false;

    bool operator==(const ViaValue &) const = default;
};

/// A value of From, To, Contact or an identity header. The last four are parameters of the header, not of its URI.
struct AddressValue {
    SipUri uri;
    bool hasTag = false;
    std::string_view tgrp;
    std::string_view otg;
    std::string_view party;

    bool operator==(const AddressValue &) const = default;
};

} // namespace slcr
