#pragma once

#include "engine/signalling/ss7/exchange.h"

namespace slcr {

/// These two add to the exchange's facts what its query was, and what was decided.
void noteQuery(Exchange &exchange, const Decision &decision);
void noteDecision(Exchange &exchange, const Decision &decision);

/// One line, with its line end. `customer` may be null. docs/cdrs.md lists the fields.
void writeSs7Cdr(const Exchange &exchange, const Customer *customer, std::chrono::microseconds latency,
                 TextBuffer &line);

} // namespace slcr
