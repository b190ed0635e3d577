#pragma once

#include "common/values/text_buffer.h"
#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"

// What a CDR must hold, beside its numbers, for its call to be routed again: key=value pairs with spaces between.
namespace slcr {

void appendSignalledFacts(const Query &query, const Decision &decision, TextBuffer &line);

/// Passes over other keys. The recorded dip, if there is one, is kept in `dip`, to which the query then points.
void readSignalledFacts(std::string_view facts, Query &query, Dip &dip);

} // namespace slcr
