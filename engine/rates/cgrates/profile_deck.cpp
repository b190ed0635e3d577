#include "engine/rates/cgrates/profile_deck.h"

namespace slcr {

namespace {

using RatesByPrefix = std::map<Prefix, std::vector<const PlanRate *>>;

Timestamp startOfYear(int year)
{
    return std::chrono::sys_days(std::chrono::year(year) / 1 / 1);
}

bool holdsInYearOf(const PlanRate &rate, Timestamp time)
{
    return rate.years.empty() || std::ranges::any_of(rate.years, [&](int year) {
               return startOfYear(year) <= time && time < startOfYear(year + 1);
           });
}

bool pricesAllOf(const RatesByPrefix &rates, Prefix prefix)
{
    const std::string digits = prefix.digits();
    for (std::size_t size = 0; size <= digits.size(); ++size) {
        if (rates.contains(Prefix(std::string_view(digits).substr(0, size))))
            return true;
    }
    return false;
}

/// Neither weight nor start settles which of two prices applies.
bool areConflicting(const PlanRate &a, const PlanRate &b)
{
    const TimeBand &mine = a.terms.band;
    const TimeBand &theirs = b.terms.band;
    RateTerms terms = a.terms;
    terms.band = theirs;
    return mine.weight == theirs.weight && mine.startSecond == theirs.startSecond &&
           (mine.weekdays & theirs.weekdays) != 0 && (mine.months & theirs.months) != 0 &&
           (mine.daysOfMonth & theirs.daysOfMonth) != 0 && (a.perMinute != b.perMinute || terms != b.terms);
}

/// Visits the subject, then its fallbacks depth first, and then *any; each once. `visit` gives the fallbacks.
void walkSubjects(const ProfileKey &key, const RatingProfiles &profiles,
                  const std::function<QStringList(const RatingProfile &)> &visit)
{
    std::set<QString> seen;
    for (QStringList waiting{key.subject, anyInTariff}; !waiting.isEmpty();) {
        const QString subject = waiting.takeFirst();
        const auto profile = profiles.find(key.withSubject(subject));
        if (profile != profiles.end() && seen.insert(subject).second)
            waiting = visit(profile->second) + waiting;
    }
}

std::set<Timestamp> periodStarts(const ProfileKey &key, const RatingProfiles &profiles)
{
    std::set<Timestamp> starts;
    walkSubjects(key, profiles, [&](const RatingProfile &profile) {
        QStringList fallbacks;
        for (const auto &[time, activation] : profile.activations) {
            starts.insert(time);
            fallbacks += activation.fallbackSubjects;
            for (const PlanRate &rate : *activation.plan) {
                for (const int year : rate.years)
                    starts.insert({startOfYear(year), startOfYear(year + 1)});
            }
        }
        return fallbacks;
    });
    return starts;
}

/// Null before the first.
const RatingProfile::Activation *activationAt(const RatingProfile &profile, Timestamp time)
{
    const auto next = profile.activations.upper_bound(time);
    return next == profile.activations.begin() ? nullptr : &std::prev(next)->second;
}

[[noreturn]] void refuseTooManyRates(const PlanRate &rate)
{
    refuseTariff(rate.place, QString("a deck may have at most %1 rates").arg(RateList::maxRows));
}

/// Cuts time into periods in which no plan, fallback or year changes, and lists each period's rates afresh. A deck
/// prefers a later start to a greater weight, so rates that compete must start together.
class ProfileDeck
{
public:
    ProfileDeck(const ProfileKey &key, const RatingProfiles &profiles, const TariffDestinations &destinations,
                Currency currency, TariffWarnings &warnings)
        : m_key(key), m_profiles(profiles), m_destinations(destinations), m_currency(currency), m_warnings(warnings)
    {}

    RateList build()
    {
        const std::set<Timestamp> starts = periodStarts(m_key, m_profiles);
        for (auto start = starts.begin(); start != starts.end(); ++start)
            addPeriod(*start, std::next(start) == starts.end() ? RateTerms::never : *std::next(start));
        return std::move(m_list);
    }

private:
    void addPeriod(Timestamp from, Timestamp until)
    {
        RatesByPrefix rates;
        walkSubjects(m_key, m_profiles, [&](const RatingProfile &profile) {
            const RatingProfile::Activation *activation = activationAt(profile, from);
            if (!activation)
                return QStringList();
            rates.merge(ratesLacking(rates, *activation->plan, from));
            return activation->fallbackSubjects;
        });
        for (const auto &[prefix, candidates] : rates) {
            for (const PlanRate *rate : candidates) {
                RateTerms terms = rate->terms;
                terms.from = from;
                terms.until = until;
                terms.currency = m_currency;
                RateRow row{prefix, {}, m_list.termsIndex(terms), m_list.nameIndex(rate->destination.toStdString())};
                row.rates.fill(rate->perMinute);
                m_list.rows.push_back(row);
            }
        }
    }

    RatesByPrefix ratesLacking(const RatesByPrefix &found, const std::vector<PlanRate> &plan, Timestamp time)
    {
        RatesByPrefix rates;
        for (const PlanRate &rate : plan) {
            if (!holdsInYearOf(rate, time))
                continue;
            for (const Prefix prefix : m_destinations.at(rate.destination)) {
                if (!pricesAllOf(found, prefix))
                    addCandidate(rates[prefix], rate);
            }
        }
        return rates;
    }

    void addCandidate(std::vector<const PlanRate *> &candidates, const PlanRate &rate)
    {
        constexpr std::size_t mostForPrefix = 1000;
        if (++m_rows > RateList::maxRows)
            refuseTooManyRates(rate);
        if (candidates.size() == mostForPrefix)
            refuseTariff(rate.place, QString("a plan may have at most %1 rates for one prefix").arg(mostForPrefix));
        const auto conflict =
            std::ranges::find_if(candidates, [&](const PlanRate *other) { return areConflicting(*other, rate); });
        if (conflict != candidates.end())
            m_warnings.add(rate.place, QString("%1 overlaps %2 of line %3 with the same weight and start but another "
                                               "price; the later one is used")
                                           .arg(rate.destination, (*conflict)->destination)
                                           .arg((*conflict)->place.line));
        candidates.push_back(&rate);
    }

    const ProfileKey &m_key;
    const RatingProfiles &m_profiles;
    const TariffDestinations &m_destinations;
    Currency m_currency;
    TariffWarnings &m_warnings;
    RateList m_list;
    std::size_t m_rows = 0;
};

} // namespace

RateList profileRates(const ProfileKey &key, const RatingProfiles &profiles, const TariffDestinations &destinations,
                      Currency currency, TariffWarnings &warnings)
{
    return ProfileDeck(key, profiles, destinations, currency, warnings).build();
}

std::size_t ownRateCount(const ProfileKey &key, const RatingProfiles &profiles, const TariffDestinations &destinations)
{
    std::size_t count = 0;
    for (const Timestamp start : periodStarts(key, profiles)) {
        const RatingProfile::Activation *activation = activationAt(profiles.at(key), start);
        if (!activation)
            continue;
        for (const PlanRate &rate : *activation->plan) {
            count += holdsInYearOf(rate, start) ? destinations.at(rate.destination).size() : 0;
            if (count > RateList::maxRows)
                refuseTooManyRates(rate);
        }
    }
    return count;
}

} // namespace slcr
