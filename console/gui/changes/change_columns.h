#pragma once

#include "console/gui/widgets/json_model.h"

namespace slcr {

/// Shows a change as a diff: what kind, which record, and only the fields that differ.
QList<Column> changeColumns();

} // namespace slcr
