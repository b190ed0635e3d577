#pragma once

#include <QJsonObject>
#include <QStringList>

namespace slcr {

/// Any value of a reply as one line of text. A record becomes its `key=value` pairs.
QString cellText(const QJsonValue &value);

/// One RFC 4180 line, with its line end. Text that a spreadsheet could run as a formula gets a leading apostrophe.
QString csvLine(const QStringList &cells);
QString csvLine(const QJsonObject &row, const QStringList &columns);

} // namespace slcr
