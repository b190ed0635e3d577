#include "engine/data/tables/compile_dialling.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"

#include <QTimeZone>

namespace slcr {

namespace {

/// Qt lists transitions only as far as the system's file does, often to 2037; its offsets follow the rule beyond.
TimeZone periodsOf(const QTimeZone &source)
{
    using namespace std::chrono;
    const auto offsetAt = [&](sys_seconds time) {
        return seconds(source.offsetFromUtc(QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC)));
    };
    constexpr sys_seconds first = sys_days(2000y / January / 1);
    TimeZone zone;
    zone.periods.front().offset = offsetAt(first);
    for (sys_seconds week = first; week < sys_days(2100y / January / 1); week += weeks(1)) {
        if (offsetAt(week) == zone.periods.back().offset)
            continue;
        sys_seconds changed = week;
        for (sys_seconds before = week - weeks(1); changed - before > 1s;) {
            const sys_seconds middle = before + (changed - before) / 2;
            (offsetAt(middle) == zone.periods.back().offset ? before : changed) = middle;
        }
        zone.periods.push_back({changed, offsetAt(changed)});
    }
    return zone;
}

} // namespace

DiallingTables &editDialling(Dataset &data)
{
    return detach(data.snapshot().dialling);
}

std::vector<std::string> keyParts(const std::string &id)
{
    return toStdStrings(toQString(id).split(' '));
}

DigitPattern patternOf(const std::string &text)
{
    return DigitPattern::parse(text).value_or(DigitPattern());
}

std::shared_ptr<const TimeZone> timeZoneNamed(const QString &name)
{
    static std::mutex mutex;
    static std::map<QString, std::shared_ptr<const TimeZone>> known;
    if (name.isEmpty())
        return nullptr;
    const std::scoped_lock lock(mutex);
    if (const auto found = known.find(name); found != known.end())
        return found->second;
    const QTimeZone source(name.toUtf8());
    if (!source.isValid())
        throw Refusal(QString("time-zone: this host does not know %1").arg(inQuotes(name)), "time-zone");
    return known[name] = std::make_shared<const TimeZone>(periodsOf(source));
}

std::string nationalNumberOf(const Snapshot &data, const std::string &number)
{
    const NumberingPlan &numbering = data.settings.numbering;
    return std::string(numbering.withoutOwnCountry(numbering.withCountry(DialledNumber::parse(number)).view()));
}

std::shared_ptr<const TrunkDialling> trunkDiallingOf(Dataset &data, const Record &trunkGroup)
{
    const std::vector<Field> &fields = tables::trunkGroup().fields;
    if (std::none_of(std::ranges::find(fields, "dial-plan-id", &Field::key), fields.end(),
                     [&](const Field &field) { return trunkGroup.has(field); }))
        return nullptr;
    editDialling(data);
    auto trunk = std::make_shared<TrunkDialling>();
    trunk->dialPlan = trunkGroup.bytes("dial-plan-id");
    trunk->serviceProvider = trunkGroup.bytes("sp-id");
    trunk->carrierCode = trunkGroup.bytes("carrier-id");
    trunk->pointOfPresence = trunkGroup.bytes("pop-id");
    trunk->region = trunkGroup.bytes("region");
    trunk->mainSubscriber = trunkGroup.bytes("main-sub-id");
    trunk->portabilityProfile = trunkGroup.bytes("lnp-profile-id");
    trunk->routesByCaller = trunkGroup.flag("ani-based-routing");
    trunk->dipsCalled = trunkGroup.flag("perform-lnp-query");
    trunk->dipsCalling = trunkGroup.flag("calling-lnp-query");
    trunk->ignoresInboundDips = trunkGroup.flag("ignore-inbound-lnp");
    trunk->isIntraCluster = trunkGroup.flag("intra-cluster");
    trunk->asksOnlyForPortability = trunkGroup.flag("lnp-queries-only");

    Carrier &outgoing = trunk->outgoing = Carrier::outgoingTrunkGroup(trunkGroup.bytes("id"));
    if (!trunk->carrierCode.empty())
        outgoing.id = data.carrierId(trunk->carrierCode);
    outgoing.inService = trunkGroup.value("in-service").toBool(true);
    outgoing.setHost(trunkGroup.bytes("host"));
    outgoing.swid = trunkGroup.bytes("swid");
    outgoing.strip = static_cast<std::size_t>(trunkGroup.integer("strip"));
    outgoing.prefix = trunkGroup.bytes("prefix");
    outgoing.getsNoDips = trunkGroup.flag("signal-ported-number");
    if (trunkGroup.has("cost")) {
        const auto cost = Money::fromDecimal(trunkGroup.bytes("cost"));
        if (!cost)
            throw Refusal(QString("cost: expected less than %1").arg(Money::maxUnits), "cost");
        trunk->outgoingCost = *cost;
    }
    return trunk;
}

void compileSelectableCarrier(Dataset &data, const std::string &id, const Record *record)
{
    compileInto(&DiallingTables::carriers, [](Dataset &owner, const Record &carrier) {
        return SelectableCarrier{.id = owner.carrierId(carrier.bytes("id")),
                                 .carriesInterLata = carrier.flag("inter"),
                                 .carriesIntraLata = carrier.flag("intra"),
                                 .carriesInternational = carrier.flag("intl"),
                                 .takesCasualCalls = carrier.value("casual").toBool(true),
                                 .takesCutThrough = carrier.flag("cut-thru"),
                                 .hasOperators = carrier.flag("op-services"),
                                 .isBlocked = carrier.flag("cp-block"),
                                 .usesDialPlan = carrier.flag("use-dial-plan"),
                                 .allowsDip = carrier.flag("lnp-query"),
                                 .prefersLocalOperator = carrier.flag("use-lecoss"),
                                 .routeGuide = carrier.bytes("route-guide-id"),
                                 .dialPlan = carrier.bytes("dial-plan-id"),
                                 .serviceProvider = carrier.bytes("sp-id")};
    })(data, id, record);
}

} // namespace slcr
