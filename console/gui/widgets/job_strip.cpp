#include "console/gui/widgets/job_strip.h"

#include <QAction>

namespace slcr {

JobStrip::JobStrip(EngineLink &link, EngineLink::Channel channel) : m_link(link), m_channel(channel)
{
    m_progress->setTextVisible(false);
    m_progress->setMaximumWidth(220);
    auto *cancelAction = new QAction(tr("Cancel"), this);
    cancelAction->setObjectName("cancel");
    connect(cancelAction, &QAction::triggered, this, &JobStrip::cancel);
    setLayout(row({m_label, m_progress, cancelAction}));
    hide();
    connect(&link, &EngineLink::eventArrived, this,
            [this](const QString &name, const QJsonObject &event, EngineLink::Channel from) {
                if (name == u"progress" && from == m_channel && m_isRunning)
                    showProgress(event);
            });
}

void JobStrip::run(const CommandLine &command, const QString &activity, Client::ReplyHandler handler)
{
    // It waits here, and not in the connection, where it would come between the running job and its `cancel`.
    const Job job{command, activity, std::move(handler)};
    if (m_isRunning) {
        cancel();
        m_next = job;
        m_isCancelled = false; // From now on it speaks of the new job.
    } else {
        start(job);
    }
}

void JobStrip::start(const Job &job)
{
    m_isRunning = true;
    m_isCancelled = false;
    m_activity = job.activity;
    showProgress({});
    show();
    m_link.ask(m_channel, job.command, this, [this, handler = job.handler](const QJsonObject &reply) {
        const std::optional<Job> next = std::exchange(m_next, std::nullopt);
        if (next && !m_isCancelled) {
            start(*next);
            return;
        }
        m_isRunning = false;
        hide();
        const QJsonObject cancelled{{"ok", false}, {"error", tr("Cancelled.")}};
        if (next)
            next->handler(cancelled);
        else
            handler(m_isCancelled && !isOk(reply) && !reply.contains("disconnected") ? cancelled : reply);
    });
}

void JobStrip::cancel()
{
    if (m_isRunning && !std::exchange(m_isCancelled, true))
        m_link.cancel(m_channel);
}

void JobStrip::showProgress(const QJsonObject &event)
{
    const double share = event["done"].toDouble() / std::max(event["total"].toDouble(), 1.0);
    const bool isTransfer = event["transfer"].toBool();
    const bool hasArrived = isTransfer && share >= 1;
    m_label->setText(isTransfer && !hasArrived ? tr("Transferring the file…") : m_activity);
    m_progress->setValue(hasArrived ? 0 : qRound(100 * share));
}

} // namespace slcr
