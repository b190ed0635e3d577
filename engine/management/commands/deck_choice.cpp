#include "engine/management/commands/deck_choice.h"

#include "engine/data/journal/transaction.h"

namespace slcr {

namespace {

Record namedRecord(const Dataset &data, const Table &table, const QString &id)
{
    const auto record = data.find(table, Record({{"id", id}}));
    if (!record) {
        throw Refusal(noSuchRecord(data, table, table.noun, id).message() +
                          QString(". If it is new, add and commit the %1 first").arg(table.noun),
                      table.noun);
    }
    return *record;
}

Record deckIdentity(const Dataset &data, const Record &arguments)
{
    if (arguments.has("carrier") + arguments.has("customer") + arguments.has("deck") != 1)
        throw Refusal("give one of carrier, customer and deck", "carrier");
    if (arguments.has("rating-category") && !arguments.has("carrier"))
        throw Refusal("rating-category goes with carrier", "rating-category");
    if (arguments.has("deck"))
        return Record({{"id", arguments.value("deck")}});
    if (arguments.has("customer")) {
        const Record customer = namedRecord(data, tables::customer(), arguments.text("customer"));
        return Record({{"id", customer.has("sell-deck") ? customer.text("sell-deck") : customer.text("id") + ".sell"}});
    }
    QStringList parts{namedRecord(data, tables::carrier(), arguments.text("carrier")).text("id")};
    Record identity({{"carrier", parts.first()}});
    identity.set("rating-category", arguments.value("rating-category"));
    identity.set("id", (parts + arguments.list("rating-category")).join('.'));
    return identity;
}

} // namespace

DeckChoice::DeckChoice(const Dataset &data, const Record &arguments)
    : identity(deckIdentity(data, arguments)), existing(data.find(tables::deck(), identity))
{
    tables::deck().field("id").parse(identity.text("id"));
    if (!existing)
        return;
    for (const FieldKey key : {FieldKey("carrier"), FieldKey("rating-category")}) {
        if (arguments.has("deck"))
            identity.set(key, existing->value(key));
        else if (existing->value(key) != identity.value(key))
            throw Refusal(QString("deck %1 exists already, with another %2; name it with deck= if it is meant")
                              .arg(identity.text("id"), key.toString()));
    }
    deck = data.snapshot().decks.find(identity.bytes("id"))->deck;
}

} // namespace slcr
