#pragma once

#include "common/values/progress.h"
#include "engine/routing/stages/pricing.h"

namespace slcr {

/// A tier's codes and its carriers' decks as one table, whose longest prefix gives the list that the tier gives.
class MergedTable
{
public:
    using Write = std::function<void(std::string_view bytes)>;

    /// `call` has all but the number and the length.
    MergedTable(const Snapshot &data, const Tier &tier, const Pricer::Call &call);

    /// These return how many prefixes they wrote.
    std::size_t writeCsv(const Write &write, const Progress &progress) const;
    std::size_t writeTierFile(const std::string &id, const Write &write, const Progress &progress) const;

private:
    using Visitor = std::function<void(Prefix prefix, const Decision &offers, TextBuffer &out)>;

    /// Leaves out the prefixes that nothing covers.
    std::size_t visit(const std::vector<Prefix> &prefixes, const Visitor &visitor, const Write &write,
                      const Progress &progress) const;
    bool findOffers(Prefix prefix, Decision &offers) const;
    std::string_view nameOf(Prefix prefix, const Decision &offers) const;

    const Snapshot &m_data;
    const Tier &m_tier;
    Pricer::Call m_call;
    std::vector<Prefix> m_prefixes; ///< Every one at which the list may change, in order.
};

} // namespace slcr
