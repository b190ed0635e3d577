#pragma once

#include "common/schema/dialling_tables.h"
#include "engine/data/tables/dataset.h"
#include "engine/routing/index/ported_numbers.h"

// Between the records of ported-number and ported-file, and the table that routing reads.
namespace slcr {

const PortedNumbers &portedNumbersOf(const Dataset &data);

/// The number in a field, however it is spelt; noNumber if the field is not set. Throws a Refusal if it is no number.
WholeNumber wholeNumberIn(const Dataset &data, const Record &record, FieldKey key);
/// In the one spelling that records have, with + and the country code. It has no lrn if that is noNumber.
Record portedRecord(WholeNumber number, WholeNumber lrn);
Record respeltPortedRecord(const Dataset &data, const Record &record);

/// The files that a ported-file record names; none for a null one. Throws a Refusal if one cannot be used.
ImportedNumbers openImportedNumbers(const Dataset &data, const Record *record);
void compilePortedFile(Dataset &data, const std::string &id, const Record *record);

} // namespace slcr
