#pragma once

#include "common/files/problems.h"
#include "engine/data/tables/dataset.h"

#include <QTemporaryDir>

namespace slcr::test {

/// An operator's directory: a configuration and its data files, which start out small and valid.
///
/// Carriers A to L have hosts a.example to l.example and tgids 101 to 112. Trunk group 1 uses tier T, where 1303
/// lists A,B and 44 lists C.
class Site
{
public:
    Site();

    QString path(const QString &name = {}) const { return name.startsWith('/') ? name : m_directory.filePath(name); }
    QString configurationFile() const { return path("config.xml"); }
    quint16 sipPort() const { return m_sipPort; }
    quint16 managementPort() const { return m_managementPort; }

    void write(const QString &name, const QByteArray &bytes) const;
    QByteArray read(const QString &name) const;
    /// Adds elements to <main>.
    Site &configure(const QString &elements);
    /// Adds elements to the tgCarFile.
    Site &define(const QString &elements);
    /// Adds elements to the tier file.
    Site &addTiers(const QString &elements);
    /// Writes an area file, from rows such as "303424 CO", and names it in the configuration.
    Site &addAreas(const QStringList &rows);
    /// Replaces everything with the project's demo data, on this site's ports.
    Site &useDemoData();

    Dataset load(Problems &problems) const;
    /// Throws if the files have errors.
    Dataset load() const;
    /// Every error and warning, one to a line, with paths relative to the site.
    QString problems() const;

    /// The fields of every CDR, oldest file first.
    QList<QStringList> cdrs() const;
    QStringList cdrFiles() const;

private:
    void insertBefore(const QString &name, const QByteArray &endTag, const QString &elements) const;

    QTemporaryDir m_directory;
    quint16 m_sipPort;
    quint16 m_managementPort;
};

/// A port that nothing on this host uses now.
quint16 freePort();
/// A LERG 6 record.
QByteArray areaRow(const QString &npaNxx, const QString &area, char block = 'A');
/// `<tier id>` around one country with one code.
QString tierXml(const QString &id, const QString &country, const QString &code, const QString &list);
/// The fields of an RFC 4180 line, read independently of the product's code.
QStringList csvFields(const QString &line);

} // namespace slcr::test
