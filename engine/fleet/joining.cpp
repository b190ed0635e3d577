#include "engine/fleet/joining.h"

#include "common/schema/qt_strings.h"
#include "engine/data/files/file_stamps.h"
#include "engine/data/files/load.h"
#include "engine/data/journal/journal_history.h"
#include "engine/data/journal/store.h"
#include "engine/fleet/checkpoint.h"
#include "engine/fleet/fleet_files.h"
#include "engine/fleet/follower.h"
#include "engine/fleet/schema.h"
#include "engine/fleet/shared_bulk.h"

namespace slcr {

namespace {

class Joiner
{
public:
    Joiner(const Membership &member, std::optional<Journal> &journal, Problems &problems)
        : m_member(member), m_configuration(member.configuration), m_slot(journal), m_problems(problems)
    {}

    DataFiles run(Joining how)
    {
        const bool mayStartAlone = how == Joining::AsFits && hasJoined(journal());
        try {
            FleetDatabase database(m_member.settings);
            if (!mayStartAlone || !holdsFleet(database))
                enter(database, how);
            catchUp(database);
        } catch (const Refusal &refusal) {
            if (!mayStartAlone)
                throw;
            warn("the engine starts on its own copy of the fleet's data, because of " + refusal.message());
        }
        if (journal().fact(ownStampsFact) != digestOf(stampsOf(m_configuration)) && hasUnpublishedEdits())
            warn("the data files or routing settings here are not the fleet's, which the engine uses; reload publishes "
                 "them");
        return m_loaded ? std::move(*m_loaded) : load();
    }

private:
    Journal &journal() { return m_slot ? *m_slot : m_slot.emplace(m_member.journalPath); }
    void warn(const QString &text) { m_problems.warning({m_configuration.file(), 0}, text); }

    bool hasUnpublishedEdits()
    {
        const FileSet own = FileSet::of(m_configuration);
        return !own.files.isEmpty() && own.digest() != journal().fact(ownFilesFact) &&
               own.digest() != baseFilesIn(journal()).digest();
    }

    // The lock lasts as long as the connection, so that of two first engines only one publishes.
    void enter(FleetDatabase &database, Joining how)
    {
        database.within(FleetDatabase::longTimeout, [&](Journal &) {
            database.run("SELECT pg_advisory_lock($1)", {static_cast<int>(FleetLock::Joining)});
        });
        const bool isEmpty = !holdsFleet(database);
        if (how == Joining::MovingOwnData && !isEmpty)
            throw Refusal("the fleet's database has data already; only an empty one can take an engine's");
        if (how == Joining::TakingFleets && isEmpty)
            throw Refusal("the fleet's database is empty, so there is no data to take");
        if (isEmpty) {
            publish(database);
        } else if (how == Joining::TakingFleets || !hasJoined(journal())) {
            if (how != Joining::TakingFleets)
                requireNothingOfItsOwn(database);
            startAfresh(database);
        }
    }

    /// An engine that has joined before puts its copy back into a database that has been lost.
    void publish(FleetDatabase &database)
    {
        createFleetTables(database);
        if (!hasJoined(journal()))
            becomeFleetOfOne();
        for (const QString &name : baseFilesIn(journal()).bulkNames())
            uploadBulkFile(database, *m_member.files->open(name));
        for (const QString &name : recentBulkFiles(journal())) {
            if (QFile::exists(m_member.resources->bulkFiles.pathOf(name)))
                uploadBulkFile(database, *m_member.resources->bulkFiles.open(name));
        }
        database.atomically(FleetDatabase::longTimeout, [&](Journal &shared) {
            constexpr Revision pageSize = 1000;
            for (Revision first = 1; first <= journal().lastRevision(); first += pageSize)
                shared.append(journal().revisionsIn(first, first + pageSize - 1));
        });
    }

    void becomeFleetOfOne()
    {
        if (!m_configuration.has("tgCarFile") || !m_configuration.has("tierDir"))
            throw Refusal("the fleet's database is empty, so this engine must publish its data, which needs "
                          "<main><tgCarFile> and <tierDir>");
        DataFiles files = loadDataFiles(m_configuration, m_member.resources, m_problems);
        if (m_problems.errorCount() > 0)
            throw Refusal("the fleet's database is empty, and this engine's files have errors");
        const FileSet set = captureFiles(m_configuration, files.stamps, *m_member.files);
        RevisionEntry entry =
            RevisionEntry::now(journal().lastRevision() + 1, "engine", "join the fleet as " + m_member.settings.node);
        entry.event = {{"files", set.toJson()}, {"settled", settledRunsIn(journal())}};
        journal().durably([&] {
            journal().append({entry});
            noteOwnFiles(journal(), set, files.stamps);
        });
        files.areTheFleets = true;
        m_loaded = std::move(files);
    }

