#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

/// A tier as calls meet it: its own codes, and those of its inherited tier that no code of its own hides.
class TierView
{
public:
    /// Throws a Refusal if there is no such tier.
    TierView(const Snapshot &data, const std::string &tier);

    /// In order, with the default country first.
    std::vector<Prefix> countries() const;
    std::size_t ownCount(Prefix country) const;
    std::size_t inheritedCount(Prefix country) const;

    using Visitor = std::function<bool(const std::string &tier, const Code &code)>;
    /// Visits a country's codes in order, less the first `skip`, until `visit` returns false.
    void visit(Prefix country, std::size_t skip, const Visitor &visit) const;

    struct Match {
        Prefix country;
        Prefix code;
    };
    std::optional<Match> match(std::string_view number) const;

private:
    bool isHidden(Prefix country, Prefix code) const;

    std::string m_name;
    const Tier *m_own;
    const Tier *m_inherited;
};

} // namespace slcr
