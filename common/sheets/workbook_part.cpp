#include "common/sheets/workbook_part.h"

#include "common/schema/refusal.h"

#include <QFile>

namespace slcr {

void WorkbookPart::checkCompressionRatio(const SourceFile &file, const QStringList &paths)
{
    const std::unique_ptr<zip_t, void (*)(zip_t *)> archive(zip_open(QFile::encodeName(file.path), ZIP_RDONLY, nullptr),
                                                            zip_discard);
    std::uint64_t room = maxOtherBytes + maxCompressionRatio * static_cast<std::uint64_t>(QFile(file.path).size());
    for (const QString &path : paths) {
        zip_stat_t status;
        if (!archive || zip_stat(archive.get(), path.toUtf8(), ZIP_FL_NOCASE, &status) != 0)
            continue;
        if (status.size > room) {
            throw Refusal(QString("%1: the workbook unpacks to more than %2 times its size")
                              .arg(file.name)
                              .arg(maxCompressionRatio),
                          "file");
        }
        room -= status.size;
    }
}

WorkbookPart::WorkbookPart(const SourceFile &file, const QString &path, std::uint64_t maxBytes, Progress progress)
    : m_name(file.name), m_path(path), m_progress(std::move(progress))
{
    m_archive.reset(zip_open(QFile::encodeName(file.path).constData(), ZIP_RDONLY, nullptr));
    if (!m_archive)
        throw Refusal(m_name + ": the workbook is damaged or cut short", "file");
    const QByteArray name = path.toUtf8();
    zip_stat_t status;
    if (zip_stat(m_archive.get(), name.constData(), ZIP_FL_NOCASE, &status) != 0) {
        const auto has = [&](const char *other) { return zip_name_locate(m_archive.get(), other, 0) >= 0; };
        if (has("content.xml"))
            throw Refusal(m_name + ": this is an OpenDocument file (.ods); expected CSV or xlsx", "file");
        if (!has("[Content_Types].xml") && !has("xl/workbook.xml"))
            throw Refusal(m_name + ": this is a zip archive; unpack it and give the CSV or xlsx file", "file");
        refuse("is missing; expected CSV or xlsx");
    }
    m_size = status.size;
    if (m_size > maxBytes)
        refuse(QString("unpacks to more than %1 MiB").arg(maxBytes >> 20));
    m_entry.reset(zip_fopen_index(m_archive.get(), status.index, 0));
    if (!m_entry)
        refuse(QString("cannot be unpacked: %1").arg(zip_strerror(m_archive.get())));
}

void WorkbookPart::unpackMore()
{
    QByteArray bytes(64 * 1024, Qt::Uninitialized);
    const zip_int64_t count = zip_fread(m_entry.get(), bytes.data(), static_cast<zip_uint64_t>(bytes.size()));
    if (count < 0)
        refuse(QString("cannot be unpacked: %1").arg(zip_file_strerror(m_entry.get())));
    if (count == 0)
        refuse("is cut short");
    m_done += static_cast<std::uint64_t>(count);
    if (m_done > m_size)
        refuse("is larger than the archive says");
    if (m_done - m_doneAtLastTag > maxTokenBytes)
        refuse("has a tag or text of more than 1 MiB");
    // libzip compares the checksum only when it is asked to read past the end.
    if (char past = 0; m_done == m_size && zip_fread(m_entry.get(), &past, 1) != 0)
        refuse("is damaged");
    bytes.truncate(count);
    m_xml.addData(bytes);
    if (m_progress && !m_progress(m_done, m_size))
        throw Refusal("cancelled");
}

QXmlStreamReader::TokenType WorkbookPart::nextToken()
{
    QXmlStreamReader::TokenType token = m_xml.readNext();
    for (; token == QXmlStreamReader::Invalid; token = m_xml.readNext()) {
        if (m_xml.error() != QXmlStreamReader::PrematureEndOfDocumentError)
            refuse("is not valid XML: " + m_xml.errorString());
        unpackMore();
    }
    if (token == QXmlStreamReader::DTD)
        refuse("has a document type, which no workbook does");
    if (token == QXmlStreamReader::StartElement || token == QXmlStreamReader::EndElement) {
        m_doneAtLastTag = m_done;
        m_depth += token == QXmlStreamReader::StartElement ? 1 : -1;
        if (m_depth > maxDepth)
            refuse(QString("nests more than %1 elements").arg(maxDepth));
    }
    return token;
}

bool WorkbookPart::nextBelow(int depth)
{
    for (;;) {
        const QXmlStreamReader::TokenType token = nextToken();
        if (token == QXmlStreamReader::StartElement)
            return true;
        if (token == QXmlStreamReader::EndElement && m_depth < std::max(depth, 1))
            return false;
    }
}

QString WorkbookPart::attribute(QStringView name) const
{
    for (const QXmlStreamAttribute &attribute : m_xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

void WorkbookPart::appendText(std::string &out)
{
    for (const int depth = m_depth; m_depth >= depth;) {
        if (nextToken() != QXmlStreamReader::Characters)
            continue;
        const QStringView text = m_xml.text();
        if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80 && c != '_'; })) {
            for (const QChar c : text)
                out += c.toLatin1();
        } else {
            out += text.toString().replace(QChar::Nbsp, ' ').remove("_x000D_").toStdString();
        }
        if (out.size() > maxCellBytes)
            refuse("has a cell of more than 64 KiB");
    }
}

void WorkbookPart::appendRichText(std::string &out)
{
    for (const int depth = m_depth; nextBelow(depth);) {
        if (is(u"t")) {
            appendText(out);
        } else if (is(u"rPh")) {
            std::string pronunciation;
            appendText(pronunciation);
        }
    }
}

void WorkbookPart::refuse(const QString &cause) const
{
    throw Refusal(QString("%1: the workbook's %2 %3").arg(m_name, m_path.left(200), cause), "file");
}

} // namespace slcr
