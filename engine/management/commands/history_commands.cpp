#include "engine/data/journal/journal_history.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/file_jobs.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

Reply pageReply(const Call &call, const RowPage &page)
{
    return Paging(call).reply(page.rows, page.total);
}

QJsonObject conflictJson(const Conflict &conflict)
{
    QJsonObject json = conflict.entry.change.toJson();
    json["revision"] = conflict.entry.revision;
    json["reason"] = conflict.reason;
    return json;
}

Result showHistory(const Call &call)
{
    return pageReply(call, changeHistory(call.engine.store.journal(), call.arguments));
}

Result showRevisions(const Call &call)
{
    return pageReply(call, revisionHistory(call.engine.store.journal(), call.arguments.integer("offset"),
                                           call.arguments.integer("limit")));
}

Result showConflicts(const Call &call)
{
    return Paging(call).replyFrom(call.engine.store.conflicts(), conflictJson);
}

Result dismissConflicts(const Call &call)
{
    call.engine.store.catchUp();
    const auto dismissed = static_cast<qint64>(call.engine.store.conflicts().size());
    call.engine.store.dismissConflicts(call.session.user());
    call.engine.files.reportConflicts();
    return Reply{{"dismissed", dismissed}};
}

Result reloadFiles(const Call &call)
{
    return Later([&files = call.engine.files, user = call.session.user(), isForced = call.arguments.flag("force")](
                     Finish finish) { files.reload(user, isForced, std::move(finish)); });
}

Result saveToFiles(const Call &call)
{
    if (call.session.transaction())
        throw Refusal("a transaction is open; commit it first, or its edits would not be saved");
    return Later([&files = call.engine.files, user = call.session.user()](Finish finish) {
        files.save(user, std::move(finish));
    });
}

} // namespace

Handler handlerOf(HistoryCommand command)
{
    switch (command) {
    case HistoryCommand::Show:
        return showHistory;
    case HistoryCommand::ShowRevisions:
        return showRevisions;
    case HistoryCommand::ShowConflicts:
        return showConflicts;
    case HistoryCommand::DismissConflicts:
        return dismissConflicts;
    case HistoryCommand::Reload:
        return reloadFiles;
    case HistoryCommand::Save:
        return saveToFiles;
    }
    return nullptr;
}

} // namespace slcr
