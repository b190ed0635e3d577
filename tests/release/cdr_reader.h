#pragma once

#include "tests/support/site.h"

#include <QJsonObject>

namespace slcr::test {

/// Follows the CDR files of one folder, as a billing system does.
class CdrReader
{
public:
    CdrReader(const Site &site, QString folder) : m_site(site), m_folder(std::move(folder)) {}

    /// Waits for the next line, and names its fields by their positions. Throws if none comes.
    QJsonObject next();

private:
    const Site &m_site;
    QString m_folder;
    qsizetype m_linesRead = 0;
};

/// The whole lines of a folder's CDR files, oldest first.
QStringList cdrLines(const Site &site, const QString &folder);

} // namespace slcr::test
