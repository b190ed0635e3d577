#include "engine/signalling/ss7/sigtran/sua.h"

#include "engine/signalling/ss7/sigtran/title_digits.h"

namespace slcr::sua {

using xua::ErrorCode;
using xua::Fault;
using xua::readNumber;
using xua::Tag;

namespace {

// The Routing Indicator, section 3.10.2.1 of RFC 3868.
constexpr std::uint32_t routeOnGlobalTitle = 1;
constexpr std::uint32_t routeOnSsnAndPc = 2;
// The Address Indicator, section 3.10.2.2.
constexpr std::uint32_t includesSsn = 1;
constexpr std::uint32_t includesPointCode = 2;
constexpr std::uint32_t includesTitle = 4;

/// Section 3.10.2.3: three reserved octets, GTI, the number of digits, translation type, numbering plan, nature of
/// address, and the digits.
GlobalTitle decodeTitle(std::string_view value)
{
    const auto octet = [&](std::size_t offset) { return static_cast<std::uint8_t>(readNumber(value, offset, 1)); };
    GlobalTitle title{octet(3), octet(5), octet(6), octet(7)};
    auto digits = unpackTitleDigits(value.substr(8), octet(4));
    if (!digits)
        throw Fault(ErrorCode::InvalidParameterValue);
    title.digits = std::move(*digits);
    return title;
}

/// SUA has no routing label, so an address that relied on one takes its point code.
std::optional<std::string> encodeLabelled(SccpAddress address, std::uint32_t labelPointCode)
{
    if (address.routesOnSsn && !address.pointCode && labelPointCode != 0)
        address.pointCode = labelPointCode;
    return encodeAddress(address);
}

} // namespace

std::optional<std::string> encodeAddress(const SccpAddress &address)
{
    xua::Writer parts;
    if (const auto &title = address.title) {
        const auto digits = packTitleDigits(title->digits);
        if (!digits)
            return {};
        static_assert(mostTitleDigits <= UINT8_MAX, "one octet counts the digits");
        const std::string header{static_cast<char>(title->digits.size()), static_cast<char>(title->translationType),
                                 static_cast<char>(title->numberingPlan), static_cast<char>(title->natureOfAddress)};
        parts.add(Tag::GlobalTitle, bigEndian(title->indicator) + header + *digits);
    }
    parts.addIfGiven(Tag::PointCode, address.pointCode).addIfGiven(Tag::SubsystemNumber, address.ssn);
    const std::uint32_t included = (address.ssn ? includesSsn : 0) | (address.pointCode ? includesPointCode : 0) |
                                   (address.title ? includesTitle : 0);
    return bigEndian(address.routesOnSsn ? routeOnSsnAndPc : routeOnGlobalTitle, 2) + bigEndian(included, 2) +
           parts.octets();
}

SccpAddress decodeAddress(std::string_view octets)
{
    const std::uint32_t routing = readNumber(octets, 0) >> 16;
    if (routing != routeOnGlobalTitle && routing != routeOnSsnAndPc)
        throw Fault(ErrorCode::InvalidParameterValue);
    const xua::Parameters parts(octets.substr(4));
    SccpAddress address{.routesOnSsn = routing == routeOnSsnAndPc, .pointCode = parts.findNumber(Tag::PointCode)};
    if (const auto ssn = parts.findNumber(Tag::SubsystemNumber))
        address.ssn = static_cast<std::uint8_t>(*ssn);
    if (const auto title = parts.find(Tag::GlobalTitle))
        address.title = decodeTitle(*title);
    return address;
}

std::optional<std::string> encode(const Unitdata &message, std::optional<std::uint32_t> routingContext)
{
    const auto source = encodeLabelled(message.calling, message.originatingPointCode);
    const auto destination = encodeLabelled(message.called, message.destinationPointCode);
    if (!source || !destination || message.data.size() > longestData)
        return {};
    return xua::Writer()
        .add(Tag::RoutingContext, routingContext.value_or(0))
        .add(Tag::ProtocolClass, message.protocolClass)
        .add(Tag::SourceAddress, *source)
        .add(Tag::DestinationAddress, *destination)
        .add(Tag::SequenceControl, message.sequenceControl)
        .add(Tag::Data, message.data)
        .message(xua::MessageType::Cldt);
}

Unitdata decode(const xua::Parameters &parameters)
{
    Unitdata message;
    message.called = decodeAddress(parameters.require(Tag::DestinationAddress));
    message.calling = decodeAddress(parameters.require(Tag::SourceAddress));
    message.data = parameters.require(Tag::Data);
    message.originatingPointCode = message.calling.pointCode.value_or(0);
    message.destinationPointCode = message.called.pointCode.value_or(0);
    message.sequenceControl = parameters.requireNumber(Tag::SequenceControl);
    message.routingContext = parameters.findNumber(Tag::RoutingContext);
    message.protocolClass = static_cast<std::uint8_t>(parameters.requireNumber(Tag::ProtocolClass));

    constexpr std::uint32_t firstAndLastSegment = 0x80; // Section 3.10.23. Segments are not reassembled.
    const auto segmentation = parameters.findNumber(Tag::Segmentation);
    if (message.data.size() > longestData || (segmentation && *segmentation >> 24 != firstAndLastSegment))
        throw Fault(ErrorCode::InvalidParameterValue);
    return message;
}

std::uint8_t returnCause(const xua::Parameters &parameters)
{
    return static_cast<std::uint8_t>(parameters.requireNumber(Tag::SccpCause));
}

} // namespace slcr::sua
