#include "engine/signalling/ss7/tcap/inap.h"

#include "common/values/assertion.h"
#include "engine/signalling/ss7/tcap/ber.h"

#include <algorithm>
#include <map>

namespace slcr::inap {

namespace {

/// The fields of each ASN.1 type, in a namespace of its name.
namespace initialDpArg {
constexpr ber::Tag serviceKey = 0x80;             // [0], as in InitialDPSMSArg and InitialDPGPRSArg
constexpr ber::Tag calledPartyNumber = 0x82;      // [2]
constexpr ber::Tag callingPartyNumber = 0x83;     // [3]
constexpr ber::Tag callingPartysCategory = 0x85;  // [5]
constexpr ber::Tag cause = 0x91;                  // [17]
constexpr ber::Tag forwardCallIndicators = 0x9A;  // [26]
constexpr ber::Tag carrier = 0x9F25;              // [37]
constexpr ber::Tag calledPartyBcdNumber = 0x9F38; // [56], only in CAP
} // namespace initialDpArg

namespace connectArg {
constexpr ber::Tag destinationRoutingAddress = 0xA0; // [0]
constexpr ber::Tag carrier = 0x8B;                   // [11]
constexpr ber::Tag forwardCallIndicators = 0x8D;     // [13]
constexpr ber::Tag genericNumbers = 0xAE;            // [14]
} // namespace connectArg

namespace establishTemporaryConnectionArg {
constexpr ber::Tag assistingSspIpRoutingAddress = 0x80; // [0]
constexpr ber::Tag correlationId = 0x81;                // [1]
} // namespace establishTemporaryConnectionArg

namespace assistRequestInstructionsArg {
constexpr ber::Tag correlationId = 0x80; // [0]
} // namespace assistRequestInstructionsArg

namespace playAnnouncementArg {
constexpr ber::Tag informationToSend = 0xA0;   // [0]
constexpr ber::Tag inbandInfo = 0xA0;          // [0] of InformationToSend
constexpr ber::Tag messageId = 0xA0;           // [0] of InbandInfo
constexpr ber::Tag elementaryMessageId = 0x80; // [0] of MessageID
} // namespace playAnnouncementArg

/// The encoding scheme "BCD odd" of Q.763's Generic digits.
constexpr char oddDigitsScheme = 0x20;

tcap::Component invoke(Operation operation, std::string parameter)
{
    return {.id = 1, .code = static_cast<std::uint32_t>(operation), .parameter = std::move(parameter)};
}

std::optional<std::uint32_t> findInteger(std::string_view fields, ber::Tag tag)
{
    const auto value = ber::find(fields, tag);
    return value ? std::optional(ber::toUnsigned(*value)) : std::nullopt;
}

/// Of CAP-GPRS-ReferenceNumber, TS 29.078 section 8.1.1.
std::optional<std::uint32_t> gprsDestinationReference(std::string_view userInformation)
{
    constexpr ber::Tag destinationReference = 0x80;
    for (const ber::Tag tag : {ber::external, ber::singleAsn1Type, ber::sequence})
        userInformation = ber::find(userInformation, tag).value_or("");
    return findInteger(userInformation, destinationReference);
}

struct Category {
    char octet;
    std::uint8_t lineInformation;
};
/// Of Q.763's Calling party's category: an ordinary subscriber, a test call and a payphone.
constexpr std::array categories{Category{0x0A, 0}, Category{0x0D, 95}, Category{0x0F, 70}};

constexpr char nationalNetwork = 0x20;
constexpr char threeDigitPlan = 1;
constexpr char fourDigitPlan = 2;

/// Carrier (TS 29.078 section 5.1): the carrier selection octet, then T1.113's transit network selection. That has the
/// plan, the digits, and a circuit code in the high nibble of the octet with the last of three digits or after four.
std::string carrierElement(ber::Tag tag, std::string_view code, std::optional<std::uint8_t> circuitCode = {})
{
    if (!isSignallableCarrierCode(code))
        return {};
    SLCR_ASSERT(circuitCode.value_or(0) <= 0xF);
    const bool hasFour = code.size() == 4;
    std::string octets{'\0', static_cast<char>(nationalNetwork | (hasFour ? fourDigitPlan : threeDigitPlan))};
    octets += packDigits(code);
    if (circuitCode && hasFour)
        octets += '\0';
    octets.back() = static_cast<char>(octets.back() | circuitCode.value_or(0) << 4);
    return ber::element(tag, octets);
}

void readCarrier(std::string_view octets, InitialDp &call)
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

/// The cause indicators of Q.850: ITU-T coding, the location "user", and the cause value.
std::string causeOctets(Cause cause)
{
    constexpr std::uint32_t extensionBits = 0x8080;
    return bigEndian(extensionBits | static_cast<std::uint32_t>(cause), 2);
}

Cause causeIn(std::string_view octets)
{
    // A first octet without its extension bit is followed by the recommendation.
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
        if (argument.tag == initialDpArg::serviceKey)
            call.serviceKey = ber::toUnsigned(argument.value);
        else if (argument.tag == initialDpArg::calledPartyNumber)
            call.called = PartyNumber::decode(argument.value);
        else if (argument.tag == initialDpArg::callingPartyNumber)
            call.calling = PartyNumber::decode(argument.value);
        else if (argument.tag == initialDpArg::callingPartysCategory)
            call.lineInformation = lineInformationOf(argument.value);
        else if (argument.tag == initialDpArg::cause)
            call.releaseCause = causeIn(argument.value);
        else if (argument.tag == initialDpArg::forwardCallIndicators)
            call.isTranslated = saysNumberTranslated(argument.value);
        else if (argument.tag == initialDpArg::carrier)
            readCarrier(argument.value, call);
        else if (argument.tag == initialDpArg::calledPartyBcdNumber && (!call.called || call.called->digits.empty()))
            call.called = PartyNumber::decodeMobile(argument.value);
    }
    return call;
}

tcap::Component InitialDp::toInvoke() const
{
    std::string arguments = ber::integer(initialDpArg::serviceKey, serviceKey);
    if (called)
        arguments += ber::element(initialDpArg::calledPartyNumber, called->encode());
    if (calling)
        arguments += ber::element(initialDpArg::callingPartyNumber, calling->encode());
    for (const Category &category : categories) {
        if (category.lineInformation == lineInformation)
            arguments += ber::element(initialDpArg::callingPartysCategory, {&category.octet, 1});
    }
    if (isTranslated)
        arguments += ber::element(initialDpArg::forwardCallIndicators, numberTranslatedIndicators);
    if (releaseCause != Cause::None)
        arguments += ber::element(initialDpArg::cause, causeOctets(releaseCause));
    arguments += carrierElement(initialDpArg::carrier, carrierCode, circuitCode);
    return invoke(Operation::InitialDp, ber::element(ber::sequence, arguments));
}

std::uint32_t keyValueOf(Protocol protocol, const tcap::Message &begin, const tcap::Component &invoke)
{
    // The first and last of CAP's GPRS operations.
    constexpr std::uint32_t activityTestGprs = 70;
    constexpr std::uint32_t sendChargingInformationGprs = 83;
    const auto operation = static_cast<Operation>(invoke.code);
    const bool isCap = protocol == Protocol::Cap;
    if (protocol == Protocol::Map)
        return invoke.code;
    if (operation == Operation::InitiateCallAttempt)
        return otherKeyValue - 1;
    if (operation == Operation::InitialDp ||
        (isCap && (operation == Operation::InitialDpSms || operation == Operation::InitialDpGprs)))
        return findInteger(invoke.arguments(), initialDpArg::serviceKey).value_or(otherKeyValue);
    if (isCap && invoke.code >= activityTestGprs && invoke.code <= sendChargingInformationGprs)
        return gprsDestinationReference(begin.userInformation).value_or(otherKeyValue);
    return otherKeyValue;
}

tcap::Component connect(const OnwardCall &call, Protocol protocol)
{
    std::string arguments =
        ber::element(connectArg::destinationRoutingAddress, ber::element(ber::octetString, call.called.encode()));
    arguments += carrierElement(connectArg::carrier, call.carrierCode);
    if (call.isTranslated && protocol == Protocol::Inap) // CAP's Connect has no place for them.
        arguments += ber::element(connectArg::forwardCallIndicators, numberTranslatedIndicators);
    if (call.ported)
        arguments += ber::element(connectArg::genericNumbers,
                                  ber::element(ber::octetString, portedNumberType + call.ported->encode()));
    return invoke(Operation::Connect, ber::element(ber::sequence, arguments));
}

OnwardCall onwardCallOf(const tcap::Component &connect)
{
    const auto argument = [&](ber::Tag tag) { return ber::find(connect.arguments(), tag).value_or(""); };
    std::string_view addresses = argument(connectArg::destinationRoutingAddress);
    InitialDp selection;
    readCarrier(argument(connectArg::carrier), selection);
    OnwardCall call{PartyNumber::decode(ber::takeRequired(addresses, ber::octetString)), std::nullopt,
                    saysNumberTranslated(argument(connectArg::forwardCallIndicators)), selection.carrierCode};
    if (const auto number = ber::find(argument(connectArg::genericNumbers), ber::octetString);
        number && number->starts_with(portedNumberType))
        call.ported = PartyNumber::decode(number->substr(1));
    return call;
}

tcap::Component releaseCall(Cause cause)
{
    return invoke(Operation::ReleaseCall, ber::element(ber::octetString, causeOctets(cause)));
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
    const std::string arguments =
        ber::element(establishTemporaryConnectionArg::assistingSspIpRoutingAddress, numberQualifier + device.encode()) +
        ber::element(establishTemporaryConnectionArg::correlationId, scheme + packDigits(correlationId));
    return invoke(Operation::EstablishTemporaryConnection, ber::element(ber::sequence, arguments));
}

std::vector<std::string> correlationIdsOf(const tcap::Component &assistRequest)
{
    const std::string_view octets =
        ber::find(assistRequest.arguments(), assistRequestInstructionsArg::correlationId).value_or("");
    if (octets.size() < 3)
        throw ber::Malformed();
    return {PartyNumber::decode(octets.substr(1)).digits,
            unpackDigits(octets.substr(1), (octets[0] & oddDigitsScheme) != 0)};
}

tcap::Component playAnnouncement(std::uint32_t elementaryMessageId)
{
    std::string argument = ber::integer(playAnnouncementArg::elementaryMessageId, elementaryMessageId);
    for (const ber::Tag tag : {playAnnouncementArg::messageId, playAnnouncementArg::inbandInfo,
                               playAnnouncementArg::informationToSend, ber::sequence})
        argument = ber::element(tag, argument);
    return invoke(Operation::PlayAnnouncement, std::move(argument));
}

} // namespace slcr::inap
