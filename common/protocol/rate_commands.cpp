#include "common/protocol/declaring.h"
#include "common/schema/choices.h"
#include "common/values/call_terms.h"
#include "common/values/notation_choices.h"

namespace slcr::declaring {

std::vector<Command> rateCommands()
{
    using enum FieldType;
    using enum Effect;
    using enum Role;
    // clang-format off
    const Field ratingCategory("ratingCategory", Name, "The carrier's deck of this category, and not its own");
    const Fields whichDeck{
        Field("carrier", CarrierName, "Carrier that charges the rates").refersTo("carrier"), ratingCategory,
        Field("customer", Name, "Or a customer that pays them, whose sell deck this is or becomes").refersTo("customer"),
        Field("deck", Name, "Or a deck by its id").refersTo("deck")};
    const Fields reading{
        Field("file", Upload, "CSV file or xlsx workbook, on the console's host").required(),
        Field("columns", Text, "Each column's role in order, such as name,prefix,rate; see the page on decks"),
        Field("country", Text, "Country code to put before every prefix; none if the prefixes are whole"),
        Field("sheet", Text, "Name or number of the workbook's sheet"),
        Field("currency", CurrencyCode, "Currency of the rates, if the file names none"),
        Field("dateOrder", Choice, "How to read a date such as 3/4/27").oneOf(choicesOf<DateOrder>()),
        Field("timeZone", Text, "Zone of the file's dates, such as Europe/Paris, if not UTC"),
        Field("decimal", Choice, "The decimal sign, where 1,234 could be either").oneOf(choicesOf({DecimalMark::Point, DecimalMark::Comma})),
        Field("allowZero", Boolean, "Take a column of zero rates as meant")};
    const Field jurisdiction = Field("jurisdiction", Choice, "Whose rates").oneOf(choicesOf<Jurisdiction>()).byDefault("inter-area");
    const Field at = Field("at", Time, "The rates in force at this time; by default now");

    return {
        {RateImportCommand::Import, "import", "rates", Operator, Edits, "Read a price list into a deck.",
         whichDeck + reading + Fields{
             Field("effective", Time, "No rate takes effect before this"),
             Field("mode", Choice, "With replace, prefixes that the file lacks are withdrawn").oneOf({"merge", "replace"}).byDefault("merge"),
             dryRun(),
             Field("examples", Integer, "Most examples to give of each kind of change").between(0, 10'000).byDefault("0"),
             Field("replay", Time, "Also route the calls recorded since this time, such as -24h, on the old and the new rates")},
         {"line", "reason"}, nullptr,
         {"deck", "columns", "read", "kept", "refused", "appears", "vanishes", "rises", "falls", "unchanged", "rates", "effect"}},
        {RateImportCommand::Preview, "preview", "rates", Operator, Reads, "Give the first rows of a price list, and what is made of its columns.",
         whichDeck + reading, {"line", "cells"}},
        {TariffCommand::Import, "import", "tariff", Operator, Edits, "Read a CGRateS tariff folder into decks, prefix lists, rules and a tier.",
         {Field("folder", UploadFolder, "The folder of CSV files, on the console's host").required(),
          Field("tier", Name, "Tier that is to have the suppliers as its carriers").byDefault("CGRATES"),
          Field("currency", CurrencyCode, "Currency of the rates, if not the home currency"), dryRun()},
         {}, nullptr, {"tier", "suppliers", "decks", "rates", "prefix-lists", "rules", "changed", "removed"}},
        {RateCommand::Show, "show", "rates", Viewer, Reads, "List a deck's rates, future ones included.",
         whichDeck + Fields{Field("prefix", Prefix, "Only prefixes that begin like this"),
                            Field("search", Text, "Only rates with this text in their name")} + paging(),
         {"prefix", "name", "rate", "intrastate", "indeterminate", "local", "currency", "increment", "connect-fee", "blocked", "effective", "until", "band"}},
        {RateCommand::FindPrefixes, "find", "prefixes", Viewer, Reads, "List the destinations whose names, in any deck, hold some words.",
         Fields{Field("name", Text, "The words, such as germany mobile").required()} + paging(), {"name", "prefix", "prefixes"}},
        {RateCommand::CompareCarriers, "compare", "carriers", Viewer, Reads, "List each carrier's price and live quality for a number, cheapest first.",
         {Field("number", Text, "The number, or its first digits with the country code").required(),
          Field("tier", Name, "Only this tier's carriers").refersTo("tier"), ratingCategory, jurisdiction, at},
         {"carrier", "prefix", "name", "cost", "rate", "currency", "increment", "connect-fee", "blocked", "next-rate", "next-effective",
          "calls", "asr", "pdd", "acd", "tcd", "acc", "tcc", "reachable"}},
        {RateCommand::ExportTier, "export", "tier", Viewer, Reads, "Write a tier's merged table: for each prefix, the carriers and costs that a call gets.",
         {Field("id", Name, "Tier id").required().refersTo("tier"),
          Field("file", Download, "File to write, on the console's host").required(),
          Field("format", Choice, "CSV or a tier file; by default as the file's name ends").oneOf({"csv", "xml"}),
          Field("as", Name, "Id of the tier in a tier file, if not the same"), ratingCategory, jurisdiction, at}},
    };
    // clang-format on
}

} // namespace slcr::declaring
