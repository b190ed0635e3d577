#pragma once

#include "engine/signalling/sip/request.h"

namespace slcr {

/// What a reply says, apart from what it copies from the request.
struct Answer {
    SipStatus status = SipStatus::ServiceUnavailable;
    std::string_view headers = {}; ///< Whole lines.
    std::string_view reason = {};  ///< Instead of the status's usual phrase.
    std::size_t carriers = 0;      ///< How many of the decision's carriers have a contact.
};

/// The same for a request and its retransmissions, and different for any other. It is also the To tag, which
/// RFC 3261 section 8.2.7 wants the same each time. It is not the matching by branch of section 17.2.3.
enum class TransactionId : std::uint64_t {};
TransactionId transactionOf(const Request &request, const IpAddress &source);
/// That of the INVITE which a CANCEL copies, as RFC 3261 section 9.1 has it do.
TransactionId transactionCancelledBy(const Request &cancel, const IpAddress &source);

/// What an INVITE shares with its ACK and its CANCEL, however they are spelled: the branch (RFC 3261 section 17.2.3),
/// with the Call-ID and the CSeq number for a switch whose branches are not unique. The lines must have a Via.
enum class BranchId : std::uint64_t {};
BranchId branchOf(const HeaderLines &lines, const IpAddress &source);

/// Copies the headers that RFC 3261 section 8.2.6.2 names, and adds a To tag if there is none.
void writeReply(const Request &request, const Endpoint &source, TransactionId transaction, const Answer &answer,
                TextBuffer &out);
/// 100 Trying, which has no To tag.
void writeTrying(const Request &request, const Endpoint &source, TextBuffer &out);

std::string_view reasonPhrase(SipStatus status);

} // namespace slcr
