#include "engine/signalling/ss7/tcap/standards.h"

#include <algorithm>
#include <array>

namespace slcr::tcap {

namespace {

namespace ansi {

struct PackageType {
    ber::Tag tag;
    Package package;
    bool hasPermission;
    std::size_t senderOctets;
    std::size_t receiverOctets;
};

constexpr std::array<PackageType, 8> packageTypes{{{0xE1, Package::Unidirectional, true, 0, 0},
                                                   {0xE2, Package::Query, true, 4, 0},
                                                   {0xE3, Package::Query, false, 4, 0},
                                                   {0xE4, Package::Response, true, 0, 4},
                                                   {0xE5, Package::Conversation, true, 4, 4},
                                                   {0xE6, Package::Conversation, false, 4, 4},
                                                   {0xF6, Package::Abort, true, 0, 4},
                                                   {0xFF, Package::Unknown, true, 4, 0}}};

constexpr ber::Tag transactionIds = 0xC7;
constexpr ber::Tag dialoguePortion = 0xF9;
constexpr ber::Tag componentPortion = 0xE8;
constexpr ber::Tag componentIds = 0xCF;
constexpr ber::Tag privateOperation = 0xD1;
constexpr ber::Tag privateError = 0xD4;
constexpr ber::Tag problemCode = 0xD5;
constexpr ber::Tag abortCause = 0xD7;
constexpr ber::Tag emptyParameterSet = 0xF2;

/// These are in the order of Component::Kind, PAbortCause and Problem.
constexpr std::array<ber::Tag, 4> componentTags{0xE9, 0xEA, 0xEB, 0xEC};
constexpr std::array<std::uint32_t, 4> abortCodes{1, 3, 4, 6};
constexpr std::array<std::uint32_t, 5> problemCodes{0x0101, 0x0103, 0x0202, 0x0203, 0x0204};

/// The tag of a national code is one below the private one's.
std::uint32_t takeCode(std::string_view &octets, ber::Tag privateTag)
{
    if (const auto national = ber::takeIf(octets, privateTag - 1))
        return Component::nationalCode | ber::toUnsigned(*national);
    return ber::toUnsigned(ber::takeRequired(octets, privateTag));
}

std::string writeComponent(const Component &component)
{
    std::string ids;
    for (const auto &id : {component.id, component.correlationId}) {
        if (id)
            ids += static_cast<char>(*id);
    }
    std::string contents = ber::element(componentIds, ids);
    if (component.kind == Component::Kind::Invoke)
        contents += ber::element(privateOperation, bigEndian(component.code, 2));
    if (component.kind == Component::Kind::ReturnError)
        contents += ber::element(privateError, bigEndian(component.code, 1));
    if (component.kind == Component::Kind::Reject) {
        const std::uint32_t code = problemCodes[static_cast<std::size_t>(component.problem)];
        contents += ber::element(problemCode, bigEndian(code, 2)) + ber::element(emptyParameterSet);
    }
    return ber::element(componentTags[static_cast<std::size_t>(component.kind)], contents + component.parameter);
}

} // namespace ansi

} // namespace

std::string_view readAnsiPackage(ber::Element package, Message &message)
{
    using namespace ansi;
    const PackageType &type =
        *std::ranges::find(packageTypes.begin(), packageTypes.end() - 1, package.tag, &PackageType::tag);
    message.package = type.package;
    message.hasPermission = type.hasPermission;
    const std::string_view ids = ber::takeRequired(package.value, transactionIds);
    if (ids.size() >= type.senderOctets)
        message.originatingId = ids.substr(0, type.senderOctets);
    if (ids.size() != type.senderOctets + type.receiverOctets)
        throw ber::Malformed();
    message.destinationId = ids.substr(type.senderOctets);
    ber::takeIf(package.value, dialoguePortion);
    if (package.value.empty() || type.package == Package::Abort)
        return {};
    return ber::takeRequired(package.value, componentPortion);
}

std::optional<Component> readAnsiComponent(ber::Element element)
{
    using namespace ansi;
    constexpr ber::Tag notLast = 4;
    const ber::Tag lastTag = element.tag == 0xED || element.tag == 0xEE ? element.tag - notLast : element.tag;
    const auto *found = std::ranges::find(componentTags, lastTag);
    if (found == componentTags.end())
        return std::nullopt;
    Component component{static_cast<Component::Kind>(found - componentTags.begin())};
    const bool isInvoke = component.kind == Component::Kind::Invoke;
    const std::string_view ids = ber::takeIf(element.value, componentIds).value_or("");
    if (ids.size() > (isInvoke ? 2U : 1U))
        throw ber::Malformed();
    if (isInvoke && !ids.empty())
        component.id = static_cast<std::uint8_t>(ids.front());
    if (ids.size() == (isInvoke ? 2U : 1U))
        component.correlationId = static_cast<std::uint8_t>(ids.back());
    if (component.kind == Component::Kind::Reject)
        return component;
    if (component.kind != Component::Kind::ReturnResult)
        component.code = takeCode(element.value, isInvoke ? privateOperation : privateError);
    component.parameter = element.value;
    return component;
}

std::string writeAnsi(const Message &message)
{
    using namespace ansi;
    std::string contents = ber::element(transactionIds, message.originatingId + message.destinationId);
    std::string components;
    for (const Component &component : message.components)
        components += writeComponent(component);
    if (message.package == Package::Abort)
        contents += ber::integer(abortCause, abortCodes[static_cast<std::size_t>(message.abortCause)]);
    else if (!components.empty())
        contents += ber::element(componentPortion, components);
    const auto isIt = [&](const PackageType &type) {
        return type.package == message.package && type.hasPermission == message.hasPermission;
    };
    return ber::element(std::find_if(packageTypes.begin(), packageTypes.end() - 1, isIt)->tag, contents);
}

} // namespace slcr::tcap
