#include "engine/rates/views/deck_views.h"

#include "common/schema/qt_strings.h"
#include "engine/routing/route.h"

#include <QTime>

#include <unordered_map>

namespace slcr {

namespace {

QString shortTime(Timestamp time)
{
    return toQString(isoTime(time)).remove(".000000");
}

QString bandText(const TimeBand &band)
{
    QStringList parts;
    const auto addSet = [&](const char *name, std::uint32_t bits, unsigned first, unsigned last) {
        QStringList members;
        for (unsigned member = first; member <= last; ++member) {
            if (bits >> member & 1)
                members << QString::number(member);
        }
        if (members.size() <= last - first)
            parts << name + members.join(',');
    };
    addSet("months ", band.months, 1, 12);
    addSet("days ", band.daysOfMonth, 1, 31);
    addSet("weekdays ", band.weekdays, 0, 6);
    parts << "from " + QTime(0, 0).addSecs(static_cast<int>(band.startSecond)).toString();
    return parts.join(' ');
}

/// Decks repeat their names, so each is judged once.
class NameMatcher
{
public:
    explicit NameMatcher(const QString &words) : m_words(words.split(' ', Qt::SkipEmptyParts)) {}

    bool matches(std::string_view name)
    {
        if (m_words.isEmpty())
            return true;
        const auto [resolution, isNew] = m_resolutions.try_emplace(name);
        if (isNew) {
            const QString text = toQString(name);
            resolution->second = std::ranges::all_of(
                m_words, [&](const QString &word) { return text.contains(word, Qt::CaseInsensitive); });
        }
        return resolution->second;
    }

private:
    QStringList m_words;
    std::unordered_map<std::string_view, bool> m_resolutions;
};

/// The row that takes over from `row`, if a change is announced.
void addNextRate(const Deck &deck, Deck::Row row, const Pricer::Call &call, QJsonObject &json)
{
    const Timestamp until = deck.terms(row).until;
    const Deck::Row next = until == RateTerms::never ? Deck::noRow : deck.find(call.number, {until, call.time.call});
    if (until != RateTerms::never)
        json["next-effective"] = shortTime(until);
    if (next != Deck::noRow && !deck.isBlocked(next))
        json["next-rate"] = deck.rate(next, call.jurisdiction).toDouble();
}

QJsonObject offerJson(const Snapshot &data, const Carrier &carrier, const Pricer::Call &call)
{
    const Pricer pricer(data, call);
    const Deck *deck = carrier.deckFor(call.ratingCategory);
    const Deck::Row row = deck ? pricer.find(*deck) : Deck::noRow;
    if (row == Deck::noRow)
        return {};
    QJsonObject json = rateJson(*deck, row);
    if (!deck->isBlocked(row)) {
        json["rate"] = deck->rate(row, call.jurisdiction).toDouble();
        json["cost"] = costJson(pricer.costOf(*deck, row));
    }
    addNextRate(*deck, row, call, json);
    return json;
}

} // namespace

QJsonValue costJson(Money cost)
{
    return cost == noCost ? QJsonValue() : cost.toDouble();
}

QJsonObject rateJson(const Deck &deck, Deck::Row row)
{
    const RateTerms &terms = deck.terms(row);
    QJsonObject json{{"prefix", toQString(deck.prefix(row).toString())}};
    const auto addIf = [&](bool isWorthSaying, const char *key, const auto &makeValue) {
        if (isWorthSaying)
            json[key] = makeValue();
    };
    addIf(!deck.name(row).empty(), "name", [&] { return toQString(deck.name(row)); });
    addIf(terms.from != RateTerms::always, "effective", [&] { return shortTime(terms.from); });
    addIf(terms.until != RateTerms::never, "until", [&] { return shortTime(terms.until); });
    addIf(terms.band != TimeBand(), "band", [&] { return bandText(terms.band); });
    if (deck.isBlocked(row)) {
        json["blocked"] = true;
        return json;
    }
    using enum Jurisdiction;
    const Rates rates = deck.rates(row);
    const bool differ = std::ranges::count(rates, rates.front()) < std::ssize(rates);
    json["rate"] = rates[indexOf(InterArea)].toDouble();
    addIf(differ, "intrastate", [&] { return rates[indexOf(IntraArea)].toDouble(); });
    addIf(differ, "indeterminate", [&] { return rates[indexOf(Unknown)].toDouble(); });
    addIf(differ, "local", [&] { return rates[indexOf(Local)].toDouble(); });
    addIf(terms.connectFee != Money(), "connect-fee", [&] { return terms.connectFee.toDouble(); });
    json["currency"] = toQString(terms.currency.toString());
    json["increment"] = QString("%1/%2").arg(terms.firstSeconds).arg(terms.nextSeconds);
    return json;
}

std::vector<Deck::Row> ratesMatching(const Deck &deck, Prefix start, const QString &words)
{
    NameMatcher matcher(words);
    std::vector<Deck::Row> rows;
    for (Deck::Row row = deck.lowerBound(start); row < deck.size() && start.isPrefixOf(deck.prefix(row)); ++row) {
        if (matcher.matches(deck.name(row)))
            rows.push_back(row);
    }
    return rows;
}

std::vector<QJsonObject> destinationsNamed(const Snapshot &data, const QString &words)
{
    struct Destination {
        Prefix first;
        qint64 prefixes = 0;
    };
    std::map<std::string_view, Destination> best;
    data.decks.visit([&](const std::string &, const DeckEntry &entry) {
        std::map<std::string_view, Destination> own;
        for (const Deck::Row row : ratesMatching(*entry.deck, {}, words))
            ++own.try_emplace(entry.deck->name(row), Destination{entry.deck->prefix(row)}).first->second.prefixes;
        for (const auto &[name, destination] : own) {
            if (destination.prefixes > best[name].prefixes)
                best[name] = destination;
        }
        return true;
    });
    std::vector<QJsonObject> rows;
    rows.reserve(best.size());
    for (const auto &[name, destination] : best)
        rows.push_back({{"name", toQString(name)},
                        {"prefix", toQString(destination.first.toString())},
                        {"prefixes", destination.prefixes}});
    return rows;
}

QJsonArray carriersCompared(const Snapshot &data, const Tier *tier, std::string_view number, const Pricer::Call &call)
{
    const CarrierList listed = tier ? longestMatchIn(*tier, number).value_or(TierMatch()).list : CarrierList();
    std::vector<QJsonObject> rows;
    for (const auto &carrier : *data.carriers) {
        if (!carrier || !carrier->isDefined)
            continue;
        QJsonObject row;
        if (!tier || std::ranges::count(tier->deckCarriers, carrier->id) > 0)
            row = offerJson(data, *carrier, call);
        if (const auto place = std::ranges::find(listed.carriers, carrier->id); place != listed.carriers.end()) {
            row["listed"] = true;
            if (const Money cost = listed.costAt(static_cast<std::size_t>(place - listed.carriers.begin()));
                cost != noCost)
                row["cost"] = cost.toDouble();
        }
        if (!row.isEmpty()) {
            row["carrier"] = toQString(carrier->name);
            rows.push_back(row);
        }
    }
    std::ranges::sort(rows, {}, [](const QJsonObject &row) {
        return std::pair(row["cost"].toDouble(std::numeric_limits<double>::infinity()), row["carrier"].toString());
    });
    QJsonArray json;
    for (const QJsonObject &row : rows)
        json << row;
    return json;
}

} // namespace slcr
