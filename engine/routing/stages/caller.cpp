#include "engine/routing/stages/caller.h"

namespace slcr {

void readCaller(RoutingContext &call)
{
    call.calling = call.data.settings.numbering.normalise(call.query.calling,
                                                          call.mayBeNational() && !call.query.callingIsNormalised);
    call.decision.calling = call.calling.digits;
}

void noteCaller(const RoutingContext &call)
{
    if (call.query.calling.empty())
        note(call.trace, TraceEvent::CallingMissing);
    else
        note(call.trace, TraceEvent::CallingNumber, call.query.calling, call.calling.digits);
}

std::string_view nationalCaller(const RoutingContext &call)
{
    const NumberingPlan &numbering = call.data.settings.numbering;
    const std::string_view digits = call.calling.digits.view();
    if (numbering.isInternational(call.calling))
        return {};
    if (call.calling.writtenInternationally || digits.size() > numbering.nationalLength)
        return digits.substr(numbering.countryCode.size());
    return digits.substr(digits.starts_with('0') ? 1 : 0);
}

} // namespace slcr
