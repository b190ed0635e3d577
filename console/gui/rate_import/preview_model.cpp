#include "console/gui/rate_import/preview_model.h"

#include <QJsonArray>

namespace slcr {

void PreviewModel::load(const QJsonObject &preview, const QStringList &roles)
{
    constexpr qsizetype narrowest = 13; // Room for the role chooser above.
    constexpr qsizetype widest = 26;
    const QJsonArray rows = preview["rows"].toArray();
    const auto muted = [](const QJsonObject &) { return Tone::Muted; };
    QList<Column> columns{{"line", tr("Line"), 4, {}, false, muted}};
    for (qsizetype at = 0; at < roles.size(); ++at) {
        const QString heading = preview["headings"][at].toString().simplified().left(widest);
        qsizetype width = narrowest;
        for (const auto &row : rows)
            width = std::max(width, row[u"cells"][at].toString().size());
        Column column{QString("cell-%1").arg(at), heading.isEmpty() ? tr("Column %1").arg(at + 1) : heading,
                      static_cast<int>(std::min(width, widest)),
                      [at](const QJsonValue &, const QJsonObject &row) { return row["cells"][at].toString(); }};
        if (roles[at] == u"skip")
            column.tone = muted;
        columns << column;
    }
    beginResetModel();
    setColumns(roles.isEmpty() ? QList<Column>() : columns);
    endResetModel();
    setRows(rows);
}

} // namespace slcr
