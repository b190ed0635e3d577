// slcr-floor: the least that a UDP redirect server can do, to show what the kernel alone costs.

#include "parse_number.h"
#include "udp.h"

#include <iostream>

namespace slcr::bench {
namespace {

constexpr std::size_t batchSize = 64;
constexpr std::string_view statusLine = "SIP/2.0 300 Multiple Choices";
constexpr std::string_view eightContacts =
    "\r\nContact: <sip:13034241234@198.51.100.10>;q=0.99,<sip:13034241234@198.51.100.11>;q=0.98,"
    "<sip:13034241234@198.51.100.12>;q=0.97,<sip:13034241234@198.51.100.13>;q=0.96,"
    "<sip:13034241234@198.51.100.14>;q=0.95,<sip:13034241234@198.51.100.15>;q=0.94,"
    "<sip:13034241234@198.51.100.16>;q=0.93,<sip:13034241234@198.51.100.17>;q=0.92"
    "\r\nContent-Length: 0\r\n\r\n";

// slcr-load writes the headers that a reply must repeat first, and Contact next.
std::string_view headersToRepeat(std::string_view request)
{
    const std::string_view head = request.substr(0, request.find("\r\nContact:"));
    return head.substr(std::min(head.find('\r'), head.size()));
}

[[noreturn]] void serve(std::uint16_t port)
{
    const LoopbackSocket socket(port);
    Inbox inbox(batchSize);
    Outbox outbox(batchSize);
    for (;;) {
        const std::size_t count = inbox.receive(socket, MSG_WAITFORONE);
        for (std::size_t index = 0; index < count; ++index) {
            const std::string_view request = inbox.text(index);
            if (!request.starts_with("ACK "))
                outbox.add(inbox.source(index))
                    .append(statusLine)
                    .append(headersToRepeat(request))
                    .append(eightContacts);
        }
        outbox.send(socket);
    }
}

} // namespace
} // namespace slcr::bench

int main(int argc, char **argv)
{
    using namespace slcr::bench;
    if (argc != 2) {
        std::cerr << "Usage: slcr-floor PORT\n";
        return 2;
    }
    try {
        serve(parseNumber<std::uint16_t>(argv[1]));
    } catch (const std::exception &error) {
        std::cerr << "slcr-floor: " << error.what() << '\n';
        return 1;
    }
}
