#include "engine/signalling/ss7/sigtran/m3ua.h"

namespace slcr::m3ua {

namespace {

constexpr char sccpServiceIndicator = 3;
constexpr std::size_t labelSize = 12;

} // namespace

std::optional<std::string> encode(const Unitdata &message, std::optional<std::uint32_t> routingContext,
                                  Ss7Variant variant)
{
    const auto payload = sccp::encode(message, variant);
    if (!payload)
        return {};
    const std::uint32_t sls = message.sequenceControl & (variant == Ss7Variant::Ansi ? 0xFFU : 0x0FU);
    const std::string service{sccpServiceIndicator, static_cast<char>(message.networkIndicator), 0,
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
    if (data.size() < labelSize)
        throw xua::Fault(xua::ErrorCode::ParameterFieldError);
    if (data[8] != sccpServiceIndicator)
        throw sccp::Undecodable("it is for a user part other than SCCP");
    sccp::Decoded decoded = sccp::decode(data.substr(labelSize), variant);
    decoded.message.originatingPointCode = xua::readNumber(data, 0);
    decoded.message.destinationPointCode = xua::readNumber(data, 4);
    decoded.message.networkIndicator = static_cast<std::uint8_t>(data[9]);
    decoded.message.sequenceControl = static_cast<std::uint8_t>(data[11]);
    decoded.message.routingContext = parameters.findNumber(xua::Tag::RoutingContext);
    return decoded;
}

} // namespace slcr::m3ua
