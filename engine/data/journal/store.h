#pragma once

#include "common/system/published.h"
#include "engine/data/journal/replay.h"
#include "engine/data/journal/transaction.h"
#include "engine/data/tables/data_files.h"

namespace slcr {

/// What one `save` is to write.
struct SavePlan {
    DataFiles files; ///< As they are on disk.
    Dataset data;    ///< As they are to become.
    std::vector<JournalEntry> entries;
    /// Changes that have no file to go to.
    std::size_t withoutFile = 0;
};

/// Puts revisions in one order with those of other engines. It may make the store follow those at any call, and throws
/// a Refusal if no change can be made.
class Sequencer
{
public:
    Sequencer() = default;
    virtual ~Sequencer() = default;
    Q_DISABLE_COPY_MOVE(Sequencer)

    virtual void catchUp() = 0;
    /// Calls `make` once the store is up to date and no other engine can commit, and makes its revision durable for
    /// all.
    virtual RevisionEntry sequence(const std::vector<Change> &changes, const std::function<RevisionEntry()> &make) = 0;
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
    /// Of the fleet's checkpoint that the data was built from; 0 if it was built from none.
    Revision checkpointRevision() const { return m_files.includedRevision; }

    /// Called after each commit and reload.
    void setObserver(std::function<void(const QString &user, const QString &action)> observer)
    {
        m_observer = std::move(observer);
    }

    /// Null for an engine that stands alone.
    void setSequencer(Sequencer *sequencer) { m_sequencer = sequencer; }
    /// Before an edit, so that it sees all that other engines have acknowledged.
    void catchUp();
    /// Takes the next revisions of the fleet, with the newest files that they publish.
    void follow(const std::vector<RevisionEntry> &entries, std::optional<DataFiles> files);

    /// Makes the changes durable, then live. Returns how many records changed; with none, there is no new revision.
    std::size_t commit(const Transaction &transaction, const QString &user, const QString &action);
    /// Swaps in files that were read again.
    void adopt(DataFiles files, const QString &user);

    /// These go to the workers at once, and stay with every later revision.
    void setLiveQuality(std::shared_ptr<const LiveQuality> live);
    void setRateIndex(std::shared_ptr<const RateIndex> index);

    const std::vector<Conflict> &conflicts() const { return m_conflicts; }
    void dismissConflicts(const QString &user);

    SavePlan planSave() const;
    /// Moves the drafts into place, all or none even across a crash. `saved` describes the files as they then are.
    void finishSave(const SavePlan &plan, const std::vector<Replacement> &replacements, DataFiles saved);

private:
    void publish(Dataset data, Revision revision);
    void pruneBulkFiles();
    void rebuild(DataFiles files, const QString &user);
    void noteCommitted(const RevisionEntry &entry);

    Journal &m_journal;
    Sequencer *m_sequencer = nullptr;
    DataFiles m_files;
    Dataset m_data;
    Published<Snapshot> m_snapshots;
    std::vector<Conflict> m_conflicts;
    std::size_t m_unsavedChanges = 0;
    std::function<void(const QString &, const QString &)> m_observer = [](const QString &, const QString &) {};
};

} // namespace slcr
