#include "common/values/country.h"

#include "common/values/ascii.h"

#include <algorithm>
#include <array>

namespace slcr {

namespace {

/// Finds an entry by a number's first three digits.
template <typename Entry>
class ThreeDigitIndex
{
public:
    /// Puts `entry` under every three digits that begin with `start`.
    void add(std::string_view start, const Entry &entry)
    {
        constexpr std::array<std::size_t, 4> spans{1000, 100, 10, 1};
        std::fill_n(m_entries.begin() + static_cast<std::ptrdiff_t>(positionOf(start)), spans.at(start.size()), &entry);
    }

    const Entry *find(std::string_view digits) const { return m_entries[positionOf(digits)]; }

private:
    /// What is missing, or is no decimal digit, counts as 0.
    static std::size_t positionOf(std::string_view digits)
    {
        std::size_t position = 0;
        for (std::size_t i = 0; i < 3; ++i)
            position = 10 * position +
                       (i < digits.size() && ascii::isDigit(digits[i]) ? static_cast<std::size_t>(digits[i] - '0') : 0);
        return position;
    }

    std::array<const Entry *, 1000> m_entries{};
};

ThreeDigitIndex<Territory> territoriesOf(std::string_view countryCode)
{
    ThreeDigitIndex<Territory> index;
    for (const Territory &territory : allTerritories()) {
        for (std::string_view codes = territory.areaCodes; territory.countryCode == countryCode && !codes.empty();)
            index.add(ascii::takeUntil(codes, ' '), territory);
    }
    return index;
}

/// Of a number of country code 1 or 7.
const Territory *territoryOf(std::string_view number)
{
    static const std::array indexes{territoriesOf("1"), territoriesOf("7")};
    return indexes[number.starts_with('1') ? 0 : 1].find(number.substr(1));
}

} // namespace

const Country *countryOfNumber(std::string_view digits)
{
    static const ThreeDigitIndex<Country> index = [] {
        ThreeDigitIndex<Country> countries;
        for (const Country &country : allCountries())
            countries.add(country.code, country);
        return countries;
    }();
    const Country *country = index.find(digits);
    return country && ascii::startsWithShort(digits, country->code) ? country : nullptr;
}

std::size_t countryCodeLength(std::string_view digits)
{
    if (digits.size() < 2 || digits[0] == '1' || digits[0] == '7')
        return 1;
    const Country *country = countryOfNumber(digits);
    return country ? country->code.size() : 3;
}

bool hasPossibleLength(std::string_view number)
{
    if (const Country *country = countryOfNumber(number))
        return country->lengths.has(number.size() - country->code.size());
    return number.size() >= Number::shortestWhole && number.size() <= Number::longestWhole;
}

std::string_view strayTrunkPrefixFor(std::string_view number)
{
    const Country *country = countryOfNumber(number);
    std::string_view prefixes = country ? country->trunkPrefixes : "";
    return prefixes.starts_with('0') ? ascii::takeUntil(prefixes, ' ') : std::string_view();
}

bool isPremiumRate(std::string_view number)
{
    const Country *country = countryOfNumber(number);
    for (std::string_view ranges = country ? country->premiumRanges : ""; !ranges.empty();) {
        if (ascii::startsWithShort(number.substr(country->code.size()), ascii::takeUntil(ranges, ' ')))
            return true;
    }
    return false;
}

bool areOfOneCountry(std::string_view number, const Number &routing)
{
    const std::size_t codeLength = countryCodeLength(number);
    if (number.empty() || !ascii::startsWithShort(routing.view(), number.substr(0, codeLength)))
        return false;
    if (codeLength > 1)
        return true;
    const Territory *own = territoryOf(number);
    const Territory *other = routing.isWhole() ? territoryOf(routing.view()) : nullptr;
    return own == other || (!own && other->gainsAreaCodes) || (!other && own->gainsAreaCodes);
}

} // namespace slcr
