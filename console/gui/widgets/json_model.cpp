#include "console/gui/widgets/json_model.h"

#include "common/protocol/csv_export.h"
#include "console/gui/widgets/wording.h"

#include <QJsonArray>

namespace slcr {

QList<QJsonObject> objectsOf(const QJsonValue &array)
{
    QList<QJsonObject> objects;
    for (const auto &value : array.toArray())
        objects << value.toObject();
    return objects;
}

QString Column::textIn(const QJsonObject &row) const
{
    const QJsonValue value = row[key];
    if (text)
        return text(value, row);
    return value.isArray() ? cellText(value).replace(',', ", ") : cellText(value);
}

Column Column::count(const QString &key, const QString &title, int width)
{
    return {key, title, width,
            [](const QJsonValue &value, const QJsonObject &) { return Wording::count(value.toInteger()); }, true};
}

Column Column::money(const QString &key, const QString &title)
{
    return {key, title, 8, [](const QJsonValue &value, const QJsonObject &) { return Wording::money(value); }, true};
}

Column Column::term(const QString &key, const QString &title, int width)
{
    return {key, title, width,
            [](const QJsonValue &value, const QJsonObject &) { return Wording::term(cellText(value)); }};
}

Column Column::time(const QString &key, const QString &title, bool withFraction)
{
    return {key, title, withFraction ? 20 : 17,
            [=](const QJsonValue &value, const QJsonObject &) { return Wording::time(value, withFraction); }};
}

int JsonModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant JsonModel::data(const QModelIndex &cell, int role) const
{
    if (!cell.isValid())
        return {};
    const Column &column = m_columns[cell.column()];
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((column.isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != Qt::ForegroundRole && role != Qt::DecorationRole)
        return {};
    const QJsonObject row = rowAt(cell.row());
    if (row.isEmpty())
        return role == Qt::DisplayRole && cell.column() == 0 ? tr("Loading…") : QVariant();
    if (role == Qt::ForegroundRole)
        return column.tone ? Theme::colour(column.tone(row)) : QVariant();
    if (role == Qt::DecorationRole)
        return column.icon ? column.icon(row) : QVariant();
    return column.textIn(row);
}

QVariant JsonModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= m_columns.size())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((m_columns[section].isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    return role == Qt::DisplayRole ? m_columns[section].title : QVariant();
}

void JsonModel::replaceRows(int rows, const std::function<void()> &resize, const std::function<void()> &refill)
{
    const int old = rowCount();
    if (rows > old) {
        beginInsertRows({}, old, rows - 1);
        resize();
        endInsertRows();
    } else if (rows < old) {
        beginRemoveRows({}, rows, old - 1);
        resize();
        endRemoveRows();
    } else {
        resize();
    }
    refill();
    if (rows > 0 && columnCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
}

void RowsModel::setRows(QList<QJsonObject> rows)
{
    replaceRows(static_cast<int>(rows.size()), [&] { m_rows.resize(rows.size()); }, [&] { m_rows = std::move(rows); });
}

void RowsModel::setRows(const QJsonArray &rows)
{
    setRows(objectsOf(rows));
}

void RowsModel::prepend(const QList<QJsonObject> &rows, qsizetype most)
{
    if (rows.isEmpty())
        return;
    beginInsertRows({}, 0, static_cast<int>(rows.size()) - 1);
    m_rows = rows + m_rows;
    endInsertRows();
    if (m_rows.size() > most)
        replaceRows(static_cast<int>(most), [&] { m_rows.resize(most); }, [] {});
}

} // namespace slcr
