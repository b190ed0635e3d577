#include "engine/signalling/dips/dip_client.h"

namespace slcr {

DipClient::DipClient(const DipSettings &settings, Observer observer)
    : m_settings(settings),
      m_observer(std::move(observer)),
      m_dialect(settings.usesEnum ? makeEnumDialect(settings) : makeRedirectDialect(settings))
{
    for (const QString &name : settings.servers) {
        const auto receiver = [this, index = m_servers.size()](std::span<char> datagram) { receive(index, datagram); };
        m_servers.push_back({name, std::make_unique<ServerSocket>(name, m_dialect->usualPort(), receiver)});
    }
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.callOnTimeout([this] { handleTimeouts(); });
    m_probing.callOnTimeout([this] { probe(); });
    m_probing.start(settings.retryTime);
}

bool DipClient::hasServerUp() const
{
    return std::ranges::any_of(m_servers, [&](const Server &server) { return !isDown(server); });
}

void DipClient::start(const Digits &number)
{
    const Lookup lookup{number, DipClock::now() + m_settings.timeout};
    askNextServer(m_lookups.emplace(number.toString(), lookup).first->second);
}

bool DipClient::send(Server &server, RequestId id, const Digits &number)
{
    return server.socket->send(m_dialect->request(server.socket->path(), id, number));
}

void DipClient::askNextServer(Lookup &lookup)
{
    const DipClock::time_point now = DipClock::now();
    const std::size_t next = lookup.requests.empty() ? 0 : lookup.requests.rbegin()->first + 1;
    for (std::size_t index = next; index < m_servers.size() && now < lookup.deadline; ++index) {
        Server &server = m_servers[index];
        if (isDown(server))
            continue;
        const Request request{m_dialect->newId(), now};
        if (!send(server, request.id, lookup.number)) {
            lookup.error = server.name + " cannot be reached: " + server.socket->fault();
            markSilent(server, lookup, request);
            continue;
        }
        // The servers that are left share the time that is left.
        const auto left = std::ranges::count_if(std::span(m_servers).subspan(index),
                                                [&](const Server &each) { return !isDown(each); });
        const DipClock::duration turn = (lookup.deadline - now) / left;
        lookup.requests[index] = request;
        lookup.turnEnds = now + turn;
        lookup.mayResend = true;
        schedule(lookup, now + turn / 2);
        return;
    }
    ServerReply failure{.number = lookup.number};
    failure.fail(lookup.error);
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
        const auto &[index, request] = *lookup.requests.rbegin();
        Server &server = m_servers[index];
        if (lookup.due < lookup.turnEnds) {
            if (lookup.mayResend)
                send(server, request.id, lookup.number);
            schedule(lookup, lookup.turnEnds);
        } else {
            lookup.error = server.name + " did not answer in time";
            markSilent(server, lookup, request);
            askNextServer(lookup);
        }
    }
    armTimer();
}

void DipClient::markSilent(Server &server, const Lookup &lookup, const Request &request)
{
    // One that has answered others meanwhile is losing datagrams, but is not down.
    if (isDown(server) || server.heardAt > request.sentAt)
        return;
    ++server.silences;
    server.probedNumber = lookup.number;
    if (isDown(server))
        m_observer.serverChanged(server.name, true);
}

void DipClient::markResponsive(Server &server)
{
    const bool wasDown = isDown(server);
    server.silences = 0;
    server.heardAt = DipClock::now();
    if (wasDown)
        m_observer.serverChanged(server.name, false);
}

void DipClient::probe()
{
    for (Server &server : m_servers) {
        if (!isDown(server) || DipClock::now() < server.probe.sentAt + m_settings.timeout)
            continue;
        m_observer.serverChanged(server.name, true); // Keeps the alarm open.
        server.socket->open();
        server.probe = {m_dialect->newId(), DipClock::now()};
        send(server, server.probe.id, server.probedNumber);
    }
}

void DipClient::receive(std::size_t index, std::span<char> datagram)
{
    using enum ServerReply::Kind;
    Server &server = m_servers[index];
    const std::optional<ServerReply> reply = m_dialect->read(server.socket->path(), datagram);
    if (!reply)
        return;
    if (!reply->acknowledgement.empty())
        server.socket->send(reply->acknowledgement);
    if (reply->kind != Provisional && reply->id == server.probe.id &&
        reply->number.view() == server.probedNumber.view() &&
        DipClock::now() < server.probe.sentAt + m_settings.timeout)
        markResponsive(server);

    const auto found = m_lookups.find(reply->number.toString());
    if (found == m_lookups.end())
        return;
    Lookup &lookup = found->second;
    const auto request = lookup.requests.find(index);
    if (request == lookup.requests.end() || request->second.id != reply->id)
        return;
    const bool isItsTurn = index == lookup.requests.rbegin()->first;
    if (reply->kind != Provisional)
        markResponsive(server);
    if (reply->kind == Answer) {
        finish(lookup, *reply);
    } else if (isItsTurn && reply->kind == Provisional) {
        lookup.mayResend = false;
    } else if (isItsTurn) {
        lookup.error = server.name + ' ' + reply->error;
        askNextServer(lookup);
    }
}

void DipClient::finish(const Lookup &lookup, const ServerReply &reply)
{
    const std::string number = lookup.number.toString();
    m_agenda.erase({lookup.due, number});
    m_lookups.erase(number);
    m_observer.finished(reply);
}

} // namespace slcr
