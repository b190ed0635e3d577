#pragma once

#include "common/settings/configuration.h"
#include "engine/calls/quality/quality_archive.h"
#include "engine/data/journal/store.h"
#include "engine/routing/model/probe_findings.h"

namespace slcr {

/// What one engine has counted or cleared, for the others of its fleet.
struct QualityNews {
    std::vector<CallOutcome> outcomes = {};
    ImportedCalls::Batches prints = {};
    bool clears = false;
    std::optional<std::string> clearedCarrier = {};
};

/// Takes calls' outcomes, keeps them in the window and its file, and publishes the figures to routing before it
/// returns. It belongs to the main thread.
class QualityMonitor
{
public:
    QualityMonitor(const Configuration &configuration, const QString &file, Store &store, Alarms &alarms);

    const QualityWindow &window() const { return m_window; }
    std::int64_t minSample() const { return m_minSample; }
    const ProbeFindings &probeFindings() const { return m_probeFindings; }
    /// Outcomes that found no room, since the start.
    std::uint64_t lost() const { return m_lost; }

    /// Throws a Refusal if count() would lose any of them.
    void requireRoomFor(std::span<const CallOutcome> outcomes) const;
    /// The outcomes must lie in the window.
    void count(std::span<const CallOutcome> outcomes) { count(outcomes, {}); }
    void countLost(std::uint64_t outcomes) { m_lost += outcomes; }
    /// Counts those that no earlier import did, and returns how many they are. Each outcome has its print.
    /// Throws a Refusal, and counts none, if there is no room.
    std::size_t countImported(std::vector<CallOutcome> outcomes, std::span<const CallPrint> prints, bool isDryRun);
    /// Returns how many calls are forgotten. No carrier means every one.
    std::int64_t clear(const std::optional<std::string> &carrier);
    void setProbeFindings(const ProbeFindings &findings);
    /// Ages calls out, and catches up with a file that could not be written.
    void advance(Timestamp now);

    /// It is told all that this engine counts and clears, and nothing that it takes.
    void setObserver(std::function<void(const QualityNews &)> observer) { m_observer = std::move(observer); }
    void take(QualityNews news);
    QualityNews everything() const;

private:
    void count(std::span<const CallOutcome> outcomes, const ImportedCalls::Batches &prints);
    void add(std::span<const CallOutcome> outcomes, const ImportedCalls::Batches &prints);
    void forget(const std::optional<std::string> &carrier);
    CarrierId idOf(const std::string &carrier) const { return m_store.data().carrierIds().intern(carrier); }
    void refresh(const SeriesKey &key);
    void publish(const std::set<SeriesKey> &changed);

    Store &m_store;
    std::int64_t m_minSample;
    QualityWindow m_window;
    ImportedCalls m_imported;
    QualityArchive m_archive;
    BucketStart m_oldest;
    ProbeFindings m_probeFindings;
    std::uint64_t m_lost = 0;
    std::function<void(const QualityNews &)> m_observer;
    LiveQuality m_live; ///< Shares with the published copy all that has not changed since.
};

} // namespace slcr
