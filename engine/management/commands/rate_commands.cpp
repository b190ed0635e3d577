#include "common/schema/choices.h"
#include "engine/management/commands/arguments.h"
#include "engine/management/commands/deck_choice.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/paging.h"
#include "engine/management/commands/quality_commands.h"
#include "engine/management/session.h"
#include "engine/rates/views/deck_views.h"
#include "engine/rates/views/merged_table.h"

namespace slcr {

namespace {

Pricer::Call pricedCall(const Record &arguments)
{
    const Timestamp time = timeIn(arguments, "at").value_or(currentTime());
    return {{}, choiceNamed<Jurisdiction>(arguments.text("jurisdiction")), {time, time}};
}

const Tier &tierNamed(const Dataset &data, const Record &arguments, FieldKey key)
{
    const Tier *tier = data.snapshot().tiers.find(arguments.bytes(key));
    if (!tier)
        throw noSuchRecord(data, tables::tier(), key.toString(), arguments.text(key));
    return *tier;
}

Result showRates(const Call &call)
{
    const DeckChoice choice(call.session.data(), call.arguments);
    if (!choice.deck)
        throw Refusal(QString("there is no deck %1; use import rates").arg(choice.identity.text("id")));
    return Work([deck = choice.deck, arguments = call.arguments, paging = Paging(call)](const Progress &) {
        return paging.replyFrom(
            ratesMatching(*deck, Prefix::fromText(arguments.bytes("prefix")), arguments.text("search")),
            [&](Deck::Row row) { return rateJson(*deck, row); });
    });
}

Result findPrefixes(const Call &call)
{
    return Work(
        [data = call.session.data(), words = call.arguments.text("name"), paging = Paging(call)](const Progress &) {
            return paging.replyFrom(destinationsNamed(data.snapshot(), words), std::identity());
        });
}

Result compareCarriers(const Call &call)
{
    const Dataset &data = call.session.data();
    const Record &arguments = call.arguments;
    const Digits number = numberIn(arguments, data.snapshot());
    const std::string category = arguments.bytes("rating-category");
    Pricer::Call priced = pricedCall(arguments);
    priced.number = Prefix(number.view());
    priced.ratingCategory = category;
    const Tier *tier = arguments.has("tier") ? &tierNamed(data, arguments, "tier") : nullptr;
    if (tier)
        priced.seconds = tier->callSeconds;
    const QJsonArray rows =
        withLiveQuality(carriersCompared(data.snapshot(), tier, number.view(), priced), call.engine.quality, number);
    return Reply{{"rows", rows},
                 {"total", rows.size()},
                 {"number", toQString(number.view())},
                 {"currency", toQString(data.snapshot().settings.currency.toString())}};
}

Result exportTier(const Call &call)
{
    tierNamed(call.session.data(), call.arguments, "id");
    return TwoPartWork([data = call.session.data(), arguments = call.arguments,
                        file = call.session.files().makeScratchFile()](const Progress &progress) -> Conclusion {
        const std::string category = arguments.bytes("rating-category");
        Pricer::Call priced = pricedCall(arguments);
        priced.ratingCategory = category;
        const MergedTable table(data.snapshot(), tierNamed(data, arguments, "id"), priced);
        const auto write = [&](std::string_view bytes) { file->append(bytes); };
        const QString format = arguments.has("format") ? arguments.text("format") : arguments.text("file").right(3);
        const std::size_t prefixes =
            format.compare(u"xml", Qt::CaseInsensitive) == 0
                ? table.writeTierFile(arguments.has("as") ? arguments.bytes("as") : arguments.bytes("id"), write,
                                      progress)
                : table.writeCsv(write, progress);
        return [file, prefixes](const Call &finishing) {
            finishing.session.files().offerDownload(file);
            return Reply{{"prefixes", static_cast<qint64>(prefixes)}, {"size", file->size()}};
        };
    });
}

} // namespace

Handler handlerOf(RateCommand command)
{
    switch (command) {
    case RateCommand::Show:
        return showRates;
    case RateCommand::FindPrefixes:
        return findPrefixes;
    case RateCommand::CompareCarriers:
        return compareCarriers;
    case RateCommand::ExportTier:
        return exportTier;
    }
    return nullptr;
}

} // namespace slcr
