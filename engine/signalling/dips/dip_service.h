#pragma once

#include "common/system/thread.h"
#include "common/values/enum_names.h"
#include "engine/monitoring/alarms.h"
#include "engine/monitoring/figures.h"
#include "engine/signalling/core/dips.h"
#include "engine/signalling/dips/dip_cache.h"

#include <QObject>

namespace slcr {

class DipClient;
struct ServerReply;

enum class DipResult { Cached, Shared, Ported, NotPorted, Failed, Skipped };

constexpr const char *spellingOf(DipResult value)
{
    // clang-format off
    switch (value) {
    case DipResult::Cached: return "cached";
    case DipResult::Shared: return "shared";
    case DipResult::Ported: return "ported";
    case DipResult::NotPorted: return "not-ported";
    case DipResult::Failed: return "failed";
    case DipResult::Skipped: return "skipped";
    }
    // clang-format on
    return nullptr;
}

/// Dips to the outside servers, on a thread of its own: the cache, who waits for which number, and the counts.
class DipService : public DipSource
{
public:
    DipService(DipSettings settings, Log &log, Alarms &alarms);
    ~DipService() override;
    Q_DISABLE_COPY_MOVE(DipService)

    std::optional<Dip> recall(const Digits &number) override;
    bool ask(const Digits &number, std::function<void(const Dip &)> then) override;
    void clearCache() override { m_cache.clear(); }

    /// Fails the dips in progress, and returns once their calls have been told. Later calls do not wait.
    void stop();
    void addTo(EngineFigures &figures) const;

private:
    using Waiter = std::function<void(const Dip &)>;

    void count(DipResult result) { m_counts[static_cast<std::size_t>(result)].fetch_add(1, std::memory_order_relaxed); }
    void run(QEventLoop &loop);
    void begin(const Digits &number, const Waiter &waiter);
    void conclude(const ServerReply &reply);
    void notifyWaiters(const Dip &dip);
    void report(const QString &server, bool isDown, const QString &why);

    DipSettings m_settings;
    Log &m_log;
    Alarms &m_alarms;
    DipCache m_cache;
    std::atomic<bool> m_hasServerUp = true;
    std::atomic<std::size_t> m_waiting = 0;
    std::array<std::atomic<std::uint64_t>, enumNames<DipResult>.size()> m_counts{};
    std::mutex m_mutex; ///< So that no dip is queued behind the stop.
    bool m_isStopped = false;

    // These belong to the thread.
    QObject m_context;
    std::unique_ptr<DipClient> m_client;
    std::map<std::string, std::vector<Waiter>> m_waiters;
    Thread m_thread;
};

} // namespace slcr
