#include "engine/signalling/ss7/announcements.h"

#include "common/values/ascii.h"

namespace slcr {

namespace {

/// Set in the transaction id that a device is given, to tell its messages from the switch's.
constexpr std::uint32_t deviceBit = 0x8000'0000;

} // namespace

Announcements::Announcements(const Ss7Settings &settings, Alarms &alarms, UnitdataSender send)
    : m_alarms(alarms), m_send(std::move(send)), m_calls(settings.maxDialogues, settings.dialogueTime)
{}

Announcements::Leg Announcements::legOf(const Exchange &exchange)
{
    return {exchange.link, exchange.unitdata.reply({}), exchange.message.originatingId};
}

tcap::Message Announcements::start(Exchange &exchange, const Service &service)
{
    if (m_calls.isFull())
        m_alarms.raiseRateLimited(Alarm::DialogueLimit, {},
                                  [] { return QString("a call was released with no announcement"); });
    if (m_calls.isFull() || service.device.empty())
        return exchange.endWith(nameOf(inap::Operation::ReleaseCall), {inap::releaseCall(Cause::NoRoute)});
    const std::uint32_t id = m_calls.open({legOf(exchange), service.announcement}, exchange.now);
    exchange.response.operation = nameOf(inap::Operation::EstablishTemporaryConnection);
    exchange.response.add("device", service.device);
    exchange.response.add("correlation-id", std::to_string(id));
    return exchange.message.answer(tcap::Package::Continue,
                                   {inap::establishTemporaryConnection({service.device}, std::to_string(id))},
                                   transactionIdOctets(id));
}

tcap::Message Announcements::assist(Exchange &exchange, const tcap::Component &request)
{
    for (const std::string &digits : inap::correlationIdsOf(request)) {
        const std::uint32_t id = ascii::toNumber<std::uint32_t>(digits).value_or(0);
        Call *call = m_calls.renew(id, exchange.now);
        if (!call || call->toDevice)
            continue;
        call->toDevice = legOf(exchange);
        exchange.received.add("correlation-id", digits);
        exchange.response.operation = nameOf(inap::Operation::PlayAnnouncement);
        exchange.response.add("announcement", std::to_string(call->messageId));
        return exchange.message.answer(tcap::Package::Continue, {inap::playAnnouncement(call->messageId)},
                                       transactionIdOctets(id | deviceBit));
    }
    return exchange.refuse("unknown-correlation-id", inap::returnError(inap::Error::UnexpectedDataValue, request.id));
}

bool Announcements::knows(const Exchange &exchange)
{
    const std::uint32_t id = ownTransactionId(exchange.message.destinationId);
    const Call *call = m_calls.renew(id & ~deviceBit, exchange.now);
    if (!call)
        return false;
    const auto isFrom = [&](const Leg &leg) {
        return exchange.message.originatingId.empty() || exchange.message.originatingId == leg.peerId;
    };
    return (id & deviceBit) == 0 ? isFrom(call->toSwitch) : call->toDevice && isFrom(*call->toDevice);
}

void Announcements::finish(const Exchange &exchange)
{
    if (!knows(exchange))
        return;
    const std::uint32_t id = ownTransactionId(exchange.message.destinationId);
    const Call &call = *m_calls.renew(id & ~deviceBit, exchange.now);
    if ((id & deviceBit) != 0)
        release(call);
    else if (call.toDevice)
        end(*call.toDevice, {});
    m_calls.close(id & ~deviceBit);
}

void Announcements::expire(DialogueClock::time_point now)
{
    m_calls.expire(now, [this](const Call &call) {
        release(call);
        if (call.toDevice)
            end(*call.toDevice, {});
    });
}

void Announcements::release(const Call &call)
{
    tcap::Component releaseCall = inap::releaseCall(Cause::NoRoute);
    releaseCall.id = 2; // The first was establishTemporaryConnection.
    end(call.toSwitch, {releaseCall});
}

void Announcements::end(const Leg &leg, std::vector<tcap::Component> components)
{
    Unitdata message = leg.path;
    message.data = tcap::encode({tcap::Standard::Itu, tcap::Package::End, {}, leg.peerId, std::move(components)});
    m_send(leg.link, message);
}

} // namespace slcr
