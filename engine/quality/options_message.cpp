#include "engine/quality/options_message.h"

#include "common/values/ascii.h"
#include "engine/sip/header_lines.h"

#include <QUuid>

namespace slcr {

namespace {

constexpr std::string_view branchCookie = "z9hG4bK";

} // namespace

std::string newProbeBranch()
{
    return std::string(branchCookie) + QUuid::createUuid().toString(QUuid::Id128).toStdString();
}

std::string optionsRequest(const std::string &host, const Endpoint &local, const std::string &branch)
{
    const std::string self = local.toString();
    const std::string token = branch.substr(branchCookie.size());
    std::string request;
    for (const std::string &line : std::initializer_list<std::string>{
             "OPTIONS sip:" + host + " SIP/2.0", "Via: SIP/2.0/UDP " + self + ";branch=" + branch + ";rport",
             "Max-Forwards: 70", "From: <sip:slcr@" + self + ">;tag=" + token.substr(0, 8), "To: <sip:" + host + ">",
             "Call-ID: " + token, "CSeq: 1 OPTIONS", "Contact: <sip:slcr@" + self + ">", "Accept: application/sdp",
             "Content-Length: 0", ""})
        request += line + "\r\n";
    return request;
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
