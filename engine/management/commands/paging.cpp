#include "engine/management/commands/paging.h"

namespace slcr {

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
