#include "common/schema/refusal.h"
#include "engine/data/tables/compile.h"
#include "engine/scripting/lua_script.h"

#include <QRegularExpression>

namespace slcr {

namespace {

/// Lua begins its messages with "name:line:".
QString withLineInWords(const char *error)
{
    static const QRegularExpression place(R"(^[\w.-]+:(\d+): )");
    return QString::fromUtf8(error).replace(place, "line \\1: ");
}

} // namespace

void compileScript(Dataset &data, const std::string &id, const Record *record)
{
    if (!record) {
        data.snapshot().scripts.erase(id);
        return;
    }
    std::shared_ptr<LuaScript> script;
    try {
        script = std::make_shared<LuaScript>(id, record->bytes("source"), data.scriptState());
    } catch (const ScriptError &error) {
        throw Refusal("source: " + withLineInWords(error.what()), "source");
    }
    script->version = record->integer("version");
    script->isActive = record->value("active").toBool(true);
    script->isTraced = record->flag("trace");
    if (record->has("on-failure"))
        script->rejectsOnFailure = record->text("on-failure") == u"reject";
    data.snapshot().scripts.edit(id) = std::move(script);
}

ScriptChoice scriptChoiceOf(const Record &record)
{
    return {record.bytes("script"), record.bytes("script-parameter")};
}

} // namespace slcr
