#pragma once

#include "console/gui/widgets/figure_row.h"
#include "console/gui/widgets/table_pane.h"

#include <QComboBox>
#include <QCoreApplication>

namespace slcr {

/// What a change would have done to recorded calls, as the engine reports it after a replay.
class WhatIfReport : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(WhatIfReport)

public:
    WhatIfReport();

    void showReport(const QJsonObject &report);
    TablePane &shifts() { return *m_shifts; }
    TablePane &examples() { return *m_examples; }

    /// Each item's data is the time from which calls are replayed.
    static QComboBox *makePeriodChooser();

private:
    FigureRow *m_figures;
    RowsModel *m_shiftModel;
    RowsModel *m_exampleModel;
    TablePane *m_shifts;
    TablePane *m_examples;
};

} // namespace slcr
