#pragma once

#include "engine/routing/index/prefix.h"

namespace slcr {

/// A named set of numbers, by how they begin.
struct PrefixList {
    using Prefixes = SharedMap<Prefix, std::string>;

    /// The longest prefix of the number in the list, and its value.
    Prefixes::Entry match(Prefix number) const
    {
        const Prefixes::Entry plain = longestPrefix(number, ofRecord);
        const Prefixes::Entry entry = longestPrefix(number, ofEntries);
        return !entry.key || (plain.key && plain.key->size() > entry.key->size()) ? plain : entry;
    }

    /// A number that is not whole is listed only by all of its digits, so that it is never taken for a country's.
    Prefixes::Entry match(const Number &number) const
    {
        const Prefixes::Entry entry = ascii::allDigits(number.view()) ? match(Prefix(number.view())) : match(Prefix());
        return number.isWhole() || !entry.key || entry.key->size() == number.size() ? entry : match(Prefix());
    }

    Prefixes ofRecord; ///< These have no values.
    Prefixes ofEntries;
};

} // namespace slcr
