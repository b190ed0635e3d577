#include "engine/signalling/core/dips.h"

namespace slcr {

bool CallDips::addKnown(DipSource &source, const Digits &number)
{
    std::optional<Dip> known = source.recall(number);
    // So that no call waits out the time-out twice.
    if (!known && std::ranges::any_of(view(), &Dip::hasFailed))
        known = Dip{number, {}, true};
    if (known)
        add(*known);
    return known.has_value();
}

bool routeWithKnownDips(DipSource &source, const Snapshot &data, Query &query, CallDips &dips, Decision &decision,
                        Trace *trace)
{
    while (!decision.portability.wantedDip.empty()) {
        const bool hasUsedAll = query.dips.size() == dips.view().size();
        if (hasUsedAll && dips.isFull())
            break;
        if (hasUsedAll && !dips.addKnown(source, decision.portability.wantedDip))
            return false;
        query.dips = dips.view();
        if (trace)
            *trace = {};
        decision = route(data, query, trace);
    }
    return true;
}

} // namespace slcr
