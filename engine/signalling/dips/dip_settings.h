#pragma once

#include "common/settings/configuration.h"
#include "common/values/ip_address.h"
#include "common/values/numbering_plan.h"

#include <chrono>

namespace slcr {

using DipClock = std::chrono::steady_clock;

/// The `lnp` section of the configuration.
struct DipSettings {
    static constexpr qsizetype maxServers = 8;
    /// What E.164 allows. A longer number is not asked about.
    static constexpr std::size_t maxDigits = 15;

    enum class NumberForm { E164, Plus, National };

    bool usesEnum = false;
    QStringList servers;
    std::optional<IpAddress> source; ///< Nothing if the system chooses.
    std::chrono::milliseconds timeout{};
    int failures = 0;
    std::chrono::seconds retryTime{};
    std::size_t maxWaiting = 0;
    std::size_t cacheSize = 0;
    std::chrono::seconds portedTime{};
    std::chrono::seconds notPortedTime{};
    std::string enumDomain;
    std::string sipPrefix;
    NumberForm sipNumberForm = NumberForm::E164;
    NumberingPlan numbering;

    static DipSettings from(const Configuration &configuration, Problems &problems);
};

} // namespace slcr
