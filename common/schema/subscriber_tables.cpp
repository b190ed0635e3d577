#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/values/routing_choices.h"

namespace slcr::tables {

using enum FieldType;

// clang-format off

const Table &subscriber()
{
    static const Table table{"subscriber", "subscriber", QT_TRANSLATE_NOOP("Help", "Subscribers"),
        QT_TRANSLATE_NOOP("Help", "A line that makes and takes calls."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Subscriber id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("name", Text, QT_TRANSLATE_NOOP("Help", "Description"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Name")),
        Field("dn1", PhoneNumber, QT_TRANSLATE_NOOP("Help", "Its national number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Number")),
        Field("subProfileId", Name, QT_TRANSLATE_NOOP("Help", "Its dial plan and point of presence"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Profile")).refersTo("subscriber-profile"),
        Field("pic1", CarrierId, QT_TRANSLATE_NOOP("Help", "Carrier for interLATA calls"))
            .labelled(QT_TRANSLATE_NOOP("Help", "PIC1")).refersTo("carrier"),
        Field("pic2", CarrierId, QT_TRANSLATE_NOOP("Help", "Carrier for toll calls within the LATA"))
            .labelled(QT_TRANSLATE_NOOP("Help", "PIC2")).refersTo("carrier"),
        Field("pic3", CarrierId, QT_TRANSLATE_NOOP("Help", "Carrier for international calls, if not PIC1"))
            .labelled(QT_TRANSLATE_NOOP("Help", "PIC3")).refersTo("carrier"),
        Field("status", Choice, QT_TRANSLATE_NOOP("Help", "While disconnected, all its calls but emergency ones go to customer support"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Status")).oneOf({"ACTIVE", "TEMP-DISCONNECTED"}).byDefault("ACTIVE"),
        Field("switchId", CarrierId, QT_TRANSLATE_NOOP("Help", "The switch that serves it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Switch")).refersTo("carrier"),
    }};
    return table;
}

const Table &subscriberProfile()
{
    static const Table table{"subscriberProfile", "subscriber-profile", QT_TRANSLATE_NOOP("Help", "Subscriber profiles"),
        QT_TRANSLATE_NOOP("Help", "What a group of subscribers shares."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Profile id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("dialPlanId", Name, QT_TRANSLATE_NOOP("Help", "For their calls, if not the trunk group's"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Dial plan")).refersTo("dial-plan-profile"),
        Field("popId", Name, QT_TRANSLATE_NOOP("Help", "Their point of presence"))
            .labelled(QT_TRANSLATE_NOOP("Help", "POP")).refersTo("pop"),
        Field("eaUsePic1", Boolean, QT_TRANSLATE_NOOP("Help", "Long-distance operator calls go to the PIC, and not the local operator"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Operator calls to PIC")).byDefault("false"),
        description(),
    }};
    return table;
}

const Table &pointOfPresence()
{
    static const Table table{"pop", "pop", QT_TRANSLATE_NOOP("Help", "Points of presence"),
        QT_TRANSLATE_NOOP("Help", "A place that calls come from, with its equal-access rules."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "POP id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("itp", Boolean, QT_TRANSLATE_NOOP("Help", "Toll calls go to PIC2"))
            .labelled(QT_TRANSLATE_NOOP("Help", "IntraLATA presubscription")).byDefault("false"),
        Field("blockEawopic", Boolean, QT_TRANSLATE_NOOP("Help", "Long-distance calls of subscribers with no PIC are blocked"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Block without PIC")).byDefault("false"),
        Field("lecossRouteGuideId", Name, QT_TRANSLATE_NOOP("Help", "Leads to the local operator"))
            .labelled(QT_TRANSLATE_NOOP("Help", "LECOSS route guide")).refersTo("route-guide"),
        Field("pic2", CarrierId, QT_TRANSLATE_NOOP("Help", "For toll calls of subscribers with none"))
            .labelled(QT_TRANSLATE_NOOP("Help", "PIC2")).refersTo("carrier"),
        Field("myLrn", PhoneNumber, QT_TRANSLATE_NOOP("Help", "The routing number of numbers that are ported in here"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Own LRN")),
        Field("customerSupportDn", PhoneNumber, QT_TRANSLATE_NOOP("Help", "Where disconnected subscribers' calls go"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Support number")),
        Field("timeZone", TimeZone, QT_TRANSLATE_NOOP("Help", "For time policies that name none"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Time zone")),
        Field("switchId", CarrierId, QT_TRANSLATE_NOOP("Help", "The switch that serves its subscribers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Switch")).refersTo("carrier"),
        description(),
    }};
    return table;
}

const Table &officeCode()
{
    static const Table table{"officeCode", "office-code", QT_TRANSLATE_NOOP("Help", "Office codes"),
        QT_TRANSLATE_NOOP("Help", "A block of directory numbers. A subscriber's number makes one if there is none."),
        TableHome::TgCarFile, {
        Field("officeCodeIndex", Digits, QT_TRANSLATE_NOOP("Help", "Its number in this table"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Index")).identifying().between(1, 9),
        Field("digitString", PhoneNumber, QT_TRANSLATE_NOOP("Help", "How its numbers begin, such as 703-765"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Digits")).required(),
        Field("switchId", CarrierId, QT_TRANSLATE_NOOP("Help", "The switch that serves its numbers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Switch")).refersTo("carrier"),
        description(),
    }};
    return table;
}

const Table &directoryNumber()
{
    static const Table table{"dn2subscriber", "dn2subscriber", QT_TRANSLATE_NOOP("Help", "Directory numbers"),
        QT_TRANSLATE_NOOP("Help", "The state of one number. Adding a subscriber makes its number's."),
        TableHome::TgCarFile, {
        Field("officeCodeIndex", Digits, QT_TRANSLATE_NOOP("Help", "Its block"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Office code")).identifying().between(1, 9).belongsTo("office-code"),
        Field("dn", Digits, QT_TRANSLATE_NOOP("Help", "Its digits after the office code"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Number")).identifying().between(1, 14),
        Field("status", Choice, QT_TRANSLATE_NOOP("Help", "LRN and CLRN mark the routing numbers of this switch and of its cluster"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Status")).oneOf(choicesOf<NumberStatus>()).byDefault("ASSIGNED"),
        Field("lnpTrigger", Boolean, QT_TRANSLATE_NOOP("Help", "It is being ported, so a dip decides where it is"))
            .labelled(QT_TRANSLATE_NOOP("Help", "LNP trigger")).byDefault("false"),
        Field("subId", Name, QT_TRANSLATE_NOOP("Help", "Whose it is"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Subscriber")).refersTo("subscriber"),
    }};
    return table;
}

const Table &portedOfficeCode()
{
    static const Table table{"portedOfficeCode", "ported-office-code", QT_TRANSLATE_NOOP("Help", "Ported office codes"),
        QT_TRANSLATE_NOOP("Help", "Blocks with ported numbers in them. Only these get North American dips."),
        TableHome::TgCarFile, {
        Field("digitString", DigitString, QT_TRANSLATE_NOOP("Help", "How the national number begins"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Digits")).identifying(),
        description(),
    }};
    return table;
}

const Table &portabilityProfile()
{
    static const Table table{"lnpProfile", "lnp-profile", QT_TRANSLATE_NOOP("Help", "LNP profiles"),
        QT_TRANSLATE_NOOP("Help", "Which kinds of portability query the network uses."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Profile id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying().byDefault("DEFAULT"),
        Field("allCallQuery", Boolean, QT_TRANSLATE_NOOP("Help", "Dip where a call starts"))
            .labelled(QT_TRANSLATE_NOOP("Help", "All-call query")).alsoCalled("all-calls-query").byDefault("false"),
        Field("onwardCallRouting", Boolean, QT_TRANSLATE_NOOP("Help", "Dip numbers that are ported out, and route on"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Onward routing")).byDefault("false"),
        Field("queryOnRelease", Boolean, QT_TRANSLATE_NOOP("Help", "Release calls to those numbers, and dip when such a release comes back"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Query on release")).byDefault("false"),
        Field("releaseCause", Integer, QT_TRANSLATE_NOOP("Help", "The Q.850 cause of that release"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Release cause")).between(1, 127).byDefault("14"),
        description(),
    }};
    return table;
}

const Table &callTypeProfile()
{
    static const Table table{"callTypeProfile", "call-type-profile", QT_TRANSLATE_NOOP("Help", "Call type profiles"),
        QT_TRANSLATE_NOOP("Help", "What holds for one call type."),
        TableHome::TgCarFile, {
        Field("callType", Choice, QT_TRANSLATE_NOOP("Help", "The call type"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Call type")).identifying().oneOf(choicesOf<CallType>()),
        Field("lnpQuery", Boolean, QT_TRANSLATE_NOOP("Help", "Its calls may be dipped"))
            .labelled(QT_TRANSLATE_NOOP("Help", "LNP query")).byDefault("false"),
        description(),
    }};
    return table;
}

const Table &portedNumber()
{
    static const Table table{"portedNumber", "ported-number", QT_TRANSLATE_NOOP("Help", "Ported numbers"),
        QT_TRANSLATE_NOOP("Help", "The local portability table."),
        TableHome::Journal, {
        Field("number", PhoneNumber, QT_TRANSLATE_NOOP("Help", "The number that is ported"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Number")).identifying(),
        Field("lrn", RoutingNumber, QT_TRANSLATE_NOOP("Help", "Its routing number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "LRN")).required(),
    }};
    return table;
}

const Table &portedFile()
{
    static const Table table{"portedFile", "ported-file", QT_TRANSLATE_NOOP("Help", "Ported number files"),
        QT_TRANSLATE_NOOP("Help", "Where imported ported numbers are kept. Importing them makes its one record."),
        TableHome::Journal, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Always local"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("source", Text, QT_TRANSLATE_NOOP("Help", "The file that last changed it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Source")),
        Field("files", BulkFile, QT_TRANSLATE_NOOP("Help", "The base and any delta, in the bulk directory"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Stored as")).list().required(),
    }};
    return table;
}

// clang-format on

} // namespace slcr::tables
