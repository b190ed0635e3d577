#pragma once

#include "console/gui/widgets/table_pane.h"

#include <QCoreApplication>

namespace slcr {

/// The engine's scripts with their figures, and after them those that are only drafts.
class ScriptList : public TablePane
{
    Q_DECLARE_TR_FUNCTIONS(ScriptList)

public:
    static constexpr int maxScripts = 1000;

    ScriptList();

    void setStored(const QJsonArray &rows);
    void setDrafts(const QStringList &ids);
    /// Selects nothing if the script is not listed.
    void select(const QString &id);
    QStringList ids() const;
    /// Its row of `show scripts`; empty if the engine does not have it.
    QJsonObject stored(const QString &id) const;
    /// While it is, a change of the selection is not the operator's choice.
    bool isRearranging() const { return m_isRearranging; }

private:
    explicit ScriptList(RowsModel *rows);
    static QList<Column> columns();
    void rebuild();

    RowsModel *m_rows;
    QList<QJsonObject> m_stored;
    QStringList m_drafts;
    bool m_isRearranging = false;
};

} // namespace slcr
