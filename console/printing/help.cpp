#include "console/printing/help.h"

#include "common/schema/tables.h"
#include "console/printing/printer.h"

namespace slcr {

namespace {

QString overview()
{
    QList<QStringList> rows;
    for (const Command &command : allCommands()) {
        const bool standsForAll = command.table == tables::all().front();
        if (standsForAll || (!command.table && command.role != Role::Anyone))
            rows << QStringList{standsForAll ? command.verb + " TABLE" : command.name(), command.help};
    }
    QStringList nouns;
    for (const Table *table : tables::all())
        nouns << table->noun;
    return "A command is: verb noun key=value ...\n\n" + alignedText(rows) + "\nTables: " + nouns.join(", ") +
           ".\nFor a command's fields, try: help add carrier\n";
}

QString commandHelp(const Command &command)
{
    QList<QStringList> rows;
    for (const Field &field : command.fields) {
        QStringList notes;
        if (field.isRequired)
            notes << "required";
        if (!field.choices.isEmpty())
            notes << field.choices.join(", ");
        if (!field.defaultText.isEmpty())
            notes << "default " + field.defaultText;
        rows << QStringList{"  " + field.key + '=',
                            field.help + (notes.isEmpty() ? "" : " (" + notes.join("; ") + ')')};
    }
    return QString("%1: %2\nRole: %3\n").arg(command.name(), command.help, nameOf(command.role)) + alignedText(rows);
}

} // namespace

QString helpText(const QStringList &topic)
{
    if (topic.isEmpty())
        return overview();
    QList<QStringList> related;
    for (const Command &command : allCommands()) {
        const bool isNamed = command.verb == topic.first() || command.noun == topic.first();
        if (topic.size() == 1 && isNamed && !command.noun.isEmpty())
            related << QStringList{command.name(), command.help};
    }
    return related.isEmpty() ? commandHelp(findCommand({topic.first(), topic.value(1), {}})) : alignedText(related);
}

} // namespace slcr
