#pragma once

#include "engine/routing/number.h"
#include "engine/routing/prefix.h"

namespace slcr {

/// The local portability table. Both numbers have their country code.
class PortedNumbers
{
public:
    /// Empty if the number is not ported.
    Digits routingNumberOf(std::string_view number) const
    {
        const Prefix *lrn = numbers.find(Prefix(number));
        return lrn ? Digits(lrn->digits()) : Digits();
    }

    SharedMap<Prefix, Prefix> numbers;
};

} // namespace slcr
