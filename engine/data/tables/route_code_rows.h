#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

/// A code of the snapshot as a record of the route-code table.
Record routeCodeRecord(const Snapshot &data, const std::string &tier, Prefix country, const Code &code);

/// Visits each country that has the tier and country of `scope`, where it gives them, until `visit` returns false.
void visitCountries(const Snapshot &data, const Record &scope,
                    const std::function<bool(const std::string &tier, Prefix country, const CodeTable &codes)> &visit);

} // namespace slcr
