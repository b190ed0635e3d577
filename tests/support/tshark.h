#pragma once

#include "engine/signalling/ss7/sigtran/unitdata.h"

#include <QStringList>

#include <vector>

namespace slcr::test {

/// What tshark reads in each message: one string for each, with the fields joined by '|'. SSN 248 is decoded as TCAP.
/// If a tool fails, the list is empty and a warning says why.
QStringList tsharkFields(const std::vector<std::string> &xuaMessages, Adaptation adaptation, Ss7Variant variant,
                         const QStringList &fields);

} // namespace slcr::test
