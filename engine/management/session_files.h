#pragma once

#include "common/sheets/sheet.h"

#include <QFile>

#include <map>

namespace slcr {

/// A file of the state directory that has no name, so that not even a crash leaves it behind.
class ScratchFile
{
public:
    /// Throws a Refusal if it cannot be made.
    explicit ScratchFile(const QString &directory);

    /// Throws a Refusal if the disk is full.
    void append(std::string_view bytes);
    qint64 size() const { return m_size; }
    QByteArray read(qint64 offset, qint64 most);
    /// For opening it again, while this lives.
    QString path() const { return QString("/proc/self/fd/%1").arg(m_file.handle()); }

private:
    QString m_directory;
    QFile m_file;
    qint64 m_size = 0;
};

struct Upload {
    SourceFile source;
    std::shared_ptr<ScratchFile> file; ///< Keeps the source's path good.
};

/// The files on their way between one console and the engine. The engine never opens a path that a console names.
class SessionFiles
{
public:
    explicit SessionFiles(QString directory) : m_directory(std::move(directory)) {}

    /// Offset 0 begins the file afresh.
    void receive(const QString &name, qint64 offset, const QByteArray &bytes);
    /// Hands over the uploads, by name, and forgets them.
    std::map<QString, Upload> takeUploads();
    /// The same, for a command of one file. Throws a Refusal if it was not sent.
    Upload takeUpload(const QString &name);

    std::shared_ptr<ScratchFile> makeScratchFile() const { return std::make_shared<ScratchFile>(m_directory); }
    void offerDownload(std::shared_ptr<ScratchFile> file) { m_download = std::move(file); }
    /// Empty at the end, which also discards the file.
    QByteArray nextPartOfDownload(qint64 offset);

private:
    QString m_directory;
    std::map<QString, Upload> m_uploads;
    std::shared_ptr<ScratchFile> m_download;
};

} // namespace slcr
