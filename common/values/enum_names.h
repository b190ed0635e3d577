#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>

// Ties enumerators to their names. Beside its enum, write `constexpr const char *spellingOf(Enum)` as a switch with no
// default that ends by returning null. An enumerator with no name then does not compile, and the rest follows from it.
namespace slcr {

/// Its values are from 0 to 255.
template <typename Enum>
concept NamedEnum = requires(Enum value) {
    { spellingOf(value) } -> std::same_as<const char *>;
};

namespace detail {

constexpr int enumValueLimit = 256;

template <NamedEnum Enum>
constexpr std::size_t countEnumerators()
{
    std::size_t count = 0;
    for (int value = 0; value < enumValueLimit; ++value)
        count += spellingOf(static_cast<Enum>(value)) ? 1 : 0;
    return count;
}

template <NamedEnum Enum>
constexpr auto findEnumerators()
{
    std::array<Enum, countEnumerators<Enum>()> found{};
    for (std::size_t value = 0, count = 0; count < found.size(); ++value) {
        if (spellingOf(static_cast<Enum>(value)))
            found[count++] = static_cast<Enum>(value);
    }
    return found;
}

} // namespace detail

/// In the order of their values.
template <NamedEnum Enum>
inline constexpr auto enumerators = detail::findEnumerators<Enum>();

namespace detail {

template <NamedEnum Enum>
constexpr auto findNames()
{
    constexpr std::size_t count = enumerators<Enum>.size();
    static_assert(static_cast<std::size_t>(enumerators<Enum>.back()) == count - 1, "the values must have no gaps");
    std::array<std::string_view, count> names{};
    for (const Enum value : enumerators<Enum>)
        names[static_cast<std::size_t>(value)] = spellingOf(value);
    return names;
}

} // namespace detail

/// Indexed by value, for an enum whose values run from 0 with no gaps.
template <NamedEnum Enum>
inline constexpr auto enumNames = detail::findNames<Enum>();

template <NamedEnum Enum>
constexpr std::string_view nameOf(Enum value)
{
    return enumNames<Enum>[static_cast<std::size_t>(value)];
}

template <NamedEnum Enum>
constexpr std::optional<Enum> enumNamed(std::string_view name)
{
    for (const Enum value : enumerators<Enum>) {
        if (name == spellingOf(value))
            return value;
    }
    return std::nullopt;
}

} // namespace slcr
