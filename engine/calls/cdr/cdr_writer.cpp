#include "engine/calls/cdr/cdr_writer.h"

#include "common/schema/refusal.h"
#include "engine/monitoring/alarms.h"

#include <QFile>

namespace slcr {

namespace {

// Polling spares the workers a system call to wake the writer.
constexpr std::chrono::milliseconds pollInterval{10};
constexpr std::chrono::milliseconds retryInterval{200};

QString ringPath(const QString &directory, std::size_t index)
{
    return QString("%1/cdr-ring-%2").arg(directory, QString::number(index));
}

} // namespace

CdrWriter::CdrWriter(CdrFileSettings files, QString ringDirectory, std::size_t ringBytes, Alarms &alarms,
                     QString subject)
    : m_directory(std::move(files)),
      m_ringDirectory(std::move(ringDirectory)),
      m_ringBytes(ringBytes),
      m_alarms(alarms),
      m_subject(std::move(subject))
{
    while (QFile::exists(ringPath(m_ringDirectory, m_rings.size())))
        openRing();
}

void CdrWriter::openRing()
{
    CdrRing &ring = m_rings.emplace_back(ringPath(m_ringDirectory, m_rings.size()), m_ringBytes);
    if (!ring.setAsideAs().isEmpty())
        m_alarms.raise(Alarm::CdrsLost, "a damaged buffer was set aside as " + ring.setAsideAs());
    m_directory.recover(ring);
}

CdrRing &CdrWriter::takeRing()
{
    if (m_ringsTaken == m_rings.size())
        openRing();
    return m_rings[m_ringsTaken++];
}

void CdrWriter::start()
{
    m_thread.start("cdr-writer", std::bind_front(&CdrWriter::run, this));
}

void CdrWriter::run(const std::stop_token &stop)
{
    while (!stop.stop_requested()) {
        if (!writeRound())
            Thread::sleep(stop, m_failing ? retryInterval : pollInterval);
    }
    do
        writeRound();
    while (!m_failing && waitingBytes() > 0);
    m_directory.syncAndClose();
}

bool CdrWriter::writeRound()
{
    const Clock::time_point now = Clock::now();
    m_lastProgress = now;
    m_directory.closeIfOld(now);
    bool isBehind = false;
    try {
        for (CdrRing &ring : m_rings) {
            const std::size_t waiting = ring.waiting().size();
            if (waiting == 0)
                continue;
            m_directory.writeFrom(ring, now, [&](std::string_view lines) {
                isBehind = isBehind || lines.size() < waiting;
                m_observer(lines);
            });
        }
        if (std::exchange(m_failing, false))
            m_alarms.clear(Alarm::CdrWriteFailed, m_subject);
    } catch (const Refusal &refusal) {
        if (!std::exchange(m_failing, true))
            m_alarms.raise(Alarm::CdrWriteFailed, refusal.message(), m_subject);
        return false;
    }
    return isBehind;
}

void CdrWriter::watch(Clock::time_point now)
{
    const bool stalled = m_thread.isRunning() && now - m_lastProgress.load() > stallTime;
    if (stalled && !m_stalled)
        m_alarms.raise(Alarm::CdrWriteStalled, QString("no write has finished for %1 s").arg(stallTime.count()),
                       m_subject);
    else if (!stalled && m_stalled)
        m_alarms.clear(Alarm::CdrWriteStalled, m_subject);
    m_stalled = stalled;

    const std::uint64_t lost = lostLines();
    const bool isDue = m_lostReported == 0 || m_thread.isStopping() || !m_thread.isRunning() ||
                       now - m_lostReportedAt >= Alarms::repeatInterval;
    if (lost > m_lostReported && isDue) {
        m_alarms.raise(Alarm::CdrsLost, QString("%1 CDRs lost since the start").arg(lost), m_subject);
        m_lostReported = lost;
        m_lostReportedAt = now;
    }
}

bool CdrWriter::finish(std::chrono::milliseconds timeout)
{
    const bool finished = m_thread.stopWithin(timeout);
    watch();
    return finished;
}

std::uint64_t CdrWriter::lostLines() const
{
    std::uint64_t lost = 0;
    for (const CdrRing &ring : m_rings)
        lost += ring.lostLines();
    return lost;
}

std::uint64_t CdrWriter::waitingBytes() const
{
    std::uint64_t bytes = 0;
    for (const CdrRing &ring : m_rings)
        bytes += ring.waiting().size();
    return bytes;
}

} // namespace slcr
