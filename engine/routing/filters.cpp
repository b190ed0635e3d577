#include "engine/routing/filters.h"

#include "engine/routing/tracing.h"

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

class CarrierFilter
{
public:
    CarrierFilter(const Snapshot &data, const TrunkGroup &trunkGroup, const Decision &decision)
        : m_unreachable(data.live ? data.live->unreachable : std::span<const CarrierId>()),
          m_trunkGroup(trunkGroup),
          m_decision(decision),
          m_customer(decision.customer),
          m_number(decision.searchedNumber())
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
        if (const auto listed = skipListing(carrier))
            return listed;
        if (m_customer && m_customer->minQuality != Quality{}) {
            if (const Quality *quality = qualityOf(carrier); quality && *quality < m_customer->minQuality)
                return SkipReason::Quality;
        }
        if (std::ranges::find(carrier.excludedTiers, m_decision.tier) != carrier.excludedTiers.end())
            return SkipReason::TierExclusion;
        return target.inService ? absence(carrier) : SkipReason::OutOfService;
    }

    std::optional<SkipReason> absence(const Carrier &carrier) const
    {
        if (!carrier.isDefined)
            return SkipReason::UnknownCarrier;
        if (!carrier.inService)
            return SkipReason::OutOfService;
        if (std::ranges::binary_search(m_unreachable, carrier.id))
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
            note(trace, TraceEvent::TierExclusion, carrier.name, m_decision.tier);
            break;
        case SkipReason::UnknownCarrier:
            note(trace, TraceEvent::UnknownCarrier, carrier.name);
            break;
        case SkipReason::OutOfService:
            note(trace, TraceEvent::OutOfService, carrier.name);
            break;
        default:
            note(trace, TraceEvent::Unreachable, carrier.name);
        }
    }

private:
    const Quality *qualityOf(const Carrier &carrier) const { return longestPrefix(m_number, carrier.quality).value; }

    std::span<const CarrierId> m_unreachable;
    const TrunkGroup &m_trunkGroup;
    const Decision &m_decision;
    const Customer *m_customer;
    Prefix m_number;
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
