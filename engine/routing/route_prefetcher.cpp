#include "engine/routing/route_prefetcher.h"

#include "engine/routing/index/ported_numbers.h"
#include "engine/routing/index/prefetch.h"
#include "engine/routing/model/dialling_tables.h"
#include "engine/routing/stages/jurisdiction.h"
#include "engine/routing/stages/trunk_group.h"

namespace slcr {

namespace {

constexpr AreaId noArea = AreaId::None;

const AreaId *fetchedArea(const Snapshot &data, const Number &number)
{
    const AreaId *area = data.areas->entryOf(data.settings.numbering.nationalPart(number));
    __builtin_prefetch(area);
    return area ? area : &noArea;
}

} // namespace

void RoutePrefetcher::add(const Snapshot &data, Query &query)
{
    const auto *found = data.trunkGroups.find(identifyTrunkGroup(data, query, nullptr));
    if (!found || m_count == maxQueries)
        return;
    Guess &guess = m_guesses[m_count++] = Guess();
    guess.query = &query;
    guess.trunkGroup = found->get();
    const TrunkGroup &trunkGroup = **found;
    const NumberingPlan &numbering = data.numberingOf(&trunkGroup);
    const std::size_t prefixDigits = techPrefixDigitsIn(data, query, trunkGroup);
    const Number called =
        prefixDigits == 0
            ? numbering.read(query.called, trunkGroup.form)
            : numbering.read({query.called.digits.view().substr(prefixDigits), query.called.plus}, trunkGroup.form);
    guess.called = prefixOf(called);
    const bool hasDecimalLrn = ascii::allDigits(query.lrn.digits.view());
    guess.searched = hasDecimalLrn ? prefixOf(numbering.read(query.lrn)) : guess.called;
    if (data.areas) {
        guess.callingArea = fetchedArea(data, numbering.read(query.calling, trunkGroup.form));
        guess.calledArea = fetchedArea(data, called);
    }
    if (trunkGroup.dialling && data.ported && !query.portabilityChecked)
        guess.dipped = wholeNumberOf(called.digits.view());
}

void RoutePrefetcher::findCodes(const Snapshot &data, Guess &guess)
{
    if (guess.trunkGroup->dialling && guess.trunkGroup->dialling->translates())
        return;
    const Jurisdiction jurisdiction =
        guess.callingArea ? jurisdictionBetween(*guess.callingArea, *guess.calledArea) : Jurisdiction::InterArea;
    const Tier *tier = data.tiers.find(ownOrMain(guess.trunkGroup->tiers, jurisdiction));
    if (!tier)
        return;
    if (const auto country = longestPrefix(guess.searched, tier->countries); country.key) {
        guess.code = guess.searched.after(country.key->size());
        guess.chunk = country.value->blocks().chunkFor(guess.code);
        __builtin_prefetch(guess.chunk);
    }
    guess.asksRateIndex = data.rateIndex && !tier->deckCarriers.empty();
    if (guess.asksRateIndex)
        data.rateIndex->prefetchGroup(guess.searched);
}

void RoutePrefetcher::fetchRoutingNumbers(const PortedFile &file, std::span<Guess> guesses)
{
    std::array<WholeNumber, maxQueries> numbers{};
    std::size_t count = 0;
    for (const Guess &guess : guesses) {
        if (guess.dipped != noNumber)
            numbers[count++] = guess.dipped;
    }
    file.findLrns(std::span(numbers).first(count));
    const WholeNumber *next = numbers.data();
    for (Guess &guess : guesses) {
        if (guess.dipped == noNumber)
            continue;
        const WholeNumber lrn = *next++;
        guess.query->foundInBase = {guess.dipped, {lrn}};
        if (lrn != noNumber && lrn < endOfNumbers)
            guess.searched = Prefix(digitsOf(lrn).view());
    }
}

/// A plan translates the called number, and then any routing number.
void RoutePrefetcher::fetchPlanEntries(const Snapshot &data, std::span<const Guess> guesses)
{
    using Entries = std::vector<PatternMap<DialPlanEntry>::Entry>;
    std::array<const Entries *, 2 * maxQueries> room{};
    std::size_t count = 0;
    for (const Guess &guess : guesses) {
        const TrunkDialling *dialling = guess.trunkGroup->dialling.get();
        const auto *plan = dialling ? named(data.dialling->dialPlans, dialling->dialPlan) : nullptr;
        const auto fetch = [&](Prefix number) {
            const Entries *entries = plan->entriesFor(number.after(data.settings.numbering.countryCode().size()));
            __builtin_prefetch(entries);
            if (entries)
                room[count++] = entries;
        };
        if (plan)
            fetch(guess.called);
        if (plan && guess.searched != guess.called)
            fetch(guess.searched);
    }
    const std::span found(room.data(), count);
    for (const Entries *entries : found)
        __builtin_prefetch(entries->data());
    for (const Entries *entries : found)
        prefetchBytes(entries->front().value.get(), sizeof(DialPlanEntry));
}

void RoutePrefetcher::finish(const Snapshot &data)
{
    const std::span guesses(m_guesses.data(), std::exchange(m_count, 0));
    if (data.ported && data.ported->imported().base.size() > 0)
        fetchRoutingNumbers(data.ported->imported().base, guesses);
    if (data.dialling && !data.dialling->dialPlans.empty())
        fetchPlanEntries(data, guesses);
    for (Guess &guess : guesses)
        findCodes(data, guess);
    for (const Guess &guess : guesses) {
        if (guess.chunk)
            prefetchBytes(guess.chunk->keys.all().data(), guess.chunk->keys.all().size_bytes());
    }
    for (Guess &guess : guesses) {
        if (guess.chunk) {
            guess.block = guess.chunk->floor(guess.code).value;
            __builtin_prefetch(guess.block);
        }
        if (guess.asksRateIndex)
            data.rateIndex->prefetchNodes(guess.searched);
    }
    for (const Guess &guess : guesses) {
        if (guess.block)
            guess.block->prefetch();
    }
}

} // namespace slcr
