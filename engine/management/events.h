#pragma once

#include "common/records/cdr_filter.h"
#include "engine/management/call.h"

#include <QObject>

#include <list>

namespace slcr {

/// Who watches what, and the way there from the threads where things happen.
class Events : public QObject
{
public:
    /// CDRs on their way from the writer to the main thread. More are dropped, and counted.
    static constexpr std::size_t maxWaitingCdrBytes = 256 * 1024;

    explicit Events(Services &services);

    /// Replaces the session's earlier watch of the same events.
    void watch(const Call &call);
    /// All of them, if `names` is empty.
    void unwatch(const Session &session, const QStringList &names = {});
    bool isWatching(const Session &session) const;
    bool isWatched(const QString &name) const;

    /// `name` is the noun of the watch command, such as "alarms".
    void broadcast(const QString &name, const QJsonObject &event);
    void sendProgress(const Session &session, std::uint64_t done, std::uint64_t total);
    /// For the CDR writers' threads.
    void offerCdrs(std::string_view lines);

private:
    struct Watch {
        qint64 id;
        Session *session;
        QString name;
        std::optional<qint64> remaining;
        CdrFilter cdrFilter = {};
        std::shared_ptr<const CallWatch> calls = {};
    };

    std::shared_ptr<const CallWatch> callWatchFor(const Call &call, qint64 id);
    void send(const std::function<bool(const Watch &)> &wants, const std::function<QJsonObject()> &event);
    void sendCdrs(const std::string &lines);
    void notifyWorkers();

    Services &m_services;
    std::list<Watch> m_watches;
    qint64 m_lastId = 0;
    std::atomic<bool> m_wantsCdrs = false;
    std::atomic<std::size_t> m_waitingCdrBytes = 0;
    std::atomic<qint64> m_droppedCdrs = 0;
};

} // namespace slcr
