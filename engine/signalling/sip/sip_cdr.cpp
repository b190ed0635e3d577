#include "engine/signalling/sip/sip_cdr.h"

#include "common/records/call_status.h"
#include "common/records/cdr.h"
#include "common/records/cdr_format.h"
#include "engine/signalling/core/signalled_facts.h"

#include <utility>

namespace slcr {

namespace {

template <typename Items, typename Write>
void writeCdrList(const Items &items, TextBuffer &line, Write write)
{
    line << ',';
    char separator = '"';
    for (const auto &item : items) {
        line << std::exchange(separator, ',');
        write(item);
    }
    if (!items.empty())
        line << '"';
}

bool isInNorthAmerica(const SipCall &call)
{
    const auto *trunkGroup = call.data.trunkGroups.find(call.decision.trunkGroup);
    return call.data.numberingOf(trunkGroup ? trunkGroup->get() : nullptr).isNorthAmerican();
}

/// With what a context added, unless that is the 1 which a North American sender's numbers get anyway.
void writeAsReceived(const SipCall &call, const DialledNumber &number, TextBuffer &line)
{
    const std::string_view digits = number.digits.view();
    if (number.contextDigits == 1 && digits.starts_with('1') && isInNorthAmerica(call)) [[unlikely]]
        line << ',' << digits.substr(1);
    else
        line << (number.plus ? ",+" : ",") << digits;
}

void writeCdrPrefix(const std::optional<Prefix> &prefix, TextBuffer &line)
{
    line << ',';
    if (prefix)
        prefix->appendTo(line);
}

void writeExtendedFields(const SipCall &call, TextBuffer &line)
{
    const Decision &decision = call.decision;
    line << ',' << extendedCdrVersion << ',' << nameOf(decision.outcome) << ',';
    if (call.query.source)
        call.query.source->appendTo(line);
    line << ',' << (decision.customer ? std::string_view(decision.customer->name) : "") << ','
         << decision.search.inheritedTier;
    writeCdrList(decision.carriers.first(call.carriersSent), line, [&](const ChosenCarrier &chosen) {
        if (chosen.cost() != noCost)
            chosen.cost().appendTo(line);
    });
    writeCdrList(decision.skipped, line, [&](const SkippedCarrier &skipped) { line << nameOf(skipped.reason); });
    (line << ',').number(static_cast<std::uint64_t>(call.data.revision));
    line << ',' << (decision.dialPlan.callType ? nameOf(*decision.dialPlan.callType) : "") << ','
         << decision.dialPlan.destination << ',' << decision.dialPlan.route << ',';
    if (decision.cause != Cause::None)
        line.number(indexOf(decision.cause));
    const bool passedOnCarrierCode = decision.passesOnCarrierCode && decision.outcome == Outcome::Routed;
    line << ',' << (passedOnCarrierCode ? call.query.carrierCode.view() : decision.dialPlan.carrierCode) << ',';
    appendSignalledFacts(call.query, decision, line);
}

} // namespace

void writeSipCdr(const SipCall &call, bool extended, TextBuffer &line)
{
    const Decision &decision = call.decision;
    const auto microseconds = static_cast<std::uint64_t>(call.latency.count());
    appendIsoTime(line, call.query.time);
    (line << ',').number(microseconds / 1'000'000) << '.';
    line.padded(static_cast<std::uint32_t>(microseconds % 1'000'000), 6) << ',';
    appendCdrText(line, call.callId);
    (line << ',').padded(static_cast<std::uint32_t>(call.status), 3) << ',';
    appendCdrText(line, decision.trunkGroup);
    line << ',' << decision.search.tier << ',' << decision.calling.view();
    if (call.query.asksForEmergency) [[unlikely]] // It has no number but the one that it was given.
        line << ',' << decision.called.view();
    else
        writeAsReceived(call, decision.withoutTechPrefix(call.query.called), line);
    if (decision.portability.wasDippedHere || decision.portability.ignoresInboundDip)
        line << ',' << decision.portability.lrn.view();
    else
        writeAsReceived(call, call.query.lrn, line);
    line << ',' << (decision.jurisdiction ? nameOf(*decision.jurisdiction) : "");
    writeCdrList(decision.carriers.first(call.carriersSent), line,
                 [&](const ChosenCarrier &chosen) { line << chosen.carrier->name; });
    writeCdrPrefix(decision.search.country, line);
    writeCdrPrefix(decision.search.code, line);
    unsigned filters = decision.outcome == Outcome::Released && isLackOfResources(decision.cause) ? releasedWith503 : 0;
    writeCdrList(decision.skipped, line, [&](const SkippedCarrier &skipped) {
        line << skipped.carrier->name;
        filters |= 1U << static_cast<unsigned>(skipped.reason);
    });
    (line << ',').number(filters);
    if (extended)
        writeExtendedFields(call, line);
    line << '\n';
}

} // namespace slcr
