#include "engine/signalling/resolver/srv_record.h"

#include <QRandomGenerator>

#include <algorithm>

namespace slcr {

void orderSrvRecords(std::vector<SrvRecord> &records, QRandomGenerator &random)
{
    // A weight of 0 has a very small chance beside others, and an equal one beside its like.
    const auto shareOf = [](const SrvRecord &record) { return std::max<quint64>(1, quint64{record.weight} * 1000); };
    std::ranges::sort(records, {}, &SrvRecord::priority);
    for (auto next = records.begin(); next != records.end(); ++next) {
        quint64 total = 0;
        for (auto peer = next; peer != records.end() && peer->priority == next->priority; ++peer)
            total += shareOf(*peer);
        auto chosen = next;
        for (quint64 draw = random.bounded(total); draw >= shareOf(*chosen); ++chosen)
            draw -= shareOf(*chosen);
        std::iter_swap(next, chosen);
    }
}

} // namespace slcr
