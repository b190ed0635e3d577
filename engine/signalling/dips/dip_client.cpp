#include "engine/signalling/dips/dip_client.h"

#include <algorithm>

namespace slcr {

DipClient::DipClient(const DipSettings &settings, Alarms &alarms, Observer observer)
    : m_settings(settings),
      m_observer(std::move(observer)),
      m_dialect(settings.usesEnum ? makeEnumDialect(settings) : makeRedirectDialect(settings)),
      m_resolver(alarms, "dips")
{
    for (const QString &name : settings.servers)
        m_servers.push_back({name});
    for (Server &server : m_servers) {
        server.location = std::make_unique<LocatedServer>(
            m_resolver, server.name.toStdString(), m_dialect->serverKind(), [this, &server] { handleLookUp(server); });
        adoptAddresses(server);
    }
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.callOnTimeout([this] { handleTimeouts(); });
    m_probing.callOnTimeout([this] { probe(); });
    m_probing.start(settings.retryTime);
}

void DipClient::adoptAddresses(Server &server)
{
    std::vector<std::shared_ptr<Peer>> former = std::exchange(server.peers, {});
    const std::vector<Endpoint> &endpoints = server.location->endpoints();
    for (const Endpoint &endpoint : endpoints) {
        if (m_settings.source && m_settings.source->isV4() != endpoint.address.isV4())
            continue;
        const auto known = std::ranges::find(former, endpoint, [](const auto &peer) { return peer->socket->peer(); });
        if (known != former.end()) {
            server.peers.push_back(*known);
            former.erase(known);
            continue;
        }
        const QString name =
            endpoints.size() == 1 ? server.name : server.name + " at " + toQString(endpoint.toString());
        Peer &peer = *server.peers.emplace_back(std::make_shared<Peer>(Peer{name}));
        peer.socket = std::make_unique<ServerSocket>(server.name.toStdString(), endpoint, m_settings,
                                                     [this, &peer](std::span<char> bytes) { receive(peer, bytes); });
    }
    m_formerPeers.insert(m_formerPeers.end(), former.begin(), former.end());
}

void DipClient::handleLookUp(Server &server)
{
    adoptAddresses(server);
    m_observer.lookedUp();
    if (std::exchange(server.lacksAddress, server.peers.empty()) != server.peers.empty())
        reportAddresses(server);
    std::vector<std::string> waiting;
    for (const auto &[number, lookup] : m_lookups) {
        if (!lookup.isInTurn)
            waiting.push_back(number);
    }
    for (const std::string &number : waiting)
        askNextPeer(m_lookups.at(number));
}

QString DipClient::whyNoAddress(const Server &server)
{
    const QString &fault = server.location->fault();
    return fault.isEmpty() ? "it has no address of the family of <main><lnp><address>" : fault;
}

void DipClient::reportAddresses(const Server &server) const
{
    m_observer.serverChanged(server.name, server.lacksAddress, whyNoAddress(server));
}

bool DipClient::isAnyNameAwaited() const
{
    return std::ranges::any_of(m_servers, [](const Server &server) { return !server.location->isLookedUp(); });
}

bool DipClient::hasServerUp() const
{
    return nextTurn({}).peer || isAnyNameAwaited();
}

QString DipClient::whyNoneCanBeAsked() const
{
    const auto server = std::ranges::find_if(m_servers, [](const Server &each) { return each.peers.empty(); });
    if (server == m_servers.end())
        return "every server is down";
    return server->name + " cannot be reached: " + whyNoAddress(*server);
}

void DipClient::start(const Digits &number)
{
    const Lookup lookup{number, DipClock::now() + m_settings.timeout};
    askNextPeer(m_lookups.emplace(number.toString(), lookup).first->second);
}

std::optional<RequestId> DipClient::ask(Peer &peer, const DipQuestion &question)
{
    // A DNS id has only 16 bits. With at most half of them in use, a free one is soon drawn.
    constexpr std::size_t maxOpenQueries = 32'768;
    if ((m_settings.usesEnum && peer.open.size() >= maxOpenQueries) || !peer.socket->open())
        return std::nullopt;
    RequestId id = m_dialect->newId();
    while (peer.open.contains(id))
        id = m_dialect->newId();
    const std::string request = m_dialect->request(peer.socket->path(), id, question);
    const auto onTcpFault = [this, &peer, id, number = question.number](const QString &why) {
        ServerReply reply{id, number};
        reply.fail("truncated its answer, and cannot be asked over TCP: " + why);
        handleReply(peer, reply);
    };
    if (!(question.usesTcp ? peer.socket->sendOverTcp(request, onTcpFault) : peer.socket->send(request)))
        return std::nullopt;
    peer.open[id] = question;
    return id;
}

void DipClient::close(Peer &peer, std::optional<RequestId> &id)
{
    if (id)
        peer.open.erase(*id);
    id.reset();
}

// The servers that are left share the time equally. An address takes half of its server's share if another follows
// it, so that a name with many addresses still gives the first time to answer.
DipClient::Turn DipClient::nextTurn(const Lookup &lookup) const
{
    const auto isLeft = [&](const std::shared_ptr<Peer> &peer) {
        return !isDown(*peer) && std::ranges::count(lookup.requests, peer, &Request::peer) == 0;
    };
    Turn turn;
    int sharesOfServer = 1;
    for (const Server &server : m_servers) {
        const auto left = std::ranges::count_if(server.peers, isLeft);
        if (left > 0 && turn.shares++ == 0) {
            turn.peer = *std::ranges::find_if(server.peers, isLeft);
            sharesOfServer = left > 1 ? 2 : 1;
        }
    }
    turn.shares *= sharesOfServer;
    return turn;
}

void DipClient::askNextPeer(Lookup &lookup)
{
    const DipClock::time_point now = DipClock::now();
    for (Turn turn; now < lookup.deadline && (turn = nextTurn(lookup)).peer;) {
        const Request &request =
            lookup.requests.emplace_back(Request{turn.peer, now, ask(*turn.peer, {lookup.number})});
        if (!request.id) {
            const QString &fault = turn.peer->socket->fault();
            lookup.error =
                turn.peer->name + " cannot be reached: " + (fault.isEmpty() ? "too many dips are open" : fault);
            markSilent(lookup, request);
            continue;
        }
        const DipClock::duration length = (lookup.deadline - now) / turn.shares;
        lookup.turnEnds = now + length;
        lookup.isInTurn = lookup.mayResend = true;
        schedule(lookup, now + length / 2);
        return;
    }
    lookup.isInTurn = false;
    const bool isReplyAwaited =
        std::ranges::any_of(lookup.requests, [](const Request &each) { return each.id.has_value(); });
    if (now < lookup.deadline && (isReplyAwaited || (lookup.requests.empty() && isAnyNameAwaited()))) {
        schedule(lookup, lookup.deadline);
        return;
    }
    ServerReply failure{.number = lookup.number};
    failure.fail(lookup.requests.empty() ? whyNoneCanBeAsked() : lookup.error);
    finish(lookup, failure);
}

void DipClient::schedule(Lookup &lookup, DipClock::time_point due)
{
    m_agenda.erase({lookup.due, lookup.number.toString()});
    lookup.due = due;
    if (const auto place = m_agenda.emplace(due, lookup.number.toString()).first; place == m_agenda.begin())
        armTimer();
}

void DipClient::armTimer()
{
    using std::chrono::milliseconds;
    if (!m_agenda.empty())
        m_timer.start(std::max(milliseconds(0), ceil<milliseconds>(m_agenda.begin()->first - DipClock::now())));
}

void DipClient::handleTimeouts()
{
    while (!m_agenda.empty() && m_agenda.begin()->first <= DipClock::now()) {
        Lookup &lookup = m_lookups.at(m_agenda.begin()->second);
        if (!lookup.isInTurn) {
            askNextPeer(lookup);
            continue;
        }
        const Request &request = lookup.requests.back();
        Peer &peer = *request.peer;
        if (lookup.due < lookup.turnEnds) {
            if (const auto id = request.id; id && lookup.mayResend && !peer.open.at(*id).usesTcp)
                peer.socket->send(m_dialect->request(peer.socket->path(), *id, peer.open.at(*id)));
            schedule(lookup, lookup.turnEnds);
        } else {
            lookup.error = peer.name + " did not answer in time";
            markSilent(lookup, request);
            askNextPeer(lookup);
        }
    }
    armTimer();
}

void DipClient::markSilent(const Lookup &lookup, const Request &request)
{
    Peer &peer = *request.peer;
    // One that has answered others meanwhile is losing datagrams, but is not down.
    if (isDown(peer) || peer.heardAt > request.sentAt)
        return;
    ++peer.silences;
    peer.probedNumber = lookup.number;
    if (isDown(peer))
        m_observer.serverChanged(peer.name, true, {});
}

void DipClient::markResponsive(Peer &peer)
{
    const bool wasDown = isDown(peer);
    peer.silences = 0;
    peer.heardAt = DipClock::now();
    if (wasDown)
        m_observer.serverChanged(peer.name, false, {});
}

void DipClient::probe()
{
    std::erase_if(m_formerPeers, [](const std::shared_ptr<Peer> &peer) { return peer.use_count() == 1; });
    for (Server &server : m_servers) {
        // Telling the observer again keeps the alarm open.
        if (server.lacksAddress)
            reportAddresses(server);
        for (const std::shared_ptr<Peer> &peer : server.peers) {
            if (!isDown(*peer) || DipClock::now() < peer->probedAt + m_settings.timeout)
                continue;
            m_observer.serverChanged(peer->name, true, {});
            server.location->refresh();
            close(*peer, peer->probeId);
            peer->probeId = ask(*peer, {peer->probedNumber});
            peer->probedAt = DipClock::now();
        }
    }
}

void DipClient::receive(Peer &peer, std::span<char> message)
{
    const std::optional<ServerReply> reply = m_dialect->read(peer.socket->path(), peer.open, message);
    if (!reply)
        return;
    if (!reply->acknowledgement.empty())
        peer.socket->send(reply->acknowledgement);
    if (!reply->bye.empty())
        peer.socket->sendRepeatedly(reply->id, reply->bye);
    if (reply->kind == ServerReply::Kind::ByeAnswered)
        peer.socket->stopRepeating(reply->id);
    else
        handleReply(peer, *reply);
}

void DipClient::handleReply(Peer &peer, const ServerReply &reply)
{
    using enum ServerReply::Kind;
    const auto question = peer.open.find(reply.id);
    if (question == peer.open.end() || question->second.number.view() != reply.number.view())
        return;
    if (reply.id == peer.probeId) {
        if (reply.kind != Provisional && DipClock::now() < peer.probedAt + m_settings.timeout)
            markResponsive(peer);
        return;
    }
    Lookup &lookup = m_lookups.at(reply.number.toString());
    Request &request = *std::ranges::find(lookup.requests, &peer, [](const Request &each) { return each.peer.get(); });
    const bool isItsTurn = lookup.isInTurn && &request == &lookup.requests.back();
    if (reply.kind == Provisional) {
        lookup.mayResend = lookup.mayResend && !isItsTurn;
        return;
    }
    markResponsive(peer);
    close(peer, request.id);
    if (reply.kind == Answer) {
        finish(lookup, reply);
        return;
    }
    if (reply.kind == AskAgain)
        request.id = ask(peer, reply.nextQuestion);
    if (!request.id && (isItsTurn || !lookup.isInTurn)) {
        lookup.error =
            peer.name + ' ' + (reply.kind == Error ? reply.error : "cannot be asked again: " + peer.socket->fault());
        askNextPeer(lookup);
    }
}

void DipClient::finish(Lookup &lookup, const ServerReply &reply)
{
    for (Request &request : lookup.requests)
        close(*request.peer, request.id);
    const std::string number = lookup.number.toString();
    m_agenda.erase({lookup.due, number});
    m_lookups.erase(number);
    m_observer.finished(reply);
}

} // namespace slcr
