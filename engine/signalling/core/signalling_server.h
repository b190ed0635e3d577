#pragma once

#include "engine/signalling/core/failed_attempts.h"

#include <QJsonArray>

namespace slcr {

/// What the servers report of themselves. Counts run from the start.
struct SignallingStatus {
    QJsonArray links; ///< The rows of `show gateways`.
    std::size_t dialogues = 0;
    std::uint64_t droppedDatagrams = 0;
    std::uint64_t lostLogLines = 0;
};

/// One protocol's sockets and workers, as the main thread sees them. Making one opens its ports, or throws a Refusal;
/// destroying it finishes the queries in progress, and needs the dips to have been stopped.
class SignallingServer
{
public:
    virtual ~SignallingServer() = default;

    /// Nothing is answered before this.
    virtual void start() = 0;
    /// Such as "SIP on port 5060".
    virtual QString summary() const = 0;
    virtual void addTo(SignallingStatus &status) = 0;
    /// Services::draining has been set. This is for a protocol that must tell its peers unasked.
    virtual void setDraining(bool /*draining*/) {}
    /// Once a second.
    virtual void runPeriodicTasks() {}
    virtual FailedAttempts::Batch takeFailedAttempts() { return {}; }
};

} // namespace slcr
