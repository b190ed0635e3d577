#include "console/gui/widgets/page.h"

namespace slcr {

Page::Page(Workspace &workspace, const QString &id, QString title)
    : workspace(workspace), link(workspace.link), m_title(std::move(title))
{
    setObjectName(id);
    // A script that commits a thousand times a second must not cost a thousand refreshes.
    m_refreshTick.setSingleShot(true);
    m_refreshTick.setInterval(50);
    connect(&m_refreshTick, &QTimer::timeout, this, [this] {
        if (isVisible() && link.isConnected() && std::exchange(m_isStale, false))
            refresh();
    });
    connect(&link, &EngineLink::stateChanged, this, &Page::updateActions);
    connect(&workspace.edits, &PendingEdits::changed, this, [this] {
        updateActions();
        m_isStale = true;
        if (!m_refreshTick.isActive())
            m_refreshTick.start();
    });
}

QAction *Page::makeAction(const QString &id, const QString &text, const QKeySequence &keys, Role role,
                          std::function<void()> run, std::function<bool()> applies)
{
    auto *action = new QAction(Theme::icon(id), text, this);
    action->setObjectName(id);
    action->setShortcut(keys);
    action->setToolTip(keys.isEmpty() ? text : text + " (" + keys.toString(QKeySequence::NativeText) + ')');
    action->setEnabled(false);
    addAction(action);
    connect(action, &QAction::triggered, this, std::move(run));
    m_guards.append({action, role, std::move(applies)});
    return action;
}

void Page::updateActions()
{
    for (const Guard &guard : m_guards)
        guard.action->setEnabled((guard.role == Role::Anyone || link.may(guard.role)) &&
                                 (!guard.applies || guard.applies()));
}

void Page::setContent(QLayout *content)
{
    content->setContentsMargins(12, 10, 12, 10);
    setLayout(content);
    updateActions();
}

void Page::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (link.isConnected() && std::exchange(m_isStale, false))
        refresh();
}

void Page::order(const CommandLine &command, const QString &done)
{
    link.ask(Channel::Control, command, this, [this, done](const QJsonObject &reply) {
        Q_EMIT workspace.notice(isOk(reply) ? done : reply["error"].toString());
        refresh();
    });
}

} // namespace slcr
