#pragma once

#include "engine/signalling/dips/dip_settings.h"

#include <atomic>
#include <span>

namespace slcr {

/// Recent answers, in a table of a fixed size. One thread writes it; any may read or clear it, without locks.
/// Numbers and routing numbers have at most DipSettings::maxDigits, so that each packs into one atomic word.
///
/// Each entry is a seqlock. The writer makes its version odd, stores the fields, and makes it even again. A reader
/// loads the version, the fields and the version again, and trusts the fields only if it saw the same even version
/// twice; so it never pairs one number with another's routing number. Every access is sequentially consistent, which
/// keeps the fields' loads between the two of the version. A reader that meets a write does not retry: it misses, and
/// the number is dipped.
///
/// clear() touches no entry. It starts a new generation, and entries of an older one count as empty.
class DipCache
{
public:
    explicit DipCache(std::size_t entries);

    /// The routing number, which is empty if the number is not ported.
    std::optional<Digits> find(const Digits &number, DipClock::time_point now) const;
    /// Takes the place of the neighbour that would expire first.
    void keep(const Digits &number, const Digits &lrn, DipClock::time_point until);
    void clear() { ++m_generation; }

private:
    static constexpr std::size_t ways = 4;

    struct Entry {
        std::atomic<std::uint32_t> version; ///< Odd while the entry is being written.
        std::atomic<std::uint32_t> generation;
        std::atomic<std::uint64_t> number;
        std::atomic<std::uint64_t> lrn;
        std::atomic<DipClock::time_point> until;
    };

    std::size_t firstPlaceOf(std::uint64_t packedNumber) const;

    std::vector<Entry> m_entries;
    std::atomic<std::uint32_t> m_generation = 1;
};

} // namespace slcr
