#include "engine/store/replay.h"

#include <QMultiHash>

namespace slcr {

namespace {

/// Whether `later` sets every field that `earlier` does.
bool overrides(const Change &later, const Change &earlier)
{
    const auto touches = [](const Change &change, const Field &field) {
        return !change.before || !change.after || change.before->value(field.key) != change.after->value(field.key);
    };
    return std::ranges::all_of(earlier.table->fields, [&](const Field &field) {
        return field.isKey || !touches(earlier, field) || touches(later, field);
    });
}

} // namespace

std::vector<Conflict> replayJournal(const std::vector<JournalEntry> &entries, Dataset &data)
{
    std::vector<Conflict> conflicts;
    QHash<QString, std::vector<std::size_t>> conflictsByRecord;
    for (const JournalEntry &entry : entries) {
        const Change &change = entry.change;
        try {
            const Change fitted = change.fittedTo(data);
            const bool dropsTier = fitted.before && !fitted.after && change.table == &tables::tier();
            if (dropsTier && data.count(tables::routeCode(), Record({{"tier", change.key().value("id")}})) > 0)
                throw Refusal(change.describe() + " has route codes now");
            if (fitted.before != fitted.after)
                fitted.applyTo(data);
        } catch (const Refusal &refusal) {
            conflictsByRecord[change.describe()].push_back(conflicts.size());
            conflicts.push_back({entry, refusal.message()});
            continue;
        }
        if (!conflicts.empty()) {
            for (const std::size_t index : conflictsByRecord.value(change.describe()))
                conflicts[index].isOvertaken =
                    conflicts[index].isOvertaken || overrides(change, conflicts[index].entry.change);
        }
    }
    return conflicts;
}

} // namespace slcr
