#pragma once

#include "console/gui/link/workspace.h"
#include "console/gui/widgets/parts.h"

#include <QAction>
#include <QCoreApplication>

namespace slcr {

/// One page of the window. Its actions also make up the window's Actions menu while it is shown.
class Page : public QWidget
{
public:
    Page(Workspace &workspace, const QString &id, QString title);

    const QString &title() const { return m_title; }

protected:
    using Channel = EngineLink::Channel;

    /// It is enabled while the engine is connected, the user has the role, and `applies` holds.
    QAction *makeAction(const QString &id, const QString &text, const QKeySequence &keys, Role role,
                        std::function<void()> run, std::function<bool()> applies = {});
    void updateActions();
    void setContent(QLayout *content);

    /// Called when the page is shown after the data has changed, and at once if it is showing.
    virtual void refresh() {}
    void showEvent(QShowEvent *event) override;

    /// Sends a command and reports its refusal, or else `done`, in the status bar.
    void order(const CommandLine &command, const QString &done);

    Workspace &workspace;
    EngineLink &link;

private:
    struct Guard {
        QAction *action;
        Role role;
        std::function<bool()> applies;
    };

    QString m_title;
    QList<Guard> m_guards;
    QTimer m_refreshTick;
    bool m_isStale = false;
};

} // namespace slcr
