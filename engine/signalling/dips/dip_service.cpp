#include "engine/signalling/dips/dip_service.h"

#include "engine/signalling/dips/dip_client.h"

#include <QEventLoop>

namespace slcr {

DipService::DipService(DipSettings settings, Log &log, Alarms &alarms)
    : m_settings(std::move(settings)), m_log(log), m_alarms(alarms), m_cache(m_settings.cacheSize)
{
    m_thread.startEventLoop("dips", {&m_context}, std::bind_front(&DipService::run, this));
}

DipService::~DipService()
{
    stop();
}

void DipService::stop()
{
    if (const std::scoped_lock lock(m_mutex); std::exchange(m_isStopped, true))
        return;
    m_thread.stop();
}

void DipService::run(QEventLoop &loop)
{
    const DipClient::Observer observer{[this](const ServerReply &reply) { conclude(reply); },
                                       std::bind_front(&DipService::report, this),
                                       [this] { m_hasServerUp = m_client->hasServerUp(); }};
    m_client = std::make_unique<DipClient>(m_settings, m_alarms, observer);
    loop.exec();
    m_client.reset();
    while (!m_waiters.empty())
        notifyWaiters({Digits(m_waiters.begin()->first), {}, true});
}

std::optional<Dip> DipService::recall(const Digits &number)
{
    if (number.size() <= DipSettings::maxDigits) {
        if (const auto lrn = m_cache.find(number, DipClock::now())) {
            count(DipResult::Cached);
            return Dip{number, *lrn};
        }
        if (m_hasServerUp)
            return std::nullopt;
    }
    count(DipResult::Skipped);
    return Dip{number, {}, true};
}

bool DipService::ask(const Digits &number, Waiter then)
{
    std::unique_lock lock(m_mutex);
    if (m_isStopped)
        return false;
    if (m_waiting < m_settings.maxWaiting) {
        ++m_waiting;
        QMetaObject::invokeMethod(
            &m_context, [this, number, waiter = std::move(then)] { begin(number, waiter); }, Qt::QueuedConnection);
        return true;
    }
    lock.unlock();
    count(DipResult::Skipped);
    m_alarms.raiseRateLimited(Alarm::DipsFailing, "maxWaiting", [&] {
        return QString("%1 calls are waiting, which is all that <main><lnp><maxWaiting> allows")
            .arg(m_settings.maxWaiting);
    });
    return false;
}

void DipService::begin(const Digits &number, const Waiter &waiter)
{
    std::vector<Waiter> &waiters = m_waiters[number.toString()];
    waiters.push_back(waiter);
    if (waiters.size() > 1) {
        count(DipResult::Shared);
    } else if (const auto known = recall(number)) { // The answer may have come while this was queued.
        notifyWaiters(*known);
    } else {
        m_client->start(number);
    }
}

void DipService::conclude(const ServerReply &reply)
{
    const bool hasFailed = reply.kind == ServerReply::Kind::Error;
    if (hasFailed) {
        count(DipResult::Failed);
        m_alarms.raiseRateLimited(Alarm::DipsFailing, {}, [&] {
            return QString("for +%1, %2").arg(toQString(reply.number.view()), reply.error);
        });
    } else {
        count(reply.lrn.empty() ? DipResult::NotPorted : DipResult::Ported);
        const std::chrono::seconds longest = reply.lrn.empty() ? m_settings.notPortedTime : m_settings.portedTime;
        if (const auto lifetime = std::min(longest, reply.lifetime.value_or(longest)); lifetime.count() > 0)
            m_cache.keep(reply.number, reply.lrn, DipClock::now() + lifetime);
    }
    notifyWaiters({reply.number, reply.lrn, hasFailed});
}

void DipService::notifyWaiters(const Dip &dip)
{
    const auto node = m_waiters.extract(dip.number.toString());
    for (const Waiter &waiter : node.mapped()) {
        --m_waiting;
        waiter(dip);
    }
}

void DipService::report(const QString &server, bool isDown, const QString &why)
{
    m_hasServerUp = m_client->hasServerUp();
    if (isDown) {
        m_alarms.raiseRateLimited(Alarm::DipsFailing, server.toStdString(), [&] {
            return server + (m_hasServerUp ? " is down, so the others are asked" : " is down, and no other is up") +
                   (why.isEmpty() ? why : ": " + why);
        });
    } else {
        m_log.writeLabelled("LNP", server.toStdString() + " answers again");
        m_alarms.clear(Alarm::DipsFailing, server);
    }
}

void DipService::addTo(EngineFigures &figures) const
{
    for (const DipResult result : enumerators<DipResult>)
        figures.dips[spellingOf(result)] = m_counts[static_cast<std::size_t>(result)];
    figures.callsWaitingForDips = m_waiting;
}

} // namespace slcr
