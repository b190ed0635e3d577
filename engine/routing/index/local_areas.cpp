#include "engine/routing/index/local_areas.h"

#include "engine/routing/index/area_table.h"

#include <algorithm>

namespace slcr {

bool LocalAreas::isLocal(std::string_view nationalCalling, std::string_view nationalCalled) const
{
    if (nationalCalling.size() < exchangeDigits || nationalCalled.size() < exchangeDigits)
        return false;
    const auto from = exchanges.find(leadingValue(nationalCalling, exchangeDigits));
    const auto to = exchanges.find(leadingValue(nationalCalled, exchangeDigits));
    if (from == exchanges.end() || to == exchanges.end())
        return false;
    const auto relatedUnder = [&](PlanId plan) {
        return std::ranges::binary_search(relations, Relation{plan, from->second.cluster, to->second.cluster});
    };
    return relatedUnder(from->second.residentialPlan) || relatedUnder(from->second.businessPlan);
}

} // namespace slcr
