#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/widgets/job_strip.h"
#include "console/gui/widgets/what_if_report.h"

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

    JobStrip *m_job;
    QComboBox *m_period = WhatIfReport::makePeriodChooser();
    Label *m_refusal = (new Label)->wrapping();
    WhatIfReport *m_report = new WhatIfReport;
};

} // namespace slcr
