#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/widgets/parts.h"

#include <QCoreApplication>
#include <QStatusBar>

namespace slcr {

/// Says how the link stands: always in the status bar, and while it is down in a banner with the age of the data.
class StatusStrip : public QFrame
{
    Q_DECLARE_TR_FUNCTIONS(StatusStrip)

public:
    StatusStrip(Workspace &workspace, QStatusBar &statusBar, QAction *connectAction);

private:
    void showState();

    Workspace &m_workspace;
    Label *m_banner = (new Label)->wrapping();
    Label *m_summary = new Label({}, Tone::Muted);
    QTimer m_clock;
};

} // namespace slcr
