#pragma once

#include "engine/signalling/core/call_sequence.h"
#include "engine/signalling/ss7/ain_service.h"
#include "engine/signalling/ss7/announcements.h"
#include "engine/signalling/ss7/waiting_queries.h"

namespace slcr {

/// Turns each TCAP message into its answer, its CDR and its counts. It has no socket, and belongs to one thread.
class TcapResponder
{
public:
    /// `wake` is called on another thread, when answerWaiting() has work to do.
    TcapResponder(
        const Ss7Settings &settings, Services &services, const UnitdataSender &send,
        std::function<void()> wake = [] {});

    void respond(LinkId link, const Unitdata &unitdata, DialogueClock::time_point now = DialogueClock::now());
    /// Answers the queries whose waits have ended.
    void answerWaiting();
    bool hasWaiting() const { return !m_waiting.empty(); }
    void expire(DialogueClock::time_point now = DialogueClock::now());
    std::size_t dialogues() const { return m_ain.dialogues() + m_announcements.dialogues(); }
    /// Unlike the rest, this is for another thread.
    FailedAttempts::Batch takeFailedAttempts() { return m_ain.failedAttempts().take(); }

private:
    void respond(LinkId link, const Unitdata &unitdata, DialogueClock::time_point now, Timestamp time,
                 const WaitResults *results);
    Reaction handle(Exchange &exchange, const tcap::Decoded &decoded);
    Reaction handleInvoke(Exchange &exchange, const tcap::Component &invoke);
    void recordWithoutRouting(const Exchange &exchange);
    void send(const Exchange &exchange, tcap::Package package, std::string octets);
    /// `last` is the type of the dialogue's latest message, in either direction.
    void closeIfEnded(const Exchange &exchange, tcap::Package last);

    const Ss7Settings &m_settings;
    WorkerContext m_context;
    CallSequence m_sequence{m_context};
    UnitdataSender m_send;
    AinService m_ain;
    Announcements m_announcements;
    WaitingQueries m_waiting;
};

} // namespace slcr
