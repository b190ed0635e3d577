#include "common/sheets/sheet.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/sheets/delimited_sheet.h"
#include "common/sheets/workbook.h"

#include <QFileInfo>

namespace slcr {

namespace {

class TextSheetSet : public SheetSet
{
public:
    explicit TextSheetSet(SourceFile file) : m_file(std::move(file)) {}

    std::vector<Tab> tabs() const override { return {Tab{}}; }
    std::unique_ptr<Sheet> sheet(std::size_t /*index*/, const Progress &progress) const override
    {
        return std::make_unique<DelimitedSheet>(m_file, progress);
    }

private:
    SourceFile m_file;
};

/// What the file is, if its first bytes mark it as something that is not read.
const char *foreignKind(std::string_view start)
{
    constexpr std::pair<std::string_view, const char *> marks[] = {
        {"\xd0\xcf\x11\xe0", "an old Excel workbook (.xls), or one with a password"},
        {"%PDF-", "a PDF document"},
        {"\x1f\x8b", "a gzip archive"},
        {"Rar!\x1a", "a RAR archive"},
        {"7z\xbc\xaf", "a 7-Zip archive"},
        {"\x89PNG", "a picture"},
        {"\xff\xd8\xff", "a picture"},
        {"{\\rtf", "an RTF document"},
        {"<?xml", "an XML document"},
        {"<html", "a web page"},
        {"<!DOCTYPE", "a web page"}};
    for (const auto &[mark, kind] : marks) {
        if (start.starts_with(mark))
            return kind;
    }
    return nullptr;
}

} // namespace

std::unique_ptr<SheetSet> SheetSet::open(const SourceFile &file)
{
    // A file that cannot be opened goes on to the text reader, which says why.
    QFile bytes(file.path);
    const QByteArray start = QFileInfo(file.path).isFile() && bytes.open(QIODevice::ReadOnly) ? bytes.read(16) : "";
    if (start.startsWith("PK\x03\x04"))
        return std::make_unique<Workbook>(file);
    if (const char *kind = foreignKind(viewOf(start)))
        throw Refusal(QString("%1: this is %2; expected CSV or xlsx").arg(file.name, kind), "file");
    return std::make_unique<TextSheetSet>(file);
}

std::unique_ptr<Sheet> Sheet::open(const SourceFile &file, const Progress &progress)
{
    const std::unique_ptr<SheetSet> book = SheetSet::open(file);
    const std::vector<SheetSet::Tab> tabs = book->tabs();
    const auto visible = std::ranges::find(tabs, false, &SheetSet::Tab::isHidden);
    return book->sheet(visible == tabs.end() ? 0 : static_cast<std::size_t>(visible - tabs.begin()), progress);
}

} // namespace slcr
