#include "engine/signalling/ss7/tcap/standards.h"

#include <algorithm>
#include <array>

namespace slcr::tcap {

namespace {

namespace itu {

using namespace std::string_view_literals;

constexpr ber::Tag integer = 0x02;
constexpr ber::Tag null = 0x05;
constexpr ber::Tag objectId = 0x06;
constexpr ber::Tag external = 0x28;
constexpr ber::Tag originatingId = 0x48;
constexpr ber::Tag destinationId = 0x49;
constexpr ber::Tag abortCause = 0x4A;
constexpr ber::Tag dialogueRequest = 0x60;
constexpr ber::Tag dialogueResponse = 0x61;
constexpr ber::Tag dialoguePortion = 0x6B;
constexpr ber::Tag componentPortion = 0x6C;
constexpr ber::Tag linkedId = 0x80;
constexpr ber::Tag singleType = 0xA0;
constexpr ber::Tag contextName = 0xA1;
constexpr ber::Tag resultNotLast = 0xA7;
constexpr ber::Tag userInformation = 0xBE;

/// These are in the order of Package, Component::Kind, PAbortCause and Problem.
constexpr std::array<ber::Tag, 5> packageTags{0x61, 0x62, 0x65, 0x64, 0x67};
constexpr std::array<ber::Tag, 4> componentTags{0xA1, 0xA2, 0xA3, 0xA4};
constexpr std::array<std::uint32_t, 4> abortCodes{0, 2, 1, 4};
constexpr std::array problems{"\x80\x01\x00"sv, "\x80\x01\x02"sv, "\x81\x01\x01"sv, "\x81\x01\x02"sv, "\x82\x01\x00"sv};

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
    std::string_view wrapped = ber::find(ber::takeRequired(portion, external), singleType).value_or("");
    const std::string_view fields = ber::take(wrapped).value;
    message.applicationContext = ber::find(ber::find(fields, contextName).value_or(""), objectId).value_or("");
    message.userInformation = ber::find(fields, userInformation).value_or("");
}

std::string writeDialogue(const Message &message)
{
    constexpr auto dialogueSyntax = "\x00\x11\x86\x05\x01\x01\x01"sv;
    constexpr auto firstVersion = "\x80\x02\x07\x80"sv;
    constexpr auto acceptedByUser = "\xA2\x03\x02\x01\x00\xA3\x05\xA1\x03\x02\x01\x00"sv;
    const bool asks = message.package == Package::Begin;
    std::string fields(firstVersion);
    fields += ber::element(contextName, ber::element(objectId, message.applicationContext));
    if (!asks)
        fields += acceptedByUser;
    if (!message.userInformation.empty())
        fields += ber::element(userInformation, message.userInformation);
    const std::string unit = ber::element(singleType, ber::element(asks ? dialogueRequest : dialogueResponse, fields));
    return ber::element(dialoguePortion, ber::element(external, ber::element(objectId, dialogueSyntax) + unit));
}

std::string writeComponent(const Component &component)
{
    const bool isInvoke = component.kind == Component::Kind::Invoke;
    const std::optional<std::uint8_t> id = isInvoke ? component.id : component.correlationId;
    std::string contents = id ? ber::element(integer, bigEndian(*id, 1)) : ber::element(null);
    if (isInvoke && component.correlationId)
        contents += ber::element(linkedId, bigEndian(*component.correlationId, 1));
    if (isInvoke || component.kind == Component::Kind::ReturnError)
        contents += ber::integer(integer, component.code);
    if (component.kind == Component::Kind::Reject)
        contents += problems[static_cast<std::size_t>(component.problem)];
    return ber::element(componentTags[static_cast<std::size_t>(component.kind)], contents + component.parameter);
}

} // namespace itu

} // namespace

std::string_view readItuPackage(ber::Element package, Message &message)
{
    using namespace itu;
    using enum Package;
    message.package = static_cast<Package>(std::ranges::find(packageTags, package.tag) - packageTags.begin());
    if (message.package == Begin || message.package == Continue || message.package == Unknown)
        message.originatingId = takeId(package.value, originatingId);
    if (message.package == Continue || message.package == End || message.package == Abort)
        message.destinationId = takeId(package.value, destinationId);
    if (message.package == Abort)
        return {};
    if (const auto portion = ber::takeIf(package.value, dialoguePortion))
        readDialogue(*portion, message);
    return package.value.empty() ? package.value : ber::takeRequired(package.value, componentPortion);
}

std::optional<Component> readItuComponent(ber::Element element)
{
    using namespace itu;
    const auto *found = std::ranges::find(componentTags, element.tag == resultNotLast ? componentTags[1] : element.tag);
    if (found == componentTags.end())
        return std::nullopt;
    Component component{static_cast<Component::Kind>(found - componentTags.begin())};
    component.correlationId = takeInvokeId(element.value, integer);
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
        const bool isGlobal = ber::takeIf(element.value, objectId).has_value();
        component.code =
            isGlobal ? Component::nationalCode : ber::toUnsigned(ber::takeRequired(element.value, integer));
    }
    component.parameter = element.value;
    return component;
}

std::string writeItu(const Message &message)
{
    using namespace itu;
    std::string contents;
    if (!message.originatingId.empty())
        contents += ber::element(originatingId, message.originatingId);
    if (!message.destinationId.empty())
        contents += ber::element(destinationId, message.destinationId);
    if (message.package == Package::Abort)
        contents += ber::integer(abortCause, abortCodes[static_cast<std::size_t>(message.abortCause)]);
    if (!message.applicationContext.empty())
        contents += writeDialogue(message);
    std::string components;
    for (const Component &component : message.components)
        components += writeComponent(component);
    if (!components.empty())
        contents += ber::element(componentPortion, components);
    return ber::element(packageTags.at(static_cast<std::size_t>(message.package)), contents);
}

} // namespace slcr::tcap
