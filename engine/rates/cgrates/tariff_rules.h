#pragma once

#include "common/schema/record.h"
#include "engine/rates/cgrates/tariff_profiles.h"

namespace slcr {

/// A record that a tariff makes, and the line that it comes from.
struct TariffRecord {
    Place place;
    Record record;
};

/// LcrRules.csv as lcr-rule records, whose ids begin with the tier's. `carriers` are those that exist already.
std::vector<TariffRecord> readRules(TariffFolder &folder, const QString &tier, const TariffDestinations &destinations,
                                    const RatingProfiles &profiles, const QStringList &carriers,
                                    TariffWarnings &warnings);

/// Whether the id is of the form that readRules gives.
bool isTariffRuleId(const QString &id, const QString &tier);

} // namespace slcr
