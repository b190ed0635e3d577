#include "common/schema/refusal.h"
#include "engine/data/tables/compile_dialling.h"

namespace slcr {

namespace {

std::shared_ptr<const Deck> openDeck(Dataset &data, const QString &name)
{
    // One Deck for each file, so that the rate index knows it again after a reload.
    static std::mutex mutex;
    static std::map<const BulkFile *, std::weak_ptr<const Deck>> open;
    const auto file = data.bulkFiles().open(name);
    const std::scoped_lock lock(mutex);
    std::erase_if(open, [](const auto &entry) { return entry.second.expired(); });
    try {
        std::shared_ptr<const Deck> deck = open[file.get()].lock();
        if (!deck)
            open[file.get()] = deck = std::make_shared<const Deck>(file->bytes(), file);
        return deck;
    } catch (const std::runtime_error &error) {
        throw Refusal(QString("cannot use the file %1: %2").arg(name, error.what()));
    }
}

void giveToCarrier(Dataset &data, const DeckEntry &entry, const std::shared_ptr<const Deck> &deck)
{
    if (entry.carrier.empty())
        return;
    Carrier &carrier = data.editCarrier(entry.carrier);
    if (entry.ratingCategory.empty())
        carrier.deck = deck;
    else if (deck)
        carrier.decksByCategory.edit(entry.ratingCategory) = deck;
    else
        carrier.decksByCategory.erase(entry.ratingCategory);
}

} // namespace

void compileDeck(Dataset &data, const std::string &id, const Record *record)
{
    const std::shared_ptr<const Deck> deck = record ? openDeck(data, record->text("file")) : nullptr;
    if (const DeckEntry *old = data.snapshot().decks.find(id))
        giveToCarrier(data, *old, nullptr);
    if (!record) {
        data.snapshot().decks.erase(id);
        return;
    }
    const DeckEntry entry{deck, record->bytes("carrier"), record->bytes("rating-category")};
    giveToCarrier(data, entry, deck);
    data.snapshot().decks.edit(id) = entry;
}

void compileExchangeRate(Dataset &data, const std::string &id, const Record *record)
{
    const Currency currency = Currency::parse(id).value_or(Currency());
    if (!record) {
        data.snapshot().exchangeRates.erase(currency);
        return;
    }
    const double worth = record->value("rate").toDouble();
    if (worth <= 0)
        throw Refusal("rate: expected a number above 0", "rate");
    data.snapshot().exchangeRates.edit(currency) = worth;
}

void compilePrefixList(Dataset &data, const std::string &id, const Record *record)
{
    if (!record) {
        data.snapshot().prefixLists.erase(id);
        return;
    }
    PrefixList::Prefixes prefixes;
    for (const QString &prefix : record->list("prefixes"))
        prefixes.edit(Prefix::fromText(prefix.toStdString()));
    data.snapshot().prefixLists.edit(id).ofRecord = prefixes;
}

void compilePrefixEntry(Dataset &data, const std::string &key, const Record *record)
{
    const std::vector<std::string> parts = keyParts(key);
    auto &lists = data.snapshot().prefixLists;
    if (record)
        lists.edit(parts[0]).ofEntries.edit(Prefix::fromText(parts[1])) = record->bytes("value");
    else if (lists.find(parts[0]))
        lists.edit(parts[0]).ofEntries.erase(Prefix::fromText(parts[1]));
}

} // namespace slcr
