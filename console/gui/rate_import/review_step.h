#pragma once

#include "console/gui/widgets/what_if_report.h"

#include <QTabWidget>

namespace slcr {

/// The wizard's last step: what a dry run says that the import would do.
class ReviewStep : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(ReviewStep)

public:
    static constexpr qint64 examplesOfEachChange = 1000;

    explicit ReviewStep(const std::function<void()> &onPeriodChosen);

    /// What makes `import rates` the dry run that this step shows.
    Pairs dryRunArguments() const;
    void setHasCdrs(bool hasCdrs);
    /// An empty report clears the step.
    void showReport(const QJsonObject &report);

private:
    static QList<Column> changeColumns();
    void showChanges();
    void showEffect();

    QJsonObject m_report;
    bool m_hasCdrs = true;
    FigureRow *m_rowCounts;
    FigureRow *m_changeCounts;
    Label *m_warnings = (new Label)->wrapping();
    QTabWidget *m_tabs = new QTabWidget;
    QComboBox *m_kind = new QComboBox;
    Label *m_shown = new Label({}, Tone::Muted);
    RowsModel *m_changes;
    TablePane *m_changeTable;
    RowsModel *m_refused;
    QComboBox *m_period = WhatIfReport::makePeriodChooser();
    Label *m_cost = (new Label)->wrapping();
    WhatIfReport *m_effect = new WhatIfReport;
};

} // namespace slcr
