#pragma once

#include "engine/rates/cgrates/tariff_folder.h"
#include "engine/routing/prices/rate_list.h"

#include <set>

namespace slcr {

/// The prefixes of each destination.
using TariffDestinations = std::map<QString, std::set<Prefix>>;

/// What a plan charges for one destination at some hours.
struct PlanRate {
    Place place; ///< In RatingPlans.csv.
    QString destination;
    Money perMinute;
    RateTerms terms;
    QList<int> years; ///< Empty for every year. The rates of one row share it.
};

using TariffPlans = std::map<QString, std::vector<PlanRate>>;

/// Has "*any" too, whose one prefix is the empty one.
TariffDestinations readDestinations(TariffFolder &folder, TariffWarnings &warnings);

/// Joins Timings.csv, Rates.csv, DestinationRates.csv and RatingPlans.csv.
TariffPlans readPlans(TariffFolder &folder, const TariffDestinations &destinations, TariffWarnings &warnings);

} // namespace slcr
