#pragma once

#include "common/values/dialling_terms.h"
#include "common/values/ip_address.h"
#include "engine/routing/index/pattern_map.h"
#include "engine/routing/model/script_choice.h"
#include "engine/routing/model/time_zone.h"

namespace slcr {

struct PolicyRef {
    PolicyType type = PolicyType::Route;
    std::string id;

    auto operator<=>(const PolicyRef &) const = default;
};

/// Hours of some days, by the wall clock. Those that run past midnight belong to the day on which they start.
struct Hours {
    static constexpr std::uint8_t everyWeekday = 0x7f;

    std::optional<std::chrono::month_day> dayOfYear;
    std::uint8_t weekdays = everyWeekday; ///< Bit 0 is Sunday.
    std::chrono::seconds start{0};
    std::chrono::seconds length = std::chrono::days(1);
    std::shared_ptr<const TimeZone> zone; ///< If null, the caller's point of presence has it.
};

/// One row of a policy, or the only one of a route guide.
struct Branch {
    // What every call reads comes first, to share cache lines.
    PolicyRef next;        ///< Its id is empty only in an NXX policy.
    bool doesMore = false; ///< It has a script, a region profile, a translated number or a carrier code.

    // Each type of policy reads its own. With none set, the branch is the default.
    std::optional<std::pair<int, int>> range; ///< OLI, percent, prefix, call type or circuit code, from and to.
    Hours hours;
    std::string word; ///< A point of presence or a region.
    IpNetwork server{{}, 0};

    ScriptChoice script;
    std::string regionProfile;    ///< Of a route guide.
    std::string translatedNumber; ///< With the next, of an NXX policy.
    std::string carrierCode;
    std::string key;  ///< The record's.
    std::string name; ///< The key less the policy's id, for a trace.
};

struct Policy {
    struct Range {
        int first;
        int last;
        const Branch *branch;
    };

    /// To be called after the branches have changed, if it choosesByNumber().
    void index();

    // Those branches again, so that a call need not read each.
    std::vector<Range> ranges;
    const Branch *fallback = nullptr;

    SharedMap<std::string, std::shared_ptr<const Branch>> branches; ///< By key.
    PatternMap<Branch> byDigits;                                    ///< For origin-dependent and NXX policies.
};

/// Whether its branches have only ranges, of which there can be few.
constexpr bool choosesByNumber(PolicyType type)
{
    using enum PolicyType;
    return type == RouteGuide || type == LineInformation || type == Percent || type == Prefix || type == CallType ||
           type == CircuitCode;
}

/// What policies choose by.
struct PolicyFacts {
    Timestamp time;
    const TimeZone *zone = nullptr;
    std::string_view called; ///< National, if it is domestic; as is the next.
    std::string_view calling;
    std::string_view pointOfPresence;
    std::string_view region;
    std::optional<IpAddress> source;
    std::optional<int> lineInformation;
    std::optional<int> circuitCode;
    DialledPrefix prefix = DialledPrefix::None;
    CallType callType = CallType::Local;
    int percentile = 1;
};

/// Null if none fits.
const Branch *chooseBranch(PolicyType type, const Policy &policy, const PolicyFacts &facts);

} // namespace slcr
