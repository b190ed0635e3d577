#include "engine/routing/stages/dialled.h"

namespace slcr {

namespace {

using enum DialledPrefix;

Dialled dialledInFull(std::string_view digits, const NumberingPlan &plan)
{
    const Number number = plan.read({digits, true});
    digits = number.view();
    if (digits.starts_with(plan.countryCode()) && digits.size() > plan.countryCode().size())
        return {digits.substr(plan.countryCode().size()), National, {}};
    return {digits, International, {}};
}

/// The operator's prefixes, and 1 before a local number. Nothing if the digits have neither.
std::optional<Dialled> northAmericanPrefixIn(std::string_view digits)
{
    constexpr std::size_t localLength = 7;
    if (digits == "0" || digits == "00")
        return Dialled{digits, Operator, {}};
    if (followsAccessCode(digits, "011") || followsAccessCode(digits, "00"))
        return std::nullopt;
    if (followsAccessCode(digits, "01"))
        return Dialled{digits.substr(2), InternationalOperator, {}};
    if (followsAccessCode(digits, "0"))
        return Dialled{digits.substr(1), Operator, {}};
    if (digits.starts_with('1') && digits.size() == localLength + 1)
        return Dialled{digits.substr(1), National, {}};
    return std::nullopt;
}

Dialled dialledDigits(std::string_view digits, const NumberingPlan &site, const NumberingPlan &sender, SenderForm form)
{
    if (const auto dialled =
            site.isNorthAmerican() && sender.isNorthAmerican() ? northAmericanPrefixIn(digits) : std::nullopt)
        return *dialled;
    const NumberingPlan::Reading reading = sender.split(digits, false, form);
    const Number number = reading.number();
    if (number.kind == NumberKind::Short) {
        const std::string_view trunkPrefix = sender.trunkPrefixFor(digits);
        const bool hasPrefix = trunkPrefix.starts_with('0') && followsAccessCode(digits, trunkPrefix);
        return hasPrefix ? Dialled{digits.substr(trunkPrefix.size()), National, {}} : Dialled{digits, None, {}};
    }
    // A 1 before too many digits is no prefix, and may be an access code of the plan's own.
    const bool isTooLong = site.isNorthAmerican() && site.isDomestic(number) && !site.hasPossibleLength(number) &&
                           form == SenderForm::AsDialled;
    if (site.isDomestic(number) && !reading.hadPrefix && (!reading.added.empty() || isTooLong))
        return {digits, None, {}};
    return dialledInFull(number.view(), site);
}

} // namespace

Number Dialled::number(const NumberingPlan &site) const
{
    const std::string_view text = digits.view();
    if (isInternational() && !text.starts_with('0'))
        return site.read({digits, true});
    const Number national = prefix == National ? site.readNational(text) : site.readNationalOrShort(text);
    if (national.isWhole() && !isInternational())
        return national;
    const Number asDialled = site.read({digits});
    if (isRewritten || prefix == None || !asDialled.isWhole())
        return asDialled;
    // What follows a sender's own prefix is of that prefix's kind, however much it looks like another number.
    return {isInternational() ? digits : Digits(site.countryCode(), text), NumberKind::Whole};
}

Dialled Dialled::read(const DialledNumber &number, std::optional<Nature> nature, const NumberingPlan &site,
                      const NumberingPlan &sender, SenderForm form)
{
    const std::string_view digits = number.digits.view();
    const bool isShort = digits.size() < Number::shortestWhole;
    switch (nature.value_or(Nature::Unknown)) {
    case Nature::PortedWithRoutingNumber:
    case Nature::NetworkSpecific:
        return number.plus ? dialledInFull(digits, site) : Dialled{digits, None, {}};
    case Nature::International:
        if (!isShort && !digits.starts_with('0'))
            return dialledInFull(digits, site);
        break;
    case Nature::SubscriberOperator:
    case Nature::NationalOperator:
        return {number.plus ? dialledInFull(digits, site).digits : digits, Operator, {}};
    case Nature::InternationalOperator:
        return {digits, InternationalOperator, {}};
    case Nature::OperatorAlone:
        return {{"0"}, Operator, {}};
    case Nature::CutThrough:
        return {{}, CutThrough, {}};
    case Nature::Subscriber:
    case Nature::Unknown:
    case Nature::National:
        break;
    }
    // No North American number begins like this, and some switches put a + before everything.
    constexpr std::string_view casualAccess = "101";
    constexpr std::size_t casualLength = 7;
    if (sender.isNorthAmerican() && digits.starts_with(casualAccess) && digits.size() >= casualLength) {
        const std::string_view rest = digits.substr(casualLength);
        Dialled dialled =
            rest.empty() ? Dialled{{}, CutThrough, {}} : dialledDigits(rest, site, sender, SenderForm::AsDialled);
        dialled.casualCarrier = digits.substr(casualAccess.size(), casualLength - casualAccess.size());
        return dialled;
    }
    if (number.plus && !isShort)
        return dialledInFull(digits, site);
    if (nature == Nature::National && !sender.isNorthAmerican()) {
        if (const Number national = sender.readNational(digits); national.isWhole())
            return dialledInFull(national.view(), site);
        if (!digits.starts_with('0'))
            return {digits, National, {}};
    }
    const bool isNational = nature == Nature::National || nature == Nature::Subscriber;
    return dialledDigits(digits, site, sender, isNational ? SenderForm::AsDialled : form);
}

} // namespace slcr
