#include "engine/fleet/checkpoint.h"

#include "engine/data/files/save.h"
#include "engine/data/journal/journal_history.h"
#include "engine/fleet/shared_bulk.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace slcr {

namespace {

/// Saves the journal's changes into a copy of the files, as `save` would.
void addFilesTo(Checkpoint &checkpoint, const Membership &member, Journal &journal, const QString &directory)
{
    checkpoint.files = baseFilesIn(journal);
    const Configuration unpacked = checkpoint.files.unpack(member.configuration, directory, *member.files);
    // Resources of its own, so that it neither opens nor prunes the engine's decks.
    DataFiles base = loadWithoutErrors(unpacked, std::make_shared<SharedResources>());
    base.areTheFleets = true;
    const Store store(journal, std::move(base));
    if (std::ranges::any_of(store.conflicts(), [](const Conflict &each) { return each.entry.change.belongsInFiles(); }))
        return;
    checkpoint.files.take(draftFiles(store.planSave()).replacements, unpacked, *member.files);
    checkpoint.filesRevision = journal.filesRevision();
}

} // namespace

std::optional<Checkpoint> Checkpoint::in(const Journal &journal)
{
    const QJsonObject json = QJsonDocument::fromJson(journal.fact("checkpoint").toUtf8()).object();
    if (json.isEmpty())
        return std::nullopt;
    return Checkpoint{json["revision"].toInteger(), json["files-revision"].toInteger(),
                      FileSet::fromJson(json["files"].toObject()), json["journal"].toString()};
}

void Checkpoint::storeIn(Journal &journal) const
{
    const QJsonObject json{
        {"revision", revision}, {"files-revision", filesRevision}, {"files", files.toJson()}, {"journal", journalCopy}};
    journal.setFact("checkpoint", QJsonDocument(json).toJson(QJsonDocument::Compact));
}

bool Checkpoint::suits(const Journal &journal) const
{
    return filesRevision == journal.filesRevision() && revision <= journal.lastRevision();
}

void Checkpoint::make(const Membership &member, FleetDatabase &database)
{
    const QTemporaryDir directory = member.files->makeScratchDirectory();
    QFile copy(directory.filePath("journal.sqlite"));
    Journal(member.journalPath, Journal::Access::ReadOnly).database().execute("VACUUM INTO ?", {copy.fileName()});
    const uchar *bytes = copy.open(QIODevice::ReadOnly) ? copy.map(0, copy.size()) : nullptr;
    if (!bytes)
        throw Refusal(QString("cannot read %1: %2").arg(copy.fileName(), copy.errorString()));
    const auto stored =
        member.files->store({reinterpret_cast<const char *>(bytes), static_cast<std::size_t>(copy.size())}, "journal");
    copy.close();

    Journal journal(copy.fileName());
    Checkpoint checkpoint{journal.lastRevision(), 0, {}, stored->name()};
    addFilesTo(checkpoint, member, journal, directory.path());
    uploadBulkFile(database, *stored);
    for (const auto &file : checkpoint.files.held)
        uploadBulkFile(database, *file);
    database.atomically(FleetDatabase::usualTimeout, [&](Journal &shared) {
        if (shared.stampOf(checkpoint.revision) == journal.stampOf(checkpoint.revision))
            checkpoint.storeIn(shared);
    });
}

FileSet baseFilesIn(const Journal &journal)
{
    return FileSet::fromJson(journal.eventOf(journal.filesRevision()).value("files").toObject());
}

QSet<QString> neededFileCopies(const Journal &journal)
{
    return baseFilesIn(journal).bulkNames() + Checkpoint::in(journal).value_or(Checkpoint()).files.bulkNames();
}

void maintainDatabase(const Membership &member, FleetDatabase &database)
{
    Checkpoint last;
    database.within(FleetDatabase::usualTimeout,
                    [&](Journal &shared) { last = Checkpoint::in(shared).value_or(last); });
    const Journal own(member.journalPath, Journal::Access::ReadOnly);
    if (own.database()
            .execute("SELECT SUM(changes) FROM revisions WHERE revision > ?", {last.revision})
            .value(0)
            .toLongLong() >= member.configuration.integer("fleet/checkpointChanges"))
        Checkpoint::make(member, database);
    if (database.run("SELECT 1 FROM files WHERE wanted < now() - interval '1 day' LIMIT 1").size() == 0)
        return;
    QSet<QString> needed;
    database.within(FleetDatabase::longTimeout, [&](Journal &shared) {
        needed = recentBulkFiles(shared) + neededFileCopies(shared);
        needed << Checkpoint::in(shared).value_or(last).journalCopy;
    });
    keepOnlySharedFiles(database, needed);
}

} // namespace slcr
