#pragma once

#include <QSet>
#include <QString>

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string_view>

class QTemporaryDir;

namespace slcr {

/// A file of the bulk directory, in memory and checked.
class BulkFile
{
public:
    /// Throws a Refusal if it is missing, or its checksum is not its name.
    BulkFile(const QString &directory, QString name);
    ~BulkFile();
    Q_DISABLE_COPY_MOVE(BulkFile)

    const QString &name() const { return m_name; }
    std::string_view bytes() const { return m_bytes; }

private:
    QString m_name;
    std::string_view m_bytes;
};

/// Data that is too large for the journal, such as decks. Each file is named by its checksum, and never changes.
/// Thread-safe. Failures are Refusals.
class BulkFiles
{
public:
    void setDirectory(const QString &directory) { m_directory = directory; }
    /// Where other engines get the files, and this one gets those that it lacks. Set before any other thread has this.
    struct Remote {
        std::function<void(const BulkFile &)> share;
        std::function<QByteArray(const QString &name)> fetch;
    };
    void setRemote(Remote remote) { m_remote = std::move(remote); }

    QString pathOf(const QString &name) const { return m_directory + '/' + name; }
    /// Beside the files, and out of keepOnly()'s sight.
    QTemporaryDir makeScratchDirectory() const;

    std::shared_ptr<const BulkFile> open(const QString &name);
    /// The file is on disk when this returns. `kind` ends its name.
    std::shared_ptr<const BulkFile> store(std::string_view bytes, const QString &kind);
    /// Deletes every file that is neither named here nor open.
    void keepOnly(const QSet<QString> &names);

private:
    std::shared_ptr<const BulkFile> write(std::string_view bytes, const QString &kind);

    QString m_directory;
    Remote m_remote;
    std::mutex m_mutex;
    std::map<QString, std::weak_ptr<const BulkFile>> m_open;
};

QString checksumOf(std::string_view bytes);

/// Makes the creation or renaming of a file in `directory` survive a power cut.
void syncDirectory(const QString &directory);

} // namespace slcr
