#include "engine/management/file_jobs.h"

#include "common/settings/settings.h"
#include "engine/data/files/load.h"
#include "engine/data/files/save.h"
#include "engine/data/journal/journal_history.h"
#include "engine/fleet/fleet.h"
#include "engine/management/settled.h"

#include <QEventLoop>
#include <QJsonArray>
#include <QTimer>

#include <malloc.h>
#include <sys/resource.h>

namespace slcr {

namespace {

constexpr qsizetype mostProblemsInReply = 100;

QStringList errorLines(const Problems &problems)
{
    QStringList lines;
    for (const Problem &problem : problems.listed()) {
        if (problem.isError && lines.size() < mostProblemsInReply)
            lines << problem.toString();
    }
    if (problems.errorCount() > lines.size())
        lines << QString("and %1 more; see the log").arg(problems.errorCount() - lines.size());
    return lines;
}

/// The dip servers change only at a restart, so whether there are any must not change before it.
Configuration withStartedDips(Configuration configuration, const Configuration &started)
{
    configuration.set("lnp/servers", QJsonArray::fromStringList(started.list("lnp/servers")));
    return configuration;
}

Reply saveReply(const SavePlan &plan, const std::vector<Replacement> &replacements)
{
    QJsonArray written;
    for (const Replacement &replacement : replacements)
        written << replacement.target;
    Reply reply{{"revision", static_cast<qint64>(plan.data.snapshot().revision)}, {"files", written}};
    if (plan.withoutFile > 0)
        reply["warnings"] =
            QJsonArray{QString("%1 quality changes stay in the journal, as there is no <main><qualityFile>")
                           .arg(plan.withoutFile)};
    return reply;
}

} // namespace

FileJobs::FileJobs(Configuration configuration, Store &store, Fleet *fleet, Log &log, Alarms &alarms)
    : m_started(configuration),
      m_loaded(std::move(configuration)),
      m_store(store),
      m_fleet(fleet),
      m_log(log),
      m_alarms(alarms)
{}

void FileJobs::reload(const QString &user, bool isForced, Finish finish)
{
    enqueue({[=, this] { return m_fleet ? reloadInFleet(user, isForced) : reloadAlone(user); }, std::move(finish)});
}

FileJobs::FileWork FileJobs::reloadAlone(const QString &user)
{
    return [this, user, resources = m_store.data().resources()]() -> LastPart {
        Problems problems;
        const Configuration configuration = Configuration::read(m_started.file(), problems);
        const DataFiles files = configuration.has("baseDir")
                                    ? loadDataFiles(withStartedDips(configuration, m_started), resources, problems)
                                    : DataFiles{Dataset(resources)};
        return [=, this] { return finishReload(configuration, problems, [&] { m_store.adopt(files, user); }); };
    };
}

FileJobs::FileWork FileJobs::reloadInFleet(const QString &user, bool isForced)
{
    m_store.catchUp();
    return [=, this, step = FilesInStep::of(m_store.journal())]() -> LastPart {
        Problems problems;
        const Configuration configuration = Configuration::read(m_started.file(), problems);
        std::optional<NewFiles> files;
        QString ownDigest;
        if (problems.errorCount() == 0) {
            const FileSet own = FileSet::of(configuration);
            ownDigest = own.digest();
            if (shouldPublish(own, step, isForced, configuration, problems))
                files =
                    prepareFleetReload(m_fleet->member(), withStartedDips(configuration, m_started), step, problems);
        }
        return [=, this] {
            return finishReload(configuration, problems, [&] {
                files ? m_fleet->publish(*files, {}, user, editedFilesAction) : m_fleet->noteIfInStep(ownDigest);
            });
        };
    };
}

Reply FileJobs::finishReload(const Configuration &configuration, Problems problems, const std::function<void()> &adopt)
{
    for (const Setting &setting : allSettings()) {
        if (setting.needsRestart() && configuration.wasReadWhole() &&
            configuration.text(setting.path) != m_started.text(setting.path))
            problems.warning(configuration.placeOf(setting.path),
                             Configuration::elementsOf(setting.path) + " changes only at a restart");
    }
    const QStringList lines = problems.lines();
    for (const QString &line : lines)
        m_log.writeLabelled("LOAD", line.toStdString());
    if (problems.errorCount() > 0) {
        const QStringList errors = errorLines(problems);
        m_alarms.raise(Alarm::ReloadFailed, errors.first());
        throw Refusal("the old data is still serving, because:\n" + errors.join('\n'));
    }

    adopt();
    if (configuration.integer("log/level") != m_loaded.integer("log/level"))
        m_log.setLevel(static_cast<LogLevel>(configuration.integer("log/level")));
    m_loaded = configuration;
    m_alarms.clear(Alarm::ReloadFailed);
    reportConflicts();
    QStringList warnings = lines.mid(0, mostProblemsInReply);
    for (const Conflict &conflict : m_store.conflicts()) {
        if (warnings.size() < 2 * mostProblemsInReply)
            warnings << conflict.toString();
    }
    return {{"revision", m_store.revision()},
            {"conflicts", static_cast<qint64>(m_store.conflicts().size())},
            {"warnings", QJsonArray::fromStringList(warnings)}};
}

void FileJobs::save(const QString &user, Finish finish)
{
    enqueue({[=, this] { return m_fleet ? saveInFleet(user) : saveAlone(); }, std::move(finish)});
}

FileJobs::FileWork FileJobs::saveAlone()
{
    return [this, plan = std::make_shared<SavePlan>(m_store.planSave())]() -> LastPart {
        return [this, plan, drafts = draftFiles(*plan)] {
            m_store.finishSave(*plan, drafts.replacements, drafts.saved);
            return saveReply(*plan, drafts.replacements);
        };
    };
}

FileJobs::FileWork FileJobs::saveInFleet(const QString &user)
{
    m_store.catchUp();
    return [this, user, configuration = withStartedDips(m_loaded, m_started), step = FilesInStep::of(m_store.journal()),
            plan = std::make_shared<SavePlan>(m_store.planSave())]() -> LastPart {
        return [this, user, plan, files = prepareFleetSave(m_fleet->member(), configuration, step, *plan)] {
            if (plan->entries.empty())
                m_fleet->noteIfInStep(files.set.digest());
            else
                m_fleet->publish(files, plan->entries, user, "save");
            return saveReply(*plan, files.drafts);
        };
    };
}

void FileJobs::reportConflicts()
{
    const std::vector<Conflict> &conflicts = m_store.conflicts();
    for (const Conflict &conflict : conflicts)
        m_log.writeLabelled("LOAD", conflict.toString().toStdString());
    if (conflicts.empty())
        m_alarms.clear(Alarm::JournalConflict);
    else
        m_alarms.raise(Alarm::JournalConflict,
                       QString("conflicts: %1; the first: %2").arg(conflicts.size()).arg(conflicts.front().toString()));
}

void FileJobs::enqueue(Job job)
{
    m_jobs.push_back(std::move(job));
    if (m_jobs.size() == 1)
        startNext();
}

void FileJobs::startNext()
{
    if (m_jobs.empty())
        return;
    runOnThread([this, work = settled(m_jobs.front().prepare)] {
        ::setpriority(PRIO_PROCESS, 0, 5);
        QMetaObject::invokeMethod(
            this, [this, done = settled<LastPart>([&] { return work()(); })] { conclude([&] { return done()(); }); });
    });
}

// One lasting thread keeps every load in one malloc arena, where it reuses the room of the load before last.
void FileJobs::runOnThread(std::function<void()> work)
{
    if (!m_thread.isRunning())
        m_thread.startEventLoop("file-jobs", {&m_context}, [](QEventLoop &loop) { loop.exec(); });
    QMetaObject::invokeMethod(&m_context, std::move(work));
}

// The last part runs here, since the console that asked may have gone.
void FileJobs::conclude(const LastPart &lastPart)
{
    const Finish finish = m_jobs.front().finish;
    finish(settled(lastPart));
    m_jobs.pop_front();
    // By then the old data is freed, even if a worker had it pinned at the swap.
    QTimer::singleShot(std::chrono::milliseconds(1200), this, [this] { runOnThread([] { malloc_trim(0); }); });
    startNext();
}

} // namespace slcr
