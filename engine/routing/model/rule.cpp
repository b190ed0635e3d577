#include "engine/routing/model/rule.h"

namespace slcr {

namespace {

/// Among rules with the same account and subject, the greatest wins.
using RuleRank = std::tuple<bool, bool, bool, Timestamp, bool, double, std::size_t>;

std::optional<RuleRank> rankOf(const Rule &rule, const RuleKeys<std::string_view> &call, Prefix number, Timestamp time,
                               const SharedMap<std::string, PrefixList> &prefixLists)
{
    const auto fits = [](const std::string &wanted, std::string_view given) {
        return wanted.empty() || wanted == given;
    };
    const RuleKeys<std::string> &keys = rule.keys;
    if (time < rule.activation || !fits(keys.category, call.category) || !fits(keys.tenant, call.tenant) ||
        !fits(keys.direction, call.direction))
        return std::nullopt;
    std::size_t matchedDigits = 0;
    if (!rule.destination.empty()) {
        const PrefixList *prefixes = prefixLists.find(rule.destination);
        const Prefix *match = prefixes ? prefixes->match(number).key : nullptr;
        if (!match)
            return std::nullopt;
        matchedDigits = match->size();
    }
    return RuleRank(!keys.category.empty(), !keys.tenant.empty(), !keys.direction.empty(), rule.activation,
                    !rule.destination.empty(), rule.weight, matchedDigits);
}

} // namespace

void RuleIndex::put(const std::string &name, const std::shared_ptr<const Rule> &rule)
{
    if (const auto *old = m_byName.find(name)) {
        const RuleKeys<std::string> &keys = (*old)->keys;
        std::erase(m_byAccountAndSubject.edit(keys.account).edit(keys.subject), *old);
        m_byName.erase(name);
    }
    if (!rule)
        return;
    m_byName.edit(name) = rule;
    // In order of name, so that a tie does not depend on which was added first.
    Rules &rules = m_byAccountAndSubject.edit(rule->keys.account).edit(rule->keys.subject);
    rules.insert(std::ranges::upper_bound(rules, name, {}, &Rule::name), rule);
}

const Rule *RuleIndex::find(const RuleKeys<std::string_view> &call, Prefix number, Timestamp time,
                            const SharedMap<std::string, PrefixList> &prefixLists) const
{
    constexpr std::string_view any;
    for (const auto &[account, subject] :
         {std::pair(call.account, call.subject), {call.account, any}, {any, call.subject}, {any, any}}) {
        const auto *bySubject = m_byAccountAndSubject.find(account);
        const Rules *rules = bySubject ? bySubject->find(subject) : nullptr;
        if (!rules)
            continue;
        const Rule *best = nullptr;
        std::optional<RuleRank> bestRank;
        for (const auto &rule : *rules) {
            if (const auto rank = rankOf(*rule, call, number, time, prefixLists); rank > bestRank) {
                best = rule.get();
                bestRank = rank;
            }
        }
        if (best)
            return best;
    }
    return nullptr;
}

} // namespace slcr
