#pragma once

#include "common/values/ip_address.h"
#include "common/values/timestamp.h"

#include <functional>
#include <span>

namespace slcr {

struct WaitResults;

/// Sends a reply from any thread. Only UDP heeds the port.
using LateReply = std::function<void(std::string_view reply, std::uint16_t port)>;

/// The way back to the sender of the current message.
class ReturnPath
{
public:
    virtual ~ReturnPath() = default;
    virtual LateReply forLater() const = 0;
};

/// One message as it came off a socket.
struct Arrival {
    std::span<char> message;
    Endpoint source;
    Timestamp time;
    /// The message is only the start of one that is past the size limit.
    bool isTooLarge = false;
    bool isOverTcp = false;
    const ReturnPath *returnPath = nullptr;
    /// Set if the message came earlier, and has waited for these.
    const WaitResults *waitResults = nullptr;
};

} // namespace slcr
