#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/widgets/table_pane.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QProgressBar>

namespace slcr {

/// What the pending edits would have done to recorded calls.
class WhatIfPanel : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(WhatIfPanel)

public:
    WhatIfPanel(Workspace &workspace, QAction *runAction);

    void run();

private:
    void showReport(const QJsonObject &report);

    Workspace &m_workspace;
    QComboBox *m_period = new QComboBox;
    QProgressBar *m_progress = new QProgressBar;
    QWidget *m_running;
    Label *m_refusal = (new Label)->wrapping();
    std::array<Label *, 5> m_figures{};
    RowsModel *m_shifts;
    RowsModel *m_examples;
};

} // namespace slcr
