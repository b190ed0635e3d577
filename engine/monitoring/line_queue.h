#pragma once

#include "common/system/thread.h"

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace slcr {

/// Hands lines to a thread of its own, so that whoever reports never waits for a disk or for syslog.
class LineQueue
{
public:
    static constexpr std::size_t maxWaitingBytes = 16 * 1024 * 1024;

    /// Returns false if the lines were lost. It may outlive the queue, so it must own what it uses.
    using Sink = std::function<bool(const std::vector<std::string> &lines)>;

    explicit LineQueue(Sink sink);
    /// Waits for the sink to finish, but gives up on one that is stuck.
    ~LineQueue();
    LineQueue(const LineQueue &) = delete;
    LineQueue &operator=(const LineQueue &) = delete;

    void push(std::string line);
    std::uint64_t lostLines() const;

private:
    struct State;
    std::shared_ptr<State> m_state;
    Thread m_thread;
};

} // namespace slcr
