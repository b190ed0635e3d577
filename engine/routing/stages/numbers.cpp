#include "engine/routing/stages/numbers.h"

namespace slcr {

namespace {

DialledNumber signalledCaller(const RoutingContext &call, Trace *trace)
{
    if (!call.trunkGroup || call.trunkGroup->callerFrom.empty() || !call.query.identities) [[likely]]
        return call.query.calling;
    for (const CallerSource source : call.trunkGroup->callerFrom) {
        if (const DialledNumber number = call.query.identities->numberFrom(source); !number.empty()) {
            note(trace, TraceEvent::CallerSource, nameOf(source));
            return number;
        }
    }
    return {};
}

} // namespace

bool readCalledNumber(RoutingContext &call)
{
    const DialledNumber &dialled = call.query.called;
    const Number called = call.senderNumbering().read(dialled, call.senderForm());
    if (!called.isWhole()) {
        note(call.trace, dialled.empty() ? TraceEvent::CalledMissing : TraceEvent::CalledTooShort, dialled);
        return false;
    }
    call.decision.called = called;
    note(call.trace, TraceEvent::CalledNumber, dialled, called);
    return !refusesForLength(call, called);
}

bool refusesForLength(const RoutingContext &call, const Number &called)
{
    const RoutingSettings &settings = call.data.settings;
    if (!settings.refusesImpossibleNumbers || settings.numbering.hasPossibleLength(called))
        return false;
    note(call.trace, TraceEvent::CalledImpossible, called);
    return true;
}

void readCaller(RoutingContext &call)
{
    const SenderForm form = call.query.callingIsNormalised ? SenderForm::E164 : call.senderForm();
    const DialledNumber written = signalledCaller(call, nullptr);
    const NumberingPlan &numbering = call.senderNumbering();
    Number &calling = call.decision.calling = numbering.read(written, form);
    // A sender of E.164 may still pass on a caller's national number, which is then no other country's.
    if (form == SenderForm::E164 && !written.plus && !numbering.hasPossibleLength(calling) &&
        numbering.read(written).size() > calling.size())
        calling.kind = NumberKind::Short;
}

void noteCaller(const RoutingContext &call)
{
    if (!call.trace) [[likely]]
        return;
    const DialledNumber caller = signalledCaller(call, call.trace);
    if (caller.empty())
        note(call.trace, TraceEvent::CallingMissing);
    else
        note(call.trace, TraceEvent::CallingNumber, caller, call.decision.calling);
}

std::string_view nationalCaller(const RoutingContext &call)
{
    const NumberingPlan &numbering = call.data.settings.numbering;
    const Number &calling = call.decision.calling;
    if (calling.kind == NumberKind::Short)
        return calling.view().substr(calling.view().starts_with('0') ? 1 : 0);
    return numbering.isDomestic(calling) ? numbering.withoutOwnCountry(calling.view()) : std::string_view();
}

} // namespace slcr
