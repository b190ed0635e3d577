#include "engine/data/journal/journal_history.h"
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

} // namespace

void addHistoryCommands(Handlers &handlers)
{
    handlers["show history"] = [](const Call &call) {
        return pageReply(call, changeHistory(call.engine.store.journal(), call.arguments));
    };
    handlers["show revisions"] = [](const Call &call) {
        return pageReply(call, revisionHistory(call.engine.store.journal(), call.arguments.integer("offset"),
                                               call.arguments.integer("limit")));
    };
    handlers["show conflicts"] = [](const Call &call) {
        return Paging(call).replyFrom(call.engine.store.conflicts(), conflictJson);
    };
    handlers["dismiss conflicts"] = [](const Call &call) {
        call.engine.store.catchUp();
        const auto dismissed = static_cast<qint64>(call.engine.store.conflicts().size());
        call.engine.store.dismissConflicts(call.session.user());
        call.engine.files.reportConflicts();
        return Reply{{"dismissed", dismissed}};
    };
    handlers["reload"] = [](const Call &call) {
        return Later([&files = call.engine.files, user = call.session.user(), isForced = call.arguments.flag("force")](
                         Finish finish) { files.reload(user, isForced, std::move(finish)); });
    };
    handlers["save"] = [](const Call &call) {
        if (call.session.transaction())
            throw Refusal("a transaction is open; commit it first, or its edits would not be saved");
        return Later([&files = call.engine.files, user = call.session.user()](Finish finish) {
            files.save(user, std::move(finish));
        });
    };
}

} // namespace slcr
