#include "engine/signalling/probes/gateway_health.h"

#include <algorithm>
#include <utility>

namespace slcr {

void GatewayHealth::follow(GatewaysByCarrier carriers)
{
    m_carriers = std::move(carriers);
    std::map<Key, State> earlier = std::exchange(m_states, {});
    m_answering = m_failing = 0;
    for (const auto &[carrier, gateways] : m_carriers) {
        for (const std::string &gateway : gateways) {
            const Key key{carrier, gateway};
            const State &state = m_states[key] = earlier[key];
            countResult(state.last, true);
        }
    }
    noteIfNoneAnswers();
}

void GatewayHealth::noteAnswer(const Key &gateway, Time begunAt)
{
    State &state = m_states.at(gateway);
    record(state, Result::Answered);
    if (!state.isDown)
        state.failingSince.reset();
    m_lastAnswerAt = std::max(m_lastAnswerAt, begunAt);
    if (std::exchange(m_areAllFailing, false))
        m_answeringSince = begunAt;
}

void GatewayHealth::noteFailure(const Key &gateway, Time begunAt, const QString &fault)
{
    State &state = m_states.at(gateway);
    record(state, Result::Failed);
    state.lastFault = fault;
    noteIfNoneAnswers();
    if (!state.failingSince && !m_areAllFailing && begunAt >= m_answeringSince)
        state.failingSince = begunAt;
}

void GatewayHealth::record(State &state, Result result)
{
    countResult(std::exchange(state.last, result), false);
    countResult(result, true);
    state.contraryResults = (result == Result::Failed) == state.isDown ? 0 : state.contraryResults + 1;
    if (state.contraryResults < (state.isDown ? m_thresholds.recoveries : m_thresholds.failures))
        return;
    state.contraryResults = 0;
    state.isDown = !state.isDown;
}

void GatewayHealth::countResult(Result result, bool adds)
{
    if (result == Result::None)
        return;
    std::size_t &count = result == Result::Answered ? m_answering : m_failing;
    count = adds ? count + 1 : count - 1;
}

void GatewayHealth::noteIfNoneAnswers()
{
    if (failingWithNoneAnswering() == 0 || std::exchange(m_areAllFailing, true))
        return;
    for (auto &[key, state] : m_states)
        state.failingSince.reset();
}

ProbeFindings GatewayHealth::findings() const
{
    ProbeFindings findings;
    for (const auto &[carrier, gateways] : m_carriers) {
        bool areAllDown = true;
        bool areAllConfirmed = true;
        for (const std::string &gateway : gateways) {
            const State &state = m_states.at({carrier, gateway});
            areAllDown = areAllDown && state.isDown;
            areAllConfirmed = areAllConfirmed && isConfirmed(state);
            if (state.isDown && gateways.size() > 1)
                findings.downGateways.emplace(carrier, gateway);
        }
        if (areAllDown)
            findings.unreachable.insert(carrier);
        if (areAllDown && !areAllConfirmed)
            findings.unconfirmed.insert(carrier);
    }
    return findings;
}

} // namespace slcr
