#include "engine/signalling/sip/reply.h"

#include "common/values/ascii.h"

#include <xxhash.h>

namespace slcr {

namespace {

/// RFC 3261 section 18.2.1 and RFC 3581 section 4: tell the sender where its request was seen to come from.
void writeTopVia(const Request &request, const Endpoint &source, TextBuffer &out)
{
    if (request.sentBy == source.address && !request.asksForRport && !request.viaHasReceived) {
        out << request.topVia;
        return;
    }
    std::string_view parameters = request.topVia;
    out << takeItem(parameters, ';');
    while (!parameters.empty()) {
        const std::string_view parameter = takeItem(parameters, ';');
        const std::string_view name = ascii::trimmed(parameter.substr(0, parameter.find('=')));
        if (ascii::equalsIgnoringCase(name, "rport"))
            (out << ";rport=").number(source.port);
        else if (!ascii::equalsIgnoringCase(name, "received"))
            out << ';' << parameter;
    }
    source.address.appendTo(out << ";received=");
}

void copyHeader(std::string_view name, std::string_view value, TextBuffer &out)
{
    if (!value.empty())
        out << name << value << "\r\n";
}

TransactionId hashTransaction(std::string_view startLine, std::string_view cseq, const Request &request,
                              const IpAddress &source)
{
    const HeaderLines &lines = *request.lines;
    std::uint64_t hash = source.high ^ source.low;
    for (const std::string_view part : {startLine, request.topVia, lines.from, lines.callId, cseq})
        hash = XXH3_64bits_withSeed(part.data(), part.size(), hash);
    return TransactionId{hash};
}

/// Empty if there is none, or it is more than the numbers of RFC 3261 section 20.38.
std::string_view timestampIn(std::string_view message)
{
    while (!message.empty()) {
        std::string_view line = ascii::trimmed(ascii::takeUntil(message, '\n'));
        if (line.empty())
            break;
        if (ascii::equalsIgnoringCase(ascii::trimmed(ascii::takeUntil(line, ':')), "timestamp"))
            return line.find_first_not_of("0123456789. \t") == std::string_view::npos ? ascii::trimmed(line) : "";
    }
    return {};
}

} // namespace

// Date and Timestamp are left out, since some switches renew them when they retransmit.
TransactionId transactionOf(const Request &request, const IpAddress &source)
{
    return hashTransaction(request.lines->startLine, request.lines->cseq, request, source);
}

TransactionId transactionCancelledBy(const Request &cancel, const IpAddress &source)
{
    const auto asInvite = [](std::string_view text) {
        constexpr std::string_view method = "CANCEL";
        std::string copy(text);
        if (const std::size_t start = copy.find(method); start != std::string::npos)
            copy.replace(start, method.size(), "INVITE");
        return copy;
    };
    return hashTransaction(asInvite(cancel.lines->startLine), asInvite(cancel.lines->cseq), cancel, source);
}

BranchId branchOf(const HeaderLines &lines, const IpAddress &source)
{
    std::string_view vias = lines.vias.front();
    std::string_view branch;
    for (std::string_view parameters = takeItem(vias, ','); !parameters.empty();) {
        std::string_view parameter = takeItem(parameters, ';');
        if (ascii::equalsIgnoringCase(takeItem(parameter, '='), "branch"))
            branch = ascii::trimmed(parameter);
    }
    std::uint64_t hash = source.high ^ source.low;
    for (const std::string_view part : {branch, lines.callId, lines.cseq.substr(0, lines.cseq.find_first_of(" \t"))})
        hash = XXH3_64bits_withSeed(part.data(), part.size(), hash);
    return BranchId{hash};
}

void writeReply(const Request &request, const Endpoint &source, TransactionId transaction, const Answer &answer,
                TextBuffer &out)
{
    const HeaderLines &lines = *request.lines;
    (out << "SIP/2.0 ").padded(static_cast<std::uint32_t>(answer.status), 3) << ' ';
    out << (answer.reason.empty() ? reasonPhrase(answer.status) : answer.reason) << "\r\nVia: ";
    writeTopVia(request, source, out);
    const std::string_view firstLine = lines.vias.front();
    out << firstLine.substr(std::min(request.topVia.size(), firstLine.size())) << "\r\n";
    for (const std::string_view via : std::span(lines.vias).subspan(1))
        copyHeader("Via: ", via, out);
    copyHeader("From: ", lines.from, out);
    if (!lines.to.empty()) {
        out << "To: " << lines.to;
        if (!request.toHasTag && answer.status != SipStatus::Trying)
            (out << ";tag=").number(static_cast<std::uint64_t>(transaction), 16);
        out << "\r\n";
    }
    copyHeader("Call-ID: ", lines.callId, out);
    copyHeader("CSeq: ", lines.cseq, out);
    out << answer.headers << "Content-Length: 0\r\n\r\n";
}

void writeTrying(const Request &request, const Endpoint &source, TextBuffer &out)
{
    TextBuffer headers;
    copyHeader("Timestamp: ", timestampIn(request.query.sipMessage), headers); // RFC 3261 section 8.2.6.1.
    writeReply(request, source, {}, {SipStatus::Trying, headers.view()}, out);
}

std::string_view reasonPhrase(SipStatus status)
{
    using enum SipStatus;
    switch (status) {
    case Trying:
        return "Trying";
    case Ok:
        return "OK";
    case MultipleChoices:
        return "Multiple Choices";
    case MovedTemporarily:
        return "Moved Temporarily";
    case BadRequest:
        return "Bad Request";
    case Forbidden:
        return "Forbidden";
    case NotFound:
        return "Not Found";
    case Gone:
        return "Gone";
    case TemporarilyUnavailable:
        return "Temporarily Unavailable";
    case LoopDetected:
        return "Loop Detected";
    case MethodNotAllowed:
        return "Method Not Allowed";
    case UnsupportedUriScheme:
        return "Unsupported URI Scheme";
    case CallTransactionDoesNotExist:
        return "Call/Transaction Does Not Exist";
    case AddressIncomplete:
        return "Address Incomplete";
    case RequestTerminated:
        return "Request Terminated";
    case NotImplemented:
        return "Not Implemented";
    case ServiceUnavailable: // Not the RFC's phrase: this is the answer to a call that has no route.
        return "No Route to Destination";
    case VersionNotSupported:
        return "Version Not Supported";
    case MessageTooLarge:
        return "Message Too Large";
    }
    return {};
}

} // namespace slcr
