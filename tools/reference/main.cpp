// Writes the reference pages from the declarations, or checks that they are up to date.

#include "common/protocol/command.h"
#include "common/records/alarm_types.h"
#include "common/schema/tables.h"
#include "common/settings/settings.h"

#include <QFile>

#include <iostream>
#include <map>

using namespace slcr;

namespace {

QString pageHead(const QString &title, const QString &introduction)
{
    return "<!-- Generated from the declarations by ./dev docs. Edit those, not this page. -->\n# " + title + "\n\n" +
           introduction + '\n';
}

QString row(QStringList cells)
{
    return "| " + cells.replaceInStrings("|", "\\|").join(" | ") + " |\n";
}

QString headings(const QStringList &names)
{
    return '\n' + row(names) + row(QStringList(names.size(), "---"));
}

QString code(const QString &text)
{
    return text.isEmpty() ? text : '`' + text + '`';
}

QString takes(const Field &field)
{
    if (field.references.isEmpty() || field.type == FieldType::RouteList || field.type == FieldType::Text)
        return field.expectation();
    return field.isList ? "a comma-separated list of " + field.references + " ids" : "a " + field.references + " id";
}

QString defaultOf(const Field &field)
{
    if (field.isKey)
        return "key";
    return field.isRequired ? "required" : code(QString(field.defaultText).replace(',', ", "));
}

QString settingsPage()
{
    QString page =
        pageHead("Settings", "The elements of the main configuration file, below `<LCR><main>`. `sip/port` means "
                             "`<sip><port>`.\n[Files](../files.md) has the rules that hold for them all.");
    page += headings({"Setting", "Meaning", "Takes", "Default", "Changes at"});
    for (const Setting &setting : allSettings())
        page += row({code(setting.path.toString()), setting.field.help, takes(setting.field), defaultOf(setting.field),
                     setting.needsRestart() ? "restart" : "reload"});
    return page;
}

QString tablesPage()
{
    QString page = pageHead("Tables", "The provisioned data. In the XML files a field's name is in camel case: "
                                      "`intra-area-tier` is `<intraAreaTier>`.");
    for (const Table *table : tables::all()) {
        page += QString("\n## %1\n\n%2\n").arg(table->noun, table->help) +
                headings({"Field", "Meaning", "Takes", "Default"});
        for (const Field &field : table->fields)
            page += row({code(field.key), field.help, takes(field), defaultOf(field)});
    }
    return page;
}

QString commandsPage()
{
    QString page = pageHead(
        "Commands", "[Management](../management.md) has the grammar. TABLE is any of the [tables](tables.md), whose "
                    "fields its commands also take.\nEvery command on `user` needs the role admin.");
    for (const Command &command : allCommands()) {
        if (command.table && command.table != &tables::tier())
            continue;
        page += QString("\n## %1\n\n%2 Role: %3.\n")
                    .arg(command.table ? command.verb + " TABLE" : command.name(), command.help, nameOf(command.role));
        QString rows;
        for (const Field &field : command.fields) {
            if (!command.table || !command.table->has(field))
                rows +=
                    row({code(field.key), field.help + (field.choices.isEmpty() ? "" : ": " + field.choices.join(", ")),
                         defaultOf(field)});
        }
        page += rows.isEmpty() ? "" : headings({"Field", "Meaning", "Default"}) + rows;
    }
    return page;
}

QString alarmsPage()
{
    QString page =
        pageHead("Alarms", "A leading `x` is 0 for SIP and 1 for SS7. Events numbered from 101 are slcr's own.\n"
                           "[Operation](../operation.md#alarms) says where alarms go and when they clear.");
    page += headings({"Code", "Severity", "Kind", "Alarm", "Cause", "Remedy"});
    const QStringList lives{"notice", "recurring", "condition"};
    for (const AlarmType &type : allAlarmTypes())
        page += row({type.code, nameOf(type.severity), lives[static_cast<int>(type.life)], type.title, type.cause,
                     type.remedy});
    return page;
}

} // namespace

int main(int argc, char *argv[])
{
    const bool onlyCheck = argc == 3 && std::string_view(argv[1]) == "--check";
    if (argc != 2 && !onlyCheck) {
        std::cerr << "Usage: slcr-reference [--check] SOURCE_DIRECTORY\n";
        return 2;
    }
    const std::map<QString, QString> pages{{"docs/reference/settings.md", settingsPage()},
                                           {"docs/reference/tables.md", tablesPage()},
                                           {"docs/reference/commands.md", commandsPage()},
                                           {"docs/reference/alarms.md", alarmsPage()}};
    int failures = 0;
    for (const auto &[name, text] : pages) {
        QFile file(QString(argv[argc - 1]) + '/' + name);
        const bool isRight = onlyCheck ? file.open(QIODevice::ReadOnly) && file.readAll() == text.toUtf8()
                                       : file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0;
        if (!isRight) {
            std::cerr << name.toStdString() << (onlyCheck ? " is stale; run ./dev docs\n" : " cannot be written\n");
            ++failures;
        }
    }
    return failures == 0 ? 0 : 1;
}
