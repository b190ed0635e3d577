#pragma once

#include "engine/routing/index/ported_file.h"

#include <algorithm>
#include <vector>

namespace slcr {

/// Reads several files in order as one. Where they share a number, the last file's entry stands.
class PortedMerge
{
public:
    explicit PortedMerge(const std::vector<const PortedFile *> &files, WholeNumber from = noNumber)
    {
        for (const PortedFile *file : files) {
            m_order.push_back(m_cursors.size());
            m_cursors.emplace_back(*file, from);
        }
        std::ranges::sort(m_order, [this](std::size_t a, std::size_t b) { return precedes(a, b); });
    }

    /// Its number is endOfNumbers after the last.
    PortedEntry entry() const { return m_order.empty() ? PortedEntry() : m_cursors[m_order.front()].entry(); }

    void advance()
    {
        for (const WholeNumber passed = entry().number; entry().number == passed;) {
            const std::size_t moved = m_order.front();
            m_cursors[moved].advance();
            if (m_order.size() == 1 || precedes(moved, m_order[1]))
                continue;
            const auto place = std::partition_point(m_order.begin() + 1, m_order.end(),
                                                    [&](std::size_t other) { return precedes(other, moved); });
            *std::shift_left(m_order.begin(), place, 1) = moved;
        }
    }

    /// Passes the number, if that is where it stands, and gives its LRN.
    std::optional<WholeNumber> take(WholeNumber number)
    {
        const PortedEntry taken = entry();
        if (taken.number != number)
            return std::nullopt;
        advance();
        return taken.porting.lrn;
    }

private:
    bool precedes(std::size_t a, std::size_t b) const
    {
        return std::pair(m_cursors[a].entry().number, b) < std::pair(m_cursors[b].entry().number, a);
    }

    std::vector<PortedFile::Cursor> m_cursors;
    std::vector<std::size_t> m_order;
};

} // namespace slcr
