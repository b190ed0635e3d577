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

CdrNumbering cdrNumberingOf(const Snapshot &data)
{
    CdrNumbering numbering{data.settings.numbering};
    data.trunkGroups.visit([&](const std::string &id, const std::shared_ptr<const TrunkGroup> &trunkGroup) {
        if (trunkGroup->numbering || trunkGroup->form != SenderForm::AsDialled)
            numbering.senders[id] = {trunkGroup->numbering, trunkGroup->form};
        return true;
    });
    return numbering;
}

CdrFilter cdrFilterOf(const Call &call, Timestamp now)
{
    cdrSearchOf(call);
    Pairs terms;
    for (const Field &field : CdrFilter::fields()) {
        if (call.arguments.has(field))
            terms.append({field.key, call.arguments.text(field)});
    }
    return {terms, now, cdrNumberingOf(call.engine.store.data().snapshot())};
}

} // namespace slcr
