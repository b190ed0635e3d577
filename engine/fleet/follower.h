#pragma once

#include "engine/fleet/membership.h"

namespace slcr {

/// The engine has revisions that the database lacks, so neither can follow the other.
class OutOfStep : public Refusal
{
public:
    using Refusal::Refusal;
};

/// How far an engine has come.
struct Position {
    static Position of(const Journal &journal);
    /// Throws an OutOfStep unless `shared` has come the same way.
    void requireIn(const Journal &shared) const;

    Revision revision = 0;
    QString stamp = {};
};

/// Revisions from the database, with all that they need fetched already.
struct Backlog {
    static Backlog fetch(const Membership &member, FleetDatabase &database, const Position &from);

    std::vector<RevisionEntry> revisions = {};
    std::optional<FileSet> fileSet = {}; ///< The newest that they publish.
    std::optional<DataFiles> files = {}; ///< That set, once it is loaded.
    std::vector<std::shared_ptr<const BulkFile>> held = {};
};

} // namespace slcr
