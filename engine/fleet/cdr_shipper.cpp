#include "engine/fleet/cdr_shipper.h"

#include <QFileInfo>

#include <fcntl.h>

namespace slcr {

namespace {

constexpr std::size_t shippingBatchBytes = std::size_t{1} << 20;
constexpr std::size_t fileIdentityBytes = 4096;

std::string_view readAt(const FileDescriptor &file, std::uint64_t offset, std::size_t most, std::string &buffer)
{
    buffer.resize(shippingBatchBytes);
    const ssize_t size = ::pread(file.get(), buffer.data(), most, static_cast<off_t>(offset));
    if (size < 0)
        throw Refusal("cannot read a CDR file: " + systemErrorText());
    return {buffer.data(), static_cast<std::size_t>(size)};
}

} // namespace

CdrShipper::CdrShipper(const FleetSettings &settings, QString directory, std::chrono::days retention, Alarms &alarms)
    : m_node(settings.node.toStdString()),
      m_directory(std::move(directory)),
      m_retention(retention),
      m_alarms(alarms),
      m_task(settings, {.interval = std::chrono::milliseconds(500),
                        .step = [this](FleetDatabase &database) { shipAll(database); },
                        // Another server may have less than the last one did.
                        .onConnection = [this](FleetDatabase &) { m_finished.clear(); },
                        .report = [this](const std::exception *failure) { report(failure); },
                        .farewell = std::chrono::seconds(5)})
{}

Timestamp CdrShipper::oldestKept() const
{
    return m_retention.count() == 0 ? Timestamp() : currentTime() - m_retention;
}

void CdrShipper::shipAll(FleetDatabase &database)
{
    std::map<std::string, CdrFile> finished;
    std::vector<CdrFile> waiting;
    std::uint64_t waitingBytes = 0;
    for (const CdrFile &file : listCdrFiles(m_directory)) {
        const auto known = m_finished.find(file.path);
        if (known == m_finished.end() || known->second != file) {
            waiting.push_back(file);
            waitingBytes += file.size - (known == m_finished.end() ? 0 : std::min(known->second.size, file.size));
        }
        finished[file.path] = file;
    }
    m_unshippedBytes = waitingBytes;
    for (const CdrFile &file : waiting)
        ship(database, file);
    m_finished = std::move(finished);
    m_unshippedBytes = 0;
    if (const auto now = std::chrono::steady_clock::now(); m_retention.count() > 0 && now >= m_nextPruning) {
        dropCdrsBefore(database, oldestKept());
        m_nextPruning = now + std::chrono::minutes(10);
    }
}

void CdrShipper::ship(FleetDatabase &database, const CdrFile &file)
{
    const FileDescriptor descriptor(::open(file.path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!descriptor.isOpen() && errno != ENOENT)
        throw Refusal(QString("cannot read %1: %2").arg(toQString(file.path), systemErrorText()));
    if (!descriptor.isOpen())
        return;
    // A name comes round again once a collector has taken its file, but the first line's time and call never do.
    const std::string_view head = readAt(descriptor, 0, fileIdentityBytes, m_text);
    if (head.find('\n') == std::string_view::npos && head.size() < fileIdentityBytes)
        return;
    const QString key = QFileInfo(toQString(file.path)).fileName() + ' ' + checksumOf(head.substr(0, head.find('\n')));
    qint64 offset = database.run("SELECT bytes FROM shipped WHERE file = $1", {key}).integer();
    while (std::cmp_less(offset, file.size)) {
        std::string_view lines = readAt(descriptor, static_cast<std::uint64_t>(offset), shippingBatchBytes, m_text);
        if (const std::size_t end = lines.rfind('\n') + 1; end > 0 || lines.size() < shippingBatchBytes)
            lines = lines.substr(0, end);
        if (lines.empty())
            return;
        m_rows.assign(lines, m_node, oldestKept());
        m_rows.createPartitions(database);
        const qint64 next = offset + std::ssize(lines);
        database.atomically(std::chrono::seconds(30), [&](Journal &) {
            if (database
                    .run("INSERT INTO shipped VALUES ($1, $3, now()) ON CONFLICT (file) DO UPDATE SET bytes = $3, "
                         "time = now() WHERE shipped.bytes = $2",
                         {key, offset, next})
                    .affected() == 0)
                throw Refusal("another engine is shipping " + toQString(file.path));
            m_rows.copyInto(database);
        });
        offset = next;
    }
}

// A single failure is what any restart of the database looks like.
void CdrShipper::report(const std::exception *failure)
{
    constexpr int failuresForAlarm = 4;
    if (failure && ++m_failures == failuresForAlarm)
        m_alarms.raise(Alarm::CdrsNotShipped, failure->what());
    else if (!failure && std::exchange(m_failures, 0) >= failuresForAlarm)
        m_alarms.clear(Alarm::CdrsNotShipped);
}

} // namespace slcr
