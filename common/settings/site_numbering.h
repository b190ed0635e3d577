#pragma once

#include "common/settings/configuration.h"
#include "common/values/numbering_plan.h"

namespace slcr {

/// The plan of localCountryCode, with what other settings override.
NumberingPlan numberingPlanOf(const Configuration &configuration, Problems &problems);

/// Never empty. The first is the one that a call with no number stands for.
std::vector<std::string> emergencyNumbersOf(const Configuration &configuration, const NumberingPlan &plan,
                                            Problems &problems);

} // namespace slcr
