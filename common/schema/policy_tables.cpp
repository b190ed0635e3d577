#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/values/routing_choices.h"

#include "common/schema/tables.h"

#include <stdexcept>

namespace slcr::tables {

using enum FieldType;

// clang-format off

namespace {

Field policyId()
{
    return Field("id", Name, QT_TRANSLATE_NOOP("Help", "Policy id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying();
}

Field nextType()
{
    return Field("policyType", Choice, QT_TRANSLATE_NOOP("Help", "What comes next"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Leads to")).oneOf(choicesOf<PolicyType>());
}

Field nextId()
{
    return Field("policyId", Name, QT_TRANSLATE_NOOP("Help", "Its id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Next id")).refersByType("policy-type");
}

QStringList orDefault(QStringList choices)
{
    return choices << "default";
}

} // namespace

const Table &routeGuide()
{
    static const Table table{"routeGuide", "route-guide", QT_TRANSLATE_NOOP("Help", "Route guides"),
        QT_TRANSLATE_NOOP("Help", "The root of a tree of policies, whose leaves are routes."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Route guide id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        nextType().required(), nextId().required(),
        Field("regionProfileId", Name, QT_TRANSLATE_NOOP("Help", "For its region policies, if not the profile with the policy's id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Region profile")).refersTo("region-profile"),
        scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &timePolicy()
{
    static const Table table{"policyTod", "policy-tod", QT_TRANSLATE_NOOP("Help", "Time policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by day of year, then day of week, then time of day."),
        TableHome::TgCarFile, {
        policyId(),
        Field("doy", DayOfYear, QT_TRANSLATE_NOOP("Help", "Only on this day, such as 12-25"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Day of year")).identifying().byDefault("any"),
        Field("startDow", Choice, QT_TRANSLATE_NOOP("Help", "Only from this day of the week"))
            .labelled(QT_TRANSLATE_NOOP("Help", "First weekday")).identifying().oneOf(QStringList{"any"} + choicesOf<Weekday>()).byDefault("any"),
        Field("startTime", TimeOfDay, QT_TRANSLATE_NOOP("Help", "When the hours begin"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Start")).identifying().byDefault("00:00"),
        Field("stopDow", Choice, QT_TRANSLATE_NOOP("Help", "To this day of the week, if not just the one"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Last weekday")).oneOf(QStringList{"any"} + choicesOf<Weekday>()).byDefault("any"),
        Field("stopTime", TimeOfDay, QT_TRANSLATE_NOOP("Help", "When they end, which may be on the next day"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Stop")).byDefault("24:00"),
        Field("timeZone", TimeZone, QT_TRANSLATE_NOOP("Help", "Whose clock, if not the point of presence's or UTC"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Time zone")),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &originPolicy()
{
    static const Table table{"policyOdr", "policy-odr", QT_TRANSLATE_NOOP("Help", "Origin policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the longest match of the caller's number."),
        TableHome::TgCarFile, {
        policyId(),
        Field("digitString", DigitString, QT_TRANSLATE_NOOP("Help", "How the caller's national number begins"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Digits")).identifying().byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &linePolicy()
{
    static const Table table{"policyOli", "policy-oli", QT_TRANSLATE_NOOP("Help", "OLI policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the originating line information."),
        TableHome::TgCarFile, {
        policyId(),
        Field("oli", SmallCode, QT_TRANSLATE_NOOP("Help", "The information digits"))
            .labelled(QT_TRANSLATE_NOOP("Help", "OLI")).identifying().between(0, 99).byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &nxxPolicy()
{
    static const Table table{"policyNxx", "policy-nxx", QT_TRANSLATE_NOOP("Help", "NXX policies"),
        QT_TRANSLATE_NOOP("Help", "Translates a service number into another number, a carrier or a route."),
        TableHome::TgCarFile, {
        policyId(),
        Field("digitString", DigitString, QT_TRANSLATE_NOOP("Help", "How the called number begins"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Digits")).identifying().byDefault("default"),
        Field("translatedDn", PhoneNumber, QT_TRANSLATE_NOOP("Help", "The number to call instead"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Translated number")),
        Field("carrierId", CarrierId, QT_TRANSLATE_NOOP("Help", "The carrier to use"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carrier")).refersTo("carrier"),
        Field("routeId", Name, QT_TRANSLATE_NOOP("Help", "The route to use"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Route")).refersTo("route"),
        nextType(), nextId(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &percentPolicy()
{
    static const Table table{"policyPercent", "policy-percent", QT_TRANSLATE_NOOP("Help", "Percent policies"),
        QT_TRANSLATE_NOOP("Help", "Shares calls out: each draws a number from 1 to 100."),
        TableHome::TgCarFile, {
        policyId(),
        Field("beginRange", Integer, QT_TRANSLATE_NOOP("Help", "The lowest number of this branch"))
            .labelled(QT_TRANSLATE_NOOP("Help", "From")).identifying().between(1, 100),
        Field("endRange", Integer, QT_TRANSLATE_NOOP("Help", "Its highest"))
            .labelled(QT_TRANSLATE_NOOP("Help", "To")).between(1, 100).required(),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &popPolicy()
{
    static const Table table{"policyPop", "policy-pop", QT_TRANSLATE_NOOP("Help", "POP policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the caller's point of presence."),
        TableHome::TgCarFile, {
        policyId(),
        Field("popId", Name, QT_TRANSLATE_NOOP("Help", "The point of presence, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "POP")).identifying().byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &prefixPolicy()
{
    static const Table table{"policyPrefix", "policy-prefix", QT_TRANSLATE_NOOP("Help", "Prefix policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by how the number was dialled."),
        TableHome::TgCarFile, {
        policyId(),
        Field("prefix", Choice, QT_TRANSLATE_NOOP("Help", "No prefix, 1+, 011+, 0+, 01+, a carrier code alone, or a toll-free number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefix")).identifying().oneOf(orDefault(choicesOf<DialledPrefix>())).byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &regionProfile()
{
    static const Table table{"regionProfile", "region-profile", QT_TRANSLATE_NOOP("Help", "Region profiles"),
        QT_TRANSLATE_NOOP("Help", "The region of callers, by their numbers' longest match."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Profile id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("digitString", DigitString, QT_TRANSLATE_NOOP("Help", "How the caller's national number begins"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Digits")).identifying(),
        Field("region", Name, QT_TRANSLATE_NOOP("Help", "Its region"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Region")).required(),
        description(),
    }};
    return table;
}

const Table &regionPolicy()
{
    static const Table table{"policyRegion", "policy-region", QT_TRANSLATE_NOOP("Help", "Region policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the caller's region, or else the trunk group's."),
        TableHome::TgCarFile, {
        policyId(),
        Field("region", Name, QT_TRANSLATE_NOOP("Help", "The region, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Region")).identifying().byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &callTypePolicy()
{
    static const Table table{"policyCallType", "policy-call-type", QT_TRANSLATE_NOOP("Help", "Call type policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the call type."),
        TableHome::TgCarFile, {
        policyId(),
        Field("callType", Choice, QT_TRANSLATE_NOOP("Help", "The call type, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Call type")).identifying().oneOf(orDefault(choicesOf<CallType>())).byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &circuitCodePolicy()
{
    static const Table table{"policyCircuitCode", "policy-circuit-code", QT_TRANSLATE_NOOP("Help", "Circuit code policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the circuit code of the transit network selection."),
        TableHome::TgCarFile, {
        policyId(),
        Field("circuitCode", SmallCode, QT_TRANSLATE_NOOP("Help", "The circuit code, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Circuit code")).identifying().between(0, 15).byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &serverPolicy()
{
    static const Table table{"policyServer", "policy-server", QT_TRANSLATE_NOOP("Help", "Server policies"),
        QT_TRANSLATE_NOOP("Help", "Chooses by the address of the switch that asks, and by the circuit code."),
        TableHome::TgCarFile, {
        policyId(),
        Field("server", Network, QT_TRANSLATE_NOOP("Help", "The switch's address or network"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Server")).identifying().byDefault("::/0"),
        Field("circuitCode", SmallCode, QT_TRANSLATE_NOOP("Help", "The circuit code, or default"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Circuit code")).identifying().between(0, 15).byDefault("default"),
        nextType().required(), nextId().required(), scriptChoice(), scriptParameter(), description(),
    }};
    return table;
}

const Table &ofPolicyType(PolicyType type)
{
    switch (type) {
    case PolicyType::Route: return route();
    case PolicyType::RouteGuide: return routeGuide();
    case PolicyType::TimeOfDay: return timePolicy();
    case PolicyType::Origin: return originPolicy();
    case PolicyType::LineInformation: return linePolicy();
    case PolicyType::Nxx: return nxxPolicy();
    case PolicyType::Percent: return percentPolicy();
    case PolicyType::PointOfPresence: return popPolicy();
    case PolicyType::Prefix: return prefixPolicy();
    case PolicyType::Region: return regionPolicy();
    case PolicyType::CallType: return callTypePolicy();
    case PolicyType::CircuitCode: return circuitCodePolicy();
    case PolicyType::Server: return serverPolicy();
    }
    throw std::logic_error("no such type of policy");
}

int weekdayIn(const Record &branch, FieldKey key)
{
    const std::optional<Weekday> day = findChoice<Weekday>(branch.text(key));
    return day ? static_cast<int>(*day) : -1;
}

// clang-format on

} // namespace slcr::tables
