#include "engine/data/tables/route_code_rows.h"
#include "engine/data/tables/tier_view.h"
#include "engine/management/commands/arguments.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/session.h"

namespace slcr {

namespace {

using TierWork = Reply (*)(const Snapshot &data, const TierView &tier, const Record &arguments, const Paging &paging);

template <TierWork Answer>
Result onTier(const Call &call)
{
    return Work([data = call.session.data(), arguments = call.arguments, paging = Paging(call)](const Progress &) {
        Reply reply = Answer(data.snapshot(), TierView(data.snapshot(), arguments.bytes("tier")), arguments, paging);
        reply["revision"] = static_cast<qint64>(data.snapshot().revision);
        return reply;
    });
}

Reply showCountries(const Snapshot & /*data*/, const TierView &tier, const Record & /*arguments*/, const Paging &paging)
{
    return paging.replyFrom(tier.countries(), [&](Prefix country) {
        return QJsonObject{{"country", toQString(country.toString())},
                           {"codes", static_cast<qint64>(tier.ownCount(country))},
                           {"inherited", static_cast<qint64>(tier.inheritedCount(country))}};
    });
}

Reply showRoutes(const Snapshot &data, const TierView &tier, const Record &arguments, const Paging &paging)
{
    const Prefix country = Prefix::fromText(arguments.bytes("country"));
    QJsonArray rows;
    tier.visit(country, paging.offset, [&](const std::string &owner, const Code &code) {
        if (static_cast<std::size_t>(rows.size()) == paging.limit)
            return false;
        rows << routeCodeRecord(data, owner, country, code).json();
        return true;
    });
    return paging.reply(rows, tier.ownCount(country) + tier.inheritedCount(country));
}

Reply findRoute(const Snapshot &data, const TierView &tier, const Record &arguments, const Paging & /*paging*/)
{
    const Digits number = numberIn(arguments, data);
    const auto match = tier.match(number.view());
    if (!match)
        return {};
    Reply reply;
    qint64 offset = 0;
    tier.visit(match->country, 0, [&](const std::string &owner, const Code &code) {
        if (code.prefix == match->code)
            reply = routeCodeRecord(data, owner, match->country, code).json();
        else
            ++offset;
        return reply.isEmpty();
    });
    const std::vector<Prefix> countries = tier.countries();
    reply["offset"] = offset;
    reply["country-offset"] = static_cast<qint64>(std::ranges::find(countries, match->country) - countries.begin());
    return reply;
}

} // namespace

Handler handlerOf(RouteCommand command)
{
    switch (command) {
    case RouteCommand::ShowCountries:
        return onTier<showCountries>;
    case RouteCommand::ShowRoutes:
        return onTier<showRoutes>;
    case RouteCommand::Find:
        return onTier<findRoute>;
    }
    return nullptr;
}

} // namespace slcr
