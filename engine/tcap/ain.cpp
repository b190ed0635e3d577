#include "engine/tcap/ain.h"

#include "common/values/ascii.h"
#include "engine/tcap/ber.h"

namespace slcr::ain {

namespace {

constexpr ber::Tag sequence = 0x30;
constexpr ber::Tag userId = 0xBF35;
constexpr ber::Tag userNumber = 0x81;
constexpr ber::Tag userTrunkGroup = 0x85;
constexpr ber::Tag amaSlpId = 0x8A;
constexpr ber::Tag bearerCapability = 0x8D;
constexpr ber::Tag calledPartyId = 0x8F;
constexpr ber::Tag callingPartyId = 0x92;
constexpr ber::Tag genericAddressList = 0xBF6B;
constexpr ber::Tag genericAddress = 0x9F50;
constexpr ber::Tag notificationIndicator = 0x9F6F;
constexpr ber::Tag eventRequest = 0x9F5C;
constexpr ber::Tag errorString = 0xBF37;
constexpr ber::Tag errorCause = 0x9F38;
constexpr std::array<ber::Tag, trunkGroupsPerAnswer> trunkGroupTags{0x9F2A, 0x85, 0x9F30};
constexpr char portedNumberType = '\xC0';
constexpr std::size_t idDigits = 4;

tcap::Component invoke(Operation operation, std::string_view arguments)
{
    return {.code = static_cast<std::uint32_t>(operation), .parameter = ber::element(sequence, arguments)};
}

std::optional<PartyNumber> portedNumberIn(std::string_view addresses)
{
    while (const auto address = ber::takeIf(addresses, genericAddress)) {
        if (address->starts_with(portedNumberType))
            return PartyNumber::decode(address->substr(1));
    }
    return std::nullopt;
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
    case Operation::RequestReportEvent:
        return "requestReportBCMEvent";
    case Operation::Close:
        return "close";
    }
    return "operation-" + ber::toHex(ber::bigEndian(static_cast<std::uint32_t>(operation), 2));
}

CallData CallData::read(const tcap::Component &invoke)
{
    CallData call{.hasUser = false};
    for (std::string_view rest = invoke.arguments(); !rest.empty();) {
        const ber::Element argument = ber::take(rest);
        if (argument.tag == userId) {
            call.hasUser = true;
            if (const auto trunkGroup = ber::find(argument.value, userTrunkGroup))
                call.trunkGroup = ber::toUnsigned(*trunkGroup);
        } else if (argument.tag == calledPartyId) {
            call.called = PartyNumber::decode(argument.value);
        } else if (argument.tag == callingPartyId) {
            call.calling = PartyNumber::decode(argument.value);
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
    if (hasUser) {
        const std::string line =
            calling && calling->digits.size() == lineDigits ? calling->digits : std::string(lineDigits, '0');
        arguments = ber::element(userId, trunkGroup ? ber::integer(userTrunkGroup, *trunkGroup)
                                                    : ber::element(userNumber, packDigits(line)));
    }
    arguments += ber::integer(bearerCapability, 0);
    if (called)
        arguments += ber::element(calledPartyId, called->encode());
    if (calling)
        arguments += ber::element(callingPartyId, calling->encode());
    if (ported)
        arguments +=
            ber::element(genericAddressList, ber::element(genericAddress, portedNumberType + ported->encode()));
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

tcap::Component analyzeRoute(std::string_view encodedCalled, std::span<const RouteIndex> routes, const Dialect &dialect)
{
    std::string arguments = ber::element(calledPartyId, encodedCalled);
    for (std::size_t i = 0; i < std::min(routes.size(), trunkGroupsPerAnswer); ++i) {
        const std::string digits = paddedDigits(std::to_string(routes[i].swid), idDigits) +
                                   paddedDigits(std::to_string(routes[i].tgid), idDigits);
        arguments += ber::element(trunkGroupTags[i], static_cast<char>(dialect.trunkGroupFlags[i]) +
                                                         inNibbleOrder(packDigits(digits), dialect));
    }
    constexpr std::size_t slpIdDigits = 9;
    if (!dialect.amaSlpId.empty())
        arguments += ber::element(amaSlpId, packDigits(paddedDigits(dialect.amaSlpId, slpIdDigits)));
    return invoke(Operation::AnalyzeRoute, arguments);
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
    constexpr std::string_view onlyNetworkBusy("\x07\x00\x80", 3);
    return invoke(Operation::RequestReportEvent, ber::element(eventRequest, onlyNetworkBusy));
}

tcap::Component withoutArguments(Operation operation)
{
    return invoke(operation, {});
}

tcap::Component applicationError(ErrorCause cause, std::optional<std::uint8_t> answeredId)
{
    const std::string reason = ber::element(errorString, ber::integer(errorCause, static_cast<std::uint32_t>(cause)));
    return {.kind = tcap::Component::Kind::Error,
            .answeredId = answeredId,
            .code = 1,
            .parameter = ber::element(sequence, reason)};
}

} // namespace slcr::ain
