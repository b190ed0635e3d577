#pragma once

#include "console/gui/widgets/json_model.h"

#include <QCoreApplication>

namespace slcr {

struct RateColumns {
    Q_DECLARE_TR_FUNCTIONS(RateColumns)

public:
    /// For `compare carriers`.
    static QList<Column> offers();
    /// For `show rates`.
    static QList<Column> rates();

private:
    static QString note(const QJsonObject &offer);
};

/// The digits of text that is written as a number, such as +44 (20) 7946; empty for anything else.
QString digitsOfNumber(const QString &text);

} // namespace slcr
