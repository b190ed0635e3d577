#pragma once

#include "engine/signalling/sip/request.h"

namespace slcr {

/// What a reply says, apart from what it copies from the request.
struct Answer {
    SipStatus status = SipStatus::ServiceUnavailable;
    std::string_view headers = {}; ///< Whole lines.
    std::string_view reason = {};  ///< Instead of the status's usual phrase.
};

/// The same for a request and its retransmissions, and different for any other. It is also the To tag, which
/// RFC 3261 section 8.2.7 wants the same each time. It is not the matching by branch of section 17.2.3.
enum class TransactionId : std::uint64_t {};
TransactionId transactionOf(const Request &request, const IpAddress &source);

/// Copies the headers that RFC 3261 section 8.2.6.2 names, and adds a To tag if there is none.
void writeReply(const Request &request, const Endpoint &source, TransactionId transaction, const Answer &answer,
                TextBuffer &out);

std::string_view reasonPhrase(SipStatus status);

} // namespace slcr
