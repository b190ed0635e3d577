#include "common/schema/dialling_tables.h"
#include "common/schema/in_quotes.h"
#include "engine/data/tables/compile.h"
#include "engine/management/commands/arguments.h"
#include "engine/management/commands/dipping_trace.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/session.h"
#include "engine/signalling/core/dips.h"
#include "engine/signalling/sip/sip_trace.h"

#include <QRandomGenerator>

namespace slcr {

namespace {

void readDialPlanArguments(const Record &arguments, Query &query)
{
    const auto small = [&](FieldKey key) { return ascii::toNumber<std::uint8_t>(arguments.bytes(key)); };
    query.portabilityChecked = arguments.flag("npdi");
    query.lineInformation = small("oli");
    query.circuitCode = small("circuit-code");
    query.percentile = small("percentile");
    query.releaseCause = static_cast<Cause>(small("release-cause").value_or(0));
    query.carrierCode = Digits(arguments.bytes("cic"));
    query.nature = parseNature(arguments.bytes("noa"));
    if (arguments.has("noa") && !query.nature)
        throw Refusal(QString("noa: %1 is not valid; expected a number below 128, or one of %2")
                          .arg(inQuotes(arguments.text("noa")), tables::noaRoute().field("noa").choices.join(", ")),
                      "noa");
}

Result traceCall(const Call &call)
{
    const Record &arguments = call.arguments;
    Query query;
    query.source = IpAddress::parse(arguments.bytes("source"));
    query.called = DialledNumber::parse(arguments.bytes("called"));
    query.mayHaveTechPrefix = true;
    query.calling = DialledNumber::parse(arguments.bytes("calling"));
    query.lrn = DialledNumber::parseRouting(arguments.bytes("lrn"));
    query.time = timeIn(call.arguments, "at").value_or(currentTime());
    query.chance = std::uint64_t{QRandomGenerator::global()->generate()} * LiveQuality::allCalls;
    readDialPlanArguments(arguments, query);
    if (arguments.has("lrn") && query.lrn.empty())
        throw Refusal(QString("lrn: %1 is not valid; expected a number").arg(inQuotes(arguments.text("lrn"))), "lrn");
    if (arguments.has("script") && !call.session.data().contains(tables::script(), arguments.text("script")))
        throw Refusal("script: there is no script " + arguments.text("script"), "script");
    return traceWithDips(call,
                         [query, trunkGroup = arguments.bytes("trunk-group"), script = scriptChoiceOf(arguments),
                          &sip = call.engine.sip](const Snapshot &data, std::span<const Dip> dips, Digits &wanted) {
                             Query whole = query;
                             whole.trunkGroup = trunkGroup;
                             whole.script = &script;
                             whole.dips = dips;
                             return traceQuery(data, whole, sip, &wanted);
                         });
}

Result traceInviteText(const Call &call)
{
    const std::string message = call.arguments.bytes("message");
    const std::optional<IpAddress> source = IpAddress::parse(call.arguments.bytes("source"));
    const Timestamp time = timeIn(call.arguments, "at").value_or(currentTime());
    return traceWithDips(call,
                         [=, &sip = call.engine.sip](const Snapshot &data, std::span<const Dip> dips, Digits &wanted) {
                             return traceInvite(data, message, source, time, sip, dips, &wanted);
                         });
}

Result clearDipCache(const Call &call)
{
    if (!call.engine.services.dips)
        throw Refusal("there is no cache, as there is no <main><lnp><servers>");
    call.engine.services.dips->clearCache();
    return Reply();
}

} // namespace

Handler handlerOf(TraceCommand command)
{
    switch (command) {
    case TraceCommand::Call:
        return traceCall;
    case TraceCommand::Invite:
        return traceInviteText;
    case TraceCommand::ClearDipCache:
        return clearDipCache;
    }
    return nullptr;
}

} // namespace slcr
