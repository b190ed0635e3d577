#pragma once

#include "common/files/xml_file.h"
#include "engine/data/files/load_context.h"

namespace slcr {

/// Reads the current element into `record`. Returns false, and reads nothing, if it is no field of the table.
bool readField(XmlFile &xml, const Table &table, Record &record, Problems &problems);

/// Adds the record to the data, or reports what is wrong with it as a whole.
void putRecord(const Table &table, const Record &record, const Place &place, LoadContext &context);

} // namespace slcr
