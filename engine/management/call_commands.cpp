#include "common/schema/dialling_tables.h"
#include "common/schema/time_text.h"
#include "engine/fleet/fleet.h"
#include "engine/management/dipping_trace.h"
#include "engine/management/events.h"
#include "engine/management/session.h"
#include "engine/management/what_if.h"
#include "engine/serving/dips.h"
#include "engine/sip/sip_trace.h"
#include "engine/tables/compile.h"

#include <QRandomGenerator>

namespace slcr {

namespace {

Timestamp timeArgument(const Call &call, const QString &key, Timestamp now)
{
    try {
        return call.arguments.has(key) ? parseTime(call.arguments.text(key), now) : now;
    } catch (const Refusal &refusal) {
        throw Refusal(key + ": " + refusal.message(), key);
    }
}

void readDialPlanArguments(const Record &arguments, Query &query)
{
    const auto small = [&](const char *key) { return ascii::toNumber<std::uint8_t>(arguments.bytes(key)); };
    query.portabilityChecked = arguments.flag("npdi");
    query.lineInformation = small("oli");
    query.circuitCode = small("circuit-code");
    query.percentile = small("percentile");
    query.releaseCause = static_cast<Cause>(small("release-cause").value_or(0));
    query.carrierCode = Digits(arguments.bytes("cic"));
    query.nature = parseNature(arguments.bytes("noa"));
    if (arguments.has("noa") && !query.nature)
        throw Refusal(QString("noa: %1 is not valid; expected a number below 128, or one of %2")
                          .arg(inQuotes(arguments.text("noa")), tables::noaRoute().field(u"noa").choices.join(", ")),
                      "noa");
}

Result traceCall(const Call &call)
{
    const Record &arguments = call.arguments;
    Query query;
    query.source = IpAddress::parse(arguments.bytes("source"));
    query.called = DialledNumber::parse(arguments.bytes("called"));
    query.calling = DialledNumber::parse(arguments.bytes("calling"));
    query.lrn = DialledNumber::parse(arguments.bytes("lrn"));
    query.time = timeArgument(call, "at", currentTime());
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
    const Timestamp time = timeArgument(call, "at", currentTime());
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

/// For work on CDRs, whose reply must say so if it covers only part of a fleet.
Work searching(const Call &call, Work work)
{
    if (!call.engine.fleet || &cdrSearchOf(call) == call.engine.fleetCdrs)
        return work;
    return [work, fault = call.engine.fleet->fault()](const Progress &progress) {
        Reply reply = work(progress);
        reply["warnings"] = QJsonArray{"these are only this engine's CDRs, because of " + fault};
        return reply;
    };
}

Result showCdrs(const Call &call)
{
    const Timestamp now = currentTime();
    const CdrFilter filter = cdrFilterOf(call, now);
    const bool newestFirst = call.arguments.text("order") == u"newest";
    // Later pages keep this page's times, so that new calls do not shift the rows.
    Paging paging(call);
    paging.line.set("to", toQString(isoTime(timeArgument(call, "to", now))));
    if (call.arguments.has("from"))
        paging.line.set("from", toQString(isoTime(timeArgument(call, "from", now))));
    return searching(call, [&search = cdrSearchOf(call), filter, newestFirst, paging](const Progress &progress) {
        const CdrSource::Page page = search.page(filter, paging.offset, paging.limit, newestFirst, progress);
        return paging.reply(page.rows, page.total);
    });
}

Result countCdrs(const Call &call)
{
    const auto buckets = static_cast<std::size_t>(call.arguments.integer("buckets"));
    return searching(call, [&search = cdrSearchOf(call), filter = cdrFilterOf(call),
                            buckets](const Progress &progress) {
        const CdrSource::Histogram histogram = search.histogram(filter, buckets, progress);
        QJsonArray rows;
        for (std::size_t i = 0; i < histogram.routed.size(); ++i) {
            rows << QJsonObject{{"time", toQString(isoTime(histogram.from + histogram.step * static_cast<qint64>(i)))},
                                {"routed", static_cast<qint64>(histogram.routed[i])},
                                {"failed", static_cast<qint64>(histogram.failed[i])}};
        }
        return Reply{{"rows", rows}, {"step", std::chrono::duration<double>(histogram.step).count()}};
    });
}

Result replayCdrs(const Call &call)
{
    const Transaction &edits = openTransactionOf(call).edits;
    const Dataset &live = call.engine.store.data();
    // On today's data, or other operators' changes since `begin` would show as this transaction's.
    return searching(call, [&search = cdrSearchOf(call), filter = cdrFilterOf(call), live,
                            pending = edits.appliedTo(live), examples = call.arguments.integer("examples"),
                            at = timeIn(call.arguments, "at").value_or(currentTime())](const Progress &progress) {
        WhatIf whatIf({live.snapshot(), at}, {pending.snapshot(), at}, examples);
        search.forEach(filter, [&](const Cdr &cdr) { whatIf.replay(cdr); }, progress);
        return whatIf.report();
    });
}

} // namespace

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
        if (call.arguments.has(field.key))
            terms.append({field.key, call.arguments.text(field.key)});
    }
    const NumberingPlan &numbering = call.engine.store.data().snapshot().settings.numbering;
    return {terms, now, {numbering.countryCode, numbering.nationalLength}};
}

void addCallCommands(Handlers &handlers)
{
    handlers["trace call"] = traceCall;
    handlers["trace invite"] = traceInviteText;
    handlers["clear dip-cache"] = clearDipCache;
    handlers["show cdrs"] = showCdrs;
    handlers["count cdrs"] = countCdrs;
    handlers["replay cdrs"] = replayCdrs;
}

} // namespace slcr
