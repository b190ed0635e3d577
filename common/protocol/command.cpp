#include "common/protocol/command.h"

#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"

namespace slcr {

const Field *Command::findField(const QString &key) const
{
    const auto found =
        std::ranges::find_if(fields, [&](const Field &field) { return field.key == key || field.alias == key; });
    return found == fields.end() ? nullptr : &*found;
}

Record Command::arguments(const CommandLine &line) const
{
    Record record;
    for (const auto &[key, text] : line.pairs) {
        const Field *field = findField(key);
        if (!field) {
            QStringList keys;
            for (const Field &known : fields)
                keys << known.key;
            throw Refusal(QString("%1 has no field %2%3").arg(name(), inQuotes(key), nearestHint(key, keys)), key);
        }
        if (key != field->key && line.has(field->key))
            throw UsageError(QString("%1 and %2 are the same; give one").arg(key, field->key), key);
        try {
            record.set(*field, field->parse(text));
        } catch (const Refusal &refusal) {
            throw Refusal(key + ": " + refusal.message(), key);
        }
    }
    for (const Field &field : fields) {
        if (field.isRequired && !record.has(field))
            throw Refusal(QString("%1 is missing; expected %2").arg(field.key, field.expectation()), field.key);
        if (!record.has(field) && (field.isKey || !(table && table->has(field))))
            record.set(field, field.defaultValue());
    }
    return record;
}

QString Command::masked(CommandLine line) const
{
    for (auto &[key, value] : line.pairs) {
        // An unknown key may be a misspelt password.
        if (const Field *field = findField(key); !field || field->type == FieldType::Secret)
            value = "***";
    }
    return line.toString();
}

const Command &findCommand(const CommandLine &line)
{
    static const QStringList switchesOwn{"cas-tg-profile", "termination", "trunk", "mgw", "mgw-profile"};
    if (switchesOwn.contains(line.noun))
        throw Refusal(line.noun +
                      ": circuits, CAS terminations and MF outpulsing stay the switch's job, so provision it there");
    const QString noun = line.noun == u"trunk-grp" ? "trunk-group" : line.noun;
    const Command *found = nullptr;
    QStringList nouns;
    for (const Command &command : allCommands()) {
        if (command.verb != line.verb)
            continue;
        // The table route and the command show routes share a noun; the second is told by what it requires.
        const auto isGiven = [&](const Field &field) { return !field.isRequired || line.has(field.key); };
        const bool sameNoun = command.noun == noun || command.noun + 's' == noun || command.noun == noun + 's';
        // One that requires nothing, such as show scripts beside the table script, is told by its spelling.
        const bool canBeTold = command.noun == noun || std::ranges::any_of(command.fields, &Field::isRequired);
        if (sameNoun && (!found || (canBeTold && std::ranges::all_of(command.fields, isGiven))))
            found = &command;
        if (!command.noun.isEmpty())
            nouns << command.noun;
    }
    if (found)
        return *found;
    if (line.noun.isEmpty() && !nouns.isEmpty())
        throw UsageError(QString("%1 needs one of: %2").arg(line.verb, nouns.join(", ")));
    QStringList names;
    for (const Command &command : allCommands())
        names << command.name();
    throw UsageError(QString("there is no command %1%2").arg(inQuotes(line.name()), nearestHint(line.name(), names)));
}

} // namespace slcr
