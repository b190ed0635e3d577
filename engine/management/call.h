#pragma once

#include "common/protocol/command.h"
#include "common/values/progress.h"
#include "engine/management/managed_engine.h"

#include <QJsonObject>

#include <functional>
#include <variant>

namespace slcr {

class Session;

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
using Handler = Result (*)(const Call &call);

/// The values of both; where they share a key, that of `upper`.
Reply overlaid(Reply lower, const Reply &upper);

} // namespace slcr
