#pragma once

#include "common/sheets/sheet.h"

#include <QXmlStreamReader>

#include <zip.h>

namespace slcr {

/// One XML file inside a workbook, unpacked as it is read, within the limits on size and nesting.
class WorkbookPart
{
public:
    static constexpr std::uint64_t maxSheetBytes = std::uint64_t{4} << 30;
    static constexpr std::uint64_t maxStringsBytes = std::uint64_t{512} << 20;
    static constexpr std::uint64_t maxOtherBytes = std::uint64_t{64} << 20;
    static constexpr std::uint64_t maxTokenBytes = std::uint64_t{1} << 20;
    static constexpr int maxDepth = 32;
    static constexpr std::size_t maxCellBytes = 64 * 1024;

    /// Real workbooks unpack to about ten times their size.
    static constexpr std::uint64_t maxCompressionRatio = 200;

    /// Refuses a workbook whose parts of those paths swell past the limit, before any time is spent on them.
    static void checkCompressionRatio(const SourceFile &file, const QStringList &paths);

    WorkbookPart(const SourceFile &file, const QString &path, std::uint64_t maxBytes, Progress progress = {});

    /// Moves to the next element that starts below the one at `depth`. False once that one has ended.
    bool nextBelow(int depth);
    /// Of the element just started; the root's is 1.
    int depth() const { return m_depth; }
    bool is(QStringView name) const { return m_xml.name() == name; }
    QXmlStreamAttributes attributes() const { return m_xml.attributes(); }
    QString attribute(QStringView name) const;
    /// These read to the end of the element.
    void appendText(std::string &out);
    void appendRichText(std::string &out);

    [[noreturn]] void refuse(const QString &cause) const;

private:
    QXmlStreamReader::TokenType nextToken();
    void unpackMore();

    QString m_name;
    QString m_path;
    Progress m_progress;
    std::unique_ptr<zip_t, void (*)(zip_t *)> m_archive{nullptr, zip_discard};
    std::unique_ptr<zip_file_t, int (*)(zip_file_t *)> m_entry{nullptr, zip_fclose};
    QXmlStreamReader m_xml;
    std::uint64_t m_size = 0;
    std::uint64_t m_done = 0;
    std::uint64_t m_doneAtLastTag = 0;
    int m_depth = 0;
};

} // namespace slcr
