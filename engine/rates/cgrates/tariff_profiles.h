#pragma once

#include "engine/rates/cgrates/tariff_plans.h"

namespace slcr {

/// Whose calls a rating profile prices.
struct ProfileKey {
    QString direction;
    QString tenant;
    QString category;
    QString subject;

    ProfileKey withSubject(const QString &other) const { return {direction, tenant, category, other}; }
    bool operator<(const ProfileKey &other) const
    {
        return std::tie(direction, tenant, category, subject) <
               std::tie(other.direction, other.tenant, other.category, other.subject);
    }
};

struct RatingProfile {
    struct Activation {
        Place place;
        const std::vector<PlanRate> *plan;
        QStringList fallbackSubjects;
    };

    TariffRow firstRow;
    std::map<Timestamp, Activation> activations;
};

using RatingProfiles = std::map<ProfileKey, RatingProfile>;

/// The profiles point into `plans`.
RatingProfiles readProfiles(TariffFolder &folder, const TariffPlans &plans);

} // namespace slcr
