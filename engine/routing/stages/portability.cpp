#include "engine/routing/stages/portability.h"

#include "engine/routing/index/ported_numbers.h"
#include "engine/routing/model/dialling_tables.h"

namespace slcr {

void readInboundDip(RoutingContext &call)
{
    PortabilityResult &result = call.decision.portability;
    const TrunkDialling *dialling = call.trunkDialling();
    if (dialling && dialling->ignoresInboundDips && !call.overrides.hasLrn) {
        if (call.query.portabilityChecked || !call.query.lrn.empty())
            note(call.trace, TraceEvent::InboundDipIgnored);
        result.ignoresInboundDip = true;
        return;
    }
    result.isDipped = call.query.portabilityChecked;
    if (call.query.lrn.empty())
        return;
    const NumberingPlan &numbering = call.data.settings.numbering;
    Number lrn = numbering.normalise(call.query.lrn, true);
    // A dial plan can route on a routing number of a few digits, as many countries have.
    const bool takesShort = dialling && dialling->translates() && !numbering.isComplete(lrn) &&
                            (numbering.countryCode != "1" || !call.data.dialling->portabilityProfiles.empty());
    if (takesShort)
        lrn.digits = numbering.withCountry(call.query.lrn);
    if (takesShort || numbering.isComplete(lrn)) {
        result.lrn = lrn.digits;
        result.isDipped = true;
        note(call.trace, TraceEvent::Lrn, lrn.digits);
    } else {
        note(call.trace, TraceEvent::LrnIgnored, call.query.lrn);
    }
}

std::optional<Digits> dipNumber(const RoutingContext &call, const Digits &number)
{
    const Digits lrn =
        call.data.ported ? call.data.ported->routingNumberOf(number.view(), call.query.foundInBase) : Digits();
    if (!lrn.empty()) {
        note(call.trace, TraceEvent::Ported, number, lrn, "table");
        return lrn;
    }
    if (!call.data.settings.hasDipServer) {
        note(call.trace, TraceEvent::NotPorted, number, "table");
        return Digits();
    }
    const auto answer =
        std::ranges::find(call.query.dips, number.view(), [](const Dip &each) { return each.number.view(); });
    if (answer == call.query.dips.end() && call.decision.portability.wantedDip.empty())
        call.decision.portability.wantedDip = number;
    if (answer == call.query.dips.end() || answer->hasFailed) {
        note(call.trace, TraceEvent::DipFailed, number);
        return std::nullopt;
    }
    if (answer->lrn.empty())
        note(call.trace, TraceEvent::NotPorted, number, "server");
    else
        note(call.trace, TraceEvent::Ported, number, answer->lrn, "server");
    return answer->lrn;
}

bool dipCalledNumber(RoutingContext &call)
{
    PortabilityResult &result = call.decision.portability;
    const std::optional<Digits> lrn = dipNumber(call, call.decision.called);
    if (!lrn)
        return false;
    result.isDipped = result.wasDippedHere = true;
    if (!lrn->empty())
        result.lrn = *lrn;
    return true;
}

} // namespace slcr
