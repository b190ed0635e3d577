#pragma once

#include <QJsonArray>

namespace slcr {

constexpr std::size_t maxSortedRows = 1'000'000;

/// Some of the rows that a `show` finds, and how many it finds in all.
struct RowPage {
    QJsonArray rows;
    std::size_t total = 0;
};

} // namespace slcr
