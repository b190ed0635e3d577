#pragma once

#include "engine/rates/import/column_role.h"

namespace slcr {

/// What had to be settled for a carrier's file, in the words of the arguments. An empty one was not.
struct DeckLayout {
    static constexpr qsizetype maxLength = 1000;

    QString fingerprint;
    ColumnRoles roles;
    QString country;
    QString dateOrder;
    QString decimal;
    QString currency;
    QString timeZone;
    QString sheet;

    /// Empty if the text is damaged or of another version.
    static DeckLayout fromText(const QString &text);
    QString toText() const;
};

} // namespace slcr
