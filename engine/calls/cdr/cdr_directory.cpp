#include "engine/calls/cdr/cdr_directory.h"

#include "common/records/cdr_format.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"

#include <QDir>

#include <fcntl.h>
#include <sys/stat.h>

#include <set>

namespace slcr {

namespace {

/// Keeps one busy ring from starving the others.
constexpr std::uint64_t maxWriteBytes = 1024 * 1024;

/// The whole lines within the first `bytes` of `text`.
std::string_view wholeLines(std::string_view text, std::size_t bytes)
{
    return text.substr(0, text.substr(0, bytes).rfind('\n') + 1);
}

} // namespace

CdrDirectory::CdrDirectory(CdrFileSettings settings) : m_settings(std::move(settings))
{
    QDir().mkpath(m_settings.directory);
    if (::access(QFile::encodeName(m_settings.directory + "/."), W_OK) != 0)
        throw Refusal(QString("cannot write CDRs in %1 (<main><cdr><directory>): %2")
                          .arg(m_settings.directory, systemErrorText()));
}

void CdrDirectory::recover(CdrRing &ring) const
{
    const auto destination = ring.announced();
    if (!destination)
        return;
    std::size_t finished = 0;
    QFile file(m_settings.directory + '/' + toQString(destination->fileName));
    if (file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) &&
        file.seek(static_cast<qint64>(destination->offset))) {
        const QByteArray written = file.read(static_cast<qint64>(ring.waiting().size()));
        if (!written.isEmpty() && ring.waiting().starts_with(viewOf(written))) {
            finished = wholeLines(viewOf(written), viewOf(written).size()).size();
            file.resize(static_cast<qint64>(destination->offset) + static_cast<qint64>(finished));
        }
    }
    ring.release(finished);
}

void CdrDirectory::writeFrom(CdrRing &ring, Clock::time_point now,
                             const std::function<void(std::string_view)> &beforeRelease)
{
    const std::string_view waiting = ring.waiting();
    const std::size_t firstLine = std::min(waiting.find('\n'), waiting.size() - 1) + 1;
    closeIfOld(now);
    if (!isStillThere() || (m_fileSize > 0 && m_fileSize + firstLine > m_settings.maxBytes))
        openNext(now);

    // A line that is larger than a whole file may be gets a file to itself.
    std::string_view lines = wholeLines(waiting, std::min(m_settings.maxBytes - m_fileSize, maxWriteBytes));
    if (lines.empty())
        lines = waiting.substr(0, firstLine);
    ring.announce({m_fileName, m_fileSize});
    if (!m_file.writeAll(lines)) {
        const QString cause = systemErrorText();
        recover(ring);
        struct stat status{};
        m_fileSize = ::fstat(m_file.get(), &status) == 0 ? static_cast<std::uint64_t>(status.st_size) : m_fileSize;
        throw Refusal(QString("%1/%2: %3").arg(m_settings.directory, toQString(m_fileName), cause));
    }
    m_fileSize += lines.size();
    beforeRelease(lines);
    ring.release(lines.size());
}

// An empty file is kept, or a full disk would leave a trail of them.
void CdrDirectory::closeIfOld(Clock::time_point now)
{
    if (m_fileSize > 0 && now - m_openedAt >= m_settings.maxAge)
        m_file = {};
}

void CdrDirectory::syncAndClose()
{
    if (m_file.isOpen())
        ::fdatasync(m_file.get());
    m_file = {};
}

/// A collector may have moved, deleted or emptied the file; lines written to it then could be lost.
bool CdrDirectory::isStillThere() const
{
    struct stat opened{};
    struct stat named{};
    return m_file.isOpen() && ::fstat(m_file.get(), &opened) == 0 &&
           ::stat(QFile::encodeName(m_settings.directory + '/' + toQString(m_fileName)), &named) == 0 &&
           opened.st_ino == named.st_ino && static_cast<std::uint64_t>(named.st_size) == m_fileSize;
}

void CdrDirectory::openNext(Clock::time_point now)
{
    m_file = {};
    m_fileSize = 0;
    m_openedAt = now;
    QDir().mkpath(m_settings.directory);
    // Another engine on this host may take a number between the listing and the open.
    constexpr int attempts = 10;
    for (int attempt = 1; !m_file.isOpen(); ++attempt) {
        m_fileName = CdrFileName{m_settings.host, m_settings.aspId, nextSequence()}.toString();
        const QByteArray path = QFile::encodeName(m_settings.directory + '/' + toQString(m_fileName));
        m_file = FileDescriptor(::open(path, O_WRONLY | O_CREAT | O_EXCL | O_APPEND | O_CLOEXEC, 0640));
        if (const int error = errno; !m_file.isOpen() && (error != EEXIST || attempt == attempts))
            throw Refusal(QString("%1: %2").arg(QFile::decodeName(path), systemErrorText(error)));
    }
}

std::uint32_t CdrDirectory::nextSequence() const
{
    std::set<std::uint32_t> used;
    for (const QString &entry : QDir(m_settings.directory).entryList(QDir::Files, QDir::Unsorted)) {
        // A compressed file still holds its number.
        const std::string name = entry.left(entry.indexOf('.', entry.lastIndexOf('_'))).toStdString();
        const auto parsed = CdrFileName::parse(name);
        if (parsed && parsed->host == m_settings.host && parsed->aspId == m_settings.aspId)
            used.insert(parsed->sequence);
    }
    std::uint32_t sequence = used.empty() ? 1 : *used.rbegin() % CdrFileName::lastSequence + 1;
    while (used.contains(sequence) && sequence < CdrFileName::lastSequence)
        ++sequence;
    return sequence;
}

} // namespace slcr
