#pragma once

#include "engine/rates/cgrates/tariff_profiles.h"

namespace slcr {

/// All that one profile charges, at every time: its plans' rates, and its fallback subjects' for the numbers that
/// those lack.
RateList profileRates(const ProfileKey &key, const RatingProfiles &profiles, const TariffDestinations &destinations,
                      Currency currency, TariffWarnings &warnings);

/// How many of those come from its own plans. This makes none, so it can quickly refuse a tariff that is too large.
std::size_t ownRateCount(const ProfileKey &key, const RatingProfiles &profiles, const TariffDestinations &destinations);

} // namespace slcr
