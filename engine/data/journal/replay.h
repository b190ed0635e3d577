#pragma once

#include "engine/data/journal/journal.h"
#include "engine/data/tables/data_files.h"

namespace slcr {

/// A change in the journal that no longer fits the files, and is not in force.
struct Conflict {
    JournalEntry entry;
    QString reason;

    QString toString() const { return QString("revision %1 is not applied: %2").arg(entry.revision).arg(reason); }
};

struct Replay {
    std::vector<Conflict> conflicts;
    /// Changes that do not fit either, but whose fields a later change has set: the operator has had the last word.
    std::vector<JournalEntry> overtaken;
    /// Changes that are in force and belong in the files.
    std::size_t unsaved = 0;
};

/// Applies the unsaved changes on top of the files' data. Where a hand edit touches the same field, the file wins.
Replay replayJournal(const Journal &journal, DataFiles &files);

/// The data after those revisions, which were made on the same data. Nothing if it cannot be had that simply.
std::optional<Dataset> withChangesOf(const std::vector<RevisionEntry> &entries, Dataset data);

} // namespace slcr
