#pragma once

#include "engine/rates/import/amount_cell.h"
#include "engine/rates/import/date_cell.h"
#include "engine/rates/import/deck_survey.h"

#include <QTimeZone>

namespace slcr {

/// How a file writes numbers and dates. When a cell first leaves that open, the rest of the file is asked.
class Notation
{
public:
    Notation(const DeckSurvey &survey, const Progress &progress);

    /// The value of an amount that `isAmbiguous`.
    Money settle(const Amount &amount, const SheetRow &row, std::size_t column);
    /// Nothing if the cell is no date. With `isEnd`, a day with no time lasts to its end.
    std::optional<Timestamp> time(const SheetRow &row, std::size_t column, bool isEnd);

    void remember(DeckLayout &layout) const;

private:
    DecimalMark inferDecimalMark() const;
    DateOrder inferDateOrder();
    Timestamp fromLocal(Timestamp local);
    QString quoted(const SheetRow &row, std::size_t column) const;

    const DeckSurvey &m_survey;
    Progress m_cancelCheck;
    std::optional<DecimalMark> m_givenMark;
    std::optional<DecimalMark> m_inferredMark;
    std::optional<DateOrder> m_order;
    bool m_isOrderGiven = false;
    bool m_isOrderKnown = false; ///< Not so if every date reads alike in any order.
    QString m_zoneName;
    QTimeZone m_zone;
    std::map<Timestamp, Timestamp> m_zoneCache;
};

} // namespace slcr
