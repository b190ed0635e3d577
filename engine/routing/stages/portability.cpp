#include "engine/routing/stages/portability.h"

#include "engine/routing/index/ported_numbers.h"
#include "engine/routing/model/dialling_tables.h"

namespace slcr {

// A number is ported within its country, and a premium-rate one costs the same wherever it is. To believe otherwise
// would let a sender choose its own price, and pass a block.
Number inboundRoutingNumber(const RoutingContext &call, const Number &called)
{
    const Number lrn = call.senderNumbering().readRoutingNumber(call.query.lrn, called);
    if (call.overrides.hasLrn || lrn.empty())
        return lrn;
    const std::string_view home = call.senderNumbering().countryCode();
    const bool fits = called.isWhole() ? areOfOneCountry(called.view(), lrn) && !isPremiumRate(called.view())
                                       : called.kind == NumberKind::Short && lrn.view().starts_with(home);
    return fits ? lrn : Number();
}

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
    const Number lrn = inboundRoutingNumber(call, call.decision.called);
    result.isDipped = !lrn.empty();
    result.ignoresInboundDip = lrn.empty();
    result.lrn = lrn;
    if (lrn.empty())
        note(call.trace, TraceEvent::LrnIgnored, call.query.lrn);
    else
        note(call.trace, lrn.isWhole() ? TraceEvent::Lrn : TraceEvent::RoutingCode, lrn);
}

std::optional<Number> dipNumber(const RoutingContext &call, const Number &called)
{
    if (!called.isWhole())
        return Number();
    const Digits &number = called.digits;
    const NumberingPlan &numbering = call.data.settings.numbering;
    const Digits lrn =
        call.data.ported ? call.data.ported->routingNumberOf(number.view(), call.query.foundInBase) : Digits();
    if (!lrn.empty()) {
        note(call.trace, TraceEvent::Ported, number, lrn, "table");
        return numbering.routingNumber(lrn);
    }
    if (!call.data.settings.hasDipServer) {
        note(call.trace, TraceEvent::NotPorted, number, "table");
        return Number();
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
    return numbering.routingNumber(answer->lrn);
}

bool dipCalledNumber(RoutingContext &call)
{
    PortabilityResult &result = call.decision.portability;
    const std::optional<Number> lrn = dipNumber(call, call.decision.called);
    if (!lrn)
        return false;
    result.isDipped = result.wasDippedHere = true;
    if (!lrn->empty())
        result.lrn = *lrn;
    return true;
}

} // namespace slcr
