#include "common/sheets/workbook.h"

#include "common/sheets/worksheet.h"

#include <QDir>

#include <map>

namespace slcr {

Workbook::Workbook(SourceFile file) : m_file(std::move(file))
{
    WorkbookPart book(m_file, "xl/workbook.xml", WorkbookPart::maxOtherBytes);
    std::map<QString, QString> pathsByType;
    std::map<QString, QString> sheetPaths;
    for (WorkbookPart links(m_file, "xl/_rels/workbook.xml.rels", WorkbookPart::maxOtherBytes); links.nextBelow(0);) {
        const QString target = links.attribute(u"Target");
        const QString path = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
        const QString type = links.attribute(u"Type").section('/', -1);
        (type == "worksheet" ? sheetPaths[links.attribute(u"Id")] : pathsByType[type]) = path;
    }
    while (book.nextBelow(0)) {
        if (book.is(u"workbookPr") && book.depth() == 2) {
            const QString flag = book.attribute(u"date1904");
            m_tables->countsFrom1904 = flag == "1" || flag == "true";
        } else if (book.is(u"sheet") && sheetPaths.contains(book.attribute(u"id"))) {
            if (m_tabs.size() == maxSheets)
                book.refuse(QString("lists more than %1 sheets").arg(maxSheets));
            m_tabs.push_back({book.attribute(u"name").left(255), book.attribute(u"state").endsWith("idden")});
            m_sheetPaths << sheetPaths[book.attribute(u"id")];
        }
    }
    if (m_tabs.empty())
        book.refuse("lists no sheet of cells");
    const auto strings = pathsByType.find("sharedStrings");
    WorkbookPart::checkCompressionRatio(m_file, m_sheetPaths +
                                                    QStringList{strings == pathsByType.end() ? "" : strings->second});
    if (strings != pathsByType.end())
        readStrings(strings->second);
    if (pathsByType.contains("styles"))
        readStyles(pathsByType["styles"]);
}

void Workbook::readStrings(const QString &path)
{
    std::string text;
    for (WorkbookPart part(m_file, path, WorkbookPart::maxStringsBytes); part.nextBelow(0);) {
        if (!part.is(u"si"))
            continue;
        text.clear();
        part.appendRichText(text);
        m_tables->strings += text;
        m_tables->stringStarts.push_back(static_cast<std::uint32_t>(m_tables->strings.size()));
    }
}

void Workbook::readStyles(const QString &path)
{
    std::map<int, std::string> codes;
    for (WorkbookPart part(m_file, path, WorkbookPart::maxOtherBytes); part.nextBelow(0);) {
        if (part.is(u"numFmt") && part.depth() == 3)
            codes[part.attribute(u"numFmtId").toInt()] = part.attribute(u"formatCode").left(255).toStdString();
        if (!part.is(u"cellXfs"))
            continue;
        for (const int depth = part.depth(); part.nextBelow(depth);) {
            if (const int id = part.attribute(u"numFmtId").toInt(); part.is(u"xf"))
                m_tables->formats.emplace_back(id, codes[id]);
            if (m_tables->formats.size() > 100'000)
                part.refuse("has more than 100,000 cell styles");
        }
    }
}

std::unique_ptr<Sheet> Workbook::sheet(std::size_t index, const Progress &progress) const
{
    return std::make_unique<Worksheet>(m_file, m_sheetPaths.at(static_cast<qsizetype>(index)), m_tables, progress);
}

} // namespace slcr
