#include "engine/management/commands/editing.h"

namespace slcr {

Reply commitTransaction(const Call &call, const Transaction &transaction, const QString &action)
{
    constexpr qsizetype longestAction = 200;
    Store &store = call.engine.store;
    Alarms &alarms = call.engine.services.alarms;
    try {
        const std::size_t changed = store.commit(transaction, call.session.user(), action.left(longestAction));
        if (changed > 0)
            alarms.clear(Alarm::JournalWriteFailed);
        return {{"revision", store.revision()}, {"changed", static_cast<qint64>(changed)}};
    } catch (const JournalError &error) {
        alarms.raise(Alarm::JournalWriteFailed, error.message());
        throw;
    }
}

Reply edit(const Call &call, const std::function<void(Transaction &)> &make, const QString &action)
{
    if (std::optional<OpenTransaction> &open = call.session.transaction()) {
        open->edits.allOrNone([&] { make(open->edits); });
        return {{"pending", static_cast<qint64>(open->edits.changes().size())}};
    }
    call.engine.store.catchUp();
    Transaction transaction(call.engine.store.data());
    make(transaction);
    return commitTransaction(call, transaction, action.isEmpty() ? call.command.masked(call.line) : action);
}

OpenTransaction &openTransactionOf(const Call &call)
{
    std::optional<OpenTransaction> &open = call.session.transaction();
    if (!open)
        throw Refusal("no transaction is open; use begin");
    return *open;
}

} // namespace slcr
