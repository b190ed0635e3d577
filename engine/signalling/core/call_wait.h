#pragma once

#include "common/values/trace.h"
#include "engine/routing/model/decision.h"
#include "engine/signalling/core/dips.h"

// All that is known of what a call can wait for. The protocols only keep a message until its wait ends.
namespace slcr {

struct Services;

/// What a call has been told from outside so far.
struct WaitResults {
    CallDips dips;
    bool isCancelled = false; ///< The switch has given the call up, so it is only to be recorded.
};

/// Gets a waiting call's results, with the one that it waited for among them.
using ResumeCall = std::function<void(const WaitResults &results)>;
/// Begins a wait, and calls `resume` once, later and on another thread. Returns false instead if no more calls may
/// wait.
using CallWait = std::function<bool(ResumeCall resume)>;

/// Such a decision is what to answer only if the result cannot be had.
inline bool lacksOutsideResult(const Decision &decision)
{
    return !decision.portability.wantedDip.empty();
}

/// Makes `decision` again with each result that takes no waiting; `query` then points into `results`.
/// Returns the wait for the next one, which is empty if there is nothing to wait for.
CallWait routeWithKnownResults(const Services &services, const Snapshot &data, Query &query, WaitResults &results,
                               Decision &decision, Trace *trace);

} // namespace slcr
