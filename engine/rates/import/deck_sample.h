#pragma once

#include "common/schema/refusal.h"
#include "common/sheets/sheet.h"
#include "engine/rates/import/heading.h"

#include <deque>

namespace slcr {

/// What most of a column's cells look like.
enum class ColumnShape : std::uint8_t { Empty, Codes, Decimals, Dates, Increments, Currencies, Words };

struct SampleColumn {
    QString title;
    Heading heading;
    ColumnShape shape = ColumnShape::Empty;
    bool mayBeCodes = false;
    bool hasAmounts = false;
    bool hasStatus = false; ///< Some cell says "blocked" or "deleted".
};

/// The start of a sheet, parted into titles, a header and rows.
class DeckSample
{
public:
    static constexpr std::size_t maxRows = 1000;

    DeckSample(QString fileName, Sheet &sheet);
    Q_DISABLE_COPY_MOVE(DeckSample)
    ~DeckSample() = default;

    bool holdsDeck() const;
    /// Stands for the header, or with no header for the columns' shapes.
    QString fingerprint() const;
    bool repeatsHeader(const SheetRow &row) const;
    bool haveSameCells(std::size_t a, std::size_t b) const;

    /// `column 3 ("Rate")`
    QString columnName(std::size_t column) const;
    Refusal refusal(qint64 line, const QString &cause, const QString &field) const;

    QStringList titles;
    qint64 headerLine = 0;
    std::vector<SheetRow> rows;
    std::vector<SampleColumn> columns;
    /// The cells that a row should have.
    std::size_t usualWidth = 0;

private:
    void readRows(Sheet &sheet);
    void takeHeader();
    void describeColumns();

    QString m_fileName;
    std::deque<std::string> m_texts;
};

/// It has headings for a prefix and a rate, and no number.
bool isDeckHeader(const SheetRow &row);
std::size_t filledCells(const SheetRow &row);

} // namespace slcr
