#pragma once

#include "engine/signalling/core/call_wait.h"
#include "engine/signalling/core/worker_context.h"

namespace slcr {

/// A protocol's part in one query that it has decoded: to keep it while it waits, and to encode what comes of it.
class SignalledCall
{
public:
    virtual ~SignalledCall() = default;

    virtual std::string callId() const = 0;
    /// Whether this is a retransmission whose answer is known. Asked only of a call that might wait.
    virtual bool isAnswered() { return false; }
    /// Keeps the message, to run it again when the wait ends. Returns false if it is to be answered now instead.
    virtual bool hold(const CallWait &wait) = 0;
    /// Encodes the answer, without sending it, and may take from `decision` what the protocol cannot signal.
    /// Returns false if an earlier answer was repeated instead.
    virtual bool answer(Decision &decision) = 0;
    /// One line, with its line end.
    virtual void writeCdr(const Decision &decision, std::chrono::microseconds latency, TextBuffer &line) const = 0;
    /// Adds the protocol's keys, `messages` among them, to what `watch calls` shows.
    virtual void describe(const Decision &decision, QJsonObject &call) const = 0;
};

/// What happens to a query in every protocol: route, wait, answer, record, count. It belongs to one worker.
class CallSequence
{
public:
    enum class End { Answered, Waiting };

    explicit CallSequence(WorkerContext &context) : m_context(context) {}

    /// The caller sends the answer afterwards, so that no answered query can lack its CDR.
    /// `results` is null unless the query has waited.
    End run(const Snapshot &data, Query &query, SignalledCall &call, const WaitResults *results, LogLevel level);

private:
    void notifyWatchers(const Snapshot &data, const Query &query, const Decision &decision, const SignalledCall &call);
    void count(const Snapshot &data, const Decision &decision, std::chrono::microseconds latency);
    void raiseAlarms(const Snapshot &data, const Decision &decision);

    WorkerContext &m_context;
    WaitResults m_results; ///< Of the query being run, which points into it.
};

} // namespace slcr
