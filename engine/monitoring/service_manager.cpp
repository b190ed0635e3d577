#include "engine/monitoring/service_manager.h"

#include <systemd/sd-daemon.h>

namespace slcr::service_manager {

void ready()
{
    ::sd_notify(0, "READY=1");
}

void reloading()
{
    ::sd_notify(0, "RELOADING=1");
}

void stopping()
{
    ::sd_notify(0, "STOPPING=1");
}

} // namespace slcr::service_manager
