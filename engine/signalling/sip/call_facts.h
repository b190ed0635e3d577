#pragma once

#include "common/values/text_buffer.h"
#include "engine/routing/model/query.h"
#include "engine/signalling/sip/header_lines.h"

// What an INVITE tells a dial plan. The first good value of each fact stands, and a bad one is passed over.
namespace slcr {

/// Takes a parameter of the Request-URI, if it is one of those facts.
void readUriFact(std::string_view name, std::string_view value, Query &query);

/// The line information of P-Asserted-Identity or From, and the cause of a Reason header.
void readHeaderFacts(const HeaderLines &lines, Query &query);

/// The query's cic, as a global-cic. One that came with no country code is of `ownCountry`.
void writeReceivedCarrierCode(const Query &query, std::string_view ownCountry, TextBuffer &out);

} // namespace slcr
