#pragma once

#include "engine/monitoring/rate_limit.h"
#include "engine/routing/model/decision.h"

#include <QJsonObject>

namespace slcr {

/// One console's standing request for the traces of live calls.
struct CallWatch {
    static constexpr int tracesPerSecond = 20;

    /// Leading digits of the called number, the caller or the LRN, with or without the country code.
    std::string number;
    std::string trunkGroup;
    /// Called on a worker's thread.
    std::function<void(const QJsonObject &call)> deliver;
    mutable RateLimit rate = {};

    bool matches(const Snapshot &data, const Decision &decision) const;
};

using CallWatches = std::vector<std::shared_ptr<const CallWatch>>;

} // namespace slcr
