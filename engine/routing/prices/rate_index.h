#pragma once

#include "engine/routing/index/ids.h"
#include "engine/routing/prices/deck.h"

#include <array>

namespace slcr {

/// Many carriers' costs for a minute, side by side under each prefix, so that one search finds them all.
/// It is only a short cut: what it lacks, or has let go out of date, is asked of the deck.
class RateIndex
{
public:
    static constexpr std::size_t maxDecks = 256;
    static constexpr std::size_t maxRates = 400'000'000;

    /// Ticks of the deck's currency, or one of these.
    using Cost = std::uint32_t;
    static constexpr Cost noRate = ~0U;
    static constexpr Cost blocked = noRate - 1;
    static constexpr Cost tooLarge = noRate - 2;

    struct Member {
        CarrierId carrier;
        std::shared_ptr<const Deck> deck;
        Timestamp until = {}; ///< The deck's next change.
        Currency currency = {};
    };
    /// By the member's position, with a spare place at the end.
    struct Found {
        std::array<Cost, maxDecks + 1> costs;
        std::array<std::uint8_t, maxDecks + 1> prefixLengths;
    };

    /// A deck with time bands, or with several currencies, cannot be a member.
    static bool canTake(const Deck &deck);
    /// Of the rates in force at `time`.
    RateIndex(std::vector<Member> members, Timestamp time);

    const std::vector<Member> &members() const { return m_members; }
    /// Null unless the index holds this very deck, as it is at that time.
    const Member *memberFor(CarrierId carrier, const Deck &deck, Timestamp time) const
    {
        if (indexOf(carrier) >= m_positions.size())
            return nullptr;
        const Member &member = m_members[m_positions[indexOf(carrier)]];
        return member.deck.get() == &deck && time >= m_from && time < member.until ? &member : nullptr;
    }
    void find(Prefix number, Jurisdiction jurisdiction, Found &found) const;
    /// The two steps by which find()'s data can be fetched ahead of it. The second gives the node that it starts from.
    void prefetchGroup(Prefix number) const;
    std::uint32_t prefetchNodes(Prefix number) const;

private:
    static constexpr std::uint32_t noNode = ~0U;
    static constexpr std::size_t entriesPerGroup = 16;

    struct Entry {
        Prefix prefix;
        std::uint32_t node;
        std::uint32_t parent;
    };
    /// In m_words, its members' positions follow it, a byte each, and then their costs, column by column.
    struct NodeHead {
        Prefix prefix;
        std::uint32_t parent = noNode; ///< The node of the longest prefix of this one.
        std::uint32_t count = 0;
    };

    void chooseColumns();
    void addNode(Prefix prefix, std::span<const std::pair<std::uint8_t, Deck::Row>> rows,
                 std::vector<Entry> &enclosing);
    void prefetchNode(std::uint32_t node) const;
    std::span<const Entry> groupFor(Prefix number) const;

    std::vector<Member> m_members;
    std::vector<std::uint8_t> m_positions; ///< By CarrierId.
    Timestamp m_from;
    std::vector<Jurisdiction> m_columns;
    std::array<std::size_t, jurisdictionNames.size()> m_columnOf{};
    std::vector<Prefix> m_groups; ///< The first prefix of each group of entries.
    std::vector<Entry> m_entries;
    std::vector<std::uint32_t> m_words;
};

} // namespace slcr
