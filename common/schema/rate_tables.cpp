#include "common/schema/choices.h"
#include "common/schema/tables.h"
#include "common/values/routing_choices.h"

namespace slcr::tables {

using enum FieldType;

// clang-format off

const Table &deck()
{
    static const Table table{"deck", "deck", QT_TRANSLATE_NOOP("Help", "Decks"),
        QT_TRANSLATE_NOOP("Help", "A price list: what a carrier charges, or what customers pay. Importing rates makes one."),
        TableHome::Journal, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Deck id. A carrier's own deck has the carrier's"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("carrier", CarrierName, QT_TRANSLATE_NOOP("Help", "Carrier that charges these rates; none for a sell deck"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Carrier")).belongsTo("carrier"),
        Field("ratingCategory", Name, QT_TRANSLATE_NOOP("Help", "Only rules with this rating category use the deck"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Rating category")),
        Field("rates", Integer, QT_TRANSLATE_NOOP("Help", "How many it holds, future ones included"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Rates")).between(0, anyCount),
        Field("currencies", CurrencyCode, QT_TRANSLATE_NOOP("Help", "Currencies of its rates"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Currencies")).list(),
        Field("source", Text, QT_TRANSLATE_NOOP("Help", "The file that last changed it"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Source")),
        Field("layout", Text, QT_TRANSLATE_NOOP("Help", "That file's layout, for the next one that it fits"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Layout")),
        Field("file", BulkFile, QT_TRANSLATE_NOOP("Help", "Where the engine keeps it, in the bulk directory"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Stored as")).required(),
    }};
    return table;
}

const Table &exchangeRate()
{
    static const Table table{"exchangeRate", "exchange-rate", QT_TRANSLATE_NOOP("Help", "Exchange rates"),
        QT_TRANSLATE_NOOP("Help", "What other currencies are worth in the home currency."),
        TableHome::TgCarFile, {
        Field("id", CurrencyCode, QT_TRANSLATE_NOOP("Help", "The other currency, such as EUR"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Currency")).identifying(),
        Field("rate", Decimal, QT_TRANSLATE_NOOP("Help", "What one unit of it is worth in the home currency"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Rate")).required(),
    }};
    return table;
}

const Table &prefixList()
{
    static const Table table{"prefixList", "prefix-list", QT_TRANSLATE_NOOP("Help", "Prefix lists"),
        QT_TRANSLATE_NOOP("Help", "A named set of numbers, by how they begin."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "List id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("name", Text, QT_TRANSLATE_NOOP("Help", "Description"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Name")),
        Field("prefixes", Prefix, QT_TRANSLATE_NOOP("Help", "Leading digits, with the country code"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Prefixes")).list(),
    }};
    return table;
}

const Table &rule()
{
    static const Table table{"lcrRule", "lcr-rule", QT_TRANSLATE_NOOP("Help", "LCR rules"),
        QT_TRANSLATE_NOOP("Help", "How a tier's carriers are chosen and ordered for some calls. The most specific rule applies."),
        TableHome::TgCarFile, {
        Field("id", Name, QT_TRANSLATE_NOOP("Help", "Rule id"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Id")).identifying(),
        Field("direction", Choice, QT_TRANSLATE_NOOP("Help", "Only calls of trunk groups with this direction"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Direction")).oneOf({"*any", "*out", "*in"}).byDefault("*any"),
        Field("tenant", Text, QT_TRANSLATE_NOOP("Help", "Only calls of trunk groups with this tenant"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Tenant")).byDefault("*any"),
        Field("category", Text, QT_TRANSLATE_NOOP("Help", "Only calls of trunk groups with this category"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Category")).byDefault("*any"),
        Field("account", Text, QT_TRANSLATE_NOOP("Help", "Only calls of this account or customer"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Account")).byDefault("*any"),
        Field("subject", Text, QT_TRANSLATE_NOOP("Help", "Only calls of this subject or calling number"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Subject")).byDefault("*any"),
        Field("destination", Name, QT_TRANSLATE_NOOP("Help", "Only calls to the numbers of this prefix list"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Destination")).refersTo("prefix-list"),
        Field("ratingCategory", Name, QT_TRANSLATE_NOOP("Help", "Price from the carriers' decks of this category, not their own"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Rating category")),
        Field("strategy", Choice, QT_TRANSLATE_NOOP("Help", "How to choose and order the carriers"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Strategy")).required()
            .oneOf(choicesOf<Strategy>()).withSynonym("*qos_with_threshold", spellingOf(Strategy::QosThreshold), 3),
        Field("parameters", Text, QT_TRANSLATE_NOOP("Help", "The strategy's carriers, bounds, metrics or shares"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Parameters")).refersTo("carrier"),
        Field("activationTime", Time, QT_TRANSLATE_NOOP("Help", "When the rule comes into force"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Active from")),
        Field("weight", Decimal, QT_TRANSLATE_NOOP("Help", "Of rules that are otherwise level, the heaviest applies"))
            .labelled(QT_TRANSLATE_NOOP("Help", "Weight")),
    }};
    return table;
}

// clang-format on

} // namespace slcr::tables
