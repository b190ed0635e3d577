#pragma once

#include "console/gui/link/engine_link.h"

namespace slcr {

/// Tries commands in a transaction that is always aborted. Its connection is its own, and opens at the first use.
class ScriptTrials : public QObject
{
public:
    explicit ScriptTrials(EngineLink &link);

    /// `handler` gets the first refusal, or else the last reply. It is not called if `receiver` has gone.
    void run(const QList<CommandLine> &commands, QObject *receiver, Client::ReplyHandler handler);

private:
    struct Trial {
        QList<CommandLine> unsent;
        Client::ReplyHandler handler;
    };

    void start();
    void sendNext();
    void finish(const QJsonObject &reply);
    void giveUp(const QString &why);

    EngineLink &m_link;
    /// The first is in progress.
    QList<Trial> m_trials;
    /// Null while there is no connection.
    Client *m_client = nullptr;
};

} // namespace slcr
