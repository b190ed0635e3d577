#pragma once

#include "common/sheets/sheet.h"

#include <QFile>
#include <QMap>
#include <QTemporaryDir>

#include <zip.h>

namespace slcr::test {

/// Writes small files whose names differ from their paths, as those of uploads do.
class SampleFiles
{
public:
    using Parts = QMap<QByteArray, QByteArray>;

    SourceFile text(const QByteArray &bytes)
    {
        QFile file(nextPath());
        file.open(QIODevice::WriteOnly);
        file.write(bytes);
        return {file.fileName(), "deck.csv"};
    }

    SourceFile archive(const Parts &parts)
    {
        const QString path = nextPath();
        zip_t *zip = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
        for (auto part = parts.begin(); part != parts.end(); ++part) {
            zip_source_t *source =
                zip_source_buffer(zip, part->constData(), static_cast<zip_uint64_t>(part->size()), 0);
            zip_file_add(zip, part.key().constData(), source, 0);
        }
        zip_close(zip);
        return {path, "deck.xlsx"};
    }

    /// The sheets hold `rows` and are named S1, S2 and so on. Style 1 is a date, 2 is in euros and 3 has three digits.
    SourceFile workbook(const QByteArrayList &rows, const QByteArray &strings = {}, const QByteArray &settings = {})
    {
        Parts parts{{"xl/strings.xml", "<sst>" + strings + "</sst>"},
                    {"xl/styles.xml",
                     "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.00 [$€-407]'/>"
                     "<numFmt numFmtId='165' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/>"
                     "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>"}};
        QByteArray sheets;
        QByteArray links = "<Relationship Id='a' Type='x/sharedStrings' Target='strings.xml'/>"
                           "<Relationship Id='b' Type='x/styles' Target='/xl/styles.xml'/>";
        for (qsizetype at = 0; at < rows.size(); ++at) {
            const QByteArray name = "S" + QByteArray::number(at + 1);
            sheets += "<sheet name='" + name + "' r:id='" + name + "'/>";
            links += "<Relationship Id='" + name + "' Type='x/worksheet' Target='" + name + ".xml'/>";
            parts["xl/" + name + ".xml"] = "<worksheet><sheetData>" + rows[at] + "</sheetData></worksheet>";
        }
        parts["xl/workbook.xml"] = "<workbook xmlns:r='r'>" + settings + "<sheets>" + sheets + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
        return archive(parts);
    }

    /// A sheet's rows from comma-separated lines.
    static QByteArray rowsOf(const QByteArray &lines)
    {
        QByteArray xml;
        for (const QByteArray &line : lines.split('\n')) {
            xml += "<row>";
            for (const QByteArray &cell : line.split(','))
                xml += cell.toDouble() > 0 ? "<c><v>" + cell + "</v></c>" : "<c t='str'><v>" + cell + "</v></c>";
            xml += "</row>";
        }
        return xml;
    }

private:
    QString nextPath() { return m_folder.filePath(QString::number(++m_count)); }

    QTemporaryDir m_folder;
    int m_count = 0;
};

} // namespace slcr::test
