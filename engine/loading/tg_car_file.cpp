#include "common/files/xml_file.h"
#include "engine/loading/readers.h"
#include "engine/loading/xml_records.h"

namespace slcr {

namespace {

void readRecord(XmlFile &xml, const Table &table, LoadContext &context)
{
    const Place place = xml.place();
    const QString id = xml.id(table.field(u"id"));
    Record record({{"id", id}});
    while (xml.nextChild()) {
        if (!readField(xml, table, record, context.problems))
            xml.skipUnknown(table.xmlFieldNames());
    }
    if (id.isEmpty())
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
}

} // namespace slcr
