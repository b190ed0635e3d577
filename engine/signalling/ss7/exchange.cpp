#include "engine/signalling/ss7/exchange.h"

#include "engine/routing/index/chance.h"

namespace slcr {

namespace {

DialledNumber dialledFrom(const PartyNumber &party, const NumberingPlan &plan)
{
    const std::string_view digits = party.digits;
    if (party.nature == PartyNumber::Nature::International)
        return DialledNumber::parse('+' + party.digits);
    // Outside North America national numbers vary in length, so only the nature tells them from international ones.
    const DialledNumber number = DialledNumber::parse(digits);
    if (party.nature == PartyNumber::Nature::National) {
        if (const Number whole = plan.readNationalOrShort(number.digits.view()); whole.isWhole())
            return whole.written();
    }
    return number;
}

DialledNumber routingNumberFrom(PartyNumber party, const NumberingPlan &plan)
{
    if (ascii::allDigits(party.digits))
        return dialledFrom(party, plan);
    std::ranges::replace(party.digits, '*', 'B');
    std::ranges::replace(party.digits, '#', 'C');
    return DialledNumber::parseRouting((party.nature == Nature::International ? "+" : "") + party.digits);
}

Nature natureOf(const PartyNumber &party)
{
    // AIN's "not applicable".
    return party.nature == Nature{} ? Nature::Unknown : party.nature;
}

const Service &routeEverything()
{
    static const Service service;
    return service;
}

} // namespace

void Facts::add(std::string_view key, std::string_view value)
{
    if (!value.empty())
        details.append(" ").append(key).append("=").append(value);
}

void appendItem(std::string &list, std::string_view item)
{
    list.append(list.empty() ? "" : ",").append(item);
}

Treatment treatmentOfUnrouted(const Decision &decision, const Service &service)
{
    if (decision.isEmergency)
        return Treatment::Continue;
    const bool isRefused = decision.outcome == Outcome::Blocked || decision.outcome == Outcome::Released ||
                           (decision.outcome == Outcome::IncompleteNumber && decision.cause != Cause::None);
    return isRefused ? Treatment::Release : service.noRoute;
}

const NumberingPlan &Exchange::senderNumbering() const
{
    const auto *found = data.trunkGroups.find(trunkGroup.empty() ? data.settings.defaultTrunkGroup : trunkGroup);
    return data.numberingOf(found ? found->get() : nullptr);
}

std::string Exchange::callId() const
{
    return ber::toHex(message.originatingId.empty() ? message.destinationId : message.originatingId);
}

const Service *Exchange::serviceFor(std::uint32_t keyValue)
{
    const std::uint64_t key = settings.serviceKey(ssn(), keyValue);
    TextBuffer hex(32);
    received.add("service-key", (hex << "0x").number(key, 16).view());
    const Service *service = data.services.empty() ? &routeEverything() : data.services.find(key);
    if (service) {
        trunkGroup = service->trunkGroup;
        query.serviceKey = key;
        query.asksOnlyForPortability = service->treatment == Treatment::Portability;
    }
    return service;
}

const Service *Exchange::serviceAllowingEmergency(const Service *service, const std::optional<PartyNumber> &called,
                                                  const std::optional<PartyNumber> &calling) const
{
    const bool refuses =
        !service || service->treatment == Treatment::Release || service->treatment == Treatment::Announce;
    if (!refuses || !called)
        return service;
    // Only routing knows what a dial plan takes for an emergency.
    Query trial = query;
    trial.trunkGroup = trunkGroup;
    trial.time = time;
    trial.called = dialledFrom(*called, senderNumbering());
    trial.calling = dialledFrom(calling.value_or(PartyNumber()), senderNumbering());
    trial.nature = natureOf(*called);
    return route(data, trial).isEmergency ? &routeEverything() : service;
}

bool Exchange::readNumbers(const PartyNumber &called, const std::optional<PartyNumber> &calling,
                           const std::optional<PartyNumber> &lrn)
{
    const NumberingPlan &plan = senderNumbering();
    query.trunkGroup = trunkGroup;
    query.time = time;
    query.chance = mixed(static_cast<std::uint64_t>(now.time_since_epoch().count()) ^
                         std::hash<std::string>()(message.originatingId));
    query.called = dialledFrom(called, plan);
    query.nature = natureOf(called);
    if (query.called.empty() && !called.digits.empty())
        return false;
    if (calling)
        query.calling = dialledFrom(*calling, plan);
    if (lrn)
        query.lrn = routingNumberFrom(*lrn, plan);
    return true;
}

tcap::Message Exchange::endWith(std::string operation, std::vector<tcap::Component> components)
{
    response.operation = std::move(operation);
    return message.answer(tcap::Package::End, std::move(components));
}

tcap::Message Exchange::reject(tcap::Problem problem, std::optional<std::uint8_t> invokeId)
{
    constexpr std::array names{"unknown-component", "bad-structure", "unknown-operation", "bad-parameter",
                               "unknown-invoke-id"};
    response.add("cause", names[static_cast<std::size_t>(problem)]);
    return endWith("reject", {tcap::Component::reject(problem, invokeId)});
}

tcap::Message Exchange::refuse(std::string_view cause, tcap::Component error)
{
    response.add("cause", cause);
    return endWith("error", {std::move(error)});
}

tcap::Message Exchange::abort(tcap::PAbortCause cause)
{
    constexpr std::array names{"unknown-package", "bad-transaction-portion", "unknown-transaction", "no-resources"};
    response = {"abort"};
    response.add("cause", names[static_cast<std::size_t>(cause)]);
    return message.abort(cause);
}

} // namespace slcr
