#include "engine/calls/cdr/cdr_ring.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/system/file_descriptor.h"
#include "common/values/assertion.h"
#include "common/values/timestamp.h"

#include <QFileInfo>

#include <fcntl.h>
#include <sys/mman.h>

#include <array>
#include <atomic>
#include <cstring>

namespace slcr {

namespace {

/// A multiple of every page size that Linux uses.
constexpr std::size_t ringPage = 64 * 1024;
constexpr std::array<char, 8> ringMagic{'S', 'L', 'C', 'R', 'R', 'I', 'N', 'G'};
constexpr std::uint64_t nothingAnnounced = ~std::uint64_t{0};

[[noreturn]] void refuseRing(const QString &path, int error)
{
    throw Refusal(QString("cannot set up the CDR buffer %1: %2").arg(path, systemErrorText(error)));
}

} // namespace

/// Positions count bytes since the ring was made, and never wrap.
struct CdrRing::Header {
    std::array<char, 8> magic = ringMagic;
    std::uint32_t version = formatVersion;
    std::uint64_t capacity = 0;

    alignas(64) std::atomic<std::uint64_t> head = 0;
    std::atomic<std::uint64_t> lost = 0;

    alignas(64) std::atomic<std::uint64_t> tail = 0;
    /// The announcement holds only while this equals `tail`, so one store both releases lines and ends it.
    std::atomic<std::uint64_t> announcedTail = nothingAnnounced;
    std::uint64_t announcedOffset = 0;
    std::array<char, 256> announcedFile{};
};

CdrRing::CdrRing(const QString &path, std::size_t capacity)
{
    capacity = (capacity + ringPage - 1) / ringPage * ringPage;
    if (!reopen(path, capacity))
        create(path, capacity);
    m_header->lost = 0;
}

CdrRing::~CdrRing()
{
    ::munmap(m_header, ringPage + 2 * m_capacity);
}

bool CdrRing::reopen(const QString &path, std::size_t wantedCapacity)
{
    const FileDescriptor file(::open(QFile::encodeName(path), O_RDWR | O_CLOEXEC));
    if (!file.isOpen() && errno != ENOENT)
        refuseRing(path, errno);
    if (!file.isOpen())
        return false;
    Header stored;
    const bool isRing = ::read(file.get(), &stored, sizeof stored) == sizeof stored && stored.magic == ringMagic;
    if (isRing && stored.version > formatVersion) {
        throw Refusal(QString("%1 has format version %2, from a later slcr; this one reads up to %3")
                          .arg(path)
                          .arg(stored.version)
                          .arg(formatVersion));
    }
    const bool isWhole = isRing && stored.capacity > 0 && stored.capacity % ringPage == 0 &&
                         static_cast<std::uint64_t>(QFileInfo(path).size()) == ringPage + stored.capacity &&
                         stored.tail <= stored.head && stored.head - stored.tail <= stored.capacity;
    if (!isWhole) {
        m_setAsideAs = path + ".damaged-" + toQString(fileNameTime(currentTime()));
        QFile::rename(path, m_setAsideAs);
        return false;
    }
    if (stored.head == stored.tail && stored.capacity != wantedCapacity)
        return false;
    map(path, file.get(), stored.capacity);
    return true;
}

void CdrRing::create(const QString &path, std::size_t capacity)
{
    const QByteArray draft = QFile::encodeName(path + ".new");
    const FileDescriptor file(::open(draft, O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0640));
    if (!file.isOpen())
        refuseRing(path, errno);
    // Without its blocks reserved, a store to the mapping would kill the process when the disk is full.
    if (const int error = ::posix_fallocate(file.get(), 0, static_cast<off_t>(ringPage + capacity)); error != 0) {
        ::unlink(draft);
        refuseRing(path, error);
    }
    map(path, file.get(), capacity);
    std::construct_at(m_header)->capacity = capacity;
    if (::rename(draft, QFile::encodeName(path)) != 0)
        refuseRing(path, errno);
}

// The lines are mapped twice, back to back, so that those that wrap around are still contiguous.
void CdrRing::map(const QString &path, int descriptor, std::size_t capacity)
{
    constexpr int access = PROT_READ | PROT_WRITE;
    auto *start = static_cast<char *>(::mmap(nullptr, ringPage + 2 * capacity, access, MAP_SHARED, descriptor, 0));
    if (start == MAP_FAILED || ::mmap(start + ringPage + capacity, capacity, access, MAP_SHARED | MAP_FIXED, descriptor,
                                      ringPage) == MAP_FAILED)
        refuseRing(path, errno);
    m_header = reinterpret_cast<Header *>(start);
    m_bytes = start + ringPage;
    m_capacity = capacity;
}

void CdrRing::append(std::string_view line)
{
    const std::uint64_t head = m_header->head.load(std::memory_order_relaxed);
    if (head + line.size() - m_header->tail.load(std::memory_order_acquire) > m_capacity) [[unlikely]] {
        m_header->lost.fetch_add(1, std::memory_order_relaxed);
        return;
    }
    char *room = m_bytes + head % m_capacity;
    line.copy(room, line.size());
    m_header->head.store(head + line.size(), std::memory_order_release);
    // The room of the next few lines was last touched a whole lap ago.
    for (const std::size_t ahead : {256U, 320U, 384U})
        __builtin_prefetch(room + ahead, 0, 0);
}

std::string_view CdrRing::waiting() const
{
    const std::uint64_t tail = m_header->tail;
    return {m_bytes + tail % m_capacity, m_header->head - tail};
}

void CdrRing::announce(const Destination &destination)
{
    m_header->announcedTail = nothingAnnounced;
    m_header->announcedOffset = destination.offset;
    m_header->announcedFile = {};
    destination.fileName.copy(m_header->announcedFile.data(), m_header->announcedFile.size() - 1);
    m_header->announcedTail = m_header->tail.load();
}

std::optional<CdrRing::Destination> CdrRing::announced() const
{
    if (m_header->announcedTail != m_header->tail)
        return std::nullopt;
    const auto &name = m_header->announcedFile;
    return Destination{{name.begin(), std::ranges::find(name, '\0')}, m_header->announcedOffset};
}

void CdrRing::release(std::size_t bytes)
{
    SLCR_ASSERT(bytes <= m_header->head - m_header->tail);
    m_header->tail += bytes;
    m_header->announcedTail = nothingAnnounced;
}

std::uint64_t CdrRing::lostLines() const
{
    return m_header->lost;
}

} // namespace slcr
