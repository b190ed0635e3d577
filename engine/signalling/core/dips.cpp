#include "engine/signalling/core/dips.h"

#include <algorithm>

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

} // namespace slcr
