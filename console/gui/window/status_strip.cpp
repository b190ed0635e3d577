#include "console/gui/window/status_strip.h"

#include "console/gui/widgets/wording.h"

#include <QAction>

namespace slcr {

StatusStrip::StatusStrip(Workspace &workspace, QStatusBar &statusBar, QAction *connectAction) : m_workspace(workspace)
{
    setObjectName("banner");
    m_banner->setObjectName("banner-text");
    QBoxLayout *content = row({Growing{m_banner}, connectAction});
    content->setContentsMargins(12, 4, 12, 4);
    setLayout(content);
    statusBar.addPermanentWidget(m_summary);
    connect(&workspace, &Workspace::notice, &statusBar,
            [&statusBar](const QString &text) { statusBar.showMessage(text.simplified(), 15'000); });
    connect(&workspace.link, &EngineLink::stateChanged, this, &StatusStrip::showState);
    connect(&workspace.edits, &PendingEdits::changed, this, &StatusStrip::showState);
    connect(&m_clock, &QTimer::timeout, this, &StatusStrip::showState);
    m_clock.start(std::chrono::seconds(1));
    QTimer::singleShot(0, this, &StatusStrip::showState);
}

void StatusStrip::showState()
{
    const EngineLink &link = m_workspace.link;
    const Client &client = link.client();
    setVisible(!link.isConnected());
    if (link.isConnected()) {
        m_summary->setText(QStringList{link.target().address() + (client.isEncrypted() ? " (TLS)" : ""),
                                       QString("%1 (%2)").arg(client.user(), Wording::term(nameOf(client.role()))),
                                       tr("Revision %1").arg(link.revision())}
                               .join("   ·   "));
        return;
    }
    m_summary->setText(tr("Not connected"));
    QStringList sentences;
    if (link.state() == EngineLink::State::Idle)
        sentences << tr("Not connected to an engine.");
    else
        sentences << (link.lastHeard().isValid() ? tr("The engine is not answering. Reconnecting to %1.")
                                                 : tr("Connecting to %1."))
                         .arg(link.target().address());
    if (link.lastHeard().isValid())
        sentences << tr("The data shown is %1 old.")
                         .arg(Wording::age(link.lastHeard().secsTo(QDateTime::currentDateTimeUtc())));
    else if (!link.trouble().isEmpty())
        sentences << '(' + link.trouble() + ')';
    if (!m_workspace.edits.isEmpty())
        sentences << tr("Your pending edits are kept.");
    m_banner->setText(sentences.join(' '));
}

} // namespace slcr
