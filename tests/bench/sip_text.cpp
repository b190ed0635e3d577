#include "sip_text.h"

#include "take_until.h"

#include <charconv>

namespace slcr::bench {
namespace {

constexpr std::string_view sessionDescription = "v=0\r\n"
                                                "o=user1 53655765 2353687637 IN IP4 127.0.0.1\r\n"
                                                "s=-\r\n"
                                                "c=IN IP4 127.0.0.1\r\n"
                                                "t=0 0\r\n"
                                                "m=audio 6000 RTP/AVP 0\r\n"
                                                "a=rtpmap:0 PCMU/8000\r\n";

template <typename... Pieces>
void append(std::string &out, const Pieces &...pieces)
{
    (out.append(pieces), ...);
}

// Knows only the usual spelling of a header, which is all that the servers under test write.
std::string_view headerValue(std::string_view message, std::string_view lineStart)
{
    const std::size_t position = message.find(lineStart);
    if (position == std::string_view::npos)
        return {};
    message.remove_prefix(position + lineStart.size());
    return takeUntil(message, '\r');
}

} // namespace

RequestWriter::RequestWriter(std::uint16_t localPort, std::uint16_t serverPort)
    : m_local("127.0.0.1:" + std::to_string(localPort)), m_server("127.0.0.1:" + std::to_string(serverPort))
{
    append(m_inviteEnd, "\r\nMax-Forwards: 70\r\nSubject: Performance Test\r\nContent-Type: application/sdp",
           "\r\nContent-Length: ", std::to_string(sessionDescription.size()), "\r\n\r\n", sessionDescription);
}

void RequestWriter::writeInvite(std::string &out, const Query &query, std::string_view callId) const
{
    writeThroughFrom(out, "INVITE", query, callId);
    append(out, "\r\nTo: <sip:", query.trunkGroup, "#", query.called, "@", m_server, ">");
    append(out, "\r\nCall-ID: ", callId, "\r\nCSeq: 1 INVITE");
    append(out, "\r\nContact: sip:", query.calling, "@", m_local, m_inviteEnd);
}

void RequestWriter::writeAck(std::string &out, const Query &query, std::string_view callId,
                             std::string_view reply) const
{
    writeThroughFrom(out, "ACK", query, callId);
    append(out, "\r\nTo: ", headerValue(reply, "\nTo: "));
    append(out, "\r\nCall-ID: ", callId, "\r\nCSeq: 1 ACK\r\nMax-Forwards: 70\r\nContent-Length: 0\r\n\r\n");
}

void RequestWriter::writeThroughFrom(std::string &out, std::string_view method, const Query &query,
                                     std::string_view callId) const
{
    append(out, method, " sip:", query.trunkGroup, "#", query.called);
    if (!query.routingNumber.empty())
        append(out, ";npdi;rn=", query.routingNumber);
    append(out, "@", m_server, " SIP/2.0");
    append(out, "\r\nVia: SIP/2.0/UDP ", m_local, ";branch=z9hG4bK-", callId);
    append(out, "\r\nFrom: load <sip:", query.calling, "@", m_local, ">;tag=1");
}

int statusCode(std::string_view reply)
{
    int status = 0;
    if (takeUntil(reply, ' ') == "SIP/2.0")
        std::from_chars(reply.begin(), reply.end(), status);
    return status;
}

std::string_view callIdOf(std::string_view reply)
{
    return headerValue(reply, "\nCall-ID: ");
}

bool contactsBeginWith(std::string_view reply, std::string_view hosts)
{
    std::string_view contacts = headerValue(reply, "\nContact: ");
    while (!hosts.empty()) {
        takeUntil(contacts, '@');
        if (takeUntil(contacts, '>') != takeUntil(hosts, ' '))
            return false;
    }
    return true;
}

} // namespace slcr::bench
