#include "engine/signalling/probes/options_message.h"

#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"
#include "engine/signalling/sip/header_lines.h"

#include <QUuid>

namespace slcr {

namespace {

constexpr std::string_view magicCookie = "z9hG4bK"; ///< RFC 3261 section 8.1.1.7.

} // namespace

std::string newProbeBranch()
{
    return std::string(magicCookie) + QUuid::createUuid().toString(QUuid::Id128).toStdString();
}

std::string optionsRequest(SipGateway gateway, const Endpoint &local, const std::string &branch)
{
    const std::string token = branch.substr(magicCookie.size());
    // The URI has no user, so user=phone is left out; and To takes no transport: RFC 3261 section 19.1.1.
    const bool isTcp = gateway.transport() == SipTransport::Tcp;
    return QString("OPTIONS sip:%1%6 SIP/2.0\r\n"
                   "Via: SIP/2.0/%5 %2;branch=%3;rport\r\n"
                   "Max-Forwards: 70\r\n"
                   "From: <sip:slcr@%2>;tag=%4\r\n"
                   "To: <sip:%1>\r\n"
                   "Call-ID: %4\r\n"
                   "CSeq: 1 OPTIONS\r\n"
                   "Contact: <sip:slcr@%2%6>\r\n"
                   "Accept: application/sdp\r\n"
                   "Content-Length: 0\r\n\r\n")
        .arg(toQString(gateway.authority()), toQString(local.toString()), toQString(branch), toQString(token),
             QString(isTcp ? "TCP" : "UDP"), QString(isTcp ? ";transport=tcp" : ""))
        .toStdString();
}

std::optional<ProbeReply> ProbeReply::parse(std::span<char> datagram)
{
    HeaderLines lines;
    lines.scan(datagram);
    std::string_view start = lines.startLine;
    if (!ascii::equalsIgnoringCase(ascii::takeUntil(start, ' '), "SIP/2.0") || lines.vias.empty())
        return std::nullopt;
    const int status = ascii::toNumber<int>(ascii::trimmed(ascii::takeUntil(start, ' '))).value_or(0);
    if (status < 200 || status > 699)
        return std::nullopt;
    for (std::string_view via = takeItem(lines.vias.front(), ','); !via.empty();) {
        std::string_view parameter = takeItem(via, ';');
        if (ascii::equalsIgnoringCase(ascii::trimmed(ascii::takeUntil(parameter, '=')), "branch"))
            return ProbeReply{std::string(ascii::trimmed(parameter)), status};
    }
    return std::nullopt;
}

} // namespace slcr
