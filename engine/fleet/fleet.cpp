#include "engine/fleet/fleet.h"

#include "engine/data/journal/journal_history.h"
#include "engine/fleet/checkpoint.h"
#include "engine/fleet/schema.h"
#include "engine/fleet/shared_bulk.h"

#include <QScopeGuard>
#include <QSysInfo>

#include <sys/resource.h>

namespace slcr {

namespace {

using namespace std::chrono_literals;

/// The address that the engine names itself, if it is bound to just one.
QString advertisedAddress(const Configuration &configuration)
{
    const QStringList bound = configuration.list("sip/address");
    const bool isOne = bound.size() == 1 && bound.first() != u"0.0.0.0" && bound.first() != u"::";
    return configuration.has("fleet/address") || !isOne ? configuration.text("fleet/address") : bound.first();
}

} // namespace

Fleet::Fleet(Membership member, Store &store, Journal &journal, Alarms &alarms)
    : m_member(std::move(member)),
      m_store(store),
      m_journal(journal),
      m_alarms(alarms),
      m_position(Position::of(journal))
{
    const FleetSettings &settings = m_member.settings;
    const QString instance = QSysInfo::machineHostName() + ':' + m_member.configuration.path("stateDir");
    try {
        NodeRegistry::requireFreeName(database(), settings.node, instance);
    } catch (const FleetError &error) {
        report(&error);
    }
    m_member.files->keepOnly(neededFileCopies(journal));
    m_nodeRegistry =
        std::make_unique<NodeRegistry>(settings, instance, advertisedAddress(m_member.configuration), alarms);
    const auto listen = [](FleetDatabase &database) {
        if (!holdsFleet(database))
            throw OutOfStep("the fleet's database is empty; restart the engine with the latest revision to fill it");
        database.run("LISTEN slcr_revisions");
    };
    m_follower = std::make_unique<FleetTask>(settings, FleetTask::Job{1s, std::bind_front(&Fleet::follow, this), listen,
                                                                      std::bind_front(&Fleet::report, this)});
    const auto tend = [this, due = std::chrono::steady_clock::time_point()](FleetDatabase &database) mutable {
        ::setpriority(PRIO_PROCESS, 0, 10);
        if (!m_nodeRegistry->isFirst() || !fault().isEmpty() || std::chrono::steady_clock::now() < due)
            return;
        // Neither a failure nor a stream of changes may keep a core busy with checkpoints.
        const auto start = std::chrono::steady_clock::now();
        const auto rest = qScopeGuard([&] { due = start + 20 * (std::chrono::steady_clock::now() - start); });
        maintainDatabase(m_member, database);
    };
    const auto complain = [this](const std::exception *failure) {
        if (failure && fault().isEmpty() && !dynamic_cast<const FleetError *>(failure))
            m_alarms.raiseRateLimited(Alarm::CheckpointFailed, {}, [&] { return QString(failure->what()); });
    };
    m_chores = std::make_unique<FleetTask>(settings, FleetTask::Job{.interval = 5s, .step = tend, .report = complain});
    store.setSequencer(this);
}

Fleet::~Fleet()
{
    m_store.setSequencer(nullptr);
}

QString Fleet::fault() const
{
    const std::scoped_lock lock(m_mutex);
    return m_fault;
}

FleetDatabase &Fleet::database()
{
    if (const QString cause = fault(); !cause.isEmpty())
        throw FleetError("no change can be made now, because of " + cause);
    try {
        if (m_database)
            m_database->run("SELECT 1");
    } catch (const FleetError &) {
        m_database.reset();
    }
    if (!m_database)
        m_database = std::make_unique<FleetDatabase>(m_member.settings);
    return *m_database;
}

void Fleet::noteRevision()
{
    const Position position = Position::of(m_journal);
    const std::scoped_lock lock(m_mutex);
    m_position = position;
}

void Fleet::catchUp()
{
    Revision last = 0;
    database().within(FleetDatabase::usualTimeout, [&](Journal &shared) { last = shared.lastRevision(); });
    awaitRevision(last, 10s);
}

RevisionEntry Fleet::sequence(const std::vector<Change> &changes, const std::function<RevisionEntry()> &make)
{
    FleetDatabase &connection = database();
    for (const QString &name : bulkFilesOf(changes))
        uploadBulkFile(connection, *m_member.resources->bulkFiles.open(name));
    std::optional<RevisionEntry> committing;
    try {
        connection.atomically(15s + std::chrono::seconds(changes.size() / 2000), [&](Journal &shared) {
            connection.lock(FleetLock::Revisions);
            awaitRevision(shared.lastRevision(), 3s);
            Position::of(m_journal).requireIn(shared);
            const RevisionEntry entry = make();
            shared.append({entry});
            connection.run("NOTIFY slcr_revisions");
            committing = entry;
        });
    } catch (const FleetError &error) {
        throw FleetError(!committing ? "the change was not made, because of " + error.message()
                                     : QString("the change may or may not have been made as revision %1, because of %2")
                                           .arg(committing->revision)
                                           .arg(error.message()));
    }
    return committing.value_or(RevisionEntry());
}

void Fleet::publish(NewFiles files, const std::vector<JournalEntry> &saved, const QString &user, const QString &action)
{
    for (const QString &name : files.set.bulkNames())
        uploadBulkFile(database(), *m_member.files->open(name));
    const RevisionEntry entry = sequence({}, [&] {
        if (m_journal.filesRevision() != files.basedOn)
            throw Refusal("another engine has published files meanwhile; try again");
        RevisionEntry next = RevisionEntry::now(m_store.revision() + 1, user, action);
        next.event = {{"files", files.set.toJson()}, {"settled", runsOf(saved)}};
        if (action == u"save")
            next.event["saved-revision"] = static_cast<qint64>(files.files.data.snapshot().revision);
        return next;
    });
    files.files.areTheFleets = true;
    const FileStamps stamps = files.files.stamps;
    m_store.follow({entry}, std::move(files.files));
    // Until these are in place the engine's files are merely out of date, which the next save mends.
    std::ranges::for_each(files.drafts, moveIntoPlace);
    m_journal.durably([&] { noteOwnFiles(m_journal, files.set, stamps); });
    m_member.files->keepOnly(neededFileCopies(m_journal));
}

void Fleet::noteIfInStep(const QString &ownDigest)
{
    if (ownDigest == baseFilesIn(m_journal).digest())
        m_journal.durably([&] { m_journal.setFact(ownFilesFact, ownDigest); });
}

void Fleet::awaitRevision(Revision revision, std::chrono::seconds timeout)
{
    const auto deadline = std::chrono::steady_clock::now() + timeout;
    while (m_store.revision() < revision) {
        m_follower->wake();
        std::unique_lock lock(m_mutex);
        if (m_cannotStore || !m_hasBacklog.wait_until(lock, deadline, [&] { return m_backlog.has_value(); }))
            throw Refusal(QString("this engine is still catching up with revision %1; try again").arg(revision));
        lock.unlock();
        takeBacklog();
    }
}

void Fleet::takeBacklog()
{
    std::unique_lock lock(m_mutex);
    if (!m_backlog)
        return;
    Backlog backlog = std::move(*m_backlog);
    lock.unlock();
    // This engine's own may have been fetched before it had stored them.
    std::erase_if(backlog.revisions, [&](const RevisionEntry &entry) { return entry.revision <= m_store.revision(); });
    if (std::ranges::none_of(backlog.revisions,
                             [](const RevisionEntry &entry) { return entry.event.contains("files"); }))
        backlog.files.reset();
    const bool hasNewFiles = backlog.files.has_value();
    try {
        m_store.follow(backlog.revisions, std::move(backlog.files));
        if (hasNewFiles)
            m_member.files->keepOnly(neededFileCopies(m_journal));
        if (std::exchange(m_cannotStore, false))
            m_alarms.clear(Alarm::JournalWriteFailed);
    } catch (const Refusal &refusal) {
        if (!std::exchange(m_cannotStore, true))
            m_alarms.raise(Alarm::JournalWriteFailed, refusal.message());
    }
    lock.lock();
    m_backlog.reset();
    if (!m_cannotStore)
        m_follower->wake();
}

void Fleet::follow(FleetDatabase &database)
{
    std::unique_lock lock(m_mutex);
    if (m_backlog)
        return;
    const Position from = m_position;
    lock.unlock();
    Backlog backlog = Backlog::fetch(m_member, database, from);
    if (backlog.revisions.empty())
        return;
    if (backlog.fileSet)
        backlog.files = m_member.load(*backlog.fileSet);
    lock.lock();
    m_backlog = std::move(backlog);
    m_hasBacklog.notify_one();
    QMetaObject::invokeMethod(this, [this] { takeBacklog(); }, Qt::QueuedConnection);
}

void Fleet::report(const std::exception *failure)
{
    std::optional<Alarm> alarm;
    if (failure)
        alarm = dynamic_cast<const FleetError *>(failure) ? Alarm::FleetUnreachable : Alarm::FleetOutOfStep;
    const std::scoped_lock lock(m_mutex);
    m_fault = failure ? failure->what() : "";
    const std::optional<Alarm> earlier = std::exchange(m_faultAlarm, alarm);
    if (earlier && earlier != alarm)
        m_alarms.clear(*earlier);
    if (alarm && earlier != alarm)
        m_alarms.raise(*alarm, m_fault);
}

} // namespace slcr
