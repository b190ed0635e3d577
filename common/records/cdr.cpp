#include "common/records/cdr.h"

#include "common/records/call_status.h"
#include "common/records/cdr_time_reader.h"
#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"

#include <QJsonArray>

#include <span>

namespace slcr {

namespace {

constexpr std::array<std::string_view Cdr::*, extendedCdrColumns> cdrMembers{
    &Cdr::received, &Cdr::queryTime,     &Cdr::callId,  &Cdr::status,       &Cdr::trunkGroup, &Cdr::tier,
    &Cdr::calling,  &Cdr::called,        &Cdr::lrn,     &Cdr::jurisdiction, &Cdr::carriers,   &Cdr::country,
    &Cdr::code,     &Cdr::skipped,       &Cdr::filters, &Cdr::version,      &Cdr::result,     &Cdr::source,
    &Cdr::customer, &Cdr::inheritedTier, &Cdr::costs,   &Cdr::skipReasons,  &Cdr::revision};

constexpr std::array secondVersionMembers{&Cdr::callType, &Cdr::destination, &Cdr::route,
                                          &Cdr::cause,    &Cdr::carrierCode, &Cdr::signalled};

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

/// Calls `take` with each column's number and text. Returns how many there are; none if a quote is left open.
/// This is not RowSplitter's work, for speed: slcr wrote the line, so there is nothing to trim or detect, and a search
/// takes millions of lines a second as views, with no copy and no list of cells. IndexedLine must split them alike.
template <typename Take>
std::size_t splitColumns(std::string_view line, Take take)
{
    std::size_t columns = 0;
    std::size_t start = 0;
    const auto endField = [&](std::size_t end) {
        take(columns++, line.substr(start, end - start));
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
    return isQuoted ? 0 : columns;
}

struct Ss7Key {
    std::string_view name;
    std::string_view Cdr::*member;
};

constexpr Ss7Key ss7ReceivedKeys[]{
    {"trunk-group", &Cdr::trunkGroup}, {"calling", &Cdr::calling}, {"called", &Cdr::called}, {"lrn", &Cdr::lrn}};
constexpr Ss7Key ss7ResponseKeys[]{{"result", &Cdr::result},
                                   {"tier", &Cdr::tier},
                                   {"jurisdiction", &Cdr::jurisdiction},
                                   {"carriers", &Cdr::carriers},
                                   {"country", &Cdr::country},
                                   {"code", &Cdr::code},
                                   {"skipped", &Cdr::skipped},
                                   {"filters", &Cdr::filters},
                                   {"lrn", &Cdr::lrn},
                                   {"call-type", &Cdr::callType},
                                   {"destination-id", &Cdr::destination},
                                   {"route", &Cdr::route},
                                   {"cause", &Cdr::cause},
                                   {"cic", &Cdr::carrierCode}};

void readSs7Pairs(Cdr &cdr, std::string_view data, std::span<const Ss7Key> keys)
{
    ascii::takeUntil(data, ' '); // the operation
    while (!data.empty()) {
        std::string_view pair = ascii::takeUntil(data, ' ');
        if (const auto key = std::ranges::find(keys, ascii::takeUntil(pair, '='), &Ss7Key::name); key != keys.end())
            cdr.*key->member = pair;
    }
}

std::string_view sipStatusFor(const Cdr &cdr)
{
    if (cdr.result.empty())
        return {};
    if (cdr.result == nameOf(Outcome::Routed))
        return "300";
    const int status = statusOfUnrouted(enumNamed<Outcome>(cdr.result).value_or(Outcome::NoRoute),
                                        static_cast<Cause>(ascii::toNumber<std::uint8_t>(cdr.cause).value_or(0)));
    // A Cdr only points to its text.
    for (const std::string_view text : {"403", "404", "410", "480", "482", "484"}) {
        if (ascii::toNumber<std::uint16_t>(text) == status)
            return text;
    }
    return "503";
}

std::optional<Cdr> parseSs7(std::string_view line)
{
    std::array<std::string_view, 6> fields;
    const std::size_t columns = splitColumns(line, [&](std::size_t column, std::string_view text) {
        if (column < fields.size())
            fields[column] = text;
    });
    const auto &[thread, received, transaction, receivedData, answered, responseData] = fields;
    Cdr cdr;
    cdr.received = received;
    cdr.callId = transaction;
    cdr.answered = answered;
    cdr.receivedData = withoutOuterQuotes(receivedData);
    cdr.responseData = withoutOuterQuotes(responseData);
    CdrTimeReader times;
    if (columns < fields.size() || cdr.receivedData.size() == receivedData.size() ||
        cdr.responseData.size() == responseData.size() || !times.read(received) || !times.read(answered))
        return std::nullopt;
    readSs7Pairs(cdr, cdr.receivedData, ss7ReceivedKeys);
    readSs7Pairs(cdr, cdr.responseData, ss7ResponseKeys);
    cdr.status = sipStatusFor(cdr);
    return cdr;
}

void addSs7Keys(QJsonObject &json, const Cdr &cdr)
{
    const auto timeOf = [](std::string_view text) { return CdrTimeReader().read(text).value_or(Timestamp()); };
    json.insert("query-time", std::chrono::duration<double>(timeOf(cdr.answered) - timeOf(cdr.received)).count());
    json.insert("protocol", "ss7");
    json.insert("received", toQString(cdr.receivedData));
    json.insert("response", toQString(cdr.responseData));
}

void addDialPlanKeys(QJsonObject &json, const Cdr &cdr)
{
    for (const auto &[key, text] : {std::pair{"call-type", cdr.callType},
                                    {"destination", cdr.destination},
                                    {"route", cdr.route},
                                    {"cic", cdr.carrierCode}}) {
        if (!text.empty())
            json.insert(key, toQString(text));
    }
    // The cause of an SS7 message that was refused is a word.
    if (const auto cause = ascii::toNumber<std::uint8_t>(cdr.cause))
        json.insert("cause", *cause);
}

} // namespace

std::optional<Cdr> Cdr::parse(std::string_view line)
{
    if (line.starts_with(ss7CdrPrefix))
        return parseSs7(line);
    Cdr cdr;
    const std::size_t columns = splitColumns(line, [&](std::size_t column, std::string_view text) {
        if (column < cdrMembers.size())
            cdr.*cdrMembers[column] = withoutOuterQuotes(text);
        else if (column - cdrMembers.size() < secondVersionMembers.size() && cdr.version != "1")
            cdr.*secondVersionMembers[column - cdrMembers.size()] = withoutOuterQuotes(text);
    });
    if (line.starts_with('"') || !hasCdrColumns(cdr, columns) || !cdr.time())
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
        {"result", hasOutcome(*this) ? toQString(nameOf(outcome())) : QString()},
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
    if (isSs7())
        addSs7Keys(json, *this);
    addDialPlanKeys(json, *this);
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
