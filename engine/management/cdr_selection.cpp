#include "engine/management/cdr_selection.h"

#include "engine/fleet/fleet.h"

namespace slcr {

CdrSource &cdrSearchOf(const Call &call)
{
    if (call.engine.fleet && call.engine.fleet->fault().isEmpty())
        return *call.engine.fleetCdrs;
    if (!call.engine.cdrs)
        throw Refusal("CDRs are off, as there is no <main><cdr><directory>");
    return *call.engine.cdrs;
}

CdrFilter cdrFilterOf(const Call &call, Timestamp now)
{
    cdrSearchOf(call);
    Pairs terms;
    for (const Field &field : CdrFilter::fields()) {
        if (call.arguments.has(field))
            terms.append({field.key, call.arguments.text(field)});
    }
    const NumberingPlan &numbering = call.engine.store.data().snapshot().settings.numbering;
    return {terms, now, {numbering.countryCode, numbering.nationalLength}};
}

} // namespace slcr
