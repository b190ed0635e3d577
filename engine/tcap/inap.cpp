#include "engine/tcap/inap.h"

#include "engine/tcap/ber.h"

#include <map>

namespace slcr::inap {

namespace {

constexpr ber::Tag octetString = 0x04;
constexpr ber::Tag external = 0x28;
constexpr ber::Tag sequence = 0x30;
constexpr ber::Tag firstField = 0x80;
constexpr ber::Tag secondField = 0x81;
constexpr ber::Tag firstStructure = 0xA0;
constexpr ber::Tag calledPartyNumber = 0x82;
constexpr ber::Tag callingPartyNumber = 0x83;
constexpr ber::Tag calledPartyBcdNumber = 0x9F38;
constexpr char oddDigitsScheme = 0x20;

tcap::Component invoke(Operation operation, std::string parameter)
{
    return {.id = 1, .code = static_cast<std::uint32_t>(operation), .parameter = std::move(parameter)};
}

std::optional<std::uint32_t> firstNumberIn(std::string_view fields)
{
    const auto value = ber::find(fields, firstField);
    return value ? std::optional(ber::toUnsigned(*value)) : std::nullopt;
}

std::optional<std::uint32_t> gprsDestinationReference(std::string_view userInformation)
{
    for (const ber::Tag tag : {external, firstStructure, sequence})
        userInformation = ber::find(userInformation, tag).value_or("");
    return firstNumberIn(userInformation);
}

} // namespace

std::string nameOf(Operation operation)
{
    using enum Operation;
    static const std::map<Operation, const char *> names{{InitialDp, "initialDP"},
                                                         {AssistRequestInstructions, "assistRequestInstructions"},
                                                         {EstablishTemporaryConnection, "establishTemporaryConnection"},
                                                         {DisconnectForwardConnection, "disconnectForwardConnection"},
                                                         {Connect, "connect"},
                                                         {ReleaseCall, "releaseCall"},
                                                         {Continue, "continue"},
                                                         {InitiateCallAttempt, "initiateCallAttempt"},
                                                         {PlayAnnouncement, "playAnnouncement"},
                                                         {SpecializedResourceReport, "specializedResourceReport"},
                                                         {InitialDpSms, "initialDPSMS"},
                                                         {InitialDpGprs, "initialDPGPRS"}};
    const auto found = names.find(operation);
    return found != names.end() ? found->second : "operation-" + std::to_string(static_cast<std::uint32_t>(operation));
}

InitialDp InitialDp::read(const tcap::Component &invoke)
{
    InitialDp call;
    for (std::string_view rest = invoke.arguments(); !rest.empty();) {
        const ber::Element argument = ber::take(rest);
        if (argument.tag == firstField)
            call.serviceKey = ber::toUnsigned(argument.value);
        else if (argument.tag == calledPartyNumber)
            call.called = PartyNumber::decode(argument.value);
        else if (argument.tag == callingPartyNumber)
            call.calling = PartyNumber::decode(argument.value);
        else if (argument.tag == calledPartyBcdNumber && (!call.called || call.called->digits.empty()))
            call.called = PartyNumber::decodeMobile(argument.value);
    }
    return call;
}

tcap::Component InitialDp::toInvoke() const
{
    std::string arguments = ber::integer(firstField, serviceKey);
    if (called)
        arguments += ber::element(calledPartyNumber, called->encode());
    if (calling)
        arguments += ber::element(callingPartyNumber, calling->encode());
    return invoke(Operation::InitialDp, ber::element(sequence, arguments));
}

std::uint32_t keyValueOf(Protocol protocol, const tcap::Message &begin, const tcap::Component &invoke)
{
    constexpr std::uint32_t firstGprsCode = 70;
    constexpr std::uint32_t lastGprsCode = 83;
    const auto operation = static_cast<Operation>(invoke.code);
    const bool isCap = protocol == Protocol::Cap;
    if (protocol == Protocol::Map)
        return invoke.code;
    if (operation == Operation::InitiateCallAttempt)
        return otherKeyValue - 1;
    if (operation == Operation::InitialDp ||
        (isCap && (operation == Operation::InitialDpSms || operation == Operation::InitialDpGprs)))
        return firstNumberIn(invoke.arguments()).value_or(otherKeyValue);
    if (isCap && invoke.code >= firstGprsCode && invoke.code <= lastGprsCode)
        return gprsDestinationReference(begin.userInformation).value_or(otherKeyValue);
    return otherKeyValue;
}

tcap::Component connect(const PartyNumber &destination)
{
    const std::string addresses = ber::element(firstStructure, ber::element(octetString, destination.encode()));
    return invoke(Operation::Connect, ber::element(sequence, addresses));
}

PartyNumber destinationOf(const tcap::Component &connect)
{
    std::string_view addresses = ber::find(connect.arguments(), firstStructure).value_or("");
    return PartyNumber::decode(ber::takeRequired(addresses, octetString));
}

tcap::Component releaseCall(Cause cause)
{
    constexpr std::uint32_t lastOctetMarks = 0x8080;
    const std::string octets = ber::bigEndian(lastOctetMarks | static_cast<std::uint32_t>(cause), 2);
    return invoke(Operation::ReleaseCall, ber::element(octetString, octets));
}

tcap::Component withoutArguments(Operation operation)
{
    return invoke(operation, {});
}

tcap::Component returnError(Error error, std::optional<std::uint8_t> answeredId)
{
    return {.kind = tcap::Component::Kind::Error, .answeredId = answeredId, .code = static_cast<std::uint32_t>(error)};
}

tcap::Component establishTemporaryConnection(const PartyNumber &device, std::string_view correlationId)
{
    constexpr char numberQualifier = 0;
    const char scheme = correlationId.size() % 2 != 0 ? oddDigitsScheme : '\0';
    return invoke(Operation::EstablishTemporaryConnection,
                  ber::element(sequence, ber::element(firstField, numberQualifier + device.encode()) +
                                             ber::element(secondField, scheme + packDigits(correlationId))));
}

std::vector<std::string> correlationIdsOf(const tcap::Component &assistRequest)
{
    const std::string_view octets = ber::find(assistRequest.arguments(), firstField).value_or("");
    if (octets.size() < 3)
        throw ber::Malformed();
    return {PartyNumber::decode(octets.substr(1)).digits,
            unpackDigits(octets.substr(1), (octets[0] & oddDigitsScheme) != 0)};
}

tcap::Component playAnnouncement(std::uint32_t messageId)
{
    // informationToSend, inbandInfo and messageID are each the first choice or field of the one before.
    std::string argument = ber::integer(firstField, messageId);
    for (const ber::Tag tag : {firstStructure, firstStructure, firstStructure, sequence})
        argument = ber::element(tag, argument);
    return invoke(Operation::PlayAnnouncement, std::move(argument));
}

} // namespace slcr::inap
