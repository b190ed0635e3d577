#pragma once

#include "common/protocol/command.h"
#include "engine/calls/search/cdr_source.h"
#include "engine/management/managed_engine.h"

#include <QJsonArray>

#include <variant>

namespace slcr {

class Session;
struct OpenTransaction;

/// A command that has passed its checks, and who gave it.
struct Call {
    const Command &command;
    const CommandLine &line;
    const Record &arguments;
    Session &session;
    ManagedEngine &engine;
};

/// A reply, less its "ok".
using Reply = QJsonObject;
/// Long work, for another thread. It owns all that it uses.
using Work = std::function<Reply(const Progress &progress)>;
/// Work that goes on by itself, and calls `finish` on the main thread with a function that replies or throws.
using Finish = std::function<void(const std::function<Reply()> &outcome)>;
using Later = std::function<void(Finish finish)>;

/// Long work whose last part, such as a commit, needs the main thread.
using Conclusion = std::function<Reply(const Call &call)>;
using TwoPartWork = std::function<Conclusion(const Progress &progress)>;

using Result = std::variant<Reply, Work, TwoPartWork, Later>;
/// Throws a Refusal to refuse.
using Handler = std::function<Result(const Call &call)>;

/// By command name; or by verb alone, for the commands that every table has and none treats in its own way.
using Handlers = std::map<QString, Handler>;
const Handler &handlerFor(const Command &command);

void addAlarmCommands(Handlers &handlers);
void addCdrCommands(Handlers &handlers);
void addEditCommands(Handlers &handlers);
void addEngineCommands(Handlers &handlers);
void addFleetCommands(Handlers &handlers);
void addHistoryCommands(Handlers &handlers);
void addPortedCommands(Handlers &handlers);
void addQualityCommands(Handlers &handlers);
void addRateCommands(Handlers &handlers);
void addRateImportCommands(Handlers &handlers);
void addRouteCommands(Handlers &handlers);
void addScriptCommands(Handlers &handlers);
void addSessionCommands(Handlers &handlers);
void addShowCommands(Handlers &handlers);
void addSignallingCommands(Handlers &handlers);
void addTariffCommands(Handlers &handlers);
void addTraceCommands(Handlers &handlers);

/// Throws a Refusal if there is none.
OpenTransaction &openTransactionOf(const Call &call);

/// Adds to the open transaction, or else is a transaction of its own. The history has `action`, or else the command.
Reply edit(const Call &call, const std::function<void(Transaction &)> &make, const QString &action = {});
/// Nothing if the argument is not given. Throws a Refusal if it is no time.
std::optional<Timestamp> timeIn(const Record &arguments, FieldKey key, Timestamp now = currentTime());
/// The `number` argument, whole or only its first digits, with its country code. Throws a Refusal if it is none.
Digits numberIn(const Record &arguments, const Snapshot &data);
/// The values of both; where they share a key, that of `upper`.
Reply overlaid(Reply lower, const Reply &upper);
/// The fleet's while its database can be reached, and otherwise the engine's own. Throws a Refusal if CDRs are off.
CdrSource &cdrSearchOf(const Call &call);

/// Runs `work` now, and returns a function that gives its result or throws what it threw, on whatever thread.
template <typename Value>
std::function<Value()> settled(const std::function<Value()> &work)
{
    try {
        return [value = work()] { return value; };
    } catch (const std::exception &) {
        return [error = std::current_exception()]() -> Value { std::rethrow_exception(error); };
    }
}

/// The part of a list that a command's offset and limit ask for.
struct Paging {
    CommandLine line;
    std::size_t offset;
    std::size_t limit;

    explicit Paging(const Call &call);

    /// Has `rows` and `total`, and if there are more, the command for the next page.
    Reply reply(const QJsonArray &rows, std::size_t total) const;

    template <typename Items, typename ToJson>
    Reply replyFrom(const Items &items, ToJson toJson) const
    {
        QJsonArray rows;
        for (std::size_t i = offset; i < std::min(offset + limit, std::size(items)); ++i)
            rows << toJson(items[i]);
        return reply(rows, std::size(items));
    }
};

} // namespace slcr
