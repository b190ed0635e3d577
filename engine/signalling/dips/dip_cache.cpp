#include "engine/signalling/dips/dip_cache.h"

#include "common/values/assertion.h"
#include "engine/routing/index/chance.h"

#include <algorithm>
#include <limits>

namespace slcr {

namespace {

/// Four bits to a digit, since a routing number may be hexadecimal. A 1 goes in front, to keep leading zeros.
std::uint64_t packedForCache(const Digits &digits)
{
    static_assert(4 * DipSettings::maxDigits < std::numeric_limits<std::uint64_t>::digits);
    SLCR_ASSERT(digits.size() <= DipSettings::maxDigits);
    return std::uint64_t{1} << 4 * digits.size() | hexadecimalValueOf(digits.view());
}

Digits unpackedFromCache(std::uint64_t value)
{
    return hexadecimalDigitsOf(value).view().substr(1);
}

} // namespace

DipCache::DipCache(std::size_t entries) : m_entries((entries + ways - 1) / ways * ways) {}

std::size_t DipCache::firstPlaceOf(std::uint64_t packedNumber) const
{
    return mixed(packedNumber) % (m_entries.size() / ways) * ways;
}

std::optional<Digits> DipCache::find(const Digits &number, DipClock::time_point now) const
{
    if (m_entries.empty())
        return std::nullopt;
    const std::uint64_t key = packedForCache(number);
    for (const Entry &entry : std::span(m_entries).subspan(firstPlaceOf(key), ways)) {
        const std::uint32_t version = entry.version;
        if (entry.number != key || entry.generation != m_generation || entry.until.load() <= now)
            continue;
        const std::uint64_t lrn = entry.lrn;
        if (version % 2 == 0 && version == entry.version)
            return unpackedFromCache(lrn);
    }
    return std::nullopt;
}

void DipCache::keep(const Digits &number, const Digits &lrn, DipClock::time_point until)
{
    if (m_entries.empty())
        return;
    const std::uint64_t key = packedForCache(number);
    const std::uint32_t generation = m_generation;
    const auto worth = [&](const Entry &entry) {
        return std::tuple(entry.number != key, entry.generation == generation, entry.until.load());
    };
    Entry &entry = *std::ranges::min_element(std::span(m_entries).subspan(firstPlaceOf(key), ways), {}, worth);
    ++entry.version;
    entry.number = key;
    entry.lrn = packedForCache(lrn);
    entry.until = until;
    entry.generation = generation;
    ++entry.version;
}

} // namespace slcr
