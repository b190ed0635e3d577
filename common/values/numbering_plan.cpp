#include "common/values/numbering_plan.h"

#include <algorithm>

namespace slcr {

namespace {

using enum NumberKind;

/// Of national numbers. With no prefix, fewer digits are another country's number only if they have one of its lengths.
constexpr std::size_t commonestLength = 10;
/// ITU-T E.164 recommends it, and switches send it where the country has another.
constexpr std::string_view recommendedExitCode = "00";
constexpr Country spareCountry{"", {10}, {10}, true, "00", "0", "", "", "", ""};

std::vector<std::string> wordsIn(std::string_view list)
{
    std::vector<std::string> words;
    while (!list.empty())
        words.emplace_back(ascii::takeUntil(list, ' '));
    return words;
}

const Country *countryWithCode(std::string_view code)
{
    const Country *country = countryOfNumber(code);
    return country && country->code == code ? country : nullptr;
}

bool isPossibleSomewhere(std::string_view number)
{
    return number.size() >= Number::shortestWhole && countryOfNumber(number) && hasPossibleLength(number);
}

/// Whether it has the length of most of its country's numbers.
bool isUsualSomewhere(std::string_view number)
{
    const Country *country = countryOfNumber(number);
    const std::string_view national = country ? number.substr(country->code.size()) : "";
    return country && country->bareLengths.has(national.size()) &&
           national.front() >= (country->code == "1" ? '2' : '1');
}

/// People write the trunk prefix after the country code, as in +44 (0)20, and switches pass it on.
NumberingPlan::Reading whole(std::string_view digits, bool hadPrefix)
{
    const std::string_view zero = strayTrunkPrefixFor(digits);
    const std::size_t codeLength = zero.empty() ? 0 : countryCodeLength(digits);
    if (!zero.empty() && followsAccessCode(digits.substr(codeLength), zero)) [[unlikely]] {
        const NumberKind kind = digits.size() - zero.size() >= Number::shortestWhole ? Whole : Incomplete;
        return {kind, digits.substr(0, codeLength), digits.substr(codeLength + zero.size()), {}, true};
    }
    return {Whole, {}, digits, {}, hadPrefix};
}

NumberingPlan::Reading international(std::string_view digits)
{
    return digits.size() >= Number::shortestWhole ? whole(digits, true)
                                                  : NumberingPlan::Reading{Incomplete, {}, digits, {}, true};
}

/// France dials its overseas departments as its own, though each has a country code.
constexpr std::pair<std::string_view, std::string_view> frenchOverseasCodes[]{
    {"262", "262"}, {"263", "262"}, {"269", "262"}, {"639", "262"}, {"692", "262"}, {"693", "262"}, {"590", "590"},
    {"690", "590"}, {"691", "590"}, {"594", "594"}, {"694", "594"}, {"596", "596"}, {"696", "596"}, {"697", "596"}};

std::optional<NumberingPlan::Reading> frenchOverseas(std::string_view digits)
{
    constexpr std::size_t nationalLength = 9;
    for (const auto &[start, countryCode] : frenchOverseasCodes) {
        if (digits.size() == nationalLength && digits.starts_with(start))
            return NumberingPlan::Reading{Whole, countryCode, digits, {}, true};
    }
    return std::nullopt;
}

/// An Argentine mobile is dialled with 15 after its area code, and has a 9 before that code in E.164.
std::optional<NumberingPlan::Reading> argentineMobile(std::string_view digits)
{
    constexpr std::size_t dialledLength = 12;
    for (std::size_t area = digits.starts_with("11") ? 2 : 3; digits.size() == dialledLength && area <= 4; ++area) {
        if (digits.substr(area, 2) == "15")
            return NumberingPlan::Reading{Whole, "549", digits.substr(0, area), digits.substr(area + 2), true};
    }
    return std::nullopt;
}

DialledNumber withContext(const DialledNumber &context, std::string_view local)
{
    return {Digits(context.digits.view(), local), true, static_cast<std::uint8_t>(context.digits.size())};
}

} // namespace

NumberingPlan::NumberingPlan(std::string_view countryCode, const Overrides &overrides)
    : m_countryCode(countryCode), m_isNorthAmerican(countryCode == "1")
{
    const Country *known = countryWithCode(countryCode);
    const Country &country = known && !known->exitCodes.empty() ? *known : spareCountry;
    m_lengths = known ? known->lengths : country.lengths;
    m_bareLengths = country.bareLengths;
    m_shortestForeign = std::max(m_bareLengths.longest() + 1, commonestLength);
    if (const auto length = overrides.nationalLength) {
        m_lengths.add(*length);
        m_bareLengths = {*length};
        m_shortestForeign = *length + 1;
        m_hasFixedLength = true;
    }
    for (std::string_view ranges = country.bareRanges; !ranges.empty();) {
        std::string_view range = ascii::takeUntil(ranges, ' ');
        const std::string_view start = ascii::takeUntil(range, ':');
        m_bareRanges.emplace_back(start, ascii::toNumber<std::size_t>(range).value_or(0));
    }

    m_exitCodes = overrides.exitCodes.value_or(wordsIn(country.exitCodes));
    if (m_exitCodes.empty() || (!overrides.exitCodes && std::ranges::count(m_exitCodes, recommendedExitCode) == 0))
        m_exitCodes.emplace_back(recommendedExitCode);
    m_usualExitCode = m_exitCodes.front();
    m_takesRecommendedExitCode = std::ranges::count(m_exitCodes, recommendedExitCode) > 0;
    std::ranges::stable_sort(m_exitCodes, std::greater(), &std::string::size);
    m_trunkPrefixes = wordsIn(overrides.trunkPrefix ? *overrides.trunkPrefix : country.trunkPrefixes);
    m_dialsTrunkPrefix = !m_trunkPrefixes.empty() && (overrides.trunkPrefix || country.dialsTrunkPrefix);
    m_otherPrefixes = overrides.trunkPrefix ? "" : country.otherPrefixes;
    for (const auto *prefixes : {&m_exitCodes, &m_trunkPrefixes}) {
        for (const std::string &prefix : *prefixes)
            m_prefixStarts |= 1U << (prefix.front() - '0');
    }
    m_emergencyNumbers = wordsIn(country.emergencyNumbers);
}

const NumberingPlan *NumberingPlan::ofCountry(std::string_view countryCode)
{
    static const std::vector<NumberingPlan> plans = [] {
        std::vector<NumberingPlan> all;
        for (const Country &country : allCountries())
            all.emplace_back(country.code);
        return all;
    }();
    const Country *country = countryWithCode(countryCode);
    return country ? &plans[static_cast<std::size_t>(country - allCountries().data())] : nullptr;
}

std::string NumberingPlan::identity() const
{
    std::string text = m_countryCode + ' ' + std::to_string(m_hasFixedLength ? m_bareLengths.longest() : 0);
    for (const std::string &code : m_exitCodes)
        text += " +" + code;
    for (const std::string &prefix : m_trunkPrefixes)
        text += ' ' + prefix;
    return text;
}

std::string_view NumberingPlan::trunkPrefixFor(std::string_view national) const
{
    if (isInBareRange(national))
        return {};
    for (std::string_view ranges = m_otherPrefixes; !ranges.empty();) {
        std::string_view range = ascii::takeUntil(ranges, ' ');
        if (national.starts_with(ascii::takeUntil(range, ':')))
            return range;
    }
    return m_dialsTrunkPrefix ? std::string_view(m_trunkPrefixes.front()) : std::string_view();
}

bool NumberingPlan::isInBareRange(std::string_view digits) const
{
    return std::ranges::any_of(m_bareRanges, [&](const auto &range) {
        return digits.size() == range.second && digits.starts_with(range.first);
    });
}

bool NumberingPlan::isUnmistakable(std::string_view national) const
{
    return national.size() == (m_hasFixedLength ? m_bareLengths.longest() : commonestLength) &&
           m_bareLengths.has(national.size());
}

std::size_t NumberingPlan::undialledDigitsOf(std::string_view start) const
{
    const auto overlaps = [&](std::string_view code) { return start.starts_with(code) || code.starts_with(start); };
    if (overlaps(m_countryCode))
        return m_countryCode == "54" ? start.size() : m_countryCode.size();
    const bool isOverseas = m_countryCode == "33" && std::ranges::any_of(frenchOverseasCodes, [&](const auto &each) {
                                return overlaps(each.second);
                            });
    return isOverseas ? 3 : 0;
}

bool NumberingPlan::canBeginNational(std::string_view digits) const
{
    return !digits.starts_with('0') || (m_trunkPrefixes.empty() && !m_isNorthAmerican && !digits.starts_with("00"));
}

NumberingPlan::Reading NumberingPlan::national(std::string_view digits, bool hadPrefix) const
{
    return {Whole, m_countryCode, digits, {}, hadPrefix};
}

// Prefixes can overlap, as Russia's 8 and 810 do, so the first that leaves a number of a possible length wins.
std::optional<NumberingPlan::Reading> NumberingPlan::afterPrefix(std::string_view digits) const
{
    // Brazil's 0031 chooses a carrier, but a switch that sends 00 means the Netherlands.
    const bool hasUsualCode =
        digits.starts_with(m_usualExitCode) && isPossibleSomewhere(digits.substr(m_usualExitCode.size()));
    if (!hasUsualCode && m_takesRecommendedExitCode && digits.starts_with(recommendedExitCode) &&
        isUsualSomewhere(digits.substr(2)))
        return international(digits.substr(2));
    std::optional<Reading> unlikely;
    for (const std::string &code : m_exitCodes) {
        if (!followsAccessCode(digits, code))
            continue;
        const Reading reading = international(digits.substr(code.size()));
        if (isPossibleSomewhere(reading.number().view()))
            return reading;
        if (!unlikely && code.starts_with('0'))
            unlikely = reading;
    }
    for (const std::string &prefix : m_trunkPrefixes) {
        if (!followsAccessCode(digits, prefix))
            continue;
        const std::string_view number = digits.substr(prefix.size());
        if (const auto mobile = m_countryCode == "54" ? argentineMobile(number) : std::nullopt)
            return mobile;
        if (const auto overseas = m_countryCode == "33" ? frenchOverseas(number) : std::nullopt)
            return overseas;
        if (m_lengths.has(number.size()) && m_countryCode.size() + number.size() >= Number::shortestWhole)
            return national(number, true);
        // No country code begins with 0, so it can be nothing else.
        if (!unlikely && prefix.starts_with('0') && number.size() >= m_bareLengths.shortest())
            unlikely = national(number, true);
    }
    return unlikely;
}

NumberingPlan::Reading NumberingPlan::split(std::string_view digits, bool plus, SenderForm form) const
{
    if (digits.empty())
        return {Short, {}, {}};
    if (plus)
        return international(digits);
    const bool hasLeadingZero = digits.front() == '0';
    const bool mayBeNational = form == SenderForm::AsDialled || (hasLeadingZero && !m_isNorthAmerican);
    if ((m_prefixStarts >> static_cast<unsigned>(digits.front() - '0') % 32 & 1) != 0 &&
        (mayBeNational || hasLeadingZero)) {
        if (const std::optional<Reading> reading = afterPrefix(digits))
            return *reading;
    }
    if (mayBeNational && isBareNational(digits) && (m_isNorthAmerican || canBeginNational(digits)))
        return national(digits, false);

    const bool isSurelyLong = digits.size() >= (mayBeNational ? m_shortestForeign : commonestLength);
    const bool fitsAsNational = mayBeNational && m_trunkPrefixes.empty() && (hasLeadingZero || !m_hasFixedLength) &&
                                canBeginNational(digits) && m_lengths.has(digits.size()) &&
                                digits.size() + (hasLeadingZero ? 1 : 0) >= Number::shortestWhole;
    if (isSurelyLong && !fitsAsNational) [[likely]]
        return whole(digits, false);
    // Nothing that is shorter than a national number is taken for another country's, since it may be a local one.
    const bool isLongEnough = !mayBeNational || digits.size() > m_bareLengths.shortest();
    if (!hasLeadingZero && isLongEnough && (isSurelyLong || !mayBeNational || !m_hasFixedLength) &&
        isPossibleSomewhere(digits))
        return whole(digits, false);
    return fitsAsNational ? national(digits, false) : Reading{Short, {}, digits};
}

Number NumberingPlan::Reading::number() const
{
    const Digits head(added, digits);
    return {rest.empty() ? head : Digits(head.view(), rest), kind};
}

Number NumberingPlan::read(const DialledNumber &dialled, SenderForm form) const
{
    const Reading reading = split(dialled.digits.view(), dialled.plus, form);
    if (reading.added.empty() && reading.digits.size() == dialled.digits.size())
        return {dialled.digits, reading.kind};
    return reading.number();
}

Number NumberingPlan::readNational(std::string_view digits) const
{
    const bool fits = m_lengths.has(digits.size()) && m_countryCode.size() + digits.size() >= Number::shortestWhole;
    return fits && canBeginNational(digits) ? Number{Digits(m_countryCode, digits), Whole}
                                            : readNationalOrShort(digits);
}

Number NumberingPlan::readNationalOrShort(std::string_view digits) const
{
    const bool isLongEnough = isBareNational(digits) || (!m_isNorthAmerican && digits.size() >= Number::shortestWhole);
    return isLongEnough && canBeginNational(digits) ? Number{Digits(m_countryCode, digits), Whole}
                                                    : Number{digits, Short};
}

Digits NumberingPlan::withCountry(const DialledNumber &number) const
{
    const Reading reading = split(number.digits.view(), number.plus, SenderForm::AsDialled);
    const Number asRead = reading.number();
    const std::string_view digits = asRead.view();
    if (asRead.kind == Short && !digits.empty())
        return {m_countryCode, digits.substr(canBeginNational(digits) || m_isNorthAmerican ? 0 : 1)};
    // A German mobile with no 0 has the length of a North American number.
    const bool isLongNational =
        isForeign(asRead) && !reading.hadPrefix && !m_hasFixedLength && m_lengths.has(digits.size());
    return isLongNational ? Digits(m_countryCode, digits) : asRead.digits;
}

Digits NumberingPlan::routingWithCountry(const DialledNumber &number) const
{
    const std::string_view digits = number.digits.view();
    if (digits.empty() || ascii::allDigits(digits))
        return withCountry(number);
    return number.plus ? number.digits : Digits(m_countryCode, digits);
}

std::string NumberingPlan::readPrefix(const DialledNumber &start) const
{
    const std::string_view digits = start.digits.view();
    if (start.plus || !digits.starts_with('0'))
        return std::string(digits);
    for (const std::string &code : m_exitCodes) {
        if (followsAccessCode(digits, code))
            return std::string(digits.substr(code.size()));
    }
    for (const std::string &prefix : m_trunkPrefixes) {
        if (digits.starts_with(prefix))
            return m_countryCode + std::string(digits.substr(prefix.size()));
    }
    return (canBeginNational(digits) ? m_countryCode : "") + std::string(digits);
}

std::string NumberingPlan::readNumberOrPrefix(const DialledNumber &written) const
{
    const Reading reading = split(written.digits.view(), written.plus, SenderForm::AsDialled);
    const Number number = reading.number();
    const bool isTooShortToTell =
        !reading.hadPrefix && written.digits.size() < std::min(m_bareLengths.longest(), commonestLength);
    return number.isWhole() && hasPossibleLength(number) && !isTooShortToTell ? number.toString() : readPrefix(written);
}

Number NumberingPlan::readRoutingNumber(const DialledNumber &written, const Number &called) const
{
    if (written.empty())
        return {};
    const std::string_view digits = written.digits.view();
    const bool isAbroad =
        called.isWhole() && !isDomestic(called) && ascii::allDigits(digits) && read(written).isWhole();
    const Digits whole = isAbroad ? read(written).digits : routingWithCountry(written);
    if (!ascii::allDigits(digits))
        return {whole, Routing};
    // Many networks put a routing number before the national one. Anything else that can stand there is a prefix.
    const std::string_view national = called.isWhole() ? called.view().substr(countryCodeLength(called.view())) : "";
    if (!national.empty() && digits.size() > national.size() && digits.ends_with(national) &&
        whole.view() != called.view()) {
        const std::string_view head = digits.substr(0, digits.size() - national.size());
        const std::string_view country = called.view().substr(0, called.size() - national.size());
        if (!isPossibleSomewhere(whole.view()) || !whole.view().starts_with(country) || written.plus)
            return {written.plus ? Digits(head) : Digits(country, head), Routing};
    }
    return routingNumber(whole);
}

Number NumberingPlan::routingNumber(const Digits &digits) const
{
    Number number{digits, Whole};
    const std::string_view national = number.view().substr(std::min(countryCodeLength(digits.view()), digits.size()));
    // No North American area code begins with 0.
    const bool isNumber = national.size() >= Number::shortestWhole && ascii::allDigits(national) &&
                          hasPossibleLength(number) && !digits.view().starts_with("10") &&
                          national.find_first_not_of('0') != std::string_view::npos;
    if (!isNumber)
        number.kind = digits.empty() ? Short : Routing;
    return number;
}

bool NumberingPlan::hasPossibleLength(const Number &number) const
{
    return isDomestic(number) ? m_lengths.has(number.size() - m_countryCode.size())
                              : slcr::hasPossibleLength(number.view());
}

std::string_view NumberingPlan::withoutOwnCountry(std::string_view digits) const
{
    return digits.substr(digits.starts_with(m_countryCode) ? m_countryCode.size() : 0);
}

DialledNumber inPhoneContext(const DialledNumber &local, std::string_view context)
{
    const DialledNumber start = DialledNumber::parse(context);
    if (local.empty() || local.plus || !start.plus)
        return local;
    const NumberingPlan *plan = NumberingPlan::ofCountry(start.digits.view());
    if (!plan) {
        const DialledNumber joined = withContext(start, local.digits.view());
        return isPossibleSomewhere(joined.digits.view()) ? joined : local;
    }
    Number number = plan->read(local);
    if (!number.isWhole() || !plan->hasPossibleLength(number))
        number = plan->readNationalOrShort(local.digits.view());
    if (!number.isWhole() || !plan->hasPossibleLength(number))
        return local;
    const bool isJoined = number.view() == Digits(start.digits.view(), local.digits.view()).view();
    return isJoined ? withContext(start, local.digits.view()) : DialledNumber{number.digits, true};
}

DialledNumber inRoutingContext(const DialledNumber &local, std::string_view context)
{
    const DialledNumber start = DialledNumber::parse(context);
    if (local.empty() || local.plus || !start.plus ||
        start.digits.size() + local.digits.size() > DialledNumber::maxDigits)
        return local;
    // Some switches name the context although the number has it already.
    const DialledNumber joined = withContext(start, local.digits.view());
    const bool hasItAlready = local.digits.view().starts_with(start.digits.view()) &&
                              isPossibleSomewhere(local.digits.view()) && !isPossibleSomewhere(joined.digits.view());
    return hasItAlready ? DialledNumber{local.digits, true} : joined;
}

} // namespace slcr
