#include "common/protocol/command.h"

#include "common/schema/spelling.h"

namespace slcr {

const Field *Command::findField(const QString &key) const
{
    const auto found = std::ranges::find(fields, key, &Field::key);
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
        try {
            record.set(key, field->parse(text));
        } catch (const Refusal &refusal) {
            throw Refusal(key + ": " + refusal.message(), key);
        }
    }
    for (const Field &field : fields) {
        if (field.isRequired && !record.has(field.key))
            throw Refusal(QString("%1 is missing; expected %2").arg(field.key, field.expectation()), field.key);
        if (!record.has(field.key) && !(table && table->findField(field.key)))
            record.set(field.key, field.defaultValue());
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
    QStringList names;
    QStringList nouns;
    for (const Command &command : allCommands()) {
        const bool sameNoun =
            command.noun == line.noun || command.noun + 's' == line.noun || command.noun == line.noun + 's';
        if (command.verb == line.verb && sameNoun)
            return command;
        if (command.verb == line.verb && !command.noun.isEmpty())
            nouns << command.noun;
    }
    if (line.noun.isEmpty() && !nouns.isEmpty())
        throw UsageError(QString("%1 needs one of: %2").arg(line.verb, nouns.join(", ")));
    for (const Command &command : allCommands())
        names << command.name();
    throw UsageError(QString("there is no command %1%2").arg(inQuotes(line.name()), nearestHint(line.name(), names)));
}

} // namespace slcr
