#pragma once

#include "engine/signalling/dips/server_socket.h"
#include "engine/signalling/resolver/located_server.h"

#include <QTimer>

#include <map>
#include <set>

namespace slcr {

/// Asks each address of each server in turn, within the time-out, and knows which of them are down. It belongs to
/// one thread.
class DipClient
{
public:
    struct Observer {
        /// Once for each start(), with an answer or an error.
        std::function<void(const ServerReply &)> finished;
        /// `why` is empty for one that has stopped answering.
        std::function<void(const QString &server, bool isDown, const QString &why)> serverChanged;
        /// After each look-up of a server's name, which may change hasServerUp().
        std::function<void()> lookedUp;
    };

    DipClient(const DipSettings &settings, Alarms &alarms, Observer observer);

    /// The number must not be in progress already.
    void start(const Digits &number);
    bool hasServerUp() const;

private:
    /// One address of a server.
    struct Peer {
        QString name;
        std::unique_ptr<ServerSocket> socket = {};
        OpenQuestions open = {};
        int silences = 0;
        DipClock::time_point heardAt = {};
        /// While it is down, it is asked now and then for the last number that it left unanswered.
        Digits probedNumber = {};
        std::optional<RequestId> probeId = {};
        DipClock::time_point probedAt = {};
    };

    struct Server {
        QString name;
        std::unique_ptr<LocatedServer> location = {};
        std::vector<std::shared_ptr<Peer>> peers = {};
        bool lacksAddress = false; ///< As the observer was last told.
    };

    struct Request {
        std::shared_ptr<Peer> peer;
        DipClock::time_point sentAt = {};
        std::optional<RequestId> id = {}; ///< Nothing once no reply is awaited.
    };

    struct Lookup {
        Digits number = {};
        DipClock::time_point deadline = {};
        std::vector<Request> requests = {}; ///< The last is the one whose turn it is.
        DipClock::time_point turnEnds = {};
        DipClock::time_point due = {};
        bool isInTurn = false; ///< If not, it waits for a late reply or for a name's addresses.
        bool mayResend = false;
        QString error = {};
    };

    struct Turn {
        std::shared_ptr<Peer> peer = {}; ///< Null if none is left to ask.
        int shares = 0;                  ///< It has one of this many shares of the time that is left.
    };

    void adoptAddresses(Server &server);
    void handleLookUp(Server &server);
    static QString whyNoAddress(const Server &server);
    void reportAddresses(const Server &server) const;
    bool isDown(const Peer &peer) const { return peer.silences >= m_settings.failures; }
    bool isAnyNameAwaited() const;
    QString whyNoneCanBeAsked() const;
    /// Returns the id of the question that is now open, or nothing if it could not be sent.
    std::optional<RequestId> ask(Peer &peer, const DipQuestion &question);
    static void close(Peer &peer, std::optional<RequestId> &id);
    Turn nextTurn(const Lookup &lookup) const;
    void askNextPeer(Lookup &lookup);
    void schedule(Lookup &lookup, DipClock::time_point due);
    void armTimer();
    void handleTimeouts();
    void markSilent(const Lookup &lookup, const Request &request);
    void markResponsive(Peer &peer);
    void probe();
    void receive(Peer &peer, std::span<char> message);
    void handleReply(Peer &peer, const ServerReply &reply);
    void finish(Lookup &lookup, const ServerReply &reply);

    const DipSettings &m_settings;
    Observer m_observer;
    std::unique_ptr<Dialect> m_dialect;
    Resolver m_resolver;
    std::vector<Server> m_servers;
    /// Addresses that their names have lost. They are kept until no dip uses them, and never freed by their own reply.
    std::vector<std::shared_ptr<Peer>> m_formerPeers;
    std::map<std::string, Lookup> m_lookups;
    std::set<std::pair<DipClock::time_point, std::string>> m_agenda;
    QTimer m_timer;
    QTimer m_probing;
};

} // namespace slcr
