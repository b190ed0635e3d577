#include "engine/routing/model/policy.h"

namespace slcr {

namespace {

/// Of the branches that fit, the one with the greatest is taken.
using MatchRank = std::optional<std::int64_t>;

MatchRank matchRankOf(const Hours &hours, const PolicyFacts &facts)
{
    using namespace std::chrono;
    const TimeZone *zone = hours.zone ? hours.zone.get() : facts.zone;
    const Timestamp sinceStart = (zone ? zone->wallClockAt(facts.time) : facts.time) - hours.start;
    const sys_days day = floor<days>(sinceStart);
    if (sinceStart - day >= hours.length || !(hours.weekdays >> weekday(day).c_encoding() & 1))
        return std::nullopt;
    if (hours.dayOfYear) {
        if (const year_month_day date(day); date.month() / date.day() != *hours.dayOfYear)
            return std::nullopt;
    }
    // A day of the year comes before days of the week, fewer days before more, and then fewer hours.
    constexpr std::int64_t aboveAnyLength = 100'000;
    return ((hours.dayOfYear ? 8 : 0) - std::popcount(hours.weekdays)) * aboveAnyLength - hours.length.count();
}

MatchRank matchRankOf(const std::optional<std::pair<int, int>> &range, std::optional<int> value)
{
    if (!range)
        return 0;
    return value && *value >= range->first && *value <= range->second ? MatchRank(1) : std::nullopt;
}

MatchRank matchRankOf(const std::string &word, std::string_view value)
{
    if (word.empty())
        return 0;
    return word == value ? MatchRank(1) : std::nullopt;
}

MatchRank matchRankOfServer(const Branch &branch, const PolicyFacts &facts)
{
    const MatchRank byCode = matchRankOf(branch.range, facts.circuitCode);
    const bool isFromServer = branch.server.bits == 0 || (facts.source && branch.server.contains(*facts.source));
    return byCode && isFromServer ? MatchRank(MatchRank::value_type{2} * branch.server.bits + *byCode) : std::nullopt;
}

template <typename RankOf>
const Branch *bestRanked(const Policy &policy, RankOf rankOf)
{
    const Branch *best = nullptr;
    MatchRank bestRank;
    policy.branches.visit([&](const std::string &, const std::shared_ptr<const Branch> &branch) {
        if (const MatchRank rank = rankOf(*branch); rank > bestRank) {
            best = branch.get();
            bestRank = rank;
        }
        return true;
    });
    return best;
}

const Branch *branchFor(const Policy &policy, std::optional<int> number)
{
    for (const Policy::Range &range : policy.ranges) {
        if (number && *number >= range.first && *number <= range.last)
            return range.branch;
    }
    return policy.fallback;
}

} // namespace

void Policy::index()
{
    ranges.clear();
    fallback = nullptr;
    branches.visit([&](const std::string &, const std::shared_ptr<const Branch> &branch) {
        if (const auto &range = branch->range)
            ranges.push_back({range->first, range->second, branch.get()});
        else if (!fallback)
            fallback = branch.get();
        return true;
    });
}

const Branch *chooseBranch(PolicyType type, const Policy &policy, const PolicyFacts &facts)
{
    switch (type) {
    case PolicyType::Origin:
        return policy.byDigits.find(facts.calling);
    case PolicyType::Nxx:
        return policy.byDigits.find(facts.called);
    case PolicyType::LineInformation:
        return branchFor(policy, facts.lineInformation);
    case PolicyType::Percent:
        return branchFor(policy, facts.percentile);
    case PolicyType::Prefix:
        return branchFor(policy, static_cast<int>(facts.prefix));
    case PolicyType::CallType:
        return branchFor(policy, static_cast<int>(facts.callType));
    case PolicyType::CircuitCode:
        return branchFor(policy, facts.circuitCode);
    case PolicyType::Route:
    case PolicyType::RouteGuide:
        return branchFor(policy, std::nullopt);
    case PolicyType::TimeOfDay:
        return bestRanked(policy, [&](const Branch &branch) { return matchRankOf(branch.hours, facts); });
    case PolicyType::PointOfPresence:
        return bestRanked(policy,
                          [&](const Branch &branch) { return matchRankOf(branch.word, facts.pointOfPresence); });
    case PolicyType::Region:
        return bestRanked(policy, [&](const Branch &branch) { return matchRankOf(branch.word, facts.region); });
    case PolicyType::Server:
        return bestRanked(policy, [&](const Branch &branch) { return matchRankOfServer(branch, facts); });
    }
    return nullptr;
}

} // namespace slcr
