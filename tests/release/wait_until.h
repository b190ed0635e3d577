#pragma once

#include "tests/support/backstop.h"

namespace slcr::test {

inline void waitUntil(const std::function<bool()> &condition, const QString &awaited)
{
    if (!eventually(condition))
        throw std::runtime_error("waited in vain for " + awaited.toStdString());
}

} // namespace slcr::test
