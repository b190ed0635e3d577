#include "common/schema/field.h"

#include <QJsonArray>

#include <algorithm>
#include <stdexcept>

namespace slcr {

static_assert(std::ranges::is_sorted(fieldKeys));

namespace {

/// "intraAreaTier" becomes "intra-area-tier".
QString kebabCase(QStringView camelCase)
{
    QString kebab;
    for (const QChar c : camelCase) {
        if (c.isUpper())
            kebab += '-';
        kebab += c.toLower();
    }
    return kebab;
}

} // namespace

Field::Field(const char *camelCaseName, std::optional<FieldKey> listedKey, FieldType type, const char *help)
    : xmlName(camelCaseName), key(kebabCase(xmlName)), type(type), help(help), m_listedKey(listedKey)
{}

Field::Field(FieldName name, FieldType type, const char *help) : Field(name.camelCase, name.key, type, help) {}

Field Field::standalone(const char *camelCaseName, FieldType type, const char *help)
{
    return {camelCaseName, std::nullopt, type, help};
}

Field::operator FieldKey() const
{
    if (!m_listedKey)
        throw std::logic_error("no record holds " + key.toStdString());
    return *m_listedKey;
}

Field &Field::labelled(const char *text)
{
    label = text;
    return *this;
}

Field &Field::identifying()
{
    isKey = true;
    return required();
}

Field &Field::required()
{
    isRequired = true;
    return *this;
}

Field &Field::list()
{
    isList = true;
    return *this;
}

Field &Field::refersTo(const char *tableNoun)
{
    references = tableNoun;
    return *this;
}

Field &Field::belongsTo(const char *tableNoun)
{
    namesOwner = true;
    return refersTo(tableNoun);
}

Field &Field::refersByType(FieldKey key)
{
    typeKey = key;
    return *this;
}

Field &Field::alsoCalled(const char *otherKey)
{
    alias = otherKey;
    return *this;
}

Field &Field::oneOf(QStringList names)
{
    choices = std::move(names);
    return *this;
}

Field &Field::withSynonym(const char *synonym, const char *meaning, qsizetype place)
{
    choices.insert(place, synonym);
    synonyms.insert(synonym, meaning);
    return *this;
}

Field &Field::between(qint64 lowest, qint64 highest)
{
    minimum = lowest;
    maximum = highest;
    return *this;
}

Field &Field::byDefault(const char *text)
{
    defaultText = text;
    isRequired = false;
    return *this;
}

QStringList valueItems(const QJsonValue &value)
{
    if (!value.isArray())
        return value.isUndefined() ? QStringList() : QStringList(valueText(value));
    QStringList items;
    for (const auto &item : value.toArray())
        items << valueText(item);
    return items;
}

} // namespace slcr
