#pragma once

#include "console/gui/widgets/table_pane.h"

#include <QCoreApplication>

namespace slcr {

/// Rows of `show nodes`. A row's `history`, a list of its recent queries a second, is drawn as a small line.
struct NodeTable {
    Q_DECLARE_TR_FUNCTIONS(NodeTable)

public:
    static QList<Column> columns();
    static TablePane *paneFor(RowsModel *model);
    static QString bytes(qint64 size);

private:
    static Column stateColumn();
};

} // namespace slcr
