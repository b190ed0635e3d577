#pragma once

#include "engine/rates/import/column_choice.h"
#include "engine/rates/import/deck_layout.h"
#include "engine/rates/import/deck_reader.h"

namespace slcr {

/// What is learnt of a file before its rows are read: the sheet, the header and the columns.
class DeckSurvey
{
public:
    /// Throws only if the file cannot be read. Any other trouble is the `problem` of the columns.
    DeckSurvey(const SourceFile &file, const DeckOptions &options);

    QStringList sheetNames() const;
    QString sheetName() const { return m_sheets->tabs()[m_sheet].name; }
    bool isWorkbook() const { return !sheetName().isEmpty(); }
    bool countsFrom1904() const { return m_sheets->countsFrom1904(); }
    qint64 fileSize() const { return m_fileSize; }
    const DeckSample &sample() const { return *m_sample; }
    QString argument(FieldKey key) const { return options.arguments.list(key).join(',').trimmed(); }

    /// Visits the rows below the header until `visit` gives false.
    void forEachRow(const std::function<bool(const SheetRow &)> &visit, const Progress &progress) const;

    const DeckOptions &options;
    /// Empty unless it fits this file.
    DeckLayout remembered;
    ColumnChoice columns;
    /// The roles, if the operator gave them, now or before.
    ColumnRoles givenRoles;

private:
    std::unique_ptr<DeckSample> sampleOf(std::size_t sheet) const;
    std::size_t namedSheet(const QString &name) const;
    void chooseSheet();
    void chooseRoles();

    QString m_fileName;
    qint64 m_fileSize;
    std::unique_ptr<SheetSet> m_sheets;
    std::size_t m_sheet = 0;
    std::unique_ptr<DeckSample> m_sample;
    std::optional<Refusal> m_sheetProblem;
};

} // namespace slcr
