#pragma once

#include <cstddef>
#include <cstdint>

namespace slcr {

// Small numbers that stand for names. They stay the same for the life of the process, across reloads.
enum class CarrierId : std::uint16_t {};
enum class CustomerId : std::uint32_t {};

constexpr std::size_t maxCarriers = 65'536;
static_assert(maxCarriers == std::size_t{1} << 8 * sizeof(CarrierId), "arrays by carrier take any id unchecked");
/// The last id stands for none.
constexpr auto noCarrierId = static_cast<CarrierId>(maxCarriers - 1);
constexpr std::size_t maxCustomers = 262'144;

template <typename Id>
constexpr std::size_t indexOf(Id id)
{
    return static_cast<std::size_t>(id);
}

} // namespace slcr
