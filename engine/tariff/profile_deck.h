#pragma once

#include "engine/tariff/tariff_profiles.h"

namespace slcr {

/// All that one profile charges, at every time: its plans' rates, and its fallback subjects' for the numbers that
/// those lack.
RateList profileRates(const ProfileKey &key, const RatingProfiles &profiles, const TariffDestinations &destinations,
                      Currency currency, TariffWarnings &warnings);

} // namespace slcr
