#pragma once

#include "engine/store/journal.h"

namespace slcr {

/// A change in the journal that no longer fits the files, and is not in force.
struct Conflict {
    JournalEntry entry;
    QString reason;
    /// A later change to the same record did fit, so the operator has had the last word.
    bool isOvertaken = false;

    QString toString() const { return QString("revision %1 is not applied: %2").arg(entry.revision).arg(reason); }
};

/// Applies the unsaved changes on top of the files' data. Where a hand edit touches the same field, the file wins.
std::vector<Conflict> replayJournal(const std::vector<JournalEntry> &entries, Dataset &data);

} // namespace slcr
