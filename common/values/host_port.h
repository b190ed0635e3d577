#pragma once

#include "common/values/ascii.h"

#include <cstdint>

namespace slcr {

/// The parts of a host, such as "gw.example:5080" or "[2001:db8::1]".
struct HostPort {
    static constexpr std::uint16_t sipPort = 5060;
    static constexpr std::uint16_t sipTlsPort = 5061;

    std::string_view host; ///< With no brackets.
    std::uint16_t port = sipPort;

    explicit HostPort(std::string_view text, std::uint16_t usualPort = sipPort)
    {
        if (text.starts_with('[')) {
            text.remove_prefix(1);
            host = ascii::takeUntil(text, ']');
            ascii::takeUntil(text, ':');
        } else {
            host = ascii::takeUntil(text, ':');
        }
        port = ascii::toNumber<std::uint16_t>(text).value_or(usualPort);
    }
};

} // namespace slcr
