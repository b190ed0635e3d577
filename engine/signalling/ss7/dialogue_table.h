#pragma once

#include "engine/signalling/ss7/tcap/ber.h"

#include <chrono>
#include <list>
#include <random>
#include <unordered_map>

namespace slcr {

using DialogueClock = std::chrono::steady_clock;

/// Open dialogues, by slcr's own id for each, up to a ceiling and until they have been silent for too long.
template <typename State>
class DialogueTable
{
public:
    /// Ids have eight decimal digits, so that they can serve as correlation ids too.
    static constexpr std::uint32_t firstId = 10'000'000;
    static constexpr std::uint32_t idCount = 90'000'000;

    DialogueTable(std::size_t ceiling, std::chrono::seconds lifetime) : m_ceiling(ceiling), m_lifetime(lifetime) {}

    std::size_t size() const { return m_byId.size(); }
    bool isFull() const { return size() >= m_ceiling; }

    std::uint32_t open(State state, DialogueClock::time_point now)
    {
        std::uint32_t id = 0;
        do
            id = firstId + m_count++ % idCount;
        while (m_byId.contains(id));
        m_byId[id] = m_oldestFirst.insert(m_oldestFirst.end(), {id, now + m_lifetime, std::move(state)});
        return id;
    }

    /// Null if there is none. Finding a dialogue gives it a new lifetime.
    State *renew(std::uint32_t id, DialogueClock::time_point now)
    {
        const auto found = m_byId.find(id);
        if (found == m_byId.end())
            return nullptr;
        found->second->deadline = now + m_lifetime;
        m_oldestFirst.splice(m_oldestFirst.end(), m_oldestFirst, found->second);
        return &found->second->state;
    }

    void close(std::uint32_t id)
    {
        if (const auto node = m_byId.extract(id))
            m_oldestFirst.erase(node.mapped());
    }

    template <typename OnExpiry>
    void expire(DialogueClock::time_point now, OnExpiry onExpiry)
    {
        while (!m_oldestFirst.empty() && m_oldestFirst.front().deadline <= now) {
            onExpiry(m_oldestFirst.front().state);
            close(m_oldestFirst.front().id);
        }
    }

private:
    struct Entry {
        std::uint32_t id;
        DialogueClock::time_point deadline;
        State state;
    };

    std::size_t m_ceiling;
    std::chrono::seconds m_lifetime;
    /// From a random start, so that a late message to a restarted engine is unlikely to meet a new dialogue.
    std::uint32_t m_count = std::random_device()();
    std::list<Entry> m_oldestFirst;
    std::unordered_map<std::uint32_t, typename std::list<Entry>::iterator> m_byId;
};

inline std::string transactionIdOctets(std::uint32_t id)
{
    return bigEndian(id, 4);
}

/// 0, which no dialogue has, unless it could be one of slcr's own.
inline std::uint32_t ownTransactionId(std::string_view octets)
{
    return octets.size() == 4 ? ber::toUnsigned(octets) : 0;
}

} // namespace slcr
