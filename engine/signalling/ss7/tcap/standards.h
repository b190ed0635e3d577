#pragma once

#include "common/values/assertion.h"
#include "engine/signalling/ss7/tcap/ber.h"
#include "engine/signalling/ss7/tcap/tcap.h"

#include <algorithm>
#include <span>

// What differs between the two standards. The readers throw ber::Malformed.
namespace slcr::tcap {

struct ComponentType {
    ber::Tag tag;
    Component::Kind kind;
};

/// The first tag that `types` has for that kind.
inline ber::Tag tagOf(std::span<const ComponentType> types, Component::Kind kind)
{
    const auto found = std::ranges::find(types, kind, &ComponentType::kind);
    SLCR_ASSERT(found != types.end());
    return found->tag;
}

/// These fill in `message` as they go, and return the contents of the component portion.
std::string_view readAnsiPackage(ber::Element package, Message &message);
std::string_view readItuPackage(ber::Element package, Message &message);
/// Empty for an unknown kind of component.
std::optional<Component> readAnsiComponent(ber::Element element);
std::optional<Component> readItuComponent(ber::Element element);

std::string writeAnsi(const Message &message);
std::string writeItu(const Message &message);

} // namespace slcr::tcap
