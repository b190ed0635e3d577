#pragma once

#include <QString>

#include <memory>
#include <optional>
#include <string_view>

namespace slcr {

/// Carries CDR lines from one worker to the writer, in a mapped file that outlives the process.
/// docs/storage.md has the file's layout.
///
/// It is a single-producer, single-consumer queue with no lock. Only the worker moves the head, and only the writer
/// moves the tail. The worker copies a line in and then stores the head with release, so the writer sees only whole
/// lines, and so does the next start after a crash. The writer moves the tail only once the lines are in a file, and
/// the worker loads it with acquire before it reuses their room. Positions never wrap, so head minus tail is always
/// what waits. The worker never waits for room: it counts the line as lost.
class CdrRing
{
public:
    static constexpr std::uint32_t formatVersion = 1;

    /// Where the oldest waiting line was about to be written.
    struct Destination {
        std::string fileName;
        std::uint64_t offset = 0;
    };

    /// Opens the ring with the lines that it holds, or makes an empty one of about `capacity` bytes.
    /// A damaged file is set aside. Throws a Refusal if there can be no ring, or if a later version made it.
    CdrRing(const QString &path, std::size_t capacity);
    ~CdrRing();
    Q_DISABLE_COPY_MOVE(CdrRing)

    /// Worker: adds a whole line, or counts it as lost if there is no room.
    void append(std::string_view line);

    /// Writer: the waiting lines, oldest first.
    std::string_view waiting() const;
    /// Writer: call before writing the waiting lines, so that a restart can tell how far that got.
    void announce(const Destination &destination);
    std::optional<Destination> announced() const;
    /// Writer: drops the first `bytes` of the waiting lines, and the announcement.
    void release(std::size_t bytes);

    std::uint64_t lostLines() const;
    /// Where a damaged file was moved to, if one was.
    const QString &setAsideAs() const { return m_setAsideAs; }

private:
    struct Header;

    bool reopen(const QString &path, std::size_t wantedCapacity);
    void create(const QString &path, std::size_t capacity);
    void map(const QString &path, int descriptor, std::size_t capacity);

    Header *m_header = nullptr;
    char *m_bytes = nullptr;
    std::size_t m_capacity = 0;
    QString m_setAsideAs;
};

} // namespace slcr
