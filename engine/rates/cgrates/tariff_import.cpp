#include "engine/rates/cgrates/tariff_import.h"

#include "common/values/route_list.h"
#include "engine/data/tables/uses.h"
#include "engine/rates/cgrates/profile_deck.h"

#include <QJsonArray>

namespace slcr {

namespace {

void putFromLine(Transaction &edits, const Table &table, const TariffRecord &made)
{
    try {
        edits.put(table, made.record);
    } catch (const Refusal &refusal) {
        refuseTariff(made.place, refusal.message());
    }
}

void requireFewEnoughRates(std::size_t total, const RatingProfile &last)
{
    constexpr std::size_t mostInAll = 400'000'000;
    if (total > mostInAll)
        refuseTariff(last.firstRow.place, QString("a tariff's decks may have at most %1 rates in all").arg(mostInAll));
}

QStringList unusedDestinations(const TariffDestinations &destinations, const TariffPlans &plans,
                               const std::vector<TariffRecord> &rules)
{
    constexpr qsizetype mostNamed = 20;
    QSet<QString> used{anyInTariff};
    for (const auto &[id, plan] : plans) {
        for (const PlanRate &rate : plan)
            used << rate.destination;
    }
    for (const TariffRecord &rule : rules)
        used << rule.record.text("destination");
    QStringList unused;
    for (const auto &[id, prefixes] : destinations) {
        if (!used.contains(id) && unused.size() <= mostNamed)
            unused << (unused.size() < mostNamed ? id : "and more");
    }
    return unused;
}

} // namespace

TariffImport::TariffImport(const Dataset &data, std::vector<SourceFile> files, QString tier, Currency currency,
                           const Progress &progress)
    : m_tier(std::move(tier))
{
    TariffFolder folder(std::move(files), progress, m_warnings);
    const TariffDestinations destinations = readDestinations(folder, m_warnings);
    const TariffPlans plans = readPlans(folder, destinations, m_warnings);
    const RatingProfiles profiles = readProfiles(folder, plans);
    m_rules = readRules(folder, m_tier, destinations, profiles, data.ids(tables::carrier()), m_warnings);
    if (const QStringList unused = folder.unreadFiles(); !unused.isEmpty())
        m_warnings.add("these files are not used: " + unused.join(", "));
    if (m_rules.empty())
        m_warnings.add("LcrRules.csv has no rules, so no profile is a supplier's");
    if (const QStringList unused = unusedDestinations(destinations, plans, m_rules); !unused.isEmpty())
        m_warnings.add("no plan or rule uses these destinations: " + unused.join(", "));
    addPrefixLists(destinations);

    for (std::size_t ownRates = 0; const auto &[key, profile] : profiles) {
        ownRates += ownRateCount(key, profiles, destinations);
        requireFewEnoughRates(ownRates, profile);
    }
    std::size_t allRates = 0;
    std::map<QString, qint64> linesByDeck;
    for (const auto &[key, profile] : profiles) {
        if (progress && !progress(m_decks.size(), profiles.size()))
            throw Refusal("cancelled");
        const Place &place = profile.firstRow.place;
        const Record identity = deckIdentity(key, profile.firstRow);
        if (const auto [other, isNew] = linesByDeck.try_emplace(identity.text("id"), place.line); !isNew)
            refuseTariff(
                place,
                QString("this profile and that of line %1 would both be deck %2").arg(other->second).arg(other->first));
        RateList rates = profileRates(key, profiles, destinations, currency, m_warnings);
        allRates += rates.rows.size();
        requireFewEnoughRates(allRates, profile);
        requireExchangeRates(data.snapshot(), rates);
        const StoredDeck stored = storeDeck(data, identity, buildDeck(std::move(rates)), mark());
        m_decks.push_back({place, stored.record});
        m_deckFiles.push_back(stored.file);
        m_suppliers += identity.list("carrier");
    }
    m_suppliers.removeDuplicates();
}

void TariffImport::addPrefixLists(const TariffDestinations &destinations)
{
    const Place place{"Destinations.csv"};
    for (const auto &[id, prefixes] : destinations) {
        if (id == anyInTariff)
            continue;
        if (std::ssize(prefixes) > maxListItems) {
            const QString fault = QString("%1 has more than a prefix list's %2 prefixes").arg(id).arg(maxListItems);
            for (const TariffRecord &rule : m_rules) {
                if (rule.record.text("destination") == id)
                    refuseTariff(rule.place, "DestinationId: " + fault);
            }
            m_warnings.add(place, fault + ", so it is only in the decks");
            continue;
        }
        QJsonArray texts;
        for (const Prefix prefix : prefixes)
            texts << toQString(prefix.toString());
        m_prefixLists.push_back({place, Record({{"id", id}, {"name", mark()}, {"prefixes", texts}})});
    }
}

Record TariffImport::deckIdentity(const ProfileKey &key, const TariffRow &row)
{
    const bool isOfSupplier = key.subject != anyInTariff && std::ranges::any_of(m_rules, [&](const TariffRecord &rule) {
                                  return rule.record.text("rating-category") == key.category;
                              });
    Record identity;
    QStringList parts{key.tenant, key.category, key.subject};
    if (isOfSupplier) {
        identity.set("carrier", row.value("Subject", tables::deck().field("carrier")));
        identity.set("rating-category", key.category);
        parts = {key.subject, key.category};
    } else if (key.direction != u"*out") {
        parts << key.direction;
    }
    const QString id = idPart(parts.join('.'));
    if (!isName(id.toStdString()))
        refuseTariff(row.place, QString("the deck's id would be longer than %1 characters").arg(maxNameLength));
    if (id != parts.join('.').remove('*'))
        m_warnings.add(row.place, "the profile has characters that an id cannot, so its deck is " + id);
    identity.set("id", id);
    return identity;
}

QJsonObject TariffImport::applyTo(Transaction &edits) const
{
    TariffWarnings warnings = m_warnings;
    for (const QString &supplier : m_suppliers) {
        if (!edits.data().contains(tables::carrier(), supplier))
            edits.add(tables::carrier(), Record({{"id", supplier}}));
        if (!edits.data().find(tables::carrier(), Record({{"id", supplier}})).value_or(Record()).has("host"))
            warnings.add(
                QString("carrier %1 has no host; give it one with change carrier id=%1 host=HOST").arg(supplier));
    }
    updateTier(edits);
    for (const TariffRecord &list : m_prefixLists)
        putOwn(edits, tables::prefixList(), list, "name", {"prefixes"});
    qint64 rates = 0;
    for (const TariffRecord &deck : m_decks) {
        putOwn(edits, tables::deck(), deck, "source", {"file", "carrier", "rating-category"});
        rates += deck.record.integer("rates");
    }
    for (const TariffRecord &rule : m_rules)
        putFromLine(edits, tables::rule(), rule);
    const qint64 removed = removeLeftovers(edits, warnings);
    return {{"tier", m_tier},
            {"suppliers", m_suppliers.size()},
            {"decks", static_cast<qint64>(m_decks.size())},
            {"rates", rates},
            {"prefix-lists", static_cast<qint64>(m_prefixLists.size())},
            {"rules", static_cast<qint64>(m_rules.size())},
            {"removed", removed},
            {"warnings", QJsonArray::fromStringList(warnings.lines())}};
}

void TariffImport::putOwn(Transaction &edits, const Table &table, const TariffRecord &made, FieldKey markKey,
                          std::initializer_list<FieldKey> contentKeys) const
{
    const std::optional<Record> existing = edits.data().find(table, made.record);
    if (!existing || existing->text(markKey) == mark()) {
        putFromLine(edits, table, made);
        return;
    }
    if (std::ranges::any_of(contentKeys, [&](FieldKey key) { return existing->value(key) != made.record.value(key); }))
        refuseTariff(made.place, QString("%1 exists already, and no import into tier %2 made it; delete it, or use "
                                         "another name in the tariff")
                                     .arg(table.describe(made.record), m_tier));
}

/// Carriers that the operator put in the tier stay. It must see the decks of the earlier import.
void TariffImport::updateTier(Transaction &edits) const
{
    const Record key({{"id", m_tier}});
    Record tier = edits.data().find(tables::tier(), key).value_or(key);
    QStringList carriers = tier.list("carriers");
    edits.data().scan(tables::deck(), {}, [&](const Record &deck) {
        if (deck.text("source") == mark() && !m_suppliers.contains(deck.text("carrier")))
            carriers.removeAll(deck.text("carrier"));
        return true;
    });
    tier.set("carriers", tables::tier().field("carriers").parse((carriers + m_suppliers).join(',')));
    edits.put(tables::tier(), tier);
}

qint64 TariffImport::removeLeftovers(Transaction &edits, TariffWarnings &warnings) const
{
    qint64 removed = 0;
    const auto sweep = [&](const Table &table, const std::vector<TariffRecord> &current, const auto &isOwn) {
        QSet<QString> kept;
        for (const TariffRecord &made : current)
            kept << made.record.text("id");
        const Dataset before = edits.data();
        before.scan(table, {}, [&](const Record &record) {
            if (!isOwn(record) || kept.contains(record.text("id")))
                return true;
            if (const Uses uses = usesOf(before, table, record.text("id"), 0, 1); uses.total > 0) {
                warnings.add(QString("%1 is no longer in the tariff, but stays because %2 uses it")
                                 .arg(table.describe(record), uses.listed.front().describe()));
            } else {
                edits.remove(table, record);
                ++removed;
            }
            return true;
        });
    };
    sweep(tables::rule(), m_rules, [&](const Record &rule) { return isTariffRuleId(rule.text("id"), m_tier); });
    sweep(tables::deck(), m_decks, [&](const Record &deck) { return deck.text("source") == mark(); });
    sweep(tables::prefixList(), m_prefixLists, [&](const Record &list) { return list.text("name") == mark(); });
    return removed;
}

} // namespace slcr
