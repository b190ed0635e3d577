#include "engine/routing/stages/dialled.h"

namespace slcr {

namespace {

using enum DialledPrefix;

Dialled dialledInFull(std::string_view digits, const NumberingPlan &plan)
{
    if (digits.starts_with(plan.countryCode) && digits.size() > plan.countryCode.size())
        return {digits.substr(plan.countryCode.size()), National, {}};
    return {digits, International, {}};
}

Dialled dialledInNorthAmerica(std::string_view digits, const NumberingPlan &plan)
{
    constexpr std::size_t localLength = 7;
    if (digits == "0" || digits == "00")
        return {digits, Operator, {}};
    if (followsAccessCode(digits, "01"))
        return {digits.substr(2), InternationalOperator, {}};
    if (followsAccessCode(digits, "0"))
        return {digits.substr(1), Operator, {}};
    if (digits.starts_with('1') && (digits.size() == plan.nationalLength + 1 || digits.size() == localLength + 1))
        return {digits.substr(1), National, {}};
    return digits.size() > plan.nationalLength && !digits.starts_with('1') ? Dialled{digits, International, {}}
                                                                           : Dialled{digits, None, {}};
}

Dialled dialledDigits(std::string_view digits, const NumberingPlan &plan, bool isE164)
{
    for (const std::string_view access : {"011", "00"}) {
        if (followsAccessCode(digits, access) && (access == "00" || plan.countryCode == "1"))
            return dialledInFull(digits.substr(access.size()), plan);
    }
    if (isE164 && digits.size() >= NumberingPlan::shortestInternational && !digits.starts_with('0'))
        return dialledInFull(digits, plan);
    if (plan.countryCode == "1")
        return dialledInNorthAmerica(digits, plan);
    if (followsAccessCode(digits, "0"))
        return {digits.substr(1), National, {}};
    return digits.size() > plan.nationalLength ? dialledInFull(digits, plan) : Dialled{digits, None, {}};
}

} // namespace

Dialled Dialled::read(const DialledNumber &number, std::optional<Nature> nature, const NumberingPlan &plan, bool isE164)
{
    const std::string_view digits = number.digits.view();
    const bool isShort = digits.size() < NumberingPlan::shortestInternational;
    switch (nature.value_or(Nature::Unknown)) {
    case Nature::PortedWithRoutingNumber:
    case Nature::NetworkSpecific:
        return number.plus ? dialledInFull(digits, plan) : Dialled{digits, None, {}};
    case Nature::International:
        if (!isShort && !digits.starts_with('0'))
            return dialledInFull(digits, plan);
        break;
    case Nature::SubscriberOperator:
    case Nature::NationalOperator:
        return {number.plus ? dialledInFull(digits, plan).digits : digits, Operator, {}};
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
    if (plan.countryCode == "1" && digits.starts_with(casualAccess) && digits.size() >= casualLength) {
        const std::string_view rest = digits.substr(casualLength);
        Dialled dialled = rest.empty() ? Dialled{{}, CutThrough, {}} : dialledDigits(rest, plan, false);
        dialled.casualCarrier = digits.substr(casualAccess.size(), casualLength - casualAccess.size());
        return dialled;
    }
    if (number.plus && !isShort)
        return dialledInFull(digits, plan);
    if (nature == Nature::National && plan.countryCode != "1" && !digits.starts_with('0'))
        return {digits, National, {}};
    return dialledDigits(digits, plan, isE164 && nature != Nature::National && nature != Nature::Subscriber);
}

} // namespace slcr
