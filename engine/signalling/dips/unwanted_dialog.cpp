#include "engine/signalling/dips/unwanted_dialog.h"

#include "common/values/ascii.h"
#include "engine/signalling/sip/header_lines.h"

namespace slcr {

namespace {

/// Up to any CR or NUL, since it is copied into a request.
std::string_view takeCleanLine(std::string_view &text)
{
    const std::string_view line = ascii::takeUntil(text, '\n');
    return line.substr(0, line.find_first_of(std::string_view("\r\0", 2)));
}

} // namespace

std::string routeLinesFor(std::string_view headers)
{
    std::string lines;
    while (!headers.empty()) {
        std::string_view values = takeCleanLine(headers);
        if (!ascii::equalsIgnoringCase(ascii::trimmed(ascii::takeUntil(values, ':')), "Record-Route"))
            continue;
        while (!values.empty()) {
            if (const std::string_view route = takeItem(values, ','); !route.empty())
                lines.insert(0, "Route: " + std::string(route) + "\r\n");
        }
    }
    return lines;
}

std::string sdpRejecting(std::string_view body, const IpAddress &local)
{
    if (!body.starts_with("v=0"))
        return {};
    const std::string address = (local.isV4() ? "IN IP4 " : "IN IP6 ") + local.toString() + "\r\n";
    std::string answer = "v=0\r\no=- 0 0 " + address + "s=-\r\nc=" + address + "t=0 0\r\n";
    while (!body.empty()) {
        std::string_view line = takeCleanLine(body);
        if (!line.starts_with("m="))
            continue;
        answer += ascii::takeUntil(line, ' ');
        ascii::takeUntil(line, ' '); // The port.
        answer.append(" 0 ").append(line).append("\r\n");
    }
    return answer;
}

} // namespace slcr
