#pragma once

#include "engine/rates/import/currency_detector.h"
#include "engine/rates/import/notation.h"
#include "engine/rates/import/prefix_reader.h"

namespace slcr {

/// Turns rows into rates. Its functions that give a QString give the reason to refuse the row, or an empty one.
class RowReader
{
public:
    RowReader(const DeckSurvey &survey, const Progress &progress);

    /// Appends the row's rates to `list`.
    QString read(const SheetRow &row, RateList &list);
    /// Throws if the file as a whole needs an argument. `notes` are the lines below the table.
    void finish(const QStringList &notes, DeckLayout &layout, QStringList &warnings) const;

private:
    static constexpr std::size_t absent = ~std::size_t{0};

    struct ZeroCount {
        qint64 cells = 0;
        qint64 zeros = 0;
        qint64 firstLine = 0;
    };
    struct LastDate {
        std::string text;
        std::optional<Timestamp> time;
    };

    std::size_t columnOf(ColumnRole role) const { return m_columns[static_cast<std::size_t>(role)]; }
    QString fault(const SheetRow &row, ColumnRole role, const char *what) const;
    void checkDuplicates(const SheetRow &row, RateKind kind) const;
    QString readKind(const SheetRow &row, RateKind &kind) const;
    QString readMoney(const SheetRow &row, ColumnRole role, std::optional<Money> &money);
    QString readRates(const SheetRow &row, Rates &rates);
    QString readPeriod(const SheetRow &row, RateTerms &terms);
    QString readBilling(const SheetRow &row, RateTerms &terms);
    std::uint32_t readName(const SheetRow &row, RateList &list);

    const DeckSurvey &m_survey;
    std::array<std::size_t, columnRoleNames.size()> m_columns{};
    std::vector<std::size_t> m_statusColumns;
    std::size_t m_usualWidth;
    PrefixReader m_prefixes;
    Notation m_notation;
    CurrencyDetector m_currency;
    std::array<ZeroCount, columnRoleNames.size()> m_zeros{};
    std::array<LastDate, 2> m_lastDates{};
    std::uint32_t m_lastName = 0;
};

} // namespace slcr
