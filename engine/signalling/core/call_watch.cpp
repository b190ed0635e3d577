#include "engine/signalling/core/call_watch.h"

namespace slcr {

bool CallWatch::matches(const Snapshot &data, const Decision &decision) const
{
    const auto begins = [&](const Number &digits) {
        return digits.view().starts_with(number) || data.settings.numbering.nationalPart(digits).starts_with(number);
    };
    return (trunkGroup.empty() || trunkGroup == decision.trunkGroup) &&
           (begins(decision.called) || begins(decision.calling) || begins(decision.portability.lrn));
}

} // namespace slcr
