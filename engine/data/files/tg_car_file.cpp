#include "common/files/xml_file.h"
#include "common/schema/dialling_tables.h"
#include "common/schema/refusal.h"
#include "engine/data/files/readers.h"
#include "engine/data/files/xml_records.h"

namespace slcr {

namespace {

/// The id attribute has the values of all the identifying fields. Empty after reporting what is wrong with it.
Record readKey(XmlFile &xml, const Table &table, Problems &problems)
{
    if (table.keyFields().size() == 1 && table.idField().isRequired) {
        const QString id = xml.id(table.idField());
        return id.isEmpty() ? Record() : Record({{table.idField(), id}});
    }
    try {
        return table.keyFrom(xml.id().toString());
    } catch (const Refusal &refusal) {
        problems.error(xml.place(), QString("id of <%1>: %2").arg(xml.name(), refusal.message()));
        return {};
    }
}

void readRecord(XmlFile &xml, const Table &table, LoadContext &context)
{
    const Place place = xml.place();
    Record record = readKey(xml, table, context.problems);
    const bool hasKey = !record.isEmpty();
    while (xml.nextChild()) {
        if (!readField(xml, table, record, context.problems))
            xml.skipUnknown(table.xmlFieldNames());
    }
    if (!hasKey)
        return;
    const QString what = table.describe(record);
    if (const auto earlier = context.data.find(table, record)) {
        const QString repeat = QString("%1 is also defined on line %2").arg(what).arg(context.definitions[what].line);
        if (*earlier == record)
            context.problems.warning(place, repeat);
        else
            context.problems.error(place, repeat + ", with other values; expected each id once");
        return;
    }
    context.definitions.insert(what, place);
    putRecord(table, record, place, context);
}

} // namespace

void readTgCarFile(const QString &path, LoadContext &context)
{
    QList<const Table *> housed;
    QStringList names;
    for (const Table *table : tables::all()) {
        if (table->home == TableHome::TgCarFile) {
            housed << table;
            names << table->xmlName;
        }
    }
    XmlFile xml(path, context.problems);
    while (xml.nextChild()) {
        const auto table = std::ranges::find_if(housed, [&](const Table *t) { return xml.is(t->xmlName); });
        if (table == housed.end())
            xml.skipUnknown(names);
        else
            readRecord(xml, **table, context);
    }
    // As with commands, a profile comes with its first entry.
    for (const Table *entries : {&tables::dialPlan(), &tables::noaRoute()}) {
        const Table &profiles = *tables::find(entries->idField().references);
        for (const QString &id : context.data.ids(*entries)) {
            if (!context.data.contains(profiles, id))
                context.data.put(profiles, Record({{"id", id}}));
        }
    }
}

} // namespace slcr
