#include "engine/routing/stages/strategies.h"

#include "engine/routing/index/chance.h"
#include "engine/routing/model/tracing.h"

#include <cmath>

namespace slcr {

namespace {

/// Stable, with no allocation, and safe with an order that is not transitive, as one that ignores missing metrics is.
template <typename Item, typename IsBefore>
void insertionSort(InlineList<Item> &items, IsBefore isBefore)
{
    for (std::size_t next = 1; next < items.size(); ++next) {
        for (std::size_t i = next; i > 0 && isBefore(items[i], items[i - 1]); --i)
            std::swap(items[i], items[i - 1]);
    }
}

std::string measureText(double value)
{
    return Money{std::llround(value * 1e4) * (Money::ticksPerUnit / 10'000)}.toDecimal();
}

class StrategyRun
{
public:
    StrategyRun(const Snapshot &data, const Rule &rule, std::uint64_t chance, Decision &decision, Trace *trace)
        : m_live(data.live.get()),
          m_measures(m_live ? m_live->measures.find(m_live->destinationOf(prefixOf(decision.searchedNumber())))
                            : nullptr),
          m_rule(rule),
          m_chance(chance),
          m_decision(decision),
          m_trace(trace)
    {}

    void run()
    {
        switch (m_rule.strategy) {
        case Strategy::Static:
            keepListed();
            break;
        case Strategy::LowestCost:
        case Strategy::HighestCost:
            sortByCost(m_rule.strategy == Strategy::LowestCost);
            break;
        case Strategy::QosThreshold:
            sortByCost(true);
            keepWithinBounds();
            break;
        case Strategy::Qos:
            sortByQuality();
            break;
        case Strategy::LoadDistribution:
            shareLoad();
            break;
        }
    }

private:
    /// Works out each carrier's key once.
    template <typename KeyOf, typename IsBefore = std::less<>>
    void sortBy(KeyOf keyOf, IsBefore isBefore = {})
    {
        struct Keyed {
            std::invoke_result_t<KeyOf, const ChosenCarrier &> key;
            ChosenCarrier chosen;
        };
        InlineList<Keyed> keyed;
        for (const ChosenCarrier &chosen : m_decision.carriers)
            keyed.add({keyOf(chosen), chosen});
        insertionSort(keyed, [&](const Keyed &a, const Keyed &b) { return isBefore(a.key, b.key); });
        std::ranges::transform(keyed, m_decision.carriers.begin(), &Keyed::chosen);
    }

    template <typename IsUnwanted>
    void dropUnlisted(IsUnwanted isUnwanted)
    {
        m_decision.dropCarriers([&](const ChosenCarrier &chosen) -> std::optional<SkipReason> {
            if (!isUnwanted(chosen))
                return std::nullopt;
            note(m_trace, TraceEvent::NotInRule, chosen.carrier->name, m_rule.name);
            return SkipReason::Rule;
        });
    }

    void keepListed()
    {
        const auto position = [&](const ChosenCarrier &chosen) {
            return std::ranges::find(m_rule.carriers, chosen.carrier->id) - m_rule.carriers.begin();
        };
        dropUnlisted([&](const ChosenCarrier &chosen) { return position(chosen) == std::ssize(m_rule.carriers); });
        sortBy(position);
    }

    /// Carriers of unknown cost go last, either way.
    void sortByCost(bool isAscending)
    {
        sortBy([&](const ChosenCarrier &chosen) {
            const Money cost = chosen.cost();
            if (cost == noCost)
                return std::numeric_limits<std::int64_t>::max();
            return isAscending ? cost.ticks : -cost.ticks;
        });
    }

    const Measures *measuresOf(const ChosenCarrier &chosen) const
    {
        return m_measures ? m_measures->find(chosen.carrier->id) : nullptr;
    }

    /// The first metric that is out of bounds.
    std::optional<std::size_t> failingMetric(const ChosenCarrier &chosen) const
    {
        const Measures *measures = measuresOf(chosen);
        for (std::size_t metric = 0; measures && metric < measures->size(); ++metric) {
            const std::optional<double> &value = (*measures)[metric];
            if (value && (*value < m_rule.bounds[metric].lowest || *value > m_rule.bounds[metric].highest))
                return metric;
        }
        return std::nullopt;
    }

    /// Moves the carrier that this call is to test, if there is one, to the front.
    const Carrier *promoteForTest()
    {
        if (!m_live || m_chance % LiveQuality::allCalls < LiveQuality::allCalls - m_live->testCalls)
            return nullptr;
        InlineList<ChosenCarrier *> failing;
        for (ChosenCarrier &chosen : m_decision.carriers) {
            if (failingMetric(chosen))
                failing.add(&chosen);
        }
        if (failing.empty())
            return nullptr;
        ChosenCarrier *tested = failing[m_chance / LiveQuality::allCalls % failing.size()];
        std::rotate(m_decision.carriers.begin(), tested, tested + 1);
        note(m_trace, TraceEvent::TestCall, m_decision.carriers[0].carrier->name);
        return m_decision.carriers[0].carrier;
    }

    void keepWithinBounds()
    {
        const Carrier *tested = promoteForTest();
        m_decision.dropCarriers([&](const ChosenCarrier &chosen) -> std::optional<SkipReason> {
            const auto metric = failingMetric(chosen);
            if (!metric || chosen.carrier == tested)
                return std::nullopt;
            if (m_trace)
                note(m_trace, TraceEvent::OutOfBounds, chosen.carrier->name, metricNames[*metric],
                     measureText((*measuresOf(chosen))[*metric].value_or(0)), m_rule.name);
            return SkipReason::LiveQuality;
        });
    }

    void sortByQuality()
    {
        const auto isBetter = [&](const Measures *a, const Measures *b) {
            if (!a || !b)
                return !a && b; // One with no calls yet gets its chance.
            for (const Metric metric : m_rule.metrics) {
                const std::optional<double> &mine = (*a)[indexOf(metric)];
                const std::optional<double> &theirs = (*b)[indexOf(metric)];
                if (mine && theirs && *mine != *theirs)
                    return (*mine < *theirs) == (metric == Metric::Pdd);
            }
            return false;
        };
        sortBy([&](const ChosenCarrier &chosen) { return measuresOf(chosen); }, isBetter);
    }

    std::uint32_t ratioOf(const ChosenCarrier &chosen) const
    {
        const auto share = std::ranges::find(m_rule.shares, chosen.carrier->id, &Rule::Share::carrier);
        return share == m_rule.shares.end() ? m_rule.defaultRatio : share->ratio;
    }

    /// First those that have yet to get their ratio, at random; then those in the middle of a turn; then the rest.
    /// In the last two groups, the one that has waited longest comes first.
    void shareLoad()
    {
        dropUnlisted([&](const ChosenCarrier &chosen) { return ratioOf(chosen) == 0; });
        constexpr unsigned groupShift = 62;
        sortBy([&](const ChosenCarrier &chosen) {
            const LoadShare::Turn turn = m_rule.loadShare->of(chosen.carrier->id);
            const std::uint32_t ratio = ratioOf(chosen);
            if (turn.calls < ratio)
                return mixed(m_chance + indexOf(chosen.carrier->id)) >> (64 - groupShift);
            const std::uint64_t group = turn.calls % ratio == 0 ? 2 : 1;
            return group << groupShift | static_cast<std::uint64_t>(turn.lastMicrosecond);
        });
        m_decision.selection.loadShare = m_rule.loadShare.get();
    }

    const LiveQuality *m_live;
    const SharedMap<CarrierId, Measures> *m_measures;
    const Rule &m_rule;
    std::uint64_t m_chance;
    Decision &m_decision;
    Trace *m_trace;
};

} // namespace

void applyStrategy(const Snapshot &data, const Rule &rule, std::uint64_t chance, Decision &decision, Trace *trace)
{
    StrategyRun(data, rule, chance, decision, trace).run();
}

} // namespace slcr
