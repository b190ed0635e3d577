#include "engine/management/events.h"

#include "common/records/cdr.h"
#include "common/schema/in_quotes.h"
#include "common/values/ascii.h"
#include "engine/management/cdr_selection.h"
#include "engine/management/session.h"
#include "engine/management/status_json.h"

namespace slcr {

Events::Events(Services &services) : m_services(services)
{
    services.alarms.observe(this, [this](const AlarmRecord &record, AlarmChange change) {
        constexpr std::array changes{"raised", "cleared", "acknowledged"};
        QJsonObject event = alarmJson(record);
        event["change"] = changes[static_cast<std::size_t>(change)];
        broadcast("alarms", event);
    });
}

void Events::watch(const Call &call)
{
    Watch watch{++m_lastId, &call.session, call.command.noun, std::nullopt};
    if (call.arguments.integer("count") > 0)
        watch.remaining = call.arguments.integer("count");
    if (watch.name == u"cdrs")
        watch.cdrFilter = cdrFilterOf(call);
    if (watch.name == u"calls")
        watch.calls = callWatchFor(call, watch.id);
    unwatch(call.session, {watch.name});
    m_watches.push_back(std::move(watch));
    notifyWorkers();
}

std::shared_ptr<const CallWatch> Events::callWatchFor(const Call &call, qint64 id)
{
    const DialledNumber number = DialledNumber::parse(call.arguments.bytes("number"));
    if (number.empty() && call.arguments.has("number"))
        throw Refusal(QString("number: %1 is not valid; expected digits").arg(inQuotes(call.arguments.text("number"))),
                      "number");
    auto watch = std::make_shared<CallWatch>();
    watch->number = call.session.data().snapshot().settings.numbering.readPrefix(number);
    watch->trunkGroup = call.arguments.bytes("trunk-group");
    watch->deliver = [this, id](const QJsonObject &traced) {
        QMetaObject::invokeMethod(
            this, [=, this] { send([&](const Watch &each) { return each.id == id; }, [&] { return traced; }); });
    };
    return watch;
}

void Events::unwatch(const Session &session, const QStringList &names)
{
    const auto ends = [&](const Watch &watch) {
        return watch.session == &session && (names.isEmpty() || names.contains(watch.name));
    };
    if (m_watches.remove_if(ends) > 0)
        notifyWorkers();
}

bool Events::isWatching(const Session &session) const
{
    return std::ranges::any_of(
        m_watches, [&](const Watch &watch) { return watch.session == &session && watch.name != u"progress"; });
}

bool Events::isWatched(const QString &name) const
{
    return std::ranges::find(m_watches, name, &Watch::name) != m_watches.end();
}

void Events::broadcast(const QString &name, const QJsonObject &event)
{
    send([&](const Watch &watch) { return watch.name == name; }, [&] { return event; });
}

void Events::sendProgress(const Session &session, std::uint64_t done, std::uint64_t total)
{
    send([&](const Watch &watch) { return watch.session == &session && watch.name == u"progress"; },
         [&] { return QJsonObject{{"done", static_cast<qint64>(done)}, {"total", static_cast<qint64>(total)}}; });
}

void Events::send(const std::function<bool(const Watch &)> &wants, const std::function<QJsonObject()> &event)
{
    for (Watch &watch : m_watches) {
        if (!wants(watch))
            continue;
        QJsonObject message = event();
        message["event"] = watch.name;
        if (watch.remaining == 1)
            message["final"] = true;
        if (watch.session->sendEvent(message) && watch.remaining)
            --*watch.remaining;
    }
    if (m_watches.remove_if([](const Watch &watch) { return watch.remaining == 0; }) > 0)
        notifyWorkers();
}

void Events::offerCdrs(std::string_view lines)
{
    if (!m_wantsCdrs)
        return;
    // SIP's writer and SS7's may both take the last of the room at once.
    const std::size_t room = maxWaitingCdrBytes - std::min(m_waitingCdrBytes.load(), maxWaitingCdrBytes);
    const std::string taken(lines.substr(0, lines.substr(0, room).rfind('\n') + 1));
    m_droppedCdrs += std::ranges::count(lines.substr(taken.size()), '\n');
    m_waitingCdrBytes += taken.size();
    if (!taken.empty())
        QMetaObject::invokeMethod(this, [this, taken] { sendCdrs(taken); });
}

void Events::sendCdrs(const std::string &lines)
{
    const qint64 dropped = m_droppedCdrs.exchange(0);
    for (const Watch &watch : m_watches)
        watch.session->countDroppedEvents(watch.name == u"cdrs" ? dropped : 0);
    for (std::string_view rest = lines; !rest.empty();) {
        if (const std::optional<Cdr> cdr = Cdr::parse(ascii::takeUntil(rest, '\n'))) {
            send([&](const Watch &watch) { return watch.name == u"cdrs" && watch.cdrFilter.matches(*cdr); },
                 [&] { return cdr->toJson(); });
        }
    }
    m_waitingCdrBytes -= lines.size();
}

void Events::notifyWorkers()
{
    auto calls = std::make_shared<CallWatches>();
    for (const Watch &watch : m_watches) {
        if (watch.calls)
            calls->push_back(watch.calls);
    }
    const bool hasAny = !calls->empty();
    m_services.callWatches.publish(std::move(calls));
    m_services.hasCallWatches = hasAny;
    m_wantsCdrs = isWatched("cdrs");
}

} // namespace slcr
