#include "engine/rates/import/deck_record.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/routing/stages/pricing.h"

#include <QJsonArray>

#include <set>

namespace slcr {

StoredDeck storeDeck(const Dataset &data, Record identity, std::string_view bytes, const QString &source,
                     const QString &layout)
{
    const Deck deck(bytes, nullptr);
    if (deck.size() > RateList::maxRows)
        throw Refusal(QString("the deck would have %1 rates; the limit is %2").arg(deck.size()).arg(RateList::maxRows));
    std::set<std::string> currencies;
    for (const RateTerms &terms : deck.allTerms())
        currencies.insert(terms.currency.toString());

    StoredDeck stored{std::move(identity), data.bulkFiles().store(bytes, "deck")};
    stored.record.set("file", stored.file->name());
    stored.record.set("rates", static_cast<qint64>(deck.size()));
    stored.record.set("currencies", QJsonArray::fromStringList(toQStringList(currencies)));
    stored.record.set("source", source);
    if (!layout.isEmpty())
        stored.record.set("layout", layout);
    return stored;
}

void requireExchangeRates(const Snapshot &data, const RateList &rates)
{
    for (const RateTerms &terms : rates.terms()) {
        if (exchanged(data, {}, terms.currency) == noCost) {
            throw Refusal(
                QString("the rates are in %1, which has no exchange rate; say what one %1 is worth in %2 with "
                        "add exchange-rate id=%1 rate=NUMBER")
                    .arg(toQString(terms.currency.toString()), toQString(data.settings.currency.toString())),
                "currency");
        }
    }
}

} // namespace slcr
