#include "engine/fleet/fleet.h"
#include "engine/management/cdr_selection.h"
#include "engine/management/commands/arguments.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/editing.h"
#include "engine/management/commands/paging.h"
#include "engine/management/commands/what_if.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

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
    paging.line.set("to", toQString(isoTime(timeIn(call.arguments, "to", now).value_or(now))));
    if (const std::optional<Timestamp> from = timeIn(call.arguments, "from", now))
        paging.line.set("from", toQString(isoTime(*from)));
    return searching(call, [&search = cdrSearchOf(call), filter, newestFirst, paging](const Progress &progress) {
        const RowPage page = search.page(filter, paging.offset, paging.limit, newestFirst, progress);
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

Handler handlerOf(CdrCommand command)
{
    switch (command) {
    case CdrCommand::Show:
        return showCdrs;
    case CdrCommand::Count:
        return countCdrs;
    case CdrCommand::Replay:
        return replayCdrs;
    }
    return nullptr;
}

} // namespace slcr