    void requireNothingOfItsOwn(FleetDatabase &database)
    {
        const QString advice = ". The fleet has data already, and the two are never merged. To join it and leave this "
                               "engine's data aside, run slcr --take-fleet-data";
        if (lastRevisionWithChanges(journal()) > 0)
            throw Refusal("this engine has changes of its own in " + m_member.journalPath + advice);
        const FileSet own = FileSet::of(m_configuration);
        for (auto file = own.files.begin(); file != own.files.end(); ++file) {
            const bool wasEverPublished =
                database.run("SELECT 1 FROM facts WHERE name LIKE 'event/%' AND strpos(value, $1) > 0 LIMIT 1", {*file})
                    .size() > 0;
            if (!wasEverPublished && filesHoldRecords())
                throw Refusal("this engine's file for " + file.key() + " differs from the fleet's" + advice);
        }
    }

    bool filesHoldRecords() const
    {
        Problems ignored;
        const Dataset data = loadDataFiles(m_configuration, std::make_shared<SharedResources>(), ignored).data;
        return data.snapshot().areas || data.snapshot().localAreas ||
               std::ranges::any_of(tables::all(), [&](const Table *table) { return data.count(*table) > 0; });
    }

    /// Replaces the journal with the checkpoint's, or with an empty one.
    void startAfresh(FleetDatabase &database)
    {
        const QString &path = m_member.journalPath;
        const std::optional<Checkpoint> checkpoint = checkpointIn(database);
        const auto copy = checkpoint ? m_member.files->open(checkpoint->journalCopy) : nullptr;
        const bool isWorthKeeping = journal().lastRevision() > 0;
        m_slot.reset();
        if (isWorthKeeping) {
            const QString aside = path + ".before-fleet-" + toQString(fileNameTime(currentTime()));
            moveIntoPlace({path, aside});
            warn("the engine's earlier journal is now " + aside);
        }
        if (const QString draft = path + ".new"; copy) {
            QFile::remove(draft);
            if (!QFile::copy(m_member.files->pathOf(copy->name()), draft))
                throw Refusal("cannot write " + draft);
            QFile::setPermissions(draft, QFile::ReadOwner | QFile::WriteOwner);
            moveIntoPlace({draft, path});
        }
        journal().durably([&] {
            journal().setFact("checkpoint", "");
            journal().setFact("moves", "{}");
            noteOwnFiles(journal(), FileSet::of(m_configuration), stampsOf(m_configuration));
        });
    }

    static std::optional<Checkpoint> checkpointIn(FleetDatabase &database)
    {
        std::optional<Checkpoint> checkpoint;
        database.within(FleetDatabase::usualTimeout, [&](Journal &shared) { checkpoint = Checkpoint::in(shared); });
        return checkpoint;
    }

    void catchUp(FleetDatabase &database)
    {
        const Backlog backlog = Backlog::fetch(m_member, database, Position::of(journal()));
        if (backlog.fileSet)
            m_loaded.reset();
        journal().durably([&] { journal().mirror(backlog.revisions); });
        const std::optional<Checkpoint> checkpoint = checkpointIn(database);
        if (!checkpoint || !checkpoint->suits(journal()))
            return;
        for (const QString &name : checkpoint->files.bulkNames())
            m_member.files->open(name);
        journal().durably([&] { checkpoint->storeIn(journal()); });
    }

    DataFiles load()
    {
        std::optional<Checkpoint> checkpoint = Checkpoint::in(journal());
        if (checkpoint && checkpoint->suits(journal())) {
            DataFiles files = m_member.load(checkpoint->files);
            files.includedRevision = checkpoint->revision;
            return files;
        }
        FileSet base = baseFilesIn(journal());
        return m_member.load(base);
    }

    const Membership &m_member;
    const Configuration &m_configuration;
    std::optional<Journal> &m_slot;
    Problems &m_problems;
    std::optional<DataFiles> m_loaded;
};

} // namespace

Membership membershipOf(const Configuration &configuration, FleetSettings settings,
                        std::shared_ptr<SharedResources> resources, QString journalPath)
{
    const auto files = std::make_shared<BulkFiles>();
    files->setDirectory(configuration.path("stateDir") + "/fleet");
    shareBulkFiles(*files, settings);
    shareBulkFiles(resources->bulkFiles, settings);
    return {configuration, std::move(settings), std::move(resources), files, std::move(journalPath)};
}

bool hasJoined(const Journal &journal)
{
    return journal.filesRevision() > 0;
}

void leaveAnyFleet(const Configuration &configuration, Journal &journal)
{
    if (!hasJoined(journal))
        return;
    if (FileSet::of(configuration).files != baseFilesIn(journal).files)
        throw Refusal("the journal is a fleet's, and the data files here are not that fleet's; put <main><fleet> back, "
                      "save, and then remove it");
    journal.durably([&] { journal.setFact("files-revision", "0"); });
}

DataFiles joinFleet(const Membership &member, std::optional<Journal> &journal, Joining how, Problems &problems)
{
    try {
        return Joiner(member, journal, problems).run(how);
    } catch (const Refusal &refusal) {
        problems.error(member.configuration.placeOf("fleet/database"), "cannot join the fleet: " + refusal.message());
        return {Dataset()};
    }
}

} // namespace slcr
