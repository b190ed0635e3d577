#pragma once

#include "engine/signalling/ss7/announcements.h"

namespace slcr {

/// Answers the first operation of an ITU dialogue. Throws ber::Malformed for a bad parameter.
Reaction beginInap(Exchange &exchange, const tcap::Component &invoke, Announcements &announcements);
/// Answers an operation in a dialogue that `announcements` knows.
tcap::Message proceedInap(Exchange &exchange, const tcap::Component &invoke);

} // namespace slcr
