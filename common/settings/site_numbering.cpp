#include "common/settings/site_numbering.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"

#include <algorithm>

namespace slcr {

namespace {

std::vector<std::string> digitStringsOf(const Configuration &configuration, SettingPath setting)
{
    std::vector<std::string> items;
    for (const QString &item : configuration.list(setting))
        items.push_back(item.toStdString());
    return items;
}

} // namespace

NumberingPlan numberingPlanOf(const Configuration &configuration, Problems &problems)
{
    constexpr std::size_t longestTrunkPrefix = 8;
    NumberingPlan::Overrides overrides;
    if (configuration.has("normalizedLength"))
        overrides.nationalLength = static_cast<std::size_t>(configuration.integer("normalizedLength"));
    if (configuration.has("exitCodes"))
        overrides.exitCodes = digitStringsOf(configuration, "exitCodes");
    const QString written = configuration.text("trunkPrefix");
    if (const std::string prefix = written.toStdString(); ascii::equalsIgnoringCase(prefix, "none"))
        overrides.trunkPrefix = "";
    else if (ascii::allDigits(prefix) && prefix.size() <= longestTrunkPrefix)
        overrides.trunkPrefix = prefix;
    else if (!prefix.empty())
        problems.error(configuration.placeOf("trunkPrefix"),
                       QString("<trunkPrefix> is %1; expected up to %2 digits, or none")
                           .arg(inQuotes(written))
                           .arg(longestTrunkPrefix));

    const std::string code = configuration.text("localCountryCode").toStdString();
    if (!NumberingPlan::ofCountry(code))
        problems.warning(configuration.placeOf("localCountryCode"),
                         toQString(code) + " is no country's code, so numbers are read with 00, 0 and ten digits");
    return {code, overrides};
}

std::vector<std::string> emergencyNumbersOf(const Configuration &configuration, const NumberingPlan &plan,
                                            Problems &problems)
{
    const std::vector<std::string> &own = plan.emergencyNumbers();
    std::vector<std::string> numbers = digitStringsOf(configuration, "emergency/numbers");
    if (!numbers.empty()) {
        QStringList missing;
        for (const std::string &number : own) {
            // North American networks pass 112 on only as a courtesy.
            if (std::ranges::count(numbers, number) == 0 && !(plan.isNorthAmerican() && number == "112"))
                missing << toQString(number);
        }
        if (!missing.isEmpty())
            problems.warning(configuration.placeOf("emergency/numbers"),
                             QString("the list lacks emergency numbers of country code %1: %2")
                                 .arg(toQString(plan.countryCode()), missing.mid(0, 10).join(", ")));
        return numbers;
    }
    numbers = own;
    if (const auto usual = std::ranges::find(numbers, plan.isNorthAmerican() ? "911" : "112"); usual != numbers.end())
        std::iter_swap(numbers.begin(), usual);
    for (const char *number : {"911", "112", "933", "988"}) {
        if (std::ranges::count(numbers, number) == 0)
            numbers.emplace_back(number);
    }
    return numbers;
}

} // namespace slcr
