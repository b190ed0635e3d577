#include "engine/signalling/core/call_wait.h"

#include "engine/routing/route.h"
#include "engine/signalling/core/services.h"

namespace slcr {

namespace {

CallWait waitForDip(DipSource &source, const Digits &number, const WaitResults &results)
{
    return [&source, number, results](ResumeCall resume) {
        return source.ask(number, [known = results, resume = std::move(resume)](const Dip &dip) mutable {
            known.dips.add(dip);
            resume(known);
        });
    };
}

} // namespace

CallWait routeWithKnownResults(const Services &services, const Snapshot &data, Query &query, WaitResults &results,
                               Decision &decision, Trace *trace)
{
    CallDips &dips = results.dips;
    const Digits &wanted = decision.portability.wantedDip;
    while (services.dips && !wanted.empty()) {
        const bool hasUsedAll = query.dips.size() == dips.view().size();
        if (hasUsedAll && dips.isFull())
            break;
        if (hasUsedAll && !dips.addKnown(*services.dips, wanted))
            return waitForDip(*services.dips, wanted, results);
        query.dips = dips.view();
        if (trace)
            *trace = {};
        decision = route(data, query, trace);
    }
    return {};
}

} // namespace slcr
