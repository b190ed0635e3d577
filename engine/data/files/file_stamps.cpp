#include "engine/data/files/file_stamps.h"

#include "common/files/text_file.h"

#include <QDir>

#include <sys/stat.h>

namespace slcr {

QStringList tierFilesIn(const QString &directory)
{
    // System takes in broken links, which must be reported and not passed over.
    QStringList files;
    for (const QFileInfo &file : QDir(directory).entryInfoList({"*.xml"}, QDir::Files | QDir::System, QDir::Name))
        files << file.filePath();
    return files;
}

QString stampOf(const QString &path)
{
    struct stat status{};
    if (::stat(QFile::encodeName(path), &status) != 0)
        return {};
    return QString("%1 %2.%3").arg(status.st_size).arg(status.st_mtim.tv_sec).arg(status.st_mtim.tv_nsec);
}

bool looksLikeXml(const QString &path)
{
    Problems ignored; // The reader that follows reports them.
    return TextFile(path, ignored).read().trimmed().startsWith('<');
}

} // namespace slcr
