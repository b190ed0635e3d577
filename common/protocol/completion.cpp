#include "common/protocol/completion.h"

#include "common/protocol/command.h"

namespace slcr {

namespace {

QStringList startingWith(QStringList candidates, const QString &start)
{
    candidates.removeIf([&](const QString &candidate) { return !candidate.startsWith(start, Qt::CaseInsensitive); });
    candidates.removeDuplicates();
    candidates.sort();
    return candidates;
}

QStringList valuesOf(const Field &field, const QString &start, const IdLookup &ids)
{
    if (field.type == FieldType::Boolean)
        return {"true", "false"};
    return !field.references.isEmpty() && ids ? ids(field.references, start) : field.choices;
}

/// A noun of its own comes before a table's plural: show scripts is not show script.
const Command *commandNamed(const QString &verb, const QString &noun)
{
    const Command *plural = nullptr;
    for (const Command &command : allCommands()) {
        if (command.verb != verb)
            continue;
        if (command.noun.isEmpty() || command.noun == noun)
            return &command;
        if (command.noun + 's' == noun)
            plural = &command;
    }
    return plural;
}

} // namespace

QStringList completePair(const QString &line, const std::vector<Field> &fields, const IdLookup &ids)
{
    const QString word = line.section(' ', -1);
    QStringList candidates;
    for (const Field &field : fields) {
        const QString key = field.key + '=';
        if (!word.startsWith(key, Qt::CaseInsensitive)) {
            if (!(' ' + line).contains(' ' + key, Qt::CaseInsensitive))
                candidates << key;
            continue;
        }
        const qsizetype itemStart = std::max({word.lastIndexOf(','), word.indexOf('='), word.indexOf('!')}) + 1;
        for (const QString &value : valuesOf(field, word.mid(itemStart), ids))
            candidates << word.left(itemStart) + value;
    }
    return startingWith(candidates, word);
}

QStringList completeCommand(const QString &line, const IdLookup &ids)
{
    QStringList words = line.toLower().split(' ', Qt::SkipEmptyParts);
    const QString last = line.section(' ', -1);
    if (!last.isEmpty())
        words.removeLast();
    if (words.value(0) == u"help")
        words.removeFirst();

    if (const Command *command = commandNamed(words.value(0), words.value(1))) {
        std::vector<Field> fields = command->fields;
        if (command->table && command->verb != u"add" && fields.front().references.isEmpty() &&
            fields.front().choices.isEmpty())
            fields.front().references = command->noun;
        return completePair(line, fields, ids);
    }
    QStringList candidates;
    for (const Command &command : allCommands()) {
        if (words.isEmpty())
            candidates << command.verb << "help";
        else if (command.verb == words[0] && words.size() == 1)
            candidates << command.noun;
    }
    return startingWith(candidates, last);
}

} // namespace slcr
