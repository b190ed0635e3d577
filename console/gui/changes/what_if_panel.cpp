#include "console/gui/changes/what_if_panel.h"

#include <QAction>

namespace slcr {

WhatIfPanel::WhatIfPanel(Workspace &workspace, QAction *runAction)
    : m_job(new JobStrip(workspace.link, EngineLink::Channel::Data))
{
    connect(&m_report->examples(), &TablePane::activated, &workspace, &Workspace::traceWanted);
    setLayout(column({row({(new Label(tr("Effect on recorded calls"), Tone::Muted))->strong(), Stretch(), m_job,
                           m_period, runAction}),
                      m_refusal, Growing{m_report}}));
    layout()->setSpacing(12);

    // A report describes the edits as they were.
    connect(&workspace.edits, &PendingEdits::changed, this, [this] { showReport({}); });
    showReport({});
}

void WhatIfPanel::run()
{
    m_job->run({"replay", "cdrs", {{"from", m_period->currentData().toString()}, {"examples", "100"}}}, {},
               [this](const QJsonObject &report) { showReport(report); });
}

void WhatIfPanel::showReport(const QJsonObject &report)
{
    m_refusal->say(report["error"].toString());
    m_report->showReport(report);
}

} // namespace slcr
