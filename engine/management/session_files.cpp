#include "engine/management/session_files.h"

#include "common/protocol/command_line.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"

#include <QFileInfo>

#include <fcntl.h>
#include <unistd.h>

namespace slcr {

ScratchFile::ScratchFile(const QString &directory) : m_directory(directory)
{
    QByteArray name = QFile::encodeName(directory + "/scratch-XXXXXX");
    const int descriptor = ::mkostemp(name.data(), O_CLOEXEC);
    if (descriptor < 0)
        throw Refusal(QString("cannot write in %1: %2").arg(directory, qt_error_string()));
    ::unlink(name);
    m_file.open(descriptor, QIODevice::ReadWrite | QIODevice::Unbuffered, QFile::AutoCloseHandle);
}

void ScratchFile::append(std::string_view bytes)
{
    const auto size = static_cast<qint64>(bytes.size());
    if (m_file.write(bytes.data(), static_cast<qint64>(bytes.size())) != size)
        throw Refusal(QString("cannot write in %1: %2").arg(m_directory, m_file.errorString()));
    m_size += size;
}

QByteArray ScratchFile::read(qint64 offset, qint64 most)
{
    m_file.seek(std::min(offset, m_size));
    return m_file.read(most);
}

void SessionFiles::receive(const QString &name, qint64 offset, const QByteArray &bytes)
{
    // A refusal discards them all, since no command can use a part.
    std::map<QString, Upload> uploads = takeUploads();
    if (offset == 0) {
        const auto file = makeScratchFile();
        uploads[name] = {{file->path(), QFileInfo(name).fileName()}, file};
    }
    const auto upload = uploads.find(name);
    if (upload == uploads.end() || upload->second.file->size() != offset)
        throw Refusal("offset: it is not where the last part of that file ended", "offset");
    qint64 total = bytes.size();
    for (const auto &[other, sent] : uploads)
        total += sent.file->size();
    requireUploadsFit(std::ssize(uploads), total);
    upload->second.file->append(viewOf(bytes));
    m_uploads = std::move(uploads);
}

std::map<QString, Upload> SessionFiles::takeUploads()
{
    return std::exchange(m_uploads, {});
}

Upload SessionFiles::takeUpload(const QString &name)
{
    auto uploads = takeUploads();
    if (!uploads.contains(name))
        throw Refusal(QString("file: %1 has not been sent; send it with upload first").arg(inQuotes(name)), "file");
    return uploads[name];
}

QByteArray SessionFiles::nextPartOfDownload(qint64 offset)
{
    constexpr qint64 partBytes = 1024 * 1024;
    if (!m_download)
        throw Refusal("there is no file to fetch");
    QByteArray part = m_download->read(offset, partBytes);
    if (part.isEmpty())
        m_download.reset();
    return part;
}

} // namespace slcr
