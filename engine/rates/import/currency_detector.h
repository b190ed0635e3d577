#pragma once

#include "engine/rates/import/currency_text.h"
#include "engine/rates/import/deck_survey.h"

namespace slcr {

/// Weighs what the argument, the headings, the titles and the cells say of the currency, and stops if they disagree.
class CurrencyDetector
{
public:
    explicit CurrencyDetector(const DeckSurvey &survey);

    void startRow() { m_ofRow = m_ofFile; }
    /// A cell of the row names a currency.
    void addFromCell(Currency currency, qint64 line, std::size_t column);
    void addFromFormat(std::string_view format, qint64 line, std::size_t column);
    Currency ofRow(qint64 line);
    Currency ofUnpricedRow() const { return m_ofFile && m_ofFile != anyDollar ? *m_ofFile : m_assumed; }
    /// `notes` are the lines below the table.
    void finish(const QStringList &notes, DeckLayout &layout) const;

private:
    Currency assumed() const;
    [[noreturn]] void refuse(qint64 line, const QString &cause) const;

    const DeckSurvey &m_survey;
    std::optional<Currency> m_given;
    std::optional<Currency> m_ofFile;
    std::optional<Currency> m_ofRow;
    std::vector<Currency> m_ofTitles;
    Currency m_assumed;
    std::string_view m_lastFormat;
    std::vector<Currency> m_ofLastFormat;
    qint64 m_assumedLine = 0; ///< The first row that names none.
    qint64 m_foreignLine = 0; ///< The first row that names another than the assumed one.
};

} // namespace slcr
