#include "engine/signalling/ss7/sigtran/xua_management.h"

#include "engine/signalling/ss7/sigtran/sua.h"

namespace slcr::xua {

namespace {

struct RegistrationTags {
    Tag key;
    Tag keyId;
    Tag result;
    Tag status;
    Tag deregistrationResult;
    Tag deregistrationStatus;
};

constexpr RegistrationTags registrationTags(Adaptation adaptation)
{
    if (adaptation == Adaptation::Sua)
        return {Tag::SuaRoutingKey,         Tag::SuaLocalRoutingKeyIdentifier, Tag::SuaRegistrationResult,
                Tag::SuaRegistrationStatus, Tag::SuaDeregistrationResult,      Tag::SuaDeregistrationStatus};
    return {Tag::M3uaRoutingKey,         Tag::M3uaLocalRoutingKeyIdentifier, Tag::M3uaRegistrationResult,
            Tag::M3uaRegistrationStatus, Tag::M3uaDeregistrationResult,      Tag::M3uaDeregistrationStatus};
}

constexpr std::uint32_t successStatus = 0; ///< Successfully Registered, or Deregistered.

} // namespace

// RFC 4666 section 3.8.1 also wants the Routing Context with Invalid Routing Context; it is not sent.
std::string errorMessage(ErrorCode code, std::string_view offendingMessage)
{
    constexpr std::size_t diagnosticOctets = 40; // RFC 4666 section 3.8.1 and RFC 3868 section 3.9.7.
    return Writer()
        .add(Tag::ErrorCode, static_cast<std::uint32_t>(code))
        .add(Tag::DiagnosticInformation, offendingMessage.substr(0, diagnosticOctets))
        .message(MessageType::Error);
}

std::string notifyMessage(Status status, std::optional<std::uint32_t> routingContext)
{
    return Writer()
        .add(Tag::Status, static_cast<std::uint32_t>(status))
        .addIfGiven(Tag::RoutingContext, routingContext)
        .message(MessageType::Notify);
}

std::string registrationRequest(const LinkSettings &settings)
{
    constexpr std::uint32_t onlyKey = 1;
    const RegistrationTags tags = registrationTags(settings.adaptation);
    Writer key;
    key.add(tags.keyId, onlyKey).add(Tag::TrafficModeType, static_cast<std::uint32_t>(settings.trafficMode));
    if (settings.adaptation == Adaptation::M3ua)
        key.add(Tag::DestinationPointCode, settings.pointCode);
    else if (const auto address = sua::encodeAddress({.pointCode = settings.pointCode, .ssn = settings.ssn}))
        key.add(Tag::DestinationAddress, *address);
    return Writer().add(tags.key, key.octets()).message(MessageType::RegReq);
}

std::string registrationResponse(const Parameters &request, Adaptation adaptation, std::uint32_t routingContext)
{
    const RegistrationTags tags = registrationTags(adaptation);
    Writer result;
    result.add(tags.keyId, Parameters(request.require(tags.key)).requireNumber(tags.keyId))
        .add(tags.status, successStatus)
        .add(Tag::RoutingContext, routingContext);
    return Writer().add(tags.result, result.octets()).message(MessageType::RegRsp);
}

Registration readRegistration(const Parameters &response, Adaptation adaptation)
{
    constexpr std::uint32_t m3uaRoutingKeyAlreadyRegistered = 12; // RFC 4666 section 3.6.2.
    const RegistrationTags tags = registrationTags(adaptation);
    const Parameters result(response.require(tags.result));
    const std::uint32_t status = result.requireNumber(tags.status);
    if (status == successStatus || (adaptation == Adaptation::M3ua && status == m3uaRoutingKeyAlreadyRegistered))
        return {status, result.requireNumber(Tag::RoutingContext)};
    return {status};
}

std::string deregistrationResponse(const Parameters &request, Adaptation adaptation)
{
    const RegistrationTags tags = registrationTags(adaptation);
    Writer result;
    result.add(Tag::RoutingContext, request.requireNumber(Tag::RoutingContext))
        .add(tags.deregistrationStatus, successStatus);
    return Writer().add(tags.deregistrationResult, result.octets()).message(MessageType::DeregRsp);
}

ErrorCode refusalOf(MessageType type, Adaptation adaptation)
{
    const bool isSua = adaptation == Adaptation::Sua;
    // The first and last type of each message class that is supported.
    const std::pair<MessageType, MessageType> classes[] = {
        {MessageType::Error, MessageType::Notify},
        {MessageType::Duna, MessageType::Drst},
        {MessageType::AspUp, MessageType::BeatAck},
        {MessageType::AspActive, MessageType::AspInactiveAck},
        {MessageType::RegReq, MessageType::DeregRsp},
        {isSua ? MessageType::Cldt : MessageType::Data, isSua ? MessageType::Cldr : MessageType::Data},
    };
    for (const auto &[first, last] : classes) {
        if (static_cast<unsigned>(type) >> 8 == static_cast<unsigned>(first) >> 8)
            return type >= first && type <= last ? ErrorCode::UnexpectedMessage : ErrorCode::UnsupportedMessageType;
    }
    return ErrorCode::UnsupportedMessageClass;
}

} // namespace slcr::xua
