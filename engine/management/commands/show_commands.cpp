#include "engine/data/tables/uses.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/commands/row_query.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

Result showRecords(const Call &call)
{
    const RowQuery query(*call.command.table, call.arguments);
    const Work work = [query, data = call.session.data(), paging = Paging(call)](const Progress &) {
        const RowPage page = query.run(data, paging.offset, paging.limit);
        Reply reply = paging.reply(page.rows, page.total);
        reply["revision"] = static_cast<qint64>(data.snapshot().revision);
        return reply;
    };
    return query.isDirect() ? Result(work({})) : work;
}

Result showUses(const Call &call)
{
    return Work([data = call.session.data(), paging = Paging(call), arguments = call.arguments](const Progress &) {
        const Uses uses =
            usesOf(data, *tables::find(arguments.text("table")), arguments.text("id"), paging.offset, paging.limit);
        QJsonArray rows;
        for (const Use &use : uses.listed)
            rows << QJsonObject{
                {"table", use.table ? use.table->noun : "setting"}, {"key", use.key}, {"field", use.field}};
        return paging.reply(rows, uses.total);
    });
}

} // namespace

Handler handlerOf(ShowCommand command)
{
    switch (command) {
    case ShowCommand::Records:
        return showRecords;
    case ShowCommand::Uses:
        return showUses;
    }
    return nullptr;
}

} // namespace slcr
