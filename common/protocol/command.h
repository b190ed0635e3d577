#pragma once

#include "common/protocol/command_id.h"
#include "common/protocol/command_line.h"
#include "common/schema/table.h"

namespace slcr {

enum class Effect {
    Reads,
    Edits,    ///< Changes the data, and is part of the transaction if one is open.
    Previews, ///< Reads the open transaction.
    Frames,   ///< Opens or ends a transaction.
    Acts,     ///< Changes the engine at once; a transaction cannot take it back.
    Streams,  ///< Starts a flow of events.
};

/// The declaration of one command. Checking, roles, help, completion and the reference page all read it.
struct Command {
    CommandId id;
    QString verb;
    QString noun;
    Role role;
    Effect effect;
    const char *help;
    std::vector<Field> fields = {};
    /// The keys of the reply's rows, in the order to show them.
    QStringList columns = {};
    /// For add, change, delete and show.
    const Table *table = nullptr;
    /// For an import: the keys of the reply that sum it up for a person, in order.
    QStringList summary = {};

    QString name() const { return noun.isEmpty() ? verb : verb + ' ' + noun; }
    /// For a key or an alias that a person typed. Null if there is none.
    const Field *findField(const QString &key) const;
    const Field *field(FieldKey key) const { return findField(key.toString()); }

    /// The checked values of `line`, with defaults. Throws a Refusal that names the field.
    Record arguments(const CommandLine &line) const;
    /// The line with its secrets hidden, for logs and history.
    QString masked(CommandLine line) const;
};

const std::vector<Command> &allCommands();
/// A noun may be singular or plural. Throws a UsageError that offers the nearest command, or a Refusal for one
/// that is the switch's.
const Command &findCommand(const CommandLine &line);

} // namespace slcr
