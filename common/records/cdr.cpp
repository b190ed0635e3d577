#include "common/records/cdr.h"

#include "common/records/cdr_time_reader.h"
#include "common/schema/spelling.h"
#include "common/values/ascii.h"

#include <QJsonArray>

namespace slcr {

namespace {

constexpr std::array<std::string_view Cdr::*, extendedCdrColumns> cdrMembers{
    &Cdr::received, &Cdr::queryTime,     &Cdr::callId,  &Cdr::status,       &Cdr::trunkGroup, &Cdr::tier,
    &Cdr::calling,  &Cdr::called,        &Cdr::lrn,     &Cdr::jurisdiction, &Cdr::carriers,   &Cdr::country,
    &Cdr::code,     &Cdr::skipped,       &Cdr::filters, &Cdr::version,      &Cdr::result,     &Cdr::source,
    &Cdr::customer, &Cdr::inheritedTier, &Cdr::costs,   &Cdr::skipReasons,  &Cdr::revision};

QString wireTextOf(std::string_view field)
{
    return toQString(field).replace("\"\"", "\"");
}

QJsonValue numberOrNull(std::string_view field)
{
    bool isNumber = false;
    const double value = toQString(field).toDouble(&isNumber);
    return isNumber && qIsFinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonArray namesIn(std::string_view list)
{
    return QJsonArray::fromStringList(toQString(list).split(',', Qt::SkipEmptyParts));
}

} // namespace

std::optional<Cdr> Cdr::parse(std::string_view line)
{
    Cdr cdr;
    std::size_t columns = 0;
    std::size_t start = 0;
    const auto endField = [&](std::size_t end) {
        if (columns < cdrMembers.size())
            cdr.*cdrMembers[columns] = withoutOuterQuotes(line.substr(start, end - start));
        ++columns;
        start = end + 1;
    };
    bool isQuoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '"')
            isQuoted = !isQuoted;
        else if (line[i] == ',' && !isQuoted)
            endField(i);
    }
    endField(line.size());
    if (isQuoted || line.starts_with('"') || !hasCdrColumns(cdr, columns) || !cdr.time())
        return std::nullopt;
    return cdr;
}

std::optional<Timestamp> Cdr::time() const
{
    return CdrTimeReader().read(received);
}

Outcome Cdr::outcome() const
{
    return outcomeOf(*this);
}

std::string_view Cdr::field(CdrColumn column) const
{
    return this->*cdrMembers[static_cast<std::size_t>(column)];
}

bool Cdr::listHas(CdrColumn column, std::string_view item) const
{
    for (std::string_view rest = field(column); !rest.empty();) {
        if (ascii::takeUntil(rest, ',') == item)
            return true;
    }
    return false;
}

QJsonObject Cdr::toJson() const
{
    QJsonObject json{
        {"time", toQString(received)},
        {"query-time", numberOrNull(queryTime)},
        {"call-id", wireTextOf(callId)},
        {"status", numberOrNull(status)},
        {"result", toQString(nameOf(outcome()))},
        {"trunk-group", wireTextOf(trunkGroup)},
        {"tier", toQString(tier)},
        {"calling", toQString(calling)},
        {"called", toQString(called)},
        {"lrn", toQString(lrn)},
        {"jurisdiction", toQString(jurisdiction)},
        {"carriers", namesIn(carriers)},
        {"country", toQString(country)},
        {"code", toQString(code)},
        {"skipped", namesIn(skipped)},
        {"filters", numberOrNull(filters)},
    };
    if (version.empty())
        return json;

    // One for each carrier: a lone carrier without a cost leaves the field as empty as no carrier does.
    QJsonArray costValues;
    std::string_view rest = costs;
    for (qsizetype left = json.value("carriers").toArray().size(); left > 0; --left)
        costValues << numberOrNull(ascii::takeUntil(rest, ','));
    json.insert("source", toQString(source));
    json.insert("customer", toQString(customer));
    json.insert("inherited-tier", toQString(inheritedTier));
    json.insert("costs", costValues);
    json.insert("skip-reasons", namesIn(skipReasons));
    json.insert("revision", numberOrNull(revision));
    return json;
}

} // namespace slcr
