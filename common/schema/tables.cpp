#include "common/schema/tables.h"

#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/values/routing_choices.h"

namespace slcr::tables {

using enum FieldType;

// One declaration to a paragraph reads better than the formatter's packing.
// clang-format off

const Table &customer()
{
    static const Table table{"customer", "customer", QT_TRANSLATE_NOOP("Help", "Customers"),
        QT_TRANSLATE_NOOP("Help", "Who sends calls. A customer's rules apply to all of its trunk groups."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Customer id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("name", Text, QT_TRANSLATE_NOOP("Help", "Description"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Name")),
        Field("minQuality", Percent, QT_TRANSLATE_NOOP("Help", "Carriers of lower quality for the number are dropped"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Minimum quality")),
        Field("skips", CarrierId, QT_TRANSLATE_NOOP("Help", "Carriers never to use"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Skips")).list().refersTo("carrier"),
        Field("responseType", Choice, QT_TRANSLATE_NOOP("Help", "Form of the SIP contacts, if not the engine's"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Response type")).oneOf(choicesOf<ResponseType>()),
        Field("redirectCode", Choice, QT_TRANSLATE_NOOP("Help", "Status of a redirect, if not the engine's"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Redirect code")).oneOf({"300", "302"}),
        Field("sellDeck", Name, QT_TRANSLATE_NOOP("Help", "What the customer pays. Carriers that cost more are dropped"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Sell deck")).refersTo("deck"),
        Field("minMargin", Margin, QT_TRANSLATE_NOOP("Help", "What must be left of that price: 0.002 a minute, or 10%"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Minimum margin")),
        scriptChoice(), scriptParameter(),
    }};
    return table;
}

const Table &trunkGroup()
{
    static const Table table{"trunkGroup", "trunk-group", QT_TRANSLATE_NOOP("Help", "Trunk groups"),
        QT_TRANSLATE_NOOP("Help", "Where calls come in. A trunk group picks a tier for each jurisdiction."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Trunk group number or name, as the switch signals it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("name", Text, QT_TRANSLATE_NOOP("Help", "Description"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Name")),
        Field("tier", Name, QT_TRANSLATE_NOOP("Help", "Main tier: inter-area calls, and any with no tier of their own"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Tier")).refersTo("tier"),
        Field("intraAreaTier", Name, QT_TRANSLATE_NOOP("Help", "Tier for calls within one area"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Intra-area tier")).refersTo("tier"),
        Field("unknownTier", Name, QT_TRANSLATE_NOOP("Help", "Tier for calls of unknown jurisdiction"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Unknown tier")).refersTo("tier"),
        Field("localTier", Name, QT_TRANSLATE_NOOP("Help", "Tier for local calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Local tier")).refersTo("tier"),
        Field("skips", CarrierId, QT_TRANSLATE_NOOP("Help", "Carriers never to use"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Skips")).list().refersTo("carrier"),
        Field("customer", Name, QT_TRANSLATE_NOOP("Help", "Customer that owns the trunk group"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Customer")).refersTo("customer"),
        Field("numberFormat", Choice, QT_TRANSLATE_NOOP("Help", "With e164, called and calling numbers always begin with a country code"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Number format")).oneOf({"national", "e164"}).byDefault("national"),
        Field("countryCode", Digits, QT_TRANSLATE_NOOP("Help", "The country whose way of dialling it uses, if not the site's"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Country code")).between(1, 3),
        Field("sources", Network, QT_TRANSLATE_NOOP("Help", "The only addresses that may use the trunk group; they also identify it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Sources")).list(),
        Field("techPrefix", Digits, QT_TRANSLATE_NOOP("Help", "Digits that it sends before each called number; they tell apart trunk groups of one source"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Tech prefix")).between(1, maxPrefixDigits),
        Field("callerFrom", Choice, QT_TRANSLATE_NOOP("Help", "SIP headers to take the caller from, in order, if not from, p-asserted-identity, remote-party-id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Caller from")).oneOf(choicesOf<CallerSource>()).list(),
        scriptChoice(), scriptParameter(),
        Field("callDirection", Choice, QT_TRANSLATE_NOOP("Help", "For matching LCR rules, if not *out"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Call direction")).oneOf({"*out", "*in"}),
        Field("tenant", Text, QT_TRANSLATE_NOOP("Help", "For matching LCR rules"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Tenant")),
        Field("category", Text, QT_TRANSLATE_NOOP("Help", "For matching LCR rules, if not call"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Category")),
        Field("account", Text, QT_TRANSLATE_NOOP("Help", "For matching LCR rules, if not the customer's id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Account")),
        Field("subject", Text, QT_TRANSLATE_NOOP("Help", "For matching LCR rules, if not the calling number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Subject")),
        Field("dialPlanId", Name, QT_TRANSLATE_NOOP("Help", "Translates its calls. Without one, they go straight to its tiers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dial plan")).refersTo("dial-plan-profile"),
        Field("spId", Name, QT_TRANSLATE_NOOP("Help", "Whose routing its calls get"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Service provider")).refersTo("service-provider"),
        Field("carrierId", CarrierId, QT_TRANSLATE_NOOP("Help", "Carries its long-distance calls; and owns it, as an outgoing trunk group"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carrier")).refersTo("carrier"),
        Field("popId", Name, QT_TRANSLATE_NOOP("Help", "Its point of presence"))
            .labelled(QT_TRANSLATE_NOOP("Help", "POP")).refersTo("pop"),
        Field("region", Name, QT_TRANSLATE_NOOP("Help", "For callers that no region profile places"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Region")),
        Field("aniBasedRouting", Boolean, QT_TRANSLATE_NOOP("Help", "A caller who is a subscriber gets that subscriber's routing"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route by caller")),
        Field("mainSubId", Name, QT_TRANSLATE_NOOP("Help", "Whose routing other callers get"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Main subscriber")).refersTo("subscriber"),
        Field("performLnpQuery", Boolean, QT_TRANSLATE_NOOP("Help", "Its switch cannot dip, so the engine does"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dip called numbers")),
        Field("callingLnpQuery", Boolean, QT_TRANSLATE_NOOP("Help", "Find the jurisdiction from the caller's routing number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dip callers")),
        Field("ignoreInboundLnp", Boolean, QT_TRANSLATE_NOOP("Help", "Disregard the npdi and rn that it sends"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Ignore inbound dips")),
        Field("lnpQueriesOnly", Boolean, QT_TRANSLATE_NOOP("Help", "Answer with the routing number, and no route"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Portability queries")),
        Field("lnpProfileId", Name, QT_TRANSLATE_NOOP("Help", "If not the default one"))
            .labelled(QT_TRANSLATE_NOOP("Help", "LNP profile")).refersTo("lnp-profile"),
        Field("intraCluster", Boolean, QT_TRANSLATE_NOOP("Help", "It comes from a switch of the same cluster, so calls are not sent back"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Intra-cluster")),
        Field("host", Gateways, QT_TRANSLATE_NOOP("Help", "As an outgoing trunk group: its switch, if not the one that asks"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Host")),
        Field("swid", Digits, QT_TRANSLATE_NOOP("Help", "As an outgoing trunk group: that switch's id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "SWID")),
        Field("strip", Integer, QT_TRANSLATE_NOOP("Help", "Leading digits to remove from the number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Strip")).between(0, 15),
        Field("prefix", DialPrefix, QT_TRANSLATE_NOOP("Help", "Put in front of the number, after strip"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefix")),
        Field("cost", Decimal, QT_TRANSLATE_NOOP("Help", "As an outgoing trunk group: its cost per minute"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Cost")),
        Field("signalPortedNumber", Boolean, QT_TRANSLATE_NOOP("Help", "As an outgoing trunk group: it gets no npdi or rn"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Hide dips")),
        Field("inService", Boolean, QT_TRANSLATE_NOOP("Help", "Out of service, it is dropped from every route"))
            .labelled(QT_TRANSLATE_NOOP("Help", "In service")).alsoCalled("status"),
        Field("tgType", Text, QT_TRANSLATE_NOOP("Help", "The switch's own; kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Type")),
        Field("selPolicy", Text, QT_TRANSLATE_NOOP("Help", "The switch's own; kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Selection policy")),
        Field("direction", Text, QT_TRANSLATE_NOOP("Help", "The switch's own; kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Direction")),
        Field("glare", Text, QT_TRANSLATE_NOOP("Help", "The switch's own; kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Glare")),
        Field("tgProfileId", Text, QT_TRANSLATE_NOOP("Help", "The switch's own; kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Profile")),
        Field("callAgentId", Text, QT_TRANSLATE_NOOP("Help", "The switch's own; kept, and not used"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Call agent")),
        description(),
    }};
    return table;
}

const Table &carrier()
{
    static const Table table{"carrier", "carrier", QT_TRANSLATE_NOOP("Help", "Carriers"),
        QT_TRANSLATE_NOOP("Help", "Where calls go out."),
        TableHome::TgCarFile, {
        Field("id", CarrierId, QT_TRANSLATE_NOOP("Help", "Carrier id, as lists name it; or a carrier identification code, in digits"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("name", Text, QT_TRANSLATE_NOOP("Help", "Description"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Name")),
        Field("swid", Digits, QT_TRANSLATE_NOOP("Help", "Id of the switch that reaches the carrier"))
            .labelled(QT_TRANSLATE_NOOP("Help", "SWID")),
        Field("tgid", Name, QT_TRANSLATE_NOOP("Help", "Outgoing trunk group on that switch"))
            .labelled(QT_TRANSLATE_NOOP("Help", "TGID")),
        Field("host", Gateways, QT_TRANSLATE_NOOP("Help", "Host in the SIP contact, or several gateways in the order to try them"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Host")),
        Field("inService", Boolean, QT_TRANSLATE_NOOP("Help", "A carrier out of service is dropped from every list"))
            .labelled(QT_TRANSLATE_NOOP("Help", "In service")).alsoCalled("status").byDefault("true"),
        Field("excludeTiers", Name, QT_TRANSLATE_NOOP("Help", "The carrier is dropped when a trunk group picks one of these tiers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Excluded tiers")).list().refersTo("tier"),
        Field("localTgid", Name, QT_TRANSLATE_NOOP("Help", "Replaces tgid for local calls, with tgidFromJurisdiction"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Local TGID")),
        Field("intraAreaTgid", Name, QT_TRANSLATE_NOOP("Help", "Replaces tgid for intra-area calls, with tgidFromJurisdiction"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Intra-area TGID")),
        Field("unknownTgid", Name, QT_TRANSLATE_NOOP("Help", "Replaces tgid for calls of unknown jurisdiction, with tgidFromJurisdiction"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Unknown TGID")),
        Field("numberFormat", Choice, QT_TRANSLATE_NOOP("Help", "Number in the contact: e164 is 13035550100, plus is +13035550100, national is 3035550100"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Number format")).oneOf(choicesOf<NumberFormat>()).byDefault("e164"),
        Field("countryCode", Digits, QT_TRANSLATE_NOOP("Help", "The country whose national format it takes, if not the site's"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Country code")).between(1, 3),
        Field("strip", Integer, QT_TRANSLATE_NOOP("Help", "Leading digits to remove from the number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Strip")).between(0, 15),
        Field("prefix", DialPrefix, QT_TRANSLATE_NOOP("Help", "Put in front of the number, after strip"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefix")),
        Field("trunkContext", Host, QT_TRANSLATE_NOOP("Help", "trunk-context in rfc4904 contacts, if not the host"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk context")),
        Field("probe", Boolean, QT_TRANSLATE_NOOP("Help", "Send OPTIONS to each gateway, and drop the carrier while none answers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Probe")),
        Field("inter", Boolean, QT_TRANSLATE_NOOP("Help", "Subscribers may select it for interLATA calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "InterLATA")),
        Field("intra", Boolean, QT_TRANSLATE_NOOP("Help", "Subscribers may select it for toll calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "IntraLATA")),
        Field("intl", Boolean, QT_TRANSLATE_NOOP("Help", "Subscribers may select it for international calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "International")),
        Field("casual", Boolean, QT_TRANSLATE_NOOP("Help", "Callers may select it with 101XXXX, unless this is false"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Casual calls")),
        Field("cutThru", Boolean, QT_TRANSLATE_NOOP("Help", "Callers may dial its code alone"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Cut-through")),
        Field("opServices", Boolean, QT_TRANSLATE_NOOP("Help", "It takes operator calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Operators")),
        Field("cpBlock", Boolean, QT_TRANSLATE_NOOP("Help", "Calls that select it are blocked"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Blocked")),
        Field("routeGuideId", Name, QT_TRANSLATE_NOOP("Help", "For calls that select it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route guide")).refersTo("route-guide"),
        Field("useDialPlan", Boolean, QT_TRANSLATE_NOOP("Help", "Those calls take their destination's route instead"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Use dial plan")),
        Field("dialPlanId", Name, QT_TRANSLATE_NOOP("Help", "Or are translated again in this one"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dial plan")).refersTo("dial-plan-profile"),
        Field("spId", Name, QT_TRANSLATE_NOOP("Help", "Or get this service provider's routing"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Service provider")).refersTo("service-provider"),
        Field("useLecoss", Boolean, QT_TRANSLATE_NOOP("Help", "Or go to the local operator, unless they are toll calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Use LECOSS")),
        Field("lnpQuery", Boolean, QT_TRANSLATE_NOOP("Help", "Calls that select it may be dipped first"))
            .labelled(QT_TRANSLATE_NOOP("Help", "LNP query")),
        description(),
    }};
    return table;
}

const Table &tier()
{
    static const Table table{"tier", "tier", QT_TRANSLATE_NOOP("Help", "Tiers"),
        QT_TRANSLATE_NOOP("Help", "A routing table: one jurisdiction of one product."),
        TableHome::TierDirectory, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Tier id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("inheritTier", Name, QT_TRANSLATE_NOOP("Help", "Searched when this tier has no list for a number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Inherits from")).refersTo("tier"),
        Field("carriers", CarrierName, QT_TRANSLATE_NOOP("Help", "Numbers that no code lists go to these, cheapest first by their decks"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Deck carriers")).list().refersTo("carrier"),
        Field("callLength", Integer, QT_TRANSLATE_NOOP("Help", "Seconds of the call over which fees and increments are spread, if not 60"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Call length")).between(1, 3600),
    }};
    return table;
}

const Table &routeCode()
{
    static const Table table{"code", "route-code", QT_TRANSLATE_NOOP("Help", "Route codes"),
        QT_TRANSLATE_NOOP("Help", "The carriers to try, in order, for numbers that begin with a code."),
        TableHome::TierDirectory, {
        Field("tier", Name, QT_TRANSLATE_NOOP("Help", "Tier that holds the code"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Tier")).identifying().belongsTo("tier"),
        Field("country", Prefix, QT_TRANSLATE_NOOP("Help", "Country code, or default for countries that the tier lacks"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Country")).identifying(),
        Field("code", Prefix, QT_TRANSLATE_NOOP("Help", "Digits after the country code, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Code")).identifying(),
        Field("list", RouteList, QT_TRANSLATE_NOOP("Help", "Carriers in order. A number after one is its cost per minute: 4500 in millionths, or 0.0045"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carriers")).refersTo("carrier"),
    }};
    return table;
}

const Table &quality()
{
    static const Table table{"quality", "quality", QT_TRANSLATE_NOOP("Help", "Quality"),
        QT_TRANSLATE_NOOP("Help", "How well a carrier completes calls to a destination."),
        TableHome::QualityFile, {
        Field("carrier", CarrierName, QT_TRANSLATE_NOOP("Help", "Carrier that is rated"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carrier")).identifying().belongsTo("carrier"),
        Field("prefix", Prefix, QT_TRANSLATE_NOOP("Help", "Leading digits with the country code, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefix")).identifying(),
        Field("quality", Percent, QT_TRANSLATE_NOOP("Help", "Compared with a customer's minimum quality"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Quality")).required(),
    }};
    return table;
}

const Table &serviceKey()
{
    static const Table table{"serviceKey", "service-key", QT_TRANSLATE_NOOP("Help", "Service keys"),
        QT_TRANSLATE_NOOP("Help", "What is done with each kind of SS7 query. While there are none, every query is routed."),
        TableHome::TgCarFile, {
        Field("id", ServiceKey, QT_TRANSLATE_NOOP("Help", "Base key, subsystem number and the protocol's own value"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("name", Text, QT_TRANSLATE_NOOP("Help", "Description"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Name")),
        Field("service", Choice, QT_TRANSLATE_NOOP("Help", "Route the call, leave it to the switch, release it, play an announcement, or give its routing number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Service")).oneOf(choicesOf<Treatment>()).byDefault("route"),
        Field("trunkGroup", Name, QT_TRANSLATE_NOOP("Help", "For queries that name no trunk group"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Trunk group")).refersTo("trunk-group"),
        Field("noRoute", Choice, QT_TRANSLATE_NOOP("Help", "What is done with a call that has no route"))
            .labelled(QT_TRANSLATE_NOOP("Help", "With no route")).oneOf(choicesOf({Treatment::Continue, Treatment::Release, Treatment::Announce})).byDefault("continue"),
        Field("device", Digits, QT_TRANSLATE_NOOP("Help", "Number of the announcement device. Without one, the call is released"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Device")).between(1, 16),
        Field("announcement", Integer, QT_TRANSLATE_NOOP("Help", "Id of the message that the device plays"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Announcement")).between(0, 0x7fffffff),
        scriptChoice(), scriptParameter(),
    }};
    return table;
}

const Table &user()
{
    static const Table table{"user", "user", QT_TRANSLATE_NOOP("Help", "Users"),
        QT_TRANSLATE_NOOP("Help", "Who may sign in with a password."),
        TableHome::Journal, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Name to sign in with"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("role", Choice, QT_TRANSLATE_NOOP("Help", "A viewer reads, an operator also changes routing, and an admin also manages users and stops the engine"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Role")).oneOf(choicesOf({Role::Viewer, Role::Operator, Role::Admin})).required(),
        Field("password", Secret, QT_TRANSLATE_NOOP("Help", "At least 8 characters. Only its hash is stored"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Password")).required(),
    }, Role::Admin};
    return table;
}

// clang-format on

const std::vector<const Table *> &all()
{
    static const std::vector<const Table *> every{&trunkGroup(),
                                                  &carrier(),
                                                  &customer(),
                                                  &tier(),
                                                  &routeCode(),
                                                  &quality(),
                                                  &deck(),
                                                  &rule(),
                                                  &prefixList(),
                                                  &prefixEntry(),
                                                  &exchangeRate(),
                                                  &dialPlanProfile(),
                                                  &dialPlan(),
                                                  &internationalDialPlan(),
                                                  &noaRouteProfile(),
                                                  &noaRoute(),
                                                  &destination(),
                                                  &route(),
                                                  &serviceProvider(),
                                                  &agentSetting(),
                                                  &routeGuide(),
                                                  &timePolicy(),
                                                  &originPolicy(),
                                                  &linePolicy(),
                                                  &nxxPolicy(),
                                                  &percentPolicy(),
                                                  &popPolicy(),
                                                  &prefixPolicy(),
                                                  &regionProfile(),
                                                  &regionPolicy(),
                                                  &callTypePolicy(),
                                                  &circuitCodePolicy(),
                                                  &serverPolicy(),
                                                  &subscriber(),
                                                  &subscriberProfile(),
                                                  &pointOfPresence(),
                                                  &officeCode(),
                                                  &directoryNumber(),
                                                  &portedOfficeCode(),
                                                  &portabilityProfile(),
                                                  &callTypeProfile(),
                                                  &portedNumber(),
                                                  &portedFile(),
                                                  &serviceKey(),
                                                  &script(),
                                                  &user()};
    return every;
}

const Table *find(QStringView noun)
{
    const auto found = std::ranges::find_if(all(), [&](const Table *table) { return table->noun == noun; });
    return found == all().end() ? nullptr : *found;
}

} // namespace slcr::tables
