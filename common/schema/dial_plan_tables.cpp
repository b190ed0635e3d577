#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/values/routing_choices.h"

namespace slcr::tables {

using enum FieldType;

// clang-format off

Field description()
{
    return Field("description", Text, QT_TRANSLATE_NOOP("Help", "Remarks")).labelled(QT_TRANSLATE_NOOP("Help", "Remarks"));
}

namespace {

std::vector<Field> withEntryFields(std::vector<Field> fields)
{
    fields.insert(fields.end(), {
        Field("minDigits", Integer, QT_TRANSLATE_NOOP("Help", "The shortest number that the entry takes"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Least digits")).between(1, 32),
        Field("maxDigits", Integer, QT_TRANSLATE_NOOP("Help", "The longest number that the entry takes"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Most digits")).between(1, 32),
        Field("reqdDigits", Integer, QT_TRANSLATE_NOOP("Help", "Sets both of those"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Required digits")).between(1, 32),
        Field("delDigits", Integer, QT_TRANSLATE_NOOP("Help", "Leading digits to remove from the number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Delete digits")).between(0, 32),
        Field("pfxDigits", Digits, QT_TRANSLATE_NOOP("Help", "Put in front of the number, after that"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefix digits")).between(1, 15),
        Field("destId", Name, QT_TRANSLATE_NOOP("Help", "Where the call goes"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Destination")).refersTo("destination").required(),
        description(),
    });
    return fields;
}

} // namespace

const Table &dialPlanProfile()
{
    static const Table table{"dialPlanProfile", "dial-plan-profile", QT_TRANSLATE_NOOP("Help", "Dial plan profiles"),
        QT_TRANSLATE_NOOP("Help", "A dial plan as a whole. Its first entry makes it."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Dial plan id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("intlDialPlanId", Name, QT_TRANSLATE_NOOP("Help", "For international numbers, if not DEFAULT"))
            .labelled(QT_TRANSLATE_NOOP("Help", "International plan")).refersTo("intl-dial-plan"),
        Field("defaultDestId", Name, QT_TRANSLATE_NOOP("Help", "For numbers that no entry begins like"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Default destination")).refersTo("destination"),
        Field("noaRouting", Boolean, QT_TRANSLATE_NOOP("Help", "Look at the nature of address before the digits"))
            .labelled(QT_TRANSLATE_NOOP("Help", "NOA routing")).byDefault("false"),
        Field("noaRouteProfileId", Name, QT_TRANSLATE_NOOP("Help", "The routes for that"))
            .labelled(QT_TRANSLATE_NOOP("Help", "NOA route profile")).refersTo("noa-route-profile"),
        description(),
    }};
    return table;
}

const Table &dialPlan()
{
    static const Table table{"dialPlan", "dial-plan", QT_TRANSLATE_NOOP("Help", "Dial plans"),
        QT_TRANSLATE_NOOP("Help", "The destination of domestic numbers, by their longest match. Short numbers match as dialled."),
        TableHome::TgCarFile, withEntryFields({
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Dial plan id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying().belongsTo("dial-plan-profile"),
        Field("digitString", DigitString, QT_TRANSLATE_NOOP("Help", "How the national number begins"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Digits")).identifying(),
    })};
    return table;
}

const Table &internationalDialPlan()
{
    static const Table table{"intlDialPlan", "intl-dial-plan", QT_TRANSLATE_NOOP("Help", "International dial plans"),
        QT_TRANSLATE_NOOP("Help", "The destination of international numbers, by their longest match."),
        TableHome::TgCarFile, withEntryFields({
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "International dial plan id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying().byDefault("DEFAULT"),
        Field("cc", DigitString, QT_TRANSLATE_NOOP("Help", "The country code, and any digits after it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Country code")).identifying(),
    })};
    return table;
}

const Table &noaRouteProfile()
{
    static const Table table{"noaRouteProfile", "noa-route-profile", QT_TRANSLATE_NOOP("Help", "NOA route profiles"),
        QT_TRANSLATE_NOOP("Help", "A set of routes by nature of address. Its first route makes it."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Profile id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        description(),
    }};
    return table;
}

const Table &noaRoute()
{
    static const Table table{"noaRoute", "noa-route", QT_TRANSLATE_NOOP("Help", "NOA routes"),
        QT_TRANSLATE_NOOP("Help", "The destination of numbers with one nature of address."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Profile id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying().belongsTo("noa-route-profile"),
        Field("noa", Choice, QT_TRANSLATE_NOOP("Help", "Of the called number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Nature of address")).identifying().oneOf(choicesOf<Nature>()),
        Field("destId", Name, QT_TRANSLATE_NOOP("Help", "Where the call goes"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Destination")).refersTo("destination").required(),
        description(),
    }};
    return table;
}

const Table &destination()
{
    static const Table table{"destination", "destination", QT_TRANSLATE_NOOP("Help", "Destinations"),
        QT_TRANSLATE_NOOP("Help", "What kind of call a number makes, and where it goes."),
        TableHome::TgCarFile, {
        Field("destId", Name, QT_TRANSLATE_NOOP("Help", "Destination id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("callType", Choice, QT_TRANSLATE_NOOP("Help", "Decides who selects the carrier"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Call type")).oneOf(choicesOf<CallType>()).required(),
        Field("routeType", Choice, QT_TRANSLATE_NOOP("Help", "A route guide, a route, a subscriber, a carrier, the tiers, another dial plan, or a refusal"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route type")).oneOf(choicesOf<RouteType>()).required(),
        Field("routeGuideId", Name, QT_TRANSLATE_NOOP("Help", "For route type route"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route guide")).refersTo("route-guide"),
        Field("routeId", Name, QT_TRANSLATE_NOOP("Help", "For route type RID"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route")).refersTo("route"),
        Field("carrierId", CarrierId, QT_TRANSLATE_NOOP("Help", "For route type carrier"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carrier")).refersTo("carrier"),
        Field("dialPlanId", Name, QT_TRANSLATE_NOOP("Help", "For route type DP"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dial plan")).refersTo("dial-plan-profile"),
        Field("cause", Integer, QT_TRANSLATE_NOOP("Help", "For route type block: the Q.850 cause, if not 21"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Cause")).between(1, 127),
        Field("zeroPlus", Boolean, QT_TRANSLATE_NOOP("Help", "Calls through an operator may come here"))
            .labelled(QT_TRANSLATE_NOOP("Help", "0+ calls")).byDefault("false"),
        Field("nanpLnpQuery", Choice, QT_TRANSLATE_NOOP("Help", "When a North American number is dipped"))
            .labelled(QT_TRANSLATE_NOOP("Help", "NANP LNP query")).oneOf(choicesOf<NanpQuery>()).byDefault("NA"),
        Field("acqLnpQuery", Choice, QT_TRANSLATE_NOOP("Help", "Whether all-call query applies"))
            .labelled(QT_TRANSLATE_NOOP("Help", "ACQ LNP query")).oneOf(choicesOf<AllCallQuery>())
            .withSynonym("LNP-QUERY-BASED-ON-CALL-TYPE", spellingOf(AllCallQuery::ByCallType), 4).byDefault("NA"),
        Field("bypassCarrierRouting", Choice, QT_TRANSLATE_NOOP("Help", "Which interLATA and toll calls stay on the own network"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Bypass carrier")).oneOf(choicesOf<CarrierBypass>()).byDefault("NONE"),
        description(),
    }};
    return table;
}

const Table &route()
{
    static const Table table{"route", "route", QT_TRANSLATE_NOOP("Help", "Routes"),
        QT_TRANSLATE_NOOP("Help", "The carriers or outgoing trunk groups to try, in order, or a tier to search."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Route id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("carriers", CarrierId, QT_TRANSLATE_NOOP("Help", "Carriers in order"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carriers")).list().refersTo("carrier"),
        Field("tgn1Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 1")).refersTo("trunk-group"),
        Field("tgn2Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 2")).refersTo("trunk-group"),
        Field("tgn3Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 3")).refersTo("trunk-group"),
        Field("tgn4Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 4")).refersTo("trunk-group"),
        Field("tgn5Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 5")).refersTo("trunk-group"),
        Field("tgn6Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 6")).refersTo("trunk-group"),
        Field("tgn7Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 7")).refersTo("trunk-group"),
        Field("tgn8Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 8")).refersTo("trunk-group"),
        Field("tgn9Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 9")).refersTo("trunk-group"),
        Field("tgn10Id", Name, QT_TRANSLATE_NOOP("Help", "An outgoing trunk group, after the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group 10")).refersTo("trunk-group"),
        Field("tier", Name, QT_TRANSLATE_NOOP("Help", "Searched instead"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Tier")).refersTo("tier"),
        Field("lcr", Boolean, QT_TRANSLATE_NOOP("Help", "Sort the carriers and trunk groups by cost"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Least cost")).byDefault("false"),
        description(),
    }};
    return table;
}

const Table &serviceProvider()
{
    static const Table table{"serviceProvider", "service-provider", QT_TRANSLATE_NOOP("Help", "Service providers"),
        QT_TRANSLATE_NOOP("Help", "A company whose calls are carried, with routing of its own."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Service provider id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("spBasedRouting", Boolean, QT_TRANSLATE_NOOP("Help", "Try its dial plan first"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Own routing")).byDefault("true"),
        Field("dialPlanId", Name, QT_TRANSLATE_NOOP("Help", "Its own dial plan"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dial plan")).refersTo("dial-plan-profile"),
        Field("useDialPlan", Boolean, QT_TRANSLATE_NOOP("Help", "Then try the trunk group's dial plan"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Use dial plan")).byDefault("true"),
        Field("routeGuideId", Name, QT_TRANSLATE_NOOP("Help", "For the calls that those do not take"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route guide")).refersTo("route-guide"),
        description(),
    }};
    return table;
}

const Table &agentSetting()
{
    static const Table table{"caConfig", "ca-config", QT_TRANSLATE_NOOP("Help", "Call agent settings"),
        QT_TRANSLATE_NOOP("Help", "Values that hold for every dial plan."),
        TableHome::TgCarFile, {
        Field("type", Choice, QT_TRANSLATE_NOOP("Help", "Which value"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Type")).identifying().oneOf({"intl-wz1-use-pic3", "default-region", "cluster-dial-plan-id", "default-lnp-profile-id", "customer-support-dn"}),
        Field("value", Text, QT_TRANSLATE_NOOP("Help", "Y or N, a name or a number, as the type needs"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Value")).required(),
        Field("datatype", Text, QT_TRANSLATE_NOOP("Help", "Kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Data type")),
    }};
    return table;
}

// clang-format on

} // namespace slcr::tables
