#pragma once

#include "common/schema/table.h"

#include <QCoreApplication>
#include <QListWidget>

namespace slcr {

/// Every declared table, under headings.
class TableList : public QListWidget
{
    Q_DECLARE_TR_FUNCTIONS(TableList)

public:
    TableList();

    const Table &current() const;
    /// Returns false if there is no such table.
    bool choose(const QString &noun);
    void showAdminTables(bool areShown);

private:
    void addGroup(const QString &heading, const QList<const Table *> &members);

    /// By row; null for a heading.
    QList<const Table *> m_tables;
};

} // namespace slcr
