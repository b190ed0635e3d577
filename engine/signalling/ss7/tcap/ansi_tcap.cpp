#include "common/values/assertion.h"
#include "engine/signalling/ss7/tcap/standards.h"

#include <algorithm>
#include <array>

namespace slcr::tcap {

namespace {

/// The names are those of T1.114's ASN.1 module TCAPPackage.
namespace ansi {

struct PackageType {
    ber::Tag tag;
    Package package;
    bool hasPermission;
    std::size_t originatingOctets;
    std::size_t respondingOctets;
};

constexpr std::array packageTypes{
    PackageType{0xE1, Package::Unidirectional, true, 0, 0}, // unidirectional
    PackageType{0xE2, Package::Query, true, 4, 0},          // queryWithPerm
    PackageType{0xE3, Package::Query, false, 4, 0},         // queryWithoutPerm
    PackageType{0xE4, Package::Response, true, 0, 4},       // response
    PackageType{0xE5, Package::Conversation, true, 4, 4},   // conversationWithPerm
    PackageType{0xE6, Package::Conversation, false, 4, 4},  // conversationWithoutPerm
    PackageType{0xF6, Package::Abort, true, 0, 4},          // abort
};
/// Read like a query, so that the Abort has a transaction to name.
constexpr PackageType unrecognizedPackageType{0xFF, Package::Unknown, true, 4, 0};

/// ComponentPDU. The first of each kind is the one that is sent.
constexpr std::array componentTypes{
    ComponentType{0xE9, Component::Kind::Invoke},       // invokeLast
    ComponentType{0xEA, Component::Kind::ReturnResult}, // returnResultLast
    ComponentType{0xEB, Component::Kind::ReturnError},  // returnError
    ComponentType{0xEC, Component::Kind::Reject},       // reject
    ComponentType{0xED, Component::Kind::Invoke},       // invokeNotLast
    ComponentType{0xEE, Component::Kind::ReturnResult}, // returnResultNotLast
};

constexpr ber::Tag transactionId = 0xC7;
constexpr ber::Tag dialoguePortion = 0xF9;
constexpr ber::Tag componentSequence = 0xE8;
constexpr ber::Tag componentIds = 0xCF;
constexpr ber::Tag privateOperationCode = 0xD1;
constexpr ber::Tag privateErrorCode = 0xD4;
constexpr ber::Tag rejectProblem = 0xD5;
constexpr ber::Tag pAbortCause = 0xD7;
constexpr ber::Tag paramSet = 0xF2;

std::uint32_t codeOf(PAbortCause cause)
{
    switch (cause) {
    case PAbortCause::UnrecognizedMessageType:
        return 1; // unrecognizedPackageType
    case PAbortCause::BadlyFormattedTransactionPortion:
        return 3; // badlyStructuredTransactionPortion
    case PAbortCause::UnrecognizedTransactionId:
        return 4; // unassignedRespondingTransactionID
    case PAbortCause::ResourceLimitation:
        return 6; // resourceUnavailable
    }
    return 0;
}

std::uint32_t codeOf(Problem problem)
{
    switch (problem) {
    case Problem::UnrecognizedComponent:
        return 0x0101; // general-unrecognisedComponentType
    case Problem::BadlyStructuredComponent:
        return 0x0103; // general-badlyStructuredCompPortion
    case Problem::UnrecognizedOperation:
        return 0x0202; // invoke-unrecognisedOperation
    case Problem::MistypedParameter:
        return 0x0203; // invoke-incorrectParameter
    case Problem::UnrecognizedInvokeId:
        return 0x0204; // invoke-unrecognisedCorrelationID, although T1.114 has 0x0301 for a Return Result
    }
    return 0;
}

std::string writeCode(ber::Tag tag, std::uint32_t code, std::size_t octets)
{
    SLCR_ASSERT(code >> (8 * octets) == 0);
    return ber::element(tag, bigEndian(code, octets));
}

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
    switch (component.kind) {
    case Component::Kind::Invoke:
        contents += writeCode(privateOperationCode, component.code, 2);
        break;
    case Component::Kind::ReturnResult:
        break;
    case Component::Kind::ReturnError:
        contents += writeCode(privateErrorCode, component.code, 1);
        break;
    case Component::Kind::Reject:
        contents += writeCode(rejectProblem, codeOf(component.problem), 2) + ber::element(paramSet);
        break;
    }
    return ber::element(tagOf(componentTypes, component.kind), contents + component.parameter);
}

} // namespace ansi

} // namespace

std::string_view readAnsiPackage(ber::Element package, Message &message)
{
    using namespace ansi;
    const auto *found = std::ranges::find(packageTypes, package.tag, &PackageType::tag);
    const PackageType &type = found != packageTypes.end() ? *found : unrecognizedPackageType;
    message.package = type.package;
    message.hasPermission = type.hasPermission;
    const std::string_view ids = ber::takeRequired(package.value, transactionId);
    if (ids.size() >= type.originatingOctets)
        message.originatingId = ids.substr(0, type.originatingOctets);
    if (ids.size() != type.originatingOctets + type.respondingOctets)
        throw ber::Malformed();
    message.destinationId = ids.substr(type.originatingOctets);
    ber::takeIf(package.value, dialoguePortion);
    if (package.value.empty() || type.package == Package::Abort)
        return {};
    return ber::takeRequired(package.value, componentSequence);
}

std::optional<Component> readAnsiComponent(ber::Element element)
{
    using namespace ansi;
    const auto *found = std::ranges::find(componentTypes, element.tag, &ComponentType::tag);
    if (found == componentTypes.end())
        return std::nullopt;
    Component component{found->kind};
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
        component.code = takeCode(element.value, isInvoke ? privateOperationCode : privateErrorCode);
    component.parameter = element.value;
    return component;
}

std::string writeAnsi(const Message &message)
{
    using namespace ansi;
    std::string contents = ber::element(transactionId, message.originatingId + message.destinationId);
    std::string components;
    for (const Component &component : message.components)
        components += writeComponent(component);
    if (message.package == Package::Abort)
        contents += ber::integer(pAbortCause, codeOf(message.abortCause));
    else if (!components.empty())
        contents += ber::element(componentSequence, components);
    const auto *found = std::ranges::find_if(packageTypes, [&](const PackageType &type) {
        return type.package == message.package && type.hasPermission == message.hasPermission;
    });
    SLCR_ASSERT(found != packageTypes.end());
    return ber::element(found->tag, contents);
}

} // namespace slcr::tcap
