#include "common/protocol/csv_export.h"

#include "common/protocol/command_line.h"
#include "common/schema/field.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace slcr {

QString cellText(const QJsonValue &value)
{
    QStringList parts;
    if (value.isObject()) {
        const QJsonObject record = value.toObject();
        for (auto field = record.begin(); field != record.end(); ++field)
            parts << field.key() + '=' + quotedIfNeeded(cellText(*field));
        return parts.join(' ');
    }
    if (value.isArray()) {
        for (const auto &item : value.toArray())
            parts << cellText(item);
        return parts.join(',');
    }
    // Control characters could move a terminal's cursor.
    QString text = valueText(value);
    std::ranges::replace_if(text, [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
    return text;
}

QString guardedFromSpreadsheets(const QString &text)
{
    static const QRegularExpression formula(R"(^(?!-\d+(\.\d+)?$)\s*[-+=@])");
    return formula.match(text).hasMatch() ? '\'' + text : text;
}

QString csvLine(const QStringList &cells)
{
    static const QRegularExpression special("[\",;\t\r\n]");
    QStringList fields;
    for (const QString &text : cells) {
        QString cell = guardedFromSpreadsheets(text);
        fields << (cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell);
    }
    return fields.join(',') + "\r\n";
}

QString csvLine(const QJsonObject &row, const QStringList &columns)
{
    QStringList cells;
    for (const QString &column : columns)
        cells << cellText(row[column]);
    return csvLine(cells);
}

} // namespace slcr
