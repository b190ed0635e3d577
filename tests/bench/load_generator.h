#pragma once

#include "query_file.h"
#include "sip_text.h"
#include "udp.h"

#include <chrono>
#include <map>

namespace slcr::bench {

struct LoadPlan {
    std::uint16_t serverPort = 0;
    std::size_t firstQuery = 0;
    std::size_t count = 100'000;
    std::size_t inFlight = 64;
    std::chrono::seconds timeLimit{60};
    std::chrono::milliseconds replyTimeout{2000};
    bool sendAcks = false;
    bool checkAnswers = true;
};

struct LoadTotals {
    std::size_t sent = 0;
    std::size_t answered = 0;
    std::size_t lost = 0;
    std::size_t wrong = 0;
    std::map<int, std::size_t> byStatus;
    std::chrono::duration<double> elapsed{};
    std::chrono::duration<double> recovery{}; ///< After a flood, until a new query is answered.
    std::string firstWrongAnswer;
};

/// A closed loop: each answer or time-out frees a slot for the next query. Nothing is retransmitted.
class LoadGenerator
{
public:
    LoadGenerator(const LoadPlan &plan, const QueryFile &queries);

    LoadTotals run();

private:
    using Clock = std::chrono::steady_clock;

    struct Slot {
        Query query;
        std::string callId; ///< Empty while the slot is free.
        Clock::time_point deadline;
    };

    void startCall(std::size_t slotIndex, Clock::time_point now);
    void acceptReply(std::string_view reply);
    Slot *slotAwaiting(std::string_view callId);

    LoadPlan m_plan;
    const QueryFile &m_queries;
    LoopbackSocket m_socket;
    RequestWriter m_writer;
    Inbox m_inbox;
    Outbox m_outbox;
    std::vector<Slot> m_slots;
    std::string m_runId;
    LoadTotals m_totals;
};

} // namespace slcr::bench
