#include "common/files/xml_file.h"
#include "engine/loading/readers.h"

namespace slcr {

namespace {

void readField(XmlFile &xml, const Table &table, const Field &field, Record &record, Problems &problems)
{
    const Place place = xml.place();
    QJsonValue value = xml.value(field, table.describe(record));
    if (value.isUndefined())
        return;
    if (record.has(field.key) && field.isList) {
        value = field.parse(record.text(field.key) + ',' + valueText(value));
    } else if (record.has(field.key) && record.value(field.key) != value) {
        problems.error(place, QString("%1 has a second <%2> with another value; expected one")
                                  .arg(table.describe(record), field.xmlName));
    }
    record.set(field.key, value);
}

void readRecord(XmlFile &xml, const Table &table, LoadContext &context)
{
    const Place place = xml.place();
    const QString id = xml.id(table.field(u"id"));
    Record record({{"id", id}});
    while (xml.nextChild()) {
        const auto field =
            std::ranges::find_if(table.fields, [&](const Field &f) { return !f.isKey && xml.is(f.xmlName); });
        if (field == table.fields.end())
            xml.skipUnknown(table.xmlFieldNames());
        else
            readField(xml, table, *field, record, context.problems);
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
    context.data.put(table, record);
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
