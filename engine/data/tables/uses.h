#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

/// A record or a setting that names another record.
struct Use {
    const Table *table; ///< Null for a setting.
    QString key;
    QString field;

    QString describe() const { return table ? table->noun + ' ' + key : "the setting " + key; }
};

struct Uses {
    std::vector<Use> listed;
    std::size_t total = 0;
};

/// Counts everything that names record `id` of `table`, and lists up to `limit` of them after the first `skip`.
Uses usesOf(const Dataset &data, const Table &table, const QString &id, std::size_t skip, std::size_t limit);

} // namespace slcr
