#pragma once

#include "common/schema/in_quotes.h"
#include "common/schema/refusal.h"
#include "common/schema/table.h"
#include "common/values/enum_names.h"

#include <initializer_list>
#include <optional>

// Between the values of a Choice field and the enumerators that they name.
namespace slcr {

/// For Field::oneOf().
template <NamedEnum Enum>
QStringList choicesOf()
{
    QStringList choices;
    for (const Enum value : enumerators<Enum>)
        choices << spellingOf(value);
    return choices;
}

/// The same, for a field that offers only some.
template <NamedEnum Enum>
QStringList choicesOf(std::initializer_list<Enum> offered)
{
    QStringList choices;
    for (const Enum value : offered)
        choices << spellingOf(value);
    return choices;
}

template <NamedEnum Enum>
std::optional<Enum> findChoice(const QString &text)
{
    return enumNamed<Enum>(text.toStdString());
}

/// For text that Field::parse has checked. Throws a Refusal if it names no enumerator even so.
template <NamedEnum Enum>
Enum choiceNamed(const QString &text)
{
    if (const std::optional<Enum> choice = findChoice<Enum>(text))
        return *choice;
    throw Refusal(QString("%1 is not one of %2").arg(inQuotes(text), choicesOf<Enum>().join(", ")));
}

/// What a field of `record` means, or its default if it is not set.
template <NamedEnum Enum>
Enum choiceOf(const Table &table, const Record &record, FieldKey key)
{
    const Field &field = table.field(key);
    const QString text = record.has(key) ? record.text(key) : field.defaultText;
    return choiceNamed<Enum>(field.synonyms.value(text, text));
}

} // namespace slcr
