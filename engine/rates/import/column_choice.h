#pragma once

#include "engine/rates/import/deck_sample.h"

namespace slcr {

/// Two columns that are both offered for one role, and so must agree on every row.
struct DuplicateColumns {
    ColumnRole role;
    std::size_t first;
    std::size_t second;
};

struct ColumnChoice {
    ColumnRoles roles;
    std::vector<DuplicateColumns> twins;
    QStringList warnings;
    /// The first reason that the roles cannot be used. The rest are still chosen, for a preview.
    std::optional<Refusal> problem;

    void object(const DeckSample &sample, const QString &cause);
};

/// From the headings, and from the cells where those do not tell.
ColumnChoice chooseColumns(const DeckSample &sample);
/// Checks roles that the operator gave.
ColumnChoice takeColumns(const DeckSample &sample, ColumnRoles roles);

/// The part of chooseColumns() that finds the prefix, whole or split.
void choosePrefixColumns(const DeckSample &sample, ColumnChoice &choice);

} // namespace slcr
