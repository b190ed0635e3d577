#pragma once

#include "common/settings/configuration.h"
#include "engine/data/journal/store.h"
#include "engine/monitoring/figures.h"
#include "engine/signalling/core/services.h"
#include "engine/signalling/core/signalling_server.h"
#include "engine/signalling/sip/sip_settings.h"

namespace slcr {

class CdrSource;
class Events;
class FileJobs;
class Fleet;
class QualityMonitor;

/// The parts of the engine that commands work on. All but the CDR search belong to the main thread.
struct ManagedEngine {
    const Configuration &configuration; ///< As it was at the start.
    Store &store;
    Services &services;
    const SipSettings &sip;
    FileJobs &files;
    Events &events;
    CdrSource *cdrs; ///< Null if CDRs are off.
    Fleet *fleet;    ///< Null if the engine stands alone, as is the next.
    CdrSource *fleetCdrs;
    QualityMonitor &quality;
    std::function<EngineFigures()> figures;
    std::function<void(const QString &reason)> stop;
    std::function<SignallingStatus()> signalling;
    std::function<void(bool draining)> setDraining;
};

} // namespace slcr
