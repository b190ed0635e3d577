#include "engine/routing/stages/filters.h"

#include "engine/routing/model/tracing.h"

namespace slcr {

namespace {

std::string qualityText(Quality quality)
{
    return Money{static_cast<std::int64_t>(quality) * (Money::ticksPerUnit / 100)}.toDecimal();
}

std::optional<SkipReason> undefinedness(const Carrier &carrier)
{
    return carrier.isDefined ? std::nullopt : std::optional(SkipReason::UnknownCarrier);
}

/// A set of carriers as one word, in which those 64 apart share a bit. Most carriers are in no list, and this shows it.
std::uint64_t bitsOf(std::span<const CarrierId> carriers)
{
    constexpr std::size_t mostWorthMarking = 32;
    std::uint64_t bits = carriers.size() > mostWorthMarking ? ~std::uint64_t{0} : 0;
    for (const CarrierId id : carriers.first(std::min(carriers.size(), mostWorthMarking)))
        bits |= std::uint64_t{1} << indexOf(id) % 64;
    return bits;
}

class CarrierFilter
{
public:
    CarrierFilter(const Snapshot &data, const TrunkGroup &trunkGroup, const Decision &decision)
        : m_unreachable(data.live ? data.live->unreachable : std::span<const CarrierId>()),
          m_kept(decision.keepsUnconfirmed ? data.live->unconfirmed : std::span<const CarrierId>()),
          m_trunkGroup(trunkGroup),
          m_decision(decision),
          m_customer(decision.customer),
          m_listed(bitsOf(m_unreachable) | bitsOf(trunkGroup.skips) | (m_customer ? bitsOf(m_customer->skips) : 0))
    {}

    std::optional<SkipReason> skipListing(const Carrier &carrier) const
    {
        if (std::ranges::binary_search(m_trunkGroup.skips, carrier.id))
            return SkipReason::TrunkGroupSkip;
        if (m_customer && std::ranges::binary_search(m_customer->skips, carrier.id))
            return SkipReason::CustomerSkip;
        return std::nullopt;
    }

    /// `target` is the carrier, or a trunk group of its.
    std::optional<SkipReason> reasonToDrop(const Carrier &carrier, const Carrier &target) const
    {
        if (const auto listed = mayBeListed(carrier) ? skipListing(carrier) : std::nullopt)
            return listed;
        if (m_customer && m_customer->minQuality != Quality{}) {
            if (const Quality *quality = qualityOf(carrier); quality && *quality < m_customer->minQuality)
                return SkipReason::Quality;
        }
        if (!carrier.excludedTiers.empty() &&
            std::ranges::find(carrier.excludedTiers, m_decision.search.tier) != carrier.excludedTiers.end())
            return SkipReason::TierExclusion;
        return target.inService ? absence(carrier) : SkipReason::OutOfService;
    }

    std::optional<SkipReason> absence(const Carrier &carrier) const
    {
        if (!carrier.isDefined)
            return SkipReason::UnknownCarrier;
        if (!carrier.inService)
            return SkipReason::OutOfService;
        if (mayBeListed(carrier) && std::ranges::binary_search(m_unreachable, carrier.id) &&
            !std::ranges::binary_search(m_kept, carrier.id))
            return SkipReason::Unreachable;
        return std::nullopt;
    }

    void explain(const Carrier &carrier, SkipReason reason, Trace *trace) const
    {
        switch (reason) {
        case SkipReason::TrunkGroupSkip:
            note(trace, TraceEvent::TrunkGroupSkip, carrier.name, m_decision.trunkGroup);
            break;
        case SkipReason::CustomerSkip:
            note(trace, TraceEvent::CustomerSkip, carrier.name, m_customer->name);
            break;
        case SkipReason::Quality:
            note(trace, TraceEvent::BelowQuality, carrier.name, qualityText(*qualityOf(carrier)),
                 qualityText(m_customer->minQuality));
            break;
        case SkipReason::TierExclusion:
            note(trace, TraceEvent::TierExclusion, carrier.name, m_decision.search.tier);
            break;
        case SkipReason::UnknownCarrier:
            note(trace, TraceEvent::UnknownCarrier, carrier.name);
            break;
        case SkipReason::OutOfService:
            note(trace, TraceEvent::OutOfService, carrier.name);
            break;
        case SkipReason::Unreachable:
            note(trace, TraceEvent::Unreachable, carrier.name);
            break;
        case SkipReason::BlockedRate:
        case SkipReason::NoExchangeRate:
        case SkipReason::Margin:
        case SkipReason::Rule:
        case SkipReason::LiveQuality:
        case SkipReason::Script:
            break; // Other stages give these reasons, and explain them.
        }
    }

private:
    bool mayBeListed(const Carrier &carrier) const { return (m_listed >> indexOf(carrier.id) % 64 & 1) != 0; }
    const Quality *qualityOf(const Carrier &carrier) const
    {
        return longestPrefix(prefixOf(m_decision.searchedNumber()), carrier.quality).value;
    }

    std::span<const CarrierId> m_unreachable;
    std::span<const CarrierId> m_kept;
    const TrunkGroup &m_trunkGroup;
    const Decision &m_decision;
    const Customer *m_customer;
    std::uint64_t m_listed;
};

} // namespace

void filterCarriers(const Snapshot &data, const TrunkGroup &trunkGroup, Decision &decision, Trace *trace)
{
    const CarrierFilter filter(data, trunkGroup, decision);
    decision.dropCarriers([&](const ChosenCarrier &chosen) {
        const Carrier &owner = data.ownerOf(*chosen.carrier);
        const std::optional<SkipReason> reason =
            decision.isEmergency ? undefinedness(*chosen.carrier) : filter.reasonToDrop(owner, *chosen.carrier);
        if (reason && trace)
            filter.explain(chosen.carrier->inService ? owner : *chosen.carrier, *reason, trace);
        return reason;
    });
}

bool maySkipOutTo(const Snapshot &data, const TrunkGroup &trunkGroup, const Decision &decision, const Carrier &carrier)
{
    const CarrierFilter filter(data, trunkGroup, decision);
    return !filter.skipListing(carrier) && !filter.absence(carrier);
}

} // namespace slcr
