#include "common/schema/choices.h"
#include "common/schema/refusal.h"
#include "common/values/route_list.h"
#include "engine/data/tables/compile_dialling.h"

namespace slcr {

namespace {

DialPlanEntry dialPlanEntryOf(const std::string &digitString, const Record &record)
{
    if (record.has("reqd-digits") && (record.has("min-digits") || record.has("max-digits")))
        throw Refusal("give reqd-digits, or min-digits and max-digits, but not both", "reqd-digits");
    DialPlanEntry entry;
    const auto count = [&](FieldKey key, std::size_t otherwise) {
        return static_cast<std::size_t>(record.integer(key, static_cast<qint64>(otherwise)));
    };
    entry.digitString = digitString;
    entry.leastDigits = count("min-digits", count("reqd-digits", entry.leastDigits));
    entry.mostDigits = count("max-digits", count("reqd-digits", entry.mostDigits));
    entry.deleteDigits = count("del-digits", 0);
    entry.prefixDigits = record.bytes("pfx-digits");
    entry.destination = record.bytes("dest-id");
    if (entry.leastDigits > entry.mostDigits)
        throw Refusal("min-digits is above max-digits", "min-digits");
    if (patternOf(digitString).prefixes.front().size() > entry.mostDigits)
        throw Refusal("the digits to match are more than the entry takes, so no number could match", "max-digits");
    return entry;
}

DialPlanProfile dialPlanProfileOf(Dataset & /*data*/, const Record &record)
{
    if (record.flag("noa-routing") && !record.has("noa-route-profile-id"))
        throw Refusal("noa-routing needs noa-route-profile-id", "noa-route-profile-id");
    return {record.bytes("intl-dial-plan-id"), record.flag("noa-routing") ? record.bytes("noa-route-profile-id") : "",
            record.bytes("default-dest-id")};
}

void compileNatureRoute(Dataset &data, const std::string &id, const Record *record)
{
    const std::vector<std::string> parts = keyParts(id);
    auto &routes = editDialling(data).natureRoutes.edit(parts[0]);
    const Nature nature = parseNature(parts[1]).value_or(Nature::Unknown);
    if (record)
        routes.edit(nature) = record->bytes("dest-id");
    else
        routes.erase(nature);
}

std::optional<FieldKey> fieldNeededBy(RouteType type)
{
    switch (type) {
    case RouteType::RouteGuide:
        return FieldKey("route-guide-id");
    case RouteType::RouteId:
        return FieldKey("route-id");
    case RouteType::Carrier:
        return FieldKey("carrier-id");
    case RouteType::DialPlan:
        return FieldKey("dial-plan-id");
    case RouteType::Subscriber:
    case RouteType::LeastCost:
    case RouteType::Block:
        break;
    }
    return std::nullopt;
}

Destination destinationOf(Dataset & /*data*/, const Record &record)
{
    const Table &table = tables::destination();
    Destination destination;
    destination.name = record.bytes("dest-id");
    destination.callType = choiceOf<CallType>(table, record, "call-type");
    destination.routeType = choiceOf<RouteType>(table, record, "route-type");
    if (destination.routeType == RouteType::RouteGuide && !record.has("route-guide-id") && record.has("route-id"))
        destination.routeType = RouteType::RouteId;
    if (const std::optional<FieldKey> needed = fieldNeededBy(destination.routeType); needed && !record.has(*needed))
        throw Refusal(QString("route-type %1 needs %2").arg(record.text("route-type"), needed->toString()),
                      needed->toString());
    if (destination.routeType == RouteType::Block && isEmergency(destination.callType))
        throw Refusal("an emergency call cannot be blocked", "route-type");
    destination.start = destination.routeType == RouteType::RouteId
                            ? PolicyRef{PolicyType::Route, record.bytes("route-id")}
                            : PolicyRef{PolicyType::RouteGuide, record.bytes("route-guide-id")};
    destination.carrierCode = record.bytes("carrier-id");
    destination.dialPlan = record.bytes("dial-plan-id");
    destination.cause = static_cast<Cause>(record.integer("cause", static_cast<qint64>(Cause::Rejected)));
    destination.allowsZeroPlus = record.flag("zero-plus");
    destination.nanpQuery = choiceOf<NanpQuery>(table, record, "nanp-lnp-query");
    destination.allCallQuery = choiceOf<AllCallQuery>(table, record, "acq-lnp-query");
    destination.bypass = choiceOf<CarrierBypass>(table, record, "bypass-carrier-routing");
    return destination;
}

std::shared_ptr<const Route> routeOf(Dataset &data, const Record &record)
{
    auto route = std::make_shared<Route>();
    route->carriers = carrierIds(data, record.list("carriers"));
    for (const Field &field : tables::route().fields) {
        if (field.references == u"trunk-group" && record.has(field))
            route->trunkGroups.push_back(Carrier::outgoingTrunkGroup(record.bytes(field)));
    }
    route->tier = record.bytes("tier");
    route->sortsByCost = record.flag("lcr");
    const std::size_t listed = route->carriers.size() + route->trunkGroups.size();
    if ((listed == 0) == route->tier.empty())
        throw Refusal("a route has carriers or trunk groups (tgn1-id and so on), or else a tier", "carriers");
    if (listed > maxListCarriers)
        throw Refusal(QString("carriers: a route may have at most %1").arg(maxListCarriers), "carriers");
    return route;
}

ServiceProvider serviceProviderOf(Dataset & /*data*/, const Record &record)
{
    return {record.value("sp-based-routing").toBool(true), record.value("use-dial-plan").toBool(true),
            record.bytes("dial-plan-id"), record.bytes("route-guide-id")};
}

void compileAgentSetting(Dataset &data, const std::string &type, const Record *record)
{
    const auto valueAs = [&](FieldType fieldType) {
        try {
            return Field("value", fieldType, "").parse(record ? record->text("value") : QString());
        } catch (const Refusal &refusal) {
            throw Refusal("value: " + refusal.message(), "value");
        }
    };
    const auto textAs = [&](FieldType fieldType) { return valueAs(fieldType).toString().toStdString(); };
    AgentSettings &settings = editDialling(data).settings;
    if (type == "intl-wz1-use-pic3")
        settings.worldZone1UsesPic3 = valueAs(FieldType::Boolean).toBool();
    else if (type == "default-region")
        settings.defaultRegion = textAs(FieldType::Name);
    else if (type == "cluster-dial-plan-id")
        settings.clusterDialPlan = textAs(FieldType::Name);
    else if (type == "default-lnp-profile-id")
        settings.portabilityProfile = textAs(FieldType::Name);
    else
        settings.supportNumber = textAs(FieldType::PhoneNumber);
}

} // namespace

std::vector<CompiledTable> dialPlanCompilers()
{
    return {
        {tables::dialPlanProfile(), compileInto(&DiallingTables::dialPlanProfiles, dialPlanProfileOf)},
        {tables::dialPlan(), compileInto(&DiallingTables::dialPlans, dialPlanEntryOf)},
        {tables::internationalDialPlan(), compileInto(&DiallingTables::internationalPlans, dialPlanEntryOf)},
        {tables::noaRouteProfile(), {}},
        {tables::noaRoute(), compileNatureRoute},
        {tables::destination(), compileInto(&DiallingTables::destinations, destinationOf)},
        {tables::route(), compileInto(&DiallingTables::routes, routeOf)},
        {tables::serviceProvider(), compileInto(&DiallingTables::serviceProviders, serviceProviderOf)},
        {tables::agentSetting(), compileAgentSetting},
    };
}

} // namespace slcr
