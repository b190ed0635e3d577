#include "common/schema/choices.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/data/tables/compile_dialling.h"

namespace slcr {

namespace {

std::chrono::seconds sinceMidnight(const QString &time)
{
    const auto part = [&](int index) { return time.section(':', index, index).toInt(); };
    return std::chrono::seconds(part(0) * 3600 + part(1) * 60 + part(2));
}

Hours hoursOf(const Record &record)
{
    using namespace std::chrono;
    Hours hours;
    if (const QString date = record.text("doy"); date != u"any")
        hours.dayOfYear = month(date.left(2).toUInt()) / day(date.right(2).toUInt());
    const int first = tables::weekdayIn(record, "start-dow");
    const int last = tables::weekdayIn(record, "stop-dow");
    if (first < 0 && last >= 0)
        throw Refusal("stop-dow needs start-dow", "start-dow");
    if (first >= 0) {
        hours.weekdays = 0;
        for (int step = 0; step <= (last < 0 ? 0 : (last - first + 7) % 7); ++step)
            hours.weekdays |= static_cast<std::uint8_t>(1U << (first + step) % 7);
    }
    hours.start = sinceMidnight(record.text("start-time"));
    if (hours.start == days(1))
        throw Refusal("start-time: a day starts at 00:00", "start-time");
    // 23:59 is how many write the end of the day.
    const bool runsToMidnight = !record.has("stop-time") || record.text("stop-time").startsWith("23:59");
    const seconds stop = runsToMidnight ? days(1) : sinceMidnight(record.text("stop-time"));
    hours.length = stop > hours.start ? stop - hours.start : stop + days(1) - hours.start;
    hours.zone = timeZoneNamed(record.text("time-zone"));
    return hours;
}

void requireOwnShare(const Policy *policy, const Branch &branch, std::pair<int, int> range)
{
    if (range.first > range.second)
        throw Refusal("end-range is below begin-range", "end-range");
    if (!policy)
        return;
    policy->branches.visit([&](const std::string &key, const std::shared_ptr<const Branch> &other) {
        const auto [first, last] = other->range.value_or(std::pair(0, 0));
        if (key != branch.key && first <= range.second && range.first <= last)
            throw Refusal(QString("the range overlaps that from %1 to %2").arg(first).arg(last), "begin-range");
        return true;
    });
}

void readTranslation(const Record &record, Branch &branch)
{
    branch.translatedNumber = record.bytes("translated-dn");
    branch.carrierCode = record.bytes("carrier-id");
    if (record.has("route-id") && record.has("policy-id"))
        throw Refusal("give route-id or policy-id, but not both", "route-id");
    if (record.has("policy-type") != record.has("policy-id"))
        throw Refusal("policy-type and policy-id go together", "policy-id");
    if (record.has("route-id"))
        branch.next = {PolicyType::Route, record.bytes("route-id")};
    if (branch.next.id.empty() && branch.translatedNumber.empty() && branch.carrierCode.empty())
        throw Refusal("give translated-dn, carrier-id or route-id", "translated-dn");
}

template <NamedEnum Enum>
std::pair<int, int> rangeOfOnly(Enum value)
{
    return {static_cast<int>(value), static_cast<int>(value)};
}

void readCondition(PolicyType type, const Record &record, Branch &branch)
{
    const Table &table = tables::ofPolicyType(type);
    const FieldKey lastKey = *table.keyFields().back();
    const QString value = record.text(lastKey);
    if (type == PolicyType::Server)
        branch.server = IpNetwork::parse(record.bytes("server")).value_or(branch.server);
    if (type == PolicyType::TimeOfDay)
        branch.hours = hoursOf(record);
    else if (type == PolicyType::Nxx)
        readTranslation(record, branch);
    else if (type == PolicyType::RouteGuide)
        branch.regionProfile = record.bytes("region-profile-id");
    else if (type == PolicyType::Percent)
        branch.range = {value.toInt(), static_cast<int>(record.integer("end-range"))};
    else if (type == PolicyType::Origin || value.compare(u"default", Qt::CaseInsensitive) == 0)
        return;
    else if (type == PolicyType::PointOfPresence || type == PolicyType::Region)
        branch.word = value.toStdString();
    else if (type == PolicyType::Prefix)
        branch.range = rangeOfOnly(choiceOf<DialledPrefix>(table, record, lastKey));
    else if (type == PolicyType::CallType)
        branch.range = rangeOfOnly(choiceOf<CallType>(table, record, lastKey));
    else
        branch.range = {value.toInt(), value.toInt()};
}

/// Refuses a branch from `from` to `to` if `to` leads back to it.
void requireNoLoop(const DiallingTables &tables, const PolicyRef &from, const PolicyRef &to)
{
    std::map<PolicyRef, PolicyRef> cameFrom{{to, from}};
    for (std::vector<PolicyRef> open{to}; !open.empty() && !cameFrom.contains(from);) {
        const PolicyRef node = open.back();
        open.pop_back();
        if (const Policy *policy = tables.policy(node.type, node.id)) {
            policy->branches.visit([&](const std::string &, const std::shared_ptr<const Branch> &branch) {
                if (cameFrom.emplace(branch->next, node).second)
                    open.push_back(branch->next);
                return true;
            });
        }
    }
    if (!cameFrom.contains(from))
        return;
    constexpr qsizetype mostNamed = 20;
    const auto nameOf = [](const PolicyRef &node) {
        return tables::ofPolicyType(node.type).noun + ' ' + toQString(node.id);
    };
    QStringList loop{nameOf(from)};
    for (PolicyRef node = cameFrom[from]; node != from; node = cameFrom[node])
        loop.prepend(nameOf(node));
    if (loop.size() > mostNamed)
        loop = loop.first(mostNamed) << "...";
    throw Refusal(QString("policy-id: it would make a loop: %1 -> %2").arg(nameOf(from), loop.join(" -> ")),
                  "policy-id");
}

void compileBranch(PolicyType type, Dataset &data, const std::string &key, const Record *record)
{
    const std::vector<std::string> parts = keyParts(key);
    DiallingTables &tables = editDialling(data);
    std::shared_ptr<Branch> branch;
    if (record) {
        branch = std::make_shared<Branch>();
        branch->key = key;
        branch->name = key.substr(std::min(key.size(), parts[0].size() + 1));
        if (record->has("policy-type"))
            branch->next = {choiceOf<PolicyType>(tables::routeGuide(), *record, "policy-type"),
                            record->bytes("policy-id")};
        branch->script = scriptChoiceOf(*record);
        readCondition(type, *record, *branch);
        branch->doesMore =
            !(branch->script.script + branch->regionProfile + branch->translatedNumber + branch->carrierCode).empty();
        if (type == PolicyType::Percent)
            requireOwnShare(tables.policy(type, parts[0]), *branch, branch->range.value_or(std::pair(0, 0)));
        requireNoLoop(tables, {type, parts[0]}, branch->next);
    }
    Policy &policy = tables.policies[indexOf(type)].edit(parts[0]);
    if (type == PolicyType::Origin || type == PolicyType::Nxx)
        policy.byDigits.put(key, patternOf(parts[1]), branch);
    if (branch)
        policy.branches.edit(key) = branch;
    else
        policy.branches.erase(key);
    if (choosesByNumber(type))
        policy.index();
    if (policy.branches.empty())
        tables.policies[indexOf(type)].erase(parts[0]);
}

} // namespace

std::vector<CompiledTable> policyCompilers()
{
    const auto regionOf = [](const std::string &, const Record &record) { return record.bytes("region"); };
    std::vector<CompiledTable> compilers{
        {tables::regionProfile(), compileInto(&DiallingTables::regionProfiles, regionOf)}};
    for (const PolicyType type : enumerators<PolicyType>) {
        if (type != PolicyType::Route)
            compilers.push_back({tables::ofPolicyType(type), std::bind_front(compileBranch, type)});
    }
    return compilers;
}

} // namespace slcr
