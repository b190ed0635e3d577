#include "engine/signalling/ss7/ain_service.h"

#include "common/values/ascii.h"
#include "engine/signalling/ss7/onward_call.h"

namespace slcr {

namespace {

tcap::Component inAnswerTo(const tcap::Component &invoke, tcap::Component answer, const ain::Dialect &dialect)
{
    answer.id = static_cast<std::uint8_t>(invoke.id.value_or(0) + 1);
    if (dialect.correlates)
        answer.correlationId = invoke.id;
    return answer;
}

tcap::Message endAinWith(Exchange &exchange, const tcap::Component &invoke, ain::Operation operation)
{
    return exchange.endWith(ain::nameOf(operation),
                            {inAnswerTo(invoke, ain::withoutArguments(operation), exchange.settings.ain)});
}

tcap::Message endUnrouted(Exchange &exchange, const tcap::Component &invoke, Treatment treatment)
{
    return endAinWith(exchange, invoke,
                      treatment == Treatment::Continue ? ain::Operation::Continue : ain::Operation::Disconnect);
}

PartyNumber calledNumberOf(const ain::CallData &call)
{
    return call.called.value_or(PartyNumber());
}

PartyNumber dialledNumberOf(const ain::CallData &call)
{
    return call.ported ? *call.ported : calledNumberOf(call);
}

} // namespace

AinService::KeptCall::KeptCall(OnwardCall call)
{
    if (call.ported || call.isTranslated || !call.carrierCode.empty())
        m_whole = std::make_unique<OnwardCall>(std::move(call));
    else
        m_called = std::move(call.called);
}

AinService::AinService(const Ss7Settings &settings, Alarms &alarms)
    : m_settings(settings), m_alarms(alarms), m_conversations(settings.maxDialogues, settings.dialogueTime)
{}

Reaction AinService::begin(Exchange &exchange, const tcap::Component &invoke)
{
    using enum ain::ErrorCause;
    const auto operation = static_cast<ain::Operation>(invoke.code);
    if (operation == ain::Operation::NetworkBusy || operation == ain::Operation::Close)
        return exchange.refuse("unexpected-message", ain::applicationError(UnexpectedMessage, invoke.id));
    if (operation != ain::Operation::InfoAnalyzed)
        return exchange.reject(tcap::Problem::UnrecognizedOperation, invoke.id);
    ain::CallData call = ain::CallData::read(invoke);
    if (!call.hasUserId)
        return exchange.reject(tcap::Problem::MistypedParameter, invoke.id);
    const Service *service = exchange.serviceFor(inap::otherKeyValue);
    if (call.trunkGroup)
        exchange.trunkGroup = std::to_string(*call.trunkGroup);
    service = exchange.serviceAllowingEmergency(service, call.called, call.calling);
    if (!service)
        return exchange.refuse("no-service", ain::applicationError(UnexpectedCommunication, invoke.id));
    if (service->treatment != Treatment::Route && service->treatment != Treatment::Portability)
        return endUnrouted(exchange, invoke, service->treatment);
    if (!call.called || call.called->isMissing())
        return exchange.refuse("no-called-number", ain::applicationError(MissingConditionalParameter, invoke.id));
    exchange.query.lineInformation = call.lineInformation;
    exchange.query.carrierCode = Digits(call.carrierCode);
    exchange.query.portabilityChecked = call.ported.has_value();
    if (!exchange.readNumbers(dialledNumberOf(call), call.calling, call.ported ? call.called : std::nullopt))
        return exchange.refuse("bad-called-number", ain::applicationError(ErroneousDataValue, invoke.id));
    return [this, &exchange, &invoke, call = std::move(call), service](Decision &decision) {
        return answer(exchange, invoke, call, *service, decision);
    };
}

tcap::Message AinService::answer(Exchange &exchange, const tcap::Component &invoke, const ain::CallData &call,
                                 const Service &service, Decision &decision)
{
    const PartyNumber dialled = dialledNumberOf(call);
    const NumberingPlan &plan = exchange.senderNumbering();
    Conversation conversation{exchange.message.originatingId, OnwardCall{calledNumberOf(call)}};
    keepReachableCarriers(exchange.data, decision, conversation);
    if (decision.outcome != Outcome::Routed)
        return endUnrouted(exchange, invoke, treatmentOfUnrouted(decision, service));
    if (isLeftToSwitch(plan, decision, dialled)) {
        exchange.response.add("carriers", conversation.carriers);
        return endUnrouted(exchange, invoke, Treatment::Continue);
    }
    if (isTranslated(decision) || (decision.isEmergency && decision.called.view() != dialled.digits)) {
        conversation.call = onwardCallByTrunkGroups(plan, decision);
        exchange.response.add("destination", conversation.call.whole().called.digits);
    }
    if (auto scripts = conversation.routes.empty() ? nullptr : ScriptedDialogue::of(decision))
        conversation.scripts = std::make_unique<ScriptedAttempts>(std::move(scripts));
    const bool expectsMore = m_settings.useConversation &&
                             (conversation.routes.size() > ain::trunkGroupsPerAnswer || conversation.scripts) &&
                             hasRoom();
    auto components = offer(exchange, invoke, conversation, expectsMore);
    if (!expectsMore)
        return exchange.endWith(exchange.response.operation, std::move(components));
    conversation.searchedNumber = prefixOf(decision.searchedNumber());
    for (const ChosenCarrier &chosen : decision.carriers)
        conversation.unfailed.push_back(chosen.carrier->id);
    conversation.carriers.shrink_to_fit();
    const std::uint32_t id = m_conversations.open(std::move(conversation), exchange.now);
    return exchange.message.answer(tcap::Package::Conversation, std::move(components), transactionIdOctets(id));
}

tcap::Message AinService::proceed(Exchange &exchange, const tcap::Component &invoke)
{
    Conversation &conversation = *find(exchange);
    const auto operation = static_cast<ain::Operation>(invoke.code);
    if (operation == ain::Operation::InfoAnalyzed)
        return exchange.refuse("unexpected-message",
                               ain::applicationError(ain::ErrorCause::UnexpectedMessage, invoke.id));
    if (operation != ain::Operation::NetworkBusy && operation != ain::Operation::Close)
        return exchange.reject(tcap::Problem::UnrecognizedOperation, invoke.id);
    if (operation == ain::Operation::Close)
        return exchange.endWith("end", {});
    const bool isNotification = ain::CallData::read(invoke).isNotification;
    failLastOffer(conversation);
    if (isNotification)
        return exchange.endWith("end", {});
    if (const Outcome outcome = conversation.scripts ? askScripts(exchange, conversation) : Outcome::Routed;
        conversation.routes.empty()) {
        const bool isRefused = outcome == Outcome::Blocked || outcome == Outcome::Released;
        return endAinWith(exchange, invoke, isRefused ? ain::Operation::Disconnect : ain::Operation::Continue);
    }
    const bool expectsMore = conversation.routes.size() > ain::trunkGroupsPerAnswer || conversation.scripts;
    auto components = offer(exchange, invoke, conversation, expectsMore);
    return expectsMore ? exchange.message.answer(tcap::Package::Conversation, std::move(components),
                                                 exchange.message.destinationId)
                       : exchange.message.answer(tcap::Package::Response, std::move(components));
}

std::vector<tcap::Component> AinService::offer(Exchange &exchange, const tcap::Component &invoke,
                                               Conversation &conversation, bool expectsMore)
{
    const ain::Dialect &dialect = exchange.settings.ain;
    const auto offered =
        std::span(conversation.routes).first(std::min(conversation.routes.size(), ain::trunkGroupsPerAnswer));
    std::vector components{inAnswerTo(invoke, ain::analyzeRoute(conversation.call.whole(), offered, dialect), dialect)};
    if (expectsMore)
        components.emplace_back(ain::armNetworkBusy()).id = static_cast<std::uint8_t>(invoke.id.value_or(0) + 2);

    std::string carriers;
    std::string trunkGroups;
    std::string_view laterCarriers = conversation.carriers;
    for (const ain::RouteIndex &route : offered) {
        appendItem(carriers, ascii::takeUntil(laterCarriers, ','));
        appendItem(trunkGroups, route.toString());
    }
    exchange.response.operation = ain::nameOf(ain::Operation::AnalyzeRoute);
    exchange.response.add("carriers", offered.empty() ? conversation.carriers : carriers);
    exchange.response.add("trunk-groups", trunkGroups);
    if (conversation.scripts)
        appendItem(conversation.scripts->tried, carriers);
    conversation.carriers.erase(0, conversation.carriers.size() - laterCarriers.size());
    conversation.routes.erase(conversation.routes.begin(), conversation.routes.begin() + std::ssize(offered));
    return components;
}

void AinService::keepReachableCarriers(const Snapshot &data, Decision &decision, Conversation &conversation)
{
    // The switch needs no trunk group to reach its own subscriber, or a carrier that it is given the code of.
    const auto hasRoute = [&](const ChosenCarrier &chosen) {
        return ain::RouteIndex::from(chosen.carrier->swid, tgidFor(data, decision, *chosen.carrier)).has_value();
    };
    if (!decision.carriers.empty() && (decision.carriers.begin()->carrier->kind == Carrier::Kind::AskingSwitch ||
                                       (isSignallableCarrierCode(decision.dialPlan.carrierCode) &&
                                        std::ranges::none_of(decision.carriers, hasRoute)))) {
        decision.carriers.truncate(1);
        conversation.carriers = decision.carriers.begin()->carrier->name;
        return;
    }
    InlineList<ChosenCarrier> reachable;
    conversation.routes.reserve(decision.carriers.size());
    for (const ChosenCarrier &chosen : decision.carriers) {
        const Carrier &carrier = *chosen.carrier;
        if (const auto route = ain::RouteIndex::from(carrier.swid, tgidFor(data, decision, carrier))) {
            reachable.add(chosen);
            conversation.routes.push_back(*route);
            appendItem(conversation.carriers, carrier.name);
        } else {
            m_alarms.raiseRateLimited(Alarm::CarrierHasNoTrunkGroup, carrier.name, [&] {
                return QString("carrier %1 was left out of an AIN answer").arg(toQString(carrier.name));
            });
        }
    }
    if (reachable.size() == decision.carriers.size())
        return;
    decision.carriers = reachable;
    if (reachable.empty())
        decision.outcome = Outcome::AllFiltered;
}

void AinService::failLastOffer(Conversation &conversation)
{
    std::vector<CarrierId> &unfailed = conversation.unfailed;
    const auto offered = std::span(unfailed).first(unfailed.size() - conversation.routes.size());
    for (const CarrierId carrier : offered) {
        if (carrier != noCarrierId)
            m_failedAttempts.add({carrier, conversation.searchedNumber});
    }
    unfailed.erase(unfailed.begin(), unfailed.begin() + std::ssize(offered));
}

Outcome AinService::askScripts(Exchange &exchange, Conversation &conversation)
{
    const Snapshot &data = exchange.data;
    // Outgoing trunk groups, and carriers deleted since the query, are known here only by name.
    std::deque<Carrier> standIns;
    const auto named = [&](std::string_view name) -> const Carrier & {
        const Carrier *carrier = carrierNamed(data, name);
        return carrier ? *carrier : standIns.emplace_back(Carrier::outgoingTrunkGroup(std::string(name)));
    };
    Decision &decision = exchange.afterBusy.emplace();
    std::map<const Carrier *, ain::RouteIndex> knownRoutes;
    std::string_view names = conversation.carriers;
    for (const ain::RouteIndex &route : conversation.routes) {
        const Carrier &carrier = named(ascii::takeUntil(names, ','));
        decision.carriers.add(ChosenCarrier::costing(carrier, noCost));
        knownRoutes.emplace(&carrier, route);
    }
    for (names = conversation.scripts->tried; !names.empty();)
        decision.skipped.add({&named(ascii::takeUntil(names, ',')), SkipReason::Unreachable});
    routeAfterBusy(data, exchange.time, *conversation.scripts->dialogue, decision, exchange.trace);

    if (conversation.scripts->dialogue->parts.empty())
        conversation.scripts.reset();
    conversation.carriers.clear();
    conversation.routes.clear();
    conversation.unfailed.clear();
    for (const ChosenCarrier &chosen : decision.carriers) {
        const Carrier &carrier = *chosen.carrier;
        const auto known = knownRoutes.find(&carrier);
        if (const auto route = known != knownRoutes.end()
                                   ? known->second
                                   : ain::RouteIndex::from(carrier.swid, tgidFor(data, decision, carrier))) {
            conversation.routes.push_back(*route);
            conversation.unfailed.push_back(carrier.id);
            appendItem(conversation.carriers, carrier.name);
        }
    }
    // Only the scripts' record may outlast the stand-ins.
    decision.carriers.truncate(0);
    decision.skipped.truncate(0);
    decision.trunkGroup = decision.search.tier = {};
    return decision.outcome;
}

bool AinService::hasRoom()
{
    if (m_conversations.isFull())
        m_alarms.raiseRateLimited(Alarm::DialogueLimit, {},
                                  [] { return QString("a call got only its first three trunk groups"); });
    return !m_conversations.isFull();
}

AinService::Conversation *AinService::find(const Exchange &exchange)
{
    const tcap::Message &message = exchange.message;
    Conversation *found = m_conversations.renew(ownTransactionId(message.destinationId), exchange.now);
    return found && (message.originatingId.empty() || message.originatingId == found->peerId) ? found : nullptr;
}

void AinService::forget(const Exchange &exchange)
{
    if (find(exchange))
        m_conversations.close(ownTransactionId(exchange.message.destinationId));
}

// A switch whose call went through may say nothing, so silence is no fault and gets no message.
void AinService::expire(DialogueClock::time_point now)
{
    m_conversations.expire(now, [](const Conversation &) {});
}

} // namespace slcr
