#pragma once

#include "common/system/thread.h"
#include "engine/data/journal/store.h"

#include <QObject>

namespace slcr {

/// Keeps the store's RateIndex in step with the decks that tiers route on, building each on a thread of its own.
class RateIndexBuilder : public QObject
{
public:
    explicit RateIndexBuilder(Store &store) : m_store(store) {}

    /// Call each second. A run of imports is waited out, so that it causes one build.
    void check(Timestamp now);

private:
    Store &m_store;
    std::vector<std::shared_ptr<const Deck>> m_lastWanted;
    bool m_isBuilding = false;
    Thread m_thread;
};

} // namespace slcr
