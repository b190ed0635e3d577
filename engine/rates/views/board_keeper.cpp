#include "engine/rates/views/board_keeper.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <set>

namespace slcr {

namespace {

std::vector<RateBoard::Member> wantedMembers(const Snapshot &data)
{
    std::set<CarrierId> carriers;
    data.tiers.visit([&](const std::string &, const Tier &tier) {
        if (tier.callSeconds == Deck::minute)
            carriers.insert(tier.deckCarriers.begin(), tier.deckCarriers.end());
        return true;
    });
    std::vector<RateBoard::Member> members;
    std::size_t rates = 0;
    for (const CarrierId id : carriers) {
        const std::shared_ptr<const Deck> &deck = data.carrier(id).deck;
        if (!deck || !RateBoard::canTake(*deck) || members.size() == RateBoard::maxDecks)
            continue;
        rates += deck->size();
        if (rates <= RateBoard::maxRates)
            members.push_back({id, deck});
    }
    return members;
}

bool isUpToDate(const RateBoard *board, const std::vector<RateBoard::Member> &wanted, Timestamp now)
{
    if (!board)
        return wanted.empty();
    return board->members().size() == wanted.size() &&
           std::ranges::all_of(wanted, [&](const RateBoard::Member &member) {
               return board->memberFor(member.carrier, *member.deck, now) != nullptr;
           });
}

/// Calls no longer read a member's file, so the engine need not hold its pages. They come back when they are read.
void releasePages(const Deck &deck)
{
    ::madvise(const_cast<char *>(deck.bytes().data()), deck.bytes().size(), MADV_DONTNEED);
}

} // namespace

BoardKeeper::BoardKeeper(Store &store) : m_store(store)
{
    m_thread.setMaxThreadCount(1);
}

BoardKeeper::~BoardKeeper()
{
    m_thread.waitForDone();
}

void BoardKeeper::check(Timestamp now)
{
    const Snapshot &data = m_store.data().snapshot();
    const std::vector<RateBoard::Member> wanted = wantedMembers(data);
    const bool isSettled = std::ranges::equal(wanted, m_lastWanted, {}, &RateBoard::Member::deck);
    m_lastWanted.resize(wanted.size());
    std::ranges::transform(wanted, m_lastWanted.begin(), &RateBoard::Member::deck);
    if (m_isBuilding || !isSettled || isUpToDate(data.rateBoard.get(), wanted, now))
        return;
    m_isBuilding = true;
    m_thread.start([this, wanted, now] {
        ::setpriority(PRIO_PROCESS, 0, 5);
        std::shared_ptr<const RateBoard> board;
        try {
            board = wanted.empty() ? nullptr : std::make_shared<const RateBoard>(wanted, now);
        } catch (const std::bad_alloc &) {
            board.reset(); // The decks themselves still answer.
        }
        QMetaObject::invokeMethod(this, [this, board, wanted] {
            m_store.setRateBoard(board);
            for (std::size_t i = 0; board && i < wanted.size(); ++i)
                releasePages(*wanted[i].deck);
            m_isBuilding = false;
        });
    });
}

} // namespace slcr
