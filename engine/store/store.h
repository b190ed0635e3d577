#pragma once

#include "engine/store/published.h"
#include "engine/store/replay.h"
#include "engine/store/transaction.h"
#include "engine/tables/data_files.h"

namespace slcr {

/// What one `save` is to write.
struct SavePlan {
    DataFiles files; ///< As they are on disk.
    Dataset data;    ///< As they are to become.
    std::vector<JournalEntry> entries;
    /// Changes that have no file to go to.
    std::size_t homeless = 0;
};

/// The live data: the operator's files with the journal on top. It belongs to the main thread.
class Store
{
public:
    /// Finishes a save that a crash cut short. Call before reading the files.
    static void completeSave(Journal &journal);

    Store(Journal &journal, DataFiles files);

    const Dataset &data() const { return m_data; }
    Revision revision() const { return m_data.snapshot().revision; }
    Published<Snapshot> &snapshots() { return m_snapshots; }
    const Journal &journal() const { return m_journal; }
    std::size_t unsavedChanges() const { return m_unsavedChanges; }

    /// Called after each commit and reload.
    void setObserver(std::function<void(const QString &user, const QString &action)> observer)
    {
        m_observer = std::move(observer);
    }

    /// Makes the changes durable, then live. Returns how many records changed; with none, there is no new revision.
    std::size_t commit(const Transaction &transaction, const QString &user, const QString &action);
    /// Swaps in files that were read again.
    void adopt(DataFiles files, const QString &user);

    /// These go to the workers at once, and stay with every later revision.
    void setLiveQuality(std::shared_ptr<const LiveQuality> live);
    void setRateBoard(std::shared_ptr<const RateBoard> board);

    const std::vector<Conflict> &conflicts() const { return m_conflicts; }
    void dismissConflicts();

    SavePlan planSave() const;
    /// Moves the drafts into place, all or none even across a crash. `saved` describes the files as they then are.
    void finishSave(const SavePlan &plan, const std::vector<Replacement> &replacements, DataFiles saved);

private:
    void publish(Dataset data, Revision revision);
    void pruneBulkFiles();
    bool hasFileFor(const Table &table) const;

    Journal &m_journal;
    DataFiles m_files;
    Dataset m_data;
    Published<Snapshot> m_snapshots;
    std::vector<Conflict> m_conflicts;
    std::size_t m_unsavedChanges = 0;
    std::function<void(const QString &, const QString &)> m_observer = [](const QString &, const QString &) {};
};

} // namespace slcr
