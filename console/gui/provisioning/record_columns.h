#pragma once

#include "common/schema/table.h"
#include "console/gui/widgets/json_model.h"

namespace slcr {

QList<Column> columnsOf(const Table &table);
/// The keys of those that are hidden while they are empty.
QStringList optionalColumnsOf(const Table &table);

} // namespace slcr
