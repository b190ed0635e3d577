#include "engine/monitoring/line_queue.h"

#include <condition_variable>
#include <mutex>
#include <utility>

namespace slcr {

struct LineQueue::State {
    std::mutex mutex;
    std::condition_variable changed;
    std::vector<std::string> waiting;
    std::size_t waitingBytes = 0;
    std::uint64_t lost = 0;
    bool stopping = false;
    bool finished = false;

    void drainInto(const Sink &sink)
    {
        std::unique_lock lock(mutex);
        while (!stopping || !waiting.empty()) {
            changed.wait(lock, [&] { return stopping || !waiting.empty(); });
            const std::vector<std::string> lines = std::exchange(waiting, {});
            waitingBytes = 0;
            lock.unlock();
            const bool written = sink(lines);
            lock.lock();
            lost += written ? 0 : lines.size();
        }
        finished = true;
        changed.notify_all();
    }
};

LineQueue::LineQueue(Sink sink)
    : m_state(std::make_shared<State>()),
      m_thread([state = m_state, sink = std::move(sink)] { state->drainInto(sink); })
{}

LineQueue::~LineQueue()
{
    std::unique_lock lock(m_state->mutex);
    m_state->stopping = true;
    m_state->changed.notify_all();
    if (m_state->changed.wait_for(lock, std::chrono::seconds(5), [&] { return m_state->finished; }))
        m_thread.join();
    else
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
    m_state->changed.notify_all();
}

std::uint64_t LineQueue::lostLines() const
{
    const std::scoped_lock lock(m_state->mutex);
    return m_state->lost;
}

} // namespace slcr
