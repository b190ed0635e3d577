#include "engine/rates/views/rate_index_builder.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <set>

namespace slcr {

namespace {

std::vector<RateIndex::Member> wantedMembers(const Snapshot &data)
{
    std::set<CarrierId> carriers;
    data.tiers.visit([&](const std::string &, const Tier &tier) {
        if (tier.callSeconds == Deck::minute)
            carriers.insert(tier.deckCarriers.begin(), tier.deckCarriers.end());
        return true;
    });
    std::vector<RateIndex::Member> members;
    std::size_t rates = 0;
    for (const CarrierId id : carriers) {
        const std::shared_ptr<const Deck> &deck = data.carrier(id).deck;
        if (!deck || !RateIndex::canTake(*deck) || members.size() == RateIndex::maxDecks)
            continue;
        rates += deck->size();
        if (rates <= RateIndex::maxRates)
            members.push_back({id, deck});
    }
    return members;
}

bool isUpToDate(const RateIndex *index, const std::vector<RateIndex::Member> &wanted, Timestamp now)
{
    if (!index)
        return wanted.empty();
    return index->members().size() == wanted.size() &&
           std::ranges::all_of(wanted, [&](const RateIndex::Member &member) {
               return index->memberFor(member.carrier, *member.deck, now) != nullptr;
           });
}

/// Calls no longer read a member's file, so the engine need not hold its pages. They come back when they are read.
void releasePages(const Deck &deck)
{
    ::madvise(const_cast<char *>(deck.bytes().data()), deck.bytes().size(), MADV_DONTNEED);
}

} // namespace

void RateIndexBuilder::check(Timestamp now)
{
    const Snapshot &data = m_store.data().snapshot();
    const std::vector<RateIndex::Member> wanted = wantedMembers(data);
    const bool isSettled = std::ranges::equal(wanted, m_lastWanted, {}, &RateIndex::Member::deck);
    m_lastWanted.resize(wanted.size());
    std::ranges::transform(wanted, m_lastWanted.begin(), &RateIndex::Member::deck);
    if (m_isBuilding || !isSettled || isUpToDate(data.rateIndex.get(), wanted, now))
        return;
    m_isBuilding = true;
    m_thread.start("rate-index", [this, wanted, now](const std::stop_token &) {
        ::setpriority(PRIO_PROCESS, 0, 5);
        std::shared_ptr<const RateIndex> index;
        try {
            index = wanted.empty() ? nullptr : std::make_shared<const RateIndex>(wanted, now);
        } catch (const std::bad_alloc &) {
            index.reset(); // The decks themselves still answer.
        }
        QMetaObject::invokeMethod(this, [this, index, wanted] {
            m_store.setRateIndex(index);
            for (std::size_t i = 0; index && i < wanted.size(); ++i)
                releasePages(*wanted[i].deck);
            m_isBuilding = false;
        });
    });
}

} // namespace slcr
