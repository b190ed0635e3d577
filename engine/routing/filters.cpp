#include "engine/routing/filters.h"

#include "engine/routing/tracing.h"

namespace slcr {

namespace {

std::string qualityText(Quality quality)
{
    return Money{static_cast<std::int64_t>(quality) * (Money::ticksPerUnit / 100)}.toDecimal();
}

class CarrierFilter
{
public:
    CarrierFilter(const TrunkGroup &trunkGroup, const Decision &decision)
        : m_trunkGroup(trunkGroup),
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

    std::optional<SkipReason> reasonToDrop(const Carrier &carrier) const
    {
        if (const auto listed = skipListing(carrier))
            return listed;
        if (m_customer && m_customer->minQuality != Quality{}) {
            if (const Quality *quality = qualityOf(carrier); quality && *quality < m_customer->minQuality)
                return SkipReason::Quality;
        }
        if (std::ranges::find(carrier.excludedTiers, m_decision.tier) != carrier.excludedTiers.end())
            return SkipReason::TierExclusion;
        if (!carrier.isDefined)
            return SkipReason::UnknownCarrier;
        if (!carrier.inService)
            return SkipReason::OutOfService;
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
        }
    }

private:
    const Quality *qualityOf(const Carrier &carrier) const { return longestPrefix(m_number, carrier.quality).value; }

    const TrunkGroup &m_trunkGroup;
    const Decision &m_decision;
    const Customer *m_customer;
    Prefix m_number;
};

void trySkipOut(const Carrier &carrier, const CarrierFilter &filter, Decision &decision, Trace *trace)
{
    if (!carrier.isDefined) {
        decision.skipOutIsUndefined = true;
        note(trace, TraceEvent::SkipOutUndefined, carrier.name);
    } else if (filter.skipListing(carrier) || !carrier.inService) {
        note(trace, TraceEvent::SkipOutUnusable, carrier.name);
    } else {
        decision.carriers.add({&carrier, nullptr});
        note(trace, TraceEvent::SkipOut, carrier.name);
    }
}

} // namespace

void filterCarriers(const Snapshot &data, const TrunkGroup &trunkGroup, const CarrierList &list, Decision &decision,
                    Trace *trace)
{
    const CarrierFilter filter(trunkGroup, decision);
    for (std::size_t i = 0; i < list.carriers.size(); ++i) {
        const Carrier &carrier = data.carrier(list.carriers[i]);
        if (const auto reason = filter.reasonToDrop(carrier)) {
            decision.skipped.add({&carrier, *reason});
            if (trace)
                filter.explain(carrier, *reason, trace);
        } else {
            decision.carriers.add({&carrier, list.costs ? &list.costs[i] : nullptr});
        }
    }
    if (decision.carriers.empty() && !decision.skipped.empty() && data.settings.skipOutCarrier)
        trySkipOut(data.carrier(*data.settings.skipOutCarrier), filter, decision, trace);
}

} // namespace slcr
