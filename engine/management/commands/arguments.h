#pragma once

#include "common/schema/record.h"
#include "common/values/timestamp.h"
#include "engine/routing/model/snapshot.h"

#include <optional>

namespace slcr {

/// Nothing if the argument is not given. Throws a Refusal if it is no time.
std::optional<Timestamp> timeIn(const Record &arguments, FieldKey key, Timestamp now = currentTime());
/// The `number` argument, whole or only its first digits, with its country code. Throws a Refusal if it is none.
Digits numberIn(const Record &arguments, const Snapshot &data);

} // namespace slcr
