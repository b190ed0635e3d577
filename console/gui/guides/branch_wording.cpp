#include "console/gui/guides/branch_wording.h"

#include "common/schema/dialling_tables.h"

#include <QLocale>

#include <bitset>

namespace slcr {

namespace {

bool runsAllDay(const Record &branch)
{
    return branch.text("start-time") == branch.text("stop-time") ||
           (branch.text("start-time") == u"00:00" && branch.text("stop-time") >= u"23:59");
}

bool coversTheWeek(const QList<QJsonObject> &branches)
{
    constexpr int day = 24 * 60;
    constexpr int week = 7 * day;
    const auto minuteOf = [](const QString &time) { return time.left(2).toInt() * 60 + time.mid(3, 2).toInt(); };
    // The hours of different zones do not add up.
    std::map<QString, std::bitset<week>> byZone;
    for (const QJsonObject &values : branches) {
        const Record branch(values);
        if (branch.text("doy") != u"any")
            continue;
        std::bitset<week> &covered = byZone[branch.text("time-zone")];
        const int first = tables::weekdayIn(branch, "start-dow");
        const int last = tables::weekdayIn(branch, "stop-dow");
        const int days = first < 0 ? 7 : ((last < 0 ? first : last) - first + 7) % 7 + 1;
        const int start = minuteOf(branch.text("start-time"));
        const int stop = branch.text("stop-time") >= u"23:59" ? day : minuteOf(branch.text("stop-time"));
        for (int step = 0; step < days; ++step) {
            for (int minute = start; minute < (stop > start ? stop : stop + day); ++minute)
                covered.set(static_cast<std::size_t>(((std::max(first, 0) + step) * day + minute) % week));
        }
    }
    return std::ranges::any_of(byZone, [](const auto &zone) { return zone.second.all(); });
}

} // namespace

bool BranchWording::isDefault(const Table &table, const QJsonObject &branch)
{
    const Record record(branch);
    const auto isOpen = [&](const Field *field) {
        return field == &table.idField() ||
               record.text(*field).compare(valueText(field->defaultValue()), Qt::CaseInsensitive) == 0;
    };
    return std::ranges::all_of(table.keyFields(), isOpen) && (&table != &tables::timePolicy() || runsAllDay(record));
}

QString BranchWording::hours(const Record &branch)
{
    const auto dayName = [](int weekday) { return QLocale().dayName(weekday == 0 ? 7 : weekday); };
    QStringList parts;
    if (const QString date = branch.text("doy"); date != u"any")
        parts << tr("On %1 %2").arg(date.right(2).toInt()).arg(QLocale().monthName(date.left(2).toInt()));
    const int first = tables::weekdayIn(branch, "start-dow");
    const int last = tables::weekdayIn(branch, "stop-dow");
    if (first >= 0)
        parts << (last < 0 || last == first ? tr("On %1").arg(dayName(first))
                                            : tr("%1 to %2").arg(dayName(first), dayName(last)));
    if (!runsAllDay(branch))
        parts << branch.text("start-time") + "–" + branch.text("stop-time");
    return parts.join(", ") + (branch.has("time-zone") ? " (" + branch.text("time-zone") + ')' : QString());
}

QString BranchWording::condition(const Table &table, const QJsonObject &branch)
{
    const Record record(branch);
    const QString value = record.text(*table.keyFields().back());
    if (&table == &tables::routeGuide())
        return tr("Every call");
    if (isDefault(table, branch))
        return tr("Otherwise");
    if (&table == &tables::timePolicy())
        return hours(record);
    if (&table == &tables::percentPolicy()) {
        const qint64 last = record.integer("end-range");
        return tr("%1% of calls (%2–%3)").arg(last - value.toInt() + 1).arg(value).arg(last);
    }
    if (&table == &tables::serverPolicy()) {
        return value == u"default" ? tr("Asked by %1").arg(record.text("server"))
                                   : tr("Asked by %1, circuit code %2").arg(record.text("server"), value);
    }
    if (&table == &tables::prefixPolicy()) {
        const QHash<QString, QString> prefixes{
            {"none", tr("Dialled with no prefix")},      {"national", tr("Dialled with %1").arg("1+")},
            {"intl", tr("Dialled with %1").arg("011+")}, {"operator", tr("Dialled with %1").arg("0+")},
            {"cut-thru", tr("A carrier code alone")},    {"intl-operator", tr("Dialled with %1").arg("01+")},
            {"toll-free", tr("A toll-free number")}};
        return prefixes.value(value, value);
    }
    const QHash<const Table *, QString> sentences{
        {&tables::originPolicy(), tr("Caller begins with %1")},  {&tables::linePolicy(), tr("OLI is %1")},
        {&tables::nxxPolicy(), tr("Number begins with %1")},     {&tables::popPolicy(), tr("From POP %1")},
        {&tables::regionPolicy(), tr("From region %1")},         {&tables::callTypePolicy(), tr("Call type is %1")},
        {&tables::circuitCodePolicy(), tr("Circuit code is %1")}};
    return sentences.value(&table, "%1").arg(value);
}

QString BranchWording::percentGap(const QList<QJsonObject> &branches)
{
    constexpr qint64 whole = 100;
    std::map<qint64, qint64> shares{{whole + 1, whole + 1}};
    for (const QJsonObject &branch : branches)
        shares[branch["begin-range"].toInteger()] = branch["end-range"].toInteger();
    QStringList gaps;
    qint64 next = 1;
    for (const auto &[first, last] : shares) {
        if (first > next)
            gaps << (first == next + 1 ? QString::number(next) : QString("%1–%2").arg(next).arg(first - 1));
        next = last + 1;
    }
    return gaps.isEmpty() ? QString() : tr("No branch for %1").arg(gaps.join(", "));
}

QString BranchWording::gap(const Table &table, const QList<QJsonObject> &branches)
{
    if (&table == &tables::percentPolicy())
        return percentGap(branches);
    if (std::ranges::any_of(branches, [&](const QJsonObject &branch) { return isDefault(table, branch); }))
        return {};
    return &table == &tables::timePolicy() && coversTheWeek(branches) ? QString() : tr("No default");
}

QStringList BranchWording::translation(const QJsonObject &branch)
{
    QStringList parts;
    if (branch.contains("translated-dn"))
        parts << tr("Becomes %1").arg(branch["translated-dn"].toString());
    if (branch.contains("carrier-id"))
        parts << tr("Carrier %1").arg(branch["carrier-id"].toString());
    return parts;
}

QStringList BranchWording::leaves(const QJsonObject &route)
{
    const Record record(route);
    if (record.has("tier"))
        return {tr("Tier %1").arg(record.text("tier"))};
    QStringList leaves = record.list("carriers");
    for (const Field &field : tables::route().fields) {
        if (field.references == u"trunk-group" && record.has(field))
            leaves << tr("Trunk group %1").arg(record.text(field));
    }
    return leaves;
}

} // namespace slcr
