#pragma once

#include "engine/monitoring/monitoring.h"
#include "tests/support/site.h"

namespace slcr::test {

/// Monitoring with the given settings, over figures and alarms that the test controls.
struct MonitoredSite {
    explicit MonitoredSite(const QString &settings)
    {
        Problems problems;
        const Configuration configuration = Configuration::read(site.configure(settings).configurationFile(), problems);
        if (problems.errorCount() > 0)
            throw std::runtime_error(problems.lines().join('\n').toStdString());
        monitoring.emplace(configuration, [this] { return figures; }, alarms, log);
    }

    Site site;
    Log log{site.path("slcr.log")};
    Alarms alarms{log};
    EngineFigures figures;
    std::optional<Monitoring> monitoring;
};

} // namespace slcr::test
