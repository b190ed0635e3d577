#include "engine/data/files/xml_records.h"

#include "common/schema/refusal.h"

namespace slcr {

bool readField(XmlFile &xml, const Table &table, Record &record, Problems &problems)
{
    const auto field =
        std::ranges::find_if(table.fields, [&](const Field &f) { return !f.isKey && xml.is(f.xmlName); });
    if (field == table.fields.end())
        return false;
    const Place place = xml.place();
    QJsonValue value = xml.value(*field, table.describe(record));
    if (value.isUndefined())
        return true;
    if (record.has(*field) && field->isList) {
        value = field->parse(record.text(*field) + ',' + valueText(value));
    } else if (record.has(*field) && record.value(*field) != value) {
        problems.error(place, QString("%1 has a second <%2> with another value; expected one")
                                  .arg(table.describe(record), field->xmlName));
    }
    record.set(*field, value);
    return true;
}

void putRecord(const Table &table, const Record &record, const Place &place, LoadContext &context)
{
    try {
        for (const Field &field : table.fields) {
            if (field.isRequired && !record.has(field))
                throw Refusal(QString("<%1> is missing; expected %2").arg(field.xmlName, field.expectation()));
        }
        context.data.put(table, record);
    } catch (const Refusal &refusal) {
        context.problems.error(place, table.describe(record) + ": " + refusal.message());
    }
}

} // namespace slcr
