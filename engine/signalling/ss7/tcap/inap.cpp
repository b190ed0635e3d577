#include "engine/signalling/ss7/tcap/inap.h"

#include "engine/signalling/ss7/tcap/ber.h"

#include <algorithm>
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
constexpr ber::Tag callingPartysCategory = 0x85;
constexpr ber::Tag earlierCause = 0x91;
constexpr ber::Tag receivedIndicators = 0x9A;
constexpr ber::Tag selectedCarrier = 0x9F25;
constexpr ber::Tag onwardCarrier = 0x8B;
constexpr ber::Tag onwardIndicators = 0x8D;
constexpr ber::Tag genericNumbers = 0xAE;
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

struct Category {
    char octet;
    std::uint8_t lineInformation;
};
/// An ordinary subscriber, a test call and a payphone.
constexpr std::array categories{Category{0x0A, 0}, Category{0x0D, 95}, Category{0x0F, 70}};

constexpr char nationalNetwork = 0x20;
constexpr char threeDigitPlan = 1;
constexpr char fourDigitPlan = 2;

/// An octet for how the carrier was selected, then ANSI's transit network selection: the plan, the digits, and a
/// circuit code in the high nibble of the octet that has the last of three digits or follows four.
std::string networkSelection(ber::Tag tag, std::string_view code, std::optional<std::uint8_t> circuitCode = {})
{
    if (!isSignallableCarrierCode(code))
        return {};
    const bool hasFour = code.size() == 4;
    std::string octets{'\0', static_cast<char>(nationalNetwork | (hasFour ? fourDigitPlan : threeDigitPlan))};
    octets += packDigits(code);
    if (circuitCode && hasFour)
        octets += '\0';
    octets.back() = static_cast<char>(octets.back() | circuitCode.value_or(0) << 4);
    return ber::element(tag, octets);
}

void readNetworkSelection(std::string_view octets, InitialDp &call)
{
    constexpr std::size_t shortest = 4;
    if (octets.size() < shortest)
        return;
    const bool hasThree = (octets[1] & 0xF) == threeDigitPlan || (octets[1] & 0x80) != 0;
    const std::string code = unpackDigits(octets.substr(2, 2), hasThree);
    if (!isSignallableCarrierCode(code))
        return;
    call.carrierCode = code;
    const std::size_t place = hasThree ? shortest - 1 : shortest;
    if (const int circuitCode = place < octets.size() ? octets[place] >> 4 & 0xF : 0; circuitCode != 0)
        call.circuitCode = static_cast<std::uint8_t>(circuitCode);
}

std::optional<std::uint8_t> lineInformationOf(std::string_view category)
{
    const auto *const found =
        std::ranges::find(categories, category.empty() ? '\0' : category.front(), &Category::octet);
    return found == categories.end() ? std::nullopt : std::optional(found->lineInformation);
}

std::string causeOctets(Cause cause)
{
    constexpr std::uint32_t lastOctetMarks = 0x8080;
    return bigEndian(lastOctetMarks | static_cast<std::uint32_t>(cause), 2);
}

Cause causeIn(std::string_view octets)
{
    // A first octet that is not marked as the last is followed by a recommendation.
    const std::size_t place = !octets.empty() && (octets.front() & 0x80) != 0 ? 1 : 2;
    return place < octets.size() ? static_cast<Cause>(octets[place] & 0x7F) : Cause::None;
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
        else if (argument.tag == callingPartysCategory)
            call.lineInformation = lineInformationOf(argument.value);
        else if (argument.tag == earlierCause)
            call.releaseCause = causeIn(argument.value);
        else if (argument.tag == receivedIndicators)
            call.isTranslated = saysNumberTranslated(argument.value);
        else if (argument.tag == selectedCarrier)
            readNetworkSelection(argument.value, call);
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
    for (const Category &category : categories) {
        if (category.lineInformation == lineInformation)
            arguments += ber::element(callingPartysCategory, {&category.octet, 1});
    }
    if (isTranslated)
        arguments += ber::element(receivedIndicators, numberTranslatedIndicators);
    if (releaseCause != Cause::None)
        arguments += ber::element(earlierCause, causeOctets(releaseCause));
    arguments += networkSelection(selectedCarrier, carrierCode, circuitCode);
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

tcap::Component connect(const OnwardCall &call, Protocol protocol)
{
    std::string arguments = ber::element(firstStructure, ber::element(octetString, call.called.encode()));
    arguments += networkSelection(onwardCarrier, call.carrierCode);
    if (call.isTranslated && protocol == Protocol::Inap) // CAP's Connect has no place for them.
        arguments += ber::element(onwardIndicators, numberTranslatedIndicators);
    if (call.ported)
        arguments += ber::element(genericNumbers, ber::element(octetString, portedNumberType + call.ported->encode()));
    return invoke(Operation::Connect, ber::element(sequence, arguments));
}

OnwardCall onwardCallOf(const tcap::Component &connect)
{
    const auto argument = [&](ber::Tag tag) { return ber::find(connect.arguments(), tag).value_or(""); };
    std::string_view addresses = argument(firstStructure);
    InitialDp selection;
    readNetworkSelection(argument(onwardCarrier), selection);
    OnwardCall call{PartyNumber::decode(ber::takeRequired(addresses, octetString)), std::nullopt,
                    saysNumberTranslated(argument(onwardIndicators)), selection.carrierCode};
    if (const auto number = ber::find(argument(genericNumbers), octetString);
        number && number->starts_with(portedNumberType))
        call.ported = PartyNumber::decode(number->substr(1));
    return call;
}

tcap::Component releaseCall(Cause cause)
{
    return invoke(Operation::ReleaseCall, ber::element(octetString, causeOctets(cause)));
}

tcap::Component withoutArguments(Operation operation)
{
    return invoke(operation, {});
}

tcap::Component returnError(Error error, std::optional<std::uint8_t> correlationId)
{
    return {.kind = tcap::Component::Kind::ReturnError,
            .correlationId = correlationId,
            .code = static_cast<std::uint32_t>(error)};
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
