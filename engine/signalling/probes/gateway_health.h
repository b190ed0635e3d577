#pragma once

#include "engine/routing/model/probe_findings.h"

#include <QString>

#include <chrono>
#include <map>
#include <optional>
#include <vector>

namespace slcr {

/// Judges gateways and carriers by the results of their probes. It has no clock and no socket.
///
/// A failed probe may be the fault of the engine's own network. So a gateway that is down is confirmed as down only
/// once another has answered since it began to fail, and nothing is confirmed while none answers.
class GatewayHealth
{
public:
    using Time = std::chrono::steady_clock::time_point;
    /// A carrier and one of its gateways.
    using Key = std::pair<std::string, std::string>;
    using GatewaysByCarrier = std::map<std::string, std::vector<std::string>>;

    /// How many results in a row change a gateway's state.
    struct Thresholds {
        qint64 failures = 1;
        qint64 recoveries = 1;
    };

    explicit GatewayHealth(Thresholds thresholds) : m_thresholds(thresholds) {}

    /// A new gateway is taken to be up, and one that stays keeps its state.
    void follow(GatewaysByCarrier carriers);
    /// `begunAt` is when the probe began.
    void noteAnswer(const Key &gateway, Time begunAt);
    void noteFailure(const Key &gateway, Time begunAt, const QString &fault);

    ProbeFindings findings() const;
    const GatewaysByCarrier &carriers() const { return m_carriers; }
    const Thresholds &thresholds() const { return m_thresholds; }
    const QString &lastFaultOf(const Key &gateway) const { return m_states.at(gateway).lastFault; }
    /// How many gateways failed their last probe, if none answered its own; otherwise 0.
    std::size_t failingWithNoneAnswering() const { return m_answering == 0 ? m_failing : 0; }

private:
    enum class Result { None, Answered, Failed };
    struct State {
        Result last = Result::None;
        bool isDown = false;
        qint64 contraryResults = 0; ///< In a row, against `isDown`.
        /// When the first probe of its run of failures began. One that failed while none answered does not count.
        std::optional<Time> failingSince;
        QString lastFault;
    };

    void record(State &state, Result result);
    void countResult(Result result, bool adds);
    void noteIfNoneAnswers();
    bool isConfirmed(const State &state) const { return state.failingSince && m_lastAnswerAt >= *state.failingSince; }

    Thresholds m_thresholds;
    GatewaysByCarrier m_carriers;
    std::map<Key, State> m_states;
    std::size_t m_answering = 0;
    std::size_t m_failing = 0;
    bool m_areAllFailing = false;
    Time m_lastAnswerAt;   ///< When the latest probe that was answered began.
    Time m_answeringSince; ///< The end of the last spell in which all were failing.
};

} // namespace slcr
