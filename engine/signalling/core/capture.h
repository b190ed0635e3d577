#pragma once

#include "common/values/ip_address.h"
#include "common/values/signalling_protocol.h"
#include "engine/monitoring/line_queue.h"

#include <QString>

#include <atomic>
#include <mutex>
#include <optional>

namespace slcr {

/// Writes the messages that pass into a pcap file, under made-up IP and transport headers.
/// Thread-safe; adding never waits for the disk.
class Capture
{
public:
    struct Request {
        QString path;
        std::optional<SignallingProtocol> only;
        std::uint64_t maxBytes = 0;
    };
    struct Summary {
        QString path = {};
        std::uint64_t packets = 0;
        std::uint64_t bytes = 0;
        std::uint64_t lost = 0;
        bool isFull = false;
    };

    /// These two throw a Refusal.
    void start(const Request &request);
    Summary stop();

    bool wants(SignallingProtocol protocol) const
    {
        return m_takes[static_cast<std::size_t>(protocol)].load(std::memory_order_relaxed);
    }
    void addUdp(const Endpoint &from, const Endpoint &to, std::string_view payload);
    void addSctp(const Endpoint &from, const Endpoint &to, std::uint16_t stream, std::uint32_t payloadProtocol,
                 std::string_view payload);

private:
    void add(const std::string &packet);

    ByProtocol<std::atomic<bool>> m_takes{};
    std::atomic<std::uint32_t> m_chunks = 0;
    std::mutex m_mutex;
    std::unique_ptr<LineQueue> m_queue;
    Summary m_summary;
    std::uint64_t m_maxBytes = 0;
};

} // namespace slcr
