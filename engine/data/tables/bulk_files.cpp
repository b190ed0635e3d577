#include "engine/data/tables/bulk_files.h"

#include "common/schema/refusal.h"

#include <QDateTime>
#include <QDir>
#include <QSaveFile>
#include <QTemporaryDir>

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xxhash.h>

namespace slcr {

namespace {

void *mapped(const QFile &file, std::size_t size)
{
    return ::mmap(nullptr, size, PROT_READ, MAP_SHARED | MAP_POPULATE, file.handle(), 0);
}

/// A failed or short read leaves zeros, which the checksum finds.
void *copiedToHugePages(QFile &file, std::size_t size)
{
    void *memory = ::mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory != MAP_FAILED) {
        ::madvise(memory, size, MADV_HUGEPAGE);
        file.read(static_cast<char *>(memory), static_cast<qint64>(size));
        ::mprotect(memory, size, PROT_READ);
    }
    return memory;
}

} // namespace

QString checksumOf(std::string_view bytes)
{
    const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
    return QString::asprintf("%016lx%016lx", hash.high64, hash.low64);
}

void syncDirectory(const QString &directory)
{
    const int descriptor = ::open(QFile::encodeName(directory), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    ::fsync(descriptor);
    ::close(descriptor);
}

BulkFile::BulkFile(const QString &directory, QString name) : m_name(std::move(name))
{
    QFile file(directory + '/' + m_name);
    if (!file.open(QIODevice::ReadOnly))
        throw Refusal(QString("cannot read %1: %2").arg(file.fileName(), file.errorString()));
    const auto size = static_cast<std::size_t>(file.size());
    // Dips read all over their file. Mapped, each would miss the TLB, and wait for the disk if the page had been
    // evicted.
    void *memory = m_name.endsWith(".ported") ? copiedToHugePages(file, size) : mapped(file, size);
    if (memory == MAP_FAILED)
        throw Refusal(QString("cannot map %1: %2").arg(file.fileName(), qt_error_string()));
    m_bytes = {static_cast<const char *>(memory), size};
    if (checksumOf(m_bytes) != m_name.section('.', 0, 0)) {
        ::munmap(memory, size);
        throw Refusal(file.fileName() + " is damaged: its checksum is wrong");
    }
}

BulkFile::~BulkFile()
{
    ::munmap(const_cast<char *>(m_bytes.data()), m_bytes.size());
}

std::shared_ptr<const BulkFile> BulkFiles::open(const QString &name)
{
    std::unique_lock lock(m_mutex);
    std::shared_ptr<const BulkFile> file = m_open[name].lock();
    if (file)
        return file;
    if (!m_remote.fetch || QFile::exists(pathOf(name))) {
        m_open[name] = file = std::make_shared<const BulkFile>(m_directory, name);
        return file;
    }
    lock.unlock();
    const QByteArray bytes = m_remote.fetch(name);
    file = write({bytes.data(), static_cast<std::size_t>(bytes.size())}, QFileInfo(name).suffix());
    if (file->name() != name)
        throw Refusal("the fleet's file " + name + " is damaged: its checksum is wrong");
    return file;
}

QTemporaryDir BulkFiles::makeScratchDirectory() const
{
    QDir().mkpath(m_directory);
    QTemporaryDir directory(m_directory + "/new-XXXXXX");
    if (!directory.isValid())
        throw Refusal(QString("cannot write in %1: %2").arg(m_directory, directory.errorString()));
    return directory;
}

std::shared_ptr<const BulkFile> BulkFiles::store(std::string_view bytes, const QString &kind)
{
    std::shared_ptr<const BulkFile> file = write(bytes, kind);
    if (m_remote.share)
        m_remote.share(*file);
    return file;
}

std::shared_ptr<const BulkFile> BulkFiles::write(std::string_view bytes, const QString &kind)
{
    const QString name = checksumOf(bytes) + '.' + kind;
    // Written apart from the lock, which the main thread must not wait long for.
    const QTemporaryDir drafts = makeScratchDirectory();
    QSaveFile draft(drafts.filePath(name));
    if (!draft.open(QIODevice::WriteOnly) || draft.write(bytes.data(), static_cast<qint64>(bytes.size())) < 0 ||
        !draft.commit())
        throw Refusal(QString("cannot write in %1: %2").arg(m_directory, draft.errorString()));
    auto file = std::make_shared<const BulkFile>(drafts.path(), name);
    {
        const std::scoped_lock lock(m_mutex);
        if (::rename(QFile::encodeName(draft.fileName()), QFile::encodeName(pathOf(name))) != 0)
            throw Refusal(QString("cannot write in %1: %2").arg(m_directory, qt_error_string()));
        if (auto same = m_open[name].lock())
            file = std::move(same);
        m_open[name] = file;
    }
    syncDirectory(m_directory);
    return file;
}

void BulkFiles::keepOnly(const QSet<QString> &names)
{
    if (m_directory.isEmpty())
        return;
    const std::scoped_lock lock(m_mutex);
    std::erase_if(m_open, [](const auto &entry) { return entry.second.expired(); });
    QDir directory(m_directory);
    for (const QString &name : directory.entryList(QDir::Files)) {
        if (!names.contains(name) && !m_open.contains(name))
            directory.remove(name);
    }
    for (const QFileInfo &leftByCrash : directory.entryInfoList({"new-*"}, QDir::Dirs)) {
        if (leftByCrash.lastModified().addDays(1) < QDateTime::currentDateTime())
            QDir(leftByCrash.filePath()).removeRecursively();
    }
}

} // namespace slcr
