#include "console/gui/provisioning/record_columns.h"

#include "console/gui/forms/field_sections.h"
#include "console/gui/widgets/source_text.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

QList<Column> columnsOf(const Table &table)
{
    QList<Column> columns;
    for (const Field &field : table.fields) {
        Column column{field.key, Wording::declared(field.label), 6};
        if (field.type == FieldType::Boolean || field.type == FieldType::Choice) {
            column.width = field.type == FieldType::Choice ? 11 : 8;
            column.text = [&field](const QJsonValue &value, const QJsonObject &) {
                return Wording::choice(field, valueText(value));
            };
        }
        if (field.type == FieldType::PhoneNumber || field.type == FieldType::RoutingNumber ||
            field.type == FieldType::DigitString || field.type == FieldType::TimeZone || field.key.endsWith("-id") ||
            (field.isKey && table.keyFields().size() > 1 && field.is("id")))
            column.width = 13;
        else if (field.isKey && field.is("id"))
            column.width = 9;
        if (field.type == FieldType::Text)
            column.width = 22;
        if (field.isList || field.type == FieldType::Host || field.type == FieldType::Gateways)
            column.width = 14;
        if (field.type == FieldType::RouteList) {
            column.width = 0;
            column.text = [](const QJsonValue &value, const QJsonObject &) { return Wording::routeList(value); };
        }
        if (field.type == FieldType::Source) {
            column.width = 0;
            column.text = [](const QJsonValue &value, const QJsonObject &) { return sourceExcerpt(value.toString()); };
        }
        if (field.type != FieldType::Secret)
            columns << column;
    }
    return columns;
}

QStringList optionalColumnsOf(const Table &table)
{
    QStringList keys;
    for (const FieldSection &section : FieldSection::of(table).mid(1)) {
        for (const Field *field : section.fields)
            keys << field->key;
    }
    return keys;
}

} // namespace slcr
