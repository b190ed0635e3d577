#pragma once

/// Tells systemd how the engine stands. Outside a service these do nothing.
namespace slcr::service_manager {

/// After the start, and again after each reload, whether or not that succeeded.
void ready();
void reloading();
void stopping();

} // namespace slcr::service_manager
