#include "common/values/assertion.h"
#include "engine/signalling/ss7/tcap/standards.h"

#include <algorithm>
#include <array>

namespace slcr::tcap {

namespace {

/// The names are those of Q.773's ASN.1 modules TCAPMessages and DialoguePDUs.
namespace itu {

using namespace std::string_view_literals;

struct MessageType {
    ber::Tag tag;
    Package package;
};

/// TCMessage.
constexpr std::array messageTypes{
    MessageType{0x61, Package::Unidirectional}, // [APPLICATION 1]
    MessageType{0x62, Package::Begin},          // [APPLICATION 2]
    MessageType{0x64, Package::End},            // [APPLICATION 4]
    MessageType{0x65, Package::Continue},       // [APPLICATION 5]
    MessageType{0x67, Package::Abort},          // [APPLICATION 7]
};

/// Component. The first of each kind is the one that is sent.
constexpr std::array componentTypes{
    ComponentType{0xA1, Component::Kind::Invoke},       // invoke
    ComponentType{0xA2, Component::Kind::ReturnResult}, // returnResultLast
    ComponentType{0xA3, Component::Kind::ReturnError},  // returnError
    ComponentType{0xA4, Component::Kind::Reject},       // reject
    ComponentType{0xA7, Component::Kind::ReturnResult}, // returnResultNotLast
};

constexpr ber::Tag origTransactionId = 0x48;
constexpr ber::Tag destTransactionId = 0x49;
constexpr ber::Tag pAbortCause = 0x4A;
constexpr ber::Tag dialoguePortion = 0x6B;
constexpr ber::Tag componentPortion = 0x6C;
constexpr ber::Tag linkedId = 0x80;
constexpr ber::Tag generalProblem = 0x80;
constexpr ber::Tag invokeProblem = 0x81;
constexpr ber::Tag returnResultProblem = 0x82;

constexpr ber::Tag aarqApdu = 0x60; ///< The dialogue request.
constexpr ber::Tag aareApdu = 0x61; ///< The dialogue response.
constexpr ber::Tag applicationContextName = 0xA1;
constexpr ber::Tag userInformation = 0xBE;

std::uint32_t codeOf(PAbortCause cause)
{
    switch (cause) {
    case PAbortCause::UnrecognizedMessageType:
        return 0;
    case PAbortCause::UnrecognizedTransactionId:
        return 1;
    case PAbortCause::BadlyFormattedTransactionPortion:
        return 2;
    case PAbortCause::ResourceLimitation:
        return 4;
    }
    return 0;
}

std::string writeProblem(Problem problem)
{
    switch (problem) {
    case Problem::UnrecognizedComponent:
        return ber::integer(generalProblem, 0);
    case Problem::BadlyStructuredComponent:
        return ber::integer(generalProblem, 2);
    case Problem::UnrecognizedOperation:
        return ber::integer(invokeProblem, 1);
    case Problem::MistypedParameter:
        return ber::integer(invokeProblem, 2);
    case Problem::UnrecognizedInvokeId:
        return ber::integer(returnResultProblem, 0);
    }
    return {};
}

std::string takeId(std::string_view &octets, ber::Tag tag)
{
    const std::string_view id = ber::takeRequired(octets, tag);
    if (id.empty() || id.size() > 4)
        throw ber::Malformed();
    return std::string(id);
}

std::optional<std::uint8_t> takeInvokeId(std::string_view &octets, ber::Tag tag)
{
    const auto id = ber::takeIf(octets, tag);
    if (id && id->size() != 1)
        throw ber::Malformed();
    return id ? std::optional(static_cast<std::uint8_t>(id->front())) : std::nullopt;
}

void readDialogue(std::string_view portion, Message &message)
{
    std::string_view wrapped = ber::find(ber::takeRequired(portion, ber::external), ber::singleAsn1Type).value_or("");
    const std::string_view fields = ber::take(wrapped).value;
    message.applicationContext =
        ber::find(ber::find(fields, applicationContextName).value_or(""), ber::objectIdentifier).value_or("");
    message.userInformation = ber::find(fields, userInformation).value_or("");
}

std::string writeDialogue(const Message &message)
{
    constexpr auto dialogueAsId = "\x00\x11\x86\x05\x01\x01\x01"sv;
    constexpr auto protocolVersion1 = "\x80\x02\x07\x80"sv;
    // The result is accepted, and the result-source-diagnostic is dialogue-service-user null.
    constexpr auto acceptedByUser = "\xA2\x03\x02\x01\x00\xA3\x05\xA1\x03\x02\x01\x00"sv;
    const bool isRequest = message.package == Package::Begin;
    std::string fields(protocolVersion1);
    fields += ber::element(applicationContextName, ber::element(ber::objectIdentifier, message.applicationContext));
    if (!isRequest)
        fields += acceptedByUser;
    if (!message.userInformation.empty())
        fields += ber::element(userInformation, message.userInformation);
    const std::string unit = ber::element(ber::singleAsn1Type, ber::element(isRequest ? aarqApdu : aareApdu, fields));
    return ber::element(dialoguePortion,
                        ber::element(ber::external, ber::element(ber::objectIdentifier, dialogueAsId) + unit));
}

std::string writeComponent(const Component &component)
{
    const bool isInvoke = component.kind == Component::Kind::Invoke;
    const std::optional<std::uint8_t> id = isInvoke ? component.id : component.correlationId;
    std::string contents = id ? ber::element(ber::integerTag, bigEndian(*id, 1)) : ber::element(ber::null);
    if (isInvoke && component.correlationId)
        contents += ber::element(linkedId, bigEndian(*component.correlationId, 1));
    if (isInvoke || component.kind == Component::Kind::ReturnError)
        contents += ber::integer(ber::integerTag, component.code);
    if (component.kind == Component::Kind::Reject)
        contents += writeProblem(component.problem);
    return ber::element(tagOf(componentTypes, component.kind), contents + component.parameter);
}

} // namespace itu

} // namespace

std::string_view readItuPackage(ber::Element package, Message &message)
{
    using namespace itu;
    using enum Package;
    const auto *found = std::ranges::find(messageTypes, package.tag, &MessageType::tag);
    message.package = found != messageTypes.end() ? found->package : Unknown;
    if (message.package == Begin || message.package == Continue || message.package == Unknown)
        message.originatingId = takeId(package.value, origTransactionId);
    if (message.package == Continue || message.package == End || message.package == Abort)
        message.destinationId = takeId(package.value, destTransactionId);
    if (message.package == Abort)
        return {};
    if (const auto portion = ber::takeIf(package.value, dialoguePortion))
        readDialogue(*portion, message);
    return package.value.empty() ? package.value : ber::takeRequired(package.value, componentPortion);
}

std::optional<Component> readItuComponent(ber::Element element)
{
    using namespace itu;
    const auto *found = std::ranges::find(componentTypes, element.tag, &ComponentType::tag);
    if (found == componentTypes.end())
        return std::nullopt;
    Component component{found->kind};
    component.correlationId = takeInvokeId(element.value, ber::integerTag);
    if (component.kind == Component::Kind::Reject)
        return component;
    if (!component.correlationId)
        throw ber::Malformed();
    if (component.kind == Component::Kind::Invoke) {
        component.id = component.correlationId;
        component.correlationId = takeInvokeId(element.value, linkedId);
    }
    // No operation that slcr knows has a global code.
    if (component.kind != Component::Kind::ReturnResult) {
        const bool isGlobal = ber::takeIf(element.value, ber::objectIdentifier).has_value();
        component.code =
            isGlobal ? Component::nationalCode : ber::toUnsigned(ber::takeRequired(element.value, ber::integerTag));
    }
    component.parameter = element.value;
    return component;
}

std::string writeItu(const Message &message)
{
    using namespace itu;
    std::string contents;
    if (!message.originatingId.empty())
        contents += ber::element(origTransactionId, message.originatingId);
    if (!message.destinationId.empty())
        contents += ber::element(destTransactionId, message.destinationId);
    if (message.package == Package::Abort)
        contents += ber::integer(pAbortCause, codeOf(message.abortCause));
    if (!message.applicationContext.empty())
        contents += writeDialogue(message);
    std::string components;
    for (const Component &component : message.components)
        components += writeComponent(component);
    if (!components.empty())
        contents += ber::element(componentPortion, components);
    const auto *found = std::ranges::find(messageTypes, message.package, &MessageType::package);
    SLCR_ASSERT(found != messageTypes.end());
    return ber::element(found->tag, contents);
}

} // namespace slcr::tcap
