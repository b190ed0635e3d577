#pragma once

#include "common/system/file_descriptor.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slcr {

/// A CDR file as it was when the directory was listed. What is appended later belongs to the next search.
struct CdrFile {
    /// Small enough to be scanned while it is still in the processor's cache.
    static constexpr std::uint64_t chunkBytes = 256 * 1024;

    std::string path;
    std::uint64_t inode = 0;
    std::uint64_t size = 0;
    std::int64_t changedNanoseconds = 0;

    std::size_t chunkCount() const { return (size + chunkBytes - 1) / chunkBytes; }

    bool operator==(const CdrFile &) const = default;
};

/// Those of the directory, then those of its `ss7` folder, each in the order of their names. A directory that does not
/// exist has none.
std::vector<CdrFile> listCdrFiles(const QString &directory);

/// Reads by copying, because a mapped file that a collector empties would kill the process.
class ChunkReader
{
public:
    /// The bytes that may be read past the end of a chunk's text.
    static constexpr std::size_t padding = 2048;

    /// The whole lines that begin in the chunk, valid until the next call; none if the file has gone or was replaced.
    /// `file` must outlive the reader. Throws a Refusal if it is there but cannot be read.
    std::string_view read(const CdrFile &file, std::size_t chunk);
    /// Whether the last read found its file.
    bool isOpen() const { return m_descriptor.isOpen(); }

private:
    void open(const CdrFile &file);
    std::string_view fill(std::uint64_t offset, std::size_t bytes);

    const CdrFile *m_file = nullptr;
    FileDescriptor m_descriptor;
    std::vector<char> m_buffer;
};

} // namespace slcr
