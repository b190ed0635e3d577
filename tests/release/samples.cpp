#include "tests/release/samples.h"

#include "tests/support/running_engine.h"

#include <QDirIterator>

namespace slcr::test {

namespace {

/// Returns the copies' paths.
QStringList copyTree(const QString &from, const QString &to)
{
    if (QFileInfo(from).isDir()) {
        QStringList copies;
        for (const QString &name : QDir(from).entryList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot))
            copies << copyTree(from + '/' + name, to + '/' + name);
        return copies;
    }
    QFileInfo(to).dir().mkpath(".");
    QFile::remove(to);
    if (!QFile::copy(from, to))
        throw std::runtime_error("cannot copy " + from.toStdString());
    return {to};
}

bool isWorthPacking(const QString &path)
{
    constexpr qint64 longestText = 32 * 1024;
    QFile file(path);
    return file.size() > longestText || (file.open(QIODevice::ReadOnly) && file.readAll().contains('\0'));
}

void gzip(const QStringList &arguments)
{
    if (const Finished run = runProgram("gzip", arguments); run.exitCode != 0)
        throw std::runtime_error("gzip failed: " + run.errors.toStdString());
}

} // namespace

void restoreSample(const QString &from, const QString &to)
{
    for (const QString &copy : copyTree(from, to)) {
        if (copy.endsWith(".gz"))
            gzip({"--decompress", "--force", copy});
    }
}

void storeSample(const QString &from, const QString &to)
{
    for (const QString &copy : copyTree(from, to)) {
        if (isWorthPacking(copy))
            gzip({"--best", "--no-name", copy});
    }
}

} // namespace slcr::test
