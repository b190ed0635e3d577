#include "engine/data/journal/replay.h"

namespace slcr {

namespace {

/// Whether `later` sets every field that `earlier` does.
bool overrides(const Change &later, const Change &earlier)
{
    const auto touches = [](const Change &change, const Field &field) {
        return !change.before || !change.after || change.before->value(field) != change.after->value(field);
    };
    return std::ranges::all_of(earlier.table->fields, [&](const Field &field) {
        return field.isKey || !touches(earlier, field) || touches(later, field);
    });
}

void applyFitted(const Change &change, Dataset &data)
{
    const Change fitted = change.fittedTo(data);
    const bool dropsTier = fitted.before && !fitted.after && change.table == &tables::tier();
    if (dropsTier && data.count(tables::routeCode(), Record({{"tier", change.key().value("id")}})) > 0)
        throw Refusal(change.describe() + " has route codes now");
    if (fitted.before != fitted.after)
        fitted.applyTo(data);
}

} // namespace

Replay replayJournal(const Journal &journal, DataFiles &files)
{
    Dataset &data = files.data;
    Replay replay;
    std::multimap<QString, Conflict> byRecord;
    // No file can be at odds with these, and applying each in turn would open every deck that there has ever been.
    std::map<QString, JournalEntry> latestOfJournalOnly;
    const auto isIncluded = [&](Revision revision, const Table &table) {
        const bool isInFiles = revision <= files.includedRevision && files.hasFileFor(table);
        replay.unsaved += isInFiles ? 1 : 0;
        return isInFiles;
    };
    const auto apply = [&](const JournalEntry &entry) {
        if (!entry.change.belongsInFiles()) {
            latestOfJournalOnly[entry.change.describe()] = entry;
            return;
        }
        try {
            applyFitted(entry.change, data);
        } catch (const Refusal &refusal) {
            byRecord.emplace(entry.change.describe(), Conflict{entry, refusal.message()});
            return;
        }
        ++replay.unsaved;
        for (auto [earlier, end] = byRecord.equal_range(entry.change.describe()); earlier != end;) {
            const bool isOvertaken = overrides(entry.change, earlier->second.entry.change);
            if (isOvertaken)
                replay.overtaken.push_back(earlier->second.entry);
            earlier = isOvertaken ? byRecord.erase(earlier) : std::next(earlier);
        }
    };
    journal.visitPending(apply, isIncluded);
    for (const auto &[record, entry] : latestOfJournalOnly) {
        try {
            entry.change.applyTo(data);
        } catch (const Refusal &refusal) {
            replay.conflicts.push_back({entry, record + ": " + refusal.message()});
        }
    }
    for (const auto &[record, conflict] : byRecord)
        replay.conflicts.push_back(conflict);
    std::ranges::stable_sort(replay.conflicts, {}, [](const Conflict &conflict) { return conflict.entry.revision; });
    return replay;
}

std::optional<Dataset> withChangesOf(const std::vector<RevisionEntry> &entries, Dataset data)
{
    try {
        for (const Change &change : changesIn(entries)) {
            if (!change.isBulk())
                change.applyTo(data);
        }
        for (const Change &change : netBulkChanges(changesIn(entries)))
            change.applyTo(data);
    } catch (const Refusal &) {
        return std::nullopt;
    }
    return data;
}

} // namespace slcr
