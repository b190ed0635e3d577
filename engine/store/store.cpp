#include "engine/store/store.h"

#include "engine/store/journal_history.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>

#include <set>
#include <system_error>

namespace slcr {

namespace {

QString digestOf(const FileStamps &stamps)
{
    return QCryptographicHash::hash((stamps.keys() + stamps.values()).join('\n').toUtf8(), QCryptographicHash::Sha256)
        .toHex();
}

void moveIntoPlace(const QString &draft, const QString &target)
{
    if (::rename(QFile::encodeName(draft), QFile::encodeName(target)) != 0 && errno != ENOENT) {
        const std::string cause = std::generic_category().message(errno);
        throw Refusal(QString("cannot move %1 to %2: %3").arg(draft, target, QString::fromStdString(cause)));
    }
    syncDirectory(QFileInfo(target).path());
}

} // namespace

void Store::completeSave(Journal &journal)
{
    const QJsonObject moves = QJsonDocument::fromJson(journal.fact("moves").toUtf8()).object();
    if (moves.isEmpty())
        return;
    for (auto move = moves.begin(); move != moves.end(); ++move)
        moveIntoPlace(move.key(), move->toString());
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
    Dataset next = transaction.appliedTo(m_data);
    m_journal.durably([&] { m_journal.append(revision() + 1, user, action, transaction.changes()); });
    m_unsavedChanges += static_cast<std::size_t>(std::ranges::count_if(transaction.changes(), &Change::belongsInFiles));
    publish(std::move(next), revision() + 1);
    if (std::ranges::any_of(transaction.changes(), [](const Change &change) { return change.table->bulkField(); }))
        pruneBulkFiles();
    m_observer(user, action);
    return changed;
}

void Store::adopt(DataFiles files, const QString &user)
{
    Dataset data = files.data;
    Replay replay = replayJournal(m_journal, data);
    const QString known = m_journal.fact("files");
    const QString digest = digestOf(files.stamps);
    if (known != digest || !replay.overtaken.empty()) {
        m_journal.durably([&] {
            if (!known.isEmpty() && known != digest)
                m_journal.append(m_journal.lastRevision() + 1, user, "load edited files", {});
            m_journal.setFact("files", digest);
            m_journal.settle(replay.overtaken);
        });
    }
    m_unsavedChanges = replay.unsaved;
    m_conflicts = std::move(replay.conflicts);
    m_files = std::move(files);
    publish(std::move(data), m_journal.lastRevision());
    m_observer(user, "reload");
}

void Store::publish(Dataset data, Revision revision)
{
    data.snapshot().revision = revision;
    data.snapshot().live = m_data.snapshot().live;
    data.snapshot().rateBoard = m_data.snapshot().rateBoard;
    data.setGeneration(m_data.generation() + 1);
    m_data = std::move(data);
    m_snapshots.publish(std::make_shared<Snapshot>(m_data.snapshot()));
}

void Store::setLiveQuality(std::shared_ptr<const LiveQuality> live)
{
    m_data.snapshot().live = std::move(live);
    m_snapshots.publish(std::make_shared<Snapshot>(m_data.snapshot()));
}

void Store::setRateBoard(std::shared_ptr<const RateBoard> board)
{
    m_data.snapshot().rateBoard = std::move(board);
    m_snapshots.publish(std::make_shared<Snapshot>(m_data.snapshot()));
}

void Store::pruneBulkFiles()
{
    m_data.names()->bulk.keepOnly(recentBulkFiles(m_journal));
}

void Store::dismissConflicts()
{
    std::vector<JournalEntry> entries;
    entries.reserve(m_conflicts.size());
    for (const Conflict &conflict : m_conflicts)
        entries.push_back(conflict.entry);
    m_journal.durably([&] { m_journal.settle(entries); });
    m_conflicts.clear();
}

bool Store::hasFileFor(const Table &table) const
{
    return table.home != TableHome::QualityFile || !m_files.qualityFile.isEmpty();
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
        if (hasFileFor(*entry.change.table))
            plan.entries.push_back(entry);
        else
            ++plan.homeless;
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
