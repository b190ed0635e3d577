#include "engine/management/cdr_selection.h"
#include "engine/management/commands/arguments.h"
#include "engine/management/commands/deck_choice.h"
#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/editing.h"
#include "engine/management/commands/what_if.h"
#include "engine/management/session.h"
#include "engine/rates/import/deck_merge.h"
#include "engine/rates/import/deck_reader.h"
#include "engine/rates/import/deck_record.h"
#include "engine/rates/views/deck_changes.h"

#include <QJsonArray>

namespace slcr {

namespace {

constexpr std::size_t mostRefusedRowsListed = 100'000;

DeckOptions deckOptions(const Dataset &data, const Record &arguments, const DeckChoice &choice)
{
    return {arguments, choice.existing.value_or(Record()).text("layout"), data.snapshot().settings.currency};
}

Reply readingReply(const DeckReading &reading)
{
    QJsonArray rows;
    for (std::size_t i = 0; i < std::min(reading.refused.size(), mostRefusedRowsListed); ++i)
        rows << QJsonObject{{"line", reading.refused[i].line}, {"reason", reading.refused[i].reason}};
    return {{"read", reading.read},
            {"kept", reading.read - std::ssize(reading.refused)},
            {"refused", static_cast<qint64>(reading.refused.size())},
            {"rows", rows},
            {"columns", reading.columns.join(',')},
            {"warnings", QJsonArray::fromStringList(reading.warnings)}};
}

/// All of an import but its commit, which is done on copies and so can run on any thread.
class RateImport
{
public:
    explicit RateImport(const Call &call)
        : m_upload(call.session.files().takeUpload(call.arguments.text("file"))),
          m_arguments(call.arguments),
          m_data(call.session.data()),
          m_choice(m_data, m_arguments),
          m_cdrs(m_arguments.has("replay") ? &cdrSearchOf(call) : nullptr)
    {}

    Conclusion run(const Progress &progress) const
    {
        DeckReading reading = readDeck(m_upload.source, deckOptions(m_data, m_arguments, m_choice), progress);
        requireExchangeRates(m_data.snapshot(), reading.rates);
        Reply reply = readingReply(reading);

        const MergeOptions options{m_now, timeIn(m_arguments, "effective"), m_arguments.text("mode") == u"replace"};
        const Timestamp settled = lastStartOf(reading.rates, options);
        const std::string bytes = buildDeck(mergedRates(m_choice.deck.get(), std::move(reading.rates), options));
        const Deck deck(bytes, nullptr);
        const QJsonObject changes = deckChanges(m_data.snapshot(), {m_choice.deck.get(), m_now}, {&deck, settled},
                                                static_cast<std::size_t>(m_arguments.integer("examples")));
        reply = overlaid(reply, changes);
        reply["deck"] = m_choice.identity.value("id");
        reply["rates"] = static_cast<qint64>(deck.size());
        const bool isDryRun = m_arguments.flag("dry-run");
        if (isDryRun)
            reply["dry-run"] = true;
        if (isDryRun && !m_cdrs)
            return [reply](const Call &) { return reply; };

        const StoredDeck stored = storeDeck(m_data, m_choice.identity, bytes, m_upload.source.name, reading.layout);
        if (m_cdrs)
            reply["effect"] = effectOf(stored.record, settled, progress);
        return [reply, stored, isDryRun, before = m_choice.existing](const Call &call) {
            if (isDryRun)
                return reply;
            const Reply outcome = edit(call, [&](Transaction &edits) {
                if (edits.data().find(tables::deck(), stored.record) != before)
                    throw StaleEdit("the import is stale: someone else changed the deck while the file was read");
                adopt(edits, call.arguments, stored.record);
            });
            return overlaid(reply, outcome);
        };
    }

private:
    static void adopt(Transaction &edits, const Record &arguments, const Record &deck)
    {
        edits.put(tables::deck(), deck);
        if (arguments.has("customer"))
            edits.change(tables::customer(),
                         Record({{"id", arguments.value("customer")}, {"sell-deck", deck.value("id")}}));
    }

    QJsonObject effectOf(const Record &deck, Timestamp settled, const Progress &progress) const
    {
        constexpr qsizetype examples = 10;
        Transaction pending(m_data);
        adopt(pending, m_arguments, deck);
        const CdrFilter filter({{"from", m_arguments.text("replay")}}, m_now, {});
        WhatIf whatIf({m_data.snapshot(), m_now}, {pending.data().snapshot(), settled}, examples);
        m_cdrs->forEach(filter, [&](const Cdr &cdr) { whatIf.replay(cdr); }, progress);
        return whatIf.report();
    }

    Upload m_upload;
    Record m_arguments;
    Dataset m_data;
    DeckChoice m_choice;
    CdrSource *m_cdrs;
    Timestamp m_now = currentTime();
};

Result previewRates(const Call &call)
{
    const Upload upload = call.session.files().takeUpload(call.arguments.text("file"));
    const Dataset &data = call.session.data();
    return Work([upload, options = deckOptions(data, call.arguments, DeckChoice(data, call.arguments))](
                    const Progress &) { return previewDeck(upload.source, options); });
}

Result importRates(const Call &call)
{
    return TwoPartWork([import = RateImport(call)](const Progress &progress) { return import.run(progress); });
}

} // namespace

Handler handlerOf(RateImportCommand command)
{
    switch (command) {
    case RateImportCommand::Import:
        return importRates;
    case RateImportCommand::Preview:
        return previewRates;
    }
    return nullptr;
}

} // namespace slcr
