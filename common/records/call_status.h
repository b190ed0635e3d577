#pragma once

#include "common/values/call_terms.h"
#include "common/values/dialling_terms.h"

namespace slcr {

/// The causes of the class "resource unavailable" that RFC 3398 section 7.2.4.1 maps to 503.
constexpr bool isLackOfResources(Cause cause)
{
    return cause == Cause::NoCircuit || cause == Cause::NetworkOutOfOrder || cause == Cause::TemporaryFailure ||
           cause == Cause::Congestion || cause == Cause::ResourceUnavailable;
}

/// The SIP status of a call that is not routed. A switch routes around a 503, so a release gets that only for a lack of
/// resources. A release also follows RFC 3398 section 7.2.4.1 for causes 1, 2, 3, 22, 26 and 31, but not for every
/// other.
constexpr int statusOfUnrouted(Outcome outcome, Cause cause)
{
    if (outcome == Outcome::SourceRefused || outcome == Outcome::Blocked)
        return 403;
    if (outcome == Outcome::IncompleteNumber)
        return 484;
    if (outcome == Outcome::Cancelled)
        return 487;
    if (outcome != Outcome::Released || isLackOfResources(cause))
        return 503;
    if (cause == Cause::Ported || cause == Cause::NumberChanged)
        return 410;
    if (cause == Cause::RoutingError)
        return 482;
    return cause <= Cause::NoRoute || cause == Cause::MisroutedPorted ? 404 : 480;
}

} // namespace slcr
