#pragma once

#include "common/values/routing_choices.h"
#include "engine/routing/index/prefix_list.h"
#include "engine/routing/model/live_quality.h"
#include "engine/routing/model/load_share.h"

#include <limits>

namespace slcr {

/// What rules are matched on. In a rule, an empty one matches every call.
template <typename Text>
struct RuleKeys {
    Text direction;
    Text tenant;
    Text category;
    Text account;
    Text subject;
};

/// How the carriers of some calls are chosen and ordered.
struct Rule {
    struct Bounds {
        double lowest = -std::numeric_limits<double>::infinity();
        double highest = std::numeric_limits<double>::infinity();
    };
    struct Share {
        CarrierId carrier;
        std::uint32_t ratio;
    };

    std::string name;
    RuleKeys<std::string> keys;
    std::string destination; ///< A prefix list.
    std::string ratingCategory;
    Timestamp activation = Timestamp::min();
    double weight = 0;

    Strategy strategy = Strategy::LowestCost;
    std::vector<CarrierId> carriers;                 ///< For Static.
    std::array<Bounds, metricNames.size()> bounds{}; ///< For QosThreshold.
    std::vector<Metric> metrics;                     ///< For Qos.
    std::vector<Share> shares;                       ///< With the next two, for LoadDistribution.
    std::uint32_t defaultRatio = 0;
    std::shared_ptr<LoadShare> loadShare;
};

class RuleIndex
{
public:
    bool empty() const { return m_byName.empty(); }
    /// Null removes the rule of that name.
    void put(const std::string &name, const std::shared_ptr<const Rule> &rule);

    /// The most specific rule in force that has the number among its destinations; or null.
    const Rule *find(const RuleKeys<std::string_view> &call, Prefix number, Timestamp time,
                     const SharedMap<std::string, PrefixList> &prefixLists) const;

private:
    using Rules = std::vector<std::shared_ptr<const Rule>>;

    SharedMap<std::string, std::shared_ptr<const Rule>> m_byName;
    SharedMap<std::string, SharedMap<std::string, Rules>> m_byAccountAndSubject;
};

} // namespace slcr
