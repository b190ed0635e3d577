#include "engine/management/handlers.h"

#include "common/schema/in_quotes.h"
#include "common/schema/time_text.h"

namespace slcr {

const Handler &handlerFor(const Command &command)
{
    static const Handlers handlers = [] {
        Handlers all;
        for (const auto add : {addAlarmCommands, addCdrCommands, addEditCommands, addEngineCommands, addFleetCommands,
                               addHistoryCommands, addPortedCommands, addQualityCommands, addRateCommands,
                               addRateImportCommands, addRouteCommands, addScriptCommands, addSessionCommands,
                               addShowCommands, addSignallingCommands, addTariffCommands, addTraceCommands})
            add(all);
        return all;
    }();
    const auto own = handlers.find(command.name());
    return own != handlers.end() ? own->second : handlers.at(command.verb);
}

std::optional<Timestamp> timeIn(const Record &arguments, FieldKey key, Timestamp now)
{
    try {
        return arguments.has(key) ? std::optional(parseTime(arguments.text(key), now)) : std::nullopt;
    } catch (const Refusal &refusal) {
        throw Refusal(key.toString() + ": " + refusal.message(), key.toString());
    }
}

Digits numberIn(const Record &arguments, const Snapshot &data)
{
    const Digits number =
        data.settings.numbering.normalise(DialledNumber::parse(arguments.bytes("number")), true).digits;
    if (number.empty())
        throw Refusal(QString("number: %1 is not valid; expected a number").arg(inQuotes(arguments.text("number"))),
                      "number");
    return number;
}

Reply overlaid(Reply lower, const Reply &upper)
{
    for (auto fact = upper.begin(); fact != upper.end(); ++fact)
        lower[fact.key()] = *fact;
    return lower;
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
