#include "engine/calls/search/cdr_chunks.h"

#include "common/records/cdr_format.h"
#include "common/schema/refusal.h"

#include <QDir>

#include <fcntl.h>
#include <sys/stat.h>

namespace slcr {

namespace {

// How far past its chunk the last line is followed: at first, and at most.
constexpr std::size_t usualOverhang = 1024;
constexpr std::size_t longestOverhang = 1024 * 1024;

[[noreturn]] void refuseUnreadable(const std::string &path)
{
    const QString cause = systemErrorText();
    throw Refusal(QString("cannot read CDRs in %1: %2").arg(QFile::decodeName(path.c_str()), cause));
}

void addCdrFiles(std::vector<CdrFile> &files, const QString &directory)
{
    const std::string folder = QFile::encodeName(directory).toStdString();
    if (::access(folder.c_str(), R_OK | X_OK) != 0) {
        if (errno == ENOENT)
            return;
        refuseUnreadable(folder);
    }
    for (const QString &entry : QDir(directory).entryList(QDir::Files, QDir::Name)) {
        const std::string name = QFile::encodeName(entry).toStdString();
        std::string path = folder + '/';
        path += name;
        struct stat status{};
        if (CdrFileName::parse(name) && ::stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode))
            files.push_back({std::move(path), status.st_ino, static_cast<std::uint64_t>(status.st_size),
                             status.st_ctim.tv_sec * 1'000'000'000 + status.st_ctim.tv_nsec});
    }
}

} // namespace

std::vector<CdrFile> listCdrFiles(const QString &directory)
{
    std::vector<CdrFile> files;
    addCdrFiles(files, directory);
    if (const QString ss7Folder = directory + "/ss7"; !directory.isEmpty() && QFileInfo(ss7Folder).isDir())
        addCdrFiles(files, ss7Folder);
    return files;
}

std::string_view ChunkReader::read(const CdrFile &file, std::size_t chunk)
{
    if (m_file != &file)
        open(file);
    if (!m_descriptor.isOpen())
        return {};

    // The byte before the chunk tells whether a line begins with it.
    const std::size_t lead = chunk > 0 ? 1 : 0;
    const std::uint64_t offset = chunk * CdrFile::chunkBytes - lead;
    const std::size_t span = lead + CdrFile::chunkBytes;
    std::string_view text = fill(offset, span + usualOverhang);
    const std::size_t previousEnd = text.substr(0, span - 1).find('\n');
    if (lead > 0 && previousEnd == std::string_view::npos)
        return {};
    if (text.size() == span + usualOverhang && text.find('\n', span - 1) == std::string_view::npos)
        text = fill(offset, span + longestOverhang);

    const std::size_t lastEnd = text.find('\n', span - 1);
    text = text.substr(0, (lastEnd != std::string_view::npos ? lastEnd : text.rfind('\n')) + 1);
    return text.substr(lead > 0 ? std::min(previousEnd + 1, text.size()) : 0);
}

void ChunkReader::open(const CdrFile &file)
{
    m_file = &file;
    // Not blocking, in case the name has passed to a pipe.
    const int descriptor = ::open(file.path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0 && errno != ENOENT && errno != ESTALE)
        refuseUnreadable(file.path);
    m_descriptor = FileDescriptor(descriptor);
    struct stat status{};
    if (descriptor >= 0 &&
        (::fstat(descriptor, &status) != 0 || status.st_ino != file.inode || !S_ISREG(status.st_mode)))
        m_descriptor = {};
}

std::string_view ChunkReader::fill(std::uint64_t offset, std::size_t bytes)
{
    // The kernel copies fastest when the source and the destination are aligned alike.
    constexpr std::size_t cacheLine = 64;
    bytes = std::min<std::uint64_t>(bytes, m_file->size - offset);
    m_buffer.resize(std::max(m_buffer.size(), cacheLine + bytes + padding));
    char *const first = m_buffer.data() + (offset - reinterpret_cast<std::uintptr_t>(m_buffer.data())) % cacheLine;

    std::size_t filled = 0;
    while (filled < bytes) {
        const ssize_t count =
            ::pread(m_descriptor.get(), first + filled, bytes - filled, static_cast<off_t>(offset + filled));
        if (count > 0)
            filled += static_cast<std::size_t>(count);
        else if (count == 0 || errno == ESTALE)
            break;
        else if (errno != EINTR)
            refuseUnreadable(m_file->path);
    }
    return {first, filled};
}

} // namespace slcr
