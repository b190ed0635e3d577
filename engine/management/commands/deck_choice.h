#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

/// The deck that a command's carrier, rating-category, customer or deck argument names.
struct DeckChoice {
    /// Throws a Refusal unless the arguments name exactly one.
    DeckChoice(const Dataset &data, const Record &arguments);

    /// Its id, carrier and rating category, whether or not it exists yet.
    Record identity;
    std::optional<Record> existing;
    std::shared_ptr<const Deck> deck; ///< Null unless it exists.
};

} // namespace slcr
