#pragma once

#include "common/schema/table.h"

// Every provisioned table. Files, commands, JSON, forms and the reference page all follow these declarations.
namespace slcr::tables {

const Table &customer();
const Table &trunkGroup();
const Table &carrier();
const Table &tier();
const Table &routeCode();
const Table &quality();
const Table &serviceKey();
const Table &user();

const Table &deck();
const Table &exchangeRate();
const Table &prefixList();
const Table &rule();

const Table &script();
const Table &prefixEntry();
/// The two fields of a record that selects a script.
Field scriptChoice();
Field scriptParameter();

const std::vector<const Table *> &all();
const Table *find(QStringView noun);

} // namespace slcr::tables
