#include "engine/signalling/core/call_sequence.h"

#include "engine/routing/route.h"
#include "engine/signalling/core/decision_json.h"

namespace slcr {

namespace {

/// Keeps only who called whom. The rest was decided without what the call waited for, and is to have no effect.
void reduceToCancelled(Decision &decision, Trace &trace)
{
    Decision cancelled;
    cancelled.outcome = Outcome::Cancelled;
    cancelled.trunkGroup = decision.trunkGroup;
    cancelled.customer = decision.customer;
    cancelled.techPrefixDigits = decision.techPrefixDigits;
    cancelled.called = decision.called;
    cancelled.calling = decision.calling;
    decision = cancelled;
    trace = {};
}

} // namespace

// Routing has no side effects and retransmissions are rare, so it runs before the protocol looks for an earlier answer.
CallSequence::End CallSequence::run(const Snapshot &data, Query &query, SignalledCall &call, const WaitResults *results,
                                    LogLevel level)
{
    Trace trace;
    Trace *const steps = level >= LogLevel::LogicTrace ? &trace : nullptr;
    Decision decision = route(data, query, steps);

    if (results && results->isCancelled) [[unlikely]] {
        reduceToCancelled(decision, trace);
    } else if (lacksOutsideResult(decision) && !call.isAnswered()) [[unlikely]] {
        m_results = results ? *results : WaitResults();
        const CallWait wait = routeWithKnownResults(m_context.services(), data, query, m_results, decision, steps);
        if (wait && call.hold(wait))
            return End::Waiting;
    }

    if (!call.answer(decision)) {
        m_context.counters().count(OtherRequest::Retransmission);
        return End::Answered;
    }

    const auto latency = latencySince(query.time);
    m_context.appendCdr([&](TextBuffer &line) { call.writeCdr(decision, latency, line); });
    if (m_context.services().hasCallWatches.load(std::memory_order_relaxed)) [[unlikely]]
        notifyWatchers(data, query, decision, call);
    if (steps) [[unlikely]]
        m_context.logSteps(call.callId(), trace);

    count(data, decision, latency);
    return End::Answered;
}

// The call is routed again for its steps, so this must come before it has moved any load share or script's counter.
void CallSequence::notifyWatchers(const Snapshot &data, const Query &query, const Decision &decision,
                                  const SignalledCall &call)
{
    const CallWatches watchers = m_context.watchersOf(data, decision);
    if (watchers.empty())
        return;
    Trace trace;
    Decision traced = route(data, query, &trace);
    if (decision.outcome == Outcome::Cancelled)
        reduceToCancelled(traced, trace);
    QJsonObject json = decisionJson(data, traced, trace);
    json["time"] = toQString(isoTime(query.time));
    json["call-id"] = toQString(call.callId());
    call.describe(traced, json);
    for (const auto &watch : watchers)
        watch->deliver(json);
}

void CallSequence::count(const Snapshot &data, const Decision &decision, std::chrono::microseconds latency)
{
    m_context.counters().count(decision, latency);
    if (decision.selection.loadShare && !decision.carriers.empty())
        decision.selection.loadShare->count(decision.carriers[0].carrier->id, currentTime());
    if (decision.outcome != Outcome::Routed) [[unlikely]]
        raiseAlarms(data, decision);
    m_context.settleScripts(decision);
}

void CallSequence::raiseAlarms(const Snapshot &data, const Decision &decision)
{
    Alarms &alarms = m_context.services().alarms;
    if (decision.outcome == Outcome::UndefinedTier) {
        const std::string_view tier =
            decision.search.inheritedTier.empty() ? decision.search.tier : decision.search.inheritedTier;
        alarms.raiseRateLimited(
            Alarm::UndefinedTier, tier,
            [&] {
                return QString("trunk group %1 ").arg(toQString(decision.trunkGroup)) +
                       (tier.empty() ? "has no main tier" : "needs tier " + toQString(tier));
            },
            m_context.protocol());
    } else if (decision.outcome == Outcome::NoEmergencyCarrier) {
        alarms.raiseRateLimited(
            Alarm::NoEmergencyCarrier, {},
            [&] {
                return QString("a call to %1 got no route; set <main><emergency><carriers>")
                    .arg(toQString(decision.called.view()));
            },
            m_context.protocol());
    } else if (decision.selection.skipOutIsUndefined && data.settings.skipOutCarrier) {
        constexpr std::uint64_t reportEvery = 1000;
        const std::uint64_t earlier = m_context.services().undefinedSkipOuts++;
        if (earlier % reportEvery == 0) {
            const QString name = toQString(data.carrier(*data.settings.skipOutCarrier).name);
            alarms.raise(Alarm::SkipOutUndefined,
                         QString("carrier %1 is not defined (occurrence %2)").arg(name).arg(earlier + 1), {},
                         m_context.protocol());
        }
    }
}

} // namespace slcr
