#pragma once

#include "engine/routing/scripted_routing.h"
#include "engine/signalling/core/failed_attempts.h"
#include "engine/signalling/ss7/exchange.h"

namespace slcr {

/// Answers AIN queries, and keeps the rest of each list for the conversations.
class AinService
{
public:
    AinService(const Ss7Settings &settings, Alarms &alarms);

    /// These two throw ber::Malformed for a bad parameter of `invoke`.
    Reaction begin(Exchange &exchange, const tcap::Component &invoke);
    tcap::Message proceed(Exchange &exchange, const tcap::Component &invoke);
    bool knows(const Exchange &exchange) { return find(exchange) != nullptr; }
    void forget(const Exchange &exchange);
    void expire(DialogueClock::time_point now);
    std::size_t dialogues() const { return m_conversations.size(); }
    FailedAttempts &failedAttempts() { return m_failedAttempts; }

private:
    /// Most calls go on as a number alone, which takes a third of the room.
    class KeptCall
    {
    public:
        KeptCall(OnwardCall call);
        OnwardCall whole() const { return m_whole ? *m_whole : OnwardCall{m_called}; }

    private:
        PartyNumber m_called;
        std::unique_ptr<OnwardCall> m_whole; ///< Unless the number is all.
    };
    struct ScriptedAttempts {
        explicit ScriptedAttempts(std::shared_ptr<ScriptedDialogue> scripts) : dialogue(std::move(scripts)) {}

        std::shared_ptr<ScriptedDialogue> dialogue;
        std::string tried;
    };
    /// What is still to be offered. A hundred thousand may be open, so what few of them have is kept apart.
    struct Conversation {
        std::string peerId;
        KeptCall call;
        std::string carriers = {}; ///< With commas.
        std::vector<ain::RouteIndex> routes = {};
        Prefix searchedNumber = {};
        std::vector<CarrierId> unfailed = {};           ///< From the first of the last answer.
        std::unique_ptr<ScriptedAttempts> scripts = {}; ///< Only if one has a busy().
    };

    tcap::Message answer(Exchange &exchange, const tcap::Component &invoke, const ain::CallData &call,
                         const Service &service, Decision &decision);
    Conversation *find(const Exchange &exchange);
    void keepReachableCarriers(const Snapshot &data, Decision &decision, Conversation &conversation);
    void failLastOffer(Conversation &conversation);
    /// Makes what the scripts choose the rest of the conversation, and returns the outcome.
    static Outcome askScripts(Exchange &exchange, Conversation &conversation);
    bool hasRoom();
    /// Answers with the next trunk groups, and takes them from `conversation`.
    static std::vector<tcap::Component> offer(Exchange &exchange, const tcap::Component &invoke,
                                              Conversation &conversation, bool expectsMore);

    const Ss7Settings &m_settings;
    Alarms &m_alarms;
    DialogueTable<Conversation> m_conversations;
    FailedAttempts m_failedAttempts;
};

} // namespace slcr
