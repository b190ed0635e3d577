#pragma once

#include "engine/signalling/dips/server_socket.h"

#include <QTimer>

#include <map>
#include <set>

namespace slcr {

/// Asks the servers in turn, within the time-out, and knows which of them are down. It belongs to one thread.
class DipClient
{
public:
    struct Observer {
        /// Once for each start(), with an answer or an error.
        std::function<void(const ServerReply &)> finished;
        std::function<void(const QString &server, bool isDown)> serverChanged;
    };

    DipClient(const DipSettings &settings, Observer observer);

    /// The number must not be in progress already.
    void start(const Digits &number);
    bool hasServerUp() const;

private:
    struct Request {
        RequestId id = {};
        DipClock::time_point sentAt = {};
    };

    struct Server {
        QString name;
        std::unique_ptr<ServerSocket> socket;
        int silences = 0;
        DipClock::time_point heardAt = {};
        /// While it is down, it is asked now and then for the last number that it left unanswered.
        Digits probedNumber = {};
        Request probe = {};
    };

    struct Lookup {
        Digits number;
        DipClock::time_point deadline;
        std::map<std::size_t, Request> requests = {}; ///< By server; the last is the one whose turn it is.
        DipClock::time_point turnEnds = {};
        DipClock::time_point due = {};
        bool mayResend = false;
        QString error = "every server is down";
    };

    bool isDown(const Server &server) const { return server.silences >= m_settings.failures; }
    bool send(Server &server, RequestId id, const Digits &number);
    void askNextServer(Lookup &lookup);
    void schedule(Lookup &lookup, DipClock::time_point due);
    void armTimer();
    void handleTimeouts();
    void markSilent(Server &server, const Lookup &lookup, const Request &request);
    void markResponsive(Server &server);
    void probe();
    void receive(std::size_t index, std::span<char> datagram);
    void finish(const Lookup &lookup, const ServerReply &reply);

    const DipSettings &m_settings;
    Observer m_observer;
    std::unique_ptr<Dialect> m_dialect;
    std::vector<Server> m_servers;
    std::map<std::string, Lookup> m_lookups;
    std::set<std::pair<DipClock::time_point, std::string>> m_agenda;
    QTimer m_timer;
    QTimer m_probing;
};

} // namespace slcr
