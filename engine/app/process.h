#pragma once

#include <functional>

class QObject;

namespace slcr {

/// Ignores the signals that a closed socket or a file-size limit would send, and takes all the descriptors allowed.
void prepareProcess();

/// Calls `handler` from the event loop of `context` whenever the process gets `signal`.
void onSignal(int signal, QObject *context, std::function<void()> handler);

} // namespace slcr
