#include "engine/rates/cgrates/tariff_plans.h"

#include "common/schema/choices.h"
#include "common/schema/in_quotes.h"
#include "common/schema/tables.h"

#include <QTime>

#include <cmath>

namespace slcr {

namespace {

int integerIn(const TariffRow &row, const char *column, int highest)
{
    const double number = row.number(column);
    if (number != std::floor(number) || number > highest)
        row.refuse(column, QString("%1 is no whole number up to %2").arg(inQuotes(row.text(column))).arg(highest));
    return static_cast<int>(number);
}

std::uint32_t secondsIn(const TariffRow &row, const char *column, std::uint32_t least, std::uint32_t most)
{
    static const Field length = Field::standalone("length", FieldType::Seconds, "");
    const double seconds = row.value(column, length).toDouble(-1);
    if (seconds != std::floor(seconds) || seconds < least || seconds > most)
        row.refuse(column, QString("expected whole seconds from %1s to %2s, and found ").arg(least).arg(most) +
                               inQuotes(row.text(column)));
    return static_cast<std::uint32_t>(seconds);
}

/// Empty for *any.
std::set<int> numbersIn(const TariffRow &row, const char *column, int least, int most)
{
    std::set<int> numbers;
    if (row.text(column).compare(anyInTariff, Qt::CaseInsensitive) == 0)
        return numbers;
    for (const QString &word : row.text(column).split(';', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const int number = word.toInt(&isNumber);
        if (!isNumber || number < least || number > most)
            row.refuse(column, QString("expected *any, or numbers from %1 to %2 with ; between them, and found ")
                                       .arg(least)
                                       .arg(most) +
                                   inQuotes(word));
        numbers.insert(number);
    }
    return numbers;
}

template <typename Mask>
void narrowTo(Mask &mask, const std::set<int> &bits)
{
    if (!bits.empty())
        mask = 0;
    for (const int bit : bits)
        mask |= static_cast<Mask>(1U << bit);
}

TimeBand bandOf(const TariffRow &timing)
{
    TimeBand band;
    narrowTo(band.months, numbersIn(timing, "Months", 1, 12));
    narrowTo(band.daysOfMonth, numbersIn(timing, "MonthDays", 1, 31));
    std::set<int> weekdays = numbersIn(timing, "WeekDays", 0, 7);
    if (weekdays.erase(7) > 0) // Sunday is both.
        weekdays.insert(0);
    narrowTo(band.weekdays, weekdays);
    const QTime start = QTime::fromString(timing.text("Time"), u"H:mm:ss");
    if (!start.isValid())
        timing.refuse("Time", inQuotes(timing.text("Time")) +
                                  " is not for rating, and a plan uses it; expected one start, such as 08:00:00");
    band.startSecond = static_cast<std::uint32_t>(start.msecsSinceStartOfDay() / 1000);
    return band;
}

class PlanReader
{
public:
    PlanReader(TariffFolder &folder, const TariffDestinations &destinations, TariffWarnings &warnings)
        : m_folder(folder), m_destinations(destinations), m_warnings(warnings)
    {}

    TariffPlans read()
    {
        readTimings();
        readRates();
        m_folder.read(
            "DestinationRates.csv",
            {"Id", "DestinationId", "RatesTag", "RoundingMethod", "RoundingDecimals", "MaxCost", "MaxCostStrategy"},
            [&](const TariffRow &row) { addDestinationRate(row); });
        m_folder.read("RatingPlans.csv", {"Id", "DestinationRatesId", "TimingTag", "Weight"},
                      [&](const TariffRow &row) { addToPlan(row); });
        return std::move(m_plans);
    }

private:
    /// Timings also serve CGRateS's scheduler, so one is judged only when a plan uses it.
    void readTimings()
    {
        m_folder.read("Timings.csv", {"Tag", "Years", "Months", "MonthDays", "WeekDays", "Time"},
                      [&](const TariffRow &row) {
                          const auto [entry, isNew] = m_timings.try_emplace(row.required("Tag"), row);
                          if (!isNew && entry->second.cells != row.cells)
                              row.refuse("Tag", QString("line %1 has it too").arg(entry->second.place.line));
                      });
    }

    void readRates()
    {
        constexpr std::uint32_t latestStart = 86'400;
        std::map<QString, std::map<std::uint32_t, TariffRow>> groups;
        m_folder.read(
            "Rates.csv", {"Id", "ConnectFee", "Rate", "RateUnit", "RateIncrement", "GroupIntervalStart"},
            [&](const TariffRow &row) {
                const auto [entry, isNew] =
                    groups[row.required("Id")].try_emplace(secondsIn(row, "GroupIntervalStart", 0, latestStart), row);
                if (!isNew && entry->second.cells != row.cells)
                    row.refuse("GroupIntervalStart",
                               QString("line %1 has it too, for the same rate").arg(entry->second.place.line));
            });
        for (const auto &[id, steps] : groups)
            m_rates[id] = rateOf(steps);
    }

    PlanRate rateOf(const std::map<std::uint32_t, TariffRow> &steps)
    {
        constexpr std::uint32_t longestUnit = 86'400;
        if (steps.begin()->first != 0)
            steps.begin()->second.refuse("GroupIntervalStart", "the rate has no group that starts at 0s");
        PlanRate rate;
        std::size_t later = 0;
        for (const auto &[start, row] : steps) {
            row.required("Rate");
            const Money perMinute = amountIn(row, "Rate", 60.0 / secondsIn(row, "RateUnit", 1, longestUnit));
            const std::uint32_t increment = secondsIn(row, "RateIncrement", 1, RateTerms::longestIncrement);
            const Money fee = amountIn(row, "ConnectFee");
            if (start == 0) {
                rate.perMinute = perMinute;
                rate.terms.connectFee = fee;
                rate.terms.firstSeconds = rate.terms.nextSeconds = increment;
                continue;
            }
            if (later == rate.terms.laterSteps.size())
                row.refuse("GroupIntervalStart", QString("a rate may have at most %1 groups").arg(later + 1));
            if (fee != Money() && fee != rate.terms.connectFee)
                m_warnings.add(row.place, "only the connect fee of a rate's first group is charged");
            rate.terms.laterSteps.at(later++) = {start, increment, perMinute};
        }
        return rate;
    }

    Money amountIn(const TariffRow &row, const char *column, double factor = 1)
    {
        constexpr double floatNoise = 0.01;
        const double ticks = row.number(column) * factor * Money::ticksPerUnit;
        if (ticks >= static_cast<double>(Money::maxUnits * Money::ticksPerUnit))
            row.refuse(column, QString("an amount, or a minute's price, must be below %1").arg(Money::maxUnits));
        const Money amount{std::llround(ticks)};
        if (std::abs(ticks - std::round(ticks)) > floatNoise)
            m_warnings.add(row.place, QString("%1 is rounded to %2%3")
                                          .arg(column, toQString(amount.toDecimal()), factor == 1 ? "" : " a minute"));
        return amount;
    }

    void addDestinationRate(const TariffRow &row)
    {
        static const Field method = Field::standalone("method", FieldType::Choice, "")
                                        .oneOf(choicesOf({Rounding::Up, Rounding::Nearest, Rounding::Down}));
        static const Field strategy =
            Field::standalone("strategy", FieldType::Choice, "").oneOf({"*free", "*disconnect"});
        constexpr int mostDecimals = 30;
        row.lookUp("DestinationId", m_destinations, "Destinations.csv");
        PlanRate rate = row.lookUp("RatesTag", m_rates, "Rates.csv");
        rate.destination = row.text("DestinationId");
        const QString rounding = row.value("RoundingMethod", method).toString();
        if (!rounding.isEmpty()) {
            row.required("RoundingDecimals");
            rate.terms.rounding = choiceNamed<Rounding>(rounding);
            rate.terms.decimals =
                static_cast<std::uint16_t>(std::min(integerIn(row, "RoundingDecimals", mostDecimals), Money::decimals));
        }
        const Money ceiling = amountIn(row, "MaxCost");
        const QString atCeiling = row.value("MaxCostStrategy", strategy).toString();
        if (!atCeiling.isEmpty())
            rate.terms.ceiling = ceiling;
        if (ceiling != Money() && atCeiling != u"*free")
            m_warnings.add(row.place, atCeiling.isEmpty() ? "MaxCost has no MaxCostStrategy, so it is not used"
                                                          : "slcr ends no call at MaxCost, and only caps its cost");
        m_destinationRates[row.required("Id")].push_back(rate);
    }

    void addToPlan(const TariffRow &row)
    {
        constexpr int heaviest = 1'000'000'000;
        TimeBand band;
        QList<int> years;
        if (row.text("TimingTag") != anyInTariff || m_timings.contains(anyInTariff)) {
            const TariffRow &timing = row.lookUp("TimingTag", m_timings, "Timings.csv");
            band = bandOf(timing);
            std::ranges::copy(numbersIn(timing, "Years", 1970, 2200), std::back_inserter(years));
        }
        band.weight = integerIn(row, "Weight", heaviest);
        std::vector<PlanRate> &plan = m_plans[row.required("Id")];
        for (PlanRate rate : row.lookUp("DestinationRatesId", m_destinationRates, "DestinationRates.csv")) {
            if (++m_planRates > TariffFolder::maxRowsInFile)
                refuseTariff(
                    row.place,
                    QString("the plans may have at most %1 destination rates in all").arg(TariffFolder::maxRowsInFile));
            rate.place = row.place;
            rate.terms.band = band;
            rate.years = years;
            plan.push_back(std::move(rate));
        }
    }

    TariffFolder &m_folder;
    const TariffDestinations &m_destinations;
    TariffWarnings &m_warnings;
    std::map<QString, TariffRow> m_timings;
    std::map<QString, PlanRate> m_rates;
    std::map<QString, std::vector<PlanRate>> m_destinationRates;
    TariffPlans m_plans;
    std::size_t m_planRates = 0;
};

} // namespace

TariffDestinations readDestinations(TariffFolder &folder, TariffWarnings &warnings)
{
    static const Field prefix = Field::standalone("prefix", FieldType::Prefix, "");
    TariffDestinations destinations{{anyInTariff, {Prefix()}}};
    folder.read("Destinations.csv", {"Id", "Prefix"}, [&](const TariffRow &row) {
        row.value("Id", tables::prefixList().field("id"));
        row.required("Prefix");
        const QString digits = row.value("Prefix", prefix).toString();
        if (digits.startsWith('0'))
            warnings.add(row.place, "the prefix begins with 0, but slcr matches numbers from their country code");
        destinations[row.required("Id")].insert(Prefix::fromText(digits.toStdString()));
    });
    return destinations;
}

TariffPlans readPlans(TariffFolder &folder, const TariffDestinations &destinations, TariffWarnings &warnings)
{
    return PlanReader(folder, destinations, warnings).read();
}

} // namespace slcr
