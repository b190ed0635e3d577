#include "engine/fleet/follower.h"

#include "engine/fleet/shared_bulk.h"

namespace slcr {

Position Position::of(const Journal &journal)
{
    const Revision last = journal.lastRevision();
    return {last, journal.stampOf(last)};
}

void Position::requireIn(const Journal &shared) const
{
    if (shared.stampOf(revision) != stamp)
        throw OutOfStep(QString("the fleet's database lacks this engine's revision %1: it is another fleet's, or has "
                                "lost changes. To give this engine's data up, run slcr --take-fleet-data")
                            .arg(revision));
}

Backlog Backlog::fetch(const Membership &member, FleetDatabase &database, const Position &from)
{
    Backlog backlog;
    Revision last = 0;
    database.within(FleetDatabase::usualTimeout, [&](Journal &shared) {
        from.requireIn(shared);
        last = shared.lastRevision();
    });
    if (last <= from.revision)
        return backlog;
    constexpr std::chrono::seconds timeout(60);
    constexpr Revision pageSize = 10'000;
    for (Revision after = from.revision; after < last; after += pageSize) {
        database.within(timeout, [&](Journal &shared) {
            std::ranges::move(shared.revisionsIn(after + 1, std::min(after + pageSize, last)),
                              std::back_inserter(backlog.revisions));
        });
    }
    for (const RevisionEntry &entry : backlog.revisions) {
        if (entry.event.contains("files"))
            backlog.fileSet = FileSet::fromJson(entry.event["files"].toObject());
    }
    for (const QString &name : bulkFilesOf(changesIn(backlog.revisions)))
        backlog.held.push_back(member.resources->bulkFiles.open(name));
    for (const QString &name : backlog.fileSet.value_or(FileSet()).bulkNames())
        backlog.held.push_back(member.files->open(name));
    return backlog;
}

} // namespace slcr
