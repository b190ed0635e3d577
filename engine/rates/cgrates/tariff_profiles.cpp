#include "engine/rates/cgrates/tariff_profiles.h"

#include "common/schema/in_quotes.h"
#include "common/schema/tables.h"
#include "common/schema/time_text.h"

namespace slcr {

namespace {

void checkFallbackSubjects(const RatingProfiles &profiles)
{
    for (const auto &[key, profile] : profiles) {
        for (const auto &[time, activation] : profile.activations) {
            for (const QString &subject : activation.fallbackSubjects) {
                if (!profiles.contains(key.withSubject(subject)))
                    refuseTariff(activation.place, "RatesFallbackSubject: " + inQuotes(subject) +
                                                       " has no profile with this direction, tenant and category");
            }
        }
    }
}

} // namespace

RatingProfiles readProfiles(TariffFolder &folder, const TariffPlans &plans)
{
    constexpr std::size_t mostProfiles = 10'000;
    RatingProfiles profiles;
    const auto add = [&](const TariffRow &row) {
        row.required("Direction");
        const ProfileKey key{row.value("Direction", tables::rule().field("direction")).toString(),
                             row.required("Tenant"), row.required("Category"), row.required("Subject")};
        RatingProfile::Activation activation{row.place, &row.lookUp("RatingPlanId", plans, "RatingPlans.csv"), {}};
        for (const QString &subject : row.text("RatesFallbackSubject").split(';', Qt::SkipEmptyParts))
            activation.fallbackSubjects << subject.trimmed();
        const QString time = row.activationTime().toString();
        RatingProfile &profile = profiles.try_emplace(key, RatingProfile{row, {}}).first->second;
        const auto [entry, isNew] =
            profile.activations.try_emplace(time.isEmpty() ? RateTerms::always : parseTime(time, {}), activation);
        const RatingProfile::Activation &kept = entry->second;
        if (kept.plan != activation.plan || kept.fallbackSubjects != activation.fallbackSubjects)
            row.refuse("ActivationTime", QString("line %1 has it too, for the same profile").arg(kept.place.line));
        if (profiles.size() > mostProfiles)
            refuseTariff(row.place, QString("a tariff may have at most %1 profiles").arg(mostProfiles));
    };
    folder.read("RatingProfiles.csv",
                {"Direction", "Tenant", "Category", "Subject", "ActivationTime", "RatingPlanId", "RatesFallbackSubject",
                 "CdrStatQueueIds"},
                add);
    checkFallbackSubjects(profiles);
    return profiles;
}

} // namespace slcr
