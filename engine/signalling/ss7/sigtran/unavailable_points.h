#pragma once

#include <QList>

#include <string_view>
#include <vector>

namespace slcr {

/// The point codes that a gateway says it cannot reach.
class UnavailablePoints
{
public:
    static constexpr std::size_t mostEntries = 1024;

    /// Applies the Affected Point Code list of a DUNA or DAVA (RFC 4666 section 3.4.1). Throws xua::Fault.
    void update(std::string_view affected, bool isAvailable);
    /// Forgets every entry that covers the point code. True if there was one.
    bool markAvailable(std::uint32_t pointCode);
    bool contains(std::uint32_t pointCode) const;
    /// A range is given by its first point code.
    QList<std::uint32_t> pointCodes() const;

private:
    struct Range {
        std::uint32_t first;
        std::uint32_t last;

        bool overlaps(const Range &other) const { return first <= other.last && other.first <= last; }
        bool operator==(const Range &) const = default;
    };

    bool forget(const Range &range);

    std::vector<Range> m_ranges;
};

} // namespace slcr
