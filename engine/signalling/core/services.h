#pragma once

#include "common/system/published.h"
#include "engine/monitoring/alarms.h"
#include "engine/monitoring/statistics.h"
#include "engine/signalling/core/call_watch.h"
#include "engine/signalling/core/capture.h"

namespace slcr {

class CdrWriter;
class DipSource;
class ScriptEffectRunner;

/// What the workers of every protocol share.
struct Services {
    Published<Snapshot> &snapshots;
    Log &log;
    Alarms &alarms;
    Statistics &statistics;
    ByProtocol<CdrWriter *> cdrWriters = {}; ///< Null where CDRs are off.
    DipSource *dips = nullptr;               ///< Null if there is no outside portability server.
    ScriptEffectRunner *scripts = nullptr;

    std::atomic<bool> draining = false;
    std::atomic<std::uint64_t> undefinedSkipOuts = 0;
    RateLimit requestedTraces = {};
    Published<CallWatches> callWatches = Published<CallWatches>();
    /// Spares the workers a pin while nobody watches.
    std::atomic<bool> hasCallWatches = false;
    Capture capture = {};
};

} // namespace slcr
