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
        return {Tag::SuaRoutingKey,           Tag::SuaKeyId,
                Tag::SuaRegistrationResult,   Tag::SuaRegistrationStatus,
                Tag::SuaDeregistrationResult, Tag::SuaDeregistrationStatus};
    return {Tag::M3uaRoutingKey,           Tag::M3uaKeyId,
            Tag::M3uaRegistrationResult,   Tag::M3uaRegistrationStatus,
            Tag::M3uaDeregistrationResult, Tag::M3uaDeregistrationStatus};
}

constexpr std::uint32_t succeeded = 0;

} // namespace

std::string errorMessage(ErrorCode code, std::string_view offender)
{
    constexpr std::size_t longestQuotation = 40;
    return Writer()
        .add(Tag::ErrorCode, static_cast<std::uint32_t>(code))
        .add(Tag::Diagnostic, offender.substr(0, longestQuotation))
        .message(Kind::Error);
}

std::string notification(Status status, std::optional<std::uint32_t> routingContext)
{
    return Writer()
        .add(Tag::Status, static_cast<std::uint32_t>(status))
        .addIfGiven(Tag::RoutingContext, routingContext)
        .message(Kind::Notify);
}

std::string registrationRequest(const LinkSettings &settings)
{
    constexpr std::uint32_t onlyKey = 1;
    const RegistrationTags tags = registrationTags(settings.adaptation);
    Writer key;
    key.add(tags.keyId, onlyKey).add(Tag::TrafficMode, static_cast<std::uint32_t>(settings.trafficMode));
    if (settings.adaptation == Adaptation::M3ua)
        key.add(Tag::DestinationPointCode, settings.pointCode);
    else if (const auto address = sua::encodeAddress({.pointCode = settings.pointCode, .ssn = settings.ssn}))
        key.add(Tag::Destination, *address);
    return Writer().add(tags.key, key.octets()).message(Kind::Register);
}

std::string registrationResponse(const Parameters &request, Adaptation adaptation, std::uint32_t routingContext)
{
    const RegistrationTags tags = registrationTags(adaptation);
    Writer result;
    result.add(tags.keyId, Parameters(request.require(tags.key)).requireNumber(tags.keyId))
        .add(tags.status, succeeded)
        .add(Tag::RoutingContext, routingContext);
    return Writer().add(tags.result, result.octets()).message(Kind::RegisterResponse);
}

Registration readRegistration(const Parameters &response, Adaptation adaptation)
{
    constexpr std::uint32_t m3uaAlreadyRegistered = 12;
    const RegistrationTags tags = registrationTags(adaptation);
    const Parameters result(response.require(tags.result));
    const std::uint32_t status = result.requireNumber(tags.status);
    if (status == succeeded || (adaptation == Adaptation::M3ua && status == m3uaAlreadyRegistered))
        return {status, result.requireNumber(Tag::RoutingContext)};
    return {status};
}

std::string deregistrationResponse(const Parameters &request, Adaptation adaptation)
{
    const RegistrationTags tags = registrationTags(adaptation);
    Writer result;
    result.add(Tag::RoutingContext, request.requireNumber(Tag::RoutingContext))
        .add(tags.deregistrationStatus, succeeded);
    return Writer().add(tags.deregistrationResult, result.octets()).message(Kind::DeregisterResponse);
}

ErrorCode refusalOf(Kind kind, Adaptation adaptation)
{
    const bool isSua = adaptation == Adaptation::Sua;
    const std::pair<Kind, Kind> classes[] = {
        {Kind::Error, Kind::Notify},
        {Kind::Unavailable, Kind::Restricted},
        {Kind::Up, Kind::BeatAck},
        {Kind::Active, Kind::InactiveAck},
        {Kind::Register, Kind::DeregisterResponse},
        {isSua ? Kind::Connectionless : Kind::Data, isSua ? Kind::ConnectionlessReturn : Kind::Data},
    };
    for (const auto &[first, last] : classes) {
        if (static_cast<unsigned>(kind) >> 8 == static_cast<unsigned>(first) >> 8)
            return kind >= first && kind <= last ? ErrorCode::UnexpectedMessage : ErrorCode::UnsupportedType;
    }
    return ErrorCode::UnsupportedClass;
}

} // namespace slcr::xua
