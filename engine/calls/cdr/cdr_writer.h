#pragma once

#include "common/system/thread.h"
#include "engine/calls/cdr/cdr_directory.h"

#include <atomic>
#include <deque>

namespace slcr {

class Alarms;

/// The thread that empties the workers' rings into the CDR files, and the watch kept on it.
class CdrWriter
{
public:
    using Clock = CdrDirectory::Clock;
    static constexpr std::chrono::seconds stallTime{3};

    /// Takes up the rings that an earlier run left in `ringDirectory`. Throws a Refusal if it cannot work.
    CdrWriter(CdrFileSettings files, QString ringDirectory, std::size_t ringBytes, Alarms &alarms,
              QString subject = {});

    /// A ring for one more worker. Call before start().
    CdrRing &takeRing();
    /// Called on the writer's thread with each run of lines, once they are in a file. Set before start().
    void setObserver(std::function<void(std::string_view)> observer) { m_observer = std::move(observer); }
    void start();

    /// Raises and clears the alarms that a stuck thread cannot raise itself. Call regularly from another thread.
    void watch(Clock::time_point now = Clock::now());
    /// Writes what is waiting and ends the thread. Returns false if the disk has not let it by `timeout`;
    /// the lines then stay in the rings for the next start.
    bool finish(std::chrono::milliseconds timeout);

    std::uint64_t lostLines() const;
    std::uint64_t waitingBytes() const;

private:
    void run(const std::stop_token &stop);
    void openRing();
    /// Returns true if it wrote a great deal, so that more is probably waiting.
    bool writeRound();

    CdrDirectory m_directory;
    QString m_ringDirectory;
    std::size_t m_ringBytes;
    Alarms &m_alarms;
    QString m_subject; ///< Keeps this writer's alarms apart from another's.
    std::deque<CdrRing> m_rings;
    std::size_t m_ringsTaken = 0;
    std::function<void(std::string_view)> m_observer = [](std::string_view) {};
    std::atomic<Clock::time_point> m_lastProgress = Clock::now();
    bool m_failing = false;
    bool m_stalled = false;
    std::uint64_t m_lostReported = 0;
    Clock::time_point m_lostReportedAt;
    Thread m_thread;
};

} // namespace slcr
