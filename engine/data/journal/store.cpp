#include "engine/data/journal/store.h"

#include "engine/data/journal/journal_history.h"

#include <QJsonDocument>

#include <set>

namespace slcr {

void Store::completeSave(Journal &journal)
{
    const QJsonObject moves = QJsonDocument::fromJson(journal.fact("moves").toUtf8()).object();
    if (moves.isEmpty())
        return;
    for (auto move = moves.begin(); move != moves.end(); ++move)
        moveIntoPlace({move.key(), move->toString()});
    journal.durably([&] { journal.setFact("moves", "{}"); });
}

Store::Store(Journal &journal, DataFiles files) : m_journal(journal), m_files{files.data}
{
    adopt(std::move(files), "engine");
    pruneBulkFiles();
}

std::size_t Store::commit(const Transaction &transaction, const QString &user, const QString &action)
{
    const std::size_t changed = netChanges(transaction.changes()).size();
    if (changed == 0)
        return 0;
    Dataset next = m_data;
    const auto make = [&] {
        next = transaction.appliedTo(m_data);
        return RevisionEntry::now(revision() + 1, user, action, transaction.changes());
    };
    const std::vector entries{m_sequencer ? m_sequencer->sequence(transaction.changes(), make) : make()};
    try {
        m_journal.durably([&] { m_journal.append(entries); });
    } catch (const JournalError &error) {
        if (!m_sequencer)
            throw;
        throw JournalError("the fleet has the change, but this engine does not yet: " + error.message());
    }
    publish(std::move(next), revision() + 1);
    noteCommitted(entries.front());
    return changed;
}

void Store::noteCommitted(const RevisionEntry &entry)
{
    m_unsavedChanges += static_cast<std::size_t>(std::ranges::count_if(entry.changes, &Change::belongsInFiles));
    if (std::ranges::any_of(entry.changes, &Change::isBulk))
        pruneBulkFiles();
    m_observer(entry.user, entry.action);
}

void Store::catchUp()
{
    if (m_sequencer)
        m_sequencer->catchUp();
}

void Store::follow(const std::vector<RevisionEntry> &entries, std::optional<DataFiles> files)
{
    if (entries.empty())
        return;
    m_journal.durably([&] { m_journal.mirror(entries); });
    const bool hasEvents =
        std::ranges::any_of(entries, [](const RevisionEntry &entry) { return !entry.event.isEmpty(); });
    if (const std::optional<Dataset> next = hasEvents ? std::nullopt : withChangesOf(entries, m_data)) {
        publish(*next, entries.back().revision);
        for (const RevisionEntry &entry : entries)
            noteCommitted(entry);
        return;
    }
    rebuild(files ? std::move(*files) : m_files, entries.back().user);
    pruneBulkFiles();
    m_observer(entries.back().user, entries.back().action);
}

void Store::adopt(DataFiles files, const QString &user)
{
    rebuild(std::move(files), user);
    m_observer(user, "reload");
}

void Store::rebuild(DataFiles files, const QString &user)
{
    DataFiles edited = files;
    Replay replay = replayJournal(m_journal, edited);
    const QString known = m_journal.fact("files");
    const QString digest = files.areTheFleets ? known : digestOf(files.stamps);
    if (known != digest || !replay.overtaken.empty()) {
        m_journal.durably([&] {
            if (!known.isEmpty() && known != digest)
                m_journal.append({RevisionEntry::now(m_journal.lastRevision() + 1, user, editedFilesAction)});
            if (known != digest)
                m_journal.setFact("files", digest);
            m_journal.settle(replay.overtaken);
        });
    }
    m_unsavedChanges = replay.unsaved;
    m_conflicts = std::move(replay.conflicts);
    m_files = std::move(files);
    publish(std::move(edited.data), m_journal.lastRevision());
}

void Store::publish(Dataset data, Revision revision)
{
    data.snapshot().revision = revision;
    data.snapshot().live = m_data.snapshot().live;
    data.snapshot().rateIndex = m_data.snapshot().rateIndex;
    data.setGeneration(m_data.generation() + 1);
    m_data = std::move(data);
    m_snapshots.publish(std::make_shared<Snapshot>(m_data.snapshot()));
}

void Store::setLiveQuality(std::shared_ptr<const LiveQuality> live)
{
    m_data.snapshot().live = std::move(live);
    m_snapshots.publish(std::make_shared<Snapshot>(m_data.snapshot()));
}

void Store::setRateIndex(std::shared_ptr<const RateIndex> index)
{
    m_data.snapshot().rateIndex = std::move(index);
    m_snapshots.publish(std::make_shared<Snapshot>(m_data.snapshot()));
}

void Store::pruneBulkFiles()
{
    m_data.bulkFiles().keepOnly(recentBulkFiles(m_journal));
}

void Store::dismissConflicts(const QString &user)
{
    std::vector<JournalEntry> entries;
    entries.reserve(m_conflicts.size());
    for (const Conflict &conflict : m_conflicts)
        entries.push_back(conflict.entry);
    if (m_sequencer && !entries.empty()) {
        const auto make = [&] {
            RevisionEntry entry = RevisionEntry::now(revision() + 1, user, "dismiss conflicts");
            entry.event["settled"] = runsOf(entries);
            return entry;
        };
        follow({m_sequencer->sequence({}, make)}, std::nullopt);
        return;
    }
    m_journal.durably([&] { m_journal.settle(entries); });
    m_conflicts.clear();
}

SavePlan Store::planSave() const
{
    std::set<std::pair<Revision, qint64>> unapplied;
    for (const Conflict &conflict : m_conflicts)
        unapplied.emplace(conflict.entry.revision, conflict.entry.position);
    SavePlan plan{m_files, m_data, {}};
    m_journal.visitPending([&](const JournalEntry &entry) {
        if (!entry.change.belongsInFiles() || unapplied.contains({entry.revision, entry.position}))
            return;
        if (m_files.hasFileFor(*entry.change.table))
            plan.entries.push_back(entry);
        else
            ++plan.withoutFile;
    });
    return plan;
}

void Store::finishSave(const SavePlan &plan, const std::vector<Replacement> &replacements, DataFiles saved)
{
    QJsonObject moves;
    for (const Replacement &replacement : replacements)
        moves[replacement.draft] = replacement.target;
    // From this commit on the save has happened, since a start finishes the moves.
    m_journal.durably([&] {
        m_journal.settle(plan.entries);
        m_journal.setFact("saved-revision", QString::number(plan.data.snapshot().revision));
        m_journal.setFact("files", digestOf(saved.stamps));
        m_journal.setFact("moves", QJsonDocument(moves).toJson(QJsonDocument::Compact));
    });
    m_files = std::move(saved);
    m_unsavedChanges -= plan.entries.size();
    completeSave(m_journal);
}

} // namespace slcr
