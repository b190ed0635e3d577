#include "common/schema/field.h"

namespace slcr {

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

Field::Field(const char *camelCaseName, FieldType type, const char *help)
    : xmlName(camelCaseName), key(kebabCase(xmlName)), type(type), help(help)
{}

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

Field &Field::refersByType(const char *key)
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

} // namespace slcr
