#include "engine/signalling/ss7/tcap/ain.h"

#include "common/values/ascii.h"
#include "common/values/assertion.h"
#include "engine/signalling/ss7/tcap/ber.h"

namespace slcr::ain {

namespace {

constexpr ber::Tag amaSlpId = 0x8A;                    // [10]
constexpr ber::Tag bearerCapability = 0x8D;            // [13]
constexpr ber::Tag calledPartyId = 0x8F;               // [15]
constexpr ber::Tag callingPartyId = 0x92;              // [18]
constexpr ber::Tag chargePartyStationType = 0x94;      // [20]
constexpr ber::Tag carrier = 0x9F29;                   // [41]
constexpr ber::Tag primaryTrunkGroup = 0x9F2A;         // [42]
constexpr ber::Tag alternateTrunkGroup = 0x85;         // [5]
constexpr ber::Tag secondAlternateTrunkGroup = 0x9F30; // [48]
constexpr ber::Tag triggerCriteriaType = 0x9F34;       // [52]
constexpr ber::Tag userId = 0xBF35;                    // [53]
constexpr ber::Tag dn = 0x81;                          // [1] of UserID
constexpr ber::Tag trunkGroupId = 0x85;                // [5] of UserID
constexpr ber::Tag applicationErrorString = 0xBF37;    // [55]
constexpr ber::Tag errorCause = 0x9F38;                // [56]
constexpr ber::Tag genericAddress = 0x9F50;            // [80]
constexpr ber::Tag edpRequest = 0x9F5C;                // [92]
constexpr ber::Tag genericAddressList = 0xBF6B;        // [107]
constexpr ber::Tag notificationIndicator = 0x9F6F;     // [111]
constexpr ber::Tag forwardCallIndicator = 0x9F71;      // [113]

constexpr std::array trunkGroupTags{primaryTrunkGroup, alternateTrunkGroup, secondAlternateTrunkGroup};
static_assert(trunkGroupTags.size() == trunkGroupsPerAnswer);
constexpr std::size_t idDigits = 4;

tcap::Component invoke(Operation operation, std::string_view arguments)
{
    return {.code = static_cast<std::uint32_t>(operation), .parameter = ber::element(ber::sequence, arguments)};
}

std::optional<PartyNumber> portedNumberIn(std::string_view addresses)
{
    while (const auto address = ber::takeIf(addresses, genericAddress)) {
        if (address->starts_with(portedNumberType))
            return PartyNumber::decode(address->substr(1));
    }
    return std::nullopt;
}

std::string portedNumberElement(const PartyNumber &number)
{
    return ber::element(genericAddressList, ber::element(genericAddress, portedNumberType + number.encode()));
}

/// An octet for how the carrier was selected, one whose low nibble counts the digits, and the digits.
/// CarrierFormat is meant for four digits; a code of three is sent as three, and not padded with a leading zero.
std::string carrierElement(std::string_view code)
{
    if (!isSignallableCarrierCode(code))
        return {};
    return ber::element(carrier, std::string{'\0', static_cast<char>(code.size())} + packDigits(code));
}

std::string carrierCodeIn(std::string_view octets)
{
    if (octets.size() < 2)
        return {};
    const std::string code = unpackDigits(octets.substr(2)).substr(0, static_cast<std::size_t>(octets[1] & 0xF));
    return isSignallableCarrierCode(code) ? code : std::string();
}

std::string inNibbleOrder(std::string octets, const Dialect &dialect)
{
    if (dialect.firstDigitIsHigh) {
        for (char &octet : octets)
            octet = static_cast<char>(octet << 4 | (octet >> 4 & 0xF));
    }
    return octets;
}

std::string paddedDigits(std::string digits, std::size_t width)
{
    SLCR_ASSERT(digits.size() <= width);
    return digits.insert(0, width - digits.size(), '0');
}

} // namespace

std::string nameOf(Operation operation)
{
    switch (operation) {
    case Operation::InfoAnalyzed:
        return "infoAnalyzed";
    case Operation::NetworkBusy:
        return "networkBusy";
    case Operation::AnalyzeRoute:
        return "analyzeRoute";
    case Operation::Disconnect:
        return "disconnect";
    case Operation::Continue:
        return "continue";
    case Operation::RequestReportBcmEvent:
        return "requestReportBCMEvent";
    case Operation::Close:
        return "close";
    }
    return "operation-" + ber::toHex(bigEndian(static_cast<std::uint32_t>(operation), 2));
}

CallData CallData::read(const tcap::Component &invoke)
{
    CallData call{.hasUserId = false};
    for (std::string_view rest = invoke.arguments(); !rest.empty();) {
        const ber::Element argument = ber::take(rest);
        if (argument.tag == userId) {
            call.hasUserId = true;
            if (const auto trunkGroup = ber::find(argument.value, trunkGroupId))
                call.trunkGroup = ber::toUnsigned(*trunkGroup);
        } else if (argument.tag == calledPartyId) {
            call.called = PartyNumber::decode(argument.value);
        } else if (argument.tag == callingPartyId) {
            call.calling = PartyNumber::decode(argument.value);
        } else if (argument.tag == chargePartyStationType && argument.value.size() == 1) {
            call.lineInformation = static_cast<std::uint8_t>(argument.value.front());
        } else if (argument.tag == carrier) {
            call.carrierCode = carrierCodeIn(argument.value);
        } else if (argument.tag == genericAddressList) {
            call.ported = portedNumberIn(argument.value);
        } else if (argument.tag == notificationIndicator) {
            call.isNotification = ber::toUnsigned(argument.value) != 0;
        }
    }
    return call;
}

tcap::Component CallData::toInvoke(Operation operation) const
{
    constexpr std::size_t lineDigits = 10;
    std::string arguments;
    if (hasUserId) {
        const std::string line =
            calling && calling->digits.size() == lineDigits ? calling->digits : std::string(lineDigits, '0');
        arguments = ber::element(userId, trunkGroup ? ber::integer(trunkGroupId, *trunkGroup)
                                                    : ber::element(dn, packDigits(line)));
    }
    constexpr std::uint32_t speech = 0;
    arguments += ber::integer(bearerCapability, speech);
    if (called)
        arguments += ber::element(calledPartyId, called->encode());
    constexpr std::uint32_t numberPortability = 37;
    if (hasPortabilityTrigger)
        arguments += ber::integer(triggerCriteriaType, numberPortability);
    if (calling)
        arguments += ber::element(callingPartyId, calling->encode());
    if (lineInformation)
        arguments += ber::integer(chargePartyStationType, *lineInformation);
    arguments += carrierElement(carrierCode);
    if (ported)
        arguments += portedNumberElement(*ported);
    if (isNotification)
        arguments += ber::integer(notificationIndicator, 1);
    tcap::Component component = invoke(operation, arguments);
    component.id = 1;
    return component;
}

std::optional<RouteIndex> RouteIndex::from(std::string_view swid, std::string_view tgid)
{
    constexpr std::uint16_t tooLarge = 10'000;
    const RouteIndex index{swid.empty() ? std::uint16_t{0} : ascii::toNumber<std::uint16_t>(swid).value_or(tooLarge),
                           ascii::toNumber<std::uint16_t>(tgid).value_or(tooLarge)};
    return index.swid < tooLarge && index.tgid < tooLarge ? std::optional(index) : std::nullopt;
}

std::string RouteIndex::toString() const
{
    return std::to_string(swid) + '/' + std::to_string(tgid);
}

tcap::Component analyzeRoute(const OnwardCall &call, std::span<const RouteIndex> routes, const Dialect &dialect)
{
    std::string arguments = ber::element(calledPartyId, call.called.encode());
    for (std::size_t i = 0; i < std::min(routes.size(), trunkGroupsPerAnswer); ++i) {
        const std::string digits = paddedDigits(std::to_string(routes[i].swid), idDigits) +
                                   paddedDigits(std::to_string(routes[i].tgid), idDigits);
        arguments += ber::element(trunkGroupTags[i], static_cast<char>(dialect.trunkGroupFlags[i]) +
                                                         inNibbleOrder(packDigits(digits), dialect));
    }
    constexpr std::size_t slpIdDigits = 9;
    arguments += carrierElement(call.carrierCode);
    // Some decoders take what follows an AMAslpID only if there is one.
    if (!dialect.amaSlpId.empty() || call.ported || call.isTranslated)
        arguments += ber::element(amaSlpId, packDigits(paddedDigits(dialect.amaSlpId, slpIdDigits)));
    if (call.ported)
        arguments += portedNumberElement(*call.ported);
    if (call.isTranslated)
        arguments += ber::element(forwardCallIndicator, numberTranslatedIndicators);
    return invoke(Operation::AnalyzeRoute, arguments);
}

OnwardCall onwardCallOf(const tcap::Component &analyzeRoute)
{
    const auto argument = [&](ber::Tag tag) { return ber::find(analyzeRoute.arguments(), tag).value_or(""); };
    return {PartyNumber::decode(argument(calledPartyId)), portedNumberIn(argument(genericAddressList)),
            saysNumberTranslated(argument(forwardCallIndicator)), carrierCodeIn(argument(carrier))};
}

std::vector<RouteIndex> routesOf(const tcap::Component &analyzeRoute, const Dialect &dialect)
{
    std::vector<RouteIndex> routes;
    for (const ber::Tag tag : trunkGroupTags) {
        const std::string_view octets = ber::find(analyzeRoute.arguments(), tag).value_or("");
        if (octets.empty())
            break;
        const std::string digits = unpackDigits(inNibbleOrder(std::string(octets.substr(1)), dialect));
        const auto route = digits.size() == 2 * idDigits
                               ? RouteIndex::from(digits.substr(0, idDigits), digits.substr(idDigits))
                               : std::nullopt;
        if (!route)
            throw ber::Malformed();
        routes.push_back(*route);
    }
    return routes;
}

tcap::Component armNetworkBusy()
{
    // A BIT STRING with seven unused bits, and only bit 8 set.
    constexpr std::string_view onlyNetworkBusy("\x07\x00\x80", 3);
    return invoke(Operation::RequestReportBcmEvent, ber::element(edpRequest, onlyNetworkBusy));
}

tcap::Component withoutArguments(Operation operation)
{
    return invoke(operation, {});
}

tcap::Component applicationError(ErrorCause cause, std::optional<std::uint8_t> correlationId)
{
    constexpr std::uint32_t applicationErrorCode = 1;
    const std::string reason =
        ber::element(applicationErrorString, ber::integer(errorCause, static_cast<std::uint32_t>(cause)));
    return {.kind = tcap::Component::Kind::ReturnError,
            .correlationId = correlationId,
            .code = applicationErrorCode,
            .parameter = ber::element(ber::sequence, reason)};
}

} // namespace slcr::ain
