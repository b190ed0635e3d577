#include "engine/management/handlers.h"

#include "common/schema/time_text.h"

namespace slcr {

const Handler &handlerFor(const Command &command)
{
    static const Handlers handlers = [] {
        Handlers all;
        for (const auto add : {addAlarmCommands, addCallCommands, addEditCommands, addEngineCommands, addFleetCommands,
                               addHistoryCommands, addPortedCommands, addQualityCommands, addRateCommands,
                               addRateImportCommands, addRouteCommands, addScriptCommands, addSessionCommands,
                               addShowCommands, addSignallingCommands, addTariffCommands})
            add(all);
        return all;
    }();
    const auto own = handlers.find(command.name());
    return own != handlers.end() ? own->second : handlers.at(command.verb);
}

std::optional<Timestamp> timeIn(const Record &arguments, const QString &key)
{
    return arguments.has(key) ? std::optional(parseTime(arguments.text(key), {})) : std::nullopt;
}

Paging::Paging(const Call &call)
    : line(call.line),
      offset(static_cast<std::size_t>(call.arguments.integer("offset"))),
      limit(static_cast<std::size_t>(call.arguments.integer("limit")))
{}

Reply Paging::reply(const QJsonArray &rows, std::size_t total) const
{
    Reply reply{{"rows", rows}, {"total", static_cast<qint64>(total)}};
    const qint64 next = static_cast<qint64>(offset) + rows.size();
    if (!rows.isEmpty() && next < static_cast<qint64>(total))
        reply["next"] = CommandLine(line).set("offset", next).toString();
    return reply;
}

} // namespace slcr
