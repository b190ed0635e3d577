#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

struct StoredDeck {
    Record record;                        ///< For the deck table.
    std::shared_ptr<const BulkFile> file; ///< Keeps the file from being pruned before the record is committed.
};

/// Writes the deck's file. `identity` has its id, and any carrier and rating category.
StoredDeck storeDeck(const Dataset &data, Record identity, std::string_view bytes, const QString &source,
                     const QString &layout = {});

/// Throws a Refusal that names a currency of the rates that the data cannot convert.
void requireExchangeRates(const Snapshot &data, const RateList &rates);

} // namespace slcr
