#include "console/gui/changes/change_columns.h"

#include "common/schema/tables.h"
#include "console/gui/changes/changes_page.h"
#include "console/gui/widgets/source_text.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

namespace {

struct ChangeLook {
    QString name;
    const char *icon;
    Tone tone;
};

ChangeLook kindOfChange(const QJsonObject &change)
{
    if (change["before"].isNull())
        return {ChangesPage::tr("Added"), "add", Tone::Good};
    return change["after"].isNull() ? ChangeLook{ChangesPage::tr("Deleted"), "delete", Tone::Bad}
                                    : ChangeLook{ChangesPage::tr("Changed"), "edit", Tone::Accent};
}

/// From the first line in which the two sides differ.
QString differingSource(const QString &source, const QString &before, const QString &after)
{
    const qsizetype alike = std::ranges::mismatch(before, after).in1 - before.begin();
    const qsizetype lineStart = source.left(alike).lastIndexOf('\n') + 1;
    return (lineStart > 0 ? "… " : "") + sourceExcerpt(source.mid(lineStart));
}

QString differingFields(const QJsonValue &side, const QJsonObject &change)
{
    const Table *table = tables::find(change["table"].toString());
    QStringList parts;
    for (const Field &field : table &&side.isObject() ? std::span(table->fields) : std::span<const Field>()) {
        const QJsonValue value = side[field.key];
        if (field.isKey || change["before"][field.key] == change["after"][field.key])
            continue;
        if (field.type == FieldType::RouteList) {
            parts << Wording::routeList(value);
            continue;
        }
        if (field.type == FieldType::Source) {
            parts << differingSource(value.toString(), change["before"][field.key].toString(),
                                     change["after"][field.key].toString());
            continue;
        }
        const QString text = value.isUndefined() ? field.defaultText : valueText(value);
        parts << Wording::declared(field.label) + ": " +
                     (field.type == FieldType::Boolean ? Wording::term(text) : text) + (text.isEmpty() ? "–" : "");
    }
    return parts.join(";  ");
}

} // namespace

QList<Column> changeColumns()
{
    return {
        {"kind", ChangesPage::tr("Change"), 11,
         [](const QJsonValue &, const QJsonObject &change) { return kindOfChange(change).name; }, false,
         [](const QJsonObject &change) { return kindOfChange(change).tone; },
         [](const QJsonObject &change) { return Theme::icon(kindOfChange(change).icon, kindOfChange(change).tone); }},
        Column::term("table", ChangesPage::tr("Table"), 15),
        {"key", ChangesPage::tr("Record"), 13},
        {"before", ChangesPage::tr("Before"), 0, differingFields, false,
         [](const QJsonObject &) { return Tone::Muted; }},
        {"after", ChangesPage::tr("After"), 0, differingFields}};
}

} // namespace slcr
