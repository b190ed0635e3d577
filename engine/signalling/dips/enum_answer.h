#pragma once

#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/resolver/dns_message.h"

namespace slcr {

/// Reads the records of a reply, with no error but perhaps NXDOMAIN, to the question for `name`.
void readEnumAnswer(const DnsMessage &message, const DnsHeader &header, std::string name, DipQuestion question,
                    const DipSettings &settings, ServerReply &reply);

} // namespace slcr
