#include "engine/signalling/ss7/sigtran/m3ua.h"

namespace slcr::m3ua {

namespace {

constexpr char sccpServiceIndicator = 3;

/// Where the fields of Protocol Data start. The Message Priority lies between NI and SLS.
constexpr std::size_t opcOffset = 0;
constexpr std::size_t dpcOffset = 4;
constexpr std::size_t siOffset = 8;
constexpr std::size_t niOffset = 9;
constexpr std::size_t slsOffset = 11;
constexpr std::size_t userDataOffset = 12;

} // namespace

std::optional<std::string> encode(const Unitdata &message, std::optional<std::uint32_t> routingContext,
                                  Ss7Variant variant)
{
    const auto payload = sccp::encode(message, variant);
    if (!payload)
        return {};
    const std::uint32_t sls = message.sequenceControl & (variant == Ss7Variant::Ansi ? 0xFFU : 0x0FU);
    constexpr char messagePriority = 0;
    const std::string service{sccpServiceIndicator, static_cast<char>(message.networkIndicator), messagePriority,
                              static_cast<char>(sls)};
    return xua::Writer()
        .addIfGiven(xua::Tag::RoutingContext, routingContext)
        .add(xua::Tag::ProtocolData,
             bigEndian(message.originatingPointCode) + bigEndian(message.destinationPointCode) + service + *payload)
        .message(xua::MessageType::Data);
}

sccp::Decoded decode(const xua::Parameters &parameters, Ss7Variant variant)
{
    const std::string_view data = parameters.require(xua::Tag::ProtocolData);
    if (data.size() < userDataOffset)
        throw xua::Fault(xua::ErrorCode::ParameterFieldError);
    if (data[siOffset] != sccpServiceIndicator)
        throw sccp::Undecodable("it is for a user part other than SCCP");
    sccp::Decoded decoded = sccp::decode(data.substr(userDataOffset), variant);
    decoded.message.originatingPointCode = xua::readNumber(data, opcOffset);
    decoded.message.destinationPointCode = xua::readNumber(data, dpcOffset);
    decoded.message.networkIndicator = static_cast<std::uint8_t>(data[niOffset]);
    decoded.message.sequenceControl = static_cast<std::uint8_t>(data[slsOffset]);
    decoded.message.routingContext = parameters.findNumber(xua::Tag::RoutingContext);
    return decoded;
}

} // namespace slcr::m3ua
