#pragma once

#include "console/gui/link/engine_link.h"

namespace slcr {

/// The edits that await a commit. The console keeps them, and mirrors them in a transaction on the data channel, so
/// that every page sees their effect. The mirror is rebuilt after a reconnection and after anyone else's commit.
class PendingEdits : public QObject
{
    Q_OBJECT

public:
    struct Edit {
        CommandLine command;
        /// Why the engine no longer takes it; empty while it does.
        QString problem;
    };
    struct Refused {
        qsizetype index;
        QJsonObject reply;
    };
    using Outcome = std::function<void(const QList<Refused> &refused)>;

    explicit PendingEdits(EngineLink &link);

    /// Adds all of the commands or, if the engine refuses any, none.
    void propose(const QList<CommandLine> &commands, QObject *receiver, Outcome outcome);
    void commit(const QString &comment, QObject *receiver, Client::ReplyHandler handler);
    void discard();
    void dropNewest();
    void dropRefused();
    /// Makes the edits that were stale again, over what the other operator did.
    void insistOnRefused();

    const QList<Edit> &edits() const { return m_edits; }
    bool isEmpty() const { return m_edits.isEmpty(); }
    qsizetype refusedCount() const;

Q_SIGNALS:
    /// The edits have changed, or the data under them.
    void changed();

private:
    void whenIdle(std::function<void()> action);
    void rebuildMirror();
    void finishRequest();

    EngineLink &m_link;
    QList<Edit> m_edits;
    bool m_isMirrorOpen = false;
    bool m_needsRebuild = false;
    /// The first is in progress. They go one at a time, so that the list never changes under replies that are on their
    /// way.
    QList<std::function<void()>> m_waiting;
};

} // namespace slcr
