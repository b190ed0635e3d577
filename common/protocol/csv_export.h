#pragma once

#include <QJsonObject>
#include <QStringList>

namespace slcr {

/// Any value of a reply as one line of text. A record becomes its `key=value` pairs.
QString cellText(const QJsonValue &value);

/// Text that a spreadsheet could run as a formula gets a leading apostrophe.
QString guardedFromSpreadsheets(const QString &text);

/// One RFC 4180 line of guarded cells, with its line end.
QString csvLine(const QStringList &cells);
QString csvLine(const QJsonObject &row, const QStringList &columns);

} // namespace slcr
