#pragma once

#include "console/gui/widgets/theme.h"

#include <QAbstractTableModel>
#include <QJsonObject>

namespace slcr {

/// The rows in one of a reply's arrays.
QList<QJsonObject> objectsOf(const QJsonValue &array);

struct Column {
    using Text = std::function<QString(const QJsonValue &value, const QJsonObject &row)>;

    QString key;
    QString title;
    /// In characters. 0 takes the room that is left.
    int width = 12;
    Text text = {};
    bool isNumber = false;
    std::function<Tone(const QJsonObject &row)> tone = {};
    std::function<QIcon(const QJsonObject &row)> icon = {};

    QString textIn(const QJsonObject &row) const;

    static Column count(const QString &key, const QString &title, int width = 8);
    static Column money(const QString &key, const QString &title);
    static Column term(const QString &key, const QString &title, int width = 12);
    static Column time(const QString &key, const QString &title, bool withFraction = false);
};

/// Rows of a reply, shown through columns.
class JsonModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    explicit JsonModel(QList<Column> columns) : m_columns(std::move(columns)) {}

    const QList<Column> &columns() const { return m_columns; }
    /// Empty while the row has not arrived.
    virtual QJsonObject rowAt(int row) const = 0;

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &cell, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    void setColumns(QList<Column> columns) { m_columns = std::move(columns); }
    /// Adds or removes rows at the end through `resize`, then changes the rest through `refill`.
    /// A reset would lose the selection.
    void replaceRows(int rows, const std::function<void()> &resize, const std::function<void()> &refill);

private:
    QList<Column> m_columns;
};

/// Rows that the console holds whole.
class RowsModel : public JsonModel
{
public:
    using JsonModel::JsonModel;

    void setRows(QList<QJsonObject> rows);
    void setRows(const QJsonArray &rows);
    /// Puts `rows` first, and drops the last ones beyond `most`.
    void prepend(const QList<QJsonObject> &rows, qsizetype most);
    const QList<QJsonObject> &rows() const { return m_rows; }

    QJsonObject rowAt(int row) const override { return m_rows.value(row); }
    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }

private:
    QList<QJsonObject> m_rows;
};

} // namespace slcr
