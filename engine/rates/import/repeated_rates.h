#pragma once

#include "engine/rates/import/deck_reader.h"

namespace slcr {

/// Leaves one rate, the dearest, for each prefix and start, and refuses the rows that lose all of theirs.
/// `lines` has the line of each rate.
void settleRepeats(DeckReading &reading, const std::vector<qint64> &lines);

} // namespace slcr
