#pragma once

#include "common/values/route_list.h"
#include "engine/routing/snapshot.h"

namespace slcr {

/// A list with room for the longest carrier list, which never allocates and does not clear its spare room.
template <typename Item>
class InlineList
{
public:
    InlineList() {} // NOLINT(modernize-use-equals-default): "= default" would let {} zero the whole array.

    void add(const Item &item) { m_items[m_size++] = item; }
    bool empty() const { return m_size == 0; }
    std::size_t size() const { return m_size; }
    const Item *begin() const { return m_items.data(); }
    const Item *end() const { return m_items.data() + m_size; }
    std::span<const Item> first(std::size_t most) const { return {begin(), std::min(most, m_size)}; }

private:
    static_assert(std::is_trivially_default_constructible_v<Item>);
    std::size_t m_size = 0;
    std::array<Item, maxListCarriers> m_items;
};

struct ChosenCarrier {
    const Carrier *carrier;
    const Money *listedCost; ///< A pointer, so that a call that needs no cost does not fetch it from memory.

    Money cost() const { return listedCost ? *listedCost : noCost; }
};

struct SkippedCarrier {
    const Carrier *carrier;
    SkipReason reason;
};

/// The answer to a Query. It points into the snapshot and the query, and lives no longer than they do.
struct Decision {
    Outcome outcome = Outcome::NoRoute;
    bool isEmergency = false;
    bool skipOutIsUndefined = false;
    std::string_view trunkGroup;
    const Customer *customer = nullptr;
    Digits called;
    Digits calling;
    Digits lrn;
    std::optional<Jurisdiction> jurisdiction;
    std::string_view tier;          ///< The one that the trunk group chose.
    std::string_view inheritedTier; ///< Set if the search went on to it.
    std::optional<Prefix> country;
    std::optional<Prefix> code;
    InlineList<ChosenCarrier> carriers;
    InlineList<SkippedCarrier> skipped;

    std::string_view searchedNumber() const { return lrn.empty() ? called.view() : lrn.view(); }
};

} // namespace slcr
