#pragma once

#include "console/gui/link/engine_link.h"
#include "console/gui/widgets/parts.h"

#include <QCoreApplication>
#include <QProgressBar>

namespace slcr {

/// Runs one slow command at a time, and meanwhile shows its progress and a Cancel button.
class JobStrip : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(JobStrip)

public:
    JobStrip(EngineLink &link, EngineLink::Channel channel);

    /// A job that is still running is cancelled, and its handler never called.
    void run(const CommandLine &command, const QString &activity, Client::ReplyHandler handler);
    /// The handler still gets a reply: a refusal, unless the job had already succeeded.
    void cancel();
    bool isRunning() const { return m_isRunning; }

private:
    struct Job {
        CommandLine command;
        QString activity;
        Client::ReplyHandler handler;
    };

    void start(const Job &job);
    void showProgress(const QJsonObject &event);

    EngineLink &m_link;
    EngineLink::Channel m_channel;
    Label *m_label = new Label({}, Tone::Muted);
    QProgressBar *m_progress = new QProgressBar;
    QString m_activity;
    std::optional<Job> m_next;
    bool m_isRunning = false;
    bool m_isCancelled = false;
};

} // namespace slcr
