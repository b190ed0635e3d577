#include "common/schema/tables.h"

namespace slcr::tables {

using enum FieldType;

// clang-format off

Field scriptChoice()
{
    return Field("script", Name, QT_TRANSLATE_NOOP("Help", "Script that its calls run"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Script")).refersTo("script");
}

Field scriptParameter()
{
    return Field("scriptParameter", Text, QT_TRANSLATE_NOOP("Help", "What the script reads as call.parameter"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Script parameter"));
}

const Table &script()
{
    static const Table table{"script", "script", QT_TRANSLATE_NOOP("Help", "Scripts"),
        QT_TRANSLATE_NOOP("Help", "Call logic in Lua, which a trunk group, a customer, a service key or a policy selects."),
        TableHome::Journal, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Script id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("version", Integer, QT_TRANSLATE_NOOP("Help", "Goes up by itself when the source changes"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Version")).between(1, anyCount),
        Field("active", Boolean, QT_TRANSLATE_NOOP("Help", "Calls pass over a script that is not"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Active")).byDefault("true"),
        Field("onFailure", Choice, QT_TRANSLATE_NOOP("Help", "What becomes of a call if the script fails, if not what its own on_failure says"))
            .labelled(QT_TRANSLATE_NOOP("Help", "On failure")).oneOf({"route", "reject"}),
        Field("trace", Boolean, QT_TRANSLATE_NOOP("Help", "Write each of its steps to the log"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trace")),
        Field("source", Source, QT_TRANSLATE_NOOP("Help", "The Lua text"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Lua text")).required(),
    }};
    return table;
}

const Table &prefixEntry()
{
    static const Table table{"prefixEntry", "prefix-entry", QT_TRANSLATE_NOOP("Help", "Prefix entries"),
        QT_TRANSLATE_NOOP("Help", "One more prefix of a list, for lists that are long or give scripts a value."),
        TableHome::TgCarFile, {
        Field("list", Name, QT_TRANSLATE_NOOP("Help", "The prefix list"))
            .labelled(QT_TRANSLATE_NOOP("Help", "List")).identifying().belongsTo("prefix-list"),
        Field("prefix", Prefix, QT_TRANSLATE_NOOP("Help", "Leading digits, with the country code"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefix")).identifying(),
        Field("value", Text, QT_TRANSLATE_NOOP("Help", "What a script gets for a number that begins with it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Value")),
    }};
    return table;
}

// clang-format on

} // namespace slcr::tables
