#include "common/files/text_file.h"
#include "common/schema/qt_strings.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/editing.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"
#include "engine/scripting/lua_script.h"

namespace slcr {

namespace {

QString readSource(const SourceFile &file)
{
    Problems problems;
    TextFile text(file.path, problems);
    QByteArray source;
    for (QByteArray part; source.size() <= maxSourceBytes && !(part = text.read()).isEmpty();)
        source += part;
    if (text.hasFailed())
        throw Refusal(QString("%1: %2").arg(file.name, problems.listed().last().text), "file");
    if (source.size() > maxSourceBytes)
        throw Refusal(QString("%1: a script may have at most %2 bytes").arg(file.name).arg(maxSourceBytes), "file");
    if (source.trimmed().isEmpty())
        throw Refusal(file.name + ": the file is empty", "file");
    return QString::fromUtf8(source);
}

Result loadScript(const Call &call)
{
    const Table &table = tables::script();
    const Upload upload = call.session.files().takeUpload(call.arguments.text("file"));
    Record values({{"source", readSource(upload.source)}});
    for (const FieldKey key : std::array<FieldKey, 3>{"id", "active", "on-failure"})
        values.set(key, call.arguments.value(key));
    QJsonValue version;
    const auto store = [&](Transaction &edits) {
        try {
            if (edits.data().find(table, values))
                edits.change(table, values, {});
            else
                edits.add(table, values);
        } catch (const Refusal &refusal) {
            if (refusal.field() != u"source")
                throw;
            throw Refusal(upload.source.name + refusal.message().mid(refusal.field().size()), "file");
        }
        version = edits.data().find(table, values).value_or(Record()).value("version");
    };
    Reply reply{{"dry-run", true}};
    if (call.arguments.flag("dry-run")) {
        Transaction trial(call.session.data());
        store(trial);
    } else {
        reply = edit(call, store);
    }
    reply["version"] = version;
    return reply;
}

QJsonObject scriptRow(const std::shared_ptr<const LuaScript> &script)
{
    QJsonArray hooks;
    for (const Hook hook : enumerators<Hook>) {
        if (script->hasHook[indexOf(hook)])
            hooks << spellingOf(hook);
    }
    const auto calls = static_cast<qint64>(script->figures.calls.load());
    const double seconds = static_cast<double>(script->figures.nanoseconds) / 1e9;
    const auto rounded = [](double value) { return std::round(value * 1e7) / 1e7; };
    return {{"id", toQString(script->name)},
            {"version", static_cast<qint64>(script->version)},
            {"active", script->isActive},
            {"on-failure", script->rejectsOnFailure ? "reject" : "route"},
            {"trace", script->isTraced},
            {"hooks", hooks},
            {"calls", calls},
            {"failures", static_cast<qint64>(script->figures.failures.load())},
            {"time", rounded(seconds)},
            {"mean-time", rounded(calls == 0 ? 0 : seconds / static_cast<double>(calls))},
            {"last-failure", toQString(script->figures.lastFailure())}};
}

Result showScripts(const Call &call)
{
    std::vector<std::shared_ptr<const LuaScript>> scripts;
    call.session.data().snapshot().scripts.visit([&](const std::string &, const std::shared_ptr<const Script> &each) {
        scripts.push_back(std::static_pointer_cast<const LuaScript>(each));
        return true;
    });
    return Paging(call).replyFrom(scripts, scriptRow);
}

} // namespace

Handler handlerOf(ScriptCommand command)
{
    switch (command) {
    case ScriptCommand::Load:
        return loadScript;
    case ScriptCommand::Show:
        return showScripts;
    }
    return nullptr;
}

} // namespace slcr
