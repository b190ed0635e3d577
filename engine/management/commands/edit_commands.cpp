#include "engine/data/journal/journal_history.h"
#include "engine/data/tables/ported_rows.h"
#include "engine/management/authenticator.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/editing.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

/// The table's fields among the arguments, with any password hashed. Refuses an edit that is stale already.
Record freshValues(const Call &call, const Table &table)
{
    Record values;
    for (const Field &field : table.fields) {
        const bool isSecret = field.type == FieldType::Secret && call.arguments.has(field);
        values.set(field, isSecret ? hashPassword(call.arguments.text(field)) : call.arguments.value(field));
    }
    if (&table == &tables::portedNumber())
        values = respeltPortedRecord(call.session.data(), values);
    for (const QString &word : &table == &tables::routeCode() ? call.line.value("list").split(',') : QStringList()) {
        // Other digits after a carrier are its cost.
        if (word.trimmed().startsWith('0') && call.session.data().contains(tables::carrier(), word.trimmed()) &&
            !isCarrierName(word.trimmed().toStdString()))
            throw Refusal(
                QString("list: %1 is a carrier identification code, which cannot stand in a list").arg(word.trimmed()),
                "list");
    }
    const auto requireUnchanged = [&](Revision seen) {
        if (!call.session.transaction())
            call.engine.store.catchUp();
        requireUnchangedSince(call.engine.store.journal(), seen, table, values);
    };
    const std::optional<OpenTransaction> &open = call.session.transaction();
    if (call.arguments.has("revision"))
        requireUnchanged(call.arguments.integer("revision"));
    else if (open && open->seen)
        requireUnchanged(*open->seen);
    return values;
}

/// The fields that are given with an empty value.
QStringList unsetFields(const Call &call)
{
    QStringList unset;
    for (const Field &field : call.command.table->fields) {
        if ((call.line.has(field.key) || call.line.has(field.alias)) && !call.arguments.has(field))
            unset << field.key;
    }
    return unset;
}

Result addRecord(const Call &call)
{
    const Table &table = *call.command.table;
    const Record values = freshValues(call, table);
    return edit(call, [&](Transaction &edits) {
        if (call.arguments.flag("update") && edits.data().find(table, values))
            edits.change(table, values, unsetFields(call));
        else
            edits.add(table, values);
    });
}

Result changeRecord(const Call &call)
{
    const Table &table = *call.command.table;
    const Record values = freshValues(call, table);
    const QStringList unset = unsetFields(call);
    if (unset.isEmpty() && values == table.keyOf(values))
        throw Refusal("there is nothing to change; give a field and its value");
    return edit(call, [&](Transaction &edits) { edits.change(table, values, unset); });
}

Result deleteRecord(const Call &call)
{
    const Record key = freshValues(call, *call.command.table);
    return edit(call,
                [&](Transaction &edits) { edits.remove(*call.command.table, key, call.arguments.flag("cascade")); });
}

Result switchCarrier(const Call &call)
{
    Record values = freshValues(call, tables::carrier());
    if (call.command.id == CommandId(EditCommand::DisableCarrier))
        values.set("in-service", false);
    return edit(call, [&](Transaction &edits) { edits.change(tables::carrier(), values, {"in-service"}); });
}

Result undoRevision(const Call &call)
{
    call.engine.store.catchUp();
    const Journal &journal = call.engine.store.journal();
    const Revision revision = call.arguments.integer("revision", lastRevisionWithChanges(journal));
    const std::vector<Change> changes = journal.changesOf(revision);
    if (revision < 1 || revision > journal.lastRevision())
        throw Refusal(call.arguments.has("revision") ? QString("there is no revision %1").arg(revision)
                                                     : "there is nothing to undo",
                      "revision");
    if (changes.empty())
        throw Refusal(QString("revision %1 is an edit of the files; undo it there, and reload").arg(revision),
                      "revision");
    for (const Change &change : changes) {
        if (call.session.role() < change.table->editor)
            throw Refusal(
                QString("undoing revision %1 needs the role %2").arg(revision).arg(nameOf(change.table->editor)));
    }
    const auto undo = [&](Transaction &edits) {
        try {
            edits.undo(changes);
        } catch (const Refusal &refusal) {
            throw Refusal(QString("cannot undo revision %1: %2").arg(revision).arg(refusal.message()));
        }
    };
    return edit(call, undo, QString("undo revision=%1").arg(revision));
}

Result beginTransaction(const Call &call)
{
    if (call.session.transaction())
        throw Refusal("a transaction is open already; commit or abort it");
    const auto seen = call.arguments.has("revision") ? std::optional(call.arguments.integer("revision")) : std::nullopt;
    call.session.transaction() = OpenTransaction{Transaction(call.engine.store.data()), seen};
    return Reply{{"revision", call.engine.store.revision()}};
}

// A commit that is refused leaves the transaction open, so that its edits can still be looked at.
Result commitOpenTransaction(const Call &call)
{
    const Transaction &edits = openTransactionOf(call).edits;
    for (const Change &change : edits.changes()) {
        if (call.session.role() < change.table->editor)
            throw Refusal("this transaction needs the role " + nameOf(change.table->editor));
    }
    Reply reply =
        commitTransaction(call, edits, call.arguments.has("comment") ? call.arguments.text("comment") : "commit");
    call.session.transaction().reset();
    return reply;
}

Result showPendingChanges(const Call &call)
{
    return Paging(call).replyFrom(netChanges(openTransactionOf(call).edits.changes()), std::mem_fn(&Change::toJson));
}

Result abortTransaction(const Call &call)
{
    const auto discarded = static_cast<qint64>(openTransactionOf(call).edits.changes().size());
    call.session.transaction().reset();
    return Reply{{"discarded", discarded}};
}

} // namespace

Handler handlerOf(EditCommand command)
{
    switch (command) {
    case EditCommand::Add:
        return addRecord;
    case EditCommand::Change:
        return changeRecord;
    case EditCommand::Delete:
        return deleteRecord;
    case EditCommand::DisableCarrier:
    case EditCommand::EnableCarrier:
        return switchCarrier;
    case EditCommand::Undo:
        return undoRevision;
    case EditCommand::Begin:
        return beginTransaction;
    case EditCommand::Commit:
        return commitOpenTransaction;
    case EditCommand::Diff:
        return showPendingChanges;
    case EditCommand::Abort:
        return abortTransaction;
    }
    return nullptr;
}

} // namespace slcr
