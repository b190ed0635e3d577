#include "engine/monitoring/line_queue.h"

#include <condition_variable>
#include <mutex>
#include <utility>

namespace slcr {

struct LineQueue::State {
    std::mutex mutex;
    std::condition_variable_any hasLines;
    std::vector<std::string> waiting;
    std::size_t waitingBytes = 0;
    std::uint64_t lost = 0;

    void drainInto(const Sink &sink, const std::stop_token &stop)
    {
        std::unique_lock lock(mutex);
        while (hasLines.wait(lock, stop, [&] { return !waiting.empty(); })) {
            const std::vector<std::string> lines = std::exchange(waiting, {});
            waitingBytes = 0;
            lock.unlock();
            const bool written = sink(lines);
            lock.lock();
            lost += written ? 0 : lines.size();
        }
    }
};

LineQueue::LineQueue(Sink sink) : m_state(std::make_shared<State>())
{
    m_thread.start("line-writer", [state = m_state, sink = std::move(sink)](const std::stop_token &stop) {
        state->drainInto(sink, stop);
    });
}

LineQueue::~LineQueue()
{
    if (!m_thread.stopWithin(std::chrono::seconds(5)))
        m_thread.detach();
}

void LineQueue::push(std::string line)
{
    const std::scoped_lock lock(m_state->mutex);
    if (m_state->waitingBytes + line.size() > maxWaitingBytes) {
        ++m_state->lost;
        return;
    }
    m_state->waitingBytes += line.size();
    m_state->waiting.push_back(std::move(line));
    m_state->hasLines.notify_one();
}

std::uint64_t LineQueue::lostLines() const
{
    const std::scoped_lock lock(m_state->mutex);
    return m_state->lost;
}

} // namespace slcr
