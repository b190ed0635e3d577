#pragma once

#include "engine/fleet/membership.h"

namespace slcr {

/// A short cut for a start: files that include the changes so far, and a copy of the journal.
struct Checkpoint {
    /// Nothing if the journal names none.
    static std::optional<Checkpoint> in(const Journal &journal);
    /// Makes one from the engine's own copy of the journal, and publishes it.
    static void make(const Membership &member, FleetDatabase &database);

    /// Whether its files can stand in for those that the journal's changes apply to.
    bool suits(const Journal &journal) const;
    void storeIn(Journal &journal) const;

    Revision revision = 0;
    Revision filesRevision = 0; ///< Of the files that it was made from; 0 if a conflict kept it from having any.
    FileSet files;
    QString journalCopy;
};

/// The files that the journal's changes apply to.
FileSet baseFilesIn(const Journal &journal);
/// The copies that a start may need.
QSet<QString> neededFileCopies(const Journal &journal);

/// Run now and then by one engine: makes a checkpoint if one is due, and deletes the files that nothing needs.
void maintainDatabase(const Membership &member, FleetDatabase &database);

} // namespace slcr
